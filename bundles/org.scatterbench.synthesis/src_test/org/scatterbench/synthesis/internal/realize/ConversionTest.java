package org.scatterbench.synthesis.internal.realize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.ChipSize;
import org.scatterbench.core.board.NamedBoard;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.circuit.TransmissionLine;
import org.scatterbench.core.circuit.Wiring;
import org.scatterbench.core.parts.Catalog;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.DcPaths;
import org.scatterbench.testing.NodalSolver;
import org.scatterbench.testing.Shared;
import org.scatterbench.touchstone.Touchstone;

class ConversionTest {
  private static final double HERTZ = 2.4e9;
  private static final Board BOARD = new Board(NamedBoard.FR4_4LAYER.substrate(), ChipSize.S0402);
  private static final Path FILE = Shared.example("devices/fet.s2p");
  private static final DataFile FET = new DataFile(FILE, Touchstone.read(FILE).network());

  private static Amplifier design(Element... elements) {
    return new Amplifier("design", HERTZ, Circuit.of(List.of(elements), 50), List.of(), "");
  }

  private static Amplifier convert(Amplifier design, int leads, boolean rfOnly) {
    return Conversion.of(
        design,
        BOARD,
        OptionalInt.of(leads),
        rfOnly,
        new Stockroom(Catalog.typical(ChipSize.S0402), design),
        new Worklog(design.circuit()));
  }

  /** Each element's designators, with "/" ahead of those of a shunt. */
  private static String shape(Amplifier amplifier) {
    return amplifier.circuit().elements().stream()
        .map(
            element ->
                (element instanceof Element.Shunt ? "/" : "")
                    + String.join("+", element.designators()))
        .collect(Collectors.joining(" "));
  }

  private static void assertPowered(Amplifier amplifier) {
    assertThat(amplifier.dcWarnings()).as(shape(amplifier)).isEmpty();
    assertThat(DcPaths.of(amplifier).terminals())
        .as(shape(amplifier))
        .isNotEmpty()
        .allMatch(terminal -> terminal.feed().isPresent() && terminal.ground().isEmpty());
  }

  @Test
  void aShuntInductorBecomesTheFeedAndASeriesCapacitorIsTheBlock() {
    Amplifier design =
        design(
            Element.series(Part.capacitor(2e-12)),
            Element.shunt(Part.inductor(4e-9)),
            Element.Device.of(FET),
            Element.shunt(Part.resistor(470)),
            Element.series(Part.capacitor(1e-12)),
            Element.shunt(Part.inductor(3e-9)));

    /* L2 lies behind the block and cannot feed the drain, and R1 would drop volts. */
    assertThat(shape(convert(design, 2, false))).isEqualTo("C1 /L1+C3 Q1 /R1+C4 /L3+C5 C2 /L2");
    assertThat(shape(convert(design, 2, true))).isEqualTo(shape(design));
  }

  @Test
  void aShortedStubFeedsThroughItsBypassAndIdealLinesKeepTheirLength() {
    Amplifier built =
        convert(
            design(
                Element.Device.of(FET),
                new Element.Line(
                    Element.Line.Form.SHORT_STUB, new TransmissionLine.Ideal(60, 0.25 / HERTZ))),
            2,
            false);

    assertThat(
            DcPaths.of(built)
                .terminal("Q1", DcPaths.Side.OUTPUT)
                .orElseThrow()
                .feed()
                .orElseThrow()
                .route()
                .through())
        .containsExactly("TL1");
    TransmissionLine strip =
        built.circuit().netlist().all(Primitive.Line.class).findFirst().orElseThrow().line();
    assertThat(strip.board()).contains(BOARD.substrate());
    assertThat(strip.wavelengths(HERTZ)).isCloseTo(0.25, within(1e-9));
    assertThat(strip.z0Ohm(HERTZ)).isCloseTo(60, within(1.0));
  }

