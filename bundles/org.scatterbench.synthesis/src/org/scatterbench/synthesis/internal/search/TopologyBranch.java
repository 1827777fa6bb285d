package org.scatterbench.synthesis.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;

/**
 * One branch of a topology. Only the two at the device may be empty.
 *
 * @param strip that of a line or a stub, or the choke ahead of a feed's parts
 */
record TopologyBranch(Place place, List<Part> parts, Optional<TopologyStrip> strip) {
  /** Where the branch is, which also says how its parts are joined. */
  enum Place {
    /** In the signal path, its parts in parallel. */
    SERIES,
    /** To ground, its parts in series. */
    SHUNT,
    /** A shunt that ends in a bypass capacitor, at whose upper end the supply is connected. */
    FEED,
    COMMON,
    FEEDBACK,
    /** These three are a strip without parts. */
    LINE,
    OPEN_STUB,
    SHORT_STUB
  }

  TopologyBranch {
    parts = List.copyOf(parts);
  }

  TopologyBranch(Place place, List<Part> parts) {
    this(place, parts, Optional.empty());
  }

  /** The parts must be in the order R, L, C, in which a feed ends in its capacitor. */
  static TopologyBranch of(Place place, Part... parts) {
    return new TopologyBranch(place, List.of(parts));
  }

  boolean isAtDevice() {
    return place == Place.COMMON || place == Place.FEEDBACK;
  }

  boolean isStub() {
    return place == Place.OPEN_STUB || place == Place.SHORT_STUB;
  }

  /** Its parts and its strip. */
  int size() {
    return parts.size() + (strip.isPresent() ? 1 : 0);
  }

  boolean has(PartType type) {
    return (types() & 1 << type.ordinal()) != 0;
  }

  /** One bit for each type of part in it. */
  int types() {
    int bits = 0;
    for (int p = 0; p < parts.size(); p++) {
      bits |= 1 << parts.get(p).type().ordinal();
    }
    return bits;
  }

  /** Equal for branches that differ only in their values and sizes. */
  char code() {
    return (char) ('0' + 8 * place.ordinal() + types() + (strip.isPresent() ? 64 : 0));
  }

  boolean isDcBlock() {
    return place == Place.SERIES && parts.size() == 1 && has(PartType.C);
  }

  TopologyBranch withParts(List<Part> others) {
    return new TopologyBranch(place, others, strip);
  }

  TopologyBranch withStrip(Optional<TopologyStrip> other) {
    return new TopologyBranch(place, parts, other);
  }

  TopologyBranch with(Part part) {
    List<Part> more = new ArrayList<>(parts);
    more.add(part);
    more.sort(Comparator.comparing(Part::type));
    return withParts(more);
  }

  TopologyBranch without(int index) {
    List<Part> fewer = new ArrayList<>(parts);
    fewer.remove(index);
    return withParts(fewer);
  }

  Optional<Branch> branch() {
    // A capacitor in the common lead is the bypass of a source resistor.
    Branch.Join join =
        (place == Place.SERIES || place == Place.COMMON && has(PartType.C)) && parts.size() > 1
            ? Branch.Join.PARALLEL
            : Branch.Join.SERIES;
    return parts.isEmpty() ? Optional.empty() : Optional.of(new Branch(join, parts));
  }

  /** For a line or a stub. */
  Element.Line.Form form() {
    return place == Place.LINE
        ? Element.Line.Form.THROUGH
        : place == Place.OPEN_STUB ? Element.Line.Form.OPEN_STUB : Element.Line.Form.SHORT_STUB;
  }

  /** For a branch away from the device. */
  Element element(Optional<Board> board) {
    if (parts.isEmpty()) {
      return new Element.Line("", form(), strip.orElseThrow().line(), board);
    }
    Branch branch = branch().orElseThrow();
    return place == Place.SERIES
        ? new Element.Series(branch, board)
        : new Element.Shunt(branch, board, strip.flatMap(TopologyStrip::choke));
  }
}
