package org.scatterbench.ui.internal.help;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.drawing.Palette;
import org.scatterbench.ui.canvas.Painter;

/** Shows one page of the manual, as text that can be selected and copied. */
final class PageText {
  private static final int MARGIN = 16;
  private static final int RESET_MILLIS = 80;

  private final Manual manual;
  private final StyledText text;
  private final ResourceManager resources;
  private Manual.Spot spot;
  private List<String> marked = List.of();
  private Map<String, Integer> anchors = Map.of();
  private int width;
  private Palette palette;

  /** Shows nothing until {@link #show}. A link is followed by a click, or by Enter at the caret. */
  PageText(Composite parent, Manual manual, Consumer<String> follow) {
    this.manual = manual;
    spot = manual.spotOf(Topic.CONTENTS);
    text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    text.setMargins(MARGIN, MARGIN / 2, MARGIN, MARGIN / 2);
    text.setLineSpacing(2);
    text.setData("org.eclipse.e4.ui.css.CssClassName", "Manual");
    resources = new LocalResourceManager(JFaceResources.getResources(), text);
    palette = Painter.paletteOf(text);
    text.addPaintObjectListener(
        event -> {
          if (event.style.data instanceof Image image) {
            GlyphMetrics room = event.style.metrics;
            event.gc.setInterpolation(SWT.HIGH);
            event.gc.drawImage(
                image,
                0,
                0,
                image.getBounds().width,
                image.getBounds().height,
                event.x,
                event.y + event.ascent - room.ascent,
                room.width,
                room.ascent);
          }
        });
    Runnable setAgain = this::setAgain;
    // A change of theme sends no event but this.
    text.addListener(
        SWT.Paint,
        event -> {
          if (isOutOfDate()) {
            event.display.timerExec(RESET_MILLIS, setAgain);
          }
        });
    text.addListener(
        SWT.MouseUp,
        event -> {
          if (event.button == 1 && text.getSelectionCount() == 0) {
            linkAt(text.getOffsetAtPoint(new Point(event.x, event.y))).ifPresent(follow);
          }
        });
    text.addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == SWT.CR) {
            linkAt(text.getCaretOffset()).ifPresent(follow);
          } else if (event.stateMask == SWT.MOD1 && event.keyCode == 'a') {
            text.selectAll();
          }
        });
  }

  StyledText control() {
    return text;
  }

  Manual.Spot spot() {
    return spot;
  }

  /** Turns to a heading, and marks those words wherever they stand. */
  void show(Manual.Spot next, List<String> words) {
    spot = next;
    marked = words;
    set();
    int line = anchors.getOrDefault(spot.anchor(), 0);
    text.setCaretOffset(text.getOffsetAtLine(line));
    scrollTo(line);
  }

  /** The widget's own way would leave the line under its margin. */
  private void scrollTo(int line) {
    text.setTopIndex(line);
    text.setTopPixel(
        line == 0
            ? 0
            : text.getTopPixel()
                + text.getLinePixel(Math.min(line, text.getLineCount() - 1))
                - text.getTopMargin());
  }

  private boolean isOutOfDate() {
    return width != roomForText() || palette != Painter.paletteOf(text);
  }

  private int roomForText() {
    return Math.max(100, text.getClientArea().width - 2 * MARGIN - 4);
  }

  /** Keeps the section that is being read at the top. */
  private void setAgain() {
    if (!text.isDisposed() && isOutOfDate()) {
      int top = text.getTopIndex();
      Optional<Map.Entry<String, Integer>> above =
          anchors.entrySet().stream()
              .filter(each -> each.getValue() <= top)
              .max(Map.Entry.comparingByValue());
      set();
      scrollTo(
          above
              .map(each -> anchors.getOrDefault(each.getKey(), 0) + top - each.getValue())
              .orElse(0));
    }
  }

  private void set() {
    width = roomForText();
    palette = Painter.paletteOf(text);
    Typesetting setting = new Typesetting(text, resources, width);
    anchors = setting.show(spot.page(), manual.passagesOf(spot.page()));
    // A heading near the end cannot be brought to the top.
    Optional.ofNullable(anchors.get(spot.anchor()))
        .ifPresent(line -> text.setLineBackground(line, 1, setting.tint(Ink.HIGHLIGHT)));
    for (String word : marked) {
      Pattern.compile(word, Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
          .matcher(text.getText())
          .results()
          .forEach(
              found -> {
                for (StyleRange style :
                    text.getStyleRanges(found.start(), found.end() - found.start())) {
                  style.background = Painter.colour(Palette.DARK, Ink.AMBER);
                  style.foreground = Painter.colour(Palette.LIGHT, Ink.TEXT);
                  text.setStyleRange(style);
                }
              });
    }
  }

  private Optional<String> linkAt(int offset) {
    StyleRange style =
        offset < 0 || offset >= text.getCharCount() ? null : text.getStyleRangeAtOffset(offset);
    return style != null && style.data instanceof String link
        ? Optional.of(link)
        : Optional.empty();
  }
}
