package org.scatterbench.core.circuit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.scatterbench.core.InputException;
import org.scatterbench.core.microstrip.Substrate;

/**
 * A circuit with its chains and subcircuits expanded: everything that is simulated, and nothing
 * else. What lies inside an instance is named by its path, as in X1.L2. Ground is node 0.
 *
 * @param ports the input's node and the output's
 * @param planes two for each device, its input's first, from source to load
 * @param openPins the pins of instances that nothing outside them is connected to
 */
public record Netlist(
    List<String> ports,
    List<Primitive> primitives,
    List<Plane> planes,
    List<OpenPin> openPins,
    List<Supply> supplies) {
  /**
   * A node that a source outside holds at a voltage.
   *
   * @param isOpen whether it is left open to signals, rather than being ground to them
   */
  public record Supply(String node, double volts, boolean isOpen) {}

  /**
   * The place between a device and the rest of the circuit at which the loop gain is taken.
   *
   * @param pin 0 for the device's input and 1 for its output
   * @param feedback the designators of the parts that lie on the device's side of the plane
   * @param cutsCircuit whether no signal can go round the plane, as in a design's own chain
   */
  public record Plane(String device, int pin, Set<String> feedback, boolean cutsCircuit) {}

  /** A pin of an instance, by the instance's path and the name of the node. */
  public record OpenPin(String instance, String node) {}

  public Netlist {
    openPins = List.copyOf(openPins);
    ports = List.copyOf(ports);
    primitives = List.copyOf(primitives);
    planes = List.copyOf(planes);
    supplies = List.copyOf(supplies);
  }

  /**
   * Expands a chain, giving a designator to whatever lacks one.
   *
   * @throws InputException above the limit on a circuit's size
   */
  public static Netlist of(List<Element> elements) {
    return Circuit.of(elements, Circuit.USUAL_REFERENCE_OHM).netlist();
  }

  /** The lumped parts, in the order of {@link Circuit#parts}. */
  public List<Part> parts() {
    return all(Primitive.Lumped.class).map(Primitive.Lumped::part).toList();
  }

  /** The primitives of one kind, in order. */
  public <T extends Primitive> Stream<T> all(Class<T> kind) {
    return primitives.stream().filter(kind::isInstance).map(kind::cast);
  }

  /** Every data file, each once. */
  public List<DataFile> files() {
    return Stream.concat(
            all(Primitive.Data.class).map(Primitive.Data::file),
            parts().stream().flatMap(part -> part.vendorFile().stream()))
        .distinct()
        .toList();
  }

  /**
   * The board of its microstrip lines and its copper; empty if it has none.
   *
   * @throws InputException if they lie on several
   */
  public Optional<Substrate> substrate() {
    List<Substrate> boards =
        Stream.concat(
                all(Primitive.Line.class).flatMap(line -> line.line().board().stream()),
                all(Primitive.Printed.class).map(copper -> copper.board().substrate()))
            .distinct()
            .toList();
    if (boards.size() > 1) {
      throw new InputException(
          "A design has one board, but its lines lie on " + boards.size() + ".",
          "Use one substrate.");
    }
    return boards.stream().findFirst();
  }

  /** The parts that lead from a device's common terminal to ground, and to nothing else. */
  public Set<String> inCommonLead() {
    Map<String, List<Primitive>> atNode = new HashMap<>();
    primitives.forEach(
        each ->
            each.nodes()
                .forEach(node -> atNode.computeIfAbsent(node, key -> new ArrayList<>()).add(each)));
    Set<String> found = new HashSet<>();
    all(Primitive.Data.class)
        .filter(Primitive.Data::isDevice)
        .forEach(
            device -> {
              Set<String> seen = new HashSet<>(Set.of(Wiring.GROUND));
              Set<String> lead = new HashSet<>();
              Deque<String> waiting = new ArrayDeque<>(List.of(device.reference()));
              while (!waiting.isEmpty()) {
                String node = waiting.pop();
                if (seen.add(node)) {
                  atNode.getOrDefault(node, List.of()).stream()
                      .filter(each -> each != device && lead.add(each.designator()))
                      .forEach(each -> waiting.addAll(each.nodes()));
                }
              }
              if (Collections.disjoint(seen, ports)) {
                found.addAll(lead);
              }
            });
    return found;
  }
}
