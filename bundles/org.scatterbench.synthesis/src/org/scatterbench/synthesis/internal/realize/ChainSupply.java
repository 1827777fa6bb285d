package org.scatterbench.synthesis.internal.realize;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scatterbench.core.circuit.Bias;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.circuit.Wiring;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.design.DcPaths;

/**
 * Gives each device of a chain a DC block and a bypassed feed on either side, with as few new parts
 * as it can. A data file or a wired circuit may do anything at DC, so it stays outside the blocks.
 */
final class ChainSupply {
  /** More resistance on the way to a collector or a drain would drop volts. */
  static final double MOST_OUTPUT_OHM = 200;

  /** The same for a base, which takes a hundredth of the current. */
  private static final double MOST_INPUT_OHM = 20e3;

  /** A new feed is put inside any more resistance than this. */
  private static final double MOST_NEW_OHM = 50;

  private final Row row;
  private final Stockroom stock;
  private final Worklog log;

  private ChainSupply(List<Section> sections, Stockroom stock, Worklog log) {
    row = new Row(sections);
    this.stock = stock;
    this.log = log;
  }

  /** The new elements are not yet placed on a board. */
  static List<Section> of(List<Section> sections, Stockroom stock, Worklog log) {
    ChainSupply supply = new ChainSupply(sections, stock, log);
    for (int stage = 0; stage < supply.devices().length; stage++) {
      supply.blockFeedback(supply.devices()[stage]);
      supply.block(supply.devices()[stage], -1);
      supply.block(supply.devices()[stage], 1);
    }
    for (int stage = 0; stage < supply.devices().length; stage++) {
      for (int direction : new int[] {-1, 1}) {
        supply.separate(stage, direction);
        supply.feed(supply.devices()[stage], direction);
      }
    }
    return supply.row.sections();
  }

  private int[] devices() {
    return IntStream.range(0, row.size()).filter(this::isDevice).toArray();
  }

  private boolean isDevice(int index) {
    return index >= 0
        && index < row.size()
        && row.get(index).asDevice().filter(device -> Simulator.hasGain(device.file())).isPresent();
  }

  private boolean isBlock(int index) {
    return index >= 0
        && index < row.size()
        && row.get(index) instanceof Element.Series series
        && !series.branch().conductsDc();
  }

  /** The elements that direct current passes on its way from a device, the nearest first. */
  private List<Integer> reach(int device, int direction) {
    List<Integer> passed = new ArrayList<>();
    for (int e = device + direction; e >= 0 && e < row.size() && !isBlock(e); e += direction) {
      Element element = row.get(e);
      if (element.asDevice().isPresent()
          || element instanceof Element.Block
          || element.asWiring().isPresent() && bypassedStub(element).isEmpty()) {
        break;
      }
      passed.add(e);
    }
    return passed;
  }

  private void blockFeedback(int index) {
    Element.Device device = row.get(index).asDevice().orElseThrow();
    device
        .feedback()
        .filter(Branch::conductsDc)
        .ifPresent(
            branch -> {
              List<Part> parts = branch.parts();
              if (branch.join() == Branch.Join.PARALLEL) {
                /* Parts in parallel have no place for one in series, so only the one that matters most stays. */
                Part main =
                    Collections.min(
                        parts,
                        Comparator.comparingDouble(
                            part ->
                                part.type() == PartType.R
                                    ? part.value()
                                    : Math.abs(part.reactanceOhm(stock.frequencyHz()))));
                parts.stream()
                    .filter(part -> part != main)
                    .forEach(
                        part ->
                            log.remark(
                                part.designator(),
                                "left out, so that the feedback can have a DC block"));
                parts = List.of(main);
              }
              Branch blocked = new Branch(Branch.Join.SERIES, parts);
              if (blocked.conductsDc()) {
                blocked =
                    followedBy(
                        parts,
                        log.add(
                            stock.bypass(), "DC block in the feedback of " + device.designator()));
              }
              row.set(
                  index,
                  new Element.Device(
                      device.designator(),
                      device.file(),
                      device.common(),
                      Optional.of(blocked),
                      device.mount()));
            });
  }

  /** Puts a block where it needs the fewest other parts, and of such places the furthest out. */
  private void block(int device, int direction) {
    List<Integer> passed = reach(device, direction);
    int end = device + direction * (passed.size() + 1);
    if (isBlock(end)) {
      log.remark(
          row.get(end).parts().stream()
              .filter(part -> part.type() == PartType.C)
              .findFirst()
              .orElseThrow()
              .designator(),
          "is a DC block");
      return;
    }
    int best = 0;
    int fewest = Integer.MAX_VALUE;
    for (int inside = 0; inside <= passed.size(); inside++) {
      List<Integer> beyond = new ArrayList<>(passed.subList(inside, passed.size()));
      Collections.reverse(beyond);
      int needed =
          needed(passed.subList(0, inside), direction)
              + (isDevice(end) ? needed(beyond, -direction) : 0);
      if (needed <= fewest) {
        best = inside;
        fewest = needed;
      }
    }
    row.insert(
        device + direction * best,
        direction,
        Element.series(
            log.add(
                stock.block(),
                isDevice(end)
                    ? "DC block between the stages"
                    : "DC block at the " + side(direction))));
  }

  /** The parts that a device needs where those elements lie inside its block. */
  private int needed(List<Integer> inside, int direction) {
    return (int) inside.stream().filter(e -> leadsToGround(row.get(e))).count()
        + (feedAmong(inside, direction).isPresent() ? 0 : 2);
  }

