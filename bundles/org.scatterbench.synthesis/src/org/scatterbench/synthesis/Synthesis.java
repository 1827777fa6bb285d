package org.scatterbench.synthesis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.core.Progress;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.synthesis.internal.search.Search;
import org.scatterbench.synthesis.internal.solve.Shortfall;
import org.scatterbench.synthesis.spec.SearchSettings;
import org.scatterbench.synthesis.spec.SynthesisSpec;

/**
 * What a search for a specification found.
 *
 * @param alternatives the best first: all that meet the goals, or else the nearest; may be empty
 * @param reasons why the goals are not met; none if they are
 */
public record Synthesis(List<Alternative> alternatives, List<String> reasons) {
  /** Where no circuit can meet a goal, the search only shows how near a circuit comes. */
  private static final double EFFORT_WHEN_INFEASIBLE = 0.04;

  /**
   * Searches topology and values together.
   *
   * @param bestSoFar hears of the leading circuit, whose values are not yet standard
   */
  public static Synthesis run(
      SynthesisSpec specification,
      SearchSettings settings,
      Progress progress,
      Consumer<Circuit> bestSoFar) {
    Optional<String> missing = FeasibilityBounds.missingData(specification);
    if (missing.isPresent()) {
      return new Synthesis(List.of(), List.of(missing.get()));
    }
    List<String> reasons = new ArrayList<>(FeasibilityBounds.impossibilities(specification));
    SearchSettings used =
        reasons.isEmpty()
            ? settings
            : new SearchSettings(
                settings.seed(),
                Math.min(settings.effort(), EFFORT_WHEN_INFEASIBLE),
                settings.threads());
    Set<Object> seen = new HashSet<>();
    List<Alternative> found = new ArrayList<>();
    for (Search.Outcome outcome : new Search(specification, used, progress, bestSoFar).run()) {
      Alternative alternative = Alternative.of(outcome.bestFor(), specification, outcome.circuit());
      // Among misses, other values of one topology can miss another goal.
      if (seen.add(alternative.isMet() ? outcome.topology() : outcome.circuit())) {
        found.add(alternative);
      }
    }
    List<Alternative> met = new ArrayList<>(found.stream().filter(Alternative::isMet).toList());
    if (!met.isEmpty()) {
      return new Synthesis(quietestFirst(specification, met), List.of());
    }
    found.sort(Comparator.comparingDouble(alternative -> Shortfall.of(alternative.binding())));
    reasons.add(
        found.isEmpty()
            ? "No unconditionally stable circuit of at most "
                + specification.maxParts()
                + " parts was found. Allow more parts or wider ranges of values."
            : "The goal that binds in the nearest design: "
                + found.get(0).binding().describe()
                + " "
                + FeasibilityBounds.describeDevice(specification));
    return new Synthesis(found, reasons);
  }

  public boolean isMet() {
    return reasons.isEmpty();
  }

  public Optional<Alternative> best() {
    return alternatives.stream().findFirst();
  }

  /** The alternatives side by side, each with its worst values in the band. */
  public Table table() {
    Table.Builder table =
        Table.builder(
            "Alternatives, at their worst in the band",
            "No.",
            "Best for",
            "Goals",
            "Parts",
            "Gain",
            "Ripple",
            "Noise figure",
            "Return loss");
    for (int i = 0; i < alternatives.size(); i++) {
      Alternative each = alternatives.get(i);
      table.row(
          String.valueOf(i + 1),
          Value.of(each.bestFor()),
          Value.of(each.isMet() ? "met" : "missed"),
          Value.of(String.valueOf(each.parts())),
          Value.of(each.gainDb(), Unit.DECIBEL, "no transmission"),
          Value.of(Math.round(100 * each.rippleDb()) / 100.0, Unit.DECIBEL),
          Value.of(each.nfDb(), Unit.DECIBEL, "unknown"),
          Value.of(each.returnLossDb(), Unit.DECIBEL, "matched"));
    }
    return table.build();
  }

  /** With a noise goal the quietest leads, whichever objective found it. */
  private static List<Alternative> quietestFirst(
      SynthesisSpec specification, List<Alternative> met) {
    Alternative quietest = Collections.min(met, Comparator.comparingDouble(Alternative::nfDb));
    if (specification.maxNfDb().isEmpty() || quietest == met.get(0)) {
      return met;
    }
    List<Alternative> ordered =
        new ArrayList<>(
            List.of(new Alternative("quietest", quietest.evaluation(), quietest.band())));
    met.stream()
        .filter(each -> each != quietest && !each.bestFor().equals("quietest"))
        .forEach(ordered::add);
    return ordered;
  }
}
