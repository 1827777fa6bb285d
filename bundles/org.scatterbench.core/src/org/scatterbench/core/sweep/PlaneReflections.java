package org.scatterbench.core.sweep;

import java.util.ArrayList;
import java.util.List;
import org.scatterbench.core.circuit.Netlist;
import org.scatterbench.core.column.ComplexColumn;

/**
 * The reflections on both sides of each device's two planes, and the loop gains that they make,
 * lane by lane. Planes count from 0, two for each device.
 */
public final class PlaneReflections {
  private final int size;
  private final double referenceOhm;

  /** |Γ|² at each plane, looking towards the source. */
  private double[][] left = {};

  /** |Γ|² at each plane, looking towards the load. */
  private double[][] right = {};

  /** The squared loop gains, where they are not simply the products of those. */
  private double[][] roundLoops = {};

  /**
   * Each plane's Γ to the left and then to the right, where the caller wants more than their sizes.
   */
  private final List<ComplexColumn> gammas = new ArrayList<>();

  private final boolean keepsPhases;
  private List<Netlist.Plane> planes = List.of();
  private ComplexColumn voltage = ComplexColumn.zeros(0);
  private ComplexColumn current = ComplexColumn.zeros(0);

  PlaneReflections(int size, double referenceOhm, boolean keepsPhases) {
    this.size = size;
    this.referenceOhm = referenceOhm;
    this.keepsPhases = keepsPhases;
  }

  /**
   * The loop gain at a plane that no signal can go round, from the squared sizes of the reflections
   * on its two sides.
   */
  public static double loopGain(double leftSquared, double rightSquared) {
    return Math.sqrt(leftSquared * rightSquared);
  }

  /** The largest loop gain at any plane; 0 without a device. */
  public double gain(int lane) {
    double largest = 0;
    for (int plane = 0; plane < left.length; plane++) {
      largest = Math.max(largest, gain(plane, lane));
    }
    return largest;
  }

  /**
   * Above 0 just where {@link #gain} is below 1. It is measured against what the two sides absorb,
   * so it stays informative where both reflect nearly everything.
   */
  public double margin(int lane) {
    double least = 1;
    for (int plane = 0; plane < left.length; plane++) {
      double l = left[plane][lane];
      double r = right[plane][lane];
      double squared = roundLoops.length == 0 ? l * r : roundLoops[plane][lane];
      least = Math.min(least, (1 - squared) / (Math.abs(1 - l) + Math.abs(1 - r)));
    }
    return least;
  }

  List<DevicePlanes> devices() {
    List<DevicePlanes> devices = new ArrayList<>();
    for (int plane = 0; plane < left.length; plane += 2) {
      int input = plane;
      devices.add(
          new DevicePlanes(
              gammas.get(2 * plane),
              gammas.get(2 * plane + 1),
              gammas.get(2 * plane + 2),
              gammas.get(2 * plane + 3),
              lane -> Math.max(gain(input, lane), gain(input + 1, lane)),
              planes.isEmpty() || planes.get(plane).cutsCircuit()));
    }
    return devices;
  }

  /**
   * Works them out for a chain, by carrying each termination's voltage and current to the other
   * end.
   */
  void solve(List<ChainStep> steps, ComplexColumn source, ComplexColumn load) {
    int count = 0;
    for (int s = 0; s < steps.size(); s++) {
      count += steps.get(s).kind == ChainStep.Kind.DEVICE ? 2 : 0;
    }
    allocate(count);
    roundLoops = roundLoops.length == 0 ? roundLoops : new double[0][];
    start(source);
    for (int s = 0, plane = 0; plane < count; s++) {
      ChainStep step = steps.get(s);
      plane += note(step, left, plane);
      step.towardsOutput(voltage, current);
      plane += note(step, left, plane);
    }
    start(load);
    for (int s = steps.size() - 1, plane = count - 1; plane >= 0; s--) {
      ChainStep step = steps.get(s);
      plane -= note(step, right, plane);
      step.towardsInput(voltage, current);
      plane -= note(step, right, plane);
    }
  }

