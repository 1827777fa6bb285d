package org.scatterbench.synthesis.internal.search;

import java.util.List;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.sweep.BatchResponse;
import org.scatterbench.core.sweep.BatchSimulator;
import org.scatterbench.core.sweep.NoiseMode;

/** Simulates variants of one topology at chosen points of a grid, and reads their shortfalls. */
final class BatchEvaluator {
  /** Writes the quantities of each lane, one lane after the other. */
  interface Reader {
    void read(BatchResponse response, int laneCount, double[] out);
  }

  /** Lanes in one batch of a full sweep: enough to vectorise, and few enough for the L1 cache. */
  private static final int CHUNK = 64;

  /** What a simulation costs before its first lane, in lanes. */
  private static final int OVERHEAD = 8;

  /** The quantities that are read in each lane. */
  final int quantities;

  private final BatchSimulator simulator;
  private final Reader reader;
  private final int size;
  private final int[] chunk = new int[CHUNK];
  private double[] readings = {};
  private long lanesRun;

  BatchEvaluator(
      Circuit bare, double[] frequenciesHz, NoiseMode noiseMode, int quantities, Reader reader) {
    simulator = new BatchSimulator(bare, frequenciesHz, noiseMode);
    size = frequenciesHz.length;
    this.quantities = quantities;
    this.reader = reader;
  }

  void setElements(List<Element> elements) {
    simulator.setElements(elements);
  }

  /** The lanes simulated since the last call. */
  long takeLanes() {
    long lanes = lanesRun;
    lanesRun = 0;
    return lanes;
  }

  /**
   * Quantity q of variant v at points[p] is at (v·pointCount + p)·quantities + q, until the next
   * call.
   */
  double[] measure(int[] points, int pointCount, double[][] factors, int variantCount) {
    int laneCount = pointCount * variantCount;
    if (readings.length < laneCount * quantities) {
      readings = new double[2 * laneCount * quantities];
    }
    lanesRun += laneCount + OVERHEAD;
    reader.read(simulator.simulate(points, pointCount, factors, variantCount), laneCount, readings);
    return readings;
  }

  /** The first variant at every frequency: [quantity][point]. */
  double[][] fullSweep(double[][] factors) {
    double[][] all = new double[quantities][size];
    for (int from = 0; from < size; from += CHUNK) {
      int count = Math.min(CHUNK, size - from);
      for (int p = 0; p < count; p++) {
        chunk[p] = from + p;
      }
      double[] found = measure(chunk, count, factors, 1);
      for (int q = 0; q < quantities; q++) {
        for (int p = 0; p < count; p++) {
          all[q][from + p] = found[p * quantities + q];
        }
      }
    }
    return all;
  }
}
