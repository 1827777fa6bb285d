package org.scatterbench.synthesis.internal.realize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.scatterbench.core.circuit.Component;
import org.scatterbench.core.circuit.Designators;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Netlist;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.circuit.Subcircuit;
import org.scatterbench.core.circuit.Wiring;
import org.scatterbench.design.DcPaths;

/**
 * Gives the devices of a wiring, and those of its subcircuits, their DC blocks and bypassed feeds.
 * Used once.
 */
final class WiredSupply {
  private final Stockroom stock;
  private final Worklog log;
  private final Map<Subcircuit, Subcircuit> supplied;
  private final List<String> ports;
  private final List<Component> components = new ArrayList<>();
  private final Set<String> nodes = new HashSet<>();

  private WiredSupply(
      Wiring wiring, Stockroom stock, Worklog log, Map<Subcircuit, Subcircuit> supplied) {
    this.stock = stock;
    this.log = log;
    this.supplied = supplied;
    ports = new ArrayList<>(wiring.ports());
    ports.forEach(port -> nodes.add(Designators.key(port)));
    for (Component component : wiring.components()) {
      component.nodes().forEach(node -> nodes.add(Designators.key(node)));
      components.add(
          component instanceof Component.Instance instance
              ? new Component.Instance(
                  instance.designator(), supply(instance.subcircuit()), instance.nodes())
              : component);
    }
  }

  /** The same chain with every wired element supplied. All instances of a subcircuit stay alike. */
  static List<Section> of(List<Section> sections, Stockroom stock, Worklog log) {
    return of(sections, stock, log, new HashMap<>());
  }

  private static List<Section> of(
      List<Section> sections, Stockroom stock, Worklog log, Map<Subcircuit, Subcircuit> supplied) {
    return Section.mapElements(
        sections,
        element ->
            element
                .asWiring()
                .<Element>map(
                    wiring ->
                        new Element.Wired(new WiredSupply(wiring, stock, log, supplied).supply()))
                .orElse(element));
  }

  private Subcircuit supply(Subcircuit subcircuit) {
    Subcircuit known = supplied.get(subcircuit);
    if (known == null) {
      known =
          subcircuit.accept(
              new Subcircuit.Visitor<Subcircuit>() {
                @Override
                public Subcircuit chain(Subcircuit.Chain chain) {
                  return new Subcircuit.Chain(
                      chain.name(),
                      ChainSupply.of(of(chain.sections(), stock, log, supplied), stock, log));
                }

                @Override
                public Subcircuit wired(Subcircuit.Wired wired) {
                  return new Subcircuit.Wired(
                      wired.name(), new WiredSupply(wired.wiring(), stock, log, supplied).supply());
                }
              });
      supplied.put(subcircuit, known);
    }
    return known;
  }

  /** Blocks come first, since they decide what else direct current reaches. */
  private Wiring supply() {
    for (Predicate<DcPaths.Terminal> step :
        List.<Predicate<DcPaths.Terminal>>of(this::block, this::unground, this::feed)) {
      int most = 2 * components.size();
      while (most > 0 && terminals().stream().anyMatch(step)) {
        most--;
      }
    }
    return new Wiring(ports, components);
  }

  /** Those of its own devices whose paths are all known. */
  private List<DcPaths.Terminal> terminals() {
    if (components.stream()
        .noneMatch(each -> each instanceof Primitive.Data data && data.isDevice())) {
      return List.of();
    }
    Wiring twoPort =
        new Wiring(List.of(ports.get(0), ports.get(Math.min(1, ports.size() - 1))), components);
    return DcPaths.of(Netlist.of(List.of(new Element.Wired(twoPort))), stock.frequencyHz())
        .terminals()
        .stream()
        .filter(terminal -> terminal.blocks().isEmpty() && indexOf(terminal.device()) >= 0)
        .toList();
  }

  private boolean block(DcPaths.Terminal terminal) {
    for (DcPaths.Link link : terminal.unblocked()) {
      if (link.device().isEmpty()) {
        int port = Math.min(link.side().ordinal(), ports.size() - 1);
        String outside = newNode();
        components.add(
            new Primitive.Lumped(
                log.add(stock.block(), "DC block at the " + link.side().label()),
                outside,
                ports.set(port, outside)));
        return true;
      }
      if (terminal.side() == DcPaths.Side.INPUT) {
        List<String> through = link.route().through();
        int index = indexOf(through.isEmpty() ? "" : through.get(through.size() - 1));
        /* A part on the way takes the block in series. Without one, the block goes at the pin. */
        boolean isAtPart = index >= 0 && components.get(index) instanceof Primitive.Lumped;
        insertAt(
            isAtPart ? index : indexOf(terminal.device()),
            0,
            log.add(stock.block(), "DC block ahead of " + terminal.device()));
        return true;
      }
    }
    return false;
  }

  private boolean unground(DcPaths.Terminal terminal) {
    List<String> through = terminal.ground().map(DcPaths.Route::through).orElse(List.of());
    int index = through.isEmpty() ? -1 : indexOf(through.get(through.size() - 1));
    if (index < 0) {
      return false;
    }
    Component last = components.get(index);
    int far = last instanceof Primitive.Line ? 2 : 1;
    insertAt(
        index,
        last.nodes().get(0).equals(Wiring.GROUND) ? 0 : far,
        log.add(stock.bypass(), "keeps DC out of " + last.designator()));
    return true;
  }

  private boolean feed(DcPaths.Terminal terminal) {
    if (terminal.feed().isPresent()) {
      return false;
    }
    String tap = newNode();
    Part choke =
        log.add(stock.choke(), "feeds " + terminal.device() + "'s " + terminal.side().label());
    components.add(
        new Primitive.Lumped(
            choke,
            components.get(indexOf(terminal.device())).nodes().get(terminal.side().ordinal()),
            tap));
    components.add(
        new Primitive.Lumped(
            log.add(stock.bypass(), "bypass of the feed " + choke.designator()),
            tap,
            Wiring.GROUND));
    return true;
  }

  /** Puts a part between one pin of a primitive and the node that it was at. */
  private void insertAt(int index, int pin, Part part) {
    Component old = components.get(index);
    List<String> moved = new ArrayList<>(old.nodes());
    String inner = newNode();
    components.add(new Primitive.Lumped(part, inner, moved.set(pin, inner)));
    if (old instanceof Primitive.Lumped lumped) {
      components.set(
          index,
          new Primitive.Lumped(lumped.part(), moved.get(0), moved.get(1), lumped.mounting()));
    } else if (old instanceof Primitive.Line line) {
      components.set(index, new Primitive.Line(line.designator(), line.line(), moved));
    } else if (old instanceof Primitive.Data data) {
      components.set(
          index, new Primitive.Data(data.designator(), data.file(), data.isDevice(), moved));
    }
  }

  private int indexOf(String designator) {
    return components.stream().map(Component::designator).toList().indexOf(designator);
  }

  private String newNode() {
    return Designators.unique("dc", nodes);
  }
}
