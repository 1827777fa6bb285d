package org.scatterbench.core.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.column.Eigenvalues;
import org.scatterbench.core.quantity.Complexes;

/**
 * The normalised determinant function (NDF) of a circuit between its source and load, and what
 * Nyquist's criterion makes of it. The NDF is the determinant of the circuit's equations over that
 * of the same circuit with matched loads in place of its active files: Mason's determinant of the
 * {@link Embedding}. The second circuit is passive, and each file was stable in its references when
 * it was measured, so the NDF has no pole in the right half-plane. It therefore circles the origin
 * clockwise once for each pair of the circuit's poles there, as the frequency rises.
 *
 * <p>The method is that of A. Platzker, W. Struble and K. T. Hetzler, "Instabilities diagnosis and
 * the role of K in microwave circuits", IEEE MTT-S International Microwave Symposium, 1993. Data
 * ends, while their curve runs to infinity. So each end is closed through the eigenvalues of the
 * return difference I − E·S, as if each loop's gain died away there without turning.
 *
 * @param frequenciesHz those asked for but 0 Hz, and more wherever the curve turns quickly
 * @param turns the clockwise turns round the origin
 * @param oscillationsHz where each of those turns crosses the negative real axis, which is near the
 *     frequency of that oscillation
 * @param unresolvedHz where the curve passes through the origin, or so near that its side is not
 *     known
 * @param openEndsHz those ends of the data at which a loop has positive feedback with a gain of 1
 *     or more, so that the curve could be closed either way
 */
