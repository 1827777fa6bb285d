package org.scatterbench.touchstone.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.scatterbench.core.io.Excerpts;
import org.scatterbench.core.io.Limits;

/** The keywords of version 2, and the section of the file that they have led to. */
final class Keywords {
  /** Which entries of the matrix a file holds. */
  enum Shape {
    FULL,
    LOWER,
    UPPER
  }

  private enum Section {
    HEADER,
    REFERENCE,
    MODES,
    INFORMATION,
    NETWORK,
    NOISE,
    ENDED
  }

  /** Far more than the references or modes of the most ports need. */
  private static final int LONGEST_LIST = 100 * Limits.PORTS;

  private final Findings findings;
  private final Map<String, Integer> lines = new HashMap<>();
  private final StringBuilder references = new StringBuilder();
  private final StringBuilder modes = new StringBuilder();
  private Section section = Section.HEADER;
  private Section beforeInformation = Section.HEADER;
  private String version = "";
  private String order = "";
  private Shape shape = Shape.FULL;
  private int ports;
  private int points = -1;
  private int noisePoints = -1;

  Keywords(Findings findings) {
    this.findings = findings;
  }

  /** "2.0" or "2.1", or empty for a version 1 file. */
  String version() {
    return version;
  }

  boolean isVersion2() {
    return !version.isEmpty();
  }

  /** The declared number of ports, or 0. */
  int ports() {
    return ports;
  }

  /** The declared number of frequencies, which may be false; or −1. */
  int points() {
    return points;
  }

  Shape shape() {
    return shape;
  }

  /** Whether a two-port's rows hold 12 before 21. */
  boolean isRowByRow() {
    return order.equals("1221");
  }

  boolean statesOrder() {
    return !order.isEmpty();
  }

  String references() {
    return references.toString().strip();
  }

  String modes() {
    return modes.toString().strip();
  }

  /** The line of a keyword, given in lower case without spaces; or 0. */
  int line(String key) {
    return lines.getOrDefault(key, 0);
  }

  /** Whether a line of numbers is now network or noise data. */
  boolean expectsData() {
    return section == Section.NETWORK || section == Section.HEADER || section == Section.NOISE;
  }

  boolean isInNoise() {
    return section == Section.NOISE;
  }

  /** Whether the line belongs to an information block. Refuses any line after [End]. */
  boolean skips(String text, int line) {
    if (section == Section.ENDED) {
      throw findings.error(
          line, "There is text after [End].", "Remove it, or move [End] below it.");
    }
    if (section != Section.INFORMATION) {
      return false;
    }
    if (key(text).equals("endinformation")) {
      section = beforeInformation;
    }
    return true;
  }

  /** Takes a line that goes on with [Reference] or [Mixed-Mode Order], and says whether it did. */
  boolean continues(String text) {
    if (section == Section.REFERENCE
        && text.charAt(0) != '#'
        && (ports == 0 || Typography.words(references(), " ;").size() < ports)
        && !hasCommaList()) {
      append(references, text, "reference");
      return true;
    }
    if (section == Section.MODES && "DCS,dcs".indexOf(text.charAt(0)) >= 0) {
      append(modes, text, "mixedmodeorder");
      return true;
    }
    section = section == Section.REFERENCE || section == Section.MODES ? Section.HEADER : section;
    return false;
  }

  /**
   * Reads a line that starts with "[". Returns false if it is a title, in a file without keywords.
   */
  boolean parse(String text, int line, boolean dataHasBegun) {
    String key = key(text);
    String value =
        String.join(" ", Typography.words(text.substring(text.indexOf(']') + 1), " ;"))
            .replaceAll("^[ ,]++|(?<![ ,])[ ,]++$", "");
    section = section == Section.REFERENCE || section == Section.MODES ? Section.HEADER : section;
    if (!parseSection(key, value, line)) {
      if (!parseDeclaration(key, value, line)) {
        return skipUnknown(text, line);
      }
      if (dataHasBegun && !key.startsWith("numberofnoise") && !key.equals("numberoffrequencies")) {
        throw findings.error(
            line, Excerpts.quote(text) + " comes after data.", "Move it above [Network Data].");
      }
    }
    if (lines.put(key, line) != null && !key.equals("begininformation")) {
      throw findings.error(line, Excerpts.quote(text) + " is given twice.", "Keep one of them.");
    }
    if (version.isEmpty() && (key.equals("numberofports") || key.equals("networkdata"))) {
      findings.warn(
          line,
          "The file has version 2 keywords but no [Version] above them, and was read as 2.0.",
          "Add \"[Version] 2.0\" at the top.");
      version = "2.0";
    }
    return true;
  }

  /** Compares what was declared with what was found. */
  void finish(int foundPoints, int foundNoisePoints, int lastLine) {
    if (section == Section.INFORMATION) {
      throw findings.error(
          line("begininformation"),
          "[Begin Information] is never closed.",
          "Add [End Information].");
    }
    if (!isVersion2()) {
      return;
    }
    compare("[Number of Frequencies]", points, foundPoints);
    compare("[Number of Noise Frequencies]", noisePoints, foundNoisePoints);
    if (line("networkdata") == 0) {
      findings.warn(line("version"), "[Network Data] is missing.", "Add it above the data.");
    }
    if (section != Section.ENDED) {
      findings.warn(lastLine, "[End] is missing.", "Check that the file is complete, and add it.");
    }
  }

