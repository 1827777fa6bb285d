package org.scatterbench.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.ChipSize;
import org.scatterbench.core.board.NamedBoard;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Netlist;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.circuit.TransmissionLine;
import org.scatterbench.design.DcPaths.Route;
import org.scatterbench.design.DcPaths.Side;
import org.scatterbench.design.DcPaths.Terminal;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.testing.Shared;

class DcPathsTest {
  private static final Element BLOCK = Element.series(Part.capacitor(22e-12));
  private static final Element FEED =
      new Element.Shunt(
          Branch.series(Part.inductor(10e-9), Part.resistor(8.2), Part.capacitor(100e-12)));
  private static final Element COIL = Element.shunt(Part.inductor(5e-9));

  private final DataFile fet = new DataFiles().read(Shared.example("devices/fet.s2p"));
  private final Element device = Element.Device.of(fet);

  @Test
  void blocksAndFeedsLeaveNothingToSayOnOrOffABoard() {
    Circuit circuit =
        Circuit.of(
            List.of(COIL, BLOCK, FEED, device, Element.series(Part.resistor(33)), FEED, BLOCK), 50);
    for (Circuit each :
        List.of(
            circuit, circuit.on(new Board(NamedBoard.FR4_4LAYER.substrate(), ChipSize.S0402)))) {
      Netlist netlist = each.netlist();
      DcPaths paths = DcPaths.of(netlist, 2.4e9);
      assertThat(paths.warnings()).isEmpty();
      assertThat(paths.terminals())
          .hasSize(2)
          .allMatch(pin -> pin.ground().isEmpty() && pin.links().isEmpty());
      DcPaths.Feed feed = output(paths).feed().orElseThrow();
      assertThat(feed.bypass()).isEqualTo("C3");
      assertThat(feed.route()).isEqualTo(new Route(List.of("R2", "L3", "R3"), 33 + 8.2));
      assertThat(
              netlist
                  .all(Primitive.Lumped.class)
                  .filter(part -> part.from().equals(feed.node()))
                  .map(Primitive::designator))
          .containsExactly("C3");
    }
  }

  @Test
  void aCoilAStubOrASmallResistorShortsTheSupply() {
    Element stub =
        new Element.Line(Element.Line.Form.SHORT_STUB, new TransmissionLine.Ideal(50, 1e-10));
    Element open =
        new Element.Line(Element.Line.Form.OPEN_STUB, new TransmissionLine.Ideal(50, 1e-10));
    assertThat(warnings(BLOCK, device, COIL, BLOCK))
        .containsExactly(
            "L1: Q1's output has a DC path to ground through L1, which would short its supply.");
    assertThat(warnings(BLOCK, device, stub, BLOCK)).singleElement().asString().startsWith("TL1: ");
    assertThat(
            warnings(
                BLOCK,
                device,
                Element.series(Part.resistor(10)),
                Element.shunt(Part.resistor(47)),
                BLOCK))
        .singleElement()
        .asString()
        .startsWith("R2: ")
        .contains("through R1, R2 (57 Ω)");
    assertThat(warnings(BLOCK, device, open, BLOCK, COIL)).isEmpty();
    DcPaths bleeder = paths(BLOCK, device, Element.shunt(Part.resistor(470)), BLOCK);
    assertThat(bleeder.warnings()).isEmpty();
    assertThat(output(bleeder).ground()).contains(new Route(List.of("R1"), 470));
  }

  @Test
  void aGroundedGateIsRightWithASourceResistor() {
    assertThat(warnings(BLOCK, COIL, device, BLOCK))
        .singleElement()
        .asString()
        .contains("Q1's input", "unless it is a FET");
    Element selfBiased =
        new Element.Device(
            fet,
            Optional.of(Branch.parallel(Part.resistor(33), Part.capacitor(1e-10))),
            Optional.empty());
    assertThat(warnings(COIL, selfBiased, BLOCK)).isEmpty();
  }

  @Test
  void feedbackNeedsABlockUnlessItIsABiasResistor() {
    assertThat(warnings(BLOCK, withFeedback(Part.resistor(680)), BLOCK))
        .containsExactly("Q1: There is no DC block in Q1's feedback.");
    assertThat(warnings(BLOCK, withFeedback(Part.resistor(680), Part.capacitor(1e-11)), BLOCK))
        .isEmpty();
    assertThat(warnings(BLOCK, withFeedback(Part.resistor(47e3)), BLOCK)).isEmpty();
  }

  @Test
  void manyFaultsMakeOneWarningOfEachKind() {
    assertThat(warnings(COIL, device, COIL, device))
        .containsExactly(
            "L2: Q1's output has a DC path to ground through L2, which would short its supply. There is also one at Q1's input and Q2's input.",
            "Q1: There is no DC block at the input, between Q1 and Q2 and at the output.");
  }

  @Test
  void aLargeCapacitorOnTheSignalsPathIsNoFeed() {
    assertThat(
            output(
                    paths(
                        device,
                        Element.series(Part.inductor(1e-9)),
                        Element.shunt(Part.capacitor(8.2e-12)),
                        BLOCK))
                .feed())
        .isEmpty();
    assertThat(
            output(
                    paths(
                        device,
                        new Element.Shunt(Branch.series(Part.resistor(50), Part.capacitor(1e-12))),
                        BLOCK))
                .feed())
        .isEmpty();
  }

  @Test
  void devicesInParallelShareTheirBias() {
    DcPaths paths = example("parallel-fets.cir");
    assertThat(paths.terminals())
        .hasSize(4)
        .allMatch(pin -> pin.links().size() == 1 && pin.links().get(0).device().isEmpty());
    assertThat(paths.terminals().get(3).ground()).contains(new Route(List.of("T4", "R3"), 50));
  }

  @Test
  void nothingIsClaimedBeyondADataFile() {
    DcPaths paths = example("layout.cir");
    assertThat(paths.warnings()).isEmpty();
    assertThat(paths.terminals()).hasSize(2).allMatch(pin -> pin.blocks().equals(List.of("S1")));
  }

  @Test
  void aDeviceAloneIsNotYetWarnedOf() {
    assertThat(new Amplifier("", 2.4e9, Circuit.of(fet), List.of(), "").dcWarnings()).isEmpty();
    assertThat(
            new Amplifier("", 2.4e9, Circuit.of(List.of(BLOCK, device), 50), List.of(), "")
                .dcWarnings())
        .singleElement()
        .extracting(fault -> fault.problem().message())
        .asString()
        .contains("no DC block at the output.", "Realize");
  }

  private Element withFeedback(Part... parts) {
    return new Element.Device(fet, Optional.empty(), Optional.of(Branch.series(parts)));
  }

  private static DcPaths example(String name) {
    return DcPaths.of(
        DesignFiles.load(
            Shared.example(name),
            new DataFiles(),
            OptionalDouble.empty(),
            problem -> {},
            read -> {}));
  }

  private static DcPaths paths(Element... chain) {
    return DcPaths.of(Netlist.of(List.of(chain)), 2.4e9);
  }

  private static Terminal output(DcPaths paths) {
    return paths.terminal("Q1", Side.OUTPUT).orElseThrow();
  }

  private static List<String> warnings(Element... chain) {
    return paths(chain).warnings().stream()
        .map(fault -> fault.designator() + ": " + fault.problem().cause())
        .toList();
  }
}
