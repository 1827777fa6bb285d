package org.scatterbench.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.Termination;
import org.scatterbench.core.microstrip.Substrate;
import org.scatterbench.testing.NodalSolver;

class MatchingTest {
  private static final double HZ = 500e6;
  private static final Complex FIFTY = new Complex(50);

  private static List<Match> ideal(Complex source, Complex load, MatchKind kind) {
    return Matching.between(source, load, HZ, MatchStyle.ideal(kind, 50), Matching.End.SOURCE);
  }

  private static double reflection(Match match, Complex source, Complex load, double hertz) {
    return NodalSolver.solve(match.elements(), source, load, hertz).s().s11().abs();
  }

  @Test
  void pozarExample51() {
    assertThat(
            ideal(new Complex(100), new Complex(200, -100), MatchKind.LUMPED).stream()
                .map(match -> match.describe(HZ)))
        .containsExactlyInAnyOrder(
            "series 38.98 nH; shunt 0.9228 pF", "series 2.599 pF; shunt 46.14 nH");
  }

  @Test
  void pozarExample52() {
    List<String> lengths =
        ideal(FIFTY, new Complex(60, -80), MatchKind.SHORT_STUB).stream()
            .map(match -> match.describe(HZ).replaceAll("[^(]*\\(([\\d.]+) λ\\)", "$1 "))
            .toList();
    assertThat(lengths).containsExactlyInAnyOrder("0.0950 0.1104 ", "0.4050 0.2594 ");
  }

  @ParameterizedTest
  @EnumSource(MatchKind.class)
  void everyNetworkMatchesAnyTwoImpedances(MatchKind kind) {
    Random random = new Random(4);
    List<Complex> awkward =
        List.of(
            FIFTY,
            new Complex(50, 30),
            new Complex(25, 25),
            new Complex(25, -25),
            new Complex(200));
    List<Complex> impedances = new ArrayList<>(awkward);
    for (int i = 0; i < 6; i++) {
      impedances.add(
          new Complex(Math.pow(10, 3 * random.nextDouble()), 200 * random.nextGaussian()));
    }
    for (Complex source : impedances) {
      for (Complex load : impedances) {
        assertThat(ideal(source, load, kind))
            .isNotEmpty()
            .allSatisfy(
                match ->
                    assertThat(reflection(match, source, load, HZ))
                        .as("%s to %s: %s", source, load, match)
                        .isLessThan(1e-6));
      }
    }
  }

  @Test
  void usesNoPartThatIsNotNeeded() {
    assertThat(ideal(new Complex(25, 10), new Complex(25, -10), MatchKind.STUB))
        .extracting(Match::shape)
        .containsExactly("no parts");
    assertThat(ideal(FIFTY, new Complex(50, 30), MatchKind.LUMPED))
        .extracting(Match::shape)
        .containsOnlyOnce("series C");
    assertThat(ideal(FIFTY, new Complex(25, 25), MatchKind.LUMPED))
        .extracting(Match::shape)
        .containsOnlyOnce("shunt C");
    assertThat(ideal(FIFTY, new Complex(200), MatchKind.QUARTER_WAVE))
        .singleElement()
        .satisfies(
            match -> assertThat(match.describe(HZ)).isEqualTo("line 100 Ω, 500 ps (0.2500 λ)"));
  }

  @Test
  void aPiHasTheQAskedForOrIsRefused() {
    Function<Double, List<Match>> pi =
        q ->
            Matching.between(
                FIFTY,
                new Complex(500),
                HZ,
                new MatchStyle(MatchKind.PI, OptionalDouble.of(q), 50, ComponentLosses.IDEAL),
                Matching.End.SOURCE);
    assertThat(pi.apply(8.0))
        .hasSize(4)
        .allSatisfy(
            match ->
                assertThat(500 / Math.abs(match.elements().get(2).parts().get(0).reactanceOhm(HZ)))
                    .isCloseTo(8, within(1e-9)));
    assertThatThrownBy(() -> pi.apply(2.0)).hasMessageContaining("at least 3.00");
  }

  @ParameterizedTest
  @EnumSource(names = {"LUMPED", "TEE", "STUB"})
  void valuesAllowForLoss(MatchKind kind) {
    ComponentLosses lossy =
        new ComponentLosses(
            30, 100, Optional.of(new Substrate(4.4, 1.6e-3, 35e-6, 0.02, 1.72e-8, 0)));
    Complex load = new Complex(12, -40);
    for (Match match :
        Matching.between(
            FIFTY,
            load,
            HZ,
            new MatchStyle(kind, OptionalDouble.empty(), 50, lossy),
            Matching.End.SOURCE)) {
      assertThat(reflection(match, FIFTY, load, HZ)).isLessThan(1e-6);
      assertThat(NodalSolver.solve(match.elements(), FIFTY, load, HZ).gainDb())
          .isBetween(-3.0, -0.01);
    }
  }

  @Test
  void theBandEndsWhereTheReturnLossDoesAndTheWidestComesFirst() {
    Complex load = new Complex(10, -60);
    List<RatedMatch> ranked =
        RatedMatch.ranked(
            ideal(FIFTY, load, MatchKind.LUMPED),
            Termination.ohms(50),
            new Termination.Fixed(load),
            HZ,
            20);
    assertThat(ranked)
        .hasSize(4)
        .extracting(RatedMatch::bandwidthHz)
        .isSortedAccordingTo(Comparator.reverseOrder());
    for (RatedMatch rated : ranked) {
      assertThat(reflection(rated.match(), FIFTY, load, rated.band().get().lowHz()))
          .isCloseTo(0.1, within(1e-6));
      assertThat(reflection(rated.match(), FIFTY, load, rated.band().get().highHz()))
          .isCloseTo(0.1, within(1e-6));
    }
  }

  @Test
  void saysWhatBecomesOfDirectCurrent() {
    Element seriesC = Element.series(Part.capacitor(1e-12));
    Element shuntL = Element.shunt(Part.inductor(1e-9));
    assertThat(new Match(MatchKind.LUMPED, List.of(seriesC, shuntL)).describeDc())
        .isEqualTo("blocks, shorts load end");
    assertThat(new Match(MatchKind.LUMPED, List.of(shuntL, seriesC)).describeDc())
        .isEqualTo("blocks, shorts source end");
    assertThat(ideal(FIFTY, new Complex(20), MatchKind.OPEN_STUB))
        .extracting(Match::describeDc)
        .containsOnly("passes");
    assertThat(ideal(FIFTY, new Complex(20), MatchKind.SHORT_STUB))
        .extracting(Match::describeDc)
        .containsOnly("shorts");
  }
}
