package org.scatterbench.ui.internal.help;

import java.net.MalformedURLException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.DeviceResourceException;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.drawing.Palette;
import org.scatterbench.ui.canvas.Painter;

/**
 * A page set for one width, as the lines of a text widget. That has no tables, so their cells are
 * broken into lines here and lined up at tab stops.
 */
final class Typesetting {
  private static final int LIST_INDENT = 22;
  private static final int CELL_MARGIN = 6;
  private static final int COLUMN_GAP = 18;
  private static final int[] NO_STOPS = {};

  /** The character that stands for a picture. */
  private static final String OBJECT = Character.toString(0xFFFC);

  private final StyledText widget;
  private final ResourceManager resources;
  private final Palette palette;
  private final int width;
  private final StringBuilder text = new StringBuilder();
  private final List<StyleRange> styles = new ArrayList<>();
  private final List<Line> lines = new ArrayList<>();
  private final Map<String, Integer> anchors = new HashMap<>();

  private record Line(int indent, int wrapIndent, int[] stops, boolean isShaded) {}

  /**
   * Fonts and pictures come from {@code resources}, and the data of a style is its link or its
   * picture.
   */
  Typesetting(StyledText widget, ResourceManager resources, int width) {
    this.widget = widget;
    this.resources = resources;
    this.width = width;
    palette = Painter.paletteOf(widget);
  }

  /** Puts a page into the widget, and returns the line of each anchor. */
  Map<String, Integer> show(Path page, List<Passage> passages) {
    boolean wasItem = false;
    for (Passage passage : passages) {
      boolean isItem = passage instanceof Passage.Paragraph paragraph && paragraph.depth() > 0;
      if (!lines.isEmpty() && !(isItem && wasItem)) {
        endLine(new Line(0, 0, NO_STOPS, false));
      }
      wasItem = isItem;
      add(page, passage);
    }
    widget.setText(text.toString());
    widget.setStyleRanges(styles.toArray(StyleRange[]::new));
    for (int n = 0; n < lines.size(); n++) {
      Line line = lines.get(n);
      widget.setLineIndent(n, 1, line.indent());
      widget.setLineWrapIndent(n, 1, line.wrapIndent());
      if (line.stops().length > 0) {
        widget.setLineTabStops(n, 1, line.stops());
      }
      if (line.isShaded()) {
        widget.setLineBackground(n, 1, tint(Ink.MUTED));
      }
    }
    return anchors;
  }

  /** The paper with a little of an ink. */
  Color tint(Ink ink) {
    RGB paper = widget.getBackground().getRGB();
    RGB full = Painter.colour(palette, ink).getRGB();
    return new Color(
        (8 * paper.red + full.red) / 9,
        (8 * paper.green + full.green) / 9,
        (8 * paper.blue + full.blue) / 9);
  }

  private void add(Path page, Passage passage) {
    if (passage instanceof Passage.Heading heading) {
      anchors.put(heading.anchor(), lines.size());
      StyleRange style = new StyleRange();
      style.font =
          resources.create(
              FontDescriptor.createFrom(widget.getFont())
                  .withStyle(SWT.BOLD)
                  .increaseHeight(Math.max(0, 10 - 3 * heading.level())));
      append(heading.title().text(), style);
      endLine(new Line(0, 0, NO_STOPS, false));
    } else if (passage instanceof Passage.Paragraph paragraph) {
      int indent = paragraph.depth() * LIST_INDENT;
      boolean hasBullet = !paragraph.bullet().isEmpty();
      text.append(hasBullet ? paragraph.bullet() + "\t" : "");
      append(paragraph.body());
      endLine(
          hasBullet
              ? new Line(indent - LIST_INDENT, indent, new int[] {LIST_INDENT}, false)
              : new Line(indent, indent, NO_STOPS, false));
    } else if (passage instanceof Passage.Picture picture) {
      addPicture(page.resolveSibling(picture.file()), picture.caption());
    } else if (passage instanceof Passage.Rows rows) {
      addTable(rows.cells());
    } else {
      for (Passage.Words line : passage.words()) {
        append(line);
        endLine(new Line(CELL_MARGIN, LIST_INDENT, NO_STOPS, true));
      }
    }
  }

