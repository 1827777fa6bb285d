package org.scatterbench.synthesis.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.solve.MinimaxProblem;
import org.scatterbench.core.sweep.NoiseMode;
import org.scatterbench.synthesis.internal.solve.StabilityConstraints;
import org.scatterbench.synthesis.spec.SynthesisSpec;

/** The landscape of one layout at a time, for one aim. Each thread has its own. */
final class TopologyProblem implements MinimaxProblem {
  private static final int MOST_NEW_POINTS = 3;
  private static final double LOOP_MARGIN = 0.03;

  private final DataFile device;
  private final SearchGrids samples;
  private final BandRows bandRows;
  private final BatchEvaluator band;
  private final BatchEvaluator stability;
  private final double[][] factors = new double[SynthesisSpec.MOST_PARTS][SynthesisSpec.MOST_PARTS];
  private double[] nominal = {};
  private int[] bandPoints = {};
  private int[] allPoints = {};
  private int[] chosen = {};
  private int[] chosenPoints = {};
  private double[] nudged = {};

  /** Where K's margin is part of the aim, a copy of each of its rows comes before all others. */
  private final boolean aimsAtK;

  private int firstBandRow;
  private int firstStabilityRow;
  private int aimRowCount;

  TopologyProblem(SynthesisSpec specification, SearchGrids samples, Objective aim) {
    this.samples = samples;
    device = specification.device();
    aimsAtK = aim == Objective.MARGIN;
    bandRows = new BandRows(specification, aim);
    Circuit bare = Topology.BARE.circuit(device);
    band =
        new BatchEvaluator(
            bare, samples.bandHz(), bandRows.scope(), BandRows.QUANTITIES, bandRows::read);
    stability =
        new BatchEvaluator(
            bare,
            samples.allHz(),
            NoiseMode.SIGNAL,
            StabilityConstraints.PER_FREQUENCY,
            new StabilityConstraints(specification.minK(), LOOP_MARGIN)::read);
  }

  /** Takes up a layout, and returns the logarithms of its values. */
  double[] load(Topology layout, SearchGrids.Watch watch) {
    List<Element> elements = layout.elements(device);
    band.setElements(elements);
    stability.setElements(elements);
    nominal = new double[layout.partCount()];
    int next = 0;
    for (TopologyBranch slot : layout.slots()) {
      for (Part part : slot.parts()) {
        nominal[next++] = Math.log(part.value());
      }
    }
    watch(watch.band(), watch.all());
    return nominal.clone();
  }

  /**
   * The work done since the last call, in lanes times parts: a clock that is the same everywhere.
   */
  long takeWork() {
    return (2 * band.takeLanes() + stability.takeLanes()) * (nominal.length + 12);
  }

  /** The watched points, less those added ones that no longer matter at x. */
  SearchGrids.Watch watchAt(double[] x) {
    double[] rows = new double[residualCount()];
    residuals(x, rows);
    double level = levelOfK(rows);
    int[] kept = new int[allPoints.length];
    int count = 0;
    for (int p = 0; p < allPoints.length; p++) {
      int row = firstStabilityRow + StabilityConstraints.PER_FREQUENCY * p;
      kept[count] = allPoints[p];
      count +=
          p < samples.first().all().length || Math.max(rows[row] - level, rows[row + 1]) > -0.02
              ? 1
              : 0;
    }
    boolean crowded = bandPoints.length > samples.first().band().length + 3;
    return new SearchGrids.Watch(
        crowded ? samples.first().band() : bandPoints,
        Arrays.copyOf(kept, Math.min(count, samples.first().all().length + 10)));
  }

  @Override
  public int residualCount() {
    return firstStabilityRow + StabilityConstraints.PER_FREQUENCY * allPoints.length;
  }

  @Override
  public int objectiveCount() {
    return aimRowCount;
  }

  @Override
  public void residuals(double[] x, double[] rows) {
    setFactors(x);
    bandRows.write(
        band.measure(bandPoints, bandPoints.length, factors, 1),
        0,
        bandPoints.length,
        rows,
        firstBandRow);
    System.arraycopy(
        stability.measure(allPoints, allPoints.length, factors, 1),
        0,
        rows,
        firstStabilityRow,
        rows.length - firstStabilityRow);
    for (int p = 0; p < firstBandRow; p++) {
      rows[p] =
          rows[firstStabilityRow + StabilityConstraints.PER_FREQUENCY * p]
              - StabilityConstraints.GUARD_BAND;
    }
  }

