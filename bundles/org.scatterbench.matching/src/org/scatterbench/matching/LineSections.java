package org.scatterbench.matching;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.TransmissionLine;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.quantity.Reflections;

/** Single stubs and quarter-wave transformers of ideal line. */
record LineSections(Complex sourceOhm, Complex loadOhm, double frequencyHz, double lineOhm) {
  private static final double NEGLIGIBLE = 1e-9;

  /**
   * A stub beside the source, then a line to the load. The line turns the load's Γ = ρ∠θ until its
   * conductance (1 − ρ²)/(1 + ρ² + 2ρ·cos θ) is the source's; the stub cancels what is left.
   */
  List<Match> stubAtSource(MatchKind kind) {
    Complex source = sourceOhm.reciprocal().multiply(lineOhm);
    Complex gamma = Reflections.gamma(loadOhm, lineOhm);
    double rho = gamma.abs();
    double excess = (1 - rho * rho) / source.getReal() - 1 - rho * rho;
    List<Match> matches = new ArrayList<>();
    if (Math.abs(excess) > 2 * rho + 1e-12) {
      return matches;
    }
    double angle = rho < NEGLIGIBLE ? 0 : Math.acos(Math.max(-1, Math.min(1, excess / (2 * rho))));
    for (double theta : new double[] {angle, -angle}) {
      double susceptance =
          -source.getImaginary()
              - Reflections.admittance(Complexes.polarRadians(rho, theta), 1).getImaginary();
      boolean open = kind == MatchKind.OPEN_STUB;
      List<Element> elements = new ArrayList<>();
      if (Math.abs(susceptance) > 1e-7 * source.getReal()) {
        double radians = Math.atan(susceptance) + (open ? 0 : Math.PI / 2);
        add(
            elements,
            open ? Element.Line.Form.OPEN_STUB : Element.Line.Form.SHORT_STUB,
            lineOhm,
            radians);
      }
      add(
          elements,
          Element.Line.Form.THROUGH,
          lineOhm,
          rho < NEGLIGIBLE ? 0 : (gamma.getArgument() - theta) / 2);
      matches.add(new Match(kind, elements));
    }
    return matches;
  }

  /** A transformer of √(R1·R2), with a line at each complex end that makes that end real. */
  List<Match> quarterWave() {
    List<Match> matches = new ArrayList<>();
    for (RealPoint source : realPoints(sourceOhm)) {
      for (RealPoint load : realPoints(loadOhm)) {
        List<Element> elements = new ArrayList<>();
        add(elements, Element.Line.Form.THROUGH, lineOhm, source.radians());
        if (Math.abs(source.ohms() / load.ohms() - 1) > NEGLIGIBLE) {
          add(
              elements,
              Element.Line.Form.THROUGH,
              Math.sqrt(source.ohms() * load.ohms()),
              Math.PI / 2);
        }
        add(elements, Element.Line.Form.THROUGH, lineOhm, load.radians());
        matches.add(new Match(MatchKind.QUARTER_WAVE, elements));
      }
    }
    return matches;
  }

  /** The resistance seen through a line of that electrical length. */
  private record RealPoint(double radians, double ohms) {}

  private List<RealPoint> realPoints(Complex impedanceOhm) {
    if (Math.abs(impedanceOhm.getImaginary()) <= NEGLIGIBLE * impedanceOhm.getReal()) {
      return List.of(new RealPoint(0, impedanceOhm.getReal()));
    }
    Complex gamma = Reflections.gamma(impedanceOhm, lineOhm);
    double vswr = Reflections.vswr(gamma.abs());
    double toMaximum = gamma.getArgument() / 2;
    return List.of(
        new RealPoint(toMaximum, lineOhm * vswr),
        new RealPoint(toMaximum + Math.PI / 2, lineOhm / vswr));
  }

  /** Adds a line shortened by whole half waves, unless nothing is left of it. */
  private void add(List<Element> elements, Element.Line.Form form, double z0Ohm, double radians) {
    double shortest = radians - Math.PI * Math.floor(radians / Math.PI);
    if (shortest > NEGLIGIBLE && shortest < Math.PI - NEGLIGIBLE) {
      elements.add(
          new Element.Line(
              form, new TransmissionLine.Ideal(z0Ohm, shortest / (2 * Math.PI * frequencyHz))));
    }
  }
}
