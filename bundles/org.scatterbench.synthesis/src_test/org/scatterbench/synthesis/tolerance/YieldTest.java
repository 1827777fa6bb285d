package org.scatterbench.synthesis.tolerance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Progress;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.io.Limits;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.Goal;
import org.scatterbench.design.Metric;
import org.scatterbench.testing.NodalSolver;
import org.scatterbench.testing.Samples;
import org.scatterbench.testing.Shared;
import org.scatterbench.touchstone.Touchstone;

class YieldTest {
  private static final Analyses NO_ANALYSES = Analyses.of(List.of());
  private static final Band AT = Band.at(1e9);

  /** A series resistor between 50 Ω ends has S21 = 100/(100 + R). */
  private static double gainDb(double ohms) {
    return 20 * Math.log10(100 / (100 + ohms));
  }

  /** 100 Ω ±10 %, which must be from 98 to 105 Ω, and a capacitor that hardly matters. */
  private static Evaluation pad() {
    Circuit circuit =
        Circuit.of(
            List.of(
                Element.series(Part.capacitor(1e-6)),
                Element.series(Part.resistor(100).withTolerance(0.1))),
            50);
    List<Goal> goals =
        List.of(
            Goal.of(Metric.GAIN, gainDb(105), AT),
            new Goal("gain", Goal.Relation.AT_MOST, gainDb(98), Optional.of(AT), Map.of()));
    return Evaluation.of(new Amplifier("pad", 1e9, circuit, goals, ""), NO_ANALYSES);
  }

  private static Yield run(Evaluation nominal, Trials trials) {
    return Yield.of(nominal, trials, NO_ANALYSES, Progress.NONE);
  }

  @Test
  void uniformYieldsAreTheLengthsOfTheAllowedRanges() {
    Yield result = run(pad(), new Trials(40_001, 1, Distribution.UNIFORM, 0));
    assertThat(result.passed().trials()).isEqualTo(40_001);
    assertThat(result.passed().fraction()).isCloseTo(0.35, within(0.008));
    assertThat(result.goals().get(0).passed().fraction()).isCloseTo(0.75, within(0.008));
    assertThat(result.goals().get(1).passed().fraction()).isCloseTo(0.60, within(0.008));
    assertThat(result.goals().get(0).worst()).isCloseTo(gainDb(110), within(1e-3));
    assertThat(result.parts()).extracting(Yield.Influence::designator).containsExactly("R1", "C1");
    assertThat(result.parts().get(0).share()).isGreaterThan(0.95);
    assertThat(result.parts().get(1).share()).isLessThan(0.01);
  }

  @Test
  void blockingCapacitorsAtZeroHertzFailNoTrial() {
    TwoPort s = Samples.POZAR_12_3;
    DataFile device =
        new DataFile(
            Path.of("dc.s2p"),
            Network.ofTwoPorts(new double[] {0, 1e3, 2e9}, 50, List.of(s, s, s)));
    Element block = Element.series(Part.capacitor(10e-12));
    Circuit circuit = Circuit.of(List.of(block, Element.Device.of(device), block), 50);
    Amplifier stable =
        new Amplifier("stable", 1e9, circuit, List.of(Goal.everywhere(Metric.MU, 1)), "");
    Yield result =
        run(Evaluation.of(stable, NO_ANALYSES), new Trials(200, 1, Distribution.UNIFORM, 0));
    assertThat(result.passed().fraction()).isEqualTo(1);
  }

  @Test
  void aNormalToleranceIsThreeSigma() {
    NormalDistribution ohms = new NormalDistribution(100, 10.0 / 3);
    assertThat(run(pad(), new Trials(40_000, 1, Distribution.NORMAL, 0)).passed().fraction())
        .isCloseTo(ohms.probability(98, 105) / ohms.probability(90, 110), within(0.008));
  }

