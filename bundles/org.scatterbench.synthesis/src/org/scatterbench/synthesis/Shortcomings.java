package org.scatterbench.synthesis;

import java.util.ArrayList;
import java.util.List;
import org.scatterbench.core.Progress;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.Goal;
import org.scatterbench.design.GoalOutcome;
import org.scatterbench.design.StableShare;
import org.scatterbench.synthesis.spec.YieldTarget;
import org.scatterbench.synthesis.tolerance.Boards;
import org.scatterbench.synthesis.tolerance.Trials;
import org.scatterbench.synthesis.tolerance.Yield;

/** Says why too few boards of a design work, and what they do reach. */
final class Shortcomings {
  private Shortcomings() {}

  /** One or two sentences for each; none if the design meets its goals on enough boards. */
  static List<String> of(Tuner.Judged judged, YieldTarget target, HeldStability held) {
    List<String> reasons = new ArrayList<>();
    Shares shares = judged.shares();
    if (!held.isKeptBy(judged.evaluation())) {
      reasons.add(
          "No values were found that keep the design as stable as it must be, even with exact parts.");
    } else if (held.mu() && shares.stableFraction() < StableShare.ENOUGH) {
      reasons.add(
          "Only "
              + shares.stable().orElseThrow().percent()
              + " of boards are unconditionally stable, and "
              + Quantities.format(100 * StableShare.ENOUGH, Unit.PERCENT)
              + " must be.");
    } else if (held.mu()) {
      judged.evaluation().fragility().ifPresent(share -> reasons.add(share.label() + "."));
    }
    if (missesYield(judged, target)) {
      reasons.add(
          "The yield is "
              + shares.passed().percent()
              + ", and "
              + target.percent()
              + " was asked.");
      shares.goals().stream()
          .filter(
              goal ->
                  goal.passed().fraction() < 1 - (1 - target.least()) / shares.goals().size()
                      || !goal.nominal().isMet())
          .map(Shortcomings::reached)
          .forEach(reasons::add);
    }
    return reasons;
  }

  /**
   * The goals that a design misses on too many boards, with limits that enough of them would meet.
   * Empty if too few are stable, or if a goal is a plug-in's.
   */
  static List<Goal> easedGoals(Tuner.Judged judged, YieldTarget target, Progress progress) {
    Evaluation nominal = judged.evaluation();
    if (!missesYield(judged, target) || nominal.amplifier().hasPlugInGoal()) {
      return List.of();
    }
    Trials trials = Shares.trials(judged.shares().passed().trials(), target.deviceSpread());
    return Boards.of(nominal, trials, progress).goalsFor(target.least()).orElse(List.of());
  }

  private static boolean missesYield(Tuner.Judged judged, YieldTarget target) {
    return judged.shares().passed().fraction() < target.least()
        || !judged.evaluation().meetsGoals();
  }

  private static String reached(Yield.GoalYield goal) {
    GoalOutcome nominal = goal.nominal();
    return nominal.requirement()
        + " holds on "
        + goal.passed().percent()
        + " of boards. Exact parts reach "
        + Quantities.format(nominal.worst(), nominal.unit())
        + ", and the worst board "
        + Quantities.format(goal.worst(), nominal.unit())
        + ".";
  }
}
