package org.scatterbench.chart.standard;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.analysis.Overlay;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.quantity.Reflections;
import org.scatterbench.core.sweep.Response;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.core.twoport.OperatingPoint;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.design.Goal;
import org.scatterbench.design.Metric;
import org.scatterbench.design.procedure.SourceLoadGammas;

/**
 * What a design would do at one frequency with another Γs or ΓL. Each outer network keeps its
 * present loss, as if a lossless transformer were put between it and the stages. So the figures are
 * exact at the present terminations, and for lossless networks everywhere.
 */
final class TerminationWhatIf {

  private final OperatingPoint middle;
  private final Side input;
  private final Side output;
  private final double presentNoiseFactor;
  private final double presentMu;
  private final List<Joint> joints = new ArrayList<>();

  /** An outer network with its port 1 at the circuit's end, and the Γ that it now presents. */
  private record Side(TwoPort network, Complex end, Complex gamma, double gain) {
    static Side of(StageSplit cut, Overlay.Plane plane, double frequencyHz) {
      TwoPort network = Planes.facing(plane, cut.twoPort(cut.side(plane), frequencyHz));
      Complex end = cut.endGamma(plane, frequencyHz);
      TwoPort forwards = Planes.facing(plane, network);
      return new Side(network, end, network.gammaOut(end), Planes.gain(plane, forwards, end));
    }

    /**
     * The return loss at the circuit's end when {@code presented} faces a port of that reflection.
     */
    double returnLossDb(Complex presented, Complex port) {
      Complex equivalent = SourceLoadGammas.keepingMismatch(port, presented, gamma);
      return Reflections.returnLossDb(Reflections.mismatch(end, network.gammaIn(equivalent)));
    }
  }

  /** The middle's elements before and after a plane of a device. */
  private record Joint(TwoPort before, TwoPort after) {}

  TerminationWhatIf(StageSplit cut, double frequencyHz) {
    middle = cut.middle(frequencyHz);
    input = Side.of(cut, Overlay.Plane.SOURCE, frequencyHz);
    output = Side.of(cut, Overlay.Plane.LOAD, frequencyHz);
    Response present = Simulator.simulate(cut.circuit(), frequencyHz);
    presentNoiseFactor = Decibels.toPower(present.nfDb(0));
    presentMu = present.mu(0);
    List<Element> elements = cut.circuit().elements();
    for (int i = cut.from(); i <= cut.to(); i++) {
      if (i < cut.to() && elements.get(i) instanceof Element.Device
          || i > cut.from() && elements.get(i - 1) instanceof Element.Device) {
        joints.add(
            new Joint(
                cut.twoPort(elements.subList(cut.from(), i), frequencyHz),
                cut.twoPort(elements.subList(i, cut.to()), frequencyHz)));
      }
    }
  }

  OperatingPoint middle() {
    return middle;
  }

  Complex present(Overlay.Plane plane) {
    return plane == Overlay.Plane.SOURCE ? input.gamma() : output.gamma();
  }

  /**
   * A figure with a plane's termination changed; NaN if it is unknown or does not follow from that.
   */
  double value(Metric metric, Overlay.Plane plane, Complex gamma) {
    Complex gammaS = plane == Overlay.Plane.SOURCE ? gamma : input.gamma();
    Complex gammaL = plane == Overlay.Plane.LOAD ? gamma : output.gamma();
    TwoPort twoPort = middle.twoPort();
    return switch (metric) {
      case GAIN ->
          Decibels.fromPower(input.gain() * twoPort.transducerGain(gammaS, gammaL) * output.gain());
      case NOISE_FIGURE ->
          Decibels.fromPower(
              presentNoiseFactor
                  + (noiseFactor(gammaS) - noiseFactor(input.gamma())) / input.gain());
      case INPUT_RETURN_LOSS -> input.returnLossDb(gammaS, twoPort.gammaIn(gammaL));
      case OUTPUT_RETURN_LOSS -> output.returnLossDb(gammaL, twoPort.gammaOut(gammaS));
      case LOOP_GAIN -> loopGain(gammaS, gammaL);
      case FLATNESS, MU -> Double.NaN;
    };
  }

  /** How far a goal is met; NaN if the terminations at one frequency cannot tell. */
  double margin(Goal goal, Overlay.Plane plane, Complex gamma) {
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

  private double loopGain(Complex gammaS, Complex gammaL) {
    double most = 0;
    for (Joint joint : joints) {
      most =
          Math.max(
              most,
              Complexes.abs2(joint.before().gammaOut(gammaS))
                  * Complexes.abs2(joint.after().gammaIn(gammaL)));
    }
    return Math.sqrt(most);
  }

  private double noiseFactor(Complex gammaS) {
    return middle.noise().isPresent()
        ? Decibels.toPower(middle.noise().get().noiseFigureDb(gammaS))
        : Double.NaN;
  }
}
