package org.scatterbench.design.spice;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scatterbench.core.InputException;
import org.scatterbench.core.io.Excerpts;
import org.scatterbench.core.io.Limits;
import org.scatterbench.core.io.Ranges;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.Goal;
import org.scatterbench.design.Metric;

/**
 * The comments by which a SPICE file states what a design has besides its circuit: its frequency
 * and its goals.
 */
final class Directives {
  private static final Pattern GOAL =
      Pattern.compile(
          "(\\S+?)\\s*(>=|<=|≥|≤)\\s*([+-]?[\\d.][\\d.eE+-]*(?:\\s*dB)?)(?:\\s+(?:at\\s+|from\\s+)?(.+))?",
          Pattern.CASE_INSENSITIVE);

  final List<Goal> goals = new ArrayList<>();
  OptionalDouble frequencyHz = OptionalDouble.empty();

  Directives(List<Card> cards) {
    for (Card card : cards) {
      String text = card.words().get(1);
      if (card.keyword().equals("goal")) {
        goals.add(card.placed(() -> goal(text)));
      } else if (frequencyHz.isPresent()) {
        throw card.error("The design frequency is stated twice.", "Remove one of them.");
      } else {
        frequencyHz =
            OptionalDouble.of(
                card.placed(
                    () ->
                        Ranges.requirePositive(
                            Quantities.parse(text, Unit.HERTZ),
                            Unit.HERTZ,
                            "The design frequency")));
      }
    }
  }

  private static Goal goal(String text) {
    Matcher match = GOAL.matcher(text);
    if (text.length() > 3 * Limits.QUANTITY_CHARACTERS || !match.matches()) {
      throw new InputException(
          Excerpts.quote(text) + " is not a goal.",
          "Write it like *@goal gain >= 14dB 2.4GHz..2.5GHz.");
    }
    Optional<Metric> metric = Metric.withId(match.group(1).toLowerCase(Locale.ROOT));
    if (metric.isEmpty() && !match.group(1).contains("/")) {
      throw Metric.unknown(match.group(1));
    }
    Goal.Relation relation =
        ">=≥".contains(match.group(2)) ? Goal.Relation.AT_LEAST : Goal.Relation.AT_MOST;
    double limit = Quantities.parse(match.group(3), metric.map(Metric::unit).orElse(Unit.DECIBEL));
    return new Goal(
        metric.map(Metric::id).orElse(match.group(1)),
        relation,
        limit,
        Optional.ofNullable(match.group(4)).map(Band::parse),
        Map.of());
  }
}
