package org.scatterbench.design.layout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scatterbench.core.board.Copper;
import org.scatterbench.core.circuit.JoinedSets;
import org.scatterbench.core.circuit.Netlist;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.circuit.Tunable;

/**
 * A line, a stub, or the copper that joins some parts to each other or to ground.
 *
 * @param owner the designator of the line or part that it belongs to
 * @param legs the places at which it can grow, each as the primitives that grow together
 */
record CopperStretch(
    String name, String owner, List<List<Primitive>> legs, List<Layout.Trace> traces) {
  /** Those of a netlist, as its layout draws them. */
  static List<CopperStretch> of(Netlist netlist, Layout layout) {
    List<CopperStretch> found = new ArrayList<>();
    netlist
        .all(Primitive.Line.class)
        .forEach(
            line ->
                found.add(
                    new CopperStretch(
                        line.designator(), line.designator(), List.of(List.of(line)), List.of())));
    Map<Boolean, List<Primitive.Printed>> printed =
        netlist
            .all(Primitive.Printed.class)
            .filter(each -> each.copper() instanceof Copper.Trace)
            .collect(Collectors.partitioningBy(each -> ((Copper.Trace) each.copper()).isPrinted()));
    List<Primitive.Printed> strips = Objects.requireNonNull(printed.get(true));
    List<Primitive.Printed> traces = Objects.requireNonNull(printed.get(false));
    for (List<Primitive.Printed> pieces : grouped(strips, Primitive.Printed::owner)) {
      String owner = pieces.get(0).owner();
      found.add(new CopperStretch(owner, owner, List.of(List.of(pieces.get(0))), List.of()));
      if (pieces.size() > 1) {
        found.add(
            new CopperStretch(
                owner + "'s stub",
                owner,
                List.of(List.of(pieces.get(pieces.size() - 1))),
                List.of()));
      }
    }
    JoinedSets joined = new JoinedSets();
    Stream.concat(
            traces.stream(),
            netlist
                .all(Primitive.Printed.class)
                .filter(each -> each.copper() instanceof Copper.Inductance))
        .forEach(each -> joined.join(each.from(), each.to()));
    Set<String> grounded =
        netlist
            .all(Primitive.Printed.class)
            .filter(each -> each.copper() instanceof Copper.Vias)
            .map(Primitive.Printed::from)
            .collect(Collectors.toSet());
    for (List<Primitive.Printed> pieces : grouped(traces, each -> joined.root(each.from()))) {
      String root = joined.root(pieces.get(0).from());
      Predicate<String> isOn = node -> joined.root(node).equals(root);
      List<Primitive> toVias =
          List.copyOf(pieces.stream().filter(each -> grounded.contains(each.to())).toList());
      Optional<String> device =
          netlist
              .all(Primitive.Data.class)
              .filter(data -> isOn.test(data.reference()))
              .map(Primitive::designator)
              .findFirst();
      List<String> ends =
          netlist.primitives().stream()
              .filter(each -> !(each instanceof Primitive.Printed copper) || copper.isOwnersStrip())
              .filter(each -> each.nodes().stream().anyMatch(isOn))
              .map(
                  each ->
                      each instanceof Primitive.Printed strip ? strip.owner() : each.designator())
              .toList();
      found.add(
          new CopperStretch(
              device
                  .map(name -> name + "'s common lead")
                  .orElse(String.join("–", ends) + (toVias.isEmpty() ? "" : " to ground")),
              device.orElse(pieces.get(0).owner()),
              toVias.isEmpty() ? legs(netlist, pieces) : List.of(toVias),
              layout.traces().stream()
                  .filter(trace -> trace.duty() == Layout.Duty.SIMULATED && isOn.test(trace.node()))
                  .toList()));
    }
    return found;
  }

  /** The netlist with one leg longer, for each leg. */
  List<Netlist> lengthened(Netlist netlist, double longerM) {
    return legs.stream()
        .map(leg -> leg.stream().map(Primitive::designator).toList())
        .map(
            names ->
                new Netlist(
                    netlist.ports(),
                    netlist.primitives().stream()
                        .map(
                            each ->
                                names.contains(each.designator()) ? longer(each, longerM) : each)
                        .toList(),
                    netlist.planes(),
                    netlist.openPins(),
                    netlist.supplies()))
        .toList();
  }

  /** The narrowest trace of each run from one part or fork to the next. */
  private static List<List<Primitive>> legs(Netlist netlist, List<Primitive.Printed> pieces) {
    JoinedSets runs = new JoinedSets();
    for (Primitive.Printed piece : pieces) {
      List<Primitive> meeting =
          netlist.primitives().stream()
              .filter(
                  each ->
                      each.nodes().contains(piece.to())
                          && !(each instanceof Primitive.Printed printed
                              && printed.copper() instanceof Copper.Pad))
              .toList();
      if (meeting.size() == 2 && meeting.stream().allMatch(Primitive.Printed.class::isInstance)) {
        runs.join(meeting.get(0).designator(), meeting.get(1).designator());
      }
    }
    return grouped(pieces, each -> runs.root(each.designator())).stream()
        .map(
            run ->
                List.<Primitive>of(
                    Collections.min(
                        run,
                        Comparator.comparingDouble(
                            each -> ((Copper.Trace) each.copper()).widthM()))))
        .toList();
  }

  private static Collection<List<Primitive.Printed>> grouped(
      List<Primitive.Printed> pieces, Function<Primitive.Printed, String> key) {
    return pieces.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  private static Primitive longer(Primitive piece, double longerM) {
    if (piece instanceof Primitive.Printed printed
        && printed.copper() instanceof Copper.Trace trace) {
      return new Primitive.Printed(
          printed.designator(),
          printed.board(),
          new Copper.Trace(trace.widthM(), trace.lengthM() + longerM),
          printed.from(),
          printed.to());
    }
    Primitive.Line line = (Primitive.Line) piece;
    return new Primitive.Line(
        line.designator(),
        line.line().with(Tunable.Kind.LENGTH, line.line().get(Tunable.Kind.LENGTH) + longerM),
        line.nodes());
  }
}
