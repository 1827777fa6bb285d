package org.scatterbench.chart.schematic;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Component;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.circuit.TransmissionLine;
import org.scatterbench.core.circuit.Wiring;
import org.scatterbench.core.network.Network;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.procedure.BalancedAmplifier;

/** Wirings of the kinds that designers draw. */
final class SampleWirings {
  private SampleWirings() {}

  static DataFile file(String name, int ports) {
    return new DataFile(
        Path.of(name),
        Network.of(
            new double[] {1e9},
            Collections.nCopies(ports, new Complex(50)),
            (point, row, column) -> new Complex(0.1)));
  }

  /**
   * Reads lines such as "R1 a b": a designator, whose first letter gives the kind, and the nodes.
   */
  static Wiring wiring(String ports, String lines) {
    return new Wiring(
        List.of(ports.split(" ")),
        Stream.of(lines.split(";"))
            .map(line -> component(List.of(line.strip().split(" "))))
            .toList());
  }

  private static Component component(List<String> words) {
    String name = words.get(0);
    List<String> nodes = words.subList(1, words.size());
    TransmissionLine line = new TransmissionLine.Ideal(35.36, 250e-12);
    return switch (name.charAt(0)) {
      case 'R' -> new Primitive.Lumped(Part.resistor(47).named(name), nodes.get(0), nodes.get(1));
      case 'L' ->
          new Primitive.Lumped(Part.inductor(3.9e-9).named(name), nodes.get(0), nodes.get(1));
      case 'C' ->
          new Primitive.Lumped(Part.capacitor(1.2e-12).named(name), nodes.get(0), nodes.get(1));
      case 'T' ->
          nodes.size() == 2
              ? new Primitive.Line(name, line, nodes.get(0), nodes.get(1))
              : new Primitive.Line(name, line, nodes);
      case 'K' -> new Primitive.Coupling(name, nodes.get(0), nodes.get(1), 0.9);
      case 'Q' -> new Primitive.Data(name, file("fet.s2p", 2), true, nodes);
      default ->
          new Primitive.Data(
              name, file("layout.s" + (nodes.size() - 1) + "p", nodes.size() - 1), false, nodes);
    };
  }

  static Wiring ladder(int nodes) {
    return wiring(
        "n1 n" + nodes,
        IntStream.range(1, nodes)
            .mapToObj(i -> "L%d n%d n%d; C%d n%d 0".formatted(i, i, i + 1, i, i + 1))
            .collect(Collectors.joining(";")));
  }

  static Circuit balanced() {
    Circuit single =
        Circuit.of(
            List.of(
                Element.series(Part.capacitor(1e-12)),
                Element.Device.of(file("fet.s2p", 2)),
                Element.shunt(Part.inductor(5e-9))),
            50);
    return BalancedAmplifier.of(new Amplifier("single", 1e9, single, List.of(), "")).circuit();
  }

  static Map<String, Wiring> all() {
    Map<String, Wiring> all = new LinkedHashMap<>();
    List<SchematicSheet> sheets = SchematicSheet.of(balanced());
    all.put("balanced", sheets.get(0).wiring().orElseThrow());
    all.put("hybrid", sheets.get(1).wiring().orElseThrow());
    all.put(
        "parallel",
        wiring(
            "in out",
            "L1 in g1; L2 in g2; Q1 g1 d1 0; Q2 g2 d2 0; L3 d1 out; L4 d2 out; R1 g1 g2; C1 out 0"));
    all.put(
        "feedback",
        wiring(
            "in out",
            "C1 in g; Q1 g d s; L3 s 0; R2 s e; C3 e 0; R1 d f; C2 f g; L1 d 0; L2 out 0; K1 L1 L2; TL1 g stub"));
    all.put(
        "layout",
        wiring(
            "in out", "X1 in out g d s b 0; Q1 g d s; C1 in 0; L1 g 0; R1 d b; C2 b 0; L2 out 0"));
    all.put(
        "cascode", wiring("in out", "Q1 in m 0; Q2 0 d m; TL1 d 0 out r; R1 r 0; R2 spare loose"));
    all.put("ladder", ladder(100));
    all.put("long", ladder(150));
    return all;
  }
}
