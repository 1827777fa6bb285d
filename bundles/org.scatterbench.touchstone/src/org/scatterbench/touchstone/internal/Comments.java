package org.scatterbench.touchstone.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.scatterbench.core.algebra.WaveDefinition;

/** The comments: those above the data, and those in which field solvers state facts. */
public final class Comments {
  static final String IMPEDANCES = "Port Impedance";
  static final String NOT_RENORMALISED = "Data is not renormalized";
  static final String WAVES = "S-parameter uses the ";

  private static final String UNMEASURED = "Not measured:";
  private static final int MOST_AMONG_DATA = 8;
  private static final int MOST_KEPT = 1000;
  private static final int LONGEST_KEPT = 2000;

  private final List<String> header = new ArrayList<>();
  private final Map<Integer, String> portNames = new HashMap<>();
  private final List<Impedances> impedances = new ArrayList<>();
  private Optional<WaveDefinition> waves = Optional.empty();
  private boolean notRenormalised;
  private int lastImpedanceLine = -1;
  private final List<Line> lines = new ArrayList<>();
  private final Deque<Line> amongData = new ArrayDeque<>();
  private Optional<List<String>> unmeasured = Optional.empty();

  /** The numbers of one "Port Impedance" comment, which may wrap onto further lines. */
  record Impedances(int line, double[] values) {}

  /** A comment, and the line that it is on. */
  record Line(int number, String text) {}

  /** The comment that names the parameters that were not measured, or says that there are none. */
  static String unmeasuredComment(List<String> names) {
    return UNMEASURED + " " + (names.isEmpty() ? "none" : String.join(" ", names));
  }

  /** Whether a reader would take the comment as a fact about the data. */
  public static boolean carriesMeaning(String comment) {
    return startsWith(comment, IMPEDANCES)
        || startsWith(comment, NOT_RENORMALISED)
        || startsWith(comment, WAVES)
        || startsWith(comment, "Gamma")
        || startsWith(comment, "Port[")
        || startsWith(comment, UNMEASURED)
        || HeadingComment.of(new Line(0, comment)).isPresent()
        || !ReferenceComments.ohms(comment).isEmpty()
        || portNumber(comment) > 0;
  }

  /**
   * The comments that say that the data is in power waves against the references that follow it.
   */
  public static List<String> powerWaveHeader() {
    return List.of(NOT_RENORMALISED, WAVES + "power definition");
  }

  void add(String comment, int line, boolean dataHasBegun) {
    if (dataHasBegun) {
      addAmongData(comment, line);
      keepAmongData(comment, line);
    } else if (startsWith(comment, NOT_RENORMALISED)) {
      notRenormalised = true;
    } else if (startsWith(comment, WAVES)) {
      String name = comment.substring(WAVES.length());
      for (WaveDefinition definition : WaveDefinition.values()) {
        waves =
            startsWith(name, definition.name().substring(0, 5)) ? Optional.of(definition) : waves;
      }
    } else if (startsWith(comment, UNMEASURED) && namesIn(comment).isPresent()) {
      unmeasured = namesIn(comment);
    } else if (portNumber(comment) > 0) {
      lines.add(new Line(line, shortened(comment)));
      portNames.put(portNumber(comment), shortened(comment.substring(nameStart(comment)).strip()));
    } else if (header.size() < MOST_KEPT) {
      header.add(shortened(comment));
      lines.add(new Line(line, shortened(comment)));
      if (unmeasured.isEmpty() && saysZerosAreMeant(comment)) {
        unmeasured = Optional.of(List.of());
      }
    }
  }

  List<String> header() {
    return header;
  }

  /** The name that a comment gives a port, or else its number. */
  String portName(int port) {
    String name = portNames.getOrDefault(port, "");
    return name.isEmpty() ? Integer.toString(port) : name;
  }

  /** The comments above the data, with their lines. */
  List<Line> lines() {
    return lines;
  }

  /** The last few comments below the first row, among which are the headings of the noise. */
  Collection<Line> lastLines() {
    return amongData;
  }

  /** The parameters that were not measured, if the comments settle that. */
  Optional<List<String>> unmeasured() {
    return unmeasured;
  }

  List<Impedances> impedances() {
    return impedances;
  }

  Optional<WaveDefinition> waves() {
    return waves;
  }

  boolean saysNotRenormalised() {
    return notRenormalised;
  }

  private void keepAmongData(String comment, int line) {
    if (!comment.isEmpty() && !Character.isDigit(comment.charAt(0))) {
      if (amongData.size() == MOST_AMONG_DATA) {
        amongData.removeFirst();
      }
      amongData.add(new Line(line, shortened(comment)));
    }
  }

  private static Optional<List<String>> namesIn(String comment) {
    List<String> words =
        Typography.words(
            shortened(comment).substring(UNMEASURED.length()).toUpperCase(Locale.ROOT), " ,.");
    words.remove("AND");
    if (words.equals(List.of("NONE"))) {
      return Optional.of(List.of());
    }
    return Optional.of(words)
        .filter(
            names ->
                !names.isEmpty() && names.stream().allMatch(name -> name.matches("S[\\d_]{2,7}")));
  }

  /** The wizard's files of earlier versions say only that they were typed. */
  private static boolean saysZerosAreMeant(String comment) {
    return startsWith(comment, "Typed into the amplifier wizard")
        || startsWith(comment, "Unilateral");
  }

  private void addAmongData(String comment, int line) {
    boolean starts = startsWith(comment, IMPEDANCES);
    if (!starts && line != lastImpedanceLine + 1) {
      return;
    }
    String text = Typography.plain(starts ? comment.substring(IMPEDANCES.length()) : comment);
    List<String> words = Typography.words(text, " !:=;");
    words.replaceAll(word -> word.replace(',', '.'));
    if (words.isEmpty() && !starts || !words.stream().allMatch(TypedNumbers::isNumber)) {
      return;
    }
    DoubleStream values = words.stream().mapToDouble(TypedNumbers::value);
    if (starts) {
      impedances.add(new Impedances(line, values.toArray()));
    } else {
      Impedances begun = impedances.remove(impedances.size() - 1);
      impedances.add(
          new Impedances(
              begun.line, DoubleStream.concat(Arrays.stream(begun.values), values).toArray()));
    }
    // No more lines are joined on once the numbers are beyond any real matrix of impedances.
    lastImpedanceLine = impedances.get(impedances.size() - 1).values.length < 1 << 14 ? line : -1;
  }

  /** The 3 of "Port[3] = name" or "Port 3 : name"; else 0. */
  private static int portNumber(String comment) {
    int start = nameStart(comment);
    if (!startsWith(comment, "Port") || start < 6 || start > 16) {
      return 0;
    }
    String number = comment.substring(4, start - 1).replace('[', ' ').replace(']', ' ').strip();
    return number.matches("\\d{1,3}") ? Integer.parseInt(number) : 0;
  }

  private static int nameStart(String comment) {
    return comment.replace(':', '=').indexOf('=') + 1;
  }

  private static boolean startsWith(String comment, String prefix) {
    return comment.regionMatches(true, 0, prefix, 0, prefix.length());
  }

  private static String shortened(String text) {
    return text.length() > LONGEST_KEPT ? text.substring(0, LONGEST_KEPT) : text;
  }
}
