package org.scatterbench.ui.editors.internal.design;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.scatterbench.core.Severity;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.Icons;

/**
 * The strip at the top of the editor that says what needs the user's decision. It has no height
 * while nothing does.
 */
final class Notices {
  /** A button of a notice. */
  record Answer(String label, Runnable action) {}

  /** A sentence or two, and what can be done about it. */
  record Notice(Severity severity, String text, List<Answer> answers) {}

  private final Composite strip;
  private List<String> shown = List.of();

  /** The parent has a grid layout of one column. */
  Notices(Composite parent) {
    strip = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(6, 4).spacing(0, 4).applyTo(strip);
    GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(strip);
  }

  void show(List<Notice> notices) {
    List<String> words =
        notices.stream().map(notice -> notice.text() + notice.answers().size()).toList();
    if (!words.equals(shown)) {
      shown = words;
      Arrays.stream(strip.getChildren()).forEach(Control::dispose);
      notices.forEach(this::add);
      ((GridData) strip.getLayoutData()).exclude = notices.isEmpty();
      strip.setVisible(!notices.isEmpty());
      strip.getParent().layout(true, true);
    }
  }

  private void add(Notice notice) {
    Composite row = new Composite(strip, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2 + notice.answers().size()).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    new Label(row, SWT.NONE).setImage(Icons.of(notice.severity()));
    Label text = new Label(row, SWT.WRAP);
    text.setText(ErrorDialogs.literal(notice.text()));
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(text);
    for (Answer answer : notice.answers()) {
      Button button = new Button(row, SWT.PUSH);
      button.setText(answer.label());
      // The answer disposes of its own button.
      button.addListener(SWT.Selection, event -> button.getDisplay().asyncExec(answer.action()));
    }
  }
}
