package org.scatterbench.touchstone.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.scatterbench.core.InputException;
import org.scatterbench.core.io.Limits;

/**
 * Gathers lines of numbers into records, one for each frequency, and tells noise from network data.
 * A record may wrap anywhere, but must start a line.
 */
final class Records {
  private static final int NOISE_NUMBERS = 5;

  private final int portsInName;
  private final Keywords keywords;
  private final Findings findings;
  private final RowForecast forecast;
  private final NumberColumns noise = new NumberColumns(NOISE_NUMBERS);

  /** The first lines, held back until they have shown the number of ports. */
  private final List<Row> held = new ArrayList<>();

  /** The sizes of the records among them. */
  private final List<Integer> heldSizes = new ArrayList<>();

  private int ports;
  private NumberColumns network = new NumberColumns(0);
  private double[] partial = new double[0];
  private int filled;
  private int firstLine;
  private int lastLine;
  private double highestFrequency = Double.NEGATIVE_INFINITY;

  private record Row(double[] numbers, int line) {}

  Records(Source source, int portsInName, Keywords keywords, Findings findings) {
    this.portsInName = portsInName;
    this.keywords = keywords;
    this.findings = findings;
    forecast = new RowForecast(source, findings);
  }

  static InputException tooManyPorts(Findings findings, int line) {
    return findings.error(
        line,
        "The data has more than the limit of " + Limits.PORTS + " ports.",
        "Check that each frequency starts a line, or export fewer ports.");
  }

  /** Says that the file has at least that many lines. */
  void linesAhead(int lines) {
    forecast.linesAhead(lines);
  }

  boolean hasBegun() {
    return ports > 0 || !held.isEmpty();
  }

  int ports() {
    return ports;
  }

  NumberColumns noise() {
    return noise;
  }

  /** Whether that many numbers would be a frequency's whole data. */
  boolean isWholeRow(int count) {
    int known = ports > 0 ? ports : keywords.ports() > 0 ? keywords.ports() : portsInName;
    return known == 0
        ? portsFor(count) > 0
        : count == width(known) || known == 2 && ports > 0 && count == NOISE_NUMBERS;
  }

  /** Forgets the numbers so far if they are a title such as a date. Says whether none are left. */
  boolean dropTitle() {
    if (ports == 0 && !held.isEmpty() && heldSizes.stream().noneMatch(this::isWholeRow)) {
      findings.note(held.get(0).line(), "The numbers above the option line were taken as a title.");
      held.clear();
      heldSizes.clear();
    }
    return !hasBegun();
  }

  /** Takes the numbers of one line. */
  void add(double[] numbers, int offset, int count, int line) {
    if (ports == 0) {
      hold(new Row(Arrays.copyOfRange(numbers, offset, offset + count), line));
    } else if (isNoise(numbers[offset], count)) {
      addNoise(numbers, offset, count, line);
    } else if (filled == 0 && count == partial.length) {
      store(numbers, offset, line);
    } else {
      addPart(numbers, offset, count, line);
    }
  }

  /** The network data, trimmed to its rows. */
  NumberColumns finish() {
    if (ports == 0 && !held.isEmpty()) {
      settlePorts();
    }
    if (filled > 0) {
      throw wrongCount(filled);
    }
    if (network.rows() == 0) {
      throw findings.error(
          Math.max(1, forecast.linesSeen()),
          "The file holds no data.",
          "Check that it is a Touchstone file, and that its export or download finished.");
    }
    network.resize(network.rows());
    noise.resize(noise.rows());
    return network;
  }

  /**
   * A frequency and its pairs are an odd count, and a line that only goes on with pairs is even.
   */
  private void hold(Row row) {
    held.add(row);
    if (row.numbers().length % 2 == 1 || heldSizes.isEmpty()) {
      heldSizes.add(0);
    }
    int last = heldSizes.size() - 1;
    heldSizes.set(last, heldSizes.get(last) + row.numbers().length);
    if (heldSizes.get(last) > Block.MOST_NUMBERS) {
      throw tooManyPorts(findings, row.line());
    }
    if (keywords.ports() > 0 || keywords.isInNoise() || heldSizes.size() > 2) {
      settlePorts();
    }
  }

  private void settlePorts() {
    int line = held.get(0).line();
    ports = keywords.ports() > 0 ? keywords.ports() : portsFromRows(line);
    if (ports > Limits.PORTS) {
      throw tooManyPorts(findings, line);
    }
    network = new NumberColumns(width(ports));
    partial = new double[network.width()];
    for (Row row : held) {
      add(row.numbers(), 0, row.numbers().length, row.line());
    }
    held.clear();
  }

