package org.scatterbench.design;

import java.util.Optional;
import org.scatterbench.analysis.Trace;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/**
 * How a design fares against one goal.
 *
 * @param worst the value nearest to the limit or furthest past it; NaN if there is none
 * @param frequencyHz where that value is; NaN if there is none
 * @param obstacle why the goal could not be evaluated, which fails it; empty if it could
 * @param trace the values that were judged, for the ripple the gain; empty if there is an obstacle
 */
public record GoalOutcome(
    Goal goal,
    Unit unit,
    double worst,
    double frequencyHz,
    Optional<String> obstacle,
    Optional<Trace> trace) {
  /** A goal that could not be evaluated. */
  public static GoalOutcome blocked(Goal goal, String obstacle) {
    Unit unit = goal.metric().map(Metric::unit).orElse(Unit.NONE);
    return new GoalOutcome(
        goal, unit, Double.NaN, Double.NaN, Optional.of(obstacle), Optional.empty());
  }

  public boolean isMet() {
    return obstacle.isEmpty() && goal.isMetBy(worst);
  }

  /** The goal in words, with the unit of its quantity. */
  public String requirement() {
    return goal.describe(unit);
  }

  /** The worst value and its frequency, with enough digits to tell it from the limit. */
  public String observation() {
    int digits = 4;
    // Behind lossless parts μ is barely above 1, and a reader must see on which side it lies.
    int most = !isMet() ? 12 : goal.isStability() ? 7 : digits;
    while (digits < most
        && Quantities.format(worst, unit, digits)
            .equals(Quantities.format(goal.limit(), unit, digits))) {
      digits++;
    }
    return obstacle.orElse(
        Quantities.format(worst, unit, digits)
            + " at "
            + Quantities.format(frequencyHz, Unit.HERTZ, 6));
  }

  /** One sentence with the goal, the verdict and the worst value. */
  public String describe() {
    if (obstacle.isPresent()) {
      return requirement() + " cannot be checked. " + obstacle.get();
    }
    return requirement() + (isMet() ? " is met: " : " is missed: ") + observation() + ".";
  }

  /** The verdict as a cell of a table. */
  public String verdict() {
    return isMet() ? "pass" : "FAIL";
  }
}
