package org.scatterbench.design.procedure;

import java.util.OptionalDouble;

/**
 * What Γs and ΓL are chosen for. With a noise limit alone that is the most gain within it, and with
 * a gain too it is the least noise at that gain, or else the best match.
 *
 * @param gainDb empty for the conjugate match, or a safe gain where there is none
 * @param nfDb the noise limit, or {@link #LEAST_NOISE}; empty where noise does not matter
 * @param sourceGainDb GS of the unilateral split; empty to share in proportion to each port's
 *     maximum
 * @param prefersMatch whether, with a gain and a limit, the noise to spare is spent on the match
 */
public record GainNoiseTarget(
    Method method,
    OptionalDouble gainDb,
    OptionalDouble nfDb,
    OptionalDouble sourceGainDb,
    boolean prefersMatch) {
  /** In place of a noise limit: as quiet as is stable. */
  public static final double LEAST_NOISE = Double.NEGATIVE_INFINITY;

  public GainNoiseTarget(
      Method method, OptionalDouble gainDb, OptionalDouble nfDb, OptionalDouble sourceGainDb) {
    this(method, gainDb, nfDb, sourceGainDb, false);
  }

  /** That method with every default. */
  public static GainNoiseTarget of(Method method) {
    return new GainNoiseTarget(
        method, OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());
  }

  public GainNoiseTarget withGainDb(double wantedDb) {
    return new GainNoiseTarget(
        method, OptionalDouble.of(wantedDb), nfDb, sourceGainDb, prefersMatch);
  }

  public GainNoiseTarget withoutGain() {
    return new GainNoiseTarget(method, OptionalDouble.empty(), nfDb, OptionalDouble.empty());
  }

  public GainNoiseTarget withNfDb(double limitDb) {
    return new GainNoiseTarget(
        method, gainDb, OptionalDouble.of(limitDb), sourceGainDb, prefersMatch);
  }

  public GainNoiseTarget withSourceGainDb(double wantedDb) {
    return new GainNoiseTarget(method, gainDb, nfDb, OptionalDouble.of(wantedDb), prefersMatch);
  }

  /** The noise limit, if it is a number. */
  public OptionalDouble nfLimitDb() {
    return nfDb.stream().filter(Double::isFinite).findAny();
  }

  public GainNoiseTarget preferringMatch(boolean matches) {
    return new GainNoiseTarget(method, gainDb, nfDb, sourceGainDb, matches);
  }

  /** Whether the noise may rise to its limit for the sake of the match. */
  boolean spendsNoise() {
    return prefersMatch && gainDb.isPresent() && nfLimitDb().isPresent();
  }
}
