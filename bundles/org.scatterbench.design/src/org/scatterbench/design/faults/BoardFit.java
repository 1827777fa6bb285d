package org.scatterbench.design.faults;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresOptimizer;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.fitting.leastsquares.ValueAndJacobianFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.sweep.NoiseMode;
import org.scatterbench.core.twoport.TwoPort;

/**
 * Fits a board with given faults to readings, by Levenberg and Marquardt's method. Each unknown is
 * counted in its own spread and is a residual too, so that it stays near the design unless the
 * measurement moves it. Not thread-safe.
 */
final class BoardFit implements ValueAndJacobianFunction {
  private static final double DIFFERENCE_STEP = 1e-6;

  /** A smaller fall in the sum of squares changes no ranking. */
  private static final double SETTLED = 0.05;

  private static final double SETTLED_SHARE = 0.002;

  private final Unknowns unknowns;
  private final Readings readings;
  private final List<Suspicion> faults;
  private final BoardModel model;
  private final double[] spreads;

  /** The unknowns that may change. */
  private final int[] free;

  BoardFit(Unknowns unknowns, Readings readings, List<Suspicion> faults) {
    this.unknowns = unknowns;
    this.readings = readings;
    this.faults = faults;
    Circuit matched =
        Circuit.of(unknowns.circuit.elements(), readings.referenceOhm)
            .withBias(unknowns.circuit.bias());
    model =
        new BoardModel(
            unknowns, faults, Map.of(), matched, readings.frequenciesHz, NoiseMode.SIGNAL);
    double[] own = unknowns.usualSpreads();
    faults.forEach(fault -> fault.widen(unknowns, own));
    spreads = own;
    free = IntStream.range(0, own.length).filter(unknown -> own[unknown] > 0).toArray();
  }

  /** A place to start from, and its sum of squares. */
  record Start(double[] values, double cost) {}

  /** The best of several boards, each with the delays that suit it. */
  Start bestOf(List<double[]> boards, DelaySearch delays) {
    List<Start> starts = new ArrayList<>();
    for (double[] board : boards) {
      TwoPort[] circuit = model.twoPorts(board);
      double[] aligned = delays.aligned(board, circuit);
      double strayed =
          Arrays.stream(free)
              .mapToDouble(unknown -> Math.pow(aligned[unknown] / spreads[unknown], 2))
              .sum();
      starts.add(
          new Start(
              aligned,
              strayed
                  + Arrays.stream(readings.residuals(circuit, launches(aligned)))
                      .map(r -> r * r)
                      .sum()));
    }
    return Collections.min(starts, Comparator.comparingDouble(Start::cost));
  }

  /**
   * Goes downhill from some values. The score is Laplace's approximation, in which each unknown
   * that the measurement pins down has a price.
   */
  FittedBoard solve(double[] start, int mostSteps) {
    LeastSquaresOptimizer.Optimum best =
        new LevenbergMarquardtOptimizer()
            .withInitialStepBoundFactor(10)
            .optimize(
                new LeastSquaresBuilder()
                    .model(this)
                    .lazyEvaluation(true)
                    .start(
                        Arrays.stream(free)
                            .mapToDouble(unknown -> start[unknown] / spreads[unknown])
                            .toArray())
                    .target(new double[readings.count() + free.length])
                    .checker(
                        (step, before, after) -> {
                          double was = Math.pow(before.getCost(), 2);
                          return step >= mostSteps
                              || was - Math.pow(after.getCost(), 2)
                                  < Math.max(SETTLED, SETTLED_SHARE * was);
                        })
                    .maxIterations(Integer.MAX_VALUE)
                    .maxEvaluations(Integer.MAX_VALUE)
                    .build());
    double[] point = best.getPoint().toArray();
    double[] residuals = computeValue(point).toArray();
    RealMatrix jacobian = computeJacobian(point);
    RealMatrix curvature = jacobian.transpose().multiply(jacobian);
    // Rounding must not outweigh the 1 that each unknown's own residual adds to the diagonal.
    for (int i = 0; i < free.length; i++) {
      curvature.multiplyEntry(i, i, 1 + 1e-10);
    }
    CholeskyDecomposition roots = new CholeskyDecomposition(curvature, Double.MAX_VALUE, 0);
    double score =
        Arrays.stream(residuals).map(r -> r * r).sum() / 2
            + IntStream.range(0, free.length)
                .mapToDouble(i -> Math.log(roots.getL().getEntry(i, i)))
                .sum()
            - faults.stream().mapToDouble(fault -> Math.log(fault.odds(unknowns))).sum();
    RealMatrix covariance =
        roots.getSolver().solve(MatrixUtils.createRealIdentityMatrix(free.length));
    double[] deviations =
        faults.stream()
            .mapToInt(fault -> Arrays.binarySearch(free, fault.unknown(unknowns)))
            .mapToDouble(i -> spreads[free[i]] * Math.sqrt(covariance.getEntry(i, i)))
            .toArray();
    return new FittedBoard(
        faults, values(point), deviations, Arrays.copyOf(residuals, readings.count()), score);
  }

