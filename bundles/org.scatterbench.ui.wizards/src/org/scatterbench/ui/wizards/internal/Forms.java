package org.scatterbench.ui.wizards.internal;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.canvas.DrawingCanvas;
import org.scatterbench.ui.field.QuantityField;

/** The layout that the steps share: a form of two columns, with a chart beside it. */
final class Forms {
  private static final int FORM_WIDTH = 440;
  private static final int SCHEMATIC_HEIGHT = 155;

  private Forms() {}

  /** Adds the form and returns it. The next child of its parent goes through {@link #fill}. */
  static Composite form(Composite parent) {
    return form(parent, FORM_WIDTH);
  }

  static Composite form(Composite parent, int width) {
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(12, 0).applyTo(parent);
    Composite form = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(10, 5).applyTo(form);
    GridDataFactory.fillDefaults().grab(false, true).hint(width, 100).applyTo(form);
    return form;
  }

  /** Lets a control take the room that is left. */
  static <T extends Control> T fill(T control) {
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(control);
    return control;
  }

  /** Lets a control take the whole width of a form. */
  static <T extends Control> T wide(T control) {
    GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(control);
    return control;
  }

  /** Lets a control take the rest of a form. */
  static <T extends Control> T rest(T control) {
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(100, 60).applyTo(control);
    return control;
  }

  /** A box for one column of controls. */
  static Composite column(Composite parent) {
    Composite column = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(column);
    return column;
  }

  /** Wrapping text across a form. */
  static Label paragraph(Composite form, String text) {
    Label label = new Label(form, SWT.WRAP);
    label.setText(ErrorDialogs.literal(text));
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(label);
    return label;
  }

  static void setText(Label paragraph, String text) {
    paragraph.setText(ErrorDialogs.literal(text));
    paragraph.requestLayout();
  }

  static Button radio(Composite parent, String text, boolean selected, Runnable onChosen) {
    Button button = new Button(parent, SWT.RADIO);
    button.setText(text);
    button.setSelection(selected);
    button.addListener(
        SWT.Selection,
        event -> {
          if (button.getSelection()) {
            onChosen.run();
          }
        });
    return button;
  }

  /** A label and a box for the name of a file, in two cells. */
  static Text path(Composite row, String name, Runnable onEdit) {
    new Label(row, SWT.NONE).setText(name);
    Text path = new Text(row, SWT.BORDER);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(path);
    path.addListener(SWT.Modify, event -> onEdit.run());
    return path;
  }

  static Combo combo(Composite form, String name, Runnable onChosen) {
    new Label(form, SWT.NONE).setText(name);
    Combo combo = new Combo(form, SWT.READ_ONLY);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .indent(6, 0)
        .hint(100, SWT.DEFAULT)
        .applyTo(combo);
    combo.addListener(SWT.Selection, event -> onChosen.run());
    return combo;
  }

  /** Shows a control, or hides it and gives its room to the others. */
  static void show(Control control, boolean visible) {
    control.setVisible(visible);
    GridData data = control.getLayoutData() instanceof GridData own ? own : new GridData();
    data.exclude = !visible;
    control.setLayoutData(data);
    control.requestLayout();
  }

  /** Shows or hides a field with its label. A hidden field is disabled too. */
  static void show(QuantityField<?> field, boolean visible) {
    List<Control> siblings = List.of(field.control().getParent().getChildren());
    field.setEnabled(visible);
    show(siblings.get(siblings.indexOf(field.control()) - 1), visible);
    show(field.control(), visible);
  }

  /** A schematic across both columns of a page. */
  static DrawingCanvas schematic(Composite page) {
    DrawingCanvas canvas = DrawingCanvas.preview(page);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .indent(0, 4)
        .hint(100, SCHEMATIC_HEIGHT)
        .applyTo(canvas);
    return canvas;
  }
}
