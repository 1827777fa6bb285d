package org.scatterbench.matching;

import java.util.List;
import java.util.OptionalDouble;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.io.Ranges;
import org.scatterbench.core.quantity.Unit;

/**
 * The kind of network wanted, and what it is made of.
 *
 * @param q the highest node Q of a Π or T; empty for one a little above the least possible
 * @param lineOhm the impedance of lines and stubs
 */
public record MatchStyle(MatchKind kind, OptionalDouble q, double lineOhm, ComponentLosses losses) {
  public MatchStyle {
    q.ifPresent(value -> Ranges.requirePositive(value, Unit.NONE, "A network's Q"));
    Ranges.requirePositive(lineOhm, Unit.OHM, "A line's impedance");
  }

  /** Ideal parts, and lines of that impedance. */
  public static MatchStyle ideal(MatchKind kind, double lineOhm) {
    return new MatchStyle(kind, OptionalDouble.empty(), lineOhm, ComponentLosses.IDEAL);
  }

  /** The style that existing elements are nearest to; lines are of {@code lineOhm}. */
  public static MatchStyle of(List<Element> elements, double frequencyHz, double lineOhm) {
    MatchKind kind = MatchKind.LUMPED;
    for (Element.Line line :
        elements.stream().flatMap(element -> element.asLine().stream()).toList()) {
      if (line.form() != Element.Line.Form.THROUGH) {
        kind =
            line.form() == Element.Line.Form.OPEN_STUB ? MatchKind.OPEN_STUB : MatchKind.SHORT_STUB;
      } else if (kind == MatchKind.LUMPED) {
        kind = MatchKind.QUARTER_WAVE;
      }
    }
    if (kind == MatchKind.LUMPED
        && elements.size() == 3
        && LadderRole.of(elements.get(0)).isShunt() != LadderRole.of(elements.get(1)).isShunt()) {
      kind = LadderRole.of(elements.get(0)).isShunt() ? MatchKind.PI : MatchKind.TEE;
    }
    return new MatchStyle(
        kind, OptionalDouble.empty(), lineOhm, ComponentLosses.of(elements, frequencyHz));
  }

  public MatchStyle withKind(MatchKind newKind) {
    return new MatchStyle(newKind, q, lineOhm, losses);
  }
}
