package org.scatterbench.design.procedure;

import java.util.Optional;
import java.util.OptionalDouble;
import org.scatterbench.core.column.Bisection;
import org.scatterbench.core.quantity.Reflections;
import org.scatterbench.core.twoport.NoiseParameters;
import org.scatterbench.core.twoport.TwoPort;

/** Trades gain against noise: Γs moves over the noise circles, and ΓL keeps the gain. */
final class NoiseTrade {
  /** The margin of stability accepted when a safe one would miss the noise limit. */
  private static final double SMALLEST_MARGIN = 0.005;

  /** Designs stay this far inside a noise limit, so that rounded values still meet it. */
  private static final double GUARD_BAND_DB = 1e-4;

  private static final int GAIN_RANGE_DB = 40;
  private static final int HALVINGS = 18;
  private static final int NOISE_STEPS = 8;
  private static final int NOISE_PASSES = 3;

  private final GainProcedure procedure;
  private final Margins margins;
  private final NoiseParameters noise;

  NoiseTrade(GainProcedure procedure, NoiseParameters noise) {
    this.procedure = procedure;
    this.noise = noise;
    margins = procedure.margins();
  }

  /**
   * The least noise at the gain of {@code start}; with a smaller margin of stability only if the
   * noise limit needs it.
   */
  SourceLoadGammas leastNoise(SourceLoadGammas start, OptionalDouble limitDb) {
    SourceLoadGammas safe = leastNoise(start, Margins.SAFE);
    if (limitDb.isPresent() && nfDb(safe) > limitDb.getAsDouble() - GUARD_BAND_DB) {
      double gainDb = start.gainDb(margins.twoPort());
      Margins.Candidate slim = onCircle(gainDb, limitDb.getAsDouble() - GUARD_BAND_DB);
      if (limitDb.getAsDouble() >= noise.nfMinDb()
          && margins.accepts(slim, Math.min(SMALLEST_MARGIN, margins.stability(start)))) {
        return slim.gammas();
      }
    }
    return safe;
  }

  /**
   * The best match at the gain of {@code quiet}, within a noise limit that it meets. What counts is
   * the worse of the two ports, since at a fixed gain one can be matched at the other's cost. The
   * margin of stability stays safe, or near what it was.
   */
  SourceLoadGammas bestMatch(SourceLoadGammas quiet, double limitDb) {
    double gainDb = quiet.gainDb(margins.twoPort());
    double margin = Math.min(Margins.SAFE, 0.9 * margins.stability(quiet));
    double leastDb = nfDb(quiet);
    double mostDb = limitDb - GUARD_BAND_DB;
    SourceLoadGammas best = quiet;
    double stepDb = (mostDb - leastDb) / NOISE_STEPS;
    // Noise circles are tried in steps, and then in ever finer ones around the best.
    for (int pass = 0; pass < NOISE_PASSES && stepDb > 0; pass++, stepDb /= NOISE_STEPS / 2.0) {
      double fromDb = pass == 0 ? leastDb : nfDb(best) - stepDb * NOISE_STEPS / 2;
      for (int step = 1; step <= NOISE_STEPS; step++) {
        Optional<SourceLoadGammas> found =
            leastMismatchOnCircle(gainDb, Math.min(mostDb, fromDb + step * stepDb), margin);
        if (found.isPresent() && mismatch(found.get()) < mismatch(best)) {
          best = found.get();
        }
      }
    }
    return best;
  }

  private Optional<SourceLoadGammas> leastMismatchOnCircle(
      double gainDb, double nfDb, double margin) {
    return Arc.of(noise.noiseCircle(Math.max(nfDb, noise.nfMinDb())))
        .map(
            sources ->
                Margins.widestMargin(
                    (alongSources, alongLoads) ->
                        ratedByMatch(
                            margins.withSource(sources.at(alongSources), gainDb, alongLoads),
                            margin)))
        .filter(Margins.Candidate::exists)
        .map(Margins.Candidate::gammas);
  }

  /** With 1 − |mismatch| in place of its margin; below zero unless it is stable enough. */
  private Margins.Candidate ratedByMatch(Margins.Candidate candidate, double margin) {
    return new Margins.Candidate(
        candidate.gammas(),
        margins.accepts(candidate, margin)
            ? 1 - mismatch(candidate.gammas())
            : candidate.margin() - 2);
  }

