package org.scatterbench.design.procedure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.analysis.Overlay;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.quantity.Reflections;
import org.scatterbench.core.sweep.Figures;
import org.scatterbench.core.sweep.PlaneReflections;
import org.scatterbench.core.sweep.Response;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.core.twoport.OperatingPoint;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.design.Goal;
import org.scatterbench.design.Metric;

/**
 * What a design would do at one frequency with another Γs or ΓL. Each outer network keeps its
 * present loss, as if a lossless transformer were put between it and the stages. So the figures are
 * exact at the present terminations, and for lossless networks everywhere.
 */
public final class TerminationWhatIf {

  private final OperatingPoint middle;
  private final Side input;
  private final Side output;
  private final double presentNoiseFactor;
  private final double presentMu;
  private final List<Joint> joints = new ArrayList<>();

  /** An outer network with its port 1 at the circuit's end, and the Γ that it now presents. */
  private record Side(TwoPort network, Complex end, Complex gamma, double gain) {
    static Side of(StageSplit cut, Overlay.Plane plane, double frequencyHz) {
      TwoPort network = StageSplit.facing(plane, cut.twoPort(cut.side(plane), frequencyHz));
      Complex end = cut.endGamma(plane, frequencyHz);
      TwoPort forwards = StageSplit.facing(plane, network);
      return new Side(network, end, network.gammaOut(end), StageSplit.gain(plane, forwards, end));
    }

    /** |Γ|² at the circuit's end when {@code presented} faces a port of that reflection. */
    double reflectance(Complex presented, Complex port) {
      Complex equivalent = SourceLoadGammas.keepingMismatch(port, presented, gamma);
      double mismatch = Reflections.mismatch(end, network.gammaIn(equivalent));
      return mismatch * mismatch;
    }
  }

  /** The middle's elements before and after a plane of a device. */
  private record Joint(TwoPort before, TwoPort after) {}

  public TerminationWhatIf(StageSplit cut, double frequencyHz) {
    middle = cut.middle(frequencyHz);
    input = Side.of(cut, Overlay.Plane.SOURCE, frequencyHz);
    output = Side.of(cut, Overlay.Plane.LOAD, frequencyHz);
    Response present = Simulator.simulate(cut.circuit(), frequencyHz);
    presentNoiseFactor = present.noiseFactor(0);
    presentMu = present.mu(0);
    List<Element> elements = cut.circuit().elements();
    for (int i = cut.from(); i <= cut.to(); i++) {
      if (i < cut.to() && elements.get(i).asDevice().isPresent()
          || i > cut.from() && elements.get(i - 1).asDevice().isPresent()) {
        joints.add(
            new Joint(
                cut.twoPort(elements.subList(cut.from(), i), frequencyHz),
                cut.twoPort(elements.subList(i, cut.to()), frequencyHz)));
      }
    }
  }

  public OperatingPoint middle() {
    return middle;
  }

  public Complex present(Overlay.Plane plane) {
    return plane == Overlay.Plane.SOURCE ? input.gamma() : output.gamma();
  }

  /**
   * A figure with a plane's termination changed; NaN if it is unknown or does not follow from that.
   */
  public double value(Metric metric, Overlay.Plane plane, Complex gamma) {
    Complex gammaS = plane == Overlay.Plane.SOURCE ? gamma : input.gamma();
    Complex gammaL = plane == Overlay.Plane.LOAD ? gamma : output.gamma();
    return metric == Metric.FLATNESS ? Double.NaN : metric.at(new Terminated(gammaS, gammaL), 0);
  }

  /** How far a goal is met; NaN if the terminations at one frequency cannot tell. */
  public double margin(Goal goal, Overlay.Plane plane, Complex gamma) {
    Optional<Metric> metric = goal.metric();
    if (metric.isEmpty()) {
      return Double.NaN;
    }
    // A lossless network changes μ, but never takes it across 1.
    return goal.margin(
        metric.get() == Metric.MU && goal.limit() == 1
            ? presentMu
            : value(metric.get(), plane, gamma));
  }

  /** The design with other terminations, at its one point. */
  private final class Terminated implements Figures {
    private final Complex gammaS;
    private final Complex gammaL;

    Terminated(Complex gammaS, Complex gammaL) {
      this.gammaS = gammaS;
      this.gammaL = gammaL;
    }

    @Override
    public double gain(int point) {
      return input.gain() * middle.twoPort().transducerGain(gammaS, gammaL) * output.gain();
    }

    @Override
    public double noiseFactor(int point) {
      return presentNoiseFactor
          + (noiseFactorOfMiddle(gammaS) - noiseFactorOfMiddle(input.gamma())) / input.gain();
    }

    @Override
    public double inputReflectance(int point) {
      return input.reflectance(gammaS, middle.twoPort().gammaIn(gammaL));
    }

    @Override
    public double outputReflectance(int point) {
      return output.reflectance(gammaL, middle.twoPort().gammaOut(gammaS));
    }

    /** μ depends on how the new networks are built, which the terminations do not tell. */
    @Override
    public double mu(int point) {
      return Double.NaN;
    }

    @Override
    public double loopGain(int point) {
      double most = 0;
      for (Joint joint : joints) {
        most =
            Math.max(
                most,
                PlaneReflections.loopGain(
                    Complexes.abs2(joint.before().gammaOut(gammaS)),
                    Complexes.abs2(joint.after().gammaIn(gammaL))));
      }
      return most;
    }
  }

  private double noiseFactorOfMiddle(Complex gammaS) {
    return middle.noise().isPresent()
        ? Decibels.toPower(middle.noise().get().noiseFigureDb(gammaS))
        : Double.NaN;
  }
}
