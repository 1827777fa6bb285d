package org.scatterbench.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Component;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.circuit.Subcircuit;
import org.scatterbench.core.circuit.Wiring;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/** Where each primitive of a circuit lies in its chain, or in that of a subcircuit, in words. */
final class PartPlaces implements Element.Visitor<Map<String, PartPlaces.Place>> {
  /**
   * The place of one primitive.
   *
   * @param connection such as "shunt"; empty in a wiring, where only the nodes say it
   */
  record Place(Optional<String> connection, Section.Role role) {}

  private final String path;
  private final Section.Role role;

  private PartPlaces(String path, Section.Role role) {
    this.path = path;
    this.role = role;
  }

  /** By the designators of the circuit's netlist. */
  static Map<String, Place> of(Circuit circuit) {
    Circuit named = circuit.named();
    Map<String, Place> places = of(named.sections(), "");
    BiConsumer<Part, String> put =
        (part, words) ->
            places.put(part.designator(), new Place(Optional.of(words), Section.Role.OTHER));
    named
        .bias()
        .ifPresent(
            bias -> {
              bias.stages()
                  .forEach(
                      stage ->
                          stage
                              .parts()
                              .forEach(part -> put.accept(part, "bias of " + stage.device())));
              bias.supplies()
                  .forEach(
                      supply ->
                          put.accept(
                              supply.decoupling(),
                              "across the "
                                  + Quantities.format(supply.volts(), Unit.VOLT)
                                  + " supply"));
            });
    return places;
  }

  private static Map<String, Place> of(List<Section> sections, String path) {
    Map<String, Place> places = new HashMap<>();
    for (Section section : sections) {
      section
          .elements()
          .forEach(element -> places.putAll(element.accept(new PartPlaces(path, section.role()))));
    }
    return places;
  }

  @Override
  public Map<String, Place> series(Element.Series series) {
    return branch(series.branch(), "series");
  }

  @Override
  public Map<String, Place> shunt(Element.Shunt shunt) {
    Map<String, Place> places =
        new HashMap<>(
            branch(
                shunt.branch(),
                shunt.stripName().map(name -> "shunt behind " + path + name).orElse("shunt")));
    shunt.stripName().ifPresent(name -> places.putAll(one(name, "choke")));
    return places;
  }

  @Override
  public Map<String, Place> line(Element.Line line) {
    return one(
        line.designator(),
        switch (line.form()) {
          case THROUGH -> "series";
          case OPEN_STUB -> "open stub";
          case SHORT_STUB -> "shorted stub";
        });
  }

  @Override
  public Map<String, Place> block(Element.Block block) {
    return one(block.designator(), "series");
  }

  @Override
  public Map<String, Place> device(Element.Device device) {
    String name = path + device.designator();
    Map<String, Place> places = new HashMap<>(one(device.designator(), ""));
    device.common().ifPresent(branch -> places.putAll(branch(branch, "common lead of " + name)));
    device.feedback().ifPresent(branch -> places.putAll(branch(branch, "feedback around " + name)));
    return places;
  }

  @Override
  public Map<String, Place> wired(Element.Wired wired) {
    return wiring(wired.wiring());
  }

  private Map<String, Place> wiring(Wiring wiring) {
    Map<String, Place> places = new HashMap<>();
    for (Component component : wiring.components()) {
      places.putAll(
          component instanceof Component.Instance instance
              ? inside(instance)
              : Map.of(path + component.designator(), new Place(Optional.empty(), role)));
    }
    return places;
  }

  private Map<String, Place> inside(Component.Instance instance) {
    String inner = path + instance.designator() + ".";
    return instance
        .subcircuit()
        .accept(
            new Subcircuit.Visitor<Map<String, Place>>() {
              @Override
              public Map<String, Place> chain(Subcircuit.Chain chain) {
                return of(chain.sections(), inner);
              }

              @Override
              public Map<String, Place> wired(Subcircuit.Wired wired) {
                return new PartPlaces(inner, role).wiring(wired.wiring());
              }
            });
  }

  private Map<String, Place> branch(Branch branch, String place) {
    List<String> names = branch.parts().stream().map(part -> path + part.designator()).toList();
    String joined = branch.join() == Branch.Join.SERIES ? " in series" : " in parallel";
    String connection =
        names.size() == 1 ? place : place + " (" + String.join(" and ", names) + joined + ")";
    Map<String, Place> places = new HashMap<>();
    branch.parts().forEach(part -> places.putAll(one(part.designator(), connection)));
    return places;
  }

  private Map<String, Place> one(String designator, String connection) {
    return Map.of(path + designator, new Place(Optional.of(connection), role));
  }
}
