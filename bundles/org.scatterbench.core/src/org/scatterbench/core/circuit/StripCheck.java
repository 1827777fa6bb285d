package org.scatterbench.core.circuit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.scatterbench.core.Problem;
import org.scatterbench.core.microstrip.Microstrip;
import org.scatterbench.core.quantity.Band;

/** Finds the microstrip lines of a circuit that are outside their model's range. */
public final class StripCheck {
  public static final String REMEDY =
      "Check the line with a field solver, or choose another board.";

  private StripCheck() {}

  /**
   * A warning for each reason, at the first line that it holds for. Lines are judged at both ends
   * of the band that matters.
   */
  public static List<WiringFault> of(Netlist netlist, Band band) {
    Map<String, List<String>> linesByReason = new LinkedHashMap<>();
    netlist
        .all(Primitive.Line.class)
        .forEach(
            line ->
                line.line()
                    .board()
                    .flatMap(
                        board -> {
                          Microstrip strip =
                              new Microstrip(board, line.line().get(Tunable.Kind.WIDTH));
                          return strip
                              .whyOutOfRange(band.highHz())
                              .or(() -> strip.whyOutOfRange(band.lowHz()));
                        })
                    .ifPresent(
                        reason ->
                            linesByReason
                                .computeIfAbsent(reason, key -> new ArrayList<>())
                                .add(line.designator())));
    return linesByReason.entrySet().stream()
        .map(
            each ->
                new WiringFault(
                    each.getValue().get(0),
                    Problem.warning(
                        String.join(", ", each.getValue()) + ": " + each.getKey(), REMEDY)))
        .toList();
  }
}
