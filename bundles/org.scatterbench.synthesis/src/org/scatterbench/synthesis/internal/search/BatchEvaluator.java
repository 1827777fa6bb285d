package org.scatterbench.synthesis.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.sweep.BatchResponse;
import org.scatterbench.core.sweep.BatchSimulator;
import org.scatterbench.core.sweep.NoiseMode;
import org.scatterbench.core.sweep.Variants;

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
   * Quantity q of variant v at probe p is at (v·probes + p)·quantities + q, until the next call.
   */
  double[] measure(Probes probes, double[][] factors, int variantCount) {
    int laneCount = probes.size() * variantCount;
    if (readings.length < laneCount * quantities) {
      readings = new double[2 * laneCount * quantities];
    }
    lanesRun += laneCount + OVERHEAD;
    reader.read(
        simulator.simulate(
            probes.points(), probes.size(), new Variants(factors, variantCount, probes.corners())),
        laneCount,
        readings);
    return readings;
  }

  /**
   * The first variant at every frequency, as [quantity][point]. Point n is on the board n modulo
   * their number, or on the nominal one if there are none.
   */
  double[][] fullSweep(double[][] factors, Probes boards) {
    double[][] all = new double[quantities][size];
    for (int from = 0; from < size; from += CHUNK) {
      int count = Math.min(CHUNK, size - from);
      double[] found =
          measure(at(IntStream.range(from, from + count).toArray(), boards), factors, 1);
      for (int q = 0; q < quantities; q++) {
        for (int p = 0; p < count; p++) {
          all[q][from + p] = found[p * quantities + q];
        }
      }
    }
    return all;
  }

  /** Probes at some points, on the boards that {@link #fullSweep} has there. */
  private static Probes at(int[] points, Probes boards) {
    if (boards.size() == 0) {
      return Probes.nominal(points);
    }
    Probes taken =
        boards.only(
            Arrays.stream(points).map(point -> point % boards.size()).toArray(), points.length);
    return new Probes(points, taken.deviations(), taken.corners());
  }
}
