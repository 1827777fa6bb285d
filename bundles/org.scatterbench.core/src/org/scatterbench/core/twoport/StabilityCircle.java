package org.scatterbench.core.twoport;

import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/**
 * The terminations of one port at which the other port's reflection has magnitude 1 (D. M. Pozar,
 * <i>Microwave Engineering</i>, 4th ed., Wiley, chapter 12).
 *
 * @param stable the side on which that magnitude is below 1
 */
public record StabilityCircle(Region stable) {
  /** Whether that termination leaves the other port passive. */
  public boolean isStable(Complex gamma) {
    return stable.contains(gamma);
  }

  /** The circle or line; empty where the termination has no effect and no pole. */
  public Optional<Locus> locus() {
    return stable.boundary();
  }
}
