package org.scatterbench.synthesis.internal.search;

import static org.scatterbench.synthesis.internal.solve.StabilityConstraints.PER_FREQUENCY;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.solve.MinimaxProblem;
import org.scatterbench.core.solve.Violations;
import org.scatterbench.core.sweep.NoiseMode;
import org.scatterbench.synthesis.internal.solve.StabilityConstraints;
import org.scatterbench.synthesis.spec.SynthesisSpec;

/**
 * The minimax problem of one topology at a time: its residuals and their Jacobian. The residuals
 * are the copies of K's, if it is maximized, then the band's, then those of stability. Not
 * thread-safe.
 */
final class TopologyProblem implements MinimaxProblem {
  /** One refinement adds at most this many frequencies for stability. */
  private static final int MOST_NEW_POINTS = 3;

  /** Those frequencies are more than this many points of the grid apart. */
  private static final int NEW_POINT_SPACING = 12;

  private static final double LOOP_MARGIN = 0.03;

  /** An added frequency is handed on to mutations while a residual there is this near to active. */
  private static final double NEARLY_ACTIVE = 0.02;

  /** How many added frequencies are handed on, in the band and for stability. */
  private static final int MOST_ADDED_BAND_POINTS = 3;

  private static final int MOST_ADDED_STABILITY_POINTS = 10;

  /**
   * Where K is maximized, a frequency is added only if it is this much worse than the objective.
   */
  private static final double K_OBJECTIVE_TOLERANCE = 0.003;

  /** The work of a lane with noise, relative to one without. */
  private static final int NOISY_LANE_WORK = 2;

  /** The work of a lane's device and readings, in parts. */
  private static final int LANE_OVERHEAD_PARTS = 12;

  private final DataFile device;
  private final SearchGrids grids;
  private final BandResiduals bandResiduals;
  private final BatchEvaluator band;
  private final BatchEvaluator stability;
  private final double[][] factors = new double[SynthesisSpec.MOST_PARTS][SynthesisSpec.MOST_PARTS];
  private double[] nominal = {};
  private int[] bandPoints = {};
  private int[] stabilityPoints = {};
  private int[] neededIndices = {};
  private int[] neededPoints = {};
  private double[] perturbed = {};

  /** Whether K's margin is part of the objective, as well as a constraint. */
  private final boolean maximizesK;

  private int firstBandResidual;
  private int firstStabilityResidual;
  private int objectiveCount;

  TopologyProblem(SynthesisSpec spec, SearchGrids grids, Objective objective) {
    this.grids = grids;
    device = spec.device();
    maximizesK = objective == Objective.MARGIN;
    bandResiduals = new BandResiduals(spec, objective);
    Circuit bare = Topology.BARE.circuit(device);
    band =
        new BatchEvaluator(
            bare,
            grids.bandHz(),
            bandResiduals.noiseMode(),
            BandResiduals.QUANTITIES,
            bandResiduals::read);
    stability =
        new BatchEvaluator(
            bare,
            grids.stabilityHz(),
            NoiseMode.SIGNAL,
            PER_FREQUENCY,
            new StabilityConstraints(spec.minK(), LOOP_MARGIN)::read);
  }

  /** Makes this the problem of a topology, and returns the logarithms of its values. */
  double[] load(Topology topology, ActiveFrequencies active) {
    List<Element> elements = topology.elements(device);
    band.setElements(elements);
    stability.setElements(elements);
    nominal = new double[topology.partCount()];
    int next = 0;
    for (TopologyBranch branch : topology.branches()) {
      for (Part part : branch.parts()) {
        nominal[next++] = Math.log(part.value());
      }
    }
    setActivePoints(active.band(), active.stability());
    return nominal.clone();
  }

  /**
   * The work done since the last call, in lanes times parts: a clock that is the same everywhere.
   */
  long takeWork() {
    return (NOISY_LANE_WORK * band.takeLanes() + stability.takeLanes())
        * (nominal.length + LANE_OVERHEAD_PARTS);
  }

  /** The active frequencies, less those added ones that no longer matter at x. */
  ActiveFrequencies activeFrequenciesAt(double[] x) {
    double[] residuals = new double[residualCount()];
    residuals(x, residuals);
    double threshold = thresholdOfK(residuals);
    ActiveFrequencies initial = grids.initial();
    int[] kept = new int[stabilityPoints.length];
    int count = 0;
    for (int p = 0; p < stabilityPoints.length; p++) {
      int row = firstStabilityResidual + PER_FREQUENCY * p;
      if (p < initial.stability().length
          || Math.max(residuals[row] - threshold, residuals[row + 1]) > -NEARLY_ACTIVE) {
        kept[count++] = stabilityPoints[p];
      }
    }
    boolean crowded = bandPoints.length > initial.band().length + MOST_ADDED_BAND_POINTS;
    return new ActiveFrequencies(
        crowded ? initial.band() : bandPoints,
        Arrays.copyOf(
            kept, Math.min(count, initial.stability().length + MOST_ADDED_STABILITY_POINTS)));
  }

