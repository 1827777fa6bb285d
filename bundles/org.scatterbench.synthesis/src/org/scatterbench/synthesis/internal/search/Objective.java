package org.scatterbench.synthesis.internal.search;

import java.util.List;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.design.Metric;
import org.scatterbench.synthesis.internal.solve.Shortfall;

/** What a search optimizes. The specification's other goals are its constraints. */
enum Objective {
  NOISE("quietest", 0.002, Metric.NOISE_FIGURE),
  GAIN("most gain", 0.02, Metric.GAIN),
  MATCH("best match", 0.02, Metric.INPUT_RETURN_LOSS, Metric.OUTPUT_RETURN_LOSS),
  FLATNESS("flattest", 0.01, Metric.FLATNESS),
  /** The least margin of any goal, and of K above its least value. */
  MARGIN("widest margins", 0.01, Metric.values());

  /** A resistor at the input adds noise, and counts as this many parts more. */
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

  /** The penalty for a topology's parts. */
  double cost(Topology topology) {
    int count = topology.partCount();
    for (int s = topology.device() - 1; s >= 0; s--) {
      count += topology.branches().get(s).has(PartType.R) ? INPUT_RESISTOR_SURCHARGE : 0;
    }
    return partCost * count;
  }

  /** What the best circuit for this objective is good at. */
  String label(Candidate best) {
    return this == MARGIN && !best.meetsObjective() ? "nearest overall" : label;
  }

  boolean includes(Metric metric) {
    return metrics.contains(metric);
  }
}
