package org.scatterbench.synthesis.internal.realize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.ChipSize;
import org.scatterbench.core.board.ChokeEnd;
import org.scatterbench.core.board.NamedBoard;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Choke;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.parts.Catalog;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.testing.Shared;

/** Printed strips and chokes on their way to another board. */
class PrintedConversionTest {
  private static final Board FROM = new Board(NamedBoard.RO4350_20MIL.substrate(), ChipSize.S0402);
  private static final double HERTZ = 5.8e9;

  @ParameterizedTest
  @EnumSource(names = {"RO4350_20MIL", "FR4_0_8MM"})
  void chokesStayTheFeedsAndStubsKeepTheirAngle(NamedBoard to) {
    Element block = Element.series(Part.capacitor(2.2e-12));
    Element.Line stub = new Element.Line(Element.Line.Form.OPEN_STUB, FROM, 1.1e-3, 3e-3);
    Element feed =
        new Element.Shunt(
            Branch.series(Part.capacitor(10e-12)),
            Optional.of(FROM),
            Optional.of(Choke.usual(FROM, HERTZ, ChokeEnd.Shape.RADIAL)));
    Element device = Element.Device.of(new DataFiles().read(Shared.example("devices/fet.s2p")));
    Circuit circuit =
        Circuit.of(List.of(block, stub, feed, device, feed, block), 50).on(FROM).named();
    Amplifier design = new Amplifier("printed", HERTZ, circuit, List.of(), "");
    Board board = new Board(to.substrate(), ChipSize.S0402);
    List<Element> moved =
        Conversion.of(
                design,
                board,
                OptionalInt.empty(),
                false,
                new Stockroom(Catalog.typical(board.size()), design),
                new Worklog(circuit))
            .circuit()
            .elements();
    assertThat(moved).hasSize(6).allMatch(each -> each.board().equals(Optional.of(board)));
    assertThat(moved.get(1).strip().orElseThrow().wavelengths(HERTZ))
        .isCloseTo(stub.line().wavelengths(HERTZ), within(1e-9));
    for (int e : new int[] {2, 4}) {
      assertThat(Simulator.simulate(Circuit.of(List.of(moved.get(e)), 50), HERTZ).gain(0))
          .isGreaterThan(0.95);
    }
  }
}
