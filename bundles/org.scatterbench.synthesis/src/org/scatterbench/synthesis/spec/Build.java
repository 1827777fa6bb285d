package org.scatterbench.synthesis.spec;

import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.Pinout;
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

  /**
   * The same with the device in a package, which sets its common leads and adds the lines to the
   * connectors.
   */
  public Build in(Pinout pinout) {
    Mount packaged = mount.in(pinout);
    return new Build(packaged.withLength(packaged.shortestM()), catalog);
  }

  public Board board() {
    return mount.board();
  }
}
