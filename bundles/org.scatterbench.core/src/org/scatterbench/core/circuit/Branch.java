package org.scatterbench.core.circuit;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.scatterbench.core.InputException;

/** A two-terminal group of one or more parts. */
public record Branch(Join join, List<Part> parts) {
  /** How the parts are connected to each other. */
  public enum Join {
    SERIES,
    PARALLEL
  }

  public Branch {
    parts = List.copyOf(parts);
    if (parts.isEmpty()) {
      throw new InputException("A branch has no parts.", "Add a part or remove the branch.");
    }
  }

  /** One part, or several in series. */
  public static Branch series(Part... parts) {
    return new Branch(Join.SERIES, List.of(parts));
  }

  public static Branch parallel(Part... parts) {
    return new Branch(Join.PARALLEL, List.of(parts));
  }

  /** Whether direct current can flow through it. */
  public boolean conductsDc() {
    Predicate<Part> conducts = part -> part.type() != PartType.C;
    return join == Join.SERIES
        ? parts.stream().allMatch(conducts)
        : parts.stream().anyMatch(conducts);
  }

  /** The same branch with each part replaced, in order. */
  public Branch mapParts(UnaryOperator<Part> change) {
    return new Branch(join, parts.stream().map(change).toList());
  }

  /** Such as "47 Ω + 3.9 nH" or "47 Ω ∥ 2 pF". */
  public String describe() {
    return parts.stream()
        .map(Part::describe)
        .collect(Collectors.joining(join == Join.SERIES ? " + " : " ∥ "));
  }
}
