package org.scatterbench.design.parts;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.circuit.Chip;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Complexes;

/**
 * A part's measured impedance between and beyond its frequencies.
 *
 * <p>Between two of them, the impedance or the admittance is taken for that of one resonator: its
 * imaginary part times ω is linear in ω², and its real part follows a power of ω. That holds
 * through a resonance that falls between the points.
 *
 * <p>Beyond the ends the fitted model takes over. What it lacks of the last point's reactance is
 * added as one more small element, and its loss starts from the measured one, so there is no jump.
 */
final class MeasuredCurve implements Chip.Curve {
  private final PartType type;
  private final Chip.Equivalent model;
  private final Impedances data;

  /** The resistances of {@code data} are not negative. */
  MeasuredCurve(PartType type, Chip.Equivalent model, Impedances data) {
    this.type = type;
    this.model = model;
    this.data = data;
  }

  @Override
  public Optional<Band> dataBand() {
    return Optional.of(new Band(data.hertz()[0], data.hertz()[data.size() - 1]));
  }

  @Override
  public Complex impedanceOhm(double frequencyHz) {
    int found = Arrays.binarySearch(data.hertz(), frequencyHz);
    if (found >= 0) {
      return data.ohms().get(found);
    }
    int above = -found - 1;
    if (above == 0) {
      return continued(0, frequencyHz, false);
    }
    if (above == data.size()) {
      return continued(above - 1, frequencyHz, endsInParallel());
    }
    return between(above - 1, frequencyHz);
  }

  /** Whether the part is more like a parallel resonator than a series one at high frequencies. */
  private boolean endsInParallel() {
    return type == PartType.L || type == PartType.R && model.parasitics().parallelFarads() > 0;
  }

  private Complex between(int below, double frequencyHz) {
    boolean inParallel = isParallel(below);
    Complex low = turned(data.ohms().get(below), inParallel);
    Complex high = turned(data.ohms().get(below + 1), inParallel);
    double step = data.hertz()[below + 1] / data.hertz()[below];
    double ratio = frequencyHz / data.hertz()[below];
    double share = (ratio * ratio - 1) / (step * step - 1);
    double imaginary =
        ((1 - share) * low.getImaginary() + share * step * high.getImaginary()) / ratio;
    double logShare = Math.log(ratio) / Math.log(step);
    double growth = high.getReal() / low.getReal();
    // Loss that was lifted to 0, or is lost in rounding, follows no power.
    double real =
        Math.abs(Math.log(growth)) < 5 * Math.log(step)
            ? low.getReal() * Math.pow(growth, logShare)
            : (1 - logShare) * low.getReal() + logShare * high.getReal();
    return turned(new Complex(real, imaginary), inParallel);
  }

  /** Whether the admittance is the smoother of the two from a point to the next. */
  private boolean isParallel(int below) {
    Complex low = data.ohms().get(below);
    Complex high = data.ohms().get(below + 1);
    boolean isLarge =
        Complexes.abs2(low) * Complexes.abs2(high) > Math.pow(Impedances.SYSTEM_OHM, 4);
    if (low.getImaginary() > 0 && high.getImaginary() < 0 && isLarge) {
      return true;
    }
    if (low.getImaginary() < 0 && high.getImaginary() > 0 && !isLarge) {
      return false;
    }
    if (type != PartType.L) {
      return endsInParallel();
    }
    // A coil's capacitance bends its impedance, and its loss bends its admittance by 1/Q².
    double bend =
        data.omega(below + 1) * model.parasitics().parallelFarads() * Math.abs(high.getImaginary());
    return isLarge || bend * Complexes.abs2(low) > low.getReal() * low.getReal();
  }

  private Complex continued(int end, double frequencyHz, boolean inParallel) {
    double endHz = data.hertz()[end];
    Complex measured = turned(data.ohms().get(end), inParallel);
    Complex atEnd = turned(modelOhm(endHz), inParallel);
    Complex fitted = turned(modelOhm(frequencyHz), inParallel);
    double ratio = frequencyHz / endHz;
    double fade = Math.min(ratio, 1 / ratio);
    double lack = measured.getImaginary() - atEnd.getImaginary();
    // Upwards, what is positive grows as an element's would. All else fades.
    double imaginary = fitted.getImaginary() + lack * (lack > 0 ? ratio : fade);
    double excess = measured.getReal() - atEnd.getReal();
    double real =
        fitted.getReal() + fade * excess * (excess > 0 ? 1 : fitted.getReal() / atEnd.getReal());
    return turned(new Complex(real, imaginary), inParallel);
  }

  private Complex modelOhm(double frequencyHz) {
    return model.parasitics().impedanceOhm(type, model.value(), frequencyHz);
  }

  /** An impedance as an admittance, or the reverse; or else as it is. */
  private static Complex turned(Complex value, boolean isTurned) {
    return isTurned ? Impedances.ofAdmittance(value.getReal(), value.getImaginary()) : value;
  }
}
