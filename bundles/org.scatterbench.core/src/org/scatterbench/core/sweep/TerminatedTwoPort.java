package org.scatterbench.core.sweep;

import java.util.Optional;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.twoport.TwoPort;

/**
 * A simulated circuit between its source and load, whichever solver gave it. A supply is a short
 * circuit to signals, but μ, the loop gain and their margins are the worse of that and of an open
 * one.
 */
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

  /** The same circuit with its supply open to signals; empty if it has no supply. */
  public abstract Optional<? extends TerminatedTwoPort> withOpenSupply();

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
    double own = Response.muOf(twoPort(point));
    return withOpenSupply().isEmpty() ? own : Math.min(own, withOpenSupply().get().mu(point));
  }

  @Override
  public double loopGain(int point) {
    double own = loops().gain(point);
    return withOpenSupply().isEmpty() ? own : Math.max(own, withOpenSupply().get().loopGain(point));
  }

  /** Above 0 just where the loop gain is below 1, as {@link PlaneReflections#margin} is. */
  public double loopMargin(int point) {
    double own = loops().margin(point);
    return withOpenSupply().isEmpty()
        ? own
        : Math.min(own, withOpenSupply().get().loopMargin(point));
  }

  /** Between −1 and 1, and above 0 just where μ &gt; 1: there it is (K − 1)/(K + 3). */
  public double stabilityMargin(int point) {
    double own = whole().stabilityMargin(point);
    return withOpenSupply().isEmpty()
        ? own
        : Math.min(own, withOpenSupply().get().stabilityMargin(point));
  }
}
