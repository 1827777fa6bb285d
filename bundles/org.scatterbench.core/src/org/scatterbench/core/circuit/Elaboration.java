package org.scatterbench.core.circuit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scatterbench.core.InputException;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.io.Limits;

/** The one step from chains and subcircuits to a flat {@link Netlist}. */
final class Elaboration {
  private static final String GROUND = Wiring.GROUND;

  /**
   * Until the end, nodes are numbered: a node of a subcircuit turns out to be one of the circuit
   * around it.
   */
  private final JoinedSets joined = new JoinedSets();

  /** The name that each numbered node would like; empty for one that a chain implies. */
  private final List<String> wishes = new ArrayList<>();

  private final List<Primitive> primitives = new ArrayList<>();
  private final List<Netlist.Plane> planes = new ArrayList<>();

  private final List<Netlist.OpenPin> openPins = new ArrayList<>();

  private Elaboration() {
    node(GROUND);
  }

  /** Everything in the circuit has its designator. */
  static Netlist of(Circuit circuit) {
    Elaboration flat = new Elaboration();
    String input = flat.node("");
    String output = flat.chain(circuit.sections(), "", input);
    List<Netlist.Supply> supplies =
        circuit.bias().map(bias -> flat.bias(circuit, bias)).orElse(List.of());
    UnaryOperator<String> names = flat.names(input, output);
    boolean hasWayRound = circuit.bias().filter(Bias::leadsRoundDevice).isPresent();
    return new Netlist(
        List.of(names.apply(input), names.apply(output)),
        flat.primitives.stream().map(each -> each.renamed(name -> name, names)).toList(),
        flat.planes.stream()
            .map(
                plane ->
                    hasWayRound
                        ? new Netlist.Plane(plane.device(), plane.pin(), plane.feedback(), false)
                        : plane)
            .toList(),
        flat.openPins,
        supplies.stream()
            .map(each -> new Netlist.Supply(names.apply(each.node()), each.volts(), each.isOpen()))
            .toList());
  }

  /** Adds a bias circuit at the taps of its chain, and returns its supplies. */
  private List<Netlist.Supply> bias(Circuit circuit, Bias bias) {
    List<Element> elements = circuit.elements();
    Map<String, String> above = new HashMap<>();
    primitives.stream()
        .filter(Primitive.Lumped.class::isInstance)
        .forEach(part -> above.put(part.designator(), part.nodes().get(0)));
    UnaryOperator<String> taps =
        tap -> Bias.feedOf(elements, tap).isPresent() ? above.getOrDefault(tap, GROUND) : node("");
    Optional<Board> board =
        elements.stream().flatMap(element -> element.board().stream()).findFirst();
    return new BiasWiring(board, this::add, this::node, joined::join).add(bias, taps);
  }

  private String node(String wish) {
    wishes.add(wish);
    return Integer.toString(wishes.size() - 1);
  }

  /**
   * Each set of joined nodes gets the first name that one of them wishes for, or else in, out, n1,
   * n2 and so on.
   */
  private UnaryOperator<String> names(String input, String output) {
    Map<String, String> names = new HashMap<>();
    Set<String> taken = new HashSet<>();
    BiConsumer<String, String> give =
        (node, wish) ->
            names.computeIfAbsent(joined.root(node), root -> Designators.unique(wish, taken));
    for (int n = 0; n < wishes.size(); n++) {
      if (!wishes.get(n).isEmpty()) {
        give.accept(Integer.toString(n), wishes.get(n));
      }
    }
    give.accept(input, "in");
    give.accept(output, "out");
    int named = names.size();
    for (int n = 0; n < wishes.size(); n++) {
      give.accept(Integer.toString(n), "n" + (names.size() - named + 1));
    }
    return node -> names.getOrDefault(joined.root(node), node);
  }

  /** Adds a chain from a node on, and returns the node of its output. */
  private String chain(List<Section> sections, String path, String input) {
    String at = input;
    for (Element element : Section.elementsOf(sections)) {
      at = element.accept(new ChainStep(path, at));
    }
    return at;
  }

  private void wiring(Wiring wiring, String path, List<String> outside) {
    Map<String, String> nodes = new HashMap<>(Map.of(GROUND, GROUND));
    UnaryOperator<String> own = name -> nodes.computeIfAbsent(name, key -> node(path + key));
    for (int port = 0; port < outside.size(); port++) {
      joined.join(outside.get(port), own.apply(wiring.ports().get(port)));
    }
    Map<String, Long> pins =
        Stream.concat(
                wiring.ports().stream(),
                wiring.components().stream().flatMap(each -> each.nodes().stream()))
            .collect(Collectors.groupingBy(node -> node, Collectors.counting()));
    for (Component component : wiring.components()) {
      if (component instanceof Primitive primitive) {
        add(primitive.renamed(name -> path + name, own));
        if (primitive instanceof Primitive.Data data && data.isDevice()) {
          addPlanes(path + data.designator(), Set.of(), false);
        }
      } else {
        component.nodes().stream()
            .filter(node -> !node.equals(GROUND) && pins.getOrDefault(node, 0L) == 1)
            .forEach(
                node -> openPins.add(new Netlist.OpenPin(path + component.designator(), node)));
        instance(
            (Component.Instance) component, path, component.nodes().stream().map(own).toList());
      }
    }
  }

