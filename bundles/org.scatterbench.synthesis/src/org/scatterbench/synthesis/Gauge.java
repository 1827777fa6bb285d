package org.scatterbench.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Tolerances;
import org.scatterbench.core.circuit.Variables;
import org.scatterbench.core.circuit.WorstBoard;
import org.scatterbench.core.sweep.BatchResponse;
import org.scatterbench.core.sweep.BatchSimulator;
import org.scatterbench.core.sweep.NoiseMode;
import org.scatterbench.core.sweep.Variants;

/**
 * Reads residuals of a circuit, each at its own frequency and on its own board, for many variants
 * at once.
 */
final class Gauge {
  /** Variants are simulated side by side until there are about this many lanes. */
  private static final int LANES = 768;

  /** Each variable is moved by this share of its tolerance to see what it does. */
  private static final double NUDGE = 0.3;

  /** The board on which everything is exact. */
  static final double[] EXACT = {};

  /** How far something is on the wrong side of its limit. */
  interface Check {
    /** {@code lane} is that of a probe's first point, and its other points follow. */
    double residual(BatchResponse response, int lane);
  }

  /**
   * One residual.
   *
   * @param points indices of the gauge's frequencies: one, or for the ripple two
   * @param board what multiplies each of the circuit's {@link Variables}, or {@link #EXACT}
   */
  record Probe(Check check, int[] points, double[] board) {
    Probe on(double[] otherBoard) {
      return new Probe(check, points, otherBoard);
    }
  }

  private final double[] frequenciesHz;
  private final BatchSimulator simulator;
  private List<Element> loaded = List.of();

  /** For any circuit with these terminations. */
  Gauge(Circuit circuit, double[] frequenciesHz, NoiseMode noiseMode) {
    this.frequenciesHz = frequenciesHz;
    simulator = new BatchSimulator(circuit, frequenciesHz, noiseMode);
  }

  double[] frequenciesHz() {
    return frequenciesHz;
  }

  double[] read(List<Probe> probes, TuningSpace.Setting setting) {
    return read(probes, setting.elements(), new double[][] {setting.factors()})[0];
  }

  /** The residuals as [variant][probe]. The variants' rows are equally long. */
  double[][] read(List<Probe> probes, List<Element> elements, double[][] variants) {
    double[][] residuals = new double[variants.length][probes.size()];
    if (probes.isEmpty()) {
      return residuals;
    }
    if (elements != loaded) {
      simulator.setElements(elements);
      loaded = elements;
    }
    int lanes = 0;
    int width = 0;
    for (Probe probe : probes) {
      lanes += probe.points.length;
      width = Math.max(width, probe.board.length);
    }
    double[] ones = new double[width];
    Arrays.fill(ones, 1);
    int[] points = new int[lanes];
    double[][] boards = new double[lanes][];
    int next = 0;
    for (Probe probe : probes) {
      for (int point : probe.points) {
        points[next] = point;
        boards[next++] = probe.board.length == 0 ? ones : probe.board;
      }
    }
    int batch = Math.max(1, LANES / lanes);
    for (int first = 0; first < variants.length; first += batch) {
      int count = Math.min(batch, variants.length - first);
      BatchResponse response =
          simulator.simulate(
              points,
              lanes,
              new Variants(Arrays.copyOfRange(variants, first, first + count), count, boards));
      for (int v = 0, lane = 0; v < count; v++) {
        for (int p = 0; p < probes.size(); p++) {
          residuals[first + v][p] = probes.get(p).check.residual(response, lane);
          lane += probes.get(p).points.length;
        }
      }
    }
    return residuals;
  }

  /**
   * Each probe on its {@link WorstBoard}, by the slopes on the board that it has now. Doing this
   * again follows a figure that is curved, such as the return loss near a match.
   */
  List<Probe> onWorstBoards(
      List<Probe> probes, TuningSpace.Setting setting, Tolerances tolerances, double sigmas) {
    int width = setting.factors().length;
    int[] varying = IntStream.range(0, width).filter(v -> tolerances.spread(v) > 0).toArray();
    double[][] variants = new double[varying.length + 1][];
    variants[varying.length] = setting.factors();
    for (int k = 0; k < varying.length; k++) {
      variants[k] = setting.factors().clone();
      variants[k][varying[k]] *= tolerances.factor(varying[k], NUDGE);
    }
    double[][] residuals = read(probes, setting.elements(), variants);
    List<Probe> moved = new ArrayList<>();
    for (int p = 0; p < probes.size(); p++) {
      double[] slopes = new double[width];
      for (int k = 0; k < varying.length; k++) {
        slopes[varying[k]] = residuals[k][p] - residuals[varying.length][p];
      }
      double[] board = WorstBoard.deviations(slopes, sigmas);
      for (int v = 0; v < width; v++) {
        board[v] = tolerances.factor(v, board[v]);
      }
      moved.add(probes.get(p).on(board));
    }
    return moved;
  }
}
