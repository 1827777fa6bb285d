package org.scatterbench.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.core.Progress;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.testing.NodalSolver;
import org.scatterbench.testing.Samples;
import org.scatterbench.testing.Shared;

class EvaluatorTest {
  private static final Band BAND = new Band(2.2e9, 2.6e9);
  private final DataFile fet = new DataFiles().read(Shared.example("devices/fet.s2p"));
  private final Circuit bare = Circuit.of(fet);

  @Test
  void goalsFindTheWorstValueInTheirBand() {
    NodalSolver.Point low = NodalSolver.solve(bare, 2.2e9);
    NodalSolver.Point high = NodalSolver.solve(bare, 2.6e9);
    List<GoalOutcome> outcomes =
        evaluate(
                bare,
                Goal.of(Metric.GAIN, high.gainDb(), BAND),
                Goal.of(Metric.GAIN, high.gainDb() + 1e-5, BAND),
                Goal.of(Metric.FLATNESS, 0.1, BAND))
            .outcomes();
    assertThat(outcomes).map(GoalOutcome::isMet).containsExactly(true, false, false);
    assertThat(outcomes.get(1).frequencyHz()).isEqualTo(2.6e9);
    assertThat(outcomes.get(2).worst()).isCloseTo(low.gainDb() - high.gainDb(), within(1e-9));
  }

  @Test
  void aGoalThatCannotBeEvaluatedFailsWithItsReason() {
    Circuit noNoise = Circuit.of(Samples.flatFile(Samples.POZAR_12_3));
    List<GoalOutcome> outcomes =
        evaluate(
                noNoise,
                Goal.of(Metric.NOISE_FIGURE, 99, BAND),
                Goal.of(Metric.GAIN, -99, new Band(2e9, 4e9)),
                new Goal("acme/x", Goal.Relation.AT_MOST, 1, Optional.empty(), Map.of()),
                new Goal("gian", Goal.Relation.AT_MOST, 1, Optional.empty(), Map.of()))
            .outcomes();
    assertThat(outcomes).noneMatch(GoalOutcome::isMet);
    assertThat(outcomes.get(0).describe()).contains("has no noise data");
    assertThat(outcomes.get(1).describe()).contains("covers only 1 GHz to 3 GHz");
    assertThat(outcomes.get(2).describe()).contains("acme");
    assertThat(outcomes.get(3).describe()).contains("no quantity \"gian\"");
  }

  @Test
  void padsOutsideCannotHideALoopInside() {
    DataFile pad = Samples.flatFile(Samples.polar(0, 0, 0.02, 0, 0.02, 0, 0, 0));
    Element choke = Element.shunt(Part.inductor(2e-10));
    Element device =
        Element.Device.of(Samples.flatFile(Samples.polar(1.3, 30, 3, 0, 0.001, 0, 0.3, 0)));
    Circuit circuit =
        Circuit.of(List.of(new Element.Block(pad), choke, device, new Element.Block(pad)), 50);
    assertThat(NodalSolver.solve(circuit, 2e9).mu()).isGreaterThan(1);
    assertThat(NodalSolver.planes(circuit, 2e9).get(0).loopGain()).isGreaterThan(1);
    Stability stability = evaluate(circuit).stability();
    assertThat(stability.conditional()).isEmpty();
    assertThat(stability.isUnconditional()).isFalse();
    assertThat(stability.findings().get(0).text()).contains("could oscillate at 1 GHz to 3 GHz");
  }

  @Test
  void aKeptEvaluatorFollowsANewDeviceFile() {
    Evaluator evaluator = new Evaluator(Analyses.of(List.of()));
    for (Circuit circuit : List.of(bare, Circuit.of(Samples.flatFile(Samples.POZAR_12_3)), bare)) {
      Evaluation evaluation =
          evaluator.evaluate(new Amplifier("a", 2.45e9, circuit, List.of(), ""), Progress.NONE);
      assertThat(evaluation.atDesignFrequency(Metric.GAIN))
          .isCloseTo(NodalSolver.solve(circuit, 2.45e9).gainDb(), within(1e-9));
    }
  }

  private static Evaluation evaluate(Circuit circuit, Goal... goals) {
    return Evaluation.of(
        new Amplifier("a", 2.4e9, circuit, List.of(goals), ""), Analyses.of(List.of()));
  }
}
