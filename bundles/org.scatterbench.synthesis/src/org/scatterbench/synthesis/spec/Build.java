package org.scatterbench.synthesis.spec;

import java.util.function.UnaryOperator;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Mount;
import org.scatterbench.core.parts.Catalog;

/**
 * The board and the real parts that an amplifier is built with.
 *
 * @param mount the device's shortest way to ground, from which the search varies the traces and
 *     vias
 * @param mostSupplyOhm the largest resistor that may carry the collector's or drain's current
 * @param completion adds to a found circuit what the search leaves out, before it is judged
 */
public record Build(
    Mount mount, Catalog catalog, double mostSupplyOhm, UnaryOperator<Circuit> completion) {
  /** A larger resistor in the collector's or drain's supply would drop volts. */
  public static final double USUAL_SUPPLY_OHM = 200;

  private static final UnaryOperator<Circuit> AS_FOUND = circuit -> circuit;

  public Build {
    if (mount.board().size() != catalog.size()) {
      throw new IllegalArgumentException("The board's pads do not fit the catalog's parts.");
    }
  }

  /** For a device with one or two common leads. */
  public Build(Board board, Catalog catalog, int commonLeads) {
    this(
        new Mount(
            board,
            commonLeads,
            Mount.USUAL_WIDTH_M,
            Mount.SHORTEST_M,
            Mount.shortest(board).vias()),
        catalog,
        USUAL_SUPPLY_OHM,
        AS_FOUND);
  }

  public Board board() {
    return mount.board();
  }
}
