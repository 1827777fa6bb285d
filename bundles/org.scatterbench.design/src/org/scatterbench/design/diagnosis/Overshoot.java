package org.scatterbench.design.diagnosis;

import java.util.Optional;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Severity;
import org.scatterbench.core.algebra.NetworkProperty;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.sweep.Passivity;

/**
 * By how much the data of a part that looks passive gives out more than it takes in.
 *
 * @param excess the largest singular value less 1; 0 where the data is passive
 * @param isTakenAsPassive whether that is within a measurement's error
 */
public record Overshoot(double excess, double frequencyHz, boolean isTakenAsPassive) {
  /** The usual tolerance of {@code inspect}, and what rounding to three decimals leaves. */
  private static final double WARN_ABOVE = 1e-3;

  /** What rounding to five decimals leaves, which is not worth a word. */
  private static final double NOTE_ABOVE = 1e-4;

  /** Empty for a network with gain, which the first point of a transistor shows. */
  static Optional<Overshoot> of(Network network) {
    int step = Passivity.step(network);
    double excess = 0;
    int worst = 0;
    boolean holds = true;
    for (int point = 0; point < network.points(); point += step) {
      // A point below the worst so far needs no singular values.
      if (Passivity.staysBelow(network, point, 1 + Math.min(excess, NOTE_ABOVE) + 1e-9)) {
        continue;
      }
      if (!Passivity.resemblesAt(network, point)) {
        return Optional.empty();
      }
      holds &= Passivity.holdsAt(network, point);
      if (!Passivity.staysBelow(network, point, 1 + excess)) {
        excess = NetworkProperty.PASSIVE.violation(network, point);
        worst = point;
      }
    }
    return Optional.of(new Overshoot(excess, network.frequencyHz(worst), holds));
  }

  /** Such as "1.8 % at 1 GHz". */
  String describe() {
    return Quantities.format(100 * excess, Unit.PERCENT, 2)
        + " at "
        + Quantities.hertz(frequencyHz);
  }

  Optional<Problem> problem() {
    if (excess <= NOTE_ABOVE) {
      return Optional.empty();
    }
    String cause = "a wave comes back stronger by up to " + describe() + ".";
    if (!isTakenAsPassive) {
      return Optional.of(
          Problem.warning(
              "This looks like a passive part, but its data is not passive: " + cause,
              "That is too much to pass for a measurement's error, so its noise is unknown. Check the calibration, or keep only a lower band."));
    }
    return Optional.of(
        new Problem(
            excess > WARN_ABOVE ? Severity.WARNING : Severity.NOTE,
            "",
            0,
            "This part is not quite passive: " + cause,
            "Its S-parameters are used as they are, and the excess adds noise as a loss would."));
  }
}
