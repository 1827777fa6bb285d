package org.scatterbench.touchstone.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.scatterbench.core.algebra.Renormalisation;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/** Warns where a comment names another reference impedance than the file's own. */
final class ReferenceComments {
  private ReferenceComments() {}

  static void check(List<Comments.Line> comments, Network network, Findings findings) {
    for (Comments.Line comment : comments) {
      for (double ohm : ohms(comment.text())) {
        if (IntStream.rangeClosed(1, network.ports())
            .noneMatch(port -> Math.abs(network.z0(0, port).getReal() - ohm) < 0.005 * ohm)) {
          findings.warn(
              comment.number(),
              "This comment says that the reference is "
                  + Quantities.format(ohm, Unit.OHM)
                  + ", but the data was read against the stated "
                  + Renormalisation.describeReferences(network)
                  + ".",
              "Correct R on the option line if the comment is right.");
          break;
        }
      }
    }
  }

  /** The references that a comment names, as in "PortZ Port1:75+j0" or "Z0 = 75 Ohm". */
  static List<Double> ohms(String comment) {
    String text = comment.toLowerCase(Locale.ROOT);
    boolean mayName =
        text.contains("ohm")
            || text.contains("imped")
            || text.contains("ω")
            || text.startsWith("z")
            || text.contains("portz")
            || text.contains("z0");
    if (!mayName || text.startsWith("\"")) {
      return List.of();
    }
    List<Double> ohms = new ArrayList<>();
    for (Pattern pattern : text.startsWith("portz") ? List.of(Patterns.PORT) : Patterns.PROSE) {
      pattern
          .matcher(text)
          .results()
          .map(found -> Double.valueOf(found.group(1)))
          .filter(ohm -> ohm > 0)
          .forEach(ohms::add);
    }
    return ohms;
  }

  /** Compiled only for a file that needs them. */
  private static final class Patterns {
    static final String NUMBER = "(\\d{1,6}+(?:\\.\\d{0,20}+)?+(?:e[+-]?\\d{1,2})?+)";
    static final Pattern PORT = Pattern.compile("port ?\\d{1,3}\\s*+[:=]\\s*+" + NUMBER);

    /**
     * A bare Z0 counts only at the start of a comment, since elsewhere it may be that of a line.
     */
    static final List<Pattern> PROSE =
        List.of(
            Pattern.compile(
                "(?:^(?:z0|zo|zref)|(?:^|\\b(?:reference|ref\\.?|system|port ?\\d{0,3}:?) )(?:impedance|z0)|\\b(?:re)?normali[sz]ed to|\\breferenced to|^reference)(?: is| of)?[\\s:=]*+"
                    + NUMBER
                    + "\\s*+(?:ohm|ω|$|[+-]j)"),
            Pattern.compile(
                "(?<![\\w.])" + NUMBER + "[ -]?(?:ohms?|ω) (?:system|reference|calibration)"));
  }
}
