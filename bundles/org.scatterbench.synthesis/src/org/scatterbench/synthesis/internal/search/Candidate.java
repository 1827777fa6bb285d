package org.scatterbench.synthesis.internal.search;

import java.util.Comparator;
import org.scatterbench.core.solve.MinimaxProblem;
import org.scatterbench.core.solve.SqpSolver;

/**
 * A topology whose values have been optimized.
 *
 * @param parts its strips among them
 * @param merit lower is better; see {@link SqpSolver}
 * @param score the merit and the cost of its parts
 */
record Candidate(
    Topology topology,
    String signature,
    int parts,
    ActiveFrequencies active,
    double merit,
    double score) {
  static final Comparator<Candidate> BEST_FIRST = Comparator.comparingDouble(Candidate::score);

  static Candidate of(
      Topology topology, ActiveFrequencies active, double merit, Objective objective) {
    return new Candidate(
        topology,
        topology.signature(),
        topology.size(),
        active,
        merit,
        objective.score(merit, topology));
  }

  /**
   * For a candidate of standard values, which meets the other goals: whether it meets its
   * objective's too.
   */
  boolean meetsObjective() {
    return merit <= MinimaxProblem.CONSTRAINT_TOLERANCE;
  }
}
