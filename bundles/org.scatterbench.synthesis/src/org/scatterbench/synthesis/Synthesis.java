package org.scatterbench.synthesis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.core.Progress;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.synthesis.internal.search.FoundCircuit;
import org.scatterbench.synthesis.internal.search.Search;
import org.scatterbench.synthesis.internal.solve.Shortfall;
import org.scatterbench.synthesis.spec.ChipLimits;
import org.scatterbench.synthesis.spec.SearchSettings;
import org.scatterbench.synthesis.spec.SynthesisSpec;

/**
 * What a search for a specification found.
 *
 * @param alternatives the best first: all that meet the goals, or else the nearest; may be empty
 * @param reasons why the goals are not met; none if they are
 * @param warnings the same for a yield that is missed but not required
 */
public record Synthesis(
    List<Alternative> alternatives, List<String> reasons, List<String> warnings) {
  /** The warning of a search that was cut short. */
  public static final String STOPPED =
      "The search was stopped early, so a whole one may find a better design.";

  /** Where no circuit can meet a goal, the search only shows how near a circuit comes. */
  private static final double EFFORT_WHEN_INFEASIBLE = 0.04;

  /**
   * Of the designs that meet the goals with exact parts, those that reach the yield and then those
   * that come nearest; the rest follow.
   */
  private static final Comparator<Alternative> BY_YIELD =
      Comparator.comparingDouble(
          each -> each.reachesYield() ? -2 : each.meetsGoals() ? -each.yieldShare().fraction() : 1);

  /**
   * What an engineer would build: of the designs that reach the yield one of few parts, or of a few
   * more that has a reserve, on which the most boards work.
   */
  private static final Comparator<Alternative> PREFERRED =
      Comparator.comparing((Alternative each) -> !each.reachesYield())
          .thenComparingInt(
              each ->
                  each.size()
                      - (each.verdict() == Search.Verdict.HAS_RESERVE
                          ? Search.PARTS_FOR_RESERVE
                          : 0))
          .thenComparing(Alternative::verdict, Comparator.reverseOrder())
          .thenComparingDouble(each -> -each.yieldShare().fraction());

  /** Without warnings. */
  public Synthesis(List<Alternative> alternatives, List<String> reasons) {
    this(alternatives, reasons, List.of());
  }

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
    return run(specification, settings, progress, bestSoFar, () -> false);
  }

  /**
   * The same for a search that can be cut short without losing its work.
   *
   * @param stop once it holds, the best circuits so far get standard values and are judged. It is
   *     asked from any thread.
   */
  public static Synthesis run(
      SynthesisSpec specification,
      SearchSettings settings,
      Progress progress,
      Consumer<Circuit> bestSoFar,
      BooleanSupplier stop) {
    Synthesis found = search(specification, settings, progress, bestSoFar, stop);
    List<String> warnings = new ArrayList<>(stop.getAsBoolean() ? List.of(STOPPED) : List.of());
    ChipLimits.warning(specification).ifPresent(warnings::add);
    warnings.addAll(found.warnings);
    List<String> reasons = new ArrayList<>(found.reasons);
    ChipLimits.obstacle(specification).filter(any -> !found.isMet()).ifPresent(reasons::add);
    return new Synthesis(found.alternatives, reasons, warnings);
  }

  private static Synthesis search(
      SynthesisSpec specification,
      SearchSettings settings,
      Progress progress,
      Consumer<Circuit> bestSoFar,
      BooleanSupplier stop) {
    Optional<String> missing = FeasibilityBounds.missingData(specification);
    if (missing.isPresent()) {
      return new Synthesis(List.of(), List.of(missing.get()), List.of());
    }
    List<String> reasons = new ArrayList<>(FeasibilityBounds.impossibilities(specification));
    SearchSettings used =
        reasons.isEmpty()
            ? settings
            : new SearchSettings(
                settings.seed(),
                Math.min(settings.effort(), EFFORT_WHEN_INFEASIBLE),
                settings.threads());
    Map<Circuit, Alternative> judged = new HashMap<>();
    Function<Circuit, Alternative> judge =
        circuit ->
            judged.computeIfAbsent(
                circuit,
                key ->
                    Alternative.of(
                        specification, key, Alternative.TRIALS, settings.threads(), progress));
    Map<Object, Alternative> distinct = new LinkedHashMap<>();
    for (FoundCircuit outcome :
        new Search(
                specification, used, progress, bestSoFar, stop, judge.andThen(Alternative::verdict))
            .run()) {
      Alternative alternative = judge.apply(outcome.circuit()).labelled(outcome.bestFor());
      // Among misses, other values of one topology can miss another goal.
      distinct.merge(
          alternative.isMet() ? outcome.topology() : outcome.circuit(),
          alternative,
          (kept, other) -> other.verdict().compareTo(kept.verdict()) > 0 ? other : kept);
    }
    List<Alternative> found = new ArrayList<>(distinct.values());
    List<Alternative> met = new ArrayList<>(found.stream().filter(Alternative::isMet).toList());
    if (!met.isEmpty()) {
      Alternative first = Collections.min(met, PREFERRED);
      return first.reachesYield()
          ? new Synthesis(leading(first, met), List.of())
          : new Synthesis(met.stream().sorted(BY_YIELD).toList(), List.of(), YieldAdvice.of(found));
    }
    if (found.isEmpty()) {
      reasons.add(
          stop.getAsBoolean()
              ? "No unconditionally stable circuit was found before the search was stopped."
              : "No unconditionally stable circuit of at most "
                  + specification.maxParts()
                  + " parts was found. Allow more parts or wider ranges of values.");
      return new Synthesis(found, reasons, List.of());
    }
    found.sort(
        BY_YIELD
            .thenComparingLong(Alternative::missedLimits)
            .thenComparingDouble(alternative -> Shortfall.of(alternative.binding())));
    reasons.addAll(found.get(0).biasFaults());
    if (!found.get(0).evaluation().meetsGoals()) {
      reasons.add(
          "The limiting goal in the nearest design: "
              + found.get(0).binding().describe()
              + " "
              + FeasibilityBounds.describeDevice(specification));
    }
    if (specification.requiresYield()) {
      reasons.addAll(YieldAdvice.of(found));
    }
    // The gain of a search that was cut short says little of what a stage can give.
    StageAdvice.of(found).filter(any -> !stop.getAsBoolean()).ifPresent(reasons::add);
    return new Synthesis(found, reasons, List.of());
  }

  /** Whether the search was cut short. */
  public boolean wasStopped() {
    return warnings.contains(STOPPED);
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
            "Return loss",
            "Yield",
            "Stable");
    for (int i = 0; i < alternatives.size(); i++) {
      Alternative each = alternatives.get(i);
      table.row(
          String.valueOf(i + 1),
          Value.of(each.bestFor()),
          Value.of(each.isMet() ? "met" : each.meetsGoals() ? "low yield" : "missed"),
          Value.of(each.parts() + (each.strips() == 0 ? "" : " + " + each.strips() + " printed")),
          Value.of(each.gainDb(), Unit.DECIBEL, "no transmission"),
          Value.of(Math.round(100 * each.rippleDb()) / 100.0, Unit.DECIBEL),
          Value.of(each.nfDb(), Unit.DECIBEL, "unknown"),
          Value.of(each.returnLossDb(), Unit.DECIBEL, "matched"),
          Value.of(each.yieldShare().percent()),
          Value.of(each.stableShare().percent()));
    }
    return table.build();
  }

  /**
   * One design ahead of the others. Those that only had few parts stay if they have fewer still.
   */
  private static List<Alternative> leading(Alternative first, List<Alternative> met) {
    List<Alternative> ordered = new ArrayList<>(List.of(first.labelled("margin with few parts")));
    met.stream()
        .filter(each -> each.bestFor().equals(Search.FEWEST_PARTS) && each.size() < first.size())
        .min(Comparator.comparingInt(Alternative::size))
        .ifPresent(ordered::add);
    met.stream()
        .filter(each -> each != first && !each.bestFor().equals(Search.FEWEST_PARTS))
        .filter(
            each ->
                !each.bestFor().equals(Search.QUIETEST)
                    || met.stream().noneMatch(other -> other.nfDb() < each.nfDb()))
        .forEach(ordered::add);
    return ordered;
  }
}
