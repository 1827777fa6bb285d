package org.scatterbench.workspace;

import org.scatterbench.design.GoalOutcome;

/** The command that is likely to cure a problem of a design. */
public enum QuickFix {
  NONE,
  STABILIZE,
  MATCH,
  REALIZE;

  /** For a missed goal. */
  static QuickFix of(GoalOutcome outcome) {
    return outcome
        .goal()
        .metric()
        .filter(metric -> outcome.obstacle().isEmpty())
        .map(
            metric ->
                switch (metric) {
                  case GAIN, NOISE_FIGURE, INPUT_RETURN_LOSS, OUTPUT_RETURN_LOSS -> MATCH;
                  case MU, LOOP_GAIN -> STABILIZE;
                  default -> NONE;
                })
        .orElse(NONE);
  }
}
