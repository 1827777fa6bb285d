package org.scatterbench.cli.internal.circles;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.analysis.Overlay;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.drawing.Style;
import org.scatterbench.chart.smith.SmithChart;
import org.scatterbench.chart.standard.Planes;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Reflections;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.twoport.Circle;
import org.scatterbench.core.twoport.MaxGain;
import org.scatterbench.core.twoport.OperatingPoint;
import org.scatterbench.core.twoport.TwoPort;

/** The command's picture. */
final class CirclesChart {
  private CirclesChart() {}

  /** {@code terminations} holds those of Γs and ΓL that a design or an option gives. */
  static SmithChart of(
      String name,
      OperatingPoint point,
      List<NamedCircle> circles,
      Map<Overlay.Plane, Complex> terminations,
      String verdict) {
    TwoPort twoPort = point.twoPort();
    SmithChart chart =
        new SmithChart(name + " at " + Quantities.hertz(point.frequencyHz()), point.referenceOhm());
    for (NamedCircle circle : circles) {
      if (circle.kind().isStability()) {
        Planes.addStability(chart, circle.kind().plane(), twoPort);
      } else {
        chart.curve(circle.family(), circle.label(), style(circle.kind()), circle.region());
      }
    }
    if (circles.stream().anyMatch(circle -> circle.kind() == NamedCircle.Kind.NF)) {
      point
          .noise()
          .ifPresent(
              noise ->
                  chart.marker(
                      "NFmin " + Quantities.decibels(noise.nfMinDb()),
                      "Γopt",
                      Ink.PURPLE,
                      noise.gammaOpt()));
    }
    port(chart, "S11", twoPort.s11(), "Zs");
    port(chart, "S22", twoPort.s22(), "ZL");
    terminations.forEach(
        (plane, gamma) ->
            chart.marker(Planes.meaning(plane), Planes.symbol(plane), Planes.ink(plane), gamma));
    if (!terminations.containsKey(Overlay.Plane.SOURCE)) {
      chart.note(Planes.meaning(Overlay.Plane.SOURCE) + ".");
    }
    return chart.note(verdict);
  }

  static String verdict(TwoPort twoPort) {
    String kind =
        twoPort.isUnconditionallyStable() ? "Unconditionally stable" : "Potentially unstable";
    String mu =
        Double.isFinite(twoPort.mu())
            ? "μ = " + Quantities.fixed(twoPort.mu(), 3)
            : "no load changes Γin";
    MaxGain most = twoPort.maxGain();
    String gain =
        Double.isFinite(most.db())
            ? most.kind() + " " + Quantities.decibels(most.db())
            : most.ratio() > 0 ? "the gain has no bound" : "no signal gets through";
    return kind + " at this frequency: " + mu + ", " + gain + ".";
  }

  /** An active port also gets the circle on which the termination just cancels its resistance. */
  private static void port(SmithChart chart, String name, Complex reflection, String termination) {
    chart.marker("", name, Ink.TEXT, reflection);
    double r = -Reflections.impedance(reflection, 1).getReal();
    if (reflection.abs() > 1 && r > 0) {
      String label =
          "Re "
              + termination
              + " = "
              + Quantities.format(r * chart.referenceOhm(), Unit.OHM)
              + "; more outweighs the negative resistance";
      chart.curve(
          label,
          "",
          Style.of(Ink.TEXT, 1).dotted(),
          new Circle(new Complex(r / (r + 1)), 1 / (r + 1)));
    }
  }

  private static Style style(NamedCircle.Kind kind) {
    return switch (kind) {
      case GS, GL -> Planes.gainStyle(kind.plane()).with(Style.Dash.DASH_DOT);
      case NF -> Style.of(Ink.PURPLE, 1.4);
      case SOURCE_MISMATCH -> Style.of(Ink.GREEN, 1.4);
      case LOAD_MISMATCH -> Style.of(Ink.GREEN, 1.4).dashed();
      default -> Planes.gainStyle(kind.plane());
    };
  }
}
