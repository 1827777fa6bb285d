package org.scatterbench.design.procedure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scatterbench.core.Progress;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Termination;
import org.scatterbench.core.microstrip.Substrate;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.network.NoiseData;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Reflections;
import org.scatterbench.core.twoport.Circle;
import org.scatterbench.core.twoport.NoiseParameters;
import org.scatterbench.core.twoport.OperatingPoint;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.core.twoport.Unilateral;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Goal;
import org.scatterbench.design.Metric;
import org.scatterbench.design.stabilize.StabilizerMenu;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.matching.ComponentLosses;
import org.scatterbench.matching.Match;
import org.scatterbench.matching.MatchKind;
import org.scatterbench.matching.MatchStyle;
import org.scatterbench.testing.NodalSolver;
import org.scatterbench.testing.Shared;

class DesignerTest {
  private static final double HZ = 2.4e9;
  private static final GainNoiseTarget BILATERAL = GainNoiseTarget.of(Method.BILATERAL);
  private static final GainNoiseTarget UNILATERAL = GainNoiseTarget.of(Method.UNILATERAL);
  private static final DataFile POZAR_3 = device(0.72, -116, 2.6, 76, 0.03, 57, 0.73, -54);
  private static final DataFile POZAR_2 = device(0.869, -159, 4.25, 61, 0.031, -9, 0.507, -117);
  private static final DataFile FET = new DataFiles().read(Shared.example("devices/fet.s2p"));

  /** From magnitudes and angles of S11, S21, S12 and S22. */
  private static DataFile device(double... polar) {
    IntFunction<Complex> s = i -> Complexes.polarDegrees(polar[2 * i], polar[2 * i + 1]);
    return new DataFile(
        Path.of("typed.s2p"),
        Network.ofTwoPorts(
            new double[] {HZ},
            50,
            List.of(TwoPort.of(s.apply(0), s.apply(1), s.apply(2), s.apply(3)))));
  }

  private static DataFile noisy() {
    NoiseParameters noise = new NoiseParameters(1.6, Complexes.polarDegrees(0.62, 100), 20, 50);
    return new DataFile(
        Path.of("noisy.s2p"),
        device(0.6, -60, 1.9, 81, 0.05, 26, 0.5, -60)
            .network()
            .withNoise(NoiseData.of(new double[] {HZ}, List.of(noise))));
  }

  private static Proposal design(DataFile device, GainNoiseTarget target) {
    return Designer.design(SpotDesignSpec.of(device, HZ, target), Progress.NONE);
  }

  /** Solves a design that claims to be met, and checks its claims and its stability. */
  private static NodalSolver.Point verified(Proposal proposal) {
    Amplifier amplifier = proposal.amplifier();
    NodalSolver.Point point = NodalSolver.solve(amplifier.circuit(), amplifier.frequencyHz());
    assertThat(proposal.shortfalls()).isEmpty();
    assertThat(proposal.evaluation().meetsGoals()).isTrue();
    assertThat(proposal.evaluation().atDesignFrequency(Metric.GAIN))
        .isCloseTo(point.gainDb(), within(1e-4));
    for (NodalSolver.Planes planes :
        NodalSolver.planes(amplifier.circuit(), amplifier.frequencyHz())) {
      assertThat(
              proposal.method() == Method.UNILATERAL
                  ? planes.loopGain()
                  : Math.max(planes.gammaIn().abs(), planes.gammaOut().abs()))
          .isLessThan(1);
    }
    return point;
  }

  private static void assertNear(Complex actual, double magnitude, double degrees) {
    assertThat(actual.subtract(Complexes.polarDegrees(magnitude, degrees)).abs()).isLessThan(3e-4);
  }

  @Test
  void pozarExample123WithStubs() {
    Proposal proposal =
        Designer.design(
            SpotDesignSpec.of(POZAR_3, HZ, BILATERAL)
                .withStyle(MatchStyle.ideal(MatchKind.STUB, 50)),
            Progress.NONE);
    assertThat(verified(proposal).gainDb()).isCloseTo(16.710, within(1e-3));
    assertNear(proposal.gammas().source(), 0.8718, 123.41);
    assertNear(proposal.gammas().load(), 0.8763, 61.03);
    assertThat(proposal.networks().input().shape()).isEqualTo("open stub, line");
    double[] lengths =
        proposal.networks().input().elements().stream()
            .mapToDouble(e -> ((Element.Line) e).line().wavelengths(HZ))
            .toArray();
    assertThat(lengths).containsExactly(new double[] {0.206, 0.120}, within(0.002));
  }

