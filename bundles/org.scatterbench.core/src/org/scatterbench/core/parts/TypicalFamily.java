package org.scatterbench.core.parts;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scatterbench.core.InputException;
import org.scatterbench.core.board.ChipSize;
import org.scatterbench.core.circuit.Chip;
import org.scatterbench.core.circuit.PartFamily;
import org.scatterbench.core.circuit.PartModel;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.ValueSeries;
import org.scatterbench.core.io.Excerpts;

/**
 * Parts that follow laws fitted to makers' models from 0.4 to 6 GHz, with v in nH or pF and f in
 * GHz. An inductor has Cp = a·v^b pF and Q = c·v^d·f^e, and a capacitor a fixed ESL and ESR =
 * c·v^d·f^e Ω. Designs store a family's id, so the laws must not change.
 */
public enum TypicalFamily implements PartFamily {
  WIREWOUND_0402(
      "wirewound", ChipSize.S0402, PartType.L, 120e-9, new Laws(0.123, -0.11, 63, -0.03, 0.50)),
  MULTILAYER_0402(
      "multilayer", ChipSize.S0402, PartType.L, 270e-9, new Laws(0.178, 0.03, 36, -0.06, 0.59)),
  FILM_0402("film", ChipSize.S0402, PartType.L, 33e-9, new Laws(0.054, 0.17, 34, -0.15, 0.38)),
  WIREWOUND_0603(
      "wirewound", ChipSize.S0603, PartType.L, 390e-9, new Laws(0.060, -0.04, 77, 0.02, 0.35)),
  CAPACITOR_0402(
      "capacitor", ChipSize.S0402, PartType.C, 100e-9, new Laws(0.29, 0, 0.20, -0.28, 0.16)),
  /** No loss was fitted for this size, so it has that of 0402. */
  CAPACITOR_0603(
      "capacitor", ChipSize.S0603, PartType.C, 100e-9, new Laws(0.58, 0, 0.20, -0.28, 0.16)),
  /** A resistor spans its pads as a capacitor does, and is given that inductance. */
  RESISTOR_0402("resistor", ChipSize.S0402, PartType.R, 100e3, new Laws(0.29, 0, 0, 0, 0)),
  RESISTOR_0603("resistor", ChipSize.S0603, PartType.R, 100e3, new Laws(0.58, 0, 0, 0, 0));

  private static final double NANO = 1e-9;
  private static final double PICO = 1e-12;
  private static final double RESISTOR_BODY_FARADS = 0.04e-12;

  /**
   * The law of a capacitor's loss was fitted up to this value. Larger ones keep the loss that it
   * gives here.
   */
  private static final double LARGEST_FITTED_FARADS = 100e-12;

  /** Capacitors above this are sold in E12, and those below a picofarad in tenths. */
  private static final double LARGEST_FINE_FARADS = 10e-12;

  private static final Map<List<Object>, List<Chip>> CHIPS = new ConcurrentHashMap<>();

  private final String kind;
  private final ChipSize size;
  private final PartType type;
  private final double largest;
  private final Laws laws;

  /** The first two give Cp in pF or ESL in nH, and the others Q or ESR. */
  private record Laws(double a, double b, double c, double d, double e) {}

  TypicalFamily(String kind, ChipSize size, PartType type, double largest, Laws laws) {
    this.kind = kind;
    this.size = size;
    this.type = type;
    this.largest = largest;
    this.laws = laws;
  }

  /** The usual family for a type and size: for inductors, the wirewound one. */
  public static TypicalFamily usual(PartType type, ChipSize size) {
    return of(type, size).get(0);
  }

  /** The families of a type and size, the usual one first. */
  public static List<TypicalFamily> of(PartType type, ChipSize size) {
    return Arrays.stream(values())
        .filter(family -> family.type == type && family.size == size)
        .toList();
  }

  /** The family with an id, for a type of part. */
  public static TypicalFamily parse(String id, PartType type) {
    List<TypicalFamily> fitting =
        Arrays.stream(values()).filter(family -> family.type == type).toList();
    return fitting.stream()
        .filter(family -> family.id().equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "There is no family of " + type.noun() + "s called " + Excerpts.quote(id) + ".",
                    fitting.stream()
                        .map(TypicalFamily::id)
                        .collect(Collectors.joining(", ", "Choose from ", "."))));
  }

  /** Its permanent name in files, such as 0402-wirewound. */
  public String id() {
    return size.id() + "-" + kind;
  }

  public ChipSize size() {
    return size;
  }

  @Override
  public String label() {
    return "typical " + size.id() + " " + kind;
  }

  @Override
  public Optional<Path> library() {
    return Optional.empty();
  }

  @Override
  public List<Chip> chips(ValueSeries series) {
    return CHIPS.computeIfAbsent(
        List.of(this, series), key -> sold(series).mapToObj(this::chip).toList());
  }

  @Override
  public Optional<Chip> withValue(double value) {
    return Optional.of(chip(value));
  }

  private DoubleStream sold(ValueSeries series) {
    return switch (type) {
      case R -> Arrays.stream(series.within(1, largest));
      case L -> Arrays.stream(series.within(NANO, largest));
      case C ->
          Stream.of(
                  IntStream.rangeClosed(2, 9)
                      .mapToDouble(tenths -> Double.parseDouble(tenths + "e-13")),
                  Arrays.stream(series.within(PICO, LARGEST_FINE_FARADS)),
                  Arrays.stream(ValueSeries.E12.within(LARGEST_FINE_FARADS, largest)))
              .flatMapToDouble(values -> values)
              .distinct();
    };
  }

  private Chip chip(double value) {
    PartModel.Parasitic parasitics =
        switch (type) {
          case R -> new PartModel.Parasitic(0, 0, laws.a * NANO, RESISTOR_BODY_FARADS);
          case C ->
              new PartModel.Parasitic(
                  laws.c * Math.pow(Math.min(value, LARGEST_FITTED_FARADS) / PICO, laws.d),
                  laws.e,
                  laws.a * NANO,
                  0);
          // R = ωL/Q, and ωL is 2π·v Ω at 1 GHz.
          case L ->
              new PartModel.Parasitic(
                  2 * Math.PI * Math.pow(value / NANO, 1 - laws.d) / laws.c,
                  1 - laws.e,
                  0,
                  laws.a * Math.pow(value / NANO, laws.b) * PICO);
        };
    return new Chip(
        label(),
        type,
        value,
        type.usualTolerance(),
        new Chip.Equivalent(value, parasitics),
        Optional.empty());
  }
}
