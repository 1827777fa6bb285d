package org.scatterbench.synthesis.internal.search;

import java.util.Comparator;
import org.scatterbench.core.solve.MinimaxProblem;

/**
 * A layout whose values have been settled.
 *
 * @param merit lower is better; see {@link Descent}
 * @param score the merit and the cost of its parts
 */
record Candidate(
    Topology layout,
    String signature,
    int parts,
    SearchGrids.Watch watch,
    double merit,
    double score) {
  static final Comparator<Candidate> BEST_FIRST = Comparator.comparingDouble(Candidate::score);

  static Candidate of(Topology layout, SearchGrids.Watch watch, double merit, Objective aim) {
    return new Candidate(
        layout, layout.signature(), layout.partCount(), watch, merit, merit + aim.cost(layout));
  }

  /** For a rounded layout: whether the goals of its aim are met, as all others are. */
  boolean meetsAim() {
    return merit <= MinimaxProblem.CONSTRAINT_TOLERANCE;
  }
}