  @Test
  void everyTrialIsJudgedAsTheNodalSolverWouldJudgeItsBoard() {
    Path file = Shared.example("devices/bjt.s2p");
    Element device =
        new Element.Device(
            new DataFile(file, Touchstone.read(file).network()),
            Optional.of(Branch.series(Part.inductor(1e-9))),
            Optional.empty());
    Circuit circuit =
        Circuit.of(
            List.of(
                Element.series(Part.inductor(3e-9).withQ(50, 1e9)),
                device,
                Element.shunt(Part.resistor(150)),
                Element.series(Part.capacitor(5e-12))),
            50);
    NodalSolver.Point own = NodalSolver.solve(circuit, 1e9);
    List<Goal> goals =
        List.of(
            Goal.of(Metric.GAIN, own.gainDb(), AT),
            Goal.of(Metric.NOISE_FIGURE, own.nfDb(), AT),
            Goal.of(Metric.INPUT_RETURN_LOSS, own.inputReturnLossDb(), AT),
            Goal.of(Metric.OUTPUT_RETURN_LOSS, own.outputReturnLossDb(), AT),
            Goal.of(Metric.MU, own.mu(), AT));
    Trials trials = new Trials(200, 4, Distribution.UNIFORM, 0);
    int[] expected = new int[goals.size()];
    for (double[] factors :
        trials.factors(trials.draw(0, trials.tolerances(circuit)), trials.tolerances(circuit))) {
      Iterator<Double> factor = Arrays.stream(factors).iterator();
      NodalSolver.Point board =
          NodalSolver.solve(circuit.mapParts(part -> part.scaled(factor.next())), 1e9);
      double[] values = {
        board.gainDb(),
        board.nfDb(),
        board.inputReturnLossDb(),
        board.outputReturnLossDb(),
        board.mu()
      };
      Arrays.setAll(expected, g -> expected[g] + (goals.get(g).margin(values[g]) >= 0 ? 1 : 0));
    }
    Yield result =
        run(Evaluation.of(new Amplifier("stage", 1e9, circuit, goals, ""), NO_ANALYSES), trials);
    assertThat(result.goals().stream().mapToInt(goal -> goal.passed().count()).toArray())
        .isEqualTo(expected)
        .doesNotContain(0, 200);
  }

  @Test
  void aSeedGivesOneAnswerOnAnyNumberOfThreads() {
    Evaluation pad = pad();
    assertThat(run(pad, new Trials(3000, 9, Distribution.UNIFORM, 1)))
        .isEqualTo(run(pad, new Trials(3000, 9, Distribution.UNIFORM, 4)))
        .isNotEqualTo(run(pad, new Trials(3000, 10, Distribution.UNIFORM, 1)));
  }

  @Test
  void theSpreadHoldsNineInTen() {
    Spread gain = Spread.of(pad(), Trials.USUAL, Progress.NONE).get(0);
    assertThat(gain.low()[0]).isCloseTo(gainDb(109), within(0.02));
    assertThat(gain.high()[0]).isCloseTo(gainDb(91), within(0.02));
  }

  @Test
  void theIntervalIsWilsonsAndNeverRoundsToCertainty() {
    assertThat(new Proportion(81, 100).low()).isCloseTo(0.7222, within(1e-4));
    assertThat(new Proportion(81, 100).high()).isCloseTo(0.8749, within(1e-4));
    assertThat(new Proportion(100, 100).interval()).isEqualTo("96.3 % to 100 %");
    assertThat(new Proportion(99_999, 100_000).percent()).isEqualTo("99.999 %");
  }

  @Test
  void refusesWhatItCannotJudge() {
    assertThatThrownBy(() -> new Trials(Limits.TRIALS + 1, 1, Distribution.UNIFORM, 0))
        .isInstanceOf(InputException.class);
    Amplifier unknown =
        pad()
            .amplifier()
            .withGoals(
                List.of(
                    new Goal("gone/trace", Goal.Relation.AT_MOST, 1, Optional.empty(), Map.of())));
    assertThatThrownBy(() -> run(Evaluation.of(unknown, NO_ANALYSES), Trials.USUAL))
        .hasMessageContaining("cannot be checked");
  }
}
