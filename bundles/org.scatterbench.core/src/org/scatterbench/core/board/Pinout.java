package org.scatterbench.core.board;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.scatterbench.core.InputException;
import org.scatterbench.core.io.Excerpts;

/**
 * A device's package, and what each of its pins is. It belongs to the part number and not to the
 * package, so only the user can state it.
 *
 * @param letters one for each pin, from pin 1 on, such as BECE; spaces, commas and dashes between
 *     them are dropped
 */
public record Pinout(DevicePackage housing, String letters) {
  /** The terminals of a two-port device. */
  public enum Terminal {
    INPUT,
    OUTPUT,
    COMMON
  }

  /** The sets of letters. */
  public enum Kind {
    BIPOLAR("BCE", "base", "collector", "emitter"),
    FET("GDS", "gate", "drain", "source"),
    GAIN_BLOCK("IOG", "input", "output", "ground");

    private final String letters;
    private final List<String> words;

    Kind(String letters, String... words) {
      this.letters = letters;
      this.words = List.of(words);
    }

    /** Such as "base". */
    public String word(Terminal terminal) {
      return words.get(terminal.ordinal());
    }

    private boolean fits(String pins) {
      return count(pins, Terminal.INPUT) == 1
          && count(pins, Terminal.OUTPUT) == 1
          && count(pins, Terminal.COMMON) == pins.length() - 2;
    }

    private long count(String pins, Terminal terminal) {
      return pins.chars().filter(letter -> letter == letters.charAt(terminal.ordinal())).count();
    }
  }

  /** How to state the pins. */
  public static final String HOW =
      "Give a letter for each pin from pin 1 on, as the part's data sheet has them: B, C and E, or G, D and S, or I, O and G for a gain block. For instance: BECE.";

  public Pinout {
    letters = letters.replaceAll("[\\s\\h,;/-]", "").toUpperCase(Locale.ROOT);
    if (letters.length() != housing.pins()) {
      throw new InputException(
          housing.id()
              + " has "
              + housing.pins()
              + " pins"
              + (housing == DevicePackage.SOT89 ? " (its tab is pin 2)" : "")
              + ", but the pin-out "
              + Excerpts.quote(letters)
              + " names "
              + letters.length()
              + ".",
          HOW);
    }
    kindOf(letters);
  }

  /**
   * Reads what a user gave, either of which may be blank; empty if both are.
   *
   * @throws InputException if only one is given
   */
  public static Optional<Pinout> parse(String housing, String letters) {
    if (housing.isBlank()) {
      if (letters.isBlank()) {
        return Optional.empty();
      }
      throw new InputException(
          "A pin-out needs its package.", "Name the package too, such as SOT343.");
    }
    DevicePackage known = DevicePackage.parse(housing);
    if (letters.isBlank()) {
      throw new InputException(
          "The pin-out is missing. Parts in "
              + known.id()
              + " differ in it, so it is never guessed.",
          HOW);
    }
    return Optional.of(new Pinout(known, letters));
  }

  public Kind kind() {
    return kindOf(letters);
  }

  /** What a pin is. Pins count from 1. */
  public Terminal terminal(int pin) {
    return Terminal.values()[kind().letters.indexOf(letters.charAt(pin - 1))];
  }

  /** The lands of the common terminal, each of which gets its own way to ground. */
  public int commonLeads() {
    int count = 0;
    for (DevicePackage.Land land : housing.lands()) {
      count += terminal(land.pin()) == Terminal.COMMON ? 1 : 0;
    }
    return count;
  }

  /** Such as "SOT343: 1 base, 2 emitter, 3 collector, 4 emitter". */
  public String describe() {
    return IntStream.rangeClosed(1, letters.length())
        .mapToObj(pin -> pin + " " + kind().word(terminal(pin)))
        .collect(Collectors.joining(", ", housing.id() + ": ", ""));
  }

  /** The package from above with its pins, in lines of text, to hold against the data sheet. */
  public List<String> topView() {
    return String.format(
            Locale.ROOT,
            housing.sketch(),
            IntStream.rangeClosed(1, letters.length())
                .mapToObj(pin -> pin + " " + letters.charAt(pin - 1))
                .toArray())
        .lines()
        .toList();
  }

  private static Kind kindOf(String letters) {
    for (Kind kind : Kind.values()) {
      if (kind.fits(letters)) {
        return kind;
      }
    }
    throw new InputException(
        "The pin-out "
            + Excerpts.quote(letters)
            + " is not one input, one output and the rest common.",
        HOW);
  }
}
