package org.scatterbench.synthesis.internal.search;

import java.util.List;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.design.Goal;
import org.scatterbench.design.Metric;
import org.scatterbench.synthesis.internal.solve.Shortfall;

/** What a search optimizes. The specification's other goals are its constraints. */
enum Objective {
  NOISE(Search.QUIETEST, 0.002, Metric.NOISE_FIGURE),
  GAIN("most gain", 0.02, Metric.GAIN),
  /** The gain where it is limited from above: the top of a window, and the rejected bands. */
  REJECTION("most rejection", 0.02, Metric.GAIN),
  MATCH("best match", 0.02, Metric.INPUT_RETURN_LOSS, Metric.OUTPUT_RETURN_LOSS),
  FLATNESS("flattest", 0.01, Metric.FLATNESS),
  /** The least margin of any goal, and of K above its least value. */
  MARGIN("widest margins", 0.01, Metric.values()),
  /** The same until there is enough of it, and then few parts. */
  YIELD(Search.FEWEST_PARTS, 0.012, Metric.values());

  /** For {@link #YIELD}, a margin beyond this counts only with the weight below. */
  private static final double ENOUGH_MARGIN = 0.02;

  private static final double WEIGHT_OF_MORE_MARGIN = 0.1;

  /**
   * A resistor at the input adds noise unless it lies behind a choke, and counts as this many parts
   * more.
   */
  private static final int INPUT_RESISTOR_SURCHARGE = 2;

  private final String label;

  /** The improvement that justifies one more part, on the scale of {@link Shortfall}. */
  private final double partCost;

  private final List<Metric> metrics;

  Objective(String label, double partCost, Metric... metrics) {
    this.label = label;
    this.partCost = partCost;
    this.metrics = List.of(metrics);
  }

  /** The penalty for a topology's parts and strips. */
  double cost(Topology topology) {
    int count = topology.size();
    for (TopologyBranch branch : topology.network(0)) {
      count += branch.has(PartType.R) && branch.strip().isEmpty() ? INPUT_RESISTOR_SURCHARGE : 0;
    }
    return partCost * count;
  }

  /** What ranks topologies of different sizes: the less, the better. */
  double score(double merit, Topology topology) {
    double beyond = this == YIELD ? Math.min(0, merit + ENOUGH_MARGIN) : 0;
    return merit - (1 - WEIGHT_OF_MORE_MARGIN) * beyond + cost(topology);
  }

  /** The merit at which a topology has that {@link #score}. */
  double meritFor(double score, Topology topology) {
    double weighted = score - cost(topology);
    double beyond = this == YIELD ? Math.min(0, weighted + ENOUGH_MARGIN) : 0;
    return weighted - beyond + beyond / WEIGHT_OF_MORE_MARGIN;
  }

  /** Whether the margin of K counts beside those of the goals. */
  boolean isMargin() {
    return this == MARGIN || this == YIELD;
  }

  /** What the best circuit for this objective is good at. */
  String label(Candidate best) {
    return isMargin() && !best.meetsObjective() ? "nearest overall" : label;
  }

  boolean includes(Goal goal) {
    boolean isCeiling = goal.relation() != goal.metric().orElseThrow().usualRelation();
    return metrics.contains(goal.metric().orElseThrow())
        && (isMargin() || isCeiling == (this == REJECTION));
  }
}
