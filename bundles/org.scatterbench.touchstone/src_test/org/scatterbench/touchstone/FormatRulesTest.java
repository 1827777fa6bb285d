package org.scatterbench.touchstone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.scatterbench.touchstone.Texts.assertClose;
import static org.scatterbench.touchstone.Texts.read;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Severity;
import org.scatterbench.core.algebra.ParameterKind;
import org.scatterbench.core.algebra.ParameterMatrix;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.twoport.NoiseParameters;

class FormatRulesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      '#'                  | 2e9 | 50 | 0   | 0.1
      '#MHz'               | 2e6 | 50 | 0   | 0.1
      '  # r 30 ri s khz'  | 2e3 | 30 | 0.1 | 90
      '# HZ DB S R=75 ohm' | 2   | 75 | 0   | 1.0115794542598986
      '#,GHz,S,MA,R,60,,'  | 2e9 | 60 | 0   | 0.1
      '# GHz S MA R 50,0'  | 2e9 | 50 | 0   | 0.1
      '# GHz S RI R'       | 2e9 | 50 | 0.1 | 90
      """)
  void optionsComeInAnyOrderAndHaveDefaults(
      String options, double hertz, double ohm, double re, double im) {
    TouchstoneFile file = read(options + "/2 .1 90", "a.s1p");
    assertThat(file.problems()).isEmpty();
    assertThat(file.network().frequenciesHz()).containsExactly(hertz);
    assertThat(file.network().commonReferenceOhm()).hasValue(ohm);
    assertClose(file.network().s(0, 1, 1), new Complex(re, im));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a.s2p | '# RI/1 11 0 21 0 12 0 22 0'
      a.s3p | '# RI/1 11 0 12 0 13 0/21 0 22 0 23 0/31 0 32 0 33 0'
      a.txt | '# RI/1 11 0 12 0 13 0 21 0/22 0 23 0 31 0 32 0/33 0'
      a.s9p | '[Version] 2.0/# RI/[Number of Ports] 2/[Two-Port Data Order] S21_S12/1 11 0/21/0 12 0 22 0'
      a.ts  | '[version] 2.0/# ri/[number of ports] 2/[two-port data order] 12_21/1 11 0 12 0 21 0 22 0'
      """)
  void entriesComeInTheFormatsOrder(String name, String text) {
    Network network = read(text, name).network();
    for (int row = 1; row <= network.ports(); row++) {
      for (int column = 1; column <= network.ports(); column++) {
        assertThat(network.s(0, row, column)).isEqualTo(new Complex(10 * row + column));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"Lower, 1 11 0/12 0 22 0/13 0 23 0 33 0", "upper, 1 11 0 12 0 13 0/22 0 23 0/33 0"})
  void aTriangleIsMirrored(String shape, String data) {
    Network network =
        read("[Version] 2.0/# RI/[Number of Ports] 3/[Matrix Format] " + shape + "/" + data, "a.ts")
            .network();
    for (int row = 1; row <= 3; row++) {
      for (int column = 1; column <= 3; column++) {
        assertThat(network.s(0, row, column).getReal())
            .isEqualTo(10 * Math.min(row, column) + Math.max(row, column));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"Z, 50, 50, 50", "Y, 0.02, 0.02, 0.02", "H, 50, 1, 0.02", "G, 0.02, 1, 50"})
  void onlyVersion1IsNormalised(ParameterKind kind, double first, double across, double last) {
    String data = "# " + kind + " RI R 50/1 2 0 3 0 .5 0 4 0";
    TouchstoneFile old = read(data, "a.s2p");
    ParameterMatrix scaled = ParameterMatrix.of(old.network(), kind);
    assertClose(scaled.get(0, 1, 1), new Complex(2 * first));
    assertClose(scaled.get(0, 2, 1), new Complex(3 * across));
    assertClose(scaled.get(0, 2, 2), new Complex(4 * last));
    assertThat(old.problems().toString()).contains("rescaled");
    assertClose(
        ParameterMatrix.of(read("[Version] 2.0/[Reference] 20 30/" + data, "a.s2p").network(), kind)
            .get(0, 2, 2),
        new Complex(4));
  }

  @Test
  void version1NoiseStartsAtAFrequencyThatIsNotHigherAndIsAlwaysLinear() {
    NoiseParameters noise =
        read("# DB R 25 75/2 0 0 0 0 0 0 0 0/2 1 .5 90 .4", "a.s2p")
            .network()
            .noise()
            .orElseThrow()
            .get(0);
    assertClose(noise.gammaOpt(), new Complex(0, 0.5));
    assertThat(List.of(noise.rnOhm(), noise.referenceOhm())).containsExactly(10.0, 25.0);
  }

  @Test
  void version2NoiseIsInOhmsAndIgnoresTheReferenceKeyword() {
    TouchstoneFile file = read(Texts.VERSION_2, "a.s2p");
    NoiseParameters noise = file.network().noise().orElseThrow().get(0);
    assertThat(file.problems()).isEmpty();
    assertThat(file.header().version()).isEqualTo("2.1");
    assertThat(List.of(noise.rnOhm(), noise.referenceOhm(), file.network().z0(0, 2).getReal()))
        .containsExactly(30.0, 75.0, 60.0);
  }

  @Test
  void modesHaveTwiceAndHalfTheReference() {
    TouchstoneFile file = read(Texts.MODES, "a.ts");
    assertThat(file.portNames()).containsExactly("D3,1", "S2", "C3,1");
    assertThat(IntStream.of(1, 2, 3).mapToObj(port -> file.network().z0(0, port).getReal()))
        .containsExactly(80.0, 50.0, 20.0);
    assertClose(file.network().s(0, 3, 3), new Complex(0.25));
  }

  @Test
  void aSolversPortImpedancesAreTheReferencesOfTravellingWavesUnlessItSaysOtherwise() {
    TouchstoneFile file = read(Texts.SOLVER, "a.s1p");
    assertThat(file.portNames()).containsExactly("feed");
    assertThat(file.problems().toString()).contains("travelling waves were assumed");
    assertClose(
        ParameterMatrix.of(file.network(), ParameterKind.Z).get(0, 1, 1), new Complex(30, -10));
    Network power =
        read("! S-parameter uses the power definition/" + Texts.SOLVER, "a.s1p").network();
    assertClose(ParameterMatrix.of(power, ParameterKind.Z).get(1, 1, 1), new Complex(40, -5));
    Network cutOff = read(Texts.SOLVER.replace("40 5", "0 5"), "a.s1p").network();
    assertClose(ParameterMatrix.of(cutOff, ParameterKind.Z).get(1, 1, 1), new Complex(0, 5));
  }

  @Test
  void portImpedanceCommentsCompleteAComplexR() {
    Network network =
        read("# RI R (50+50j)/1 .1 0 0 0 0 0 0 0/! Port Impedance 50 50 75 0", "a.s2p").network();
    assertThat(List.of(network.s(0, 1, 1), network.z0(0, 2)))
        .containsExactly(new Complex(0.1), new Complex(75));
  }

  @Test
  void frequenciesAreExactInHertzAndSorted() {
    Network network = read("# GHz RI/1.003 3 0/1.001 1 0/1.002 2 0/1.002 2 0", "a.s1p").network();
    assertThat(network.frequenciesHz()).containsExactly(1.001e9, 1.002e9, 1.003e9);
    assertThat(network.columns().s(1, 1).re()).containsExactly(1, 2, 3);
  }

  @Test
  void minusInfinityDecibelsAreZero() {
    assertThat(read("# DB/1 -inf 0/2 -1e17 870", "a.s1p").network().columns().s(1, 1).re())
        .containsExactly(new double[] {0, 0}, within(0.0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a.s1p | 1 | no option line         | '1 .5 0'
      a.s1p | 2 | second option line     | '# MHz/# GHz/1 .5 0'
      a.s1p | 2 | comes after data       | '1 .5 0/# MHz/2 .5 0'
      a.s1p | 2 | taken as a comment     | '#/freq S11 (dB)/1 .5 0'
      a.s1p | 2 | magnitude is negative  | '#/1 -.5 0'
      a.s1p | 2 | negative frequencies   | '#/-1 .5 0/0 .5 0'
      a.s1p | 3 | with other values      | '#/1 .5 0/1 .6 0'
      a.s1p | 1 | complex R              | '# R (10+10j)/1 .5 0'
      a.s1p | 3 | disagrees              | '# R 50/1 .5 0/! Port Impedance 30 0'
      a.s1p | 2 | no port impedances     | '!Data is not renormalized/#/1 .5 0'
      a.s2p | 2 | rows are those of a 1  | '#/1 .5 0/2 .5 0/3 .5 0'
      a.s2p | 3 | out of order           | '#/2 0 0 0 0 0 0 0 0/1 0 0 0 0 0 0 0 0'
      a.s2p | 2 | gain is in S12         | '#/! f S11 S12 S21 S22/1 0 0 .1 0 5 0 0 0'
      a.s2p | 3 | unphysical             | '#/1 0 0 0 0 0 0 0 0/1 3 .5 0 .01'
      a.s2p | 3 | no passive source      | '# DB/1 0 0 0 0 0 0 0 0/1 1 -6 0 .4'
      a.ts  | 6 | [End] is missing       | '[Version] 2.0/#/[Number of Ports] 1/[Number of Frequencies] 1/[Network Data]/1 0 0'
      a.ts  | 3 | 21_12 was assumed      | '[Version] 2.0/#/[Number of Ports] 2/1 0 0 0 0 0 0 0 0'
      a.ts  | 2 | says 2, but              | '[Version] 2.0/[Number of Noise Frequencies] 2/1 0 0 0 0 0 0 0 0'
      a.ts  | 3 | says 9999999, but      | '[Version] 2.0/#/[Number of Frequencies] 9999999/1 0 0/[End]'
      """)
  void aDoubtIsAWarningWithItsPlace(String name, int line, String cause, String text) {
    assertThat(read(text, name).problems())
        .anySatisfy(problem -> assertProblem(problem, Severity.WARNING, name, line, cause));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a.s1p | 1 | holds no data            | ''
      a.s1p | 1 | unknown word "GHs"       | '# GHs S MA R 50/1 .5 0'
      a.s1p | 1 | unknown word "MHx"       | '#MHx/1 .5 0'
      a.s1p | 1 | both MHZ and GHZ         | '# MHz GHz/1 .5 0'
      a.s1p | 1 | cannot be "0"            | '# R 0/1 .5 0'
      a.s1p | 1 | 2 references             | '# R 50 75/1 .5 0'
      a.s1p | 1 | Only a two-port has H    | '# H/1 .5 0'
      a.s1p | 1 | title or a damaged row   | '1 #VALUE! 0/2 .5 0'
      a.s1p | 1 | negative magnitudes      | '1 -20 0'
      a.s1p | 2 | 5 numbers where 3        | '#/1 1 2 3 4/2 1 2 3 4'
      a.s1p | 2 | "O.5" is not a number    | '#/1 O.5 0'
      a.s1p | 3 | "NaN" is not a number    | '#/1 .5 0/NaN NaN NaN'
      a.s1p | 2 | "1.0-3" is not a number  | '#/1 1.0-3 0'
      a.s1p | 2 | out of range             | '#/1 1e999 0'
      a.s1p | 2 | out of range             | '# DB/1 1e17 0'
      a.s1p | 2 | decimal comma or a mark  | '#/1,000 1 0'
      a.s1p | 2 | decimal comma or a mark  | '#/1.5 4,725 0'
      a.s1p | 2 | other marks              | '#/1.000 0,5 0'
      a.s1p | 3 | other marks              | '#/1 0,5 0/1.000,5 0,5 0'
      a.s1p | 5 | several sweeps           | '#/1 .1 0/2 .1 0/1 .2 0/2 .2 0'
      a.s1p | 2 | no S matrix at 1 GHz     | '# Z RI/1 -1 0'
      a.s1p | 4 | 0 numbers where 2        | '#/1 0 0/! Port Impedance 30 0/2 0 0'
      a.s2p | 2 | 7 numbers where 9        | '#/1 0 0 0 0 0 0/2 0 0 0 0 0 0 0 0'
      a.s2p | 2 | 3 numbers where 9        | '#/1 0 0'
      a.s2p | 3 | 5 numbers where 9        | '#/1 0 0 0 0 0 0 0 0/2 0 0 0 0'
      a.s2p | 4 | 9 numbers where 5        | '#/1 0 0 0 0 0 0 0 0/1 1 0 0 1/2 0 0 0 0 0 0 0 0'
      a.s2p | 1 | unequal                  | '# Z R 50 75/1 1 0 0 0 0 0 1 0'
      a.s3p | 2 | lines 2 to 3 has 13      | '#/1 0 0 0 0 0 0/0 0 0 0 0 0/2 0 0 0 0 0 0/0 0 0 0 0 0/0 0 0 0 0 0'
      a.txt | 2 | fits no number of ports  | '#/1 0 0 0 0'
      a.ts  | 1 | version "3.0"            | '[Version] 3.0'
      a.ts  | 2 | not a keyword            | '[Version] 2.0/[Matrix Fromat] Lower'
      a.ts  | 2 | above the limit of 512   | '[Version] 2.0/[Number of Ports] 2000000000'
      a.ts  | 3 | 3 numbers where 524289   | '[Version] 2.0/[Number of Ports] 512/1 0 0'
      a.ts  | 4 | after [End]              | '[Version] 2.0/1 0 0/[End]/2 0 0'
      a.ts  | 2 | says 5, but              | '[Version] 2.0/[Number of Frequencies] 5/1 0 0'
      a.ts  | 2 | different references     | '[Version] 2.0/[Reference] 50 75/[Mixed-Mode Order] D1,2 C1,2/1 0 0 0 0 0 0 0 0'
      """)
  void aFaultIsAnErrorWithItsPlace(String name, int line, String cause, String text) {
    assertThatThrownBy(() -> read(text, name))
        .isInstanceOfSatisfying(
            InputException.class,
            e -> assertProblem(e.problems().get(0), Severity.ERROR, name, line, cause));
  }

  private static void assertProblem(
      Problem problem, Severity severity, String name, int line, String cause) {
    assertThat(problem.cause()).contains(cause);
    assertThat(problem)
        .isEqualTo(new Problem(severity, name, line, problem.cause(), problem.remedy()));
    assertThat(problem.remedy()).isNotEmpty();
  }
}
