package org.scatterbench.synthesis.internal.search;

import java.util.List;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.design.Metric;
import org.scatterbench.synthesis.internal.solve.Shortfall;

/** What a search makes as good as it can, while it holds the specification's other goals. */
enum Objective {
  QUIET("quietest", 0.002, Metric.NOISE_FIGURE),
  GAIN("most gain", 0.02, Metric.GAIN),
  MATCH("best match", 0.02, Metric.INPUT_RETURN_LOSS, Metric.OUTPUT_RETURN_LOSS),
  FLAT("flattest", 0.01, Metric.FLATNESS),
  /** The least margin of any goal, and of K above its least value. */
  MARGIN("widest margins", 0.01, Metric.values());

  private final String label;

  /** What a part must earn, on the scale of {@link Shortfall}. */
  private final double partCost;

  private final List<Metric> metrics;

  Objective(String label, double partCost, Metric... metrics) {
    this.label = label;
    this.partCost = partCost;
    this.metrics = List.of(metrics);
  }

  /**
   * What a layout's parts must earn. A resistor at the input adds noise, and counts three times.
   */
  double cost(Topology layout) {
    int count = layout.partCount();
    for (int s = layout.device() - 1; s >= 0; s--) {
      count += layout.slots().get(s).has(PartType.R) ? 2 : 0;
    }
    return partCost * count;
  }

  /** What the best circuit for this aim is good at. */
  String label(Candidate best) {
    return this == MARGIN && !best.meetsAim() ? "nearest overall" : label;
  }

  boolean improves(Metric metric) {
    return metrics.contains(metric);
  }
}
