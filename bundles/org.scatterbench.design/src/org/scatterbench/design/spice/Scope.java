package org.scatterbench.design.spice;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.scatterbench.core.circuit.Designators;
import org.scatterbench.core.io.Excerpts;
import org.scatterbench.core.io.Limits;

/** The cards of a circuit or of one .subckt, with the subcircuits that are defined in it. */
final class Scope {
  final List<Card> cards = new ArrayList<>();

  /** The .subckt card; empty for the circuit itself. */
  final Optional<Card> header;

  private final Optional<Scope> outer;
  private final Map<String, Scope> defined = new LinkedHashMap<>();

  private Scope(Optional<Card> header, Optional<Scope> outer) {
    this.header = header;
    this.outer = outer;
  }

  /** Sorts a deck's cards into the circuit and its subcircuits. */
  static Scope of(List<Card> cards) {
    Scope scope = new Scope(Optional.empty(), Optional.empty());
    int depth = 0;
    for (Card card : cards) {
      if (card.keyword().equals(".subckt")) {
        if (++depth > Limits.NESTING) {
          throw card.error(
              "Subcircuits lie deeper in each other than the limit of " + Limits.NESTING + ".",
              "Check for a missing .ends.");
        }
        scope = scope.define(card);
      } else if (card.keyword().equals(".ends")) {
        scope = scope.close(card);
        depth--;
      } else {
        scope.cards.add(card);
      }
    }
    if (scope.header.isPresent()) {
      throw scope
          .header
          .get()
          .error(
              "The subcircuit " + scope.name() + " has no .ends.",
              "Add it after the subcircuit's last line.");
    }
    return scope;
  }

  String name() {
    return header.map(card -> card.words().get(1)).orElse("");
  }

  /** Every subcircuit that is defined in it, at any depth. */
  Stream<Scope> subcircuits() {
    return defined.values().stream()
        .flatMap(inner -> Stream.concat(Stream.of(inner), inner.subcircuits()));
  }

  /** The subcircuit that a name means here: its own first, then those around it. */
  Optional<Scope> find(String name) {
    return Optional.ofNullable(defined.get(Designators.key(name)))
        .or(() -> outer.flatMap(around -> around.find(name)));
  }

  private Scope define(Card card) {
    if (card.words().contains("=") || card.words().stream().anyMatch("params:"::equalsIgnoreCase)) {
      throw card.error(
          "Parameters of a subcircuit are not supported.", "Write the values into its elements.");
    }
    if (card.words().size() < 3) {
      throw card.error(
          ".subckt needs a name and at least one node.", "Write it like .subckt pad in out.");
    }
    Scope inner = new Scope(Optional.of(card), Optional.of(this));
    if (defined.put(Designators.key(inner.name()), inner) != null) {
      throw card.error(
          "There is already a subcircuit named " + inner.name() + ".",
          "Rename one of them, or include its file only once.");
    }
    return inner;
  }

  private Scope close(Card card) {
    if (outer.isEmpty()) {
      throw card.error(
          "This .ends has no .subckt.", "Remove it. The first line of a file is its title.");
    }
    if (card.words().size() > 2
        || card.words().size() == 2 && !card.words().get(1).equalsIgnoreCase(name())) {
      throw card.error(
          "This .ends names "
              + Excerpts.quote(card.words().get(1))
              + ", but the open subcircuit is "
              + name()
              + ".",
          "Check for a missing .ends.");
    }
    return outer.get();
  }
}
