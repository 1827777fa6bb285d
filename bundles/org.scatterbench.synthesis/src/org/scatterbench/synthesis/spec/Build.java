package org.scatterbench.synthesis.spec;

import org.scatterbench.core.board.Board;
import org.scatterbench.core.circuit.Mount;
import org.scatterbench.core.parts.Catalog;

/**
 * The board and the real parts that an amplifier is built with.
 *
 * @param mount the device's shortest way to ground, from which the search varies the traces and
 *     vias
 */
public record Build(Mount mount, Catalog catalog) {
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
        catalog);
  }

  public Board board() {
    return mount.board();
  }
}
