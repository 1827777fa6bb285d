package org.scatterbench.design.spice;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.io.Excerpts;

/**
 * One statement of a SPICE file, with its continuation lines joined and its comments dropped.
 *
 * @param words split at spaces, commas and brackets. A word in quotes keeps those and loses its
 *     quotes, and = is a word of its own.
 */
record Card(Path file, int line, List<String> words) {
  private static final Pattern WORD =
      Pattern.compile(
          "\"([^\"]*)\"|'([^']*)'|(;|(?<!\\S)\\$(?!\\S)|(?<!\\S)//)|=|[^\\s,()=;\"']+|[\"']");

  /** The words of a line, up to a comment that starts with ; or with $ or // after a space. */
  static List<String> split(String text) {
    List<String> words = new ArrayList<>();
    for (Matcher word = WORD.matcher(text); word.find() && word.group(3) == null; ) {
      if (word.group().equals("\"") || word.group().equals("'")) {
        throw new InputException("A quote is not closed.", "Add the closing one.");
      }
      words.add(
          Objects.requireNonNullElse(
              word.group(1), Objects.requireNonNullElse(word.group(2), word.group())));
    }
    return words;
  }

  /** The first word as it was typed. */
  String name() {
    return words.get(0);
  }

  /** The first word in lower case. */
  String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The words after the name and ahead of the first NAME=VALUE. */
  List<String> positional() {
    int equals = words.indexOf("=");
    return words.subList(1, equals < 0 ? words.size() : Math.max(1, equals - 1));
  }

  /**
   * The NAME=VALUE pairs, by their names in lower case.
   *
   * @throws InputException for a name that is not among those allowed, or is given twice
   */
  Map<String, String> parameters(String... allowed) {
    Map<String, String> parameters = new HashMap<>();
    for (int i = 1 + positional().size(); i < words.size(); i += 3) {
      if (i + 2 >= words.size() || !words.get(i + 1).equals("=")) {
        throw error(
            name() + " has " + Excerpts.quote(words.get(i)) + " where NAME=VALUE is expected.",
            "Put the nodes first, and give each parameter a value.");
      }
      String key = words.get(i).toLowerCase(Locale.ROOT);
      if (!List.of(allowed).contains(key)) {
        throw error(
            "The parameter "
                + Excerpts.quote(words.get(i))
                + " of "
                + name()
                + " is not supported.",
            allowed.length == 0 ? "Remove it." : "It takes " + String.join(", ", allowed) + ".");
      }
      if (parameters.put(key, words.get(i + 2)) != null) {
        throw error(name() + " is given " + key + " twice.", "Remove one of them.");
      }
    }
    return parameters;
  }

  InputException error(String cause, String remedy) {
    return new InputException(place(Problem.error(cause, remedy)));
  }

  Problem place(Problem problem) {
    return problem.in(file.toString(), line);
  }

  /** Runs a step, and places its failure at this card. */
  <T> T placed(Supplier<T> step) {
    try {
      return step.get();
    } catch (InputException e) {
      throw e.in(file.toString(), line);
    }
  }
}