  private boolean parseSection(String key, String value, int line) {
    switch (key) {
      case "begininformation" -> {
        beforeInformation = section;
        section = Section.INFORMATION;
        return true;
      }
      case "networkdata" -> section = Section.NETWORK;
      case "noisedata" -> section = Section.NOISE;
      case "end" -> section = Section.ENDED;
      default -> {
        return false;
      }
    }
    if (!value.isEmpty()) {
      throw findings.error(
          line,
          Excerpts.quote(value) + " follows a keyword that takes no value.",
          "Move it to a line of its own.");
    }
    return true;
  }

  private boolean parseDeclaration(String key, String value, int line) {
    switch (key) {
      case "version" -> version = parseVersion(value, line);
      case "numberofports" -> ports = count(value, 1, Limits.PORTS, "ports", line);
      case "numberoffrequencies" -> points = count(value, 0, Limits.POINTS, "frequencies", line);
      case "numberofnoisefrequencies" ->
          noisePoints = count(value, 0, Limits.POINTS, "noise frequencies", line);
      case "twoportdataorder", "twoportorder" ->
          order =
              oneOf(
                  value.replaceAll("[Ss_ ,-]", ""),
                  List.of("1221", "2112"),
                  "12_21 or 21_12",
                  line);
      case "matrixformat" ->
          shape =
              Shape.valueOf(
                  oneOf(
                      value.toUpperCase(Locale.ROOT),
                      List.of("FULL", "LOWER", "UPPER"),
                      "Full, Lower or Upper",
                      line));
      case "reference" -> {
        append(references, value, key);
        section = Section.REFERENCE;
      }
      case "mixedmodeorder" -> {
        append(modes, value, key);
        section = Section.MODES;
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  /** An unknown keyword may change what the numbers mean, so it is never passed over. */
  private boolean skipUnknown(String text, int line) {
    if (isVersion2()) {
      throw findings.error(
          line,
          Excerpts.quote(text) + " is not a keyword of Touchstone 2.1.",
          "Correct it, or start the line with \"!\".");
    }
    return false;
  }

  private String parseVersion(String value, int line) {
    return switch (value.replace(',', '.')) {
      case "2", "2.0", "2.00" -> "2.0";
      case "2.1", "2.10" -> "2.1";
      case "1", "1.0", "1.1" -> "";
      default ->
          throw findings.error(
              line,
              "Touchstone version " + Excerpts.quote(value) + " is not known.",
              "Export the data as version 2.1 or older.");
    };
  }

  private String oneOf(String value, List<String> allowed, String choices, int line) {
    if (!allowed.contains(value)) {
      throw findings.error(
          line,
          Excerpts.quote(value) + " is not a value of this keyword.",
          "Give " + choices + ".");
    }
    return value;
  }

  private int count(String value, int least, int most, String plural, int line) {
    double number = TypedNumbers.isNumber(value) ? TypedNumbers.value(value) : Double.NaN;
    if (number > most) {
      throw findings.error(
          line,
          Excerpts.quote(value) + " " + plural + " are above the limit of " + most + ".",
          "Check the number, or export fewer.");
    }
    if (!(number >= least) || number != Math.rint(number)) {
      throw findings.error(
          line,
          Excerpts.quote(value) + " is not a number of " + plural + ".",
          "Give a whole number above zero.");
    }
    return (int) number;
  }

  private boolean hasCommaList() {
    return references.indexOf(".") >= 0 && Typography.words(references(), " ;,").size() == ports;
  }

  private void append(StringBuilder list, String text, String key) {
    if (list.length() + text.length() > LONGEST_LIST) {
      throw findings.error(
          line(key),
          "This keyword's list is longer than any number of ports needs.",
          "Give one value for each port.");
    }
    list.append(' ').append(text);
  }

  private void compare(String keyword, int declared, int found) {
    int line = line(key(keyword));
    String cause = keyword + " says " + declared + ", but the file holds " + found + ".";
    if (declared < 0 && found > 0) {
      findings.warn(
          line("version"), keyword + " is missing.", "Add \"" + keyword + " " + found + "\".");
    } else if (found < declared && found > 0 && section != Section.ENDED) {
      throw findings.error(line, cause, "It seems to be cut short: fetch or export it again.");
    } else if (declared >= 0 && found != declared) {
      findings.warn(line, cause, "Correct the number if the data is complete.");
    }
  }

  /** The letters between the brackets, in lower case. */
  private static String key(String text) {
    StringBuilder key = new StringBuilder();
    for (int i = 0; text.charAt(0) == '[' && i < text.indexOf(']') && i < 64; i++) {
      if (Character.isLetter(text.charAt(i))) {
        key.append(Character.toLowerCase(text.charAt(i)));
      }
    }
    return key.toString();
  }
}
