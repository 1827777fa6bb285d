package org.scatterbench.ui.editors.internal.design.properties;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Severity;
import org.scatterbench.ui.DataChooser;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.Icons;

/**
 * The widgets of one property: its label, its field, and the reason while its text is refused, or a
 * remark on the last change.
 */
final class PropertyRow {
  private static final int FIELD_WIDTH = 60;
  private static final int LINES_HEIGHT = 200;

  private final Control field;
  private final Label mark;
  private final Label reason;
  private final Runnable relayout;
  private Property property;
  private boolean isRetired;

  PropertyRow(Composite parent, Property property, Runnable relayout, Runnable onTyping) {
    this.property = property;
    this.relayout = relayout;
    boolean isHeading = property.kind() == Property.Kind.HEADING;
    boolean isWide = isHeading || property.kind() == Property.Kind.LINES;
    if (!isHeading) {
      Label label = new Label(parent, SWT.NONE);
      label.setText(ErrorDialogs.literal(property.label()));
      GridDataFactory.swtDefaults().span(isWide ? 3 : 1, 1).applyTo(label);
    }
    field = createField(parent);
    int columns = property.kind() == Property.Kind.FILE ? 1 : 2;
    boolean isTall = property.kind() == Property.Kind.LINES;
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, isTall ? SWT.FILL : SWT.CENTER)
        .grab(true, isTall)
        .span(isWide ? 3 : columns, 1)
        .hint(FIELD_WIDTH, isTall ? LINES_HEIGHT : SWT.DEFAULT)
        .applyTo(field);
    if (property.kind() == Property.Kind.FILE) {
      Button browse = new Button(parent, SWT.PUSH);
      browse.setText("…");
      browse.setToolTipText("Choose a data file");
      browse.addListener(
          SWT.Selection,
          event ->
              DataChooser.file(parent.getShell(), property.label())
                  .ifPresent(path -> apply(path.toString())));
    }
    Composite refusal = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(refusal);
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .hint(FIELD_WIDTH, SWT.DEFAULT)
        .exclude(true)
        .applyTo(refusal);
    refusal.setVisible(false);
    mark = new Label(refusal, SWT.NONE);
    mark.setImage(Icons.of(Severity.ERROR));
    GridDataFactory.swtDefaults().align(SWT.LEFT, SWT.TOP).applyTo(mark);
    reason = new Label(refusal, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(reason);
    reset();
    field.addListener(SWT.Modify, event -> onTyping.run());
  }

  Property property() {
    return property;
  }

  /** Shows the model's new value. Text that is being typed stays, unless that value has changed. */
  void update(Property next) {
    boolean changed =
        !next.choices().equals(property.choices())
            || !next.text().equals(property.text())
            || !next.hint().equals(property.hint());
    property = next;
    if (changed) {
      reset();
    }
  }

  /** Takes the focus if it can be edited. */
  boolean focus() {
    if (field instanceof Text text && property.kind() != Property.Kind.LINES) {
      text.selectAll();
    }
    return !(field instanceof Label) && field.setFocus();
  }

  /** Applies nothing from now on, since its object may have left the design. */
  void retire() {
    isRetired = true;
  }

  boolean hasFocus() {
    return field.isFocusControl();
  }

  /** Whether it holds text that was typed and not yet entered. */
  boolean isPending() {
    boolean isTyped = field instanceof Text || property.kind() == Property.Kind.CHOICE_OR_TEXT;
    return !isRetired
        && isTyped
        && !field.isDisposed()
        && !typed().replace("\r\n", "\n").equals(property.text().replace("\r\n", "\n"));
  }

  /** Applies text that was typed and not yet entered. */
  void flush() {
    if (isPending()) {
      apply(typed());
    }
  }

  private String typed() {
    return field instanceof Combo combo ? combo.getText() : ((Text) field).getText();
  }

  private Control createField(Composite parent) {
    if (property.kind() == Property.Kind.HEADING || property.kind() == Property.Kind.DERIVED) {
      Label label = new Label(parent, SWT.WRAP);
      if (property.kind() == Property.Kind.HEADING) {
        label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
      }
      return label;
    }
    if (property.kind() == Property.Kind.CHOICE) {
      Combo combo = new Combo(parent, SWT.READ_ONLY);
      combo.addListener(SWT.Selection, event -> apply(combo.getText()));
      return combo;
    }
    if (property.kind() == Property.Kind.CHOICE_OR_TEXT) {
      Combo combo = new Combo(parent, SWT.DROP_DOWN);
      combo.addListener(SWT.Selection, event -> flush());
      return enteredByKeys(combo);
    }
    return enteredByKeys(
        new Text(
            parent,
            SWT.BORDER
                | (property.kind() == Property.Kind.LINES
                    ? SWT.MULTI | SWT.WRAP | SWT.V_SCROLL
                    : SWT.SINGLE)));
  }

  /** Enter and leaving the field apply its text, and Escape puts the old one back. */
  private Control enteredByKeys(Control text) {
    text.addListener(SWT.DefaultSelection, event -> flush());
    text.addListener(SWT.FocusOut, event -> flush());
    text.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_ESCAPE && isPending()) {
            reset();
          }
          event.doit |=
              event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS;
        });
    return text;
  }

  private void apply(String typed) {
    try {
      String remark = property.apply().apply(typed);
      if (!field.isDisposed()) {
        reset();
        show(Severity.NOTE, remark);
      }
      if (isRetired && !remark.isEmpty()) {
        ErrorDialogs.status(remark);
      }
    } catch (InputException e) {
      show(Severity.ERROR, e.reason());
    }
  }

  private void reset() {
    if (field instanceof Text text) {
      text.setMessage(property.hint());
      if (!text.getText().equals(property.text())) {
        text.setText(property.text());
        // The start of a long text is on show, unless it is being worked on.
        text.setSelection(
            property.kind() == Property.Kind.LINES || !text.isFocusControl()
                ? 0
                : property.text().length());
      }
      text.setToolTipText(
          property.kind() == Property.Kind.FILE ? ErrorDialogs.literal(property.text()) : null);
    } else if (field instanceof Combo combo) {
      if (!List.of(combo.getItems()).equals(property.choices())) {
        combo.setItems(property.choices().toArray(String[]::new));
      }
      combo.setText(property.text());
    } else if (field instanceof Label label) {
      label.setText(ErrorDialogs.literal(property.text()));
    }
    show(Severity.NOTE, "");
  }

  private void show(Severity severity, String text) {
    if (!reason.isDisposed() && !reason.getText().equals(ErrorDialogs.literal(text))) {
      mark.setImage(Icons.of(severity));
      reason.setText(ErrorDialogs.literal(text));
      mark.getParent().setVisible(!text.isEmpty());
      ((GridData) mark.getParent().getLayoutData()).exclude = text.isEmpty();
      relayout.run();
    }
  }
}
