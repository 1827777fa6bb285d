package org.scatterbench.design.stabilize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Tolerances;
import org.scatterbench.core.solve.Violations;
import org.scatterbench.core.sweep.BatchResponse;
import org.scatterbench.core.sweep.BatchSimulator;
import org.scatterbench.core.sweep.NoiseMode;
import org.scatterbench.core.sweep.Variants;

/**
 * Finds and judges the boards on which a stage is the least stable: those with each part at an end
 * of its tolerance. Not thread-safe.
 */
final class ToleranceCorners {
  /**
   * What is left of each margin on the worst board, for the frequencies that were not looked at.
   */
  private static final double LEAST_MARGIN = 5e-4;

  /** Corners are sought at the weakest frequency of each of this many slices of the sweep. */
  private static final int SLICES = 48;

  private static final int MOST_NEW_CORNERS = 2;

  /** The two conditions of stability. Each margin is above 0 just where its condition holds. */
  enum Condition {
    MU,
    LOOP_GAIN;

    double margin(BatchResponse response, int lane) {
      double margin = this == MU ? response.stabilityMargin(lane) : response.loopMargin(lane);
      /* It is 0/0 where nothing gets through and a port reflects all, whatever the parts' values. */
      return Double.isNaN(margin) ? 1 : margin;
    }
  }

  /**
   * One condition, at one frequency, on one board.
   *
   * @param point of the full sweep
   * @param high has a bit for each part that is at the upper end of its tolerance
   */
  record Corner(Condition condition, int point, int high) {}

  private final BatchSimulator simulator;
  private final int[] allPoints;
  private final boolean floorsCommonLead;

  /**
   * With {@code floorsCommonLead}, the common lead's inductance strays as far as a bought
   * inductor's.
   */
  ToleranceCorners(Circuit bare, double[] frequenciesHz, boolean floorsCommonLead) {
    simulator = new BatchSimulator(bare, frequenciesHz, NoiseMode.SIGNAL);
    allPoints = IntStream.range(0, frequenciesHz.length).toArray();
    this.floorsCommonLead = floorsCommonLead;
  }

  /**
   * For each corner, how far the stage falls short there. It is at most zero where it is stable.
   */
  double[] shortfalls(List<Element> stage, List<Corner> corners) {
    if (corners.isEmpty()) {
      return new double[0];
    }
    simulator.setElements(stage);
    return shortfalls(spreads(stage), corners);
  }

  /** A few corners at which the stage falls short the most; none if it is stable at all of them. */
  List<Corner> failing(List<Element> stage) {
    double[] spreads = spreads(stage);
    if (spreads.length == 0) {
      return List.of();
    }
    simulator.setElements(stage);
    List<Corner> found = new ArrayList<>();
    for (List<Corner> corners : worstCorners(spreads)) {
      for (int index :
          Violations.worst(shortfalls(spreads, corners), 0, MOST_NEW_CORNERS, corners.size() / 8)) {
        found.add(corners.get(index));
      }
      if (!found.isEmpty()) {
        break;
      }
    }
    return found;
  }

  /**
   * For each condition, its corners over frequency. Each part is at the end that is the worse when
   * it alone moves.
   */
  private List<List<Corner>> worstCorners(double[] spreads) {
    BatchResponse nominal = simulator.simulate(allPoints, allPoints.length, Variants.NOMINAL);
    List<int[]> weakest =
        Stream.of(Condition.values())
            .map(
                condition ->
                    Violations.largestOfSlices(
                        allPoints, n -> -condition.margin(nominal, n), SLICES))
            .toList();
    double[][] oneAtATime = new double[2 * spreads.length][spreads.length];
    for (int row = 0; row < oneAtATime.length; row++) {
      Arrays.fill(oneAtATime[row], 1);
      oneAtATime[row][row / 2] += row % 2 == 0 ? -spreads[row / 2] : spreads[row / 2];
    }
    List<List<Corner>> found = new ArrayList<>();
    for (Condition condition : Condition.values()) {
      int[] points = weakest.get(condition.ordinal());
      BatchResponse moved =
          simulator.simulate(points, points.length, oneAtATime, oneAtATime.length);
      List<Corner> corners = new ArrayList<>();
      for (int p = 0; p < points.length; p++) {
        int high = 0;
        for (int part = 0; part < spreads.length; part++) {
          int lowLane = 2 * part * points.length + p;
          high |=
              condition.margin(moved, lowLane + points.length) < condition.margin(moved, lowLane)
                  ? 1 << part
                  : 0;
        }
        corners.add(new Corner(condition, points[p], high));
      }
      found.add(corners);
    }
    return found;
  }

  private double[] shortfalls(double[] spreads, List<Corner> corners) {
    int[] points = new int[corners.size()];
    double[][] factors = new double[points.length][spreads.length];
    for (int c = 0; c < points.length; c++) {
      Corner corner = corners.get(c);
      points[c] = corner.point;
      Arrays.setAll(
          factors[c],
          part -> 1 + ((corner.high >> part & 1) == 1 ? spreads[part] : -spreads[part]));
    }
    BatchResponse response =
        simulator.simulate(
            points, points.length, new Variants(Variants.NOMINAL.factors(), 1, factors));
    double[] shortfalls = new double[points.length];
    Arrays.setAll(shortfalls, c -> LEAST_MARGIN - corners.get(c).condition.margin(response, c));
    return shortfalls;
  }

  private double[] spreads(List<Element> stage) {
    if (floorsCommonLead) {
      return stage.stream()
          .flatMap(element -> element.parts().stream())
          .mapToDouble(Tolerances::withFloor)
          .toArray();
    }
    Tolerances tolerances = Tolerances.of(stage, 0);
    double[] spreads = new double[tolerances.variables().parts()];
    Arrays.setAll(spreads, part -> tolerances.spread(tolerances.variables().value(part)));
    return spreads;
  }
}
