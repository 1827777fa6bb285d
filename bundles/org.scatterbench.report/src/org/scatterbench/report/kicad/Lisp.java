package org.scatterbench.report.kicad;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scatterbench.core.board.Xy;
import org.scatterbench.design.layout.LandPattern;

/** Builds the bracketed lists that KiCad's files are made of. */
final class Lisp {
  /** The name of the project's own libraries. */
  static final String LIBRARY = "scatterbench";

  private Lisp() {}

  /** A list on one line. Empty items are left out. */
  static String list(String head, Object... items) {
    return Stream.concat(Stream.of(head), Arrays.stream(items).map(String::valueOf))
        .filter(item -> !item.isEmpty())
        .collect(Collectors.joining(" ", "(", ")"));
  }

  /** A list with each item on its own line. */
  static String block(String head, List<String> items) {
    return items.stream()
        .map(item -> item.indent(2))
        .collect(Collectors.joining("", "(" + head + "\n", ")"));
  }

  /**
   * Text that stays text: on one line, and with a space before any brace that KiCad would take for
   * a variable or for markup.
   */
  static String text(String text) {
    return '"'
        + text.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", " ")
            .replaceAll("([$~_^])\\{", "$1 {")
            .replace("\\", "\\\\")
            .replace("\"", "\\\"")
        + '"';
  }

  static String mm(double metres) {
    return LandPattern.mm(metres);
  }

  static String xy(Xy place) {
    return mm(place.x()) + " " + mm(place.y());
  }

  /** The same for the same name, so that an unchanged design gives the same files. */
  static String uuid(String name) {
    return UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8)).toString();
  }

  /** That of a part's symbol, by which its footprint refers to it. */
  static String symbolUuid(String designator) {
    return uuid("symbol " + designator);
  }
}
