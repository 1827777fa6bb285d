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
 * Solves a {@link MinimaxProblem} whose variables must take standard values, by branch and bound
 * (A. H. Land and A. G. Doig, "An automatic method of solving discrete programming problems",
 * Econometrica 28(3), 1960, pp. 497–520).
 *
 * <p>A node fixes some variables, and {@link SqpSolver} solves its continuous relaxation in the
 * others. Branching fixes the most sensitive free variable at the standard value on either side.
 * The search dives from the open node of least merit to a leaf, and prunes nodes that cannot beat
 * the incumbent. Once no node is open it tries the next values further out, which makes it exact
 * for a convex problem, given enough solves.
 */
public final class StandardValueBranchAndBound {
  private static final SqpSolver.Settings RELAXATION = new SqpSolver.Settings(3000, 0.2, 1e-4, 25);

  /** A node is pruned unless its relaxation beats the incumbent by this much. */
  private static final double OPTIMALITY_GAP = 2e-4;

  /** How often the root is solved again after {@link MinimaxProblem#refine} has added residuals. */
  private static final int ROOT_REFINEMENTS = 3;

  /** The same for a leaf that has continuous variables. */
  private static final int LEAF_REFINEMENTS = 12;

  /** Residuals this near to being active decide which variable is the most sensitive. */
  private static final double NEARLY_ACTIVE = 0.03;

  /**
   * The walk from a leaf that fails: its length, and what a violation costs against the objective.
   */
  private static final int MOST_STEPS = 12;

  private static final double VIOLATION_PRICE = 30;

  /**
   * Values that meet every constraint, at every frequency.
   *
   * @param objective the largest objective residual
   */
  public record Solution(double[] x, double objective) {}

  private record Node(double[] x, double[] lower, double[] upper, double merit) {}

  /** The node that differs from one already solved by a variable's next value in a direction. */
  private record NextValue(Node solved, int variable, int index, int direction) {}

  private final MinimaxProblem problem;
  private final double[][] standardValues;
  private final double[] lowest;
  private final double[] highest;
  private final PriorityQueue<Node> open =
      new PriorityQueue<>(Comparator.comparingDouble(Node::merit));
  private final PriorityQueue<NextValue> nextValues =
      new PriorityQueue<>(Comparator.comparingDouble(next -> next.solved().merit()));
  private Optional<Solution> incumbent = Optional.empty();
  private double bound;
  private int solvesLeft;

  private StandardValueBranchAndBound(
      MinimaxProblem problem,
      double[][] standardValues,
      double[] lowest,
      double[] highest,
      double bound,
      int maxSolves) {
    this.lowest = lowest;
    this.highest = highest;
    this.problem = problem;
    this.standardValues = standardValues;
    this.bound = bound;
    solvesLeft = maxSolves;
  }

  /**
   * The best solution found with an objective below {@code bound}.
   *
   * @param x where the root's relaxation starts
   * @param standardValues for each variable its allowed values in increasing order, or none if it
   *     is continuous
   * @param maxSolves no new dive starts after this many relaxations
   */
  public static Optional<Solution> minimize(
      MinimaxProblem problem,
      double[] x,
      double[] lower,
      double[] upper,
      double[][] standardValues,
      double bound,
      int maxSolves) {
    StandardValueBranchAndBound search =
        new StandardValueBranchAndBound(problem, standardValues, lower, upper, bound, maxSolves);
    Node root = search.relax(x.clone(), lower, upper);
    for (int pass = 0;
        pass < ROOT_REFINEMENTS && root.merit() < bound && problem.refine(root.x());
        pass++) {
      root = search.relax(root.x(), lower, upper);
    }
    search.open.add(root);
    search.explore();
    return search.incumbent;
  }

  /** Each variable's least standard value. */
  public static double[] lowerBounds(double[][] standardValues) {
    double[] lower = new double[standardValues.length];
    Arrays.setAll(lower, i -> standardValues[i][0]);
    return lower;
  }

  /** Each variable's largest standard value. */
  public static double[] upperBounds(double[][] standardValues) {
    double[] upper = new double[standardValues.length];
    Arrays.setAll(upper, i -> standardValues[i][standardValues[i].length - 1]);
    return upper;
  }

  /** The objective at x, if it is below the bound and every constraint holds at every frequency. */
  public static OptionalDouble objectiveIfFeasible(
      MinimaxProblem problem, double[] x, double bound) {
    while (true) {
      double[] residuals = new double[problem.residualCount()];
      problem.residuals(x, residuals);
      double objective = Double.NEGATIVE_INFINITY;
      for (int row = 0; row < residuals.length; row++) {
        if (row < problem.objectiveCount()) {
          objective = Math.max(objective, residuals[row]);
        } else if (residuals[row] > problem.constraintTolerance()) {
          return OptionalDouble.empty();
        }
      }
      if (objective >= bound) {
        return OptionalDouble.empty();
      }
      if (!problem.refine(x)) {
        return OptionalDouble.of(objective);
      }
    }
  }

  private void explore() {
    while (solvesLeft > 0 && !(open.isEmpty() && nextValues.isEmpty())) {
      if (!open.isEmpty()) {
        dive(open.remove());
      } else {
        NextValue next = nextValues.remove();
        if (isPromising(next.solved())) {
          open.add(fix(next.solved(), next.variable(), next.index(), next.direction()));
        }
      }
    }
  }

  private void dive(Node start) {
    Node node = start;
    while (isPromising(node)) {
      int variable = branchingVariable(node);
      if (variable < 0) {
        visitLeaf(node);
        return;
      }
      List<Node> children = children(node, variable);
      open.addAll(children.subList(1, children.size()));
      node = children.get(0);
    }
  }

