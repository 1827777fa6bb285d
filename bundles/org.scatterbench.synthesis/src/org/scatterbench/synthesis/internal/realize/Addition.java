package org.scatterbench.synthesis.internal.realize;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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

/**
 * One or two parts that an engineer would try where retuning is not enough. None opens a path for
 * direct current, or cuts one.
 *
 * @param amplifier the design with them
 * @param purposes of each new part, by its designator
 */
public record Addition(Amplifier amplifier, Map<String, String> purposes) {
  /**
   * The values that retuning starts from, as resistances or as reactances at the design frequency.
   */
  private static final double OUTPUT_OHM = 10;

  private static final double INPUT_OHM = 2.2;
  private static final double DAMPER_OHM = 330;
  private static final double SHUNT_REACTANCE_OHM = -150;
  private static final double SERIES_REACTANCE_OHM = 25;

  /** Those of at most that many parts. They take no designator that {@code log} knows. */
  public static List<Addition> to(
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

  private static final class Maker {
    private final Amplifier amplifier;
    private final Board board;
    private final Stockroom stock;
    private final List<String> taken;
    private final List<Addition> made = new ArrayList<>();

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
          index, new Element.Shunt(Branch.series(parts.get(0), resistor, parts.get(1))).on(board));
      add(
          row,
          List.of(resistor.designator()),
          "resistor in series with " + parts.get(0).designator());
    }

    private void add(Row row, List<String> designators, String purpose) {
      made.add(
          new Addition(
              amplifier.withCircuit(amplifier.circuit().withSections(row.sections())),
              designators.stream().collect(Collectors.toMap(name -> name, name -> purpose))));
    }

    private static List<PartType> types(Element element) {
      return element.parts().stream().map(Part::type).toList();
    }
  }
}