  /** Makes room for the planes of a netlist, which the nodal solver then {@link #set}s. */
  void expect(List<Netlist.Plane> newPlanes) {
    planes = newPlanes;
    allocate(planes.size());
    roundLoops = roundLoops.length == planes.size() ? roundLoops : new double[planes.size()][size];
  }

  /**
   * Takes some lanes of a plane, from {@code first} on, from the circuit cut open there, as a
   * two-port whose port 1 is the side towards the source. Signal that goes round the plane is its
   * S21 and S12. A wave sent one way through an ideal circulator in the cut comes back times S12 +
   * S11·S22/(1 − S21), and one sent the other way with S21 and S12 swapped; the loop gain is the
   * larger.
   */
  void set(int plane, int first, int count, PlaneProbe.Cut cut) {
    for (int n = 0; n < count; n++) {
      left[plane][first + n] = cut.s11().abs2(n);
      right[plane][first + n] = cut.s22().abs2(n);
      roundLoops[plane][first + n] =
          planes.get(plane).cutsCircuit()
              ? cut.s11().abs2(n) * cut.s22().abs2(n)
              : Math.max(
                  circulated(cut, cut.s21(), cut.s12(), n),
                  circulated(cut, cut.s12(), cut.s21(), n));
      if (keepsPhases) {
        gammas.get(2 * plane).set(first + n, cut.s11().get(n));
        gammas.get(2 * plane + 1).set(first + n, cut.s22().get(n));
      }
    }
  }

  double referenceOhm() {
    return referenceOhm;
  }

  /** |ahead + S11·S22/(1 − back)|². */
  private static double circulated(
      PlaneProbe.Cut cut, ComplexColumn back, ComplexColumn ahead, int n) {
    double bouncedRe =
        cut.s11().re()[n] * cut.s22().re()[n] - cut.s11().im()[n] * cut.s22().im()[n];
    double bouncedIm =
        cut.s11().re()[n] * cut.s22().im()[n] + cut.s11().im()[n] * cut.s22().re()[n];
    double belowRe = 1 - back.re()[n];
    double belowIm = -back.im()[n];
    double scale = 1 / Math.max(Double.MIN_NORMAL, belowRe * belowRe + belowIm * belowIm);
    double re = ahead.re()[n] + (bouncedRe * belowRe + bouncedIm * belowIm) * scale;
    double im = ahead.im()[n] + (bouncedIm * belowRe - bouncedRe * belowIm) * scale;
    return re * re + im * im;
  }

  private double gain(int plane, int lane) {
    return roundLoops.length == 0
        ? loopGain(left[plane][lane], right[plane][lane])
        : Math.sqrt(roundLoops[plane][lane]);
  }

  private void allocate(int count) {
    if (left.length != count) {
      left = new double[count][size];
      right = new double[count][size];
      gammas.clear();
      for (int side = 0; side < 2 * count && keepsPhases; side++) {
        gammas.add(ComplexColumn.zeros(size));
      }
    }
  }

  private void start(ComplexColumn termination) {
    if (voltage.size() != size) {
      voltage = ComplexColumn.zeros(size);
      current = ComplexColumn.zeros(size);
    }
    voltage.copyFrom(termination);
    current.fill(1, 0);
  }

  /**
   * Notes Γ = (V − Z0·I)/(V + Z0·I) if the step is a device, and returns the number of planes
   * noted.
   */
  private int note(ChainStep step, double[][] side, int plane) {
    if (step.kind != ChainStep.Kind.DEVICE) {
      return 0;
    }
    double[] reflected = side[plane];
    for (int n = 0; n < reflected.length; n++) {
      double sum = voltage.abs2(n) + referenceOhm * referenceOhm * current.abs2(n);
      double cross = 2 * referenceOhm * voltage.dot(current, n);
      reflected[n] = Math.abs(sum - cross) / (sum + cross);
    }
    if (keepsPhases) {
      ComplexColumn gamma = gammas.get(2 * plane + (side == left ? 0 : 1));
      ComplexColumn incident = voltage.times(1);
      incident.addScaled(referenceOhm, current);
      incident.invert();
      gamma.copyFrom(voltage);
      gamma.addScaled(-referenceOhm, current);
      gamma.setProduct(gamma, incident);
    }
    return 1;
  }
}
