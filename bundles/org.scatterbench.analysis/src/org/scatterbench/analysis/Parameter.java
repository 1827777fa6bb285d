package org.scatterbench.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.InputException;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/**
 * A typed setting of an analysis. The fronts make an option or a field of it.
 *
 * @param <T> the type of its value
 */
public final class Parameter<T> {
  /** The selected frequency: {@code --at}, the workbench's slider, or a design's own frequency. */
  public static final Parameter<Double> FREQUENCY = quantity("at", "Frequency", Unit.HERTZ);

  private final String id;
  private final String label;
  private final Unit unit;
  private final List<String> choices;
  private final Optional<String> defaultText;
  private final Function<String, T> parser;

  private Parameter(
      String id,
      String label,
      Unit unit,
      List<String> choices,
      Optional<String> defaultText,
      Function<String, T> parser) {
    this.id = id;
    this.label = label;
    this.unit = unit;
    this.choices = List.copyOf(choices);
    this.defaultText = defaultText;
    this.parser = parser;
  }

  /** A real value, typed as {@code 2.4GHz} or {@code 12dB}. */
  public static Parameter<Double> quantity(String id, String label, Unit unit) {
    return new Parameter<>(
        id, label, unit, List.of(), Optional.empty(), text -> Quantities.parse(text, unit));
  }

  /** A complex value, typed as {@code 25+j10} or in polar form. */
  public static Parameter<Complex> complex(String id, String label, Unit unit) {
    return new Parameter<>(
        id, label, unit, List.of(), Optional.empty(), text -> Quantities.parseComplex(text, unit));
  }

  /** Any text. */
  public static Parameter<String> text(String id, String label) {
    return new Parameter<>(id, label, Unit.NONE, List.of(), Optional.empty(), text -> text);
  }

  /** One of a few words, in any case. The first is the default. */
  public static Parameter<String> choice(String id, String label, List<String> choices) {
    return new Parameter<>(
        id, label, Unit.NONE, choices, Optional.of(choices.get(0)), text -> chosen(text, choices));
  }

  /** The same parameter with a default, written as the user would type it. */
  public Parameter<T> withDefault(String text) {
    return new Parameter<>(id, label, unit, choices, Optional.of(text), parser);
  }

  /** Its name on the command line and in goals. */
  public String id() {
    return id;
  }

  /** Its name in the workbench. */
  public String label() {
    return label;
  }

  /** Its unit; {@link Unit#NONE} for text. */
  public Unit unit() {
    return unit;
  }

  /** The words to choose from; empty if it is typed freely. */
  public List<String> choices() {
    return choices;
  }

  /** The default as text, if there is one. */
  public Optional<String> defaultText() {
    return defaultText;
  }

  /**
   * The value of typed text.
   *
   * @throws InputException if the text is not such a value
   */
  public T parse(String text) {
    return parser.apply(text);
  }

  private static String chosen(String text, List<String> choices) {
    return choices.stream()
        .filter(choice -> choice.equalsIgnoreCase(text.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "\"" + text + "\" is not a choice here.",
                    "Choose " + String.join(", ", choices) + "."));
  }
}
