package org.scatterbench.core.sweep;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.TransmissionLine;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.microstrip.Microstrip;

/** A line's wave impedance and propagation γ·l at each frequency of a sweep. */
record LineColumns(ComplexColumn impedance, ComplexColumn propagation) {
  static LineColumns of(TransmissionLine line, double[] frequenciesHz) {
    LineColumns columns =
        new LineColumns(
            ComplexColumn.zeros(frequenciesHz.length), ComplexColumn.zeros(frequenciesHz.length));
    // A strip's static formulas, and its constants at each frequency, are worked out only once.
    IntConsumer setPoint =
        line.accept(
            new TransmissionLine.Visitor<IntConsumer>() {
              @Override
              public IntConsumer ideal(TransmissionLine.Ideal ideal) {
                columns.impedance.fill(ideal.z0Ohm(), 0);
                return n ->
                    columns.propagation.set(
                        n, ideal.propagation(Lanes.partFrequencyHz(frequenciesHz[n])));
              }

              @Override
              public IntConsumer strip(TransmissionLine.Strip strip) {
                Microstrip crossSection = strip.crossSection();
                return n -> {
                  Microstrip.PerMetre constants =
                      crossSection.perMetre(Lanes.partFrequencyHz(frequenciesHz[n]));
                  columns.impedance.set(n, constants.waveImpedanceOhm());
                  columns.propagation.set(n, constants.propagation().multiply(strip.lengthM()));
                };
              }
            });
    IntStream.range(0, frequenciesHz.length).forEach(setPoint);
    return columns;
  }

  /**
   * [cosh γl, Z·sinh γl; sinh γl/Z, cosh γl], whose C/A is the admittance of an open stub and D/B
   * that of a shorted one.
   */
  ChainMatrix matrix(Element.Line.Form form, NoiseMode noiseMode) {
    ChainMatrix line = new ChainMatrix(impedance.size(), noiseMode);
    for (int n = 0; n < impedance.size(); n++) {
      hyperbolic(propagation.re()[n], propagation.im()[n], line.a, line.b, n);
    }
    line.c.copyFrom(impedance);
    line.c.invert();
    line.c.setProduct(line.c, line.b);
    line.b.setProduct(line.b, impedance);
    line.d.copyFrom(line.a);
    if (form != Element.Line.Form.THROUGH) {
      boolean open = form == Element.Line.Form.OPEN_STUB;
      ComplexColumn admittance = (open ? line.a : line.b).times(1);
      admittance.invert();
      admittance.setProduct(admittance, open ? line.c : line.d);
      line.reset();
      line.appendShunt(admittance);
    } else if (isLossy()) {
      line.setThermalNoise();
    }
    return line;
  }

  /** The same line with its length times a factor. */
  LineColumns stretched(double factor) {
    return new LineColumns(impedance, propagation.times(factor));
  }

  /** Writes cosh γl and sinh γl into entry n. */
  static void hyperbolic(
      double nepers, double radians, ComplexColumn cosh, ComplexColumn sinh, int n) {
    // Copper's loss is tiny, and there three terms of the series are exact and far quicker.
    double square = nepers * nepers;
    double sinhLoss =
        square < 1e-5 ? nepers * (1 + square / 6 * (1 + square / 20)) : Math.sinh(nepers);
    double coshLoss = Math.sqrt(1 + sinhLoss * sinhLoss);
    double cos = Math.cos(radians);
    double sin = Math.sin(radians);
    cosh.re()[n] = coshLoss * cos;
    cosh.im()[n] = sinhLoss * sin;
    sinh.re()[n] = sinhLoss * cos;
    sinh.im()[n] = coshLoss * sin;
  }

  boolean isLossy() {
    return Arrays.stream(propagation.re()).anyMatch(nepers -> nepers > 0);
  }
}
