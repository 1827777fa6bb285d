package org.scatterbench.design;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.core.Progress;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Tolerances;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/**
 * The share of boards that stay unconditionally stable over a circuit's {@link Tolerances}. The
 * boards are drawn uniformly and are the same at every call.
 *
 * @param fraction from 0 to 1
 * @param weakestHz where the most boards fail; empty if none does
 */
public record StableShare(double fraction, OptionalDouble weakestHz) {
  /** Stability that fewer boards keep rests on exact parts. */
  public static final double ENOUGH = 0.99;

  static final StableShare ALL = new StableShare(1, OptionalDouble.empty());

  /** That of a circuit, judged at those increasing frequencies. */
  public static StableShare of(Circuit circuit, double[] frequenciesHz, Progress progress) {
    return new StabilityTrials(circuit, frequenciesHz, progress).run();
  }

  public boolean isEnough() {
    return fraction >= ENOUGH;
  }

  /** Such as "87 %" or "98.6 %". It is rounded down, so that too few never read as enough. */
  public static String percent(double fraction) {
    int tenths = (int) Math.floor(1000 * fraction + 1e-9);
    return (tenths < 950 || tenths % 10 == 0
            ? String.valueOf(tenths / 10)
            : Quantities.fixed(tenths / 10.0, 1))
        + " %";
  }

  /** The verdict in a few words, where this share is not enough. */
  public String label() {
    return "Stable on only " + percent(fraction) + " of boards";
  }

  /** The warning for a design that is stable with exact parts, where this share is not enough. */
  public Stability.Warning warning() {
    double hertz = weakestHz.orElseThrow();
    return new Stability.Warning(
        "Stable only with exact parts: over their tolerances, "
            + percent(fraction)
            + " of boards stay unconditionally stable. Failures are commonest near "
            + Quantities.format(hertz, Unit.HERTZ, 3)
            + ".",
        OptionalInt.empty(),
        hertz);
  }

  /** The share of one design, worked out when it is first wanted. Any thread may ask. */
  public static final class Lazy {
    private volatile @Nullable StableShare share;

    boolean isKnown() {
      return share != null;
    }

    StableShare get(Supplier<StableShare> work) {
      StableShare known = share;
      if (known == null) {
        known = work.get();
        share = known;
      }
      return known;
    }
  }
}
