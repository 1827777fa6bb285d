package org.scatterbench.core.parts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Severity;
import org.scatterbench.core.circuit.Chip;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartModel;
import org.scatterbench.core.quantity.Band;

/**
 * Tells the user where library parts are simulated by fitted models, because their makers' data
 * ends.
 */
public final class Continuations {
  private Continuations() {}

  /** One note for all the parts of a circuit whose data does not cover a band; empty if all do. */
  public static Optional<Problem> note(Circuit circuit, Band band) {
    Map<String, List<String>> byRange = new LinkedHashMap<>();
    for (Part part : circuit.parts()) {
      Optional<Chip> chip = part.stocked().map(PartModel.Stocked::chip);
      Optional<Band> data = chip.flatMap(Chip::curve).flatMap(Chip.Curve::dataBand);
      if (data.isPresent() && !data.get().contains(band)) {
        String number = chip.orElseThrow().name();
        byRange
            .computeIfAbsent(Band.describe(beyond(data.get(), band)), key -> new ArrayList<>())
            .add(part.designator().isEmpty() ? number : part.designator() + " (" + number + ")");
      }
    }
    if (byRange.isEmpty()) {
      return Optional.empty();
    }
    String parts =
        byRange.entrySet().stream()
            .map(range -> String.join(", ", range.getValue()) + " over " + range.getKey())
            .collect(Collectors.joining("; "));
    return Optional.of(
        new Problem(
            Severity.NOTE,
            "",
            0,
            "Outside the range of its data, a fitted passive model continues " + parts + ".",
            ""));
  }

  private static List<Band> beyond(Band data, Band band) {
    List<Band> ranges = new ArrayList<>();
    if (band.lowHz() < data.lowHz() && !data.contains(band.lowHz())) {
      ranges.add(new Band(band.lowHz(), Math.min(band.highHz(), data.lowHz())));
    }
    if (band.highHz() > data.highHz() && !data.contains(band.highHz())) {
      ranges.add(new Band(Math.max(band.lowHz(), data.highHz()), band.highHz()));
    }
    return ranges;
  }
}
