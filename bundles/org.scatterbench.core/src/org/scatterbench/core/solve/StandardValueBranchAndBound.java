package org.scatterbench.core.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Moves values onto their ladders by branch and bound. The most sensitive free value is fixed at a
 * rung beside it, the others make up for that, and so on down; the most promising branch goes
 * first.
 */
public final class StandardValueBranchAndBound {
  private static final SqpSolver.Settings EFFORT = new SqpSolver.Settings(3000, 0.2, 1e-4, 25);

  /**
   * Values that keep every limit, between the sample points too.
   *
   * @param objective the largest aim row
   */
  public record Solution(double[] x, double objective) {}

  private record Node(double[] x, double[] low, double[] high, double merit) {}

  private final MinimaxProblem landscape;
  private final double[][] ladders;
  private final PriorityQueue<Node> waiting =
      new PriorityQueue<>(Comparator.comparingDouble(Node::merit));
  private Optional<Solution> best = Optional.empty();
  private double bound;
  private int descentsLeft;

  private StandardValueBranchAndBound(
      MinimaxProblem landscape, double[][] ladders, double bound, int descents) {
    this.landscape = landscape;
    this.ladders = ladders;
    this.bound = bound;
    descentsLeft = descents;
  }

  /**
   * The best values found with an aim below {@code bound}, in about that many descents.
   *
   * @param ladders for each value, the increasing logarithms that it may take; none for any
   */
  public static Optional<Solution> minimize(
      MinimaxProblem landscape,
      double[] x,
      double[] low,
      double[] high,
      double[][] ladders,
      double bound,
      int descents) {
    StandardValueBranchAndBound rounding =
        new StandardValueBranchAndBound(landscape, ladders, bound, descents);
    Node root = rounding.settle(x.clone(), low, high);
    for (int pass = 0; pass < 3 && root.merit() < bound && landscape.refine(root.x()); pass++) {
      root = rounding.settle(root.x(), low, high);
    }
    rounding.waiting.add(root);
    while (!rounding.waiting.isEmpty() && rounding.descentsLeft > 0) {
      rounding.dive(rounding.waiting.remove());
    }
    return rounding.best;
  }

  /** The first rung of each ladder. */
  public static double[] lowest(double[][] ladders) {
    double[] low = new double[ladders.length];
    Arrays.setAll(low, i -> ladders[i][0]);
    return low;
  }

  /** The last rung of each ladder. */
  public static double[] highest(double[][] ladders) {
    double[] high = new double[ladders.length];
    Arrays.setAll(high, i -> ladders[i][ladders[i].length - 1]);
    return high;
  }

  /** The largest aim row at x if every limit holds there, between the sample points too. */
  public static OptionalDouble objectiveIfFeasible(
      MinimaxProblem landscape, double[] x, double bound) {
    while (true) {
      double[] rows = new double[landscape.residualCount()];
      landscape.residuals(x, rows);
      double objective = Double.NEGATIVE_INFINITY;
      for (int row = 0; row < rows.length; row++) {
        if (row < landscape.objectiveCount()) {
          objective = Math.max(objective, rows[row]);
        } else if (rows[row] > landscape.constraintTolerance()) {
          return OptionalDouble.empty();
        }
      }
      if (objective >= bound) {
        return OptionalDouble.empty();
      }
      if (!landscape.refine(x)) {
        return OptionalDouble.of(objective);
      }
    }
  }

  private void dive(Node start) {
    Node node = start;
    while (node.merit() < bound - 2e-4) {
      int chosen = mostSensitive(node);
      if (chosen < 0) {
        double[] x = node.x();
        objectiveIfFeasible(landscape, x, bound)
            .ifPresent(
                objective -> {
                  bound = objective;
                  best = Optional.of(new Solution(x, objective));
                });
        return;
      }
      List<Node> children = children(node, chosen);
      waiting.addAll(children.subList(1, children.size()));
      node = children.get(0);
    }
  }

  /** The node with one value at each rung beside it, the better first. */
  private List<Node> children(Node node, int chosen) {
    double[] ladder = ladders[chosen];
    int found = Arrays.binarySearch(ladder, node.x()[chosen]);
    int above = Math.min(ladder.length - 1, found >= 0 ? found + 1 : -found - 1);
    List<Node> children = new ArrayList<>();
    for (int rung = Math.max(0, above - 1); rung <= above; rung++) {
      double[] low = node.low().clone();
      double[] high = node.high().clone();
      low[chosen] = ladder[rung];
      high[chosen] = ladder[rung];
      children.add(settle(node.x().clone(), low, high));
    }
    children.sort(Comparator.comparingDouble(Node::merit));
    return children;
  }

  private Node settle(double[] x, double[] low, double[] high) {
    descentsLeft--;
    return new Node(x, low, high, SqpSolver.minimize(landscape, EFFORT, x, low, high, bound));
  }

  /**
   * The value with a ladder, not yet fixed, that moves the tight rows most; −1 if there is none.
   */
  private int mostSensitive(Node node) {
    int[] free =
        IntStream.range(0, ladders.length)
            .filter(i -> node.low()[i] < node.high()[i] && ladders[i].length > 0)
            .toArray();
    if (free.length < 2) {
      return free.length == 0 ? -1 : free[0];
    }
    double[] rows = new double[landscape.residualCount()];
    landscape.residuals(node.x(), rows);
    double top = Arrays.stream(rows, 0, landscape.objectiveCount()).max().orElseThrow();
    boolean[] tight = new boolean[rows.length];
    double[][] slopes = new double[rows.length][];
    for (int row = 0; row < rows.length; row++) {
      tight[row] = rows[row] - (row < landscape.objectiveCount() ? top : 0) > -0.03;
      slopes[row] = new double[tight[row] ? free.length : 0];
    }
    landscape.jacobian(node.x(), rows, free, tight, slopes);
    int chosen = free[0];
    double steepest = 0;
    for (double[] slope : slopes) {
      for (int k = 0; k < slope.length; k++) {
        if (Math.abs(slope[k]) > steepest) {
          steepest = Math.abs(slope[k]);
          chosen = free[k];
        }
      }
    }
    return chosen;
  }
}
