package org.scatterbench.synthesis.internal.realize;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.circuit.Bias;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Designators;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Netlist;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.DcPaths;

/**
 * One or two parts more or fewer, as an engineer would try where retuning is not enough. None opens
 * a path for direct current, or cuts one.
 *
 * @param amplifier the design afterwards
 * @param remarks on each part that comes or goes, by its designator
 */
public record Alteration(Amplifier amplifier, Map<String, String> remarks) {
  /**
   * The values that retuning starts from, as resistances or as reactances at the design frequency.
   */
  private static final double OUTPUT_OHM = 10;

  private static final double INPUT_OHM = 2.2;
  private static final double DAMPER_OHM = 330;
  private static final double SHUNT_REACTANCE_OHM = -150;
  private static final double SERIES_REACTANCE_OHM = 25;

  /** Those of at most that many parts. They take no designator that {@code log} knows. */
  public static List<Alteration> additions(
      Amplifier amplifier, Board board, Stockroom stock, Worklog log, int mostParts) {
    Maker maker = new Maker(amplifier, board, stock, log.taken(amplifier.circuit()));
    List<Element> elements = amplifier.circuit().elements();
    Part capacitor = stock.like(Part.ofReactance(SHUNT_REACTANCE_OHM, amplifier.frequencyHz()));
    Part inductor = stock.like(Part.ofReactance(SERIES_REACTANCE_OHM, amplifier.frequencyHz()));
    for (int e = 0; e < elements.size(); e++) {
      Element element = elements.get(e);
      if (!Netlist.of(List.of(element)).planes().isEmpty()) {
        String name =
            element.asDevice().map(Element.Device::designator).orElse("the wired circuit");
        for (int direction : new int[] {1, -1}) {
          String where = " at the " + (direction > 0 ? "output" : "input") + " of " + name;
          maker.beside(
              e,
              direction,
              Element.series(stock.nearest(PartType.R, direction > 0 ? OUTPUT_OHM : INPUT_OHM)),
              "series resistor" + where);
          maker.beside(e, direction, Element.shunt(capacitor), "shunt capacitor" + where);
          maker.beside(e, direction, Element.series(inductor), "series inductor" + where);
        }
        if (mostParts > 1) {
          maker.beside(
              e,
              1,
              new Element.Shunt(
                  Branch.series(stock.nearest(PartType.R, DAMPER_OHM), stock.block())),
              "damps the output of " + name);
        }
      } else if (element.parts().size() == 2
          && element.parts().get(0).type() == PartType.L
          && Bias.bypassOf(element).isPresent()) {
        maker.inFeed(e);
      }
    }
    if (!elements.isEmpty()) {
      maker.beside(0, -1, Element.shunt(capacitor), "shunt capacitor at the input");
      maker.beside(
          elements.size() - 1, 1, Element.shunt(capacitor), "shunt capacitor at the output");
    }
    return List.copyOf(maker.made);
  }

  /**
   * The design without one branch, one part in series with others, or a device's feedback. It keeps
   * every feed and DC block that it needs.
   */
  public static List<Alteration> removals(Amplifier amplifier, String remark) {
    List<Alteration> found = new ArrayList<>();
    List<List<Object>> supply = supply(amplifier);
    for (Element element : amplifier.circuit().elements()) {
      for (List<Element> rest : lesser(element)) {
        Amplifier without =
            amplifier.withCircuit(
                amplifier
                    .circuit()
                    .withSections(
                        Row.expand(
                            amplifier.circuit().sections(),
                            each -> each == element ? rest : List.of(each))));
        boolean isTapped =
            amplifier.circuit().bias().isPresent()
                && (Bias.bypassOf(element).isPresent()
                    || element.parts().stream().anyMatch(part -> part.type() == PartType.R));
        if (!isTapped
            && !without.circuit().elements().isEmpty()
            && supply.equals(supply(without))) {
          found.add(
              new Alteration(
                  without,
                  element.designators().stream()
                      .filter(
                          name ->
                              rest.stream().noneMatch(each -> each.designators().contains(name)))
                      .collect(Collectors.toMap(name -> name, name -> remark))));
        }
      }
    }
    return found;
  }

