package org.scatterbench.formats.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import org.scatterbench.touchstone.PlainText;

/** What the text formats share: comments after "!", and words between spaces. */
final class Lines {
  private static final int MOST_COMMENTS = 1000;
  private static final int LONGEST_COMMENT = 2000;
  private static final Pattern NUMBER_START = Pattern.compile("[\\s\"'(]*+[+\\-−–]?+ ?+[.,]?+\\d");

  private Lines() {}

  /** The line before its comment, in plain signs, and without the padding of a spreadsheet. */
  static String code(String line) {
    String code =
        isPlainAscii(line) ? line.strip() : PlainText.plain(line.substring(0, commentStart(line)));
    int end = code.length();
    while (end > 0 && ",; ".indexOf(code.charAt(end - 1)) >= 0) {
      end--;
    }
    return code.substring(0, end);
  }

  /** Keeps the line's comment, if it has one. */
  static void keepComment(String line, List<String> comments) {
    int start = commentStart(line);
    if (start < line.length()) {
      keep(line.substring(start + 1), comments);
    }
  }

  /** Keeps a text as a comment, unless it is blank or there are very many. */
  static void keep(String text, List<String> comments) {
    if (comments.size() < MOST_COMMENTS && !text.isBlank()) {
      comments.add(text.substring(0, Math.min(text.length(), LONGEST_COMMENT)).strip());
    }
  }

  /** The pieces between spaces. */
  static List<String> words(String code) {
    List<String> words = new ArrayList<>();
    for (StringTokenizer tokens = new StringTokenizer(code, " "); tokens.hasMoreTokens(); ) {
      words.add(tokens.nextToken());
    }
    return words;
  }

  /** The first word in upper case, or empty. */
  static String keyword(String code) {
    int space = code.indexOf(' ');
    return (space < 0 ? code : code.substring(0, space)).toUpperCase(Locale.ROOT);
  }

  /** What follows the first word. */
  static String argument(String code) {
    int space = code.indexOf(' ');
    return space < 0 ? "" : code.substring(space).strip();
  }

  static boolean startsWithNumber(String text) {
    return NUMBER_START.matcher(text).lookingAt();
  }

  /**
   * Whether a line has neither a comment nor anything that {@link PlainText#plain} would change.
   */
  private static boolean isPlainAscii(String line) {
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c != ' ' && (c <= '"' || c > '~')) {
        return false;
      }
    }
    return true;
  }

  /** A "!" between double quotes starts no comment. */
  private static int commentStart(String line) {
    if (line.indexOf('!') < 0) {
      return line.length();
    }
    boolean quoted = false;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c == '!' && (!quoted || i == 1)) {
        return i;
      }
      quoted ^= c == '"';
    }
    return line.length();
  }
}
