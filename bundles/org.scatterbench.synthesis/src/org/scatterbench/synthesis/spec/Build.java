package org.scatterbench.synthesis.spec;

import java.util.List;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.Pinout;
import org.scatterbench.core.circuit.Mount;
import org.scatterbench.core.parts.Catalog;

/**
 * The board and the real parts that an amplifier is built with.
 *
 * @param mounts each stage's shortest way to ground, from which the search varies the traces and
 *     vias; the last one serves any further stages
 */
public record Build(List<Mount> mounts, Catalog catalog, Medium medium) {
  public Build {
    mounts = List.copyOf(mounts);
    if (mounts.get(0).board().size() != catalog.size()) {
      throw new IllegalArgumentException("The board's pads do not fit the catalog's parts.");
    }
  }

  /** For devices with one or two common leads. The search chooses between parts and copper. */
  public Build(Board board, Catalog catalog, int commonLeads) {
    this(
        List.of(
            new Mount(
                board,
                commonLeads,
                Mount.USUAL_WIDTH_M,
                Mount.SHORTEST_M,
                Mount.shortest(board).vias())),
        catalog,
        Medium.AUTO);
  }

  public Build with(Medium other) {
    return new Build(mounts, catalog, other);
  }

  /** The same for one stage by itself. */
  public Build ofStage(int stage) {
    return new Build(List.of(mount(stage)), catalog, medium);
  }

  /**
   * The same with every device in a package, which sets its common leads and adds the lines to the
   * connectors.
   */
  public Build in(Pinout pinout) {
    return in(List.of(pinout));
  }

  /** The same with a package for each stage. */
  public Build in(List<Pinout> pinouts) {
    return new Build(
        pinouts.stream().map(mount(0)::in).map(each -> each.withLength(each.shortestM())).toList(),
        catalog,
        medium);
  }

  /** That of a stage, counted from 0. */
  public Mount mount(int stage) {
    return mounts.get(Math.min(stage, mounts.size() - 1));
  }

  public Board board() {
    return mount(0).board();
  }
}