  private int portsFromRows(int line) {
    int size = heldSizes.get(0);
    int shown = portsFor(size);
    if (keywords.isVersion2()) {
      findings.warn(
          keywords.line("version"),
          "[Number of Ports] is missing.",
          "Add it below the option line.");
    }
    if (portsInName == 0) {
      if (shown == 0) {
        throw findings.error(
            line,
            "The first frequency has "
                + size
                + " numbers, which fits no number of ports: one needs 3, two need 9, three 19.",
            "Check the row, and end the file's name in .s1p, .s2p and so on.");
      }
      findings.note(
          line,
          "The file was read as a "
              + shown
              + "-port, because its first frequency has "
              + size
              + " numbers.");
      return shown;
    }
    if (shown > 0 && shown != portsInName && heldSizes.size() > 1 && heldSizes.get(1) == size) {
      findings.warn(
          line,
          "The name says "
              + portsInName
              + "-port, but the rows are those of a "
              + shown
              + "-port and were read so.",
          "Rename the file to .s" + shown + "p.");
      return shown;
    }
    return portsInName;
  }

  private int width(int portCount) {
    long entries =
        keywords.shape() == Keywords.Shape.FULL
            ? (long) portCount * portCount
            : portCount * (portCount + 1L) / 2;
    return (int) Math.min(Integer.MAX_VALUE, 2 * entries + 1);
  }

  private int portsFor(int count) {
    int candidate = 1;
    while (width(candidate) < count) {
      candidate++;
    }
    return width(candidate) == count ? candidate : 0;
  }

  /** Without a keyword, noise starts with five numbers at a frequency that is not a new highest. */
  private boolean isNoise(double frequency, int count) {
    if (noise.rows() > 0 || keywords.isInNoise()) {
      return true;
    }
    return count == NOISE_NUMBERS && ports == 2 && filled == 0 && frequency <= highestFrequency;
  }

  private void addNoise(double[] numbers, int offset, int count, int line) {
    if (filled > 0) {
      throw wrongCount(filled);
    }
    if (ports != 2) {
      throw findings.error(line, "A " + ports + "-port cannot have noise data.", "Remove it.");
    }
    if (count != NOISE_NUMBERS) {
      String start = noise.rows() > 0 ? ", which starts on line " + noise.line(0) + "," : "";
      throw findings.error(
          line,
          "This row of the noise data" + start + " has " + count + " numbers where 5 are needed.",
          "Give the frequency, NFmin in dB, |Γopt|, its angle and Rn.");
    }
    forecast.requireWithinLimit(noise.rows() + 1L, line);
    noise.add(numbers, offset, line);
  }

  private void addPart(double[] numbers, int offset, int count, int line) {
    if (filled == 0) {
      firstLine = line;
      lastLine = line;
    }
    if (filled + count > partial.length) {
      // An even count goes on with this record; an odd one starts the next, so this one was short.
      boolean goesOn = filled == 0 || count % 2 == 0 && ports > 2;
      lastLine = goesOn ? line : lastLine;
      throw wrongCount(goesOn ? filled + count : filled);
    }
    System.arraycopy(numbers, offset, partial, filled, count);
    filled += count;
    lastLine = line;
    if (filled == partial.length) {
      filled = 0;
      store(partial, 0, firstLine);
    }
  }

  private void store(double[] numbers, int offset, int line) {
    if (network.isFull()) {
      network.resize(forecast.capacity(network, line, keywords.points()));
    }
    network.add(numbers, offset, line);
    if (numbers[offset] > highestFrequency) {
      highestFrequency = numbers[offset];
    }
  }

  private InputException wrongCount(int count) {
    String place =
        lastLine > firstLine
            ? "The frequency on lines " + firstLine + " to " + lastLine
            : "Line " + firstLine;
    String remedy =
        ports == 2 && count == NOISE_NUMBERS
            ? "Complete the row. If it is noise data, that must follow the network data and not start above its last frequency."
            : "Give the frequency and "
                + (partial.length == 3 ? "one pair" : partial.length / 2 + " pairs")
                + " of numbers, or remove the row.";
    return findings.error(
        firstLine,
        place
            + " has "
            + count
            + " numbers where "
            + partial.length
            + " are needed for a "
            + ports
            + "-port.",
        remedy);
  }
}
