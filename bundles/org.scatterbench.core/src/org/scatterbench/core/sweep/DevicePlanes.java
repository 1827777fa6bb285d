package org.scatterbench.core.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.column.ComplexColumn;

/**
 * The reflections at the two planes of a device, with its common lead and feedback, over frequency.
 *
 * @param gammaS what the device sees looking back into the input network
 * @param gammaL what it sees looking into the output network
 */
public record DevicePlanes(
    ComplexColumn gammaS, ComplexColumn gammaIn, ComplexColumn gammaOut, ComplexColumn gammaL) {
  /** |Γs·Γin| at a point. The circuit could oscillate unless this is below 1. */
  public double inputLoop(int point) {
    return Math.sqrt(gammaS.abs2(point) * gammaIn.abs2(point));
  }

  /** |Γout·ΓL| at a point. The circuit could oscillate unless this is below 1. */
  public double outputLoop(int point) {
    return Math.sqrt(gammaOut.abs2(point) * gammaL.abs2(point));
  }

  /** The planes of a chain given as passive group, device, passive group and so on. */
  static List<DevicePlanes> between(
      List<ChainMatrix> groups, ComplexColumn source, ComplexColumn load, double referenceOhm) {
    List<ChainMatrix> backwards = new ArrayList<>(groups);
    Collections.reverse(backwards);
    List<ComplexColumn> leftwards =
        reflections(groups, source, referenceOhm, ChainMatrix::towardsOutput);
    List<ComplexColumn> rightwards =
        reflections(backwards, load, referenceOhm, ChainMatrix::towardsInput);
    Collections.reverse(rightwards);
    List<DevicePlanes> planes = new ArrayList<>();
    for (int plane = 0; plane < leftwards.size(); plane += 2) {
      planes.add(
          new DevicePlanes(
              leftwards.get(plane),
              rightwards.get(plane),
              leftwards.get(plane + 1),
              rightwards.get(plane + 1)));
    }
    return List.copyOf(planes);
  }

  /** Γ = (V − Z0·I)/(V + Z0·I) behind each group but the last, starting from a termination. */
  private static List<ComplexColumn> reflections(
      List<ChainMatrix> groups, ComplexColumn termination, double referenceOhm, Carry carry) {
    int points = termination.size();
    ComplexColumn voltage = ComplexColumn.zeros(points);
    voltage.copyFrom(termination);
    ComplexColumn current = ComplexColumn.filled(points, Complex.ONE);
    ComplexColumn incident = ComplexColumn.zeros(points);
    List<ComplexColumn> reflections = new ArrayList<>();
    for (ChainMatrix group : groups.subList(0, groups.size() - 1)) {
      carry.through(group, voltage, current);
      incident.copyFrom(voltage);
      incident.addScaled(referenceOhm, current);
      incident.invert();
      ComplexColumn gamma = ComplexColumn.zeros(points);
      gamma.copyFrom(voltage);
      gamma.addScaled(-referenceOhm, current);
      gamma.setProduct(gamma, incident);
      reflections.add(gamma);
    }
    return reflections;
  }

  private interface Carry {
    void through(ChainMatrix group, ComplexColumn voltage, ComplexColumn current);
  }
}
