package org.scatterbench.synthesis.library;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.column.Frequencies;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.sweep.ChainMatrix;
import org.scatterbench.core.sweep.NoiseMode;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.core.twoport.Circle;
import org.scatterbench.core.twoport.NoiseParameters;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.design.Metric;
import org.scatterbench.matching.ValueRange;
import org.scatterbench.synthesis.internal.solve.Shortfall;
import org.scatterbench.synthesis.spec.Requirements;
import org.scatterbench.synthesis.spec.SynthesisSpec;

/**
 * What an amplifier around a device might reach at the worst of the band. It ranks devices, and is
 * no bound.
 *
 * <p>The model is a device with an inductor in its common lead, between two matching networks, and
 * a pad at the output that is just large enough for stability and for the output's match. The
 * source is the quietest that leaves the input matched well enough. The inductance and the load are
 * the best of a coarse grid.
 *
 * @param nfDb NaN where the noise is unknown
 * @param shortfall on the scale of {@link Shortfall}, so that the least is the best
 */
public record Promise(double gainDb, double nfDb, double shortfall) {
  private static final int INDUCTANCES = 6;
  private static final int POINTS_ABOVE = 8;
  private static final double OHM = Circuit.USUAL_REFERENCE_OHM;

  /** Above the band, a μ of 0 counts as this much noise figure, for the damping that it takes. */
  private static final double DAMPING_DB = 0.05;

  /** Tolerances leave a design only this share of the reflection that is allowed. */
  private static final double MATCH_SHARE = 0.8;

  /** That of a device which is active at its input with every load. */
  private static final Promise NONE =
      new Promise(Double.NaN, Double.NaN, Shortfall.bounded(Double.NaN));

  private static final Comparator<Promise> ORDER = Comparator.comparingDouble(Promise::shortfall);
  private static final List<Complex> LOADS_OHM =
      Stream.concat(
              Stream.of(Complex.ZERO),
              DoubleStream.of(0.3, 0.55, 0.75)
                  .boxed()
                  .flatMap(
                      radius ->
                          IntStream.range(0, 8)
                              .mapToObj(
                                  step ->
                                      new Circle(Complex.ZERO, radius)
                                          .pointAt(step * Math.PI / 4))))
          .map(gamma -> Complex.ONE.add(gamma).divide(Complex.ONE.subtract(gamma)).multiply(OHM))
          .toList();

  /** For a specification with that device in every stage. Its data must cover the bands. */
  static Promise of(SynthesisSpec spec) {
    DataFile device = spec.device();
    double[] edgesHz =
        Frequencies.union(
            spec.requirements().bands().stream().map(band -> band.linear(2)).toList());
    double[] allHz =
        Frequencies.union(
            List.of(
                edgesHz,
                new Band(spec.band().highHz(), device.network().band().highHz())
                    .linear(POINTS_ABOVE + 1)));
    Simulator simulator = new Simulator(allHz, NoiseMode.SIGNAL_AND_NOISE);
    ComplexColumn source = ComplexColumn.filled(allHz.length, new Complex(OHM));
    List<ComplexColumn> loads =
        LOADS_OHM.stream().map(ohms -> ComplexColumn.filled(allHz.length, ohms)).toList();
    ComplexColumn feeding = spec.requirements().source().impedances(edgesHz);
    ValueRange leads = spec.stock().commonLead();
    Promise best = NONE;
    for (int step = 0; step < INDUCTANCES; step++) {
      double henries =
          leads.least() * Math.pow(leads.most() / leads.least(), step / (INDUCTANCES - 1.0));
      ChainMatrix stage =
          simulator.chain(
              List.of(Element.Device.of(device).withCommon(Branch.series(Part.inductor(henries)))));
      Promise worst =
          IntStream.range(0, edgesHz.length)
              .mapToObj(
                  n -> {
                    Optional<NoiseParameters> noise = stage.noiseParameters(n, OHM);
                    Complex gamma = feeding.get(n).subtract(OHM).divide(feeding.get(n).add(OHM));
                    return loads.stream()
                        .map(load -> at(spec, stage.twoPort(n, source, load), noise, gamma))
                        .min(ORDER)
                        .orElseThrow();
                  })
              .max(ORDER)
              .orElseThrow();
      double mu =
          IntStream.range(edgesHz.length, allHz.length)
              .mapToDouble(n -> stage.twoPort(n, OHM).mu())
              .min()
              .orElse(1);
      double shortfall = worst.shortfall + DAMPING_DB * (1 - Math.min(1, mu));
      best = shortfall < best.shortfall ? new Promise(worst.gainDb, worst.nfDb, shortfall) : best;
    }
    return best;
  }

  /** With one load, which is the reference of the two-port's output. */
  private static Promise at(
      SynthesisSpec spec, TwoPort s, Optional<NoiseParameters> noise, Complex feeding) {
    if (!(s.s11Abs2() < 1)) {
      return NONE;
    }
    Requirements asked = spec.requirements();
    Complex matched = s.s11().conjugate();
    Complex source =
        noise
            .filter(any -> asked.maxNfDb().isPresent())
            .map(known -> towards(matched, known.gammaOpt(), allowed(asked.minInputReturnLossDb())))
            .orElse(matched);
    double pad =
        Math.min(
            Math.min(1, s.mu()), allowed(asked.minOutputReturnLossDb()) / s.gammaOut(source).abs());
    // Reactances of quality Q that transform a standing-wave ratio away lose about its Q-th root.
    double rho = mismatch(feeding, source).abs();
    double inputLoss = Math.pow((1 + rho) / (1 - rho), 1 / spec.stock().inductorQ());
    double unpadded = s.transducerGain(source, Complex.ZERO) / inputLoss;
    double gain = unpadded * pad;
    double excess =
        noise
            .map(
                known ->
                    inputLoss * Decibels.toPower(known.noiseFigureDb(source))
                        - 1
                        + (1 / pad - 1) / unpadded)
            .orElse(Double.NaN);
    double gainDb = spec.stages() * Decibels.fromPower(gain);
    double nfDb =
        Decibels.fromPower(
            1
                + IntStream.range(0, spec.stages())
                    .mapToDouble(before -> excess / Math.pow(gain, before))
                    .sum());
    double shortfall = Shortfall.weight(Metric.GAIN) * (asked.minGainDb() - gainDb);
    return new Promise(
        gainDb,
        nfDb,
        Shortfall.bounded(
            asked.maxNfDb().isPresent()
                ? Math.max(shortfall, nfDb - asked.maxNfDb().getAsDouble())
                : shortfall));
  }

  private static double allowed(OptionalDouble returnLossDb) {
    return MATCH_SHARE * Math.sqrt(Decibels.toPower(-returnLossDb.orElse(0)));
  }

  /** What one reflection becomes when a lossless network moves another to the chart's centre. */
  private static Complex mismatch(Complex centre, Complex gamma) {
    return gamma.subtract(centre).divide(Complex.ONE.subtract(centre.conjugate().multiply(gamma)));
  }

  /**
   * Of the reflections within a mismatch of {@code start}, the one with the least mismatch to
   * {@code aim}. For Γopt that is the quietest.
   */
  static Complex towards(Complex start, Complex aim, double rho) {
    Complex way = mismatch(start, aim);
    return way.abs() <= rho ? aim : mismatch(start.negate(), way.multiply(rho / way.abs()));
  }
}