  /** What may take an element's place. */
  private static List<List<Element>> lesser(Element element) {
    if (element instanceof Element.Device device) {
      return device.feedback().isEmpty()
          ? List.of()
          : List.of(
              List.of(
                  new Element.Device(
                      device.designator(),
                      device.file(),
                      device.common(),
                      Optional.empty(),
                      device.mount())));
    }
    List<List<Element>> found = new ArrayList<>();
    if (element instanceof Element.Series || element instanceof Element.Shunt) {
      found.add(List.of());
    }
    if (element instanceof Element.Shunt shunt
        && shunt.branch().join() == Branch.Join.SERIES
        && shunt.parts().size() > 2) {
      shunt.parts().stream()
          .filter(part -> part.type() != PartType.C)
          .forEach(
              part ->
                  found.add(
                      List.of(
                          shunt.withBranch(
                              new Branch(
                                  Branch.Join.SERIES,
                                  shunt.parts().stream()
                                      .filter(other -> other != part)
                                      .toList())))));
    }
    return found;
  }

  /**
   * For each pin of a device: whether it has a feed and a path to ground, and what it reaches
   * without a block.
   */
  private static List<List<Object>> supply(Amplifier amplifier) {
    return DcPaths.of(amplifier).terminals().stream()
        .map(
            terminal ->
                List.<Object>of(
                    terminal
                        .feed()
                        .filter(
                            feed ->
                                terminal.side() == DcPaths.Side.INPUT
                                    || feed.route().ohms() <= ChainSupply.MOST_OUTPUT_OHM)
                        .isPresent(),
                    terminal.ground().isPresent(),
                    terminal.links().size(),
                    terminal.blocks()))
        .toList();
  }

  private static final class Maker {
    private final Amplifier amplifier;
    private final Board board;
    private final Stockroom stock;
    private final List<String> taken;
    private final List<Alteration> made = new ArrayList<>();

    Maker(Amplifier amplifier, Board board, Stockroom stock, List<String> taken) {
      this.amplifier = amplifier;
      this.board = board;
      this.stock = stock;
      this.taken = taken;
    }

    /** Nothing is added next to its like, which retuning would change instead. */
    void beside(int neighbour, int direction, Element added, String purpose) {
      Row row = new Row(amplifier.circuit().sections());
      for (int e : new int[] {neighbour, neighbour + direction}) {
        if (e >= 0
            && e < row.size()
            && row.get(e).getClass() == added.getClass()
            && types(row.get(e)).equals(types(added))) {
          return;
        }
      }
      Designators names = new Designators(taken);
      Element named = added.mapParts(part -> part.named(names.next(part.type().name())));
      row.insert(neighbour, direction, named.on(board));
      add(row, named.designators(), purpose);
    }

    void inFeed(int index) {
      Row row = new Row(amplifier.circuit().sections());
      List<Part> parts = row.get(index).parts();
      Part resistor =
          stock
              .nearest(PartType.R, OUTPUT_OHM)
              .named(new Designators(taken).next(PartType.R.name()));
      row.set(
          index,
          ((Element.Shunt) row.get(index))
              .withBranch(Branch.series(parts.get(0), resistor, parts.get(1)))
              .on(board));
      add(
          row,
          List.of(resistor.designator()),
          "resistor in series with " + parts.get(0).designator());
    }

    private void add(Row row, List<String> designators, String purpose) {
      made.add(
          new Alteration(
              amplifier.withCircuit(amplifier.circuit().withSections(row.sections())),
              designators.stream().collect(Collectors.toMap(name -> name, name -> purpose))));
    }

    private static List<PartType> types(Element element) {
      return element.parts().stream().map(Part::type).toList();
    }
  }
}