  @Override
  public void jacobian(double[] x, double[] rows, int[] free, boolean[] wanted, double[][] slopes) {
    setFactors(x);
    for (int k = free.length - 1; k >= 0; k--) {
      System.arraycopy(factors[0], 0, factors[k], 0, x.length);
      factors[k][free[k]] *= 1 + FINITE_DIFFERENCE_STEP;
    }
    double[] readings = band.measure(bandPoints, bandPoints.length, factors, free.length);
    for (int k = 0; k < free.length; k++) {
      bandRows.write(
          readings,
          k * bandPoints.length * BandRows.QUANTITIES,
          bandPoints.length,
          nudged,
          firstBandRow);
      for (int row = firstBandRow; row < firstStabilityRow; row++) {
        if (wanted[row]) {
          slopes[row][k] = (nudged[row] - rows[row]) / FINITE_DIFFERENCE_STEP;
        }
      }
    }
    stabilitySlopes(rows, free.length, wanted, slopes);
  }

  @Override
  public boolean refine(double[] x) {
    double[] rows = new double[residualCount()];
    residuals(x, rows);
    int before = bandPoints.length + allPoints.length;
    IntStream inBand = bandRows.overlooked(band.survey(factors), bandPoints);
    IntStream unstable = unstablePeaks(stability.survey(factors), levelOfK(rows));
    watch(
        IntStream.concat(Arrays.stream(bandPoints), inBand).distinct().toArray(),
        IntStream.concat(Arrays.stream(allPoints), unstable).distinct().toArray());
    return bandPoints.length + allPoints.length > before;
  }

  private void stabilitySlopes(double[] rows, int variants, boolean[] wanted, double[][] slopes) {
    int count = 0;
    for (int p = 0; p < allPoints.length; p++) {
      int row = firstStabilityRow + StabilityConstraints.PER_FREQUENCY * p;
      chosen[count] = p;
      chosenPoints[count] = allPoints[p];
      count += wanted[row] || wanted[row + 1] || (aimsAtK && wanted[p]) ? 1 : 0;
    }
    if (count == 0) {
      return;
    }
    double[] readings = stability.measure(chosenPoints, count, factors, variants);
    for (int at = 0; at < count * StabilityConstraints.PER_FREQUENCY; at++) {
      int point = chosen[at / StabilityConstraints.PER_FREQUENCY];
      int row =
          firstStabilityRow
              + StabilityConstraints.PER_FREQUENCY * point
              + at % StabilityConstraints.PER_FREQUENCY;
      boolean copied = aimsAtK && at % StabilityConstraints.PER_FREQUENCY == 0 && wanted[point];
      for (int k = 0; k < variants && (wanted[row] || copied); k++) {
        double slope =
            (readings[k * count * StabilityConstraints.PER_FREQUENCY + at] - rows[row])
                / FINITE_DIFFERENCE_STEP;
        if (wanted[row]) {
          slopes[row][k] = slope;
        }
        if (copied) {
          slopes[point][k] = slope;
        }
      }
    }
  }

  /** Above what a row of K matters: zero, or less where its margin is part of the aim. */
  private double levelOfK(double[] rows) {
    return aimsAtK
        ? Math.min(0, Arrays.stream(rows, 0, aimRowCount).max().orElseThrow() + 0.003)
        : 0;
  }

  /**
   * The worst point, and then the worst ones well away from those, as long as they break a limit.
   */
  private static IntStream unstablePeaks(double[][] survey, double levelOfK) {
    double[] worst = new double[survey[0].length];
    Arrays.setAll(worst, n -> Math.max(survey[0][n] - levelOfK, survey[1][n]));
    IntStream.Builder peaks = IntStream.builder();
    for (int count = 0; count < MOST_NEW_POINTS; count++) {
      int peak = 0;
      for (int n = 1; n < worst.length; n++) {
        peak = worst[n] > worst[peak] ? n : peak;
      }
      if (worst[peak] > StabilityConstraints.GUARD_BAND) {
        peaks.add(peak);
        Arrays.fill(worst, Math.max(0, peak - 12), Math.min(worst.length, peak + 13), 0);
      }
    }
    return peaks.build();
  }

  private void watch(int[] newBandPoints, int[] newAllPoints) {
    bandPoints = newBandPoints;
    allPoints = newAllPoints;
    firstBandRow = aimsAtK ? allPoints.length : 0;
    firstStabilityRow = firstBandRow + bandRows.rows(bandPoints.length);
    aimRowCount = firstBandRow + bandRows.aimRows(bandPoints.length);
    nudged = new double[firstStabilityRow];
    chosen = new int[allPoints.length];
    chosenPoints = new int[allPoints.length];
  }

  private void setFactors(double[] x) {
    for (int i = 0; i < x.length; i++) {
      factors[0][i] = Math.exp(x[i] - nominal[i]);
    }
  }
}
