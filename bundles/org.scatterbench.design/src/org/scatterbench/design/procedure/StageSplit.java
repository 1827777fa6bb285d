package org.scatterbench.design.procedure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.analysis.Overlay;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.circuit.Termination;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.quantity.Reflections;
import org.scatterbench.core.sweep.ChainMatrix;
import org.scatterbench.core.sweep.NoiseMode;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.core.twoport.OperatingPoint;
import org.scatterbench.core.twoport.TwoPort;

/**
 * A circuit in three: the stages in the middle, whose terminations Γs and ΓL are, and what lies on
 * either side.
 *
 * @param from the index of the middle's first element among the circuit's
 * @param to the index after its last
 */
public record StageSplit(String name, Circuit circuit, int from, int to) {
  /** All stages as one, then each alone if there are several. None if the circuit has no device. */
  public static List<StageSplit> of(Circuit circuit) {
    List<StageSplit> stages = new ArrayList<>();
    int index = 0;
    for (Section section : circuit.sections()) {
      List<Element> elements = section.elements();
      if (section.holdsDevice()) {
        stages.add(
            new StageSplit(
                "Stage " + (stages.size() + 1), circuit, index, index + elements.size()));
      }
      index += elements.size();
    }
    if (stages.size() > 1) {
      stages.add(
          0,
          new StageSplit(
              "All stages", circuit, stages.get(0).from, stages.get(stages.size() - 1).to));
    }
    return stages;
  }

  /** The middle as one two-port. */
  public OperatingPoint middle(double frequencyHz) {
    return Simulator.operatingPoint(
        circuit.elements().subList(from, to), frequencyHz, circuit.referenceOhm());
  }

  /** The middle alone, between the impedances that it sees at that frequency. */
  public Circuit middleCircuit(double frequencyHz) {
    Function<Overlay.Plane, Termination> seen =
        plane ->
            new Termination.Fixed(
                Reflections.impedance(termination(plane, frequencyHz), circuit.referenceOhm()));
    Section stages = new Section(Section.Role.STAGE, circuit.elements().subList(from, to));
    return new Circuit(
        seen.apply(Overlay.Plane.SOURCE),
        List.of(stages),
        seen.apply(Overlay.Plane.LOAD),
        circuit.referenceOhm());
  }

  /** What the middle sees on one side. */
  public Complex termination(Overlay.Plane plane, double frequencyHz) {
    return terminations(plane, new double[] {frequencyHz}).get(0);
  }

  public ComplexColumn terminations(Overlay.Plane plane, double[] frequenciesHz) {
    double referenceOhm = circuit.referenceOhm();
    ChainMatrix chain = new Simulator(frequenciesHz, NoiseMode.SIGNAL_AND_NOISE).chain(side(plane));
    ComplexColumn ends = end(plane).impedances(frequenciesHz);
    ComplexColumn gammas = ComplexColumn.zeros(frequenciesHz.length);
    for (int i = 0; i < frequenciesHz.length; i++) {
      gammas.set(
          i,
          facing(plane, chain.twoPort(i, referenceOhm))
              .gammaOut(Reflections.gamma(ends.get(i), referenceOhm)));
    }
    return gammas;
  }

  /** The elements on one side, in the circuit's order. */
  public List<Element> side(Overlay.Plane plane) {
    List<Element> elements = circuit.elements();
    return plane == Overlay.Plane.SOURCE
        ? elements.subList(0, from)
        : elements.subList(to, elements.size());
  }

  /** The Γ of the circuit's own source or load. */
  public Complex endGamma(Overlay.Plane plane, double frequencyHz) {
    return Reflections.gamma(end(plane).impedanceAt(frequencyHz), circuit.referenceOhm());
  }

  public TwoPort twoPort(List<Element> elements, double frequencyHz) {
    return Simulator.operatingPoint(elements, frequencyHz, circuit.referenceOhm()).twoPort();
  }

  private Termination end(Overlay.Plane plane) {
    return plane == Overlay.Plane.SOURCE ? circuit.source() : circuit.load();
  }

  /** The two-port with that plane at its port 1. */
  public static TwoPort facing(Overlay.Plane plane, TwoPort twoPort) {
    return plane == Overlay.Plane.SOURCE ? twoPort : twoPort.reversed();
  }

  /** GA at a source, or GP at a load. */
  public static double gain(Overlay.Plane plane, TwoPort twoPort, Complex gamma) {
    return plane == Overlay.Plane.SOURCE
        ? twoPort.availableGain(gamma)
        : twoPort.operatingGain(gamma);
  }
}