  /** What an analyser would measure of a board. */
  Network measure(double[] values) {
    TwoPort[] circuit = model.twoPorts(values);
    Launches launches = launches(values);
    return Network.ofTwoPorts(
        readings.frequenciesHz,
        readings.referenceOhm,
        IntStream.range(0, circuit.length).mapToObj(n -> launches.around(circuit[n], n)).toList());
  }

  /** How far the readings of one board lie from those of another, as a sum of squares. */
  double distance(double[] one, double[] other) {
    double apart =
        new ArrayRealVector(residuals(one)).getDistance(new ArrayRealVector(residuals(other)));
    return apart * apart;
  }

  @Override
  @NonNullByDefault({})
  public Pair<RealVector, RealMatrix> value(RealVector point) {
    double[] own = point.toArray();
    return new Pair<>(computeValue(own), computeJacobian(own));
  }

  @Override
  public RealVector computeValue(double @Nullable [] point) {
    return new ArrayRealVector(residuals(values(Objects.requireNonNull(point))), point);
  }

  @Override
  public RealMatrix computeJacobian(double @Nullable [] point) {
    double[] values = values(Objects.requireNonNull(point));
    List<double[]> batch = new ArrayList<>(List.of(values));
    Arrays.stream(free)
        .filter(model::isBatched)
        .forEach(unknown -> batch.add(stepped(values, unknown)));
    TwoPort[][] circuits = model.twoPorts(batch);
    Launches launches = launches(values);
    double[] here = readings.residuals(circuits[0], launches);
    double[][] jacobian = new double[here.length + free.length][free.length];
    int nextInBatch = 1;
    for (int i = 0; i < free.length; i++) {
      double[] other = stepped(values, free[i]);
      double[] there =
          unknowns.isOfPort(free[i])
              ? readings.residuals(circuits[0], launches(other))
              : readings.residuals(
                  model.isBatched(free[i]) ? circuits[nextInBatch++] : model.twoPorts(other),
                  launches);
      for (int row = 0; row < here.length; row++) {
        jacobian[row][i] = (there[row] - here[row]) / DIFFERENCE_STEP;
      }
      jacobian[here.length + i][i] = 1;
    }
    return new Array2DRowRealMatrix(jacobian, false);
  }

  private double[] residuals(double[] values) {
    return readings.residuals(model.twoPorts(values), launches(values));
  }

  private double[] stepped(double[] values, int unknown) {
    double[] other = values.clone();
    other[unknown] += DIFFERENCE_STEP * spreads[unknown];
    return other;
  }

  private double[] values(double[] point) {
    double[] values = new double[spreads.length];
    for (int i = 0; i < free.length; i++) {
      values[free[i]] = point[i] * spreads[free[i]];
    }
    return values;
  }

  private Launches launches(double[] values) {
    return new Launches(unknowns, values, readings.frequenciesHz, readings.referenceOhm);
  }
}
