package org.scatterbench.ui.text;

import java.util.List;
import java.util.OptionalInt;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.scatterbench.ui.Icons;
import org.scatterbench.ui.LatestJob;

/**
 * The line below a text in which words are looked for, as they are typed. It is hidden until it is
 * asked for.
 */
final class FindBar {
  /** A text of which one page may be on show. */
  interface Pages {
    /** Turns to the next page that has the words, if there is one. */
    void turnTo(TextSearch search, LatestJob job, Runnable onDone);
  }

  private final Composite row;
  private final Text words;
  private final Label outcome;
  private final StyledText text;
  private final Pages pages;
  private final LatestJob job;

  /** The parent has a grid layout of one column. */
  FindBar(Composite parent, StyledText text, Pages pages) {
    this.text = text;
    this.pages = pages;
    job = new LatestJob("Searching the file", parent);
    row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).margins(6, 2).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(row);
    row.setVisible(false);
    new Label(row, SWT.NONE).setText("Find");
    words = new Text(row, SWT.BORDER | SWT.SINGLE);
    GridDataFactory.swtDefaults().hint(200, SWT.DEFAULT).applyTo(words);
    ToolBar tools = new ToolBar(row, SWT.FLAT);
    tool(tools, "down", "Next (Enter or F3)", () -> next(true));
    tool(tools, "up", "Previous (Shift+Enter or Shift+F3)", () -> next(false));
    tool(tools, "close", "Close (Esc)", () -> show(false));
    outcome = new Label(row, SWT.NONE);
    GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(outcome);
    words.addListener(SWT.Modify, event -> find(true, text.getSelection().x));
    for (Control control : List.of(words, text)) {
      control.addListener(
          SWT.KeyDown,
          event -> {
            if (event.keyCode == SWT.F3 || control == words && event.character == SWT.CR) {
              next((event.stateMask & SWT.SHIFT) == 0);
            } else if (event.keyCode == SWT.ESC && row.getVisible()) {
              show(false);
            }
          });
    }
  }

  /** Shows it, with the selected words if there are any. */
  void open() {
    String selected = text.getSelectionText();
    show(true);
    if (selected.lines().count() == 1 && !selected.equalsIgnoreCase(words.getText())) {
      words.setText(selected.strip());
    }
    words.selectAll();
  }

  private void show(boolean isShown) {
    ((GridData) row.getLayoutData()).exclude = !isShown;
    row.setVisible(isShown);
    row.getParent().layout(true, true);
    (isShown ? words : text).setFocus();
  }

  private void next(boolean isForward) {
    if (words.getText().isEmpty()) {
      open();
    } else {
      find(isForward, isForward ? text.getSelection().y : text.getSelection().x);
    }
  }

  private void find(boolean isForward, int from) {
    job.cancel();
    TextSearch search = new TextSearch(words.getText(), isForward);
    if (!select(search, search.in(text.getText(), from))) {
      outcome.setText("Searching…");
      pages.turnTo(
          search,
          job,
          () -> {
            if (!select(search, search.in(text.getText()))) {
              outcome.setText("Not found");
            }
          });
    }
  }

  private boolean select(TextSearch search, OptionalInt start) {
    start.ifPresent(
        at -> {
          text.setSelection(at, at + search.words().length());
          outcome.setText("");
        });
    return start.isPresent();
  }

  private static void tool(ToolBar bar, String icon, String tip, Runnable action) {
    ToolItem item = new ToolItem(bar, SWT.PUSH);
    item.setImage(Icons.image(icon));
    item.setToolTipText(tip);
    item.addListener(SWT.Selection, event -> action.run());
  }
}