  @Test
  void pozarExample124TakesThePointsNearestTheCentre() {
    DataFile device = device(0.75, -120, 2.5, 80, 0, 0, 0.6, -70);
    Proposal proposal =
        design(device, UNILATERAL.withGainDb(3 + Decibels.fromAmplitude(2.5)).withSourceGainDb(2));
    assertNear(proposal.gammas().source(), 0.6284 - 0.2927, 120);
    assertNear(proposal.gammas().load(), 0.5198 - 0.3033, 70);
    assertThat(verified(design(device, UNILATERAL)).gainDb()).isCloseTo(13.487, within(1e-3));
    assertThat(verified(design(device, BILATERAL)).gainDb()).isCloseTo(13.487, within(1e-3));
    assertThat(design(device, UNILATERAL.withGainDb(14)).shortfalls())
        .singleElement()
        .asString()
        .contains("GTU,max, 13.487 dB");
  }

  @Test
  void theLecturesActiveInput() {
    DataFile device = device(2.02, -130.4, 5, 60, 0, 0, 0.5, -60);
    double gainDb = 5 + Decibels.fromAmplitude(5);
    Proposal proposal = design(device, UNILATERAL.withGainDb(gainDb).withSourceGainDb(5));
    assertThat(verified(proposal).gainDb()).isCloseTo(gainDb, within(1e-6));
    assertNear(proposal.gammas().source(), new Complex(-0.2978, 0.3499).abs() - 0.2357, 130.4);
    assertThat(proposal.notes())
        .anyMatch(
            note -> note.contains("Re Zs > |Re Zin|, holds") && note.contains("|Γs·Γin| = 0.452"));
    assertThat(verified(design(device, UNILATERAL.withGainDb(25))).gainDb())
        .isCloseTo(25, within(1e-6));
    verified(design(device, UNILATERAL));
    assertThat(design(device, BILATERAL.withGainDb(15)).shortfalls())
        .singleElement()
        .asString()
        .contains("use the unilateral method");
  }

  @Test
  void aPotentiallyUnstableDeviceKeepsItsMatchUntilThatIsUnsafe() {
    // K is 0.3826 and MSG 21.37 dB, so a matched input leaves the output passive below 20.2 dB.
    NodalSolver.Point modest = verified(design(POZAR_2, BILATERAL.withGainDb(16)));
    assertThat(modest.gainDb()).isCloseTo(16, within(1e-6));
    assertThat(modest.inputReturnLossDb()).isGreaterThan(100);
    Proposal bold = design(POZAR_2, BILATERAL.withGainDb(21));
    assertThat(verified(bold).gainDb()).isCloseTo(21, within(1e-6));
    double lostDb = Reflections.mismatchLossDb(verified(bold).s().s11().abs());
    assertThat(bold.notes())
        .anyMatch(note -> note.contains("gives up " + Quantities.decibels(lostDb)));
    Proposal usual = design(POZAR_2, BILATERAL);
    assertThat(verified(usual).gainDb()).isBetween(18.0, 19.0);
    assertThat(usual.notes().get(0)).contains("safe gain", "below MSG");
  }