  @Test
  void theCommonLeadBecomesCopperAndWhatCannotBeBoughtGoes() {
    Amplifier design =
        design(
            Element.series(Part.inductor(0.1e-9)),
            Element.shunt(Part.capacitor(0.02e-12)),
            Element.series(Part.inductor(100e-9)),
            new Element.Device(
                FET, Optional.of(Branch.series(Part.inductor(0.5e-9))), Optional.empty()));

    for (int leads = 1; leads <= 2; leads++) {
      Amplifier built = convert(design, leads, true);
      assertThat(shape(built)).isEqualTo("L2 Q1");
      assertThat(built.circuit().devices().get(0).commonCopperHenries())
          .isCloseTo(0.5e-9, within(1e-13));
      assertThat(built.circuit().parts().get(0).stocked().orElseThrow().chip().selfResonanceHz())
          .isGreaterThan(1.6 * HERTZ);
    }
  }

  @Test
  void anyChainEndsUpPoweredAndNeedsNothingMoreTheSecondTime() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 150; trial++) {
      Amplifier built = convert(design(randomChain(random)), 2, false);

      assertPowered(built);
      assertThat(built.circuit().parts()).allMatch(part -> part.stocked().isPresent());
      assertThat(shape(convert(built, 2, false))).isEqualTo(shape(built));
    }
  }

  @Test
  void aWiringThatIsALadderBecomesAChainWithTheSameResponse() {
    SplittableRandom random = new SplittableRandom(2);
    int found = 0;
    for (int trial = 0; trial < 100; trial++) {
      Circuit circuit = design(randomChain(random)).circuit();
      Optional<List<Element>> chain = Ladder.of(wiringOf(circuit));

      if (chain.isPresent()) {
        found++;
        assertThat(
                NodalSolver.solve(Circuit.of(chain.get(), 50), HERTZ)
                    .s()
                    .s21()
                    .divide(NodalSolver.solve(circuit, HERTZ).s().s21())
                    .subtract(1)
                    .abs())
            .isLessThan(1e-6);
      }
    }
    assertThat(found).isGreaterThan(90);
  }

  @Test
  void anyOtherWiringIsPoweredWhereItIs() {
    SplittableRandom random = new SplittableRandom(3);
    for (int trial = 0; trial < 60; trial++) {
      Amplifier design = design(new Element.Wired(wiringOf(design(randomChain(random)).circuit())));
      Stockroom stock = new Stockroom(Catalog.typical(ChipSize.S0402), design);

      assertPowered(
          design.withCircuit(
              design
                  .circuit()
                  .withSections(
                      WiredSupply.of(
                          design.circuit().sections(), stock, new Worklog(design.circuit())))));
    }
  }

  private static Wiring wiringOf(Circuit circuit) {
    return new Wiring(circuit.netlist().ports(), List.copyOf(circuit.netlist().primitives()));
  }

  private static Element[] randomChain(SplittableRandom random) {
    List<Element> elements = new ArrayList<>();
    for (int count = random.nextInt(7); count > 0; count--) {
      elements.add(
          switch (random.nextInt(5)) {
            case 0, 1 -> new Element.Series(randomBranch(random));
            case 2, 3 -> new Element.Shunt(randomBranch(random));
            default ->
                new Element.Line(
                    Element.Line.Form.values()[random.nextInt(3)],
                    new TransmissionLine.Ideal(50, 40e-12));
          });
    }
    for (int stages = 1 + random.nextInt(2); stages > 0; stages--) {
      elements.add(
          random.nextInt(elements.size() + 1),
          new Element.Device(
              FET,
              random.nextBoolean()
                  ? Optional.of(Branch.series(Part.inductor(0.3e-9)))
                  : Optional.empty(),
              random.nextInt(3) == 0 ? Optional.of(randomBranch(random)) : Optional.empty()));
    }
    return elements.toArray(Element[]::new);
  }

  private static Branch randomBranch(SplittableRandom random) {
    List<Part> parts =
        List.of(
            Part.resistor(random.nextBoolean() ? 22 : 680),
            Part.inductor(4.7e-9),
            Part.capacitor(2.2e-12));
    int first = random.nextInt(3);
    return random.nextBoolean()
        ? Branch.series(parts.get(first))
        : new Branch(
            Branch.Join.values()[random.nextInt(2)],
            List.of(parts.get(first), parts.get((first + 1) % 3)));
  }
}
