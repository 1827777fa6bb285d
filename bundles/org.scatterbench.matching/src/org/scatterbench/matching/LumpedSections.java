package org.scatterbench.matching;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/**
 * L, Π and T networks without loss. All are built on one step: an immittance with real part r and
 * node quality Q has the reciprocal real part 1/(r(1 + Q²)).
 */
final class LumpedSections {
  /** An immittance this small against the real part beside it reflects nothing worth a part. */
  private static final double NEGLIGIBLE = 1e-7;

  private static final double[] SIGNS = {1, -1};

  private final Complex sourceOhm;
  private final Complex loadOhm;
  private final double frequencyHz;

  LumpedSections(Complex sourceOhm, Complex loadOhm, double frequencyHz) {
    this.sourceOhm = sourceOhm;
    this.loadOhm = loadOhm;
    this.frequencyHz = frequencyHz;
  }

  /** The L-sections whose shunt part is beside the load: none or two. */
  List<Match> shuntAtLoad() {
    Complex load = loadOhm.reciprocal();
    double qSquared = 1 / (sourceOhm.getReal() * load.getReal()) - 1;
    List<Match> matches = new ArrayList<>();
    if (qSquared > -1e-13) {
      for (double sign : SIGNS) {
        double q = qSquared < 1e-13 ? 0 : sign * Math.sqrt(qSquared);
        List<Element> elements = new ArrayList<>();
        addSeries(
            elements, q * sourceOhm.getReal() - sourceOhm.getImaginary(), sourceOhm.getReal());
        addShunt(elements, q * load.getReal() - load.getImaginary(), load.getReal());
        matches.add(new Match(MatchKind.LUMPED, elements));
      }
    }
    return matches;
  }

  /** The four Π or T networks whose higher node Q is the one given. */
  List<Match> threeParts(MatchKind kind, OptionalDouble wantedQ) {
    boolean pi = kind == MatchKind.PI;
    Complex source = pi ? sourceOhm.reciprocal() : sourceOhm;
    Complex load = pi ? loadOhm.reciprocal() : loadOhm;
    double smaller = Math.min(source.getReal(), load.getReal());
    double leastQ = Math.sqrt(Math.max(source.getReal(), load.getReal()) / smaller - 1);
    double q = wantedQ.orElse(1 + 1.25 * leastQ);
    if (q < leastQ * (1 - 1e-12)) {
      throw new InputException(
          "No "
              + kind.label()
              + " between "
              + Quantities.cartesian(sourceOhm, Unit.OHM)
              + " and "
              + Quantities.cartesian(loadOhm, Unit.OHM)
              + " has a Q as low as "
              + Quantities.format(q, Unit.NONE)
              + ".",
          "Its Q must be at least " + Quantities.format(leastQ * 1.0005, Unit.NONE) + ".");
    }
    double middle = 1 / (smaller * (1 + q * q));
    List<Match> matches = new ArrayList<>();
    for (double sourceSign : SIGNS) {
      for (double loadSign : SIGNS) {
        double sourceQ = sourceSign * Math.sqrt(Math.max(0, 1 / (source.getReal() * middle) - 1));
        double loadQ = loadSign * Math.sqrt(Math.max(0, 1 / (load.getReal() * middle) - 1));
        Adder outer = pi ? this::addShunt : this::addSeries;
        Adder inner = pi ? this::addSeries : this::addShunt;
        List<Element> elements = new ArrayList<>();
        outer.add(elements, sourceQ * source.getReal() - source.getImaginary(), source.getReal());
        inner.add(elements, (sourceQ + loadQ) * middle, middle);
        outer.add(elements, loadQ * load.getReal() - load.getImaginary(), load.getReal());
        // With equal ends and opposite signs the middle part vanishes and the others cancel.
        if (Math.abs(sourceQ + loadQ) > NEGLIGIBLE) {
          matches.add(new Match(kind, elements));
        }
      }
    }
    return matches;
  }

  private interface Adder {
    void add(List<Element> elements, double imaginary, double real);
  }

  private void addSeries(List<Element> elements, double reactanceOhm, double resistanceOhm) {
    if (Math.abs(reactanceOhm) > NEGLIGIBLE * resistanceOhm) {
      elements.add(Element.series(Part.ofReactance(reactanceOhm, frequencyHz)));
    }
  }

  private void addShunt(List<Element> elements, double susceptanceS, double conductanceS) {
    if (Math.abs(susceptanceS) > NEGLIGIBLE * conductanceS) {
      elements.add(Element.shunt(Part.ofReactance(-1 / susceptanceS, frequencyHz)));
    }
  }
}