  /** A picture that cannot be read leaves its caption. */
  private void addPicture(Path file, Passage.Words caption) {
    imageOf(file)
        .ifPresent(
            image -> {
              Rectangle size = image.getBounds();
              int shown = Math.min(width, size.width);
              StyleRange style = new StyleRange();
              style.data = image;
              style.metrics = new GlyphMetrics(size.height * shown / size.width, 0, shown);
              append(OBJECT, style);
              endLine(new Line(0, 0, NO_STOPS, false));
            });
    StyleRange style = new StyleRange();
    style.foreground = Painter.colour(palette, Ink.MUTED);
    append(caption.text(), style);
    endLine(new Line(0, 0, NO_STOPS, false));
  }

  private Optional<Image> imageOf(Path file) {
    try {
      return Files.isRegularFile(file)
          ? Optional.ofNullable(
              resources.create(ImageDescriptor.createFromURL(file.toUri().toURL())))
          : Optional.empty();
    } catch (MalformedURLException | DeviceResourceException | SWTException e) {
      return Optional.empty();
    }
  }

  private void addTable(List<List<Passage.Words>> rows) {
    TextLayout layout = new TextLayout(widget.getDisplay());
    layout.setFont(widget.getFont());
    int[] widths = columnWidths(layout, rows);
    int[] stops = new int[widths.length];
    Arrays.setAll(
        stops, column -> Arrays.stream(widths, 0, column + 1).sum() + (column + 1) * COLUMN_GAP);
    for (int row = 0; row < rows.size(); row++) {
      List<Passage.Words> cells = rows.get(row);
      List<List<Passage.Words>> broken =
          IntStream.range(0, widths.length)
              .mapToObj(column -> broken(layout, cells.get(column), widths[column]))
              .toList();
      int height = broken.stream().mapToInt(List::size).max().orElse(0);
      for (int line = 0; line < height; line++) {
        for (int column = 0; column < widths.length; column++) {
          text.append(column == 0 ? "" : "\t");
          if (line < broken.get(column).size()) {
            append(broken.get(column).get(line));
          }
        }
        endLine(new Line(CELL_MARGIN, CELL_MARGIN, stops, row % 2 == 0));
      }
    }
    layout.dispose();
  }

  /** Narrow columns keep their width, and the others share the rest equally. */
  private int[] columnWidths(TextLayout layout, List<List<Passage.Words>> rows) {
    int[] widths = new int[rows.get(0).size()];
    Arrays.setAll(
        widths,
        column ->
            rows.stream()
                .mapToInt(row -> laidOut(layout, row.get(column), -1).getBounds().width + 1)
                .max()
                .orElse(1));
    int room = width - 2 * CELL_MARGIN - (widths.length - 1) * COLUMN_GAP;
    int left = widths.length;
    for (int column :
        IntStream.range(0, left).boxed().sorted(Comparator.comparingInt(n -> widths[n])).toList()) {
      widths[column] = Math.max(1, Math.min(widths[column], room / left--));
      room -= widths[column];
    }
    return widths;
  }

  private List<Passage.Words> broken(TextLayout layout, Passage.Words cell, int room) {
    int[] starts = laidOut(layout, cell, room).getLineOffsets();
    return IntStream.range(1, starts.length)
        .mapToObj(
            n ->
                cell.slice(
                    starts[n - 1],
                    starts[n - 1]
                        + cell.text().substring(starts[n - 1], starts[n]).stripTrailing().length()))
        .toList();
  }

  private TextLayout laidOut(TextLayout layout, Passage.Words words, int room) {
    layout.setText("");
    layout.setText(words.text());
    layout.setWidth(room);
    int start = 0;
    for (Passage.Span span : words.spans()) {
      layout.setStyle(styleOf(span), start, start + span.text().length() - 1);
      start += span.text().length();
    }
    return layout;
  }

  private void append(Passage.Words words) {
    words.spans().forEach(span -> append(span.text(), styleOf(span)));
  }

  private void append(String piece, StyleRange style) {
    style.start = text.length();
    style.length = piece.length();
    text.append(piece);
    styles.add(style);
  }

  private StyleRange styleOf(Passage.Span span) {
    StyleRange style = new StyleRange();
    FontDescriptor face =
        span.isCode()
            ? JFaceResources.getTextFontDescriptor()
            : FontDescriptor.createFrom(widget.getFont());
    style.font =
        resources.create(
            face.setStyle((span.isBold() ? SWT.BOLD : 0) | (span.isItalic() ? SWT.ITALIC : 0)));
    if (!span.link().isEmpty()) {
      style.data = span.link();
      style.underline = true;
      style.underlineStyle = SWT.UNDERLINE_LINK;
      style.foreground = Painter.colour(palette, Ink.HIGHLIGHT);
    }
    return style;
  }

  private void endLine(Line line) {
    text.append('\n');
    lines.add(line);
  }
}
