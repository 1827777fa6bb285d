package org.scatterbench.chart.standard;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.analysis.Overlay;
import org.scatterbench.chart.drawing.Style;
import org.scatterbench.chart.smith.SmithItem;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.quantity.Reflections;
import org.scatterbench.design.procedure.StageSplit;

/** The way from a circuit's source to Γs, or from its load to ΓL, one element at a time. */
final class MatchingPath {
  private static final double LONGEST_CHORD = 0.01;
  private static final int FIRST_STEPS = 16;
  private static final int MOST_HALVINGS = 14;

  private MatchingPath() {}

  static List<SmithItem.Route> of(
      StageSplit cut, Overlay.Plane plane, double frequencyHz, OptionalInt selected) {
    boolean isSource = plane == Overlay.Plane.SOURCE;
    List<Element> elements = cut.circuit().named().elements();
    List<SmithItem.Route> routes = new ArrayList<>();
    Complex gamma = cut.endGamma(plane, frequencyHz);
    for (int step = 0; step < cut.side(plane).size(); step++) {
      int index = isSource ? step : elements.size() - 1 - step;
      Element element = elements.get(index);
      Complex next =
          StageSplit.facing(plane, cut.twoPort(List.of(element), frequencyHz)).gammaOut(gamma);
      // The load's path lies on top, so it is the thinner: the two often share a circle.
      double width = isSource ? 2.8 : 1.5;
      Style style =
          Style.of(Planes.ink(plane), selected.equals(OptionalInt.of(index)) ? 4.5 : width);
      Optional<Way> way =
          element.accept(new Ways(gamma, next, frequencyHz, cut.circuit().referenceOhm()));
      if (way.isEmpty()) {
        // What lies beyond another stage hardly shows through it, so the path starts anew there.
        routes.clear();
      } else {
        String name =
            element.asWiring().isPresent()
                ? "wired circuit"
                : String.join(" ", element.designators());
        routes.add(
            new SmithItem.Route(
                "", name, way.get().isReal() ? style : style.dotted(), sampled(way.get().gamma())));
      }
      gamma = next;
    }
    return routes;
  }

  /**
   * How an element moves Γ.
   *
   * @param gamma as the element grows from nothing, at 0, to its whole size, at 1
   * @param isReal false where only the two ends have a meaning
   */
  private record Way(DoubleFunction<Complex> gamma, boolean isReal) {}

  /** The way of each kind of element from one Γ to the next; empty for a device. */
  private record Ways(Complex from, Complex to, double frequencyHz, double referenceOhm)
      implements Element.Visitor<Optional<Way>> {
    @Override
    public Optional<Way> series(Element.Series series) {
      return adding(1);
    }

    @Override
    public Optional<Way> shunt(Element.Shunt shunt) {
      return adding(-1);
    }

    @Override
    public Optional<Way> line(Element.Line line) {
      if (line.form() != Element.Line.Form.THROUGH) {
        return adding(-1);
      }
      Complex lineOhm = line.line().waveImpedanceOhm(frequencyHz);
      Complex propagation = line.line().propagation(frequencyHz);
      // The line's own reflection (Z − Zc)/(Z + Zc), with Z = R0·(1 + Γ)/(1 − Γ), shrinks and turns
      // along it.
      Complex mismatch = lineOhm.subtract(referenceOhm).divide(lineOhm.add(referenceOhm));
      Complex inLine = from.subtract(mismatch).divide(Complexes.oneMinusProduct(from, mismatch));
      DoubleFunction<Complex> along =
          t -> {
            Complex moved = inLine.multiply(propagation.multiply(-2 * t).exp());
            return moved.add(mismatch).divide(moved.multiply(mismatch).add(1));
          };
      // What a placed line's steps add is spread over its length.
      Complex steps = line.board().isPresent() ? to.subtract(along.apply(1)) : Complex.ZERO;
      return Optional.of(new Way(t -> along.apply(t).add(steps.multiply(t)), true));
    }

    @Override
    public Optional<Way> block(Element.Block block) {
      return straight();
    }

    @Override
    public Optional<Way> device(Element.Device device) {
      return Optional.empty();
    }

    @Override
    public Optional<Way> wired(Element.Wired wired) {
      return straight();
    }

    private Optional<Way> straight() {
      return Optional.of(new Way(t -> between(from, to, t), false));
    }

    /**
     * A series element adds impedance. A shunt one adds admittance, which is the impedance of −Γ.
     */
    private Optional<Way> adding(int sign) {
      Complex start = Reflections.impedance(from.multiply(sign), 1);
      Complex end = Reflections.impedance(to.multiply(sign), 1);
      return Optional.of(
          new Way(
              t -> t == 0 ? from : Reflections.gamma(between(start, end, t), 1).multiply(sign),
              true));
    }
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
}
