package org.scatterbench.design;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scatterbench.analysis.Finding;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Progress;
import org.scatterbench.core.Severity;
import org.scatterbench.core.circuit.Unmeasured;
import org.scatterbench.core.column.GridPosition;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.sweep.Response;
import org.scatterbench.core.sweep.Simulator;

/**
 * A simulated design, judged against its goals.
 *
 * @param sweep over all the data, finer than the files, and finer again in the goals' bands
 * @param outcomes one for each goal, in order
 * @param stability with exact parts
 * @param boards keeps the {@link #stableShare}, which searches never ask for and so never pay for
 */
public record Evaluation(
    Amplifier amplifier,
    Response sweep,
    List<GoalOutcome> outcomes,
    Stability stability,
    StableShare.Lazy boards) {
  /** Beyond this, a return loss shows nothing but rounding. */
  public static final int MATCHED_DB = 100;

  /** What is usually asked of a port: a VSWR under 2. */
  public static final double GOOD_RETURN_LOSS_DB = 10;

  public Evaluation {
    outcomes = List.copyOf(outcomes);
  }

  public Evaluation(
      Amplifier amplifier, Response sweep, List<GoalOutcome> outcomes, Stability stability) {
    this(amplifier, sweep, outcomes, stability, new StableShare.Lazy());
  }

  /**
   * Evaluates once. Keep an {@link Evaluator} to do so repeatedly.
   *
   * @throws InputException if the design frequency is outside the data
   */
  public static Evaluation of(Amplifier amplifier, Analyses analyses) {
    return new Evaluator(analyses).evaluate(amplifier, Progress.NONE);
  }

  /** The point of the sweep at the design frequency. */
  public int designPoint() {
    return GridPosition.find(sweep.frequenciesHz(), amplifier.frequencyHz()).orElseThrow().index();
  }

  /** A built-in quantity at the design frequency; NaN if it is unknown. */
  public double atDesignFrequency(Metric metric) {
    return metric.at(sweep, designPoint());
  }

  /**
   * Whether an amplifier's return loss is under 10 dB at the design frequency, with no goal to say
   * what is enough.
   */
  public boolean isPoor(Metric returnLoss) {
    return !stability.isPassive()
        && atDesignFrequency(returnLoss) < GOOD_RETURN_LOSS_DB
        && amplifier.goals().stream()
            .noneMatch(goal -> goal.metric().equals(Optional.of(returnLoss)));
  }

  public boolean meetsGoals() {
    return outcomes.stream().allMatch(GoalOutcome::isMet);
  }

  /**
   * The share of boards that are unconditionally stable. The first call takes some milliseconds for
   * a chain, and far longer for a wired circuit. Empty where μ and the loop gains cannot tell it:
   * the data is incomplete, or only the determinant function shows the trouble.
   */
  public Optional<StableShare> stableShare(Progress progress) {
    return switch (stability.verdict()) {
      case PASSIVE -> Optional.of(StableShare.ALL);
      case UNKNOWN -> Optional.empty();
      case UNCONDITIONAL, POTENTIALLY_UNSTABLE -> Optional.of(tryBoards(progress));
      case OSCILLATES, COULD_OSCILLATE ->
          stability.hasLoopOfOne() && amplifier.circuit().isChain()
              ? Optional.of(tryBoards(progress))
              : Optional.empty();
    };
  }

  /**
   * The {@link #stableShare} of a design that is stable with exact parts but not on enough boards;
   * empty for any other.
   */
  public Optional<StableShare> fragility() {
    return stability.verdict() == Stability.Verdict.UNCONDITIONAL
        ? stableShare(Progress.NONE).filter(share -> !share.isEnough())
        : Optional.empty();
  }

  /** Whether {@link #fragility}, and all that rests on it, answers without simulating. */
  public boolean knowsFragility() {
    return stability.verdict() != Stability.Verdict.UNCONDITIONAL || boards.isKnown();
  }

  /** Works out the {@link #fragility} now, so that another thread need not. Returns this. */
  public Evaluation withFragility(Progress progress) {
    if (!knowsFragility()) {
      tryBoards(progress);
    }
    return this;
  }

  /** Whether it is unconditionally stable, with exact parts and over their tolerances. */
  public boolean isStableOnBoards() {
    return stability.isUnconditional() && fragility().isEmpty();
  }

  /** The verdict in a word or two, such as "Stable" or "87 % stable". */
  public String stabilityInBrief() {
    return fragility()
        .map(share -> StableShare.percent(share.fraction()) + " stable")
        .orElse(stability.verdict().label());
  }

  /** The warnings on stability, with exact parts or else over their tolerances. */
  public List<Stability.Warning> stabilityWarnings() {
    return Stream.concat(
            stability.warnings().stream(), fragility().map(StableShare::warning).stream())
        .toList();
  }

  /**
   * The {@link Stability#findings}, but with a warning first where stability rests on exact parts.
   */
  public List<Finding> stabilityFindings() {
    return fragility()
        .map(
            share ->
                List.of(
                    new Finding(Severity.WARNING, share.warning().text()),
                    new Finding(
                        Severity.NOTE,
                        "With exact parts it is unconditionally stable "
                            + stability.extent()
                            + ".")))
        .orElseGet(stability::findings);
  }

  private StableShare tryBoards(Progress progress) {
    return boards.get(() -> StableShare.of(amplifier.circuit(), sweep.frequenciesHz(), progress));
  }

  /** Gain, noise, return losses and μ at the design frequency. */
  public Table figures() {
    double frequencyHz = amplifier.frequencyHz();
    Table.Builder table = Table.figures("Simulated at " + Quantities.hertz(frequencyHz));
    String noNoise =
        Simulator.whyNoiseIsUnknown(amplifier.circuit(), frequencyHz)
            .orElse("No signal gets through.");
    table.row("Gain GT", Value.of(atDesignFrequency(Metric.GAIN), Unit.DECIBEL, "no transmission"));
    table.row(
        "Noise figure",
        Value.of(atDesignFrequency(Metric.NOISE_FIGURE), Unit.DECIBEL, "unknown. " + noNoise));
    for (Metric metric : List.of(Metric.INPUT_RETURN_LOSS, Metric.OUTPUT_RETURN_LOSS)) {
      double lossDb = atDesignFrequency(metric);
      table.row(
          metric.label(),
          lossDb > MATCHED_DB
              ? new Value.Missing("above " + MATCHED_DB + " dB: matched")
              : Double.isNaN(lossDb)
                  ? new Value.Missing(Unmeasured.CELL)
                  : Value.of(lossDb, Unit.DECIBEL));
    }
    table.row(
        Metric.MU.label(),
        Value.of(
            atDesignFrequency(Metric.MU),
            Unit.NONE,
            sweep.unmeasured().isPresent() ? Unmeasured.CELL : "infinite: no load matters"));
    String doubtful =
        Stream.of(Metric.GAIN, Metric.NOISE_FIGURE, Metric.INPUT_RETURN_LOSS)
            .filter(
                metric ->
                    metric.restsOnPlaceholders(amplifier.circuit(), sweep, Band.at(frequencyHz)))
            .map(metric -> metric.label().toLowerCase(Locale.ROOT))
            .collect(Collectors.joining(", "));
    if (!doubtful.isEmpty()) {
      table.row("Resting on what was not measured", Value.of(doubtful));
    }
    return table.build();
  }

  /** Each goal with its verdict and worst value. */
  public Table goalTable() {
    Table.Builder table = Table.builder("Goals", "Goal", "Verdict", "Worst");
    for (GoalOutcome outcome : outcomes) {
      table.row(
          outcome.requirement(), Value.of(outcome.verdict()), Value.of(outcome.observation()));
    }
    return table.build();
  }
}
