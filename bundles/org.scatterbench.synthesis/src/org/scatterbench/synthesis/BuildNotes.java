package org.scatterbench.synthesis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.Variables;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.sweep.NoiseMode;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.design.Stability;
import org.scatterbench.design.bias.BiasDesigner;
import org.scatterbench.matching.LadderRole;
import org.scatterbench.synthesis.internal.solve.StabilityConstraints;
import org.scatterbench.synthesis.spec.SynthesisSpec;

/** Notes for building a synthesized circuit: how it is powered, and what is idealised. */
final class BuildNotes {
  /** About the least self-capacitance of a chip inductor. */
  private static final double WINDING_FARADS = 0.05e-12;

  private BuildNotes() {}

  /** One sentence a line. */
  static String of(SynthesisSpec spec, Circuit circuit) {
    List<String> sentences = new ArrayList<>(supplies(spec, circuit));
    for (DataFile end : spec.requirements().measuredEnds()) {
      sentences.add(
          "Its figures are known only where "
              + end.name()
              + " has data. The search also held it unconditionally stable from "
              + spec.stableBand()
              + ", with 50 Ω in that file's place.");
    }
    if (spec.devices().stream()
        .anyMatch(device -> device.network().band().highHz() > 1.01 * spec.stableBand().highHz())) {
      sentences.add(
          "Stability is known only up to "
              + Quantities.hertz(spec.stableBand().highHz())
              + ", where the shortest of the devices' files ends.");
    }
    if (spec.build().isPresent()) {
      sentences.add(
          "Built on "
              + spec.build().get().board().describe()
              + ". The traces and vias that ground the device are its degeneration, so lay them out as they are listed.");
      if (Variables.of(circuit.elements()).strips() > 0) {
        sentences.add(
            "Its strips radiate and couple, which is not simulated. Give the board a shield, and keep other copper away from them.");
      }
      return String.join("\n", sentences);
    }
    if (!isStable(
        spec,
        circuit.mapParts(part -> part.withEsr(part.esrOhm(spec.frequencyHz()) / 2)).elements())) {
      sentences.add(
          "Stability relies on the parts' loss: with twice the Q it is conditional. Specify the Q that your parts have.");
    }
    double omega = 2 * Math.PI * spec.band().highHz();
    double resonantHenries = 1 / (omega * omega * WINDING_FARADS);
    List<Part> parts = circuit.parts();
    String large =
        IntStream.range(0, parts.size())
            .filter(
                p -> parts.get(p).type() == PartType.L && parts.get(p).value() > resonantHenries)
            .mapToObj(circuit.designators()::get)
            .collect(Collectors.joining(", "));
    if (!large.isEmpty()) {
      sentences.add(
          "Check "
              + large
              + " against a vendor's file: chip inductors above about "
              + Quantities.format(resonantHenries, Unit.HENRY, 2)
              + " are past their self-resonance in this band.");
    }
    return String.join("\n", sentences);
  }

  private static List<String> supplies(SynthesisSpec spec, Circuit circuit) {
    if (spec.bias() == SynthesisSpec.Bias.RF_ONLY) {
      return List.of("This is the RF circuit alone: it has no DC blocks or bias feeds.");
    }
    if (circuit.bias().isPresent()) {
      return List.of();
    }
    List<Element> elements = circuit.elements();
    List<String> names = circuit.designators();
    int[] feeds =
        IntStream.range(0, elements.size())
            .filter(e -> elements.get(e).asDevice().isPresent())
            .flatMap(device -> IntStream.of(feed(elements, device, -1), feed(elements, device, 1)))
            .toArray();
    List<String> nodes = new ArrayList<>();
    List<Element> shorted = new ArrayList<>(elements);
    for (int feed : feeds) {
      int end =
          elements.subList(0, feed + 1).stream().mapToInt(element -> element.parts().size()).sum();
      List<Part> parts = elements.get(feed).parts();
      nodes.add(
          parts.size() == 1
              ? "at the top of " + names.get(end - 1)
              : "between " + names.get(end - 2) + " and its bypass " + names.get(end - 1));
      Part bypass = parts.get(parts.size() - 1);
      shorted.set(
          feed,
          elements
              .get(feed)
              .mapParts(
                  part ->
                      part == bypass ? part.scaled(StabilityConstraints.SHORTED_SUPPLY) : part));
    }

    List<String> sentences = new ArrayList<>();
    for (int stage = 0; stage < spec.stages(); stage++) {
      sentences.add(
          BiasDesigner.CONNECT_NOTE
              + (spec.stages() == 1 ? "" : "of stage " + (stage + 1) + " ")
              + nodes.get(2 * stage)
              + ", and the collector or drain supply "
              + nodes.get(2 * stage + 1)
              + ".");
    }
    sentences.add(
        BiasDesigner.OPEN_NOTE
            + (isStable(spec, shorted)
                ? "; it stays unconditionally stable if "
                    + (spec.stages() == 1 ? "both" : "all")
                    + " are shorts instead."
                : ", and stability relies on that: bring each in through a resistor or a ferrite bead."));
    return sentences;
  }

  private static boolean isStable(SynthesisSpec spec, List<Element> elements) {

    Simulator simulator = new Simulator(spec.stabilityFrequenciesHz(), NoiseMode.SIGNAL);
    return Stability.of(simulator.simulate(Circuit.of(elements, Circuit.USUAL_REFERENCE_OHM)))
        .isUnconditional();
  }

  /** The bypassed shunt between the device and its DC block. */
  private static int feed(List<Element> elements, int device, int direction) {
    int found = device;
    double largest = 0;
    for (int e = device + direction; !LadderRole.of(elements.get(e)).blocksDc(); e += direction) {
      List<Part> parts = elements.get(e).parts();
      if (LadderRole.of(elements.get(e)).isShunt()
          && (parts.size() > 1 || !parts.isEmpty() && elements.get(e).strip().isPresent())
          && parts.get(parts.size() - 1).value() > largest) {
        largest = parts.get(parts.size() - 1).value();
        found = e;
      }
    }
    return found;
  }
}
