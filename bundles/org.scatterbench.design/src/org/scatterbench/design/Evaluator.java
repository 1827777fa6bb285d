package org.scatterbench.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.scatterbench.analysis.Result;
import org.scatterbench.analysis.Subject;
import org.scatterbench.analysis.Trace;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.analysis.host.Subjects;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Progress;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.column.Frequencies;
import org.scatterbench.core.column.StabilityFrequencies;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.sweep.NoiseMode;
import org.scatterbench.core.sweep.Response;
import org.scatterbench.core.sweep.Simulator;

/** Evaluates designs. It keeps the interpolated data between calls, so that tuning is quick. */
public final class Evaluator {

  private static final int POINTS_IN_A_GOAL = 101;

  private final Analyses analyses;
  private List<Object> preparedFor = List.of();
  private Simulator simulator = new Simulator(new double[0], NoiseMode.SIGNAL_AND_NOISE);

  public Evaluator(Analyses analyses) {
    this.analyses = analyses;
  }

  /**
   * The frequencies at which a design is judged: the {@link StabilityFrequencies} of its data, and
   * 101 more across each goal's band.
   *
   * @throws InputException if the design frequency is outside the data
   */
  public static double[] frequenciesHz(Amplifier amplifier) {
    List<double[]> lists =
        new ArrayList<>(List.of(StabilityFrequencies.of(amplifier.dataFrequenciesHz())));
    amplifier
        .goals()
        .forEach(goal -> goal.band().ifPresent(band -> lists.add(band.linear(POINTS_IN_A_GOAL))));
    amplifier.circuit().source().impedanceAt(amplifier.frequencyHz());
    amplifier.circuit().load().impedanceAt(amplifier.frequencyHz());
    return amplifier.circuit().simulable(Frequencies.union(lists));
  }

  /**
   * Simulates a design and judges its goals. A goal that cannot be evaluated fails with its reason.
   *
   * @throws InputException if the design frequency is outside the data
   */
  public Evaluation evaluate(Amplifier amplifier, Progress progress) {
    Simulated simulated = simulate(amplifier);
    Response sweep = simulated.sweep();
    List<GoalOutcome> outcomes = new ArrayList<>();
    for (Goal goal : amplifier.goals()) {
      progress.checkCancelled();
      try {
        outcomes.add(judge(goal, amplifier, sweep, progress));
      } catch (InputException e) {
        outcomes.add(GoalOutcome.blocked(goal, e.reason()));
      }
    }
    return new Evaluation(amplifier, sweep, outcomes, simulated.stability());
  }

  private record Simulated(Response sweep, Stability stability) {}

  private synchronized Simulated simulate(Amplifier amplifier) {
    Circuit circuit = amplifier.circuit();
    List<Object> needs =
        List.of(
            circuit.files(),
            circuit.source(),
            circuit.load(),
            amplifier.frequencyHz(),
            amplifier.goals().stream().map(Goal::band).toList());
    if (!needs.equals(preparedFor)) {
      simulator = new Simulator(frequenciesHz(amplifier), NoiseMode.SIGNAL_AND_NOISE);
      preparedFor = needs;
    }
    Response sweep = simulator.simulate(circuit);
    return new Simulated(sweep, Stability.of(sweep, circuit, simulator));
  }

  private GoalOutcome judge(Goal goal, Amplifier amplifier, Response sweep, Progress progress) {
    Band swept = new Band(sweep.frequencyHz(0), sweep.frequencyHz(sweep.points() - 1));
    Band band = goal.band().orElse(swept);
    if (!swept.contains(band)) {
      return GoalOutcome.blocked(goal, "The data covers only " + swept + ".");
    }
    // A measured termination without resistance somewhere in the band would be passed over.
    goal.band()
        .ifPresent(
            own ->
                List.of(amplifier.circuit().source(), amplifier.circuit().load())
                    .forEach(termination -> termination.impedances(own.linear(POINTS_IN_A_GOAL))));
    Optional<Metric> metric = goal.metric();
    // What an analysis reads of the circuit is not known, so it may read the placeholders.
    if (sweep.unmeasured().isPresent()
        && (metric.isEmpty()
            || metric.get().restsOnPlaceholders(amplifier.circuit(), sweep, band))) {
      return GoalOutcome.blocked(goal, sweep.unmeasured().get() + ".");
    }
    Trace trace =
        metric.isPresent()
            ? metric.get().trace(sweep)
            : analysisTrace(goal, amplifier, sweep, progress);
    int[] points =
        IntStream.range(0, trace.points())
            .filter(n -> band.contains(trace.frequencyHz(n)))
            .toArray();
    if (points.length == 0 || (goal.band().isPresent() && !covers(trace, band))) {
      return GoalOutcome.blocked(goal, "This quantity is not known over all of " + band + ".");
    }
    int worst = points[0];

    for (int n : points) {
      if (Double.isNaN(trace.value(n))) {
        return GoalOutcome.blocked(goal, whyUnknown(goal, amplifier, trace.frequencyHz(n)));
      }
      worst = goal.margin(trace.value(n)) < goal.margin(trace.value(worst)) ? n : worst;
    }
    double value =
        goal.worst(trace.values(), points[0], points[points.length - 1] + 1, reading -> reading);
    return new GoalOutcome(
        goal, trace.unit(), value, trace.frequencyHz(worst), Optional.empty(), Optional.of(trace));
  }

  private static boolean covers(Trace trace, Band band) {
    return new Band(trace.frequencyHz(0), trace.frequencyHz(trace.points() - 1)).contains(band);
  }

  private static String whyUnknown(Goal goal, Amplifier amplifier, double frequencyHz) {
    String general = "It has no value at " + Quantities.hertz(frequencyHz) + ".";
    boolean noise = goal.quantity().equals(Metric.NOISE_FIGURE.id());
    return noise
        ? Simulator.whyNoiseIsUnknown(amplifier.circuit(), frequencyHz).orElse(general)
        : general;
  }

  private Trace analysisTrace(Goal goal, Amplifier amplifier, Response sweep, Progress progress) {
    String[] ids = goal.quantity().split("/", 2);
    if (ids.length < 2) {
      throw Metric.unknown(goal.quantity());
    }
    Subject subject = Subjects.of(amplifier.name(), amplifier.circuit(), sweep.frequenciesHz());
    Result result =
        analyses.run(
            ids[0],
            subject,
            OptionalDouble.of(amplifier.frequencyHz()),
            goal.arguments(),
            progress);
    String offered = result.traces().stream().map(Trace::id).collect(Collectors.joining(", "));
    return result.traces().stream()
        .filter(trace -> trace.id().equals(ids[1]))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "The analysis \"" + ids[0] + "\" has no trace \"" + ids[1] + "\".",
                    offered.isEmpty() ? "" : "It has " + offered + "."));
  }
}
