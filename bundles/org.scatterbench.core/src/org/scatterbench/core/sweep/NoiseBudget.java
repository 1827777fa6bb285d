package org.scatterbench.core.sweep;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.twoport.NoiseShare;

/** Splits a circuit's noise among its elements. The sources are independent, so the shares add. */
public final class NoiseBudget {
  private final Simulator simulator;
  private final Complex source;

  /** Everything ahead of the element in hand, without its noise. */
  private final ChainMatrix ahead;

  private final List<NoiseShare> shares = new ArrayList<>();
  private double factor = 1;

  private NoiseBudget(Circuit circuit, double frequencyHz) {
    simulator = new Simulator(new double[] {frequencyHz}, NoiseMode.SIGNAL_AND_NOISE);
    source = circuit.source().impedanceAt(frequencyHz);
    ahead = simulator.newMatrix();
  }

  /** The shares from source to load; empty where the circuit's noise is unknown. */
  public static List<NoiseShare> of(Circuit circuit, double frequencyHz) {
    NoiseBudget budget = new NoiseBudget(circuit, frequencyHz);
    circuit.elements().forEach(budget::add);
    return Double.isFinite(budget.factor) ? List.copyOf(budget.shares) : List.of();
  }

  private void add(Element element) {
    if (element instanceof Element.Device device) {
      ChainMatrix bare = simulator.chain(List.of(Element.Device.of(device.file())));
      double all = excess(embedded(bare, device));
      bare.silence();
      double branches = excess(embedded(bare, device));
      simulator.addCommonLead(bare, device);
      bare.silence();
      simulator.addFeedback(bare, device);
      double feedback = excess(bare);
      book("device " + device.file().name(), all - branches);
      device
          .common()
          .ifPresent(branch -> book("common lead " + branch.describe(), branches - feedback));
      device.feedback().ifPresent(branch -> book("feedback " + branch.describe(), feedback));
    } else {
      book(element.describe(), excess(simulator.chain(List.of(element))));
    }
    simulator.append(ahead, element);
    ahead.silence();
  }

  private ChainMatrix embedded(ChainMatrix bare, Element.Device device) {
    ChainMatrix matrix = simulator.newMatrix();
    matrix.copyFrom(bare);
    simulator.addCommonLead(matrix, device);
    simulator.addFeedback(matrix, device);
    return matrix;
  }

  private double excess(ChainMatrix element) {
    ChainMatrix matrix = simulator.newMatrix();
    matrix.copyFrom(ahead);
    matrix.append(element);
    return matrix.excessNoise(0, source.getReal(), source.getImaginary());
  }

  private void book(String name, double excess) {
    shares.add(new NoiseShare(name, excess, Decibels.fromPower(1 + excess / factor)));
    factor += excess;
  }
}
