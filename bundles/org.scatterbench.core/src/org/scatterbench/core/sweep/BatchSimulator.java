package org.scatterbench.core.sweep;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.column.ComplexColumn;

/**
 * Simulates one chain many times over with other part values, for searches and Monte Carlo trials.
 * Each part keeps its Q; parts with a vendor's file stay as they are. Once warm it allocates no
 * column. Not thread-safe: use one for each thread.
 */
public final class BatchSimulator {
  final NoiseMode scope;
  final Simulator simulator;
  final ComplexColumn source;
  final ComplexColumn load;
  final double referenceOhm;
  private final Map<Element, ChainMatrix> unchanging = new IdentityHashMap<>();
  private final Map<Integer, BatchResponse> bySize = new HashMap<>();
  private List<Element> elements;

  /** For a circuit at increasing frequencies, among which each simulation chooses. */
  public BatchSimulator(Circuit circuit, double[] frequenciesHz, NoiseMode scope) {
    this.scope = scope;
    simulator = new Simulator(frequenciesHz, scope);
    source = circuit.source().impedances(frequenciesHz);
    load = circuit.load().impedances(frequenciesHz);
    referenceOhm = circuit.referenceOhm();
    elements = circuit.elements();
  }

  /** Puts another chain between the same terminations. */
  public void setElements(List<Element> newElements) {
    elements = newElements;
    unchanging.clear();
  }

  /**
   * Simulates each variant at each of the points. Variant v at {@code points[p]} is in lane
   * v·pointCount + p. The result holds until the next call.
   *
   * @param factors for each variant, what multiplies the value of each part, from source to load
   */
  public BatchResponse simulate(
      int[] points, int pointCount, double[][] factors, int variantCount) {
    BatchResponse lanes =
        bySize.computeIfAbsent(
            padded(pointCount * variantCount), size -> new BatchResponse(this, size));
    lanes.arrange(points, pointCount, factors, variantCount);
    lanes.simulate(elements);
    return lanes;
  }

  /** The matrix, at all frequencies, of an element that has no value to vary. */
  ChainMatrix matrixOf(Element element) {
    return unchanging.computeIfAbsent(element, key -> simulator.chain(List.of(key)));
  }

  /** Few sizes, so that their columns stay in the processor's cache: four to an octave. */
  private static int padded(int lanes) {
    int step = Math.max(1, Integer.highestOneBit(lanes) / 4);
    return (lanes + step - 1) / step * step;
  }
}
