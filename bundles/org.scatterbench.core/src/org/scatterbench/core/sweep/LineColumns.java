package org.scatterbench.core.sweep;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.TransmissionLine;
import org.scatterbench.core.column.ComplexColumn;

/** A line's impedance and propagation γ·l at each frequency of a sweep. */
record LineColumns(double[] z0Ohm, ComplexColumn propagation) {
  static LineColumns of(TransmissionLine line, double[] frequenciesHz) {
    LineColumns columns =
        new LineColumns(
            new double[frequenciesHz.length], ComplexColumn.zeros(frequenciesHz.length));
    for (int n = 0; n < frequenciesHz.length; n++) {
      double frequencyHz = Lanes.partFrequencyHz(frequenciesHz[n]);
      columns.z0Ohm[n] = line.z0Ohm(frequencyHz);
      columns.propagation.set(n, line.propagation(frequencyHz));
    }
    return columns;
  }

  /**
   * [cosh γl, Z0·sinh γl; sinh γl/Z0, cosh γl], whose C/A is the admittance of an open stub and D/B
   * that of a shorted one.
   */
  ChainMatrix matrix(Element.Line.Form form, NoiseMode noiseMode) {
    ChainMatrix line = new ChainMatrix(z0Ohm.length, noiseMode);
    for (int n = 0; n < z0Ohm.length; n++) {
      Complex sinh = propagation.get(n).sinh();
      line.a.set(n, propagation.get(n).cosh());
      line.b.set(n, sinh.multiply(z0Ohm[n]));
      line.c.set(n, sinh.divide(z0Ohm[n]));
    }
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

  boolean isLossy() {
    return Arrays.stream(propagation.re()).anyMatch(nepers -> nepers > 0);
  }
}