  private void instance(Component.Instance instance, String path, List<String> outside) {
    String inner = path + instance.designator() + ".";
    // An instance counts as a node, so that even empty subcircuits cannot multiply without end.
    requireWithinLimit();
    joined.join(GROUND, node(""));
    instance
        .subcircuit()
        .accept(
            new Subcircuit.Visitor<Runnable>() {
              @Override
              public Runnable chain(Subcircuit.Chain chain) {
                return () ->
                    joined.join(
                        outside.get(1),
                        Elaboration.this.chain(chain.sections(), inner, outside.get(0)));
              }

              @Override
              public Runnable wired(Subcircuit.Wired wired) {
                return () -> wiring(wired.wiring(), inner, outside);
              }
            })
        .run();
  }

  private void add(Primitive primitive) {
    primitives.add(primitive);
    requireWithinLimit();
  }

  private void requireWithinLimit() {
    if (primitives.size() > Limits.PRIMITIVES || wishes.size() > 10 * Limits.PRIMITIVES) {
      throw new InputException(
          "With its subcircuits expanded, the circuit is above the limit of "
              + Limits.PRIMITIVES
              + " components.",
          "Simulate a part of it alone, and use the result as a data file.");
    }
  }

  private void addPlanes(String device, Set<String> feedback, boolean cutsCircuit) {
    planes.add(new Netlist.Plane(device, 0, feedback, cutsCircuit));
    planes.add(new Netlist.Plane(device, 1, feedback, cutsCircuit));
  }

  /** Adds one element of a chain at a node, and returns the node at which the chain goes on. */
  private final class ChainStep implements Element.Visitor<String> {
    private final String path;
    private final String input;

    ChainStep(String path, String input) {
      this.path = path;
      this.input = input;
    }

    @Override
    public String series(Element.Series series) {
      if (series.board().isPresent()) {
        return cells().series(Cell.series(series.board().get(), series.branch()), input);
      }
      String output = node("");
      branch(series.branch(), input, output, series.mounting());
      return output;
    }

    @Override
    public String shunt(Element.Shunt shunt) {
      if (shunt.board().isPresent()) {
        return cells().shunt(shunt, input);
      }
      branch(shunt.branch(), input, GROUND, Primitive.Mounting.GROUNDED);
      return input;
    }

    @Override
    public String line(Element.Line line) {
      if (line.board().isPresent()) {
        return cells().line(line.printed().orElseThrow(), line.designator(), input);
      }
      String end = line.form() == Element.Line.Form.SHORT_STUB ? GROUND : node("");
      add(new Primitive.Line(path + line.designator(), line.line(), input, end));
      return line.form() == Element.Line.Form.THROUGH ? end : input;
    }

    @Override
    public String block(Element.Block block) {
      String output = node("");
      add(
          new Primitive.Data(
              path + block.designator(), block.file(), false, List.of(input, output, GROUND)));
      return output;
    }

    @Override
    public String device(Element.Device device) {
      if (device.mount().isPresent()) {
        return mounted(device, device.mount().get());
      }
      String output = node("");
      String lead = device.common().isPresent() ? node("") : GROUND;
      add(
          new Primitive.Data(
              path + device.designator(), device.file(), true, List.of(input, output, lead)));
      device
          .common()
          .ifPresent(branch -> branch(branch, lead, GROUND, Primitive.Mounting.GROUNDED));
      device
          .feedback()
          .ifPresent(branch -> branch(branch, input, output, Primitive.Mounting.FLOATING));
      Set<String> feedback =
          device.feedback().stream()
              .flatMap(branch -> branch.parts().stream())
              .map(part -> path + part.designator())
              .collect(Collectors.toSet());
      addPlanes(path + device.designator(), feedback, path.isEmpty());
      return output;
    }

    @Override
    public String wired(Element.Wired wired) {
      String output = node("");
      wiring(wired.wiring(), path, List.of(input, output));
      return output;
    }

    private String mounted(Element.Device device, Mount mount) {
      CellWiring cells = cells();
      Cell cell = Cell.common(mount, device);
      String pad = cells.run(cell.board(), cell.before(), device.designator(), input);
      String output = node("");
      String lead = node("");
      add(
          new Primitive.Data(
              path + device.designator(), device.file(), true, List.of(pad, output, lead)));
      cells.toGround(cell, device.designator(), lead);
      int first = primitives.size();
      if (device.feedback().isPresent()) {
        joined.join(output, cells.series(Cell.feedback(mount, device), pad));
      }
      addPlanes(
          path + device.designator(),
          primitives.subList(first, primitives.size()).stream()
              .map(Primitive::designator)
              .collect(Collectors.toSet()),
          path.isEmpty());
      return cells.run(cell.board(), cell.after(), device.designator(), output);
    }

    private CellWiring cells() {
      return new CellWiring(path, Elaboration.this::add, () -> node(""), joined::join);
    }

    private void branch(Branch branch, String from, String to, Primitive.Mounting mounting) {
      String at = from;
      for (int p = 0; p < branch.parts().size(); p++) {
        Part part = branch.parts().get(p);
        boolean leadsOn = branch.join() == Branch.Join.SERIES && p < branch.parts().size() - 1;
        String next = leadsOn ? node("") : to;
        add(new Primitive.Lumped(part.named(path + part.designator()), at, next, mounting));
        at = leadsOn ? next : from;
      }
    }
  }
}
