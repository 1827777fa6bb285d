package org.scatterbench.core.twoport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.scatterbench.testing.Samples.assertClose;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.quantity.Reflections;
import org.scatterbench.testing.Samples;

/** Each formula against what it means, on seeded random two-ports. */
class DefinitionsTest {
  private final Random random = new Random(1);
  private final List<TwoPort> devices =
      Stream.generate(() -> Samples.transistor(random)).limit(400).toList();

  @Test
  void stabilityCirclesSeparatePassiveFromActiveReflections() {
    for (TwoPort s : devices) {
      along(s.loadStabilityCircle().stable(), gamma -> s.gammaIn(gamma).abs(), 1);
      along(s.sourceStabilityCircle().stable(), gamma -> s.gammaOut(gamma).abs(), 1);
      Complex gamma = Samples.within(random, 2);
      assertThat(s.loadStabilityCircle().isStable(gamma)).isEqualTo(s.gammaIn(gamma).abs() < 1);
      assertThat(s.sourceStabilityCircle().isStable(gamma)).isEqualTo(s.gammaOut(gamma).abs() < 1);
    }
  }

  @Test
  void muIsTheDistanceToTheNearestUnstableLoadAndAgreesWithRollett() {
    for (TwoPort s : devices) {
      Region stable = s.loadStabilityCircle().stable();
      assertThat(Math.abs(s.mu()))
          .isCloseTo(stable.boundary().get().nearestTo(Complex.ZERO).abs(), withinPercentage(1e-6));
      assertThat(stable.margin(Complex.ZERO)).isCloseTo(s.mu(), withinPercentage(1e-6));
      boolean rollett = s.k() > 1 && s.delta().abs() < 1 && s.s11().abs() < 1 && s.s22().abs() < 1;
      assertThat(s.isUnconditionallyStable()).isEqualTo(rollett).isEqualTo(s.muPrime() > 1);
    }
  }

  @Test
  void kAboveOneWithDeltaAboveOneHasOnlyMsg() {
    TwoPort s = Samples.polar(0.1, 0, 4, 0, 0.5, 0, 0.1, 0);
    assertThat(s.k()).isGreaterThan(1);
    assertThat(s.maxGain()).isEqualTo(new MaxGain(MaxGain.Kind.MSG, 8));
  }

  @Test
  void everyPointOfAGainCircleHasThatGain() {
    for (TwoPort s : devices) {
      double gain = s.maxGain().ratio() * (s.k() > 1 && !s.isUnconditionallyStable() ? 1e-3 : 0.6);
      along(
          s.operatingGainCircle(gain),
          gamma -> s.transducerGain(s.gammaIn(gamma).conjugate(), gamma),
          gain);
      along(
          s.availableGainCircle(gain),
          gamma -> s.transducerGain(gamma, s.gammaOut(gamma).conjugate()),
          gain);
      along(s.operatingGainCircle(gain), s::operatingGain, gain);
      along(s.availableGainCircle(gain), s::availableGain, gain);
      along(s.unilateral().sourceGainCircle(0.9), s.unilateral()::sourceGain, 0.9);
      along(s.unilateral().loadGainCircle(0.9), s.unilateral()::loadGain, 0.9);
    }
  }

  @Test
  void theConjugateMatchGivesMagAndNothingGivesMore() {
    List<TwoPort> stable = devices.stream().filter(TwoPort::isUnconditionallyStable).toList();
    assertThat(stable).hasSizeGreaterThan(50);
    for (TwoPort s : stable) {
      Complex gammaS = s.matchedSource().get();
      Complex gammaL = s.matchedLoad().get();
      double most = s.maxGain().ratio();
      assertClose(s.gammaOut(gammaS), gammaL.conjugate(), 1e-9);
      assertThat(s.transducerGain(gammaS, gammaL)).isCloseTo(most, withinPercentage(1e-7));
      assertThat(s.transducerGain(Samples.within(random, 1), Samples.within(random, 1)))
          .isLessThan(most);
      assertThat(((Circle) s.operatingGainCircle(most).boundary().get()).radius()).isLessThan(1e-6);
      assertThatThrownBy(() -> s.operatingGainCircle(most * 1.001)).hasMessageContaining("MAG");
      assertThatThrownBy(() -> s.availableGainCircle(most * 1e9)).hasMessageContaining("MAG");
    }
  }

