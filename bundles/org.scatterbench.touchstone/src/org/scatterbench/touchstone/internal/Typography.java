package org.scatterbench.touchstone.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;

/** Undoes what word processors, PDF files and spreadsheets do to plain text. */
public final class Typography {
  private static final String MINUS_SIGNS = "\u2010\u2011\u2012\u2013\u2014\u2015\u2212\ufe63";
  private static final String INVISIBLE = "\u200b\u200c\u200d\u200e\u200f\u2060\ufeff";

  /** NUL and Ctrl-Z pad the ends of old files; quotes come from spreadsheets. */
  private static final String BLANKS = "\0\32\"\u0085°∠";

  private static final int FULL_WIDTH_OFFSET = 0xFEE0;

  private Typography() {}

  /** The text with ASCII in place of typographic minus signs, spaces and full-width characters. */
  public static String plain(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c > '"' && c <= '~') {
        plain.append(c);
      } else if (Character.isWhitespace(c) || Character.isSpaceChar(c) || BLANKS.indexOf(c) >= 0) {
        plain.append(' ');
      } else if (MINUS_SIGNS.indexOf(c) >= 0) {
        plain.append('-');
      } else if (c > FULL_WIDTH_OFFSET + ' ' && c <= FULL_WIDTH_OFFSET + '~') {
        plain.append((char) (c - FULL_WIDTH_OFFSET));
      } else if (INVISIBLE.indexOf(c) < 0) {
        plain.append(c);
      }
    }
    return plain.toString().strip();
  }

  static boolean isAscii(String text) {
    return text.chars().allMatch(c -> c < 0x80);
  }

  /** The pieces of the text between any of the separators, without empty ones. */
  static List<String> words(String text, String separators) {
    List<String> words = new ArrayList<>();
    StringTokenizer tokens = new StringTokenizer(text, separators);
    while (tokens.hasMoreTokens()) {
      words.add(tokens.nextToken());
    }
    return words;
  }
}
