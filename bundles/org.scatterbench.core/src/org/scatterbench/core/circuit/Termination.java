package org.scatterbench.core.circuit;

import java.io.File;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.InputException;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.io.Ranges;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Reflections;
import org.scatterbench.core.quantity.Unit;

/** The source or the load of a circuit. Its resistance must be above zero. */
public sealed interface Termination {
  /** The impedance at each of the increasing frequencies. */
  ComplexColumn impedances(double[] frequenciesHz);

  /** What it is, in words. */
  String describe();

  /** The impedance at one frequency. */
  default Complex impedanceAt(double frequencyHz) {
    return impedances(new double[] {frequencyHz}).get(0);
  }

  /**
   * Reads an impedance, or the name of a one-port file.
   *
   * @param files reads the file that a text names
   */
  static Termination parse(String text, Function<String, DataFile> files) {
    Complex impedanceOhm;
    try {
      impedanceOhm = Quantities.parseComplex(text, Unit.OHM);
    } catch (InputException notAnImpedance) {
      if (!new File(text).exists() && !text.matches("(?s).*\\.[A-Za-z]\\w*( \\[.*)?")) {
        throw notAnImpedance;
      }
      return new Measured(files.apply(text));
    }
    return new Fixed(impedanceOhm);
  }

  static Termination ohms(double resistanceOhm) {
    return new Fixed(new Complex(resistanceOhm));
  }

  /** The same impedance at every frequency. */
  record Fixed(Complex impedanceOhm) implements Termination {
    public Fixed {
      Ranges.requirePositive(
          impedanceOhm.getReal(), Unit.OHM, "The resistance of a source or load");
    }

    @Override
    public ComplexColumn impedances(double[] frequenciesHz) {
      return ComplexColumn.filled(frequenciesHz.length, impedanceOhm);
    }

    @Override
    public String describe() {
      return Quantities.cartesian(impedanceOhm, Unit.OHM);
    }
  }

  /** The impedance of a one-port file, such as an antenna's. */
  record Measured(DataFile file) implements Termination {
    public Measured {
      file.requirePorts(1, "A source or load");
    }

    @Override
    public ComplexColumn impedances(double[] frequenciesHz) {
      ComplexColumn column = impedancesOf(file.at(frequenciesHz));
      for (int i = 0; i < frequenciesHz.length; i++) {
        if (!isUsable(column.re()[i])) {
          throw new InputException(
                  "At "
                      + Quantities.hertz(frequenciesHz[i])
                      + " this termination has |S11| of 1 or more, so gain is not defined.",
                  "Check the measurement's calibration, or choose another frequency.")
              .in(file.path().toString(), 0);
        }
      }
      return column;
    }

    /** Those of the frequencies at which the file has resistance; sweeps leave out the others. */
    public double[] usable(double[] frequenciesHz) {
      double[] resistanceOhm = impedancesOf(file.at(frequenciesHz)).re();
      return IntStream.range(0, frequenciesHz.length)
          .filter(i -> isUsable(resistanceOhm[i]))
          .mapToDouble(i -> frequenciesHz[i])
          .toArray();
    }

    @Override
    public String describe() {
      return file.name();
    }

    /** Z = (Z0* + S11·Z0)/(1 − S11) at each point of a one-port. */
    public static ComplexColumn impedancesOf(Network onePort) {
      ComplexColumn column = ComplexColumn.zeros(onePort.points());
      for (int i = 0; i < onePort.points(); i++) {
        column.set(i, Reflections.impedance(onePort.s(i, 1, 1), onePort.z0(i, 1)));
      }
      return column;
    }

    private static boolean isUsable(double resistanceOhm) {
      return resistanceOhm > 0 && Double.isFinite(resistanceOhm);
    }
  }
}
