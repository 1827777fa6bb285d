package org.scatterbench.design.procedure;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.column.Bisection;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.twoport.Region;
import org.scatterbench.core.twoport.TwoPort;

/**
 * ΓL on an operating gain circle, well inside the stable region, and Γs = Γin*. That match leaves
 * the output passive only below a gain of 2K·MSG; past it, or too near it, ΓL moves to a circle of
 * higher GP and the input loses the difference as mismatch.
 */
record BilateralProcedure(Margins margins) implements GainProcedure {
  /** Where the input must be mismatched, it is mismatched until the margin of stability is this. */
  private static final double AMPLE_MARGIN = 0.15;

  private static final double LEAST_MISMATCH_DB = 0.05;
  private static final double MOST_MISMATCH_DB = 60;
  private static final int BACK_OFF_DB = 30;

  @Override
  public Optional<SourceLoadGammas> forGain(double gainDb) {
    TwoPort twoPort = margins.twoPort();
    if (twoPort.isUnconditionallyStable() && Math.abs(gainDb - twoPort.maxGain().db()) < 1e-9) {
      SourceLoadGammas match =
          new SourceLoadGammas(
              twoPort.matchedSource().orElseThrow(), twoPort.matchedLoad().orElseThrow());
      return margins.rate(match).exists() ? Optional.of(match) : Optional.empty();
    }
    Margins.Candidate matched = best(gainDb, 0);
    if (margins.accepts(matched, Margins.SAFE)) {
      return Optional.of(matched.gammas());
    }
    Margins.Candidate widest = matched;
    double widestMarginDb = 0;
    for (double mismatchDb = LEAST_MISMATCH_DB; mismatchDb < MOST_MISMATCH_DB; mismatchDb *= 1.5) {
      Margins.Candidate candidate = best(gainDb, mismatchDb);
      if (candidate.margin() > widest.margin()) {
        widest = candidate;
        widestMarginDb = mismatchDb;
      }
    }
    if (!widest.exists()) {
      return Optional.empty();
    }
    double available = margins.stability(widest.gammas());
    if (margins.accepts(matched, available / 2)) {
      return Optional.of(matched.gammas());
    }
    double wanted = Math.min(AMPLE_MARGIN, 0.75 * available);
    return Optional.of(
        best(
                gainDb,
                Bisection.edge(
                    db -> margins.accepts(best(gainDb, db), wanted), widestMarginDb, 0, 8))
            .gammas());
  }

  @Override
  public OptionalDouble usualGainDb() {
    TwoPort twoPort = margins.twoPort();
    double startDb =
        twoPort.isUnconditionallyStable() ? twoPort.maxGain().db() : safeGainDb(twoPort);
    if (!Double.isFinite(startDb)) {
      return OptionalDouble.empty();
    }
    return IntStream.rangeClosed(0, BACK_OFF_DB / 2)
        .mapToDouble(i -> startDb - 2 * i)
        .filter(db -> forGain(db).isPresent())
        .findFirst();
  }

  @Override
  public double ceilingDb() {
    TwoPort twoPort = margins.twoPort();
    return twoPort.maxGain().db() + Decibels.fromPower(Math.min(1, 1 + twoPort.k()));
  }

  /**
   * 3 dB below MSG, in whole tenths of a decibel. Both ports can be passive only for gains between
   * 2(K − 1) and 2(K + 1) times MSG, so a K far from 0 moves it; NaN where no gain will do.
   */
  static double safeGainDb(TwoPort twoPort) {
    double k = twoPort.k();
    double ratio = Math.min(0.5, (1 + k) / 2);
    if (k > 1) {
      ratio = k < 1.45 ? k - 0.5 : k + Math.sqrt(k * k - 1);
    }
    return Math.floor(
            10 * (twoPort.maxGain().db() + Decibels.fromPower(ratio)) + (k < 1.45 ? 0 : 1))
        / 10;
  }

  /** The terminations of widest margin with that GT and that much lost to the input's mismatch. */
  private Margins.Candidate best(double gainDb, double mismatchDb) {
    TwoPort twoPort = margins.twoPort();
    double rho = Math.sqrt(1 - Decibels.toPower(-mismatchDb));
    return Arc.ofOperatingGain(twoPort, gainDb + mismatchDb)
        .map(
            loads ->
                Margins.widestMargin(
                    (alongLoads, alongSources) -> {
                      Complex gammaL = loads.at(alongLoads);
                      Complex gammaIn = twoPort.gammaIn(gammaL);
                      Optional<Complex> gammaS =
                          rho == 0
                              ? Optional.of(gammaIn.conjugate())
                              : Arc.of(Region.mismatchBelow(gammaIn, rho))
                                  .map(sources -> sources.at(alongSources));
                      return gammaS
                          .map(source -> margins.rate(new SourceLoadGammas(source, gammaL)))
                          .orElse(Margins.Candidate.missing(0));
                    }))
        .orElse(Margins.Candidate.missing(0));
  }
}
