package org.scatterbench.chart.drawing;

import java.util.ArrayList;
import java.util.List;

/** The key to a figure, and its notes, set in rows. */
public final class Legend {
  private static final Lettering LETTERING = Lettering.SMALL.in(Ink.TEXT);
  private static final double SWATCH = 20;
  private static final double INDENT = SWATCH + 5;
  private static final double GAP = 12;

  private final List<Entry> entries = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /** What stands before an entry's text. */
  public enum Swatch {
    LINE,
    DOT,
    AREA,
    /** A line with shading on one side. */
    EDGE
  }

  private record Entry(String text, Swatch swatch, Style style) {}

  /** Adds an entry, unless it has no text or is there already. */
  public void add(String text, Swatch swatch, Style style) {
    Entry entry = new Entry(text, swatch, style);
    if (!text.isEmpty() && !entries.contains(entry)) {
      entries.add(entry);
    }
  }

  /** Adds a sentence below the entries. */
  public void note(String text) {
    notes.add(text);
  }

  /** Adds a sentence that stands out, above all else. */
  public void warning(String text) {
    warnings.add(text);
  }

  /** The height that it needs at that width. */
  public double height(double width) {
    return draw(new Sketch(), new Box(0, 0, width, Double.MAX_VALUE));
  }

  /** Draws as many rows as fit in the box, and returns their height. */
  public double draw(Sketch sketch, Box box) {
    double row = LETTERING.lineHeight();
    double x = box.x();
    double top = sentences(sketch, box, box.y(), warnings, Lettering.SMALL.in(Ink.RED).bold());
    for (int i = 0; i < entries.size() && top + row <= box.bottom() + 1; i++) {
      Entry entry = entries.get(i);
      List<String> lines = LETTERING.wrapped(entry.text(), box.width() - INDENT);
      double width = lines.size() > 1 ? box.width() : INDENT + LETTERING.width(entry.text());
      if (x > box.x() && x + width > box.right()) {
        x = box.x();
        top += row;
      }
      boolean isLastRow = top + (lines.size() + 1) * row > box.bottom() + 1;
      boolean crowdsOutRest =
          i + 1 < entries.size()
              && x + width + GAP + widthFrom(i + 1) > box.right()
              && x + width + 70 > box.right();
      if (isLastRow && (crowdsOutRest || top + lines.size() * row > box.bottom() + 1)) {
        sketch.text(Lettering.SMALL, x, top + row / 2, "+" + (entries.size() - i) + " more");
        return top + row - box.y();
      }
      swatch(sketch, entry, x, top + row / 2);
      for (String line : lines) {
        sketch.text(LETTERING, x + INDENT, top + row / 2, line);
        top += row;
      }
      top -= row;
      x += width + GAP;
    }
    top += entries.isEmpty() ? 0 : row;
    return sentences(sketch, box, top, notes, Lettering.SMALL) - box.y();
  }

  /** Draws the lines that fit from {@code start} down, and returns where they end. */
  private static double sentences(
      Sketch sketch, Box box, double start, List<String> texts, Lettering lettering) {
    double row = lettering.lineHeight();
    double top = start;
    for (String text : texts) {
      for (String line : lettering.wrapped(text, box.width())) {
        if (top + row <= box.bottom() + 1) {
          sketch.text(lettering, box.x(), top + row / 2, line);
          top += row;
        }
      }
    }
    return top;
  }

  private double widthFrom(int first) {
    return entries.stream()
            .skip(first)
            .mapToDouble(entry -> INDENT + LETTERING.width(entry.text()) + GAP)
            .sum()
        - GAP;
  }

  private static void swatch(Sketch sketch, Entry entry, double x, double y) {
    Ink ink = entry.style().ink();
    switch (entry.swatch()) {
      case LINE -> sketch.line(entry.style(), x, y, x + SWATCH, y);
      case DOT -> sketch.dot(ink, x + SWATCH / 2, y, 4);
      case AREA -> sketch.fill(ink, 0.3, new Box(x, y - 5, SWATCH, 10).corners());
      case EDGE -> {
        sketch.fill(ink, 0.2, new Box(x, y - 4, SWATCH, 9).corners());
        sketch.line(entry.style(), x, y - 4, x + SWATCH, y - 4);
      }
    }
  }
}
