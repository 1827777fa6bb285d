package org.scatterbench.synthesis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.Goal;
import org.scatterbench.synthesis.spec.Requirements;
import org.scatterbench.synthesis.spec.SynthesisSpec;
import org.scatterbench.synthesis.spec.YieldTarget;

/** Says how far a yield is missed, and which specification would reach it. */
final class YieldAdvice {
  private YieldAdvice() {}

  /** Sentences on some designs of one specification, none of which reaches its yield. */
  static List<String> of(List<Alternative> found) {
    SynthesisSpec spec = found.get(0).specification();
    YieldTarget target = spec.yieldTarget();
    Alternative best =
        Collections.max(found, Comparator.comparingDouble(each -> each.yieldShare().fraction()));
    List<String> sentences =
        new ArrayList<>(
            List.of(
                "No circuit of at most "
                    + spec.maxParts()
                    + " parts was found that surely meets the goals on "
                    + target.percent()
                    + " of boards and is stable on "
                    + Quantities.format(100 * YieldTarget.LEAST_STABLE, Unit.PERCENT)
                    + ". The best meets them on "
                    + best.yieldShare().percent()
                    + " and is stable on "
                    + best.stableShare().percent()
                    + "."));
    List<List<Goal>> offers =
        found.stream()
            .filter(each -> each.stableShare().reaches(YieldTarget.LEAST_STABLE))
            .flatMap(each -> each.boards().goalsFor(target.least()).stream())
            .filter(offer -> !offer.isEmpty())
            .distinct()
            .toList();
    List<String> worded =
        offers.stream()
            .filter(
                offer ->
                    offers.stream()
                        .noneMatch(other -> !other.equals(offer) && asksNoLess(other, offer)))
            .map(offer -> describe(spec.requirements(), offer))
            .distinct()
            .toList();
    sentences.add(
        worded.isEmpty()
            ? "None of them is stable on enough boards for any specification. Allow more parts, or choose another device or board."
            : "A yield of "
                + target.percent()
                + " is reached with "
                + String.join("; or with ", worded)
                + ".");
    return sentences;
  }

  /** Whether one set of eased goals gives way no further than another, in every goal. */
  private static boolean asksNoLess(List<Goal> one, List<Goal> other) {
    return one.stream()
        .allMatch(
            own ->
                other.stream()
                    .anyMatch(goal -> goal.isOfSameKindAs(own) && goal.isMetBy(own.limit())));
  }

  /**
   * Where several goals come from one limit of the user's, the one that gives way most is named.
   */
  private static String describe(Requirements asked, List<Goal> eased) {
    Map<String, Goal> limits = new LinkedHashMap<>();
    for (Goal goal : eased) {
      limits.merge(
          asked.nameOf(goal) + goal.relation(),
          goal,
          (one, other) -> one.isMetBy(other.limit()) ? one : other);
    }
    return limits.values().stream().map(asked::describe).collect(Collectors.joining(" and "));
  }
}
