package org.scatterbench.report;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.scatterbench.core.circuit.Designators;

/**
 * Gives out the names of one scope of a SPICE file: letters, digits and underscores, and no two
 * alike in any case.
 */
final class SpiceNames {
  private final Set<String> taken = new HashSet<>();

  SpiceNames(String... reserved) {
    Arrays.stream(reserved).map(Designators::key).forEach(taken::add);
  }

  /**
   * A new name as like the wish as SPICE allows, with the letter in front unless it starts with it.
   */
  String starting(String letter, String wish) {
    String plain = legal(wish);
    return Designators.unique(
        Designators.key(plain).startsWith(letter) ? plain : letter + plain, taken);
  }

  /**
   * A new name as like the wish as SPICE allows. It starts with a letter, so that it is never read
   * as a number.
   */
  String like(String wish) {
    String plain = legal(wish);
    return Designators.unique(plain.matches("[A-Za-z].*") ? plain : "n" + plain, taken);
  }

  /** The text without accents, and with an underscore for each run of other characters. */
  static String legal(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKD)
        .replaceAll("\\p{M}", "")
        .replaceAll("[^A-Za-z0-9]+", "_");
  }
}
