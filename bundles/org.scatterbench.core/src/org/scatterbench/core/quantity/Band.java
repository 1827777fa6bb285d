package org.scatterbench.core.quantity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.scatterbench.core.InputException;

/** A closed range of frequencies. Both ends may be the same. */
public record Band(double lowHz, double highHz) {
  /** Refuses ends that are out of order or not finite. */
  public Band {
    if (!(lowHz <= highHz) || Double.isInfinite(lowHz) || Double.isInfinite(highHz)) {
      throw new InputException(
          "The band from "
              + Quantities.hertz(lowHz)
              + " to "
              + Quantities.hertz(highHz)
              + " is empty.",
          "Give the lower frequency first.");
    }
  }

  /** One frequency. */
  public static Band at(double frequencyHz) {
    return new Band(frequencyHz, frequencyHz);
  }

  /** Reads {@code 2.4GHz..2.5GHz}, {@code 2400-2500 MHz} or a single frequency. */
  public static Band parse(String text) {
    // A dash is no separator at the start or in an exponent, where it is a sign.
    String[] ends = text.strip().split("\\.\\.|…| to |(?<=[^eE])[-–—−]", -1);
    if (ends.length > 2 || ends.length == 2 && (ends[0].isBlank() || ends[1].isBlank())) {
      throw new InputException(
          "\"" + text + "\" is not a band.", "Type it like 2400-2500MHz or 2.4GHz..2.5GHz.");
    }
    String high = ends[ends.length - 1];
    double highHz = Quantities.parse(high, Unit.HERTZ);
    double lowHz = Quantities.parse(ends[0], Unit.HERTZ);
    if (ends[0].strip().matches("[\\d.]+")) {
      double sharingUnitHz =
          Quantities.parse(ends[0].strip() + high.replaceAll("^.*[\\d.]", ""), Unit.HERTZ);
      // 2400000000..2.5GHz means hertz; 900..1.1GHz could mean anything and is refused as empty.
      lowHz = sharingUnitHz <= highHz || lowHz < 1e4 ? sharingUnitHz : lowHz;
    }
    return new Band(lowHz, highHz);
  }

  /** The arithmetic centre. */
  public double centreHz() {
    return (lowHz + highHz) / 2;
  }

  /** Whether the frequency lies in the band, allowing for the rounding of unit conversions. */
  public boolean contains(double frequencyHz) {
    return (frequencyHz >= lowHz && frequencyHz <= highHz)
        || isSame(frequencyHz, lowHz)
        || isSame(frequencyHz, highHz);
  }

  /** Whether the other band lies wholly in this one. */
  public boolean contains(Band other) {
    return contains(other.lowHz) && contains(other.highHz);
  }

  /** The frequencies that both bands hold, if any. */
  public Optional<Band> overlap(Band other) {
    double low = Math.max(lowHz, other.lowHz);
    double high = Math.min(highHz, other.highHz);
    return low <= high ? Optional.of(new Band(low, high)) : Optional.empty();
  }

  /** Evenly spaced frequencies with both ends; just one where the band has no width. */
  public double[] linear(int points) {
    if (lowHz == highHz || points < 2) {
      return new double[] {centreHz()};
    }
    double[] frequenciesHz = new double[points];
    Arrays.setAll(frequenciesHz, i -> lowHz + (highHz - lowHz) * i / (points - 1));
    frequenciesHz[points - 1] = highHz;
    return frequenciesHz;
  }

  /** Whether two frequencies differ only by rounding: by no more than 1e-14 of their size. */
  public static boolean isSame(double aHz, double bHz) {
    return Math.abs(aHz - bHz) <= 1e-14 * Math.abs(bHz);
  }

  /** The runs of neighbouring points that satisfy a condition on their index. */
  public static List<Band> runs(double[] frequenciesHz, IntPredicate condition) {
    List<Band> runs = new ArrayList<>();
    int start = -1;
    for (int i = 0; i <= frequenciesHz.length; i++) {
      boolean holds = i < frequenciesHz.length && condition.test(i);
      if (holds && start < 0) {
        start = i;
      } else if (!holds && start >= 0) {
        runs.add(new Band(frequenciesHz[start], frequenciesHz[i - 1]));
        start = -1;
      }
    }
    return runs;
  }

  /** The first few bands in words, with a count of the rest. */
  public static String describe(List<Band> bands) {
    int shown = 4;
    String first = bands.stream().limit(shown).map(Band::roughly).collect(Collectors.joining(", "));
    return bands.size() > shown ? first + " and " + (bands.size() - shown) + " more ranges" : first;
  }

  /** To four digits, which is all that the edge of a run of sweep points is good for. */
  private String roughly() {
    String low = Quantities.format(lowHz, Unit.HERTZ, 4);
    String high = Quantities.format(highHz, Unit.HERTZ, 4);
    return low.equals(high) ? low : low + " to " + high;
  }

  @Override
  public String toString() {
    String low = Quantities.hertz(lowHz);
    return lowHz == highHz ? low : low + " to " + Quantities.hertz(highHz);
  }
}
