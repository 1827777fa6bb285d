package org.scatterbench.chart.schematic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.scatterbench.core.circuit.Wiring;

/** Decides what of a wiring hangs down, what lies along the signal path and which way round. */
final class WiringPlan {
  private final Wiring wiring;
  private final List<Glyph> glyphs;

  /** What is not part of a leg. */
  private final Set<Glyph> links = new LinkedHashSet<>();

  private final Map<String, List<Glyph>> byNode = new LinkedHashMap<>();
  private final Map<String, Rail> rails = new LinkedHashMap<>();
  private final SignalOrder order = new SignalOrder();
  private final List<Tile> tiles = new ArrayList<>();
  private final List<WiringLayout.Precedence> precedences = new ArrayList<>();

  WiringPlan(Wiring wiring, List<Glyph> glyphs) {
    this.wiring = wiring;
    this.glyphs = glyphs;
    wiring.ports().forEach(this::at);
    for (Glyph glyph : glyphs) {
      glyph.pins().forEach(pin -> at(pin.node()).add(glyph));
      if (!glyph.pins().isEmpty()) {
        links.add(glyph);
      }
    }
    byNode.keySet().stream()
        .filter(node -> !node.equals(Wiring.GROUND))
        .forEach(node -> rails.put(node, new Rail(node, new ArrayList<>())));
    glyphs.stream().filter(Glyph::isTwoTerminal).forEach(this::hangLegEndingIn);
    orderNodes();
    makeTiles();
  }

  List<Tile> tiles() {
    return tiles;
  }

  /** Nodes that only a coupling puts in order. */
  List<WiringLayout.Precedence> precedences() {
    return precedences;
  }

  /** The first port is on the left, and so is the last of four, as on a coupler. */
  static boolean isOnRight(int port, int ports) {
    return port > 0 && !(ports == 4 && port == 3);
  }

  static Tile portTile(Wiring wiring, int port) {
    return Tiles.port(
        port,
        "Port " + (port + 1),
        wiring.ports().get(port),
        isOnRight(port, wiring.ports().size()));
  }

  private List<Glyph> at(String node) {
    return byNode.computeIfAbsent(node, key -> new ArrayList<>());
  }

  private boolean isInner(String node, int pins) {
    return !node.equals(Wiring.GROUND) && !wiring.ports().contains(node) && at(node).size() == pins;
  }

  private boolean isEnd(String node) {
    return node.equals(Wiring.GROUND) || isInner(node, 1);
  }

  /** Follows two-terminals up from ground or an open end, as long as nothing branches off. */
  private void hangLegEndingIn(Glyph last) {
    if (isEnd(last.node(0)) == isEnd(last.node(1))) {
      return;
    }
    Deque<Glyph> leg = new ArrayDeque<>();
    Glyph top = last.from(last.node(isEnd(last.node(0)) ? 1 : 0));
    leg.push(top);
    while (isInner(top.node(0), 2)) {
      String joint = top.node(0);
      Glyph above = at(joint).get(at(joint).get(0).component() == top.component() ? 1 : 0);
      if (!above.isTwoTerminal() || isEnd(above.from(joint).node(1))) {
        break;
      }
      top = above.from(above.from(joint).node(1));
      leg.push(top);
    }
    for (Glyph glyph : leg) {
      links.remove(glyphs.get(glyph.component()));
      rails.remove(glyph.node(1));
    }
    rail(top.node(0)).legs().add(List.copyOf(leg));
  }

  private Rail rail(String node) {
    return Objects.requireNonNull(rails.get(node));
  }

  private void orderNodes() {
    for (Glyph glyph : links) {
      if (glyph.isTwoTerminal() || glyph.kind() == Glyph.Kind.DEVICE) {
        order.join(glyph.node(0), glyph.node(1));
      } else {
        glyph.pins().forEach(pin -> order.join(glyph.component(), pin.node()));
      }
    }
    List<List<String>> coupled =
        Glyph.couplings(wiring)
            .map(
                coupling ->
                    Stream.of(coupling.first(), coupling.second())
                        .flatMap(name -> railOf(name).stream())
                        .toList())
            .filter(pair -> pair.size() == 2)
            .toList();
    coupled.forEach(pair -> order.join(pair.get(0), pair.get(1)));
    List<String> left = new ArrayList<>();
    List<String> right = new ArrayList<>();
    for (int port = 0; port < wiring.ports().size(); port++) {
      (isOnRight(port, wiring.ports().size()) ? right : left).add(wiring.ports().get(port));
    }
    order.solve(left, right);
    for (List<String> pair : coupled) {
      int sign = order.compare(pair.get(0), pair.get(1));
      if (sign != 0) {
        precedences.add(
            new WiringLayout.Precedence(pair.get(sign < 0 ? 0 : 1), pair.get(sign < 0 ? 1 : 0)));
      }
    }
  }