  @Override
  public int residualCount() {
    return firstStabilityResidual + PER_FREQUENCY * stabilityPoints.length;
  }

  @Override
  public int objectiveCount() {
    return objectiveCount;
  }

  @Override
  public void residuals(double[] x, double[] residuals) {
    setFactors(x);
    bandResiduals.write(
        band.measure(bandPoints, bandPoints.length, factors, 1),
        0,
        bandPoints.length,
        residuals,
        firstBandResidual);
    System.arraycopy(
        stability.measure(stabilityPoints, stabilityPoints.length, factors, 1),
        0,
        residuals,
        firstStabilityResidual,
        residuals.length - firstStabilityResidual);
    for (int p = 0; p < firstBandResidual; p++) {
      residuals[p] =
          residuals[firstStabilityResidual + PER_FREQUENCY * p] - StabilityConstraints.GUARD_BAND;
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
    double[] readings = band.measure(bandPoints, bandPoints.length, factors, free.length);
    for (int k = 0; k < free.length; k++) {
      bandResiduals.write(
          readings,
          k * bandPoints.length * BandResiduals.QUANTITIES,
          bandPoints.length,
          perturbed,
          firstBandResidual);
      for (int row = firstBandResidual; row < firstStabilityResidual; row++) {
        if (needed[row]) {
          jacobian[row][k] = (perturbed[row] - residuals[row]) / FINITE_DIFFERENCE_STEP;
        }
      }
    }
    stabilityJacobian(residuals, free.length, needed, jacobian);
  }

  @Override
  public boolean refine(double[] x) {
    double[] residuals = new double[residualCount()];
    residuals(x, residuals);
    int before = bandPoints.length + stabilityPoints.length;
    IntStream inBand = bandResiduals.worseThanActive(band.fullSweep(factors), bandPoints);
    IntStream unstable = worstViolations(stability.fullSweep(factors), thresholdOfK(residuals));
    setActivePoints(
        IntStream.concat(Arrays.stream(bandPoints), inBand).distinct().toArray(),
        IntStream.concat(Arrays.stream(stabilityPoints), unstable).distinct().toArray());
    return bandPoints.length + stabilityPoints.length > before;
  }

  private void stabilityJacobian(
      double[] residuals, int variants, boolean[] needed, double[][] jacobian) {
    int count = 0;
    for (int p = 0; p < stabilityPoints.length; p++) {
      int row = firstStabilityResidual + PER_FREQUENCY * p;
      neededIndices[count] = p;
      neededPoints[count] = stabilityPoints[p];
      count += needed[row] || needed[row + 1] || (maximizesK && needed[p]) ? 1 : 0;
    }
    if (count == 0) {
      return;
    }
    double[] readings = stability.measure(neededPoints, count, factors, variants);
    for (int at = 0; at < count * PER_FREQUENCY; at++) {
      int point = neededIndices[at / PER_FREQUENCY];
      int row = firstStabilityResidual + PER_FREQUENCY * point + at % PER_FREQUENCY;
      boolean copied = maximizesK && at % PER_FREQUENCY == 0 && needed[point];
      for (int k = 0; k < variants && (needed[row] || copied); k++) {
        double derivative =
            (readings[k * count * PER_FREQUENCY + at] - residuals[row]) / FINITE_DIFFERENCE_STEP;
        if (needed[row]) {
          jacobian[row][k] = derivative;
        }
        if (copied) {
          jacobian[point][k] = derivative;
        }
      }
    }
  }

  /**
   * Above this a residual of K matters: zero, or less where its margin is part of the objective.
   */
  private double thresholdOfK(double[] residuals) {
    return maximizesK
        ? Math.min(
            0,
            Arrays.stream(residuals, 0, objectiveCount).max().orElseThrow() + K_OBJECTIVE_TOLERANCE)
        : 0;
  }

  /**
   * The worst point, and then the worst ones well away from those, as long as they violate a
   * constraint.
   */
  private static IntStream worstViolations(double[][] fullSweep, double thresholdOfK) {
    double[] worst = new double[fullSweep[0].length];
    Arrays.setAll(worst, n -> Math.max(fullSweep[0][n] - thresholdOfK, fullSweep[1][n]));
    return Arrays.stream(
        Violations.worst(
            worst, StabilityConstraints.GUARD_BAND, MOST_NEW_POINTS, NEW_POINT_SPACING));
  }

  private void setActivePoints(int[] newBandPoints, int[] newAllPoints) {
    bandPoints = newBandPoints;
    stabilityPoints = newAllPoints;
    firstBandResidual = maximizesK ? stabilityPoints.length : 0;
    firstStabilityResidual = firstBandResidual + bandResiduals.residualCount(bandPoints.length);
    objectiveCount = firstBandResidual + bandResiduals.objectiveCount(bandPoints.length);
    perturbed = new double[firstStabilityResidual];
    neededIndices = new int[stabilityPoints.length];
    neededPoints = new int[stabilityPoints.length];
  }

  private void setFactors(double[] x) {
    for (int i = 0; i < x.length; i++) {
      factors[0][i] = Math.exp(x[i] - nominal[i]);
    }
  }
}
