package org.scatterbench.synthesis.internal.search;

import static org.scatterbench.synthesis.internal.solve.StabilityConstraints.PER_FREQUENCY;

import java.util.List;
import java.util.stream.IntStream;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.Tolerances;
import org.scatterbench.core.solve.MinimaxProblem;
import org.scatterbench.core.solve.Violations;
import org.scatterbench.synthesis.internal.solve.StabilityConstraints;
import org.scatterbench.synthesis.spec.SynthesisSpec;

/**
 * The minimax problem of one topology at a time: its residuals and their Jacobian. The residuals
 * are the copies of K's, if it is maximized, then the band's, then those of stability. It starts on
 * the nominal board, and where tolerances count each residual then moves to its own worst board.
 * Not thread-safe.
 */
final class TopologyProblem implements MinimaxProblem {
  /** An added frequency is handed on to mutations while a residual there is this near to active. */
  private static final double NEARLY_ACTIVE = 0.02;

  /** How many added frequencies are handed on, in the band and for stability. */
  private static final int MOST_ADDED_BAND_POINTS = 3;

  private static final int MOST_ADDED_STABILITY_POINTS = 10;

  /**
   * Where K is maximized, a frequency is added only if it is this much worse than the objective.
   */
  private static final double K_OBJECTIVE_TOLERANCE = 0.003;

  /** Other boards count as a refinement if they raise the objective or a violation by this much. */
  private static final double BOARD_TOLERANCE = 0.002;

  private static final int FINALIST_SWEEPS = 6;

  /** The work of a lane with noise, relative to one without. */
  private static final int NOISY_LANE_WORK = 2;

  /** The work of a lane's device and readings, in parts. */
  private static final int LANE_OVERHEAD_PARTS = 12;

  private final List<DataFile> devices;
  private final SearchGrids grids;
  private final BuildConstraints constraints;
  private final Robustness robustness;
  private final BandRows band;
  private final StabilityRows stability;

  /** Whether K's margin is part of the objective, as well as a constraint. */
  private final boolean maximizesK;

  private Topology topology = Topology.bare(1);
  private List<Element> elements = List.of();

  /** The logarithms of the topology's own values, which the factors multiply. */
  private double[] nominal = {};

  private double[][] factors = {{}};
  private boolean isOnWorstBoards;
  private int sweeps;

  TopologyProblem(
      SynthesisSpec spec,
      BuildConstraints constraints,
      SearchGrids grids,
      Objective objective,
      Robustness robustness) {
    this.constraints = constraints;
    this.grids = grids;
    this.robustness = robustness;
    devices = spec.devices();
    maximizesK = objective.isMargin();

    band = new BandRows(spec, grids.bandHz(), objective);
    stability = new StabilityRows(spec, grids.stabilityHz());
  }

  /**
   * Makes this the problem of a topology on the nominal board, and returns the logarithms of its
   * values.
   */
  double[] load(Topology newTopology, ActiveFrequencies active) {
    take(newTopology);
    factors = new double[Math.max(1, nominal.length)][nominal.length];
    band.start(active.band());
    stability.start(active.stability());
    isOnWorstBoards = false;
    // Strips resonate sharply, and elsewhere on each board.
    sweeps = newTopology.stripCount() > 0 ? FINALIST_SWEEPS : 1;
    return nominal.clone();
  }

  /**
   * The same for a topology that may become a result, whose stability is looked at on more boards.
   */
  double[] loadFinalist(Topology newTopology, ActiveFrequencies active) {
    double[] x = load(newTopology, active);
    sweeps = FINALIST_SWEEPS;
    return x;
  }

  /** Whether tolerances count. */
  boolean isRobust() {
    return !robustness.isNominal();
  }

  /**
   * The work done since the last call, in lanes times parts: a clock that is the same everywhere.
   */
  long takeWork() {
    return (NOISY_LANE_WORK * band.evaluator.takeLanes() + stability.evaluator.takeLanes())
        * (nominal.length + LANE_OVERHEAD_PARTS * devices.size());
  }

  /** The active frequencies, less those added ones that no longer matter at x. */
  ActiveFrequencies activeFrequenciesAt(double[] x) {
    double[] residuals = residuals(x);
    double threshold = thresholdOfK(residuals);
    ActiveFrequencies initial = grids.initial();
    int[] points = stability.points();
    int[] kept =
        IntStream.range(0, points.length)
            .filter(
                p -> {
                  int row = firstStabilityResidual() + PER_FREQUENCY * p;
                  return p < initial.stability().length
                      || Math.max(residuals[row] - threshold, residuals[row + 1]) > -NEARLY_ACTIVE;
                })
            .map(p -> points[p])
            .distinct()
            .limit(initial.stability().length + MOST_ADDED_STABILITY_POINTS)
            .toArray();
    boolean crowded = band.points().length > initial.band().length + MOST_ADDED_BAND_POINTS;
    return new ActiveFrequencies(crowded ? initial.band() : band.points(), kept);
  }

