package org.scatterbench.design.procedure;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.InputException;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.twoport.Circle;
import org.scatterbench.core.twoport.Locus;
import org.scatterbench.core.twoport.Region;
import org.scatterbench.core.twoport.StraightLine;
import org.scatterbench.core.twoport.TwoPort;

/** The part of a circle or line that lies inside the Smith chart. */
public final class Arc {
  private final DoubleFunction<Complex> point;

  private Arc(DoubleFunction<Complex> point) {
    this.point = point;
  }

  /** The passive part of a region's boundary; empty if it has none. */
  public static Optional<Arc> of(Region region) {
    Optional<Locus> boundary = region.boundary();
    if (boundary.isEmpty()) {
      return Optional.empty();
    }
    if (boundary.get() instanceof Circle circle) {
      double distance = circle.center().abs();
      double inside = 1 - Math.pow(distance - circle.radius(), 2);
      if (!(inside > 0)) {
        return Optional.empty();
      }
      double halfAngle =
          2 * Math.asin(Math.sqrt(Math.min(1, inside / (4 * distance * circle.radius()))));
      double towardsCentre = circle.center().negate().getArgument();
      return Optional.of(new Arc(t -> circle.pointAt(towardsCentre + halfAngle * (2 * t - 1))));
    }
    StraightLine line = (StraightLine) boundary.get();
    double halfLength = Math.sqrt(1 - Complexes.abs2(line.point()));
    return halfLength > 0
        ? Optional.of(new Arc(t -> line.pointAt(halfLength * (2 * t - 1))))
        : Optional.empty();
  }

  /** The loads with that GP; empty if no passive one has it. */
  public static Optional<Arc> ofOperatingGain(TwoPort twoPort, double gainDb) {
    try {
      return of(twoPort.operatingGainCircle(Decibels.toPower(gainDb)));
    } catch (InputException unreachable) {
      return Optional.empty();
    }
  }

  /** The point that far along it, from 0 to 1. The one at ½ is nearest to the chart's centre. */
  public Complex at(double fraction) {
    return point.apply(fraction);
  }
}
