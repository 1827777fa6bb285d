package org.scatterbench.core.sweep;

import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.twoport.TwoPort;

/** A simulated circuit between its source and load, whichever solver gave it. */
public abstract sealed class TerminatedTwoPort implements Figures permits Response, BatchResponse {
  final ComplexColumn source;
  final ComplexColumn load;

  TerminatedTwoPort(ComplexColumn source, ComplexColumn load) {
    this.source = source;
    this.load = load;
  }

  abstract ChainMatrix whole();

  /** The reflections at the devices' planes. */
  public abstract PlaneReflections loops();

  /** The S-parameters in power waves against the source and the load. */
  public TwoPort twoPort(int point) {
    return whole().twoPort(point, source, load);
  }

  @Override
  public double gain(int point) {
    return twoPort(point).s21Abs2();
  }

  @Override
  public double noiseFactor(int point) {
    return 1 + whole().excessNoise(point, source.re()[point], source.im()[point]);
  }

  @Override
  public double inputReflectance(int point) {
    return twoPort(point).s11Abs2();
  }

  @Override
  public double outputReflectance(int point) {
    return twoPort(point).s22Abs2();
  }

  @Override
  public double mu(int point) {
    return Response.muOf(twoPort(point));
  }

  @Override
  public double loopGain(int point) {
    return loops().gain(point);
  }

  /** Between −1 and 1, and above 0 just where μ &gt; 1: there it is (K − 1)/(K + 3). */
  public double stabilityMargin(int point) {
    return whole().stabilityMargin(point);
  }
}
