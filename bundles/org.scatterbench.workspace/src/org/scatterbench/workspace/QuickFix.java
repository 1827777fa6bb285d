package org.scatterbench.workspace;

import org.scatterbench.design.GoalOutcome;

/** The command that is likely to cure a problem of a design. */
public enum QuickFix {
  NONE,
  STABILIZE,
  MATCH,
  OPTIMIZE,
  REALIZE;

  /**
   * For a missed goal. Match keeps the topology of a built design, so there the optimizer does
   * better.
   */
  static QuickFix of(GoalOutcome outcome, boolean isBuilt) {
    return outcome
        .goal()
        .metric()
        .filter(metric -> outcome.obstacle().isEmpty())
        .map(
            metric ->
                switch (metric) {
                  case GAIN, NOISE_FIGURE, INPUT_RETURN_LOSS, OUTPUT_RETURN_LOSS ->
                      isBuilt ? OPTIMIZE : MATCH;
                  case MU, LOOP_GAIN -> STABILIZE;
                  default -> NONE;
                })
        .orElse(NONE);
  }
}
