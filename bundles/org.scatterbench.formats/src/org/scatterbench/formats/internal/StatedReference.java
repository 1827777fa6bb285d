package org.scatterbench.formats.internal;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scatterbench.core.io.Excerpts;

/**
 * The reference impedance that a comment states, in a format that has no place of its own for it.
 */
final class StatedReference {
  private static final Pattern STATEMENT =
      Pattern.compile(
          "(?i)\\W*+(?:NA )?(?:r|z[0o]|zref|(?:reference|ref\\.?|system|port) (?:impedance|resistance|z0))\\W*+(?:ohms?\\W*+)?"
              + "(\\d{1,9}(?:[.,]\\d{1,20})?(?:e[+-]?\\d{1,3})?) ?(?:ohms?|[ΩΩ])?[\\s,;\"]*+");

  private StatedReference() {}

  static OptionalDouble in(List<String> comments, int line, Remarks remarks) {
    for (String comment : comments) {
      Matcher statement = STATEMENT.matcher(comment);
      if (statement.matches()) {
        remarks.note(
            line,
            "The reference impedance was taken from the comment " + Excerpts.quote(comment) + ".");
        return OptionalDouble.of(Double.parseDouble(statement.group(1).replace(',', '.')));
      }
    }
    return OptionalDouble.empty();
  }
}
