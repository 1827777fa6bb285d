package org.scatterbench.core.board;

import java.util.List;

/**
 * Pieces of copper in a row: one of the {@link Run}s that every board has, or one that a package
 * needs.
 */
public sealed interface Stretch permits Run, Stretch.Measured {
  /** The pieces, in order. */
  List<Copper> on(Board board);

  /** One whose pieces were worked out for one board. The simulators remember it by its identity. */
  final class Measured implements Stretch {
    private final List<Copper> pieces;

    Measured(List<Copper> pieces) {
      this.pieces = List.copyOf(pieces);
    }

    @Override
    public List<Copper> on(Board board) {
      return pieces;
    }
  }
}
