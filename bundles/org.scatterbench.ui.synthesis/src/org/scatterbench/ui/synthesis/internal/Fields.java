package org.scatterbench.ui.synthesis.internal;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.Tolerances;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.ui.field.QuantityField;

/** Small pieces of this bundle's forms. */
final class Fields {
  private Fields() {}

  /** A line of controls that fills its parent's width. */
  static Composite row(Composite parent, int cells) {
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(cells).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    return row;
  }

  /** A whole number in a range. */
  static QuantityField<Integer> count(Composite parent, String name, int least, int most) {
    return new QuantityField<Integer>(
        parent,
        name,
        typed -> {
          double value = Quantities.parse(typed, Unit.NONE);
          if (value != Math.rint(value) || value < least || value > most) {
            throw new InputException("Type a whole number from " + least + " to " + most + ".", "");
          }
          return (int) value;
        },
        value -> value.toString());
  }

  /** How far devices differ from board to board, in percent. It starts at 0. */
  static QuantityField<Double> deviceSpread(Composite parent, String name) {
    QuantityField<Double> field =
        QuantityField.of(parent, name, Unit.PERCENT)
            .check(percent -> Tolerances.requireDeviceSpread(percent / 100))
            .set(0.0);
    field
        .control()
        .setToolTipText(
            "How far each device's transconductance, and all its admittances together, vary either way.");
    return field;
  }

  /** A label and a list to choose from, in two cells. */
  static Combo choice(Composite parent, String name, List<String> items, Runnable onChange) {
    new Label(parent, SWT.NONE).setText(name);
    Combo combo = new Combo(parent, SWT.READ_ONLY);
    combo.setItems(items.toArray(String[]::new));
    combo.select(0);
    combo.addListener(SWT.Selection, event -> onChange.run());
    GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).indent(6, 0).applyTo(combo);
    return combo;
  }

  /** Gives a field that many pixels. */
  static <T> QuantityField<T> narrow(QuantityField<T> field, int width) {
    GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).indent(6, 0).applyTo(field.control());
    return field;
  }

  /** Adds a tab that shows a control. */
  static <T extends Control> T tab(CTabFolder tabs, String title, T content) {
    CTabItem item = new CTabItem(tabs, SWT.NONE);
    item.setText(title);
    item.setControl(content);
    return content;
  }
}
