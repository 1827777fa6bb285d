package org.scatterbench.core.circuit;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.scatterbench.core.Problem;
import org.scatterbench.core.board.Copper;
import org.scatterbench.core.microstrip.Microstrip;
import org.scatterbench.core.quantity.Band;

/** Finds the microstrip lines of a circuit that are outside their model's range. */
public final class StripCheck {
  public static final String REMEDY =
      "Check the line with a field solver, or choose another board.";

  private StripCheck() {}

  /**
   * A warning for each reason, at the first line that it holds for. A trace of the board counts as
   * the part that it belongs to. Lines are judged at both ends of the band that matters.
   */
  public static List<WiringFault> of(Netlist netlist, Band band) {
    Map<String, Set<String>> linesByReason = new LinkedHashMap<>();
    BiConsumer<String, TransmissionLine> judge =
        (name, line) ->
            line.board()
                .map(board -> new Microstrip(board, line.get(Tunable.Kind.WIDTH)))
                .flatMap(
                    strip ->
                        strip
                            .whyOutOfRange(band.highHz())
                            .or(() -> strip.whyOutOfRange(band.lowHz())))
                .ifPresent(
                    reason ->
                        linesByReason
                            .computeIfAbsent(reason, key -> new LinkedHashSet<>())
                            .add(name));
    for (Primitive primitive : netlist.primitives()) {
      if (primitive instanceof Primitive.Line line) {
        judge.accept(line.designator(), line.line());
      } else if (primitive instanceof Primitive.Printed printed
          && printed.copper() instanceof Copper.Trace trace) {
        judge.accept(printed.owner(), printed.strip(trace));
      }
    }
    return linesByReason.entrySet().stream()
        .map(
            each ->
                new WiringFault(
                    each.getValue().iterator().next(),
                    Problem.warning(
                        String.join(", ", each.getValue()) + ": " + each.getKey(), REMEDY)))
        .toList();
  }
}
