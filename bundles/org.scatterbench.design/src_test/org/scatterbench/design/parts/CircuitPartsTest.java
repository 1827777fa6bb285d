package org.scatterbench.design.parts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.scatterbench.design.parts.Benches.capacitor;
import static org.scatterbench.design.parts.Benches.chip;
import static org.scatterbench.design.parts.Benches.worstError;
import static org.scatterbench.design.parts.Benches.write;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexField;
import org.apache.commons.math3.linear.Array2DRowFieldMatrix;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.apache.commons.math3.linear.FieldMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scatterbench.core.board.ChipSize;
import org.scatterbench.core.circuit.Chip;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.ValueSeries;
import org.scatterbench.core.parts.Catalog;
import org.scatterbench.core.parts.PartLibrary;
import org.scatterbench.design.spice.RlcLibrary;
import org.scatterbench.design.store.DataFiles;

class CircuitPartsTest {
  @TempDir Path folder;

  private PartLibrary library(String text) {
    return new DataFiles().library(write(folder.resolve("parts.lib"), text));
  }

  @Test
  void anyNetworkHasTheImpedanceOfItsNodalMatrix() {
    Random random = new Random(2);
    for (int trial = 0; trial < 200; trial++) {
      int nodes = 2 + random.nextInt(8);
      List<RlcLibrary.Leg> legs = new ArrayList<>();
      for (int leg = 1; leg < 2 * nodes; leg++) {
        PartType type = PartType.values()[random.nextInt(3)];
        double value =
            (type == PartType.R ? 1 : type == PartType.L ? 1e-10 : 1e-13)
                * Math.pow(1000, random.nextDouble());
        // The first legs make a tree, so that no node floats.
        legs.add(
            new RlcLibrary.Leg(
                type,
                value,
                leg < nodes ? leg : random.nextInt(nodes),
                random.nextInt(Math.min(leg, nodes))));
      }
      double hertz = 1e7 * Math.pow(1000, random.nextDouble());
      FieldMatrix<Complex> y =
          new Array2DRowFieldMatrix<>(ComplexField.getInstance(), nodes, nodes);
      for (RlcLibrary.Leg leg : legs) {
        Complex own =
            new Complex(
                    leg.type() == PartType.R ? leg.value() : 0,
                    leg.type().reactanceOhm(leg.value(), 2 * Math.PI * hertz))
                .reciprocal();
        y.addToEntry(leg.from(), leg.from(), own);
        y.addToEntry(leg.to(), leg.to(), own);
        y.addToEntry(leg.from(), leg.to(), own.negate());
        y.addToEntry(leg.to(), leg.from(), own.negate());
      }
      Complex expected =
          new FieldLUDecomposition<>(y.getSubMatrix(1, nodes - 1, 1, nodes - 1))
              .getSolver()
              .getInverse()
              .getEntry(0, 0);
      assertThat(new RlcCurve(legs).impedanceOhm(hertz).subtract(expected).abs())
          .isLessThan(1e-7 * expected.abs());
    }
  }

  @Test
  void parametersCallsAndAttributesSpellTheSameCapacitor() {
    PartLibrary library =
        library(
            """
        * Latin-1, as in Müller's 1 µF
        .param esl=0.3n
        .SUBCKT a_0402_10pF 1 2
        Rser 1 3 200m ; a comment
        Lser 3 4
        + {esl}
        Rshort 4 5 0
        C1 5 2 10pF
        Cnone 1 2 0
        .ENDS a_0402_10pF
        .subckt b_0402_10pF p n
        .param c=10p
        C1 P N {c} Rser=0.2 Lser={esl}
        .ends
        .subckt c_0402_10pF 1 2
        X1 2 1 base_0402 params: c=10p
        .ends
        .subckt base_0402 1 2 PARAMS: c=1p r=0.2
        C1 1 2 C={c} Rser={r} Lser=0.3n
        .ends
        """
                .replace("\n", "\r\n"));
    for (String name : List.of("a_0402_10pF", "b_0402_10pF", "c_0402_10pF")) {
      assertThat(worstError(chip(library, name), capacitor(10e-12), 1e3, 1e11)).isLessThan(1e-9);
      assertThat(chip(library, name).curve().orElseThrow().dataBand()).isEmpty();
    }
    assertThat(chip(library, "base_0402").value()).isEqualTo(1e-12);
  }