  @Test
  void anUnreachableGainGivesTheNearestDesignAndAFailingGoal() {
    Proposal aboveMag = design(POZAR_3, BILATERAL.withGainDb(17));
    assertThat(aboveMag.shortfalls()).singleElement().asString().contains("MAG, 16.71 dB");
    assertThat(aboveMag.evaluation().meetsGoals()).isFalse();
    // Both ports can be passive up to 2(1 + K)·MSG, which is 25.79 dB.
    assertThat(design(POZAR_2, BILATERAL.withGainDb(40)).shortfalls())
        .singleElement()
        .asString()
        .containsPattern("about 25\\.[67]");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.999, 1})
  void aPortOnTheRimHasAUnilateralDesign(double size) {
    for (int degrees = -175; degrees < 0; degrees += 25) {
      verified(design(device(size, degrees, 4, 170, 0.01, 80, 0.6, -10), UNILATERAL));
      verified(design(device(0.1, 0, 4, 170, 0, 0, size, degrees), UNILATERAL));
    }
  }

  @Test
  void terminationsThatMakeAPortActiveAreAShortfall() {
    SourceLoadGammas unstable =
        new SourceLoadGammas(Complex.ZERO, Complexes.polarDegrees(0.8, 132));
    SpotDesignSpec wanted = SpotDesignSpec.of(POZAR_2, HZ, BILATERAL).withGammas(unstable);
    assertThat(Designer.design(wanted, Progress.NONE).shortfalls())
        .singleElement()
        .asString()
        .contains("not below 1");
  }

  @Test
  void oddDevices() {
    DataFile largeDelta = device(0.75, -60, 6, 90, 0.3, 70, 0.5, 60);
    assertThat(largeDelta.network().twoPort(0).k()).isGreaterThan(1);
    assertThat(verified(design(largeDelta, BILATERAL)).gainDb()).isLessThan(Decibels.fromPower(20));
    verified(design(device(0.75, -60, 6, 90, 0.5, 60, 0.5, 60), BILATERAL));
    assertThat(
            verified(design(device(0.3, 10, 0.2, 0, 0.05, 0, 0.4, 20), BILATERAL.withGainDb(-20)))
                .gainDb())
        .isCloseTo(-20, within(1e-6));
    assertThat(design(device(0, 0, 3, 0, 0, 0, 0, 0), BILATERAL).amplifier().circuit().parts())
        .isEmpty();
    assertThatThrownBy(() -> design(device(0.5, 0, 0, 0, 0.1, 0, 0.5, 0), BILATERAL))
        .hasMessageContaining("S21 is 0");
  }

  @Test
  void noSourceWithinTheNoiseLimitHasMoreGain() {
    DataFile device = noisy();
    NodalSolver.Point point = verified(design(device, BILATERAL.withNfDb(2)));
    Circle limit = new Circle(Complexes.polarDegrees(0.5627, 100), 0.2454);
    double most =
        IntStream.range(0, 720)
            .mapToDouble(
                i -> device.network().twoPort(0).availableGain(limit.pointAt(i * Math.PI / 360)))
            .max()
            .orElseThrow();
    assertThat(point.nfDb()).isBetween(1.999, 2.0);
    assertThat(point.gainDb()).isCloseTo(Decibels.fromPower(most), within(2e-3));
    assertThat(verified(design(device, BILATERAL.withGainDb(point.gainDb()).withNfDb(3))).nfDb())
        .isCloseTo(2, within(2e-3));
    assertThat(verified(design(device, BILATERAL.withNfDb(GainNoiseTarget.LEAST_NOISE))).nfDb())
        .isCloseTo(1.6, within(1e-6));
    assertThat(verified(design(device, UNILATERAL.withNfDb(2))).nfDb()).isBetween(1.999, 2.0);
  }

  @Test
  void conflictingGainAndNoiseGiveTheBestOfEach() {
    Proposal proposal = design(noisy(), BILATERAL.withGainDb(8.4).withNfDb(1.7));
    assertThat(proposal.shortfalls())
        .singleElement()
        .asString()
        .contains("conflicts with the gain");
    assertThat(NodalSolver.solve(proposal.amplifier().circuit(), HZ).gainDb())
        .isCloseTo(8.4, within(1e-6));
    assertThat(verified(proposal.withinNoiseLimit().orElseThrow()).nfDb()).isBetween(1.699, 1.7);
    assertThat(design(noisy(), BILATERAL.withNfDb(1)).shortfalls())
        .singleElement()
        .asString()
        .contains("below NFmin");
    assertThatThrownBy(() -> design(POZAR_3, BILATERAL.withNfDb(1)))
        .hasMessageContaining("no noise data");
  }

  @Test
  void lossIsMadeUpFor() {
    ComponentLosses lossy =
        new ComponentLosses(
            60, 200, Optional.of(new Substrate(3.66, 0.5e-3, 35e-6, 0.004, 1.72e-8, 0)));
    for (MatchKind kind : List.of(MatchKind.LUMPED, MatchKind.STUB)) {
      SpotDesignSpec wanted =
          SpotDesignSpec.of(FET, HZ, BILATERAL.withGainDb(14))
              .between(new Termination.Fixed(new Complex(30, 20)), Termination.ohms(75))
              .withStyle(new MatchStyle(kind, OptionalDouble.empty(), 50, lossy));
      assertThat(verified(Designer.design(wanted, Progress.NONE)).gainDb())
          .isCloseTo(14, within(0.02));
      assertThat(
              verified(Designer.design(wanted.withTarget(BILATERAL.withNfDb(1)), Progress.NONE))
                  .nfDb())
          .isBetween(0.9, 1.0);
    }
  }

  @Test
  void twoMatchedStagesAddTheirGains() {
    List<Element> stage = List.of(Element.Device.of(POZAR_3));
    SpotDesignSpec wanted = SpotDesignSpec.of(List.of(stage, stage), HZ, BILATERAL);
    assertThat(verified(Designer.design(wanted, Progress.NONE)).gainDb())
        .isCloseTo(2 * 16.710, within(2e-3));
    List<Element> unstable = List.of(Element.Device.of(FET));
    assertThat(
            verified(
                    Designer.design(
                        SpotDesignSpec.of(
                            List.of(unstable, unstable), HZ, BILATERAL.withGainDb(28)),
                        Progress.NONE))
                .gainDb())
        .isCloseTo(28, within(1e-6));
  }

  @Test
  void aVendorsPartIsSimulatedAndTheOthersAllowForIt() {
    SpotDesignSpec wanted = SpotDesignSpec.of(POZAR_3, HZ, BILATERAL.withGainDb(14));
    Circuit ideal = Designer.design(wanted, Progress.NONE).amplifier().circuit();
    Complex gamma =
        Reflections.gamma(new Complex(0.4, 1.04 * ideal.parts().get(0).reactanceOhm(HZ)), 50);
    DataFile vendor =
        new DataFile(
            Path.of("part.s1p"),
            Network.of(new double[] {HZ}, List.of(new Complex(50)), (point, row, column) -> gamma));
    Proposal proposal =
        Designer.design(
            wanted.withVendorParts(Map.of(ideal.designators().get(0), vendor)), Progress.NONE);
    assertThat(proposal.amplifier().circuit().files()).contains(vendor);
    assertThat(verified(proposal).gainDb()).isCloseTo(14, within(0.05));
    assertThatThrownBy(
            () -> Designer.design(wanted.withVendorParts(Map.of("L9", vendor)), Progress.NONE))
        .hasMessageContaining("no part L9");
  }

  @Test
  void aStabilizedDesignHasStabilityAmongItsGoals() {
    List<Element> stage =
        StabilizerMenu.of(FET, HZ, ComponentLosses.IDEAL, 1.01, Progress.NONE)
            .options()
            .get(0)
            .elements();
    Proposal proposal =
        Designer.design(SpotDesignSpec.of(List.of(stage), HZ, BILATERAL), Progress.NONE);
    assertThat(proposal.evaluation().stability().isUnconditional()).isTrue();
    assertThat(proposal.amplifier().goals()).contains(Goal.everywhere(Metric.MU, 1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lumped", "tee", "stub", "quarter-wave"})
  void reSolvingPresentsAnyTerminationAndKeepsTheTopologyNearby(String kind) {
    Amplifier amplifier =
        Designer.design(
                SpotDesignSpec.of(POZAR_3, HZ, BILATERAL.withGainDb(14))
                    .withStyle(MatchStyle.ideal(MatchKind.parse(kind), 50)),
                Progress.NONE)
            .amplifier();
    StagePlanes start = StagePlanes.of(amplifier, 0);
    assertThat(
            Match.shapeOf(
                start.withGammaS(start.gammas().source().multiply(0.99)).circuit().elements()))
        .isEqualTo(Match.shapeOf(amplifier.circuit().elements()));
    for (int step = 0; step < 20; step++) {
      SourceLoadGammas wanted =
          new SourceLoadGammas(
              Complexes.polarDegrees(0.045 * step, 50 * step),
              Complexes.polarDegrees(0.9 - 0.04 * step, -70 * step));
      amplifier = StagePlanes.of(amplifier, 0).withGammas(wanted);
      NodalSolver.Planes planes = NodalSolver.planes(amplifier.circuit(), HZ).get(0);
      assertThat(
              planes.gammaS().subtract(wanted.source()).abs()
                  + planes.gammaL().subtract(wanted.load()).abs())
          .isLessThan(1e-6);
    }
  }

  @Test
  void everyActiveCorpusFileGivesTheGainClaimed() {
    for (Path path : Shared.corpusOfKind("active")) {
      DataFile device = new DataFiles().read(path);
      Network network = device.network();
      // No terminations keep both ports passive where K is below −1.
      double hertz =
          network.frequencyHz(
              IntStream.range(network.points() / 3, network.points())
                  .filter(n -> network.twoPort(n).k() > 0)
                  .findFirst()
                  .orElseThrow());
      SpotDesignSpec wanted = SpotDesignSpec.of(device, hertz, BILATERAL);
      verified(Designer.design(wanted, Progress.NONE));
      verified(Designer.design(wanted.withTarget(UNILATERAL), Progress.NONE));
      double gainDb = device.network().twoPortAt(hertz).maxGain().db() - 1;
      assertThat(
              verified(
                      Designer.design(
                          wanted.withTarget(BILATERAL.withGainDb(gainDb)), Progress.NONE))
                  .gainDb())
          .as("%s", path)
          .isCloseTo(gainDb, within(1e-4));
    }
  }

  /**
   * The best match on a grid of sources, each with every load on a grid that has the gain, by the
   * definitions.
   */
  private static double bestReturnLossDb(OperatingPoint point, double gainDb, double limitDb) {
    TwoPort s = point.twoPort();
    double least = 1;
    for (int n = 0; n < 50 * 120; n++) {
      Complex source = Complexes.polarDegrees((n / 120 + 0.5) / 50, 3 * n);
      Unilateral output =
          TwoPort.of(s.s11(), s.s21(), Complex.ZERO, s.gammaOut(source)).unilateral();
      double loadGain = Math.pow(10, gainDb / 10) / output.gain(source, Complex.ZERO);
      if (point.noise().orElseThrow().noiseFigureDb(source) <= limitDb
          && loadGain <= output.maxLoadGain()) {
        Arc loads = Arc.of(output.loadGainCircle(loadGain)).orElseThrow();
        for (int i = 0; i < 40; i++) {
          Complex load = loads.at((i + 0.5) / 40);
          least =
              Math.min(
                  least,
                  Math.max(mismatch(s.gammaIn(load), source), mismatch(s.gammaOut(source), load)));
        }
      }
    }
    return -20 * Math.log10(least);
  }

  private static double mismatch(Complex port, Complex termination) {
    return port.subtract(termination.conjugate()).abs()
        / port.multiply(termination).subtract(1).abs();
  }

  private static double worsePortDb(Proposal proposal) {
    return Math.min(
        verified(proposal).inputReturnLossDb(), verified(proposal).outputReturnLossDb());
  }

  @ParameterizedTest
  @CsvSource({"7, 1.8", "7.5, 2", "6, 2.1", "7, 6"})
  void spareNoiseIsSpentOnTheWorsePort(double gainDb, double limitDb) {
    GainNoiseTarget target = BILATERAL.withGainDb(gainDb).withNfDb(limitDb);
    Proposal quiet = design(noisy(), target);
    Proposal matched = design(noisy(), target.preferringMatch(true));
    assertThat(verified(matched).gainDb()).isCloseTo(gainDb, within(0.01));
    assertThat(verified(matched).nfDb()).isBetween(verified(quiet).nfDb(), limitDb);
    assertThat(worsePortDb(matched))
        .isGreaterThan(worsePortDb(quiet) + 0.2)
        .isGreaterThan(bestReturnLossDb(matched.point(), gainDb, limitDb) - 0.05);
  }

  @Test
  void theLossOfTheNetworksCountsTowardsTheLimitThatTheMatchSpends() {
    MatchStyle lossy =
        new MatchStyle(
            MatchKind.LUMPED,
            OptionalDouble.empty(),
            50,
            new ComponentLosses(40, 200, Optional.empty()));
    SpotDesignSpec wanted =
        SpotDesignSpec.of(noisy(), HZ, BILATERAL.withGainDb(7).withNfDb(2.1).preferringMatch(true))
            .withStyle(lossy);
    Proposal matched = Designer.design(wanted, Progress.NONE);
    Proposal quiet =
        Designer.design(wanted.withTarget(wanted.target().preferringMatch(false)), Progress.NONE);
    NodalSolver.Point point = verified(matched);
    assertThat(worsePortDb(matched)).isGreaterThan(worsePortDb(quiet) + 0.2);
    assertThat(point.gainDb()).isCloseTo(7, within(0.05));
    assertThat(point.nfDb()).isBetween(verified(quiet).nfDb(), 2.1);
    assertThat(design(noisy(), wanted.target().withNfDb(1.5)).shortfalls())
        .singleElement()
        .asString()
        .contains("below NFmin");
  }
}
