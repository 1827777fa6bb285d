package org.scatterbench.chart.drawing;

import java.util.ArrayList;
import java.util.List;

/**
 * How text is set.
 *
 * @param size the font's size in pixels
 */
public record Lettering(Ink ink, double size, boolean isBold, Align align) {
  public static final Lettering NORMAL = new Lettering(Ink.TEXT, 12, false, Align.LEFT);
  public static final Lettering SMALL = new Lettering(Ink.MUTED, 11, false, Align.LEFT);
  public static final Lettering TITLE = new Lettering(Ink.TEXT, 12, true, Align.LEFT);

  /** Which part of the text lies at its x. */
  public enum Align {
    LEFT,
    CENTRE,
    RIGHT;

    /** The share of the text's width that lies left of its x. */
    public double share() {
      return ordinal() / 2.0;
    }
  }

  public Lettering in(Ink newInk) {
    return new Lettering(newInk, size, isBold, align);
  }

  public Lettering sized(double pixels) {
    return new Lettering(ink, pixels, isBold, align);
  }

  public Lettering bold() {
    return new Lettering(ink, size, true, align);
  }

  public Lettering centred() {
    return new Lettering(ink, size, isBold, Align.CENTRE);
  }

  public Lettering right() {
    return new Lettering(ink, size, isBold, Align.RIGHT);
  }

  /** The distance between lines. */
  public double lineHeight() {
    return Math.ceil(size * 1.3);
  }

  /** The room that the text needs, estimated without a font for the usual sans-serif faces. */
  public double width(String text) {
    double ems = 0;
    for (int i = 0; i < text.length(); i++) {
      ems += advance(text.charAt(i));
    }
    return ems * size * (isBold ? 1.1 : 1);
  }

  /** The room that the text takes with its anchor at x and its middle at y. */
  public Box bounds(double x, double y, String text) {
    double width = width(text);
    return new Box(x - align.share() * width, y - size * 0.55, width, size * 1.1);
  }

  /** The text, cut short with an ellipsis where it is wider than {@code room}. */
  public String shortened(String text, double room) {
    if (width(text) <= room) {
      return text;
    }
    int end = 0;
    while (width(text.substring(0, text.offsetByCodePoints(end, 1)) + "…") <= room) {
      end = text.offsetByCodePoints(end, 1);
    }
    return text.substring(0, end) + "…";
  }

  /** The text broken at spaces into lines that fit {@code room}. */
  public List<String> wrapped(String text, double room) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : text.split("\\s+")) {
      if (!line.isEmpty() && width(line + " " + word) > room) {
        lines.add(shortened(line, room));
        line = "";
      }
      line = line.isEmpty() ? word : line + " " + word;
    }
    lines.add(shortened(line, room));
    return lines;
  }

  private static double advance(char c) {
    if (" .,:;'|!ijlI".indexOf(c) >= 0) {
      return 0.29;
    }
    if ("frt()[]-/°′*".indexOf(c) >= 0) {
      return 0.37;
    }
    if ("mwMW%@…∠→∞".indexOf(c) >= 0 || c >= 0x2e80) {
      return 0.95;
    }
    return Character.isUpperCase(c) || "=+−<>≤≥".indexOf(c) >= 0 ? 0.71 : 0.58;
  }
}