  @Test
  void magKeepsItsDigitsAtAHugeK() {
    TwoPort s = Samples.polar(0.5, 10, 3, 20, 1e-13, 30, 0.5, 40);
    assertThat(s.maxGain().ratio()).isCloseTo(9 / 0.75 / 0.75, withinPercentage(1e-9));
  }

  @Test
  void masonsInvariantIsItsImpedanceForm() {
    for (TwoPort s : devices) {
      Complex through = s.s12().multiply(s.s21());
      Complex below =
          Complex.ONE.subtract(s.s11()).multiply(Complex.ONE.subtract(s.s22())).subtract(through);
      double r11 =
          s.s11()
              .add(1)
              .multiply(Complex.ONE.subtract(s.s22()))
              .add(through)
              .divide(below)
              .getReal();
      double r22 =
          s.s22()
              .add(1)
              .multiply(Complex.ONE.subtract(s.s11()))
              .add(through)
              .divide(below)
              .getReal();
      Complex z12 = s.s12().multiply(2).divide(below);
      Complex z21 = s.s21().multiply(2).divide(below);
      double expected =
          Complexes.abs2(z21.subtract(z12)) / (4 * (r11 * r22 - z12.getReal() * z21.getReal()));
      assertThat(s.masonGain()).isCloseTo(expected, withinPercentage(1e-6));
    }
  }

  @Test
  void aCircleOfSourcesMapsOntoTheGammaOutCircle() {
    for (TwoPort s : devices) {
      Circle circle = s.gammaOutCircle(0.7).get();
      along(
          Region.inside(new Circle(Complex.ZERO, 0.7)),
          gamma -> s.gammaOut(gamma).subtract(circle.center()).abs(),
          circle.radius());
    }
  }

  @Test
  void noiseAndMismatchCirclesHaveTheirValue() {
    for (int i = 0; i < 200; i++) {
      NoiseParameters noise =
          new NoiseParameters(
              random.nextDouble(), Samples.within(random, 0.9), 2 + 30 * random.nextDouble(), 50);
      along(noise.noiseCircle(1.5), noise::noiseFigureDb, 1.5);
      Complex source = new Complex(20, 30);
      assertThat(noise.referredTo(75).noiseFigureDb(Reflections.gamma(source, 75)))
          .isCloseTo(noise.noiseFigureDb(Reflections.gamma(source, 50)), within(1e-10));
      assertThatThrownBy(() -> noise.noiseCircle(noise.nfMinDb() - 0.01))
          .hasMessageContaining("NFmin");
      Complex port = Samples.within(random, 0.95);
      along(Region.mismatchBelow(port, 0.3), gamma -> Reflections.mismatch(gamma, port), 0.3);
    }
  }

  @Test
  void theLoadCircleOpensIntoALineAndShrinksToAPoint() {
    TwoPort line = TwoPort.of(Complex.ZERO, new Complex(2), new Complex(0.25), new Complex(0, 0.5));
    StraightLine boundary = (StraightLine) line.loadStabilityCircle().locus().get();
    for (double distance : new double[] {-3, 0, 0.4}) {
      Complex gamma = boundary.pointAt(distance);
      assertThat(line.gammaIn(gamma).abs()).isCloseTo(1, within(1e-12));
      assertThat(line.gammaIn(gamma.add(boundary.normal().multiply(0.1))).abs()).isLessThan(1);
    }
    TwoPort unilateral = Samples.polar(0.5, 0, 2, 0, 0, 0, 0.5, 0);
    assertThat(unilateral.loadStabilityCircle().locus())
        .hasValueSatisfying(
            locus -> {
              assertClose(((Circle) locus).center(), new Complex(2), 1e-12);
              assertThat(((Circle) locus).radius()).isZero();
            });
    assertThat(Samples.polar(0.5, 0, 2, 0, 0, 0, 0, 0).loadStabilityCircle().locus()).isEmpty();
  }

  private static void along(Region region, ToDoubleFunction<Complex> quantity, double expected) {
    Circle circle = (Circle) region.boundary().get();
    for (double radians = 0.3; radians < 6; radians++) {
      assertThat(quantity.applyAsDouble(circle.pointAt(radians)))
          .isCloseTo(expected, withinPercentage(1e-4));
    }
  }
}