  @Override
  public int residualCount() {
    return firstStabilityResidual() + stability.count();
  }

  @Override
  public int objectiveCount() {
    return firstBandResidual() + band.objectiveCount();
  }

  @Override
  public void residuals(double[] x, double[] residuals) {
    setFactors(x);
    int first = firstStabilityResidual();
    band.write(factors, residuals, firstBandResidual());
    stability.write(factors, residuals, first);
    for (int p = firstBandResidual() - 1; p >= 0; p--) {
      residuals[p] = residuals[first + PER_FREQUENCY * p] - StabilityConstraints.GUARD_BAND;
    }
  }

  @Override
  public void jacobian(
      double[] x, double[] residuals, int[] free, boolean[] needed, double[][] jacobian) {
    setFactors(x);
    for (int k = free.length - 1; k >= 0; k--) {
      System.arraycopy(factors[0], 0, factors[k], 0, x.length);
      factors[k][free[k]] *= 1 + FINITE_DIFFERENCE_STEP;
    }
    band.jacobian(factors, free.length, residuals, needed, jacobian, firstBandResidual());
    stability.jacobian(
        factors, free.length, residuals, needed, jacobian, firstStabilityResidual(), maximizesK);
  }

  @Override
  public boolean refine(double[] x) {
    if (!isRobust()) {
      double threshold = thresholdOfK(residuals(x));
      return band.addWorsePoints(factors) | stability.addWorsePoints(factors, threshold);
    }
    boolean isFirst = !isOnWorstBoards;
    double[] before = residuals(x);
    double objective = largest(before, 0, objectiveCount());
    double violation = Math.max(0, largest(before, objectiveCount(), before.length));
    boolean added = band.addWorsePoints(factors);
    BoardClimber climber = climb(x);
    double[] after = residuals(x);
    boolean isWorse =
        largest(after, 0, objectiveCount()) > objective + BOARD_TOLERANCE
            || largest(after, objectiveCount(), after.length) > violation + BOARD_TOLERANCE;
    return stability.addWorseBoards(
            climber, factors[0], robustness.stabilitySigmas(), thresholdOfK(after), sweeps)
        || added
        || isWorse
        || isFirst;
  }

  /**
   * Takes the real parts that are nearest to x, and moves each residual to a worse board than it is
   * on.
   */
  BoardClimber climb(double[] x) {
    take(constraints.withValues(topology, x));
    BoardClimber climber =
        new BoardClimber(Tolerances.of(elements, robustness.deviceSpread()), topology.bypasses());
    double threshold = maximizesK ? thresholdOfK(residuals(x)) : 0;
    setFactors(x);
    band.climb(climber, factors[0], robustness.goalSigmas());
    stability.climb(climber, factors[0], robustness.stabilitySigmas(), threshold);
    isOnWorstBoards = true;
    return climber;
  }

  private double[] residuals(double[] x) {
    double[] residuals = new double[residualCount()];
    residuals(x, residuals);
    return residuals;
  }

  private int firstBandResidual() {
    return maximizesK ? stability.points().length : 0;
  }

  private int firstStabilityResidual() {
    return firstBandResidual() + band.count();
  }

  /**
   * Above this a residual of K matters: zero, or less where its margin is part of the objective.
   */
  private double thresholdOfK(double[] residuals) {
    return maximizesK
        ? Math.min(0, largest(residuals, 0, objectiveCount()) + K_OBJECTIVE_TOLERANCE)
        : 0;
  }

  private static double largest(double[] residuals, int from, int to) {
    return residuals[Violations.largest(residuals, from, to)];
  }

  private void take(Topology newTopology) {
    topology = newTopology;
    elements = topology.elements(devices);
    band.evaluator.setElements(elements);
    stability.evaluator.setElements(elements);
    nominal = topology.logarithms();
  }

  private void setFactors(double[] x) {
    if (!topology.mounts().isEmpty()) {
      takeExactParts(x);
    }
    for (int i = 0; i < x.length; i++) {
      factors[0][i] = Math.exp(x[i] - nominal[i]);
    }
  }

  /**
   * Between standard values a real part is scaled, which keeps the problem smooth. At one, it is
   * the part of that value.
   */
  private void takeExactParts(double[] x) {
    List<Part> parts = List.of();
    for (int p = topology.partCount() - 1; p >= 0; p--) {
      if (x[p] != nominal[p] && constraints.isStandard(x[p])) {
        parts = parts.isEmpty() ? topology.parts() : parts;
        parts.set(p, constraints.partAt(parts.get(p).type(), x[p]));
      }
    }
    if (!parts.isEmpty()) {
      take(topology.withParts(parts));
    }
  }
}
