package org.scatterbench.chart.schematic;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.scatterbench.chart.drawing.Drawing;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Component;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.circuit.Subcircuit;
import org.scatterbench.core.circuit.Wiring;

/**
 * One page of a circuit's schematic: a chain or a wiring.
 *
 * @param sections the chain's, if it is one
 */
public record SchematicSheet(
    Id id, String title, Circuit circuit, List<Section> sections, Optional<Wiring> wiring) {
  /**
   * Where in a design a sheet lies.
   *
   * @param subcircuit the name of the subcircuit that holds it; empty in the design itself
   * @param element the wired element of that chain; empty for the whole design or subcircuit
   */
  public record Id(String subcircuit, Optional<Place.ElementAt> element) {
    /** The design's own chain, from its source to its load. */
    public static final Id MAIN = of("");

    /** The whole of a subcircuit. */
    public static Id of(String subcircuit) {
      return new Id(subcircuit, Optional.empty());
    }

    /** A wired element of this chain. */
    public Id inside(Place.ElementAt wired) {
      return new Id(subcircuit, Optional.of(wired));
    }
  }

  /**
   * The sheets that show a circuit: its chain, each wired element, and each subcircuit once. A
   * chain that holds nothing but one wired element is left out.
   */
  public static List<SchematicSheet> of(Circuit circuit) {
    return all(circuit).stream().filter(sheet -> !isOneWiring(sheet.sections)).toList();
  }

  /** The sheet of that name; empty if the circuit has none, as for an unused subcircuit. */
  public static Optional<SchematicSheet> find(Circuit circuit, Id id) {
    return all(circuit).stream().filter(sheet -> sheet.id.equals(id)).findFirst();
  }

  /** Every sheet, the design's own chain first. */
  public static List<SchematicSheet> all(Circuit circuit) {
    Finder finder = new Finder(circuit.named(), new LinkedHashMap<>());
    finder.addChain(Id.MAIN, "Circuit", finder.circuit.sections());
    return List.copyOf(finder.found.values());
  }

  /**
   * Draws it, with ideal lines in degrees at that frequency unless it is NaN. Laying out a wiring
   * of a new shape can take a second.
   */
  public Drawing draw(double frequencyHz) {
    return draw(frequencyHz, request -> Optional.of(WiringLayout.of(request))).orElseThrow();
  }

  /** The drawing if it needs no new layout, as after a change of values. */
  public Optional<Drawing> drawIfLaidOut(double frequencyHz) {
    return draw(frequencyHz, WiringLayout::ifReady);
  }

  private Optional<Drawing> draw(
      double frequencyHz, Function<WiringLayout.Request, Optional<WiringLayout>> layouts) {
    if (wiring.isPresent()) {
      return new WiringDrawing(wiring.get(), frequencyHz).draw("Schematic: " + title, layouts);
    }
    return Optional.of(
        id.equals(Id.MAIN)
            ? Schematic.of(circuit, frequencyHz)
            : Schematic.betweenPorts(circuit.withSections(sections), frequencyHz));
  }

  private static boolean isOneWiring(List<Section> sections) {
    List<Element> elements = Section.elementsOf(sections);
    return elements.size() == 1 && !Element.formChain(elements);
  }

  /** What the wired elements of a chain are called: by number if there are several. */
  static String wiredName(List<Section> sections, Place.ElementAt at) {
    long all = countWired(Section.elementsOf(sections));
    long before =
        countWired(Section.elementsOf(sections.subList(0, at.section())))
            + countWired(sections.get(at.section()).elements().subList(0, at.element()));
    return all == 1 ? "Wired circuit" : "Wired circuit " + (before + 1);
  }

  private static long countWired(List<Element> elements) {
    return elements.stream().filter(element -> element.asWiring().isPresent()).count();
  }

  private record Finder(Circuit circuit, Map<Id, SchematicSheet> found)
      implements Subcircuit.Visitor<Boolean> {
    @Override
    public Boolean chain(Subcircuit.Chain chain) {
      addChain(Id.of(chain.name()), "Subcircuit " + chain.name(), chain.sections());
      return true;
    }

    @Override
    public Boolean wired(Subcircuit.Wired wired) {
      addWiring(Id.of(wired.name()), "Subcircuit " + wired.name(), wired.wiring());
      return true;
    }

    void addChain(Id id, String title, List<Section> sections) {
      found.put(id, new SchematicSheet(id, title, circuit, sections, Optional.empty()));
      for (int s = 0; s < sections.size(); s++) {
        for (int e = 0; e < sections.get(s).elements().size(); e++) {
          Place.ElementAt at = new Place.ElementAt(s, e);
          sections
              .get(s)
              .elements()
              .get(e)
              .asWiring()
              .ifPresent(
                  wiring ->
                      addWiring(
                          id.inside(at),
                          wiredName(sections, at)
                              + (id.equals(Id.MAIN) ? "" : " of " + id.subcircuit()),
                          wiring));
        }
      }
    }

    void addWiring(Id id, String title, Wiring wiring) {
      found.put(id, new SchematicSheet(id, title, circuit, List.of(), Optional.of(wiring)));
      for (Component component : wiring.components()) {
        if (component instanceof Component.Instance instance
            && !found.containsKey(Id.of(instance.subcircuit().name()))) {
          instance.subcircuit().accept(this);
        }
      }
    }
  }
}
