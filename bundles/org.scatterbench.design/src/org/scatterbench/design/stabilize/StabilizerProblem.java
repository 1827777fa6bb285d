package org.scatterbench.design.stabilize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.solve.MinimaxProblem;
import org.scatterbench.core.solve.Violations;

/**
 * The minimax problem of one stabilizer's topology, in the logarithms of its values. The objective
 * is its cost. Each active frequency has a constraint on μ, and one on the loop gain once a stage
 * has failed on that alone. Each corner of the tolerances at which a stage has failed has one too.
 */
final class StabilizerProblem implements MinimaxProblem {
  /**
   * The residuals for a decibel of cost and for a unit of μ, which suit the solver's tolerances.
   */
  private static final double COST_SCALE = 0.03;

  private static final double MARGIN_SCALE = 60;

  /** Residuals are kept within this, since μ can be infinite. */
  private static final double LARGEST_RESIDUAL = 100;

  private static final int MOST_NEW_POINTS = 4;

  /** New frequencies are at least one in this many parts of the full sweep apart. */
  private static final int NEW_POINT_SLICES = 16;

  /**
   * How good a set of values is at the active frequencies.
   *
   * @param violation the largest constraint residual, or 0 if all hold
   */
  record Rating(double violation, double objective) {
    static final Comparator<Rating> BEST_FIRST =
        Comparator.comparingDouble(Rating::violation).thenComparingDouble(Rating::objective);
  }

  private final StabilizerEvaluator evaluator;
  private final StabilizerTopology topology;
  private final ToDoubleFunction<List<Element>> costDb;
  private final List<PartType> types = new ArrayList<>();
  private final List<double[]> standardValues = new ArrayList<>();
  private final double[][] logarithms;
  private final ToleranceCorners tolerances;
  private final List<ToleranceCorners.Corner> corners = new ArrayList<>();
  private MarginSweep active;
  private boolean constrainsLoops;

  StabilizerProblem(
      StabilizerEvaluator evaluator,
      StabilizerTopology topology,
      MarginSweep initial,
      ToleranceCorners tolerances,
      ToDoubleFunction<List<Element>> costDb) {
    this.tolerances = tolerances;
    this.evaluator = evaluator;
    this.topology = topology;
    this.costDb = costDb;
    active = initial;
    for (StabilizerBranch branch : topology.branches()) {
      for (PartType type : branch.types()) {
        types.add(type);
        standardValues.add(evaluator.standardValues(branch, type));
      }
    }
    logarithms =
        standardValues.stream()
            .map(values -> Arrays.stream(values).map(Math::log).toArray())
            .toArray(double[][]::new);
  }

  /** For each part, the logarithms of its standard values. */
  double[][] standardLogarithms() {
    return logarithms;
  }

  /** The parts at x. A standard value is restored exactly. */
  List<Part> parts(double[] x) {
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < x.length; i++) {
      int index = Arrays.binarySearch(logarithms[i], x[i]);
      parts.add(
          evaluator.part(types.get(i), index >= 0 ? standardValues.get(i)[index] : Math.exp(x[i])));
    }
    return parts;
  }

  Rating rate(double[] x) {
    double[] residuals = new double[residualCount()];
    residuals(x, residuals);
    return new Rating(
        Math.max(0, residuals[Violations.largest(residuals, 1, residuals.length)]), residuals[0]);
  }

  /** The frequencies that have constraints so far. */
  MarginSweep active() {
    return active;
  }

  @Override
  public int residualCount() {
    return 1 + (constrainsLoops ? 2 : 1) * active.points() + corners.size();
  }

  @Override
  public int objectiveCount() {
    return 1;
  }

  @Override
  public double constraintTolerance() {
    return 0;
  }

  @Override
  public void residuals(double[] x, double[] residuals) {
    List<Element> stage = evaluator.stage(topology, parts(x));
    residuals[0] = COST_SCALE * costDb.applyAsDouble(stage);
    write(active.muShortfalls(stage), residuals, 1);
    if (constrainsLoops) {
      write(active.loopShortfalls(stage), residuals, 1 + active.points());
    }
    write(tolerances.shortfalls(stage, corners), residuals, residualCount() - corners.size());
  }

  @Override
  public boolean refine(double[] x) {
    int before = residualCount();
    List<Element> stage = evaluator.stage(topology, parts(x));
    MarginSweep full = evaluator.fullSweep();
    int[] failing = worstViolations(full.muShortfalls(stage));
    if (failing.length == 0) {
      failing = worstViolations(full.loopShortfalls(stage));
      constrainsLoops |= failing.length > 0;
    }
    if (failing.length > 0) {
      active = active.with(Arrays.stream(failing).mapToDouble(full::frequencyHz).toArray());
    }
    if (residualCount() == before) {
      tolerances.failing(stage).stream()
          .filter(corner -> !corners.contains(corner))
          .forEach(corners::add);
    }
    return residualCount() > before;
  }

  private static int[] worstViolations(double[] shortfalls) {
    return Violations.worst(shortfalls, 0, MOST_NEW_POINTS, shortfalls.length / NEW_POINT_SLICES);
  }

  private static void write(double[] shortfalls, double[] residuals, int first) {
    for (int n = 0; n < shortfalls.length; n++) {
      double residual = MARGIN_SCALE * shortfalls[n];
      residuals[first + n] =
          residual < LARGEST_RESIDUAL ? Math.max(residual, -LARGEST_RESIDUAL) : LARGEST_RESIDUAL;
    }
  }
}
