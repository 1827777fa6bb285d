package org.scatterbench.core.io;

/** Pieces of a user's file, for messages about it. */
public final class Excerpts {
  private static final int LONGEST = 40;

  private Excerpts() {}

  /** The text cut short, in quotes and without control codes. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text;
    return "\"" + shown.replaceAll("\\p{C}", "?") + "\"";
  }
}
