package org.scatterbench.touchstone.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.scatterbench.touchstone.FrequencyUnit;
import org.scatterbench.touchstone.PairFormat;

/**
 * A comment that heads the columns, such as "freq[Hz] re:S21 im:S21" or "f Fmin Gopt ang Rn/50".
 *
 * @param words its runs of letters, in lower case and without the parameters' names
 * @param names the parameters that it names, each once: "S11"
 */
record HeadingComment(int line, String text, List<String> words, List<String> names) {
  private static final Set<String> UNITS = Set.of("hz", "khz", "mhz", "ghz", "thz");
  private static final Set<String> FREQUENCY =
      Set.of("f", "fr", "frq", "freq", "frequency", "frequenz");
  private static final Set<String> NOISE =
      Set.of("fmin", "nfmin", "nf", "fopt", "nfo", "gopt", "gammaopt", "opt", "rn");
  private static final Set<String> COLUMNS =
      Set.of(
          "re",
          "real",
          "r",
          "im",
          "imag",
          "imaginary",
          "i",
          "db",
          "logmag",
          "mag",
          "magn",
          "magnitude",
          "lin",
          "linmag",
          "ang",
          "angle",
          "arg",
          "deg",
          "degree",
          "degrees",
          "ph",
          "pha",
          "phs",
          "phase");

  /** Empty for any other comment, such as "Freq. Start=50[MHz]". */
  static Optional<HeadingComment> of(Comments.Line comment) {
    String text = comment.text();
    if (text.isEmpty()
        || "fFhHkKmMgGtTsS([".indexOf(text.charAt(0)) < 0
        || text.indexOf('=') >= 0) {
      return Optional.empty();
    }
    // What follows a second "!" heads a column of comments.
    int end = text.indexOf('!') < 0 ? text.length() : text.indexOf('!');
    List<String> words = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (int i = 0; i < end; ) {
      int start = i;
      while (i < end && Character.isLetter(text.charAt(i)) && !isName(text, i)) {
        i++;
      }
      if (i > start) {
        words.add(text.substring(start, i).toLowerCase(Locale.ROOT));
        if (words.size() == 1 && names.isEmpty() && !opens(words.get(0))) {
          return Optional.empty();
        }
      } else if (isName(text, i)) {
        String name = text.substring(i, i + 3).toUpperCase(Locale.ROOT);
        if (!names.contains(name)) {
          names.add(name);
        }
        i += 3;
      } else if (Character.isDigit(text.charAt(i)) && Character.isWhitespace(text.charAt(i - 1))) {
        return Optional.empty();
      } else {
        i++;
      }
    }
    HeadingComment heading = new HeadingComment(comment.number(), text, words, names);
    return heading.isAboutColumns() ? Optional.of(heading) : Optional.empty();
  }

  boolean isOfNoise() {
    return count(NOISE) > 0;
  }

  /** The unit of its first column. */
  Optional<FrequencyUnit> unit() {
    for (String word : words.subList(0, Math.min(2, words.size()))) {
      if (UNITS.contains(word)) {
        return Optional.of(FrequencyUnit.valueOf(word.toUpperCase(Locale.ROOT)));
      }
    }
    return Optional.empty();
  }

  /** The format that it gives to at least that many pairs. */
  Optional<PairFormat> format(int pairs) {
    int decibels = 0;
    int magnitudes = 0;
    int imaginary = 0;
    for (String word : words) {
      decibels += word.equals("db") || word.equals("logmag") ? 1 : 0;
      magnitudes += word.startsWith("mag") || word.equals("linmag") ? 1 : 0;
      imaginary += word.equals("i") || word.equals("im") || word.startsWith("imag") ? 1 : 0;
    }
    if (imaginary >= pairs) {
      return decibels + magnitudes == 0 ? Optional.of(PairFormat.RI) : Optional.empty();
    }
    if (decibels >= pairs) {
      return Optional.of(PairFormat.DB);
    }
    return magnitudes >= pairs ? Optional.of(PairFormat.MA) : Optional.empty();
  }

  /** Whether it says that Rn is divided by the reference. */
  boolean saysNormalised() {
    String lower = text.toLowerCase(Locale.ROOT);
    return lower.contains("norm")
        || lower
            .substring(Math.max(0, lower.lastIndexOf("rn")))
            .replace(" ", "")
            .matches(".*/(?:\\d|z|r).*");
  }

  /** Whether it ends in ohms, as Rn's column would. */
  boolean saysOhms() {
    String last = words.isEmpty() ? "" : words.get(words.size() - 1);
    return (last.endsWith("ohm") || last.endsWith("ohms") || last.equals("ω")) && !saysNormalised();
  }

  /** Prose that starts as a heading does has other words. */
  private boolean isAboutColumns() {
    int known = count(COLUMNS) + count(UNITS) + count(FREQUENCY) + count(NOISE) + names.size();
    return known >= 2 && 2 * known > words.size() + names.size();
  }

  private int count(Set<String> kind) {
    int count = 0;
    for (String word : words) {
      count += kind.contains(word) ? 1 : 0;
    }
    return count;
  }

  private static boolean opens(String word) {
    return FREQUENCY.contains(word) || UNITS.contains(word);
  }

  private static boolean isName(String text, int i) {
    return i + 2 < text.length()
        && Character.isDigit(text.charAt(i + 1))
        && Character.isDigit(text.charAt(i + 2))
        && text.charAt(i + 2) != '0'
        && "SYZHGsyzhg".indexOf(text.charAt(i)) >= 0;
  }
}
