package org.scatterbench.core.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scatterbench.core.InputException;
import org.scatterbench.core.board.ChipSize;
import org.scatterbench.core.circuit.Chip;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartFamily;
import org.scatterbench.core.circuit.PartModel;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.ValueSeries;
import org.scatterbench.core.quantity.Quantities;

/**
 * The parts of one size that a design may be built from: those of the user's libraries, and typical
 * ones for a type that they lack and for the large capacitors that they lack.
 *
 * @param inductors the typical family that serves where no library has inductors
 * @param families those of libraries; of two parts with one value, the earlier family's is taken
 */
public record Catalog(
    ChipSize size, ValueSeries series, TypicalFamily inductors, List<PartFamily> families) {
  /** From this value up a capacitor is a DC block or a bypass, whose exact make matters little. */
  private static final double LEAST_BYPASS_FARADS = 10e-12;

  /** A library lacks such a capacitor if it has none within this factor on either side. */
  private static final double NEAR = 2;

  public Catalog {
    families = List.copyOf(families);
    if (inductors.size() != size) {
      throw new InputException(
          "The family " + inductors.id() + " is not of the size " + size.id() + ".",
          "Choose another family or size.");
    }
  }

  /** Typical parts alone. */
  public static Catalog typical(ChipSize size) {
    return new Catalog(size, ValueSeries.E24, TypicalFamily.usual(PartType.L, size), List.of());
  }

  /** The catalog that some parts came from, as far as they show it. */
  public static Catalog of(List<Part> parts, ChipSize size) {
    List<PartFamily> used =
        parts.stream()
            .flatMap(part -> part.stocked().stream())
            .map(PartModel.Stocked::family)
            .distinct()
            .toList();
    TypicalFamily inductors =
        TypicalFamily.of(PartType.L, size).stream()
            .filter(used::contains)
            .findFirst()
            .orElse(TypicalFamily.usual(PartType.L, size));
    return new Catalog(
        size,
        ValueSeries.E24,
        inductors,
        used.stream().filter(family -> family.library().isPresent()).toList());
  }

  /**
   * With the parts of a library too.
   *
   * @throws InputException if it has no part of this size
   */
  public Catalog with(PartLibrary library) {
    List<PartFamily> more =
        Arrays.stream(PartType.values())
            .flatMap(type -> library.family(type, size.id()).stream())
            .toList();
    if (more.isEmpty()) {
      String sizes =
          library.entries().stream()
              .flatMap(entry -> entry.size().stream())
              .distinct()
              .sorted()
              .collect(Collectors.joining(", "));
      throw new InputException(
              "This library has no usable part of the size " + size.id() + ".",
              sizes.isEmpty()
                  ? "Choose another library."
                  : "It has " + sizes + ". Choose another size or library.")
          .in(library.path().toString(), 0);
    }
    return new Catalog(
        size, series, inductors, Stream.concat(families.stream(), more.stream()).toList());
  }

  /** One part for each value of a type, in increasing order. */
  public List<Part> parts(PartType type) {
    TreeMap<Double, Part> byValue = new TreeMap<>();
    for (PartFamily family : families) {
      family.chips(series).stream()
          .filter(chip -> chip.type() == type)
          .forEach(chip -> byValue.putIfAbsent(chip.value(), family.part(chip)));
    }
    double above =
        byValue.isEmpty()
            ? 0
            : type == PartType.C ? byValue.lastKey() * (1 + 1e-9) : Double.POSITIVE_INFINITY;
    PartFamily typical = type == PartType.L ? inductors : TypicalFamily.usual(type, size);
    List<Chip> lacking =
        typical.chips(series).stream()
            .filter(
                chip ->
                    chip.value() > above
                        || (type == PartType.C
                            && chip.value() >= LEAST_BYPASS_FARADS
                            && byValue.subMap(chip.value() / NEAR, chip.value() * NEAR).isEmpty()))
            .toList();
    lacking.forEach(chip -> byValue.put(chip.value(), typical.part(chip)));
    return List.copyOf(byValue.values());
  }

  /** The part of a type whose value is nearest by ratio. */
  public Part nearest(PartType type, double value) {
    return Collections.min(
        parts(type), Comparator.comparingDouble(part -> Math.abs(Math.log(part.value() / value))));
  }

  /**
   * A sentence that names the typical families that stand in for what the libraries lack; empty
   * without libraries.
   */
  public Optional<String> standIns() {
    if (families.isEmpty()) {
      return Optional.empty();
    }
    List<String> lacks = new ArrayList<>();
    for (PartType type : PartType.values()) {
      double largest = 0;
      for (Part part : parts(type)) {
        Chip chip = part.stocked().orElseThrow().chip();
        if (chip.isTypical()) {
          lacks.add(
              type.noun()
                  + "s"
                  + (largest > 0 ? " above " + Quantities.format(largest, type.unit()) : "")
                  + " ("
                  + chip.name()
                  + ")");
          break;
        }
        largest = chip.value();
      }
    }
    return lacks.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Typical parts stand in for what the libraries lack: "
                + String.join(", ", lacks)
                + ".");
  }
}