  /** That of the worse port. */
  private double mismatch(SourceLoadGammas gammas) {
    TwoPort twoPort = margins.twoPort();
    return Math.max(
        Reflections.mismatch(gammas.source(), twoPort.gammaIn(gammas.load())),
        Reflections.mismatch(gammas.load(), twoPort.gammaOut(gammas.source())));
  }

  /** The most gain within a noise limit; empty if no stable source is within it. */
  Optional<SourceLoadGammas> mostGain(double limitDb) {
    if (limitDb < noise.nfMinDb()) {
      return Optional.empty();
    }
    SourceLoadGammas usual = procedure.forGain(procedure.usualGainDb().orElseThrow()).orElseThrow();
    SourceLoadGammas top =
        procedure
            .forGain(procedure.ceilingDb())
            .filter(gammas -> gammas.gainDb(margins.twoPort()) > usual.gainDb(margins.twoPort()))
            .orElse(usual);
    if (nfDb(top) <= limitDb - GUARD_BAND_DB) {
      return Optional.of(top);
    }
    double safe = Math.min(Margins.SAFE, margins.stability(usual));
    double topDb = top.gainDb(margins.twoPort());
    return mostGain(limitDb - GUARD_BAND_DB, topDb, safe)
        .or(() -> mostGain(limitDb - GUARD_BAND_DB, topDb, Math.min(SMALLEST_MARGIN, safe / 4)));
  }

  /** The least noise of any stable source, with the most gain that it allows. */
  Optional<SourceLoadGammas> leastNoiseOfAll() {
    Optional<SourceLoadGammas> found = mostGain(noise.nfMinDb());
    for (double excessDb = 0.01; found.isEmpty() && excessDb < GAIN_RANGE_DB; excessDb *= 2) {
      found = mostGain(noise.nfMinDb() + excessDb);
    }
    return found;
  }

  double nfDb(SourceLoadGammas gammas) {
    return noise.noiseFigureDb(gammas.source());
  }

  private SourceLoadGammas leastNoise(SourceLoadGammas start, double safe) {
    double gainDb = start.gainDb(margins.twoPort());
    double margin = Math.min(safe, 0.9 * margins.stability(start));
    Margins.Candidate optimum = onCircle(gainDb, noise.nfMinDb());
    if (margins.accepts(optimum, margin)) {
      return optimum.gammas();
    }
    double leastDb =
        Bisection.edge(
            db -> margins.accepts(onCircle(gainDb, db), margin),
            nfDb(start),
            noise.nfMinDb(),
            HALVINGS);
    return leastDb < nfDb(start) ? onCircle(gainDb, leastDb).gammas() : start;
  }

  private Optional<SourceLoadGammas> mostGain(double nfDb, double topDb, double margin) {
    for (int belowDb = 0; belowDb <= GAIN_RANGE_DB; belowDb += 2) {
      double gainDb = topDb - belowDb;
      if (margins.accepts(onCircle(gainDb, nfDb), margin)) {
        double mostDb =
            belowDb == 0
                ? gainDb
                : Bisection.edge(
                    db -> margins.accepts(onCircle(db, nfDb), margin),
                    gainDb,
                    gainDb + 2,
                    HALVINGS);
        SourceLoadGammas found = onCircle(mostDb, nfDb).gammas();
        SourceLoadGammas matched =
            new SourceLoadGammas(
                found.source(), margins.twoPort().gammaOut(found.source()).conjugate());
        return Optional.of(margins.isUnconditional() && belowDb > 0 ? matched : found);
      }
    }
    return Optional.empty();
  }

  private Margins.Candidate onCircle(double gainDb, double nfDb) {
    return Arc.of(noise.noiseCircle(Math.max(nfDb, noise.nfMinDb())))
        .map(
            sources ->
                Margins.widestMargin(
                    (alongSources, alongLoads) ->
                        margins.withSource(sources.at(alongSources), gainDb, alongLoads)))
        .orElse(Margins.Candidate.missing(0));
  }
}