  @Test
  void aCoilWhoseLadderAddsInductanceAtLowFrequenciesKeepsItsName() {
    Chip chip =
        chip(
            library(
                ".subckt L_27n 1 2\nL1 1 3 26n\nR1 3 2 8\nL2 3 4 110n\nR2 4 2 0.5\nC1 1 2 0.2p\n.ends"),
            "L_27n");
    assertThat(chip.value()).isEqualTo(27e-9);
    assertThat(chip.equivalent().value()).isBetween(26e-9, 28e-9);
    assertThat(chip.impedanceOhm(1e-3).getReal()).isCloseTo(8 * 0.5 / 8.5, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      1 2/L1 1 2 1n/K1 L1 L2 0.5/.ends   | 3 | "K1" is not supported
      1 2/G1 1 2 1 2 1/.ends             | 2 | "G1" is not supported
      1 2 3/L1 1 2 1n/.ends              | 1 | 3 pins
      1 1/L1 1 2 1n/.ends                | 1 | same name
      1 2/L1 1 2 1n/C1 1 0 1p/.ends      | 3 | goes to ground
      1 2/L1 1 2 {2*x}/.ends             | 2 | expressions
      1 2/L1 1 2 -1n/.ends               | 2 | negative
      1 2/L1 1 2 1n m=2/.ends            | 2 | not supported
      1 2/L1 1 2/.ends                   | 2 | needs 2 nodes and a value
      1 2/L1 1 2 "1n/.ends               | 2 | quote
      1 2/L1 1 3 1n/.ends                | 1 | Nothing joins
      1 2/X1 1 2 bad/.ends               | 2 | deeper
      1 2/X1 1 2 absent/.ends            | 2 | no such subcircuit
      1 2/L1 1 2 1n                      | 1 | no .ends
      """)
  void oneBadSubcircuitIsNamedAndTheRestServe(String body, int line, String reason) {
    PartLibrary library =
        library(
            ".subckt bad "
                + body.replace('/', '\n')
                + "\n.subckt L_0402_1N0 1 2\nL1 1 2 1n\n.ends\n");
    assertThat(library.entries())
        .extracting(entry -> entry.chip().name())
        .containsExactly("L_0402_1N0");
    assertThat(library.problems())
        .singleElement()
        .asString()
        .contains("parts.lib:" + line + ": warning: bad is left out.", reason);
  }

  @Test
  void ofSeveralGradesTheFamilyHoldsTheWidestAndADesignMayNameAny() {
    PartLibrary library =
        library(
            Stream.of("L0402_10NG", "L0402_10NJ", "L0603_10NK")
                .map(name -> ".subckt " + name + " 1 2\nL1 1 2 10n Rser=1\n.ends\n")
                .collect(Collectors.joining()));
    assertThat(library.family(PartType.L, "0402").orElseThrow().chips(ValueSeries.E24))
        .extracting(Chip::name)
        .containsExactly("L0402_10NJ");
    assertThat(library.part("L0402_10NG").tolerance()).isEqualTo(0.02);
  }

  @Test
  void typicalCapacitorsFillAWideGapAmongALibrarysBlocksAndBypasses() {
    StringBuilder text = new StringBuilder();
    for (String value : List.of("1p", "22p", "10n")) {
      text.append(
          ".subckt a_0402_%sF 1 2\nR1 1 3 0.2\nL1 3 4 0.3n\nC1 4 2 %s\n.ends\n"
              .formatted(value, value));
    }
    Catalog catalog = Catalog.typical(ChipSize.S0402).with(library(text.toString()));
    assertThat(catalog.nearest(PartType.C, 100e-12).value())
        .isCloseTo(100e-12, withinPercentage(1e-6));
    assertThat(catalog.parts(PartType.C))
        .extracting(Part::value)
        .noneMatch(farads -> farads > 1.1e-12 && farads < 9e-12)
        .noneMatch(farads -> farads > 23e-12 && farads < 43e-12);
    assertThat(catalog.standIns()).get().asString().contains("apacitors");
  }
}
