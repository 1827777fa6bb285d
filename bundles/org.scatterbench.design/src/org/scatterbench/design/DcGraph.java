package org.scatterbench.design;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import org.scatterbench.core.board.Copper;
import org.scatterbench.core.circuit.JoinedSets;
import org.scatterbench.core.circuit.Netlist;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.circuit.Wiring;

/**
 * A netlist as direct current sees it. Nodes that a board's copper joins are one net, but a printed
 * line or choke lies between two.
 */
final class DcGraph {
  /** A capacitor is large enough for a bypass from this value on, or up to this reactance. */
  private static final double BYPASS_FARADS = 99e-12;

  private static final double BYPASS_OHM = 10;

  private record Edge(String designator, String to, double ohms) {}

  /** A net, with the last step of the best route to it. */
  private record Step(
      String net, double ohms, int count, String designator, Optional<Step> before) {}

  private final Netlist netlist;
  private final JoinedSets nets = new JoinedSets();
  private final Map<String, List<Edge>> edges = new HashMap<>();
  private final String ground;

  DcGraph(Netlist netlist) {
    this.netlist = netlist;
    netlist
        .all(Primitive.Printed.class)
        .filter(each -> !(each.copper() instanceof Copper.Pad) && !each.isOwnersStrip())
        .forEach(each -> nets.join(each.from(), each.to()));
    ground = nets.root(Wiring.GROUND);
    netlist
        .all(Primitive.Printed.class)
        .filter(Primitive.Printed::isOwnersStrip)
        .forEach(each -> connect(edges, each, 0, 1, 0));
    netlist
        .all(Primitive.Lumped.class)
        .filter(each -> each.part().type() != PartType.C)
        .forEach(
            each ->
                connect(
                    edges, each, 0, 1, each.part().type() == PartType.R ? each.part().value() : 0));
    netlist
        .all(Primitive.Line.class)
        .forEach(
            line -> {
              connect(edges, line, 0, 2, 0);
              connect(edges, line, 1, 3, 0);
            });
  }

  /** All that can be reached from one node. */
  final class Reach {
    private final Map<String, Step> steps;

    private Reach(Map<String, Step> steps) {
      this.steps = steps;
    }

    Optional<DcPaths.Route> to(String node) {
      return Optional.ofNullable(steps.get(nets.root(node))).map(DcGraph::route);
    }

    /** The same, but empty for a node that is grounded. */
    Optional<DcPaths.Route> beside(String node) {
      return nets.root(node).equals(ground) ? Optional.empty() : to(node);
    }
  }

  Reach from(String node) {
    return new Reach(search(edges, nets.root(node), ground));
  }

  /** The upper node of each bypass capacitor, by its designator. */
  Map<String, String> bypasses(double frequencyHz) {
    Map<String, List<Edge>> signal = new HashMap<>();
    for (Primitive each : netlist.primitives()) {
      for (int pin = 1; pin < each.nodes().size(); pin++) {
        connect(signal, each, 0, pin, 0);
      }
    }
    String input = nets.root(netlist.ports().get(0));
    String output = nets.root(netlist.ports().get(1));
    Map<String, String> found = new LinkedHashMap<>();
    for (Primitive.Lumped each : netlist.all(Primitive.Lumped.class).toList()) {
      Part part = each.part();
      List<String> above =
          each.nodes().stream().filter(node -> !nets.root(node).equals(ground)).toList();
      if (part.type() == PartType.C
          && above.size() == 1
          && (part.value() > BYPASS_FARADS || part.reactanceOhm(frequencyHz) > -BYPASS_OHM)) {
        String net = nets.root(above.get(0));
        /* The signal must get through with that net grounded. */
        if (!net.equals(output) && search(signal, input, net).containsKey(output)) {
          found.put(part.designator(), above.get(0));
        }
      }
    }
    return found;
  }

  private void connect(
      Map<String, List<Edge>> graph, Primitive by, int pin, int otherPin, double ohms) {
    String one = nets.root(by.nodes().get(pin));
    String other = nets.root(by.nodes().get(otherPin));
    String name = by instanceof Primitive.Printed copper ? copper.owner() : by.designator();
    graph.computeIfAbsent(one, net -> new ArrayList<>()).add(new Edge(name, other, ohms));
    graph.computeIfAbsent(other, net -> new ArrayList<>()).add(new Edge(name, one, ohms));
  }

  /**
   * Dijkstra's search for the least resistance, then the fewest parts. It goes on neither from
   * ground nor from {@code end}.
   */
  private Map<String, Step> search(Map<String, List<Edge>> graph, String start, String end) {
    Map<String, Step> best = new HashMap<>();
    Queue<Step> waiting =
        new PriorityQueue<>(Comparator.comparingDouble(Step::ohms).thenComparingInt(Step::count));
    waiting.add(new Step(start, 0, 0, "", Optional.empty()));
    while (!waiting.isEmpty()) {
      Step step = waiting.remove();
      if (!best.containsKey(step.net)) {
        best.put(step.net, step);
        if (!step.net.equals(ground) && !step.net.equals(end)) {
          for (Edge edge : graph.getOrDefault(step.net, List.of())) {
            waiting.add(
                new Step(
                    edge.to,
                    step.ohms + edge.ohms,
                    step.count + 1,
                    edge.designator,
                    Optional.of(step)));
          }
        }
      }
    }
    return best;
  }

  private static DcPaths.Route route(Step last) {
    Deque<String> through = new ArrayDeque<>();
    for (Step step = last; step.before.isPresent(); step = step.before.get()) {
      through.addFirst(step.designator);
    }
    return new DcPaths.Route(List.copyOf(through), last.ohms);
  }
}
