package org.scatterbench.ui.text;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.TextViewer;
import org.eclipse.jface.text.TextViewerUndoManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Composite;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Severity;
import org.scatterbench.ui.Commands;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.Icons;

/**
 * Text with line numbers. A line with a problem is tinted and marked, and tells it under the
 * pointer.
 */
public final class TextPane {
  private static final int ICON = 16;
  private static final int GAP = 6;
  private static final int UNDO_STEPS = 500;

  private final TextViewer viewer;
  private final StyledText widget;
  private Map<Integer, List<Problem>> problems = Map.of();
  private int firstLine = 1;

  TextPane(Composite parent) {
    viewer = new TextViewer(parent, SWT.H_SCROLL | SWT.V_SCROLL);
    widget = viewer.getTextWidget();
    widget.setFont(JFaceResources.getTextFont());
    viewer.setDocument(new org.eclipse.jface.text.Document());
    viewer.setUndoManager(new TextViewerUndoManager(UNDO_STEPS));
    viewer.activatePlugins();
    widget.addListener(SWT.Paint, event -> paintGutter(event.gc));
    onEdit(this::fitGutter);
    widget.addListener(
        SWT.MouseMove,
        event -> {
          List<Problem> here = problemsAt(widget.getLineIndex(event.y));
          widget.setToolTipText(
              here.isEmpty()
                  ? null
                  : ErrorDialogs.literal(
                      here.stream().map(Problem::message).collect(Collectors.joining("\n"))));
        });
    widget.addLineBackgroundListener(
        event ->
            worstAt(widget.getLineAtOffset(event.lineOffset))
                .ifPresent(severity -> event.lineBackground = tint(severity)));
    MenuManager menu = new MenuManager();
    menu.add(operation("Cu&t", ITextOperationTarget.CUT));
    menu.add(operation("&Copy", ITextOperationTarget.COPY));
    menu.add(operation("&Paste", ITextOperationTarget.PASTE));
    menu.add(operation("Select &All", ITextOperationTarget.SELECT_ALL));
    widget.setMenu(menu.createContextMenu(widget));
  }

  public StyledText control() {
    return widget;
  }

  public String text() {
    return viewer.getDocument().get();
  }

  /** Marks the lines of these problems, in place of the earlier ones. */
  public void mark(List<Problem> newProblems) {
    problems =
        newProblems.stream()
            .filter(problem -> problem.line() > 0)
            .collect(Collectors.groupingBy(Problem::line));
    widget.redraw();
  }

  /**
   * Shows a text that starts at a line of its file, keeping the reader's place in the same page.
   */
  void show(String text, int first, boolean editable) {
    int top = first == firstLine ? widget.getTopIndex() : 0;
    firstLine = first;
    viewer.setDocument(new org.eclipse.jface.text.Document(text));
    viewer.setEditable(editable);
    widget.setTopIndex(top);
    fitGutter();
  }

  /** Runs after each change of the text, an undo included, once the document has taken it. */
  void onEdit(Runnable listener) {
    viewer.addTextListener(
        event ->
            widget
                .getDisplay()
                .asyncExec(
                    () -> {
                      if (!widget.isDisposed()) {
                        listener.run();
                      }
                    }));
  }

  /** Replaces the text as an edit that can be undone. */
  void replace(String text) {
    viewer.getDocument().set(text);
  }

  /** Puts the caret on a line of the file, or on the nearest that is on show. */
  void goTo(int line) {
    int index = Math.max(0, Math.min(widget.getLineCount() - 1, line - firstLine));
    widget.setTopIndex(Math.max(0, index - 3));
    widget.setSelection(widget.getOffsetAtLine(index));
  }

  /** A menu item for one of {@link ITextOperationTarget}'s operations. */
  Action operation(String text, int operation) {
    return Commands.action(
        text,
        () -> {
          if (viewer.canDoOperation(operation)) {
            viewer.doOperation(operation);
          }
        });
  }

  boolean canDo(int operation) {
    return viewer.canDoOperation(operation);
  }

  private List<Problem> problemsAt(int index) {
    return problems.getOrDefault(firstLine + index, List.of());
  }

  private Optional<Severity> worstAt(int index) {
    return problemsAt(index).stream().map(Problem::severity).max(Comparator.naturalOrder());
  }

  private Color tint(Severity severity) {
    RGB hue =
        switch (severity) {
          case ERROR -> new RGB(213, 72, 43);
          case WARNING -> new RGB(240, 180, 41);
          case NOTE -> new RGB(47, 143, 216);
        };
    return blend(hue, 0.22);
  }

  private Color blend(RGB ink, double share) {
    Color paper = widget.getBackground();
    return new Color(
        mix(paper.getRed(), ink.red, share),
        mix(paper.getGreen(), ink.green, share),
        mix(paper.getBlue(), ink.blue, share));
  }

  private static int mix(int from, int to, double share) {
    return (int) (from + (to - from) * share);
  }

  private void fitGutter() {
    GC gc = new GC(widget);
    int width =
        ICON
            + 3 * GAP
            + gc.stringExtent(Integer.toString(Math.max(99, firstLine + widget.getLineCount()))).x;
    gc.dispose();
    if (width != widget.getLeftMargin()) {
      widget.setLeftMargin(width);
    }
    widget.redraw(0, 0, width, widget.getClientArea().height, false);
  }

  private void paintGutter(GC gc) {
    int last = widget.getLineIndex(widget.getClientArea().height);
    gc.setForeground(blend(widget.getForeground().getRGB(), 0.55));
    for (int index = widget.getLineIndex(0); index <= last; index++) {
      int y = widget.getLinePixel(index);
      String number = Integer.toString(firstLine + index);
      Point size = gc.stringExtent(number);
      gc.drawString(number, widget.getLeftMargin() - 2 * GAP - size.x, y, true);
      worstAt(index)
          .ifPresent(severity -> gc.drawImage(Icons.of(severity), 2, y + (size.y - ICON) / 2));
    }
  }
}
