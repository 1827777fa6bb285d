package org.scatterbench.chart.standard;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.analysis.Overlay;
import org.scatterbench.chart.drawing.Style;
import org.scatterbench.chart.smith.SmithItem;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.quantity.Reflections;

/** The way from a circuit's source to Γs, or from its load to ΓL, one element at a time. */
final class MatchingPath {
  private static final double LONGEST_CHORD = 0.01;
  private static final int FIRST_STEPS = 16;
  private static final int MOST_HALVINGS = 14;

  private MatchingPath() {}

  static List<SmithItem.Route> of(
      StageSplit cut, Overlay.Plane plane, double frequencyHz, OptionalInt selected) {
    boolean isSource = plane == Overlay.Plane.SOURCE;
    List<Element> elements = cut.circuit().elements();
    List<String> names = names(cut.circuit());
    List<SmithItem.Route> routes = new ArrayList<>();
    Complex gamma = cut.endGamma(plane, frequencyHz);
    for (int step = 0; step < cut.side(plane).size(); step++) {
      int index = isSource ? step : elements.size() - 1 - step;
      Element element = elements.get(index);
      Complex next =
          Planes.facing(plane, cut.twoPort(List.of(element), frequencyHz)).gammaOut(gamma);
      // The load's path lies on top, so it is the thinner: the two often share a circle.
      double width = isSource ? 2.8 : 1.5;
      Style style =
          Style.of(Planes.ink(plane), selected.equals(OptionalInt.of(index)) ? 4.5 : width);
      if (element instanceof Element.Device) {
        // What lies beyond another stage hardly shows through it, so the path starts anew there.
        routes.clear();
      } else {
        List<Complex> points =
            sampled(way(element, gamma, next, frequencyHz, cut.circuit().referenceOhm()));
        routes.add(
            new SmithItem.Route(
                "",
                names.get(index),
                element instanceof Element.Block ? style.dotted() : style,
                points));
      }
      gamma = next;
    }
    return routes;
  }

  /** Γ as an element grows from nothing, at 0, to its whole size, at 1. */
  private static DoubleFunction<Complex> way(
      Element element, Complex from, Complex to, double frequencyHz, double referenceOhm) {
    if (element instanceof Element.Block) {
      return t -> between(from, to, t);
    }
    if (element instanceof Element.Line line && line.form() == Element.Line.Form.THROUGH) {
      double lineOhm = line.line().z0Ohm(frequencyHz);
      Complex inLine = Reflections.gamma(Reflections.impedance(from, referenceOhm), lineOhm);
      Complex propagation = line.line().propagation(frequencyHz);
      return t ->
          Reflections.gamma(
              Reflections.impedance(inLine.multiply(propagation.multiply(-2 * t).exp()), lineOhm),
              referenceOhm);
    }
    // A series element adds impedance. A shunt one adds admittance, which is the impedance of −Γ.
    int sign = element instanceof Element.Series ? 1 : -1;
    Complex start = Reflections.impedance(from.multiply(sign), 1);
    Complex end = Reflections.impedance(to.multiply(sign), 1);
    return t -> t == 0 ? from : Reflections.gamma(between(start, end, t), 1).multiply(sign);
  }

  private static Complex between(Complex from, Complex to, double share) {
    return from.multiply(1 - share).add(to.multiply(share));
  }

  private static List<Complex> sampled(DoubleFunction<Complex> way) {
    List<Complex> points = new ArrayList<>(List.of(way.apply(0)));
    for (int i = 0; i < FIRST_STEPS; i++) {
      extend(points, way, (double) i / FIRST_STEPS, (i + 1.0) / FIRST_STEPS, 0);
    }
    return points;
  }

  private static void extend(
      List<Complex> points, DoubleFunction<Complex> way, double from, double to, int halvings) {
    Complex last = points.get(points.size() - 1);
    Complex end = way.apply(to);
    if (halvings < MOST_HALVINGS
        && end.subtract(last).abs() > LONGEST_CHORD * Math.max(1, Complexes.abs2(end))) {
      extend(points, way, from, (from + to) / 2, halvings + 1);
      extend(points, way, (from + to) / 2, to, halvings + 1);
    } else {
      points.add(end);
    }
  }

  /** Each element as the schematic names it. */
  private static List<String> names(Circuit circuit) {
    List<String> designators = circuit.designators();
    List<String> names = new ArrayList<>();
    int parts = 0;
    int lines = 0;
    int blocks = 0;
    for (Element element : circuit.elements()) {
      lines += element instanceof Element.Line ? 1 : 0;
      blocks += element instanceof Element.Block ? 1 : 0;
      String lumped = String.join(" ", designators.subList(parts, parts + element.parts().size()));
      names.add(
          element instanceof Element.Line
              ? "TL" + lines
              : element instanceof Element.Block ? "X" + blocks : lumped);
      parts += element.parts().size();
    }
    return names;
  }
}
