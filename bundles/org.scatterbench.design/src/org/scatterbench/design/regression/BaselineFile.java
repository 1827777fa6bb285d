package org.scatterbench.design.regression;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.scatterbench.core.InputException;
import org.scatterbench.core.io.Ranges;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/** The text form of a baseline: one value a line, in a fixed order, so that diffs are readable. */
final class BaselineFile {
  static final int FORMAT_VERSION = 1;

  /** The most that writing six decimals changes a value. */
  static final double ROUNDING = 5.1e-7;

  private static final String NO_VALUE = "none";
  private static final String REMEDY =
      "Correct the line, or delete the file and run the check command with --update-baselines.";

  private final Map<Tracked, Double> tolerances = new EnumMap<>(Tracked.class);
  private final List<Baseline.Sample> samples = new ArrayList<>();
  private boolean versionSeen;
  private boolean ended;

  private BaselineFile() {}

  static String text(Baseline baseline) {
    StringBuilder text =
        new StringBuilder(
            "# Edit the tolerances; `scatterbench check --update-baselines` rewrites the rest.\n");
    text.append("scatterbench-baseline ").append(FORMAT_VERSION).append('\n');
    baseline
        .tolerances()
        .forEach(
            (quantity, tolerance) ->
                text.append("tolerance ")
                    .append(quantity.id())
                    .append(' ')
                    .append(Quantities.format(tolerance, quantity.unit(), 15))
                    .append('\n'));
    for (Baseline.Sample sample : baseline.samples()) {
      String value =
          Double.isNaN(sample.value())
              ? NO_VALUE
              : BigDecimal.valueOf(sample.value())
                  .setScale(6, RoundingMode.HALF_EVEN)
                  .toPlainString();
      String frequency = Quantities.format(sample.frequencyHz(), Unit.HERTZ, 17).replace(" ", "");
      text.append(sample.quantity().id())
          .append(' ')
          .append(frequency)
          .append(' ')
          .append(value)
          .append('\n');
    }
    return text.append("end\n").toString();
  }

  static Baseline parse(byte[] bytes, String fileName) {
    BaselineFile reader = new BaselineFile();
    int number = 0;
    try {
      for (String line : UserFiles.decodeUnicode(bytes).lines().toList()) {
        number++;
        int comment = line.indexOf('#');
        String content =
            (comment < 0 ? line : line.substring(0, comment)).replaceAll("\\h+", " ").strip();
        if (!content.isEmpty()) {
          reader.read(content.split(" ", 3));
        }
      }
      if (!reader.ended || reader.samples.isEmpty()) {
        throw new InputException(
            "The baseline is cut short: it needs its values and then a line \"end\".", REMEDY);
      }
    } catch (InputException e) {
      throw e.in(fileName, number);
    }
    return new Baseline(reader.tolerances, reader.samples);
  }

  private void read(String[] words) {
    if (!versionSeen) {
      readVersion(words);
    } else if (!ended && words.length == 1 && words[0].equals("end")) {
      ended = true;
    } else if (ended || words.length != 3) {
      throw new InputException(
          "A quantity, a frequency and a value are expected, and nothing after \"end\".", REMEDY);
    } else if (words[0].equals("tolerance")) {
      Tracked quantity = Tracked.withId(words[1]);
      tolerances.put(
          quantity,
          Ranges.requireNotNegative(
              Quantities.parse(words[2], quantity.unit()), quantity.unit(), "A tolerance"));
    } else {
      Tracked quantity = Tracked.withId(words[0]);
      double frequencyHz =
          Ranges.requireNotNegative(
              Quantities.parse(words[1], Unit.HERTZ), Unit.HERTZ, "A frequency");
      double value =
          words[2].equals(NO_VALUE) ? Double.NaN : Quantities.parse(words[2], quantity.unit());
      samples.add(new Baseline.Sample(quantity, frequencyHz, value));
    }
  }

  private void readVersion(String[] words) {
    if (words.length != 2
        || !words[0].equals("scatterbench-baseline")
        || !words[1].matches("[1-9]\\d{0,8}")) {
      throw new InputException(
          "This is not a baseline: it must start with \"scatterbench-baseline "
              + FORMAT_VERSION
              + "\".",
          REMEDY);
    }
    if (Integer.parseInt(words[1]) > FORMAT_VERSION) {
      throw new InputException(
          "This baseline has format version "
              + words[1]
              + ", from a newer Scatterbench; this one reads up to version "
              + FORMAT_VERSION
              + ".",
          "Upgrade Scatterbench. The file is left as it is.");
    }
    versionSeen = true;
  }
}