  private boolean isPromising(Node node) {
    return node.merit() < bound - OPTIMALITY_GAP;
  }

  /**
   * Takes a leaf as the incumbent. One that fails is solved again at once if it has continuous
   * variables, which costs far less than another dive; otherwise its neighbours are tried.
   */
  private void visitLeaf(Node first) {
    Node leaf = first;
    for (int pass = 0; isPromising(leaf) && !accept(leaf.x()); pass++) {
      if (Arrays.equals(leaf.lower(), leaf.upper())) {
        walk(leaf.x());
        return;
      }
      Node again = relax(leaf.x().clone(), leaf.lower(), leaf.upper());
      if (pass == LEAF_REFINEMENTS || Arrays.equals(again.x(), leaf.x())) {
        return;
      }
      leaf = again;
    }
  }

  /** Makes x the incumbent if it is feasible and better. */
  private boolean accept(double[] x) {
    OptionalDouble objective = objectiveIfFeasible(problem, x, bound);
    if (objective.isPresent()) {
      bound = objective.getAsDouble();
      incumbent = Optional.of(new Solution(x, bound));
    }
    return objective.isPresent();
  }

  /**
   * Steps from a leaf to its best neighbour, one standard value away in one variable, while that
   * helps and no solution is known. With many variables a dive is dear, and mostly fails by little.
   */
  private void walk(double[] leaf) {
    double[] x = leaf;
    for (int step = 0; step < MOST_STEPS && incumbent.isEmpty(); step++) {
      solvesLeft--;
      double[] best = x;
      double least = penalized(x);
      for (int variable = 0; variable < x.length; variable++) {
        double[] values = standardValues[variable];
        int index = Arrays.binarySearch(values, x[variable]);
        for (int next = index - 1; index >= 0 && next <= index + 1; next += 2) {
          if (next >= 0
              && next < values.length
              && values[next] >= lowest[variable]
              && values[next] <= highest[variable]) {
            double[] neighbour = x.clone();
            neighbour[variable] = values[next];
            double merit = penalized(neighbour);
            if (merit < least) {
              best = neighbour;
              least = merit;
            }
          }
        }
      }
      if (best == x) {
        return;
      }
      x = best;
      accept(x);
    }
  }

  /** The objective at x, and a steep price for the largest violation. */
  private double penalized(double[] x) {
    double[] residuals = new double[problem.residualCount()];
    problem.residuals(x, residuals);
    int objectives = problem.objectiveCount();
    double violation =
        Arrays.stream(residuals, objectives, residuals.length).max().orElse(0)
            - problem.constraintTolerance();
    return Arrays.stream(residuals, 0, objectives).max().orElseThrow()
        + VIOLATION_PRICE * Math.max(0, violation);
  }

  /** The nodes with one variable fixed at the standard value on either side, the better first. */
  private List<Node> children(Node node, int variable) {
    double[] values = standardValues[variable];
    int found = Arrays.binarySearch(values, node.x()[variable]);
    int above = Math.min(values.length - 1, found >= 0 ? found + 1 : -found - 1);
    List<Node> children = new ArrayList<>();
    if (above > 0) {
      children.add(fix(node, variable, above - 1, -1));
    }
    children.add(fix(node, variable, above, 1));
    children.sort(Comparator.comparingDouble(Node::merit));
    return children;
  }

  /** Solves the node with a variable at one of its standard values, and notes the next one out. */
  private Node fix(Node node, int variable, int index, int direction) {
    double[] lower = node.lower().clone();
    double[] upper = node.upper().clone();
    lower[variable] = standardValues[variable][index];
    upper[variable] = lower[variable];
    Node fixed = relax(node.x().clone(), lower, upper);
    int next = index + direction;
    if (next >= 0 && next < standardValues[variable].length) {
      nextValues.add(new NextValue(fixed, variable, next, direction));
    }
    return fixed;
  }

  private Node relax(double[] x, double[] lower, double[] upper) {
    solvesLeft--;
    return new Node(
        x, lower, upper, SqpSolver.minimize(problem, RELAXATION, x, lower, upper, bound));
  }

  /** The free discrete variable that moves a nearly active residual most; −1 if none is free. */
  private int branchingVariable(Node node) {
    int[] free =
        IntStream.range(0, standardValues.length)
            .filter(i -> node.lower()[i] < node.upper()[i] && standardValues[i].length > 0)
            .toArray();
    if (free.length < 2) {
      return free.length == 0 ? -1 : free[0];
    }
    double[] residuals = new double[problem.residualCount()];
    problem.residuals(node.x(), residuals);
    double objective = Arrays.stream(residuals, 0, problem.objectiveCount()).max().orElseThrow();
    boolean[] nearlyActive = new boolean[residuals.length];
    double[][] jacobian = new double[residuals.length][];
    for (int row = 0; row < residuals.length; row++) {
      nearlyActive[row] =
          residuals[row] - (row < problem.objectiveCount() ? objective : 0) > -NEARLY_ACTIVE;
      jacobian[row] = new double[nearlyActive[row] ? free.length : 0];
    }
    problem.jacobian(node.x(), residuals, free, nearlyActive, jacobian);
    int variable = free[0];
    double steepest = 0;
    for (double[] gradient : jacobian) {
      for (int k = 0; k < gradient.length; k++) {
        if (Math.abs(gradient[k]) > steepest) {
          steepest = Math.abs(gradient[k]);
          variable = free[k];
        }
      }
    }
    return variable;
  }
}
