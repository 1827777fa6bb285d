package org.scatterbench.design.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.scatterbench.core.InputException;

/**
 * Chooses for each piece of a board one of the ways in which it can lie, so that no two collide.
 * Earlier pieces get their earlier ways.
 */
final class Arrangement {
  /** The owner of the room beyond the board's two ends. */
  static final String EDGE = "the board's edge";

  private final List<List<Artwork>> pieces = new ArrayList<>();
  private final List<Artwork> chosen = new ArrayList<>();

  /**
   * The farthest piece that has met something, and the owners of all that it has met, its own
   * first.
   */
  private int farthest = -1;

  private final Set<String> met = new LinkedHashSet<>();

  private Arrangement() {}

  /**
   * One way of each piece.
   *
   * @throws InputException if there is no such choice
   */
  static List<Artwork> of(List<List<Artwork>> pieces) {
    Arrangement search = new Arrangement();
    search.pieces.addAll(pieces);
    // Those that have no choice come first, so that the others give way to them.
    search.pieces.sort(Comparator.comparing(ways -> ways.size() > 1));
    if (search.blame(0).isPresent()) {
      List<String> names = List.copyOf(search.met);
      throw new InputException(
          "There is no room on the board for the copper of "
              + names.get(0)
              + (names.size() == 1
                  ? ""
                  : " beside " + String.join(" and ", names.subList(1, names.size())))
              + ".",
          names.size() == 1
              ? "Give it narrower traces or fewer vias."
              : "Put a line between them or lengthen one that is there, or change the order of the parts.");
    }
    return search.chosen;
  }

  /**
   * Chooses from a piece on. If that fails, it returns the earlier pieces that were in the way,
   * since only another choice for one of those can help.
   */
  private Optional<BitSet> blame(int piece) {
    if (piece == pieces.size()) {
      return Optional.empty();
    }
    BitSet blamed = new BitSet();
    for (Artwork way : pieces.get(piece)) {
      chosen.add(way);
      if (fits(piece, blamed)) {
        Optional<BitSet> later = blame(piece + 1);
        if (later.isEmpty()) {
          return later;
        }
        if (!later.get().get(piece)) {
          chosen.remove(piece);
          return later;
        }
        blamed.or(later.get());
      }
      chosen.remove(piece);
    }
    blamed.clear(piece);
    return Optional.of(blamed);
  }

  private boolean fits(int piece, BitSet blamed) {
    for (int other = 0; other <= piece; other++) {
      Optional<List<String>> collision = chosen.get(other).collision(chosen.get(piece));
      if (collision.isPresent()) {
        if (piece > farthest) {
          farthest = piece;
          met.clear();
        }
        if (piece == farthest) {
          met.add(collision.get().get(1));
          met.add(collision.get().get(0));
        }
        blamed.set(other);
        return false;
      }
    }
    return true;
  }
}