  /**
   * Parts in parallel to ground become branches of their own, each of which can have a capacitor.
   */
  private void separate(int stage, int direction) {
    for (int e : reach(devices()[stage], direction)) {
      if (row.get(e) instanceof Element.Shunt shunt
          && shunt.branch().join() == Branch.Join.PARALLEL
          && shunt.parts().size() > 1
          && leadsToGround(shunt)) {
        row.set(e, Element.shunt(shunt.parts().get(0)));
        shunt.parts().stream().skip(1).forEach(part -> row.insert(e, 1, Element.shunt(part)));
        separate(stage, direction);
        return;
      }
    }
  }

  private void feed(int device, int direction) {
    String pin = row.get(device).designators().get(0) + "'s " + side(direction);
    List<Integer> inside = reach(device, direction);
    Optional<Integer> feed = feedAmong(inside, direction);
    feed.ifPresent(e -> log.remark(row.get(e).designators().get(0), "feeds " + pin));
    for (int e : inside) {
      Element element = row.get(e);
      if (leadsToGround(element)) {
        String name = element.designators().get(0);
        Part bypass =
            log.add(
                stock.bypass(),
                feed.equals(Optional.of(e))
                    ? "bypass of the feed " + name
                    : "keeps DC out of " + name);
        row.set(
            e,
            element
                .asLine()
                .map(stub -> bypassed(stub, bypass))
                .orElseGet(
                    () ->
                        ((Element.Shunt) element).withBranch(followedBy(element.parts(), bypass))));
      }
    }
    if (feed.isEmpty()) {
      int last = device;
      double ohms = 0;
      for (int e : inside) {
        ohms += ohmsAlong(row.get(e));
        last = ohms <= MOST_NEW_OHM ? e : last;
      }
      Part choke = log.add(stock.choke(), "feeds " + pin);
      row.insert(
          last,
          direction,
          new Element.Shunt(
              Branch.series(
                  choke, log.add(stock.bypass(), "bypass of the feed " + choke.designator()))));
    }
  }

  /**
   * The element that is a feed, or becomes one with a bypass, and has the least resistance to the
   * device.
   */
  private Optional<Integer> feedAmong(List<Integer> inside, int direction) {
    Optional<Integer> best = Optional.empty();
    double least = Math.nextUp(direction > 0 ? MOST_OUTPUT_OHM : MOST_INPUT_OHM);
    double along = 0;
    for (int e : inside) {
      Element element = row.get(e);
      along += ohmsAlong(element);
      double ohms = along + ohmsAsFeed(element);
      if (ohms < least) {
        best = Optional.of(e);
        least = ohms;
      }
    }
    return best;
  }

  /** Infinite where it cannot be a feed. */
  private double ohmsAsFeed(Element element) {
    if (!(element instanceof Element.Shunt shunt)) {
      return leadsToGround(element) || bypassedStub(element).isPresent()
          ? 0
          : Double.POSITIVE_INFINITY;
    }
    List<Part> parts = shunt.parts();
    boolean isBypassed =
        Bias.bypassOf(shunt)
            .filter(
                last ->
                    shunt.choke().isPresent()
                        || parts.size() > 1 && Stockroom.isBypass(last, stock.frequencyHz()))
            .isPresent();
    if (!isBypassed) {
      return ohms(shunt.branch());
    }
    return parts.size() == 1
        ? 0
        : ohms(new Branch(Branch.Join.SERIES, parts.subList(0, parts.size() - 1)));
  }

  private static double ohmsAlong(Element element) {
    return element instanceof Element.Series series ? ohms(series.branch()) : 0;
  }

  /** About its resistance at DC: of parts in parallel, the least. */
  private static double ohms(Branch branch) {
    DoubleStream each =
        branch.parts().stream()
            .mapToDouble(
                part ->
                    switch (part.type()) {
                      case R -> part.value();
                      case L -> 0;
                      case C -> Double.POSITIVE_INFINITY;
                    });
    return branch.join() == Branch.Join.SERIES ? each.sum() : each.min().orElseThrow();
  }

  private static boolean leadsToGround(Element element) {
    return element instanceof Element.Shunt shunt
        ? shunt.branch().conductsDc()
        : element.asLine().filter(line -> line.form() == Element.Line.Form.SHORT_STUB).isPresent();
  }

  /** A chain's stub cannot end in a part, so this one is wired. */
  private static Element bypassed(Element.Line stub, Part bypass) {
    return new Element.Wired(
        new Wiring(
            List.of("line", "line"),
            List.of(
                new Primitive.Line(stub.designator(), stub.line(), "line", "tap"),
                new Primitive.Lumped(bypass, "tap", Wiring.GROUND))));
  }

  private static Optional<Wiring> bypassedStub(Element element) {
    return element
        .asWiring()
        .filter(
            wiring ->
                wiring.ports().get(0).equals(wiring.ports().get(1))
                    && wiring.components().size() == 2
                    && wiring.components().get(0) instanceof Primitive.Line line
                    && wiring.components().get(1) instanceof Primitive.Lumped end
                    && end.part().type() == PartType.C
                    && end.nodes().equals(List.of(line.nodes().get(2), Wiring.GROUND)));
  }

  private static Branch followedBy(List<Part> parts, Part last) {
    return new Branch(Branch.Join.SERIES, Stream.concat(parts.stream(), Stream.of(last)).toList());
  }

  private static String side(int direction) {
    return (direction < 0 ? DcPaths.Side.INPUT : DcPaths.Side.OUTPUT).label();
  }
}