  /** The node that an inductor hangs from, or else one that it ends at. */
  private Optional<String> railOf(String inductor) {
    Predicate<Glyph> isIt = glyph -> glyph.caption().name().equals(inductor);
    return Stream.concat(
            rails.values().stream()
                .filter(rail -> rail.legs().stream().flatMap(List::stream).anyMatch(isIt))
                .map(Rail::node),
            links.stream().filter(isIt).map(glyph -> glyph.node(0)).filter(rails::containsKey))
        .findFirst();
  }

  private void makeTiles() {
    for (int port = 0; port < wiring.ports().size(); port++) {
      tiles.add(portTile(wiring, port));
    }
    List<Glyph> rungs = new ArrayList<>();
    Set<String> paired = new HashSet<>(Set.of(Wiring.GROUND));
    for (Glyph glyph : links) {
      if (!glyph.isTwoTerminal()) {
        tiles.add(glyph.kind() == Glyph.Kind.DEVICE ? device(glyph) : box(glyph));
        continue;
      }
      List<String> ends = List.of(glyph.node(0), glyph.node(1));
      int sign = order.compare(ends.get(0), ends.get(1));
      if (sign == 0 && !ends.get(0).equals(ends.get(1)) && Collections.disjoint(paired, ends)) {
        paired.addAll(ends);
        rungs.add(
            glyph.from(rails.keySet().stream().filter(ends::contains).findFirst().orElseThrow()));
      } else {
        tiles.add(Tiles.twoTerminal(glyph.from(ends.get(sign > 0 ? 1 : 0))));
      }
    }
    Map<List<Object>, Integer> counts = new HashMap<>();
    tiles.forEach(
        tile ->
            tile.outline()
                .sockets()
                .forEach(
                    socket ->
                        counts.merge(List.of(socket.node(), !socket.isRight()), 1, Integer::sum)));
    BiFunction<String, Boolean, Integer> wires =
        (node, isRight) -> counts.getOrDefault(List.of(node, isRight), 0);
    rungs.forEach(
        rung ->
            tiles.add(
                Tiles.rails(
                    List.of(rail(rung.node(0)), rail(rung.node(1))), Optional.of(rung), wires)));
    rails.values().stream()
        .filter(rail -> !paired.contains(rail.node()))
        .forEach(rail -> tiles.add(Tiles.rails(List.of(rail), Optional.empty(), wires)));
  }

  /** Whether one pin of one link is all that the node has, but for legs. */
  private boolean isDeadEnd(String node) {
    return rails.containsKey(node)
        && !wiring.ports().contains(node)
        && at(node).stream().filter(links::contains).count() == 1;
  }

  private Tile device(Glyph glyph) {
    String common = glyph.node(2);
    return Tiles.device(
        glyph, isDeadEnd(common) ? Optional.ofNullable(rails.remove(common)) : Optional.empty());
  }

  private Tile box(Glyph glyph) {
    List<Integer> left = new ArrayList<>();
    List<Integer> right = new ArrayList<>();
    List<Integer> either = new ArrayList<>();
    for (int pin = 0; pin < glyph.pins().size(); pin++) {
      String node = glyph.node(pin);
      if (!node.equals(Wiring.GROUND) && !isDeadEnd(node)) {
        (order.compare(node, glyph.component()) < 0 ? left : right).add(pin);
      } else if (!Tiles.isGroundedReference(glyph, pin)) {
        either.add(pin);
      }
    }
    either.forEach(pin -> (left.size() <= right.size() ? left : right).add(pin));
    return Tiles.box(glyph, left, right);
  }
}
