package org.scatterbench.core.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Unmeasured;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.column.NetworkColumns;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.network.NoiseData;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.quantity.Reflections;
import org.scatterbench.core.twoport.NoiseParameters;
import org.scatterbench.core.twoport.TwoPort;

/** A simulated circuit between its source and load. Immutable; points count from 0. */
public final class Response extends TerminatedTwoPort {
  /** What the arithmetic of a long chain can leave in a square of an S-parameter. */
  private static final double ROUNDING = 1e-13;

  private final double[] frequenciesHz;
  private final ChainMatrix whole;
  private final PlaneReflections loops;
  private final Optional<DataFile> incomplete;
  private final Optional<Response> opened;

  Response(
      double[] frequenciesHz,
      ChainMatrix whole,
      ComplexColumn source,
      ComplexColumn load,
      PlaneReflections loops) {
    this(frequenciesHz, whole, source, load, loops, Optional.empty(), Optional.empty());
  }

  private Response(
      double[] frequenciesHz,
      ChainMatrix whole,
      ComplexColumn source,
      ComplexColumn load,
      PlaneReflections loops,
      Optional<DataFile> incomplete,
      Optional<Response> opened) {
    super(source, load);
    this.opened = opened;
    this.incomplete = incomplete;
    this.frequenciesHz = frequenciesHz;
    this.whole = whole;
    this.loops = loops;
  }

  @Override
  ChainMatrix whole() {
    return whole;
  }

  @Override
  public PlaneReflections loops() {
    return loops;
  }

  @Override
  public Optional<Response> withOpenSupply() {
    return opened;
  }

  /** The same, with its stability judged with the supply open too. */
  Response orOpened(Response other) {
    return new Response(frequenciesHz, whole, source, load, loops, incomplete, Optional.of(other));
  }

  /** The same, knowing that it rests on a file with parameters that were not measured. */
  Response restingOn(DataFile file) {
    return new Response(frequenciesHz, whole, source, load, loops, Optional.of(file), opened);
  }

  /**
   * Says which parameters of the circuit's data were not measured; empty where all were. Without
   * them μ, the loop gain and the match at a port whose reflection they set are NaN.
   */
  public Optional<String> unmeasured() {
    return incomplete.flatMap(Unmeasured::in);
  }

  @Override
  public double mu(int point) {
    return incomplete.isPresent() ? Double.NaN : super.mu(point);
  }

  @Override
  public double loopGain(int point) {
    return incomplete.isPresent() ? Double.NaN : super.loopGain(point);
  }

  @Override
  public double inputReflectance(int point) {
    return incomplete.isPresent() && unmeasuredNames().contains("S11")
        ? Double.NaN
        : super.inputReflectance(point);
  }

  @Override
  public double outputReflectance(int point) {
    return incomplete.isPresent() ? Double.NaN : super.outputReflectance(point);
  }

  public int points() {
    return frequenciesHz.length;
  }

  public double frequencyHz(int point) {
    return frequenciesHz[point];
  }

  public double[] frequenciesHz() {
    return frequenciesHz.clone();
  }

  /** The transducer gain GT. */
  public double gainDb(int point) {
    return Decibels.fromPower(gain(point));
  }

  /** The noise figure with the circuit's source; NaN where it is unknown. */
  public double nfDb(int point) {
    return Decibels.fromPower(noiseFactor(point));
  }

  public double inputReturnLossDb(int point) {
    return Reflections.returnLossDb(Math.sqrt(inputReflectance(point)));
  }

  public double outputReturnLossDb(int point) {
    return Reflections.returnLossDb(Math.sqrt(outputReflectance(point)));
  }

  /**
   * μ of a simulated circuit. Where lossless parts reflect all but rounding, as a blocking
   * capacitor does towards 0 Hz, its numerator 1 − |S11|² cannot be told from its denominator. It
   * is then 1, the edge of stability, unless the output is active.
   */
  public static double muOf(TwoPort s) {
    double mu = s.mu();
    double above = 1 - s.s11Abs2();
    boolean reflectsAll = Math.abs(above) < ROUNDING;
    if (reflectsAll && s.s22Abs2() > 1 + ROUNDING) {
      return 1 / Math.sqrt(s.s22Abs2());
    }
    return mu < 1 && (reflectsAll || Math.abs(above - above / mu) < ROUNDING) ? 1 : mu;
  }

  /** Whether K and the maximum gain of a simulated circuit are rounding over rounding. */
  public static boolean hidesK(TwoPort s) {
    return Math.abs((1 - s.s11Abs2()) * (1 - s.s22Abs2())) < ROUNDING
        && s.s12().abs() * s.s21().abs() < ROUNDING;
  }

  /** One entry for each device, from source to load. */
  public List<DevicePlanes> planes() {
    return loops.devices();
  }

  /** The circuit against its own source and load, with noise parameters where they are known. */
  public Network network() {
    return network(source, load, source.re()[0]);
  }

  /** The circuit against one real reference, with noise parameters where they are known. */
  public Network network(double referenceOhm) {
    ComplexColumn reference = ComplexColumn.filled(points(), new Complex(referenceOhm));
    return network(reference, reference, referenceOhm);
  }

  private Network network(ComplexColumn z1, ComplexColumn z2, double noiseReferenceOhm) {
    NetworkColumns columns =
        NetworkColumns.allocate(frequenciesHz, List.of(compact(z1), compact(z2)));
    DoubleStream.Builder noiseHz = DoubleStream.builder();
    List<NoiseParameters> noise = new ArrayList<>();
    for (int n = 0; n < points(); n++) {
      TwoPort s = whole.twoPort(n, z1, z2);
      columns.s(1, 1).set(n, s.s11());
      columns.s(2, 1).set(n, s.s21());
      columns.s(1, 2).set(n, s.s12());
      columns.s(2, 2).set(n, s.s22());
      Optional<NoiseParameters> parameters = whole.noiseParameters(n, noiseReferenceOhm);
      if (parameters.isPresent()) {
        noiseHz.add(frequenciesHz[n]);
        noise.add(parameters.get());
      }
    }
    Network network = Network.wrap(columns).withUnmeasured(unmeasuredNames());
    return noise.isEmpty()
        ? network
        : network.withNoise(NoiseData.of(noiseHz.build().toArray(), noise));
  }

  private List<String> unmeasuredNames() {
    return incomplete.map(file -> file.network().unmeasured()).orElse(List.of());
  }

  private static ComplexColumn compact(ComplexColumn z) {
    boolean constant =
        IntStream.range(0, z.size())
            .allMatch(n -> z.re()[n] == z.re()[0] && z.im()[n] == z.im()[0]);
    return constant ? ComplexColumn.filled(1, z.get(0)) : z;
  }
}
