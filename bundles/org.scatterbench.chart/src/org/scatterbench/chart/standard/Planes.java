package org.scatterbench.chart.standard;

import org.apache.commons.math3.complex.Complex;
import org.scatterbench.analysis.Overlay;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.drawing.Style;
import org.scatterbench.chart.smith.SmithChart;
import org.scatterbench.core.twoport.StabilityCircle;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.design.procedure.StageSplit;

/** The names and colours by which the source plane and the load plane are told apart everywhere. */
public final class Planes {
  private Planes() {}

  public static String symbol(Overlay.Plane plane) {
    return plane == Overlay.Plane.SOURCE ? "Γs" : "ΓL";
  }

  /** What the symbol means, for a legend. */
  public static String meaning(Overlay.Plane plane) {
    return plane == Overlay.Plane.SOURCE
        ? "Γs: what the device sees looking back into the input network"
        : "ΓL: what the device sees looking into the output network";
  }

  /** For a plane's termination, path, trace and stability circle. */
  public static Ink ink(Overlay.Plane plane) {
    return plane == Overlay.Plane.SOURCE ? Ink.BLUE : Ink.RED;
  }

  /** For a plane's gain circles. */
  public static Style gainStyle(Overlay.Plane plane) {
    return Style.of(plane == Overlay.Plane.SOURCE ? Ink.SKY : Ink.AMBER, 1.4);
  }

  static String gainName(Overlay.Plane plane) {
    return plane == Overlay.Plane.SOURCE ? "GA" : "GP";
  }

  /** Adds a plane's stability circle with its unstable side shaded. */
  public static void addStability(SmithChart chart, Overlay.Plane plane, TwoPort twoPort) {
    StabilityCircle circle = StageSplit.facing(plane, twoPort).sourceStabilityCircle();
    String none = circle.stable().margin(Complex.ZERO) > 1 ? ": none" : "";
    chart.stability("Unstable " + symbol(plane) + none, Style.of(ink(plane), 1.2).dashed(), circle);
  }
}