public record DeterminantFunction(
    double[] frequenciesHz,
    ComplexColumn values,
    int turns,
    List<Double> oscillationsHz,
    List<Double> unresolvedHz,
    List<Double> openEndsHz) {
  /** What the curve shows. */
  public enum Verdict {
    STABLE,
    OSCILLATES,
    UNDECIDED
  }

  /** A step is halved while the NDF turns further than this in it. */
  private static final double LARGEST_TURN = Math.PI / 6;

  /**
   * The same for the passive circuit's determinant. It turns by half a circle at a sharp resonance,
   * which shows where the NDF could make a whole loop between two points.
   */
  private static final double LARGEST_PASSIVE_TURN = Math.PI / 2;

  /** Steps are not halved below these fractions of the frequency. */
  private static final double FINEST_STEP = 1e-11;

  private static final double FINEST_PASSIVE_STEP = 1e-6;

  /**
   * Resonances of the passive circuit are no longer followed once the curve has this many points.
   */
  private static final int MOST_POINTS_FOR_RESONANCES = 20_000;

  private static final int MOST_POINTS = 200_000;

  /**
   * A loop's gain this near to 1 is rounding: lossless parts far from their band reflect
   * everything.
   */
  private static final double ROUNDING = 1e-9;

  private record Point(double frequencyHz, Complex value, Complex passive) {}

  /**
   * The function at a simulator's frequencies; empty for a circuit without an active file, where it
   * is 1. A supply is shorted, unless the verdict is worse with it open.
   *
   * @throws InputException above the limit on the active files' ports
   */
  public static Optional<DeterminantFunction> of(Circuit circuit, Simulator simulator) {
    Optional<DeterminantFunction> own = asItIs(circuit, simulator);
    return circuit
        .withOpenSupply()
        .flatMap(opened -> asItIs(opened, simulator))
        .filter(opened -> opened.isWorseThan(own.orElseThrow()))
        .or(() -> own);
  }

  private boolean isWorseThan(DeterminantFunction other) {
    return verdict() != Verdict.STABLE && other.verdict() == Verdict.STABLE
        || verdict() == Verdict.OSCILLATES && other.verdict() != Verdict.OSCILLATES;
  }

  private static Optional<DeterminantFunction> asItIs(Circuit circuit, Simulator simulator) {
    double[] positiveHz =
        Arrays.stream(simulator.files().frequenciesHz).filter(hertz -> hertz > 0).toArray();
    if (positiveHz.length == 0
        || Embedding.activeIn(circuit.netlist(), simulator.files()).isEmpty()) {
      return Optional.empty();
    }
    double[] endsHz =
        DoubleStream.of(positiveHz[0], positiveHz[positiveHz.length - 1]).distinct().toArray();
    FileMatrices files = simulator.files().at(endsHz);
    Embedding atEnds = Embedding.of(circuit, files, ComplexColumn.zeros(endsHz.length));
    List<List<Complex>> modes =
        IntStream.range(0, endsHz.length)
            .mapToObj(end -> Eigenvalues.of(atEnds.returnDifference(end, files)))
            .toList();
    List<Double> openEndsHz =
        IntStream.range(0, endsHz.length)
            .filter(end -> modes.get(end).stream().anyMatch(mode -> mode.getReal() < -ROUNDING))
            .mapToObj(end -> endsHz[end])
            .toList();
    return Optional.of(
        count(
            refined(circuit, simulator),
            phase(modes.get(0)),
            phase(modes.get(modes.size() - 1)),
            openEndsHz));
  }

  /**
   * A curve that circles anticlockwise has its clockwise part beyond the data, or comes from data
   * that is not causal.
   */
  public Verdict verdict() {
    if (turns > 0) {
      return Verdict.OSCILLATES;
    }
    return turns == 0 && unresolvedHz.isEmpty() && openEndsHz.isEmpty()
        ? Verdict.STABLE
        : Verdict.UNDECIDED;
  }

  /** The point at which the curve is nearest to the origin. */
  public int nearestPoint() {
    int nearest = 0;
    for (int n = 1; n < frequenciesHz.length; n++) {
      nearest = values.abs2(n) < values.abs2(nearest) ? n : nearest;
    }
    return nearest;
  }

  /**
   * The NDF's phase at an end: the sum of its factors' angles, which unlike its own angle can pass
   * half a circle.
   */
  private static double phase(List<Complex> modes) {
    return modes.stream().mapToDouble(Complex::getArgument).sum();
  }

  private static List<Point> refined(Circuit circuit, Simulator simulator) {
    List<Point> curve = points(circuit, simulator);
    List<Point> newest = curve;
    while (!newest.isEmpty() && curve.size() < MOST_POINTS) {
      DoubleStream.Builder middlesHz = DoubleStream.builder();
      for (int n = 1; n < curve.size(); n++) {
        if (isTooWide(curve.get(n - 1), curve.get(n), curve.size() < MOST_POINTS_FOR_RESONANCES)) {
          middlesHz.add((curve.get(n - 1).frequencyHz + curve.get(n).frequencyHz) / 2);
        }
      }
      double[] wantedHz = middlesHz.build().toArray();
      double[] addedHz = wantedHz.length == 0 ? wantedHz : circuit.simulable(wantedHz);
      newest =
          addedHz.length == 0
              ? List.of()
              : points(circuit, new Simulator(simulator.files().at(addedHz)));
      curve.addAll(newest);
      curve.sort(Comparator.comparingDouble(Point::frequencyHz));
    }
    return curve;
  }

  private static List<Point> points(Circuit circuit, Simulator simulator) {
    Determinants found = simulator.determinants(circuit);
    double[] frequenciesHz = simulator.files().frequenciesHz;
    List<Point> points = new ArrayList<>();
    for (int n = frequenciesHz[0] > 0 ? 0 : 1; n < frequenciesHz.length; n++) {
      points.add(new Point(frequenciesHz[n], found.normalised().get(n), found.passive().get(n)));
    }
    return points;
  }

  private static boolean isTooWide(Point low, Point high, boolean followsResonances) {
    double step = 1 - low.frequencyHz / high.frequencyHz;
    return step > FINEST_STEP && turnsFurther(low.value, high.value, LARGEST_TURN)
        || followsResonances
            && step > FINEST_PASSIVE_STEP
            && turnsFurther(low.passive, high.passive, LARGEST_PASSIVE_TURN);
  }

  private static boolean turnsFurther(Complex from, Complex to, double radians) {
    double along = from.getReal() * to.getReal() + from.getImaginary() * to.getImaginary();
    return along < Math.cos(radians) * Math.sqrt(Complexes.abs2(from) * Complexes.abs2(to));
  }

  private static DeterminantFunction count(
      List<Point> curve, double lowPhase, double highPhase, List<Double> openEndsHz) {
    double[] frequenciesHz = curve.stream().mapToDouble(Point::frequencyHz).toArray();
    ComplexColumn values = ComplexColumn.zeros(curve.size());
    IntStream.range(0, curve.size()).forEach(n -> values.set(n, curve.get(n).value));
    List<Double> crossingsHz = new ArrayList<>();
    List<Double> unresolvedHz = new ArrayList<>();
    double phase = lowPhase;
    for (int n = 1; n < curve.size(); n++) {
      double step = values.phaseStep(n - 1);
      if (!(Math.abs(step) < Math.PI / 2 && values.abs2(n) > 0)) {
        unresolvedHz.add(frequenciesHz[n]);
      }
      double next = Double.isNaN(step) ? phase : phase + step;
      long crossed = Math.round(phase / (2 * Math.PI)) - Math.round(next / (2 * Math.PI));
      if (crossed > 0) {
        crossingsHz.add(frequenciesHz[n]);
      } else if (crossed < 0 && !crossingsHz.isEmpty()) {
        crossingsHz.remove(crossingsHz.size() - 1);
      }
      phase = next;
    }
    int turns = (int) Math.round((highPhase - phase) / (2 * Math.PI));
    return new DeterminantFunction(
        frequenciesHz,
        values,
        turns,
        List.copyOf(crossingsHz.subList(0, Math.max(0, Math.min(turns, crossingsHz.size())))),
        unresolvedHz,
        openEndsHz);
  }
}
