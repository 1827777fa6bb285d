package org.scatterbench.ui.synthesis.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.Tolerances;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.ui.field.QuantityField;
import org.scatterbench.ui.result.Grid;

/** Small pieces of this bundle's forms. */
final class Fields {
  /** That of a field in the forms of a specification. */
  static final int WIDTH = 170;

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

  /** Adds a tab with a grid of that many columns. */
  static Composite page(CTabFolder tabs, String title, int columns) {
    Composite page = new Composite(tabs, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(columns).spacing(5, 4).applyTo(page);
    return tab(tabs, title, page);
  }

  /** Shows in the title of a page's tab how much is set there, unless that is 0. */
  static void showCount(Composite page, long count) {
    for (CTabItem item : ((CTabFolder) page.getParent()).getItems()) {
      if (item.getControl() == page) {
        item.setText(
            item.getText().replaceFirst(" \\(\\d+\\)$", "")
                + (count == 0 ? "" : " (" + count + ")"));
      }
    }
  }

  /** Wrapping text that takes the rest of a page. */
  static Label note(Composite page, String text) {
    Label note = new Label(page, SWT.WRAP);
    note.setText(text);
    GridDataFactory.fillDefaults()
        .span(((GridLayout) page.getLayout()).numColumns, 1)
        .grab(true, true)
        .hint(100, 20)
        .applyTo(note);
    return note;
  }

  /** Shows a control of a grid, or hides it and gives its room to the others. */
  static void show(Control control, boolean isShown) {
    GridData data = control.getLayoutData() instanceof GridData own ? own : new GridData();
    data.exclude = !isShown;
    control.setLayoutData(data);
    control.setVisible(isShown);
    control.requestLayout();
  }

  /** The same for a field or a list with the label before it. */
  static void showLabelled(Control control, boolean isShown) {
    List<Control> siblings = List.of(control.getParent().getChildren());
    show(siblings.get(siblings.indexOf(control) - 1), isShown);
    show(control, isShown);
  }

  /** Throws the first reason why one of the fields is refused. */
  static void requireValid(List<QuantityField<?>> fields) {
    Optional<String> error = QuantityField.firstError(fields);
    if (error.isPresent()) {
      throw new InputException(error.get(), "");
    }
  }

  /** A box for a column of controls, which takes its share of a page. */
  static Composite column(Composite parent, int width) {
    Composite column = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(column);
    GridDataFactory.fillDefaults().grab(true, true).hint(width, 100).applyTo(column);
    return column;
  }

  /**
   * Shows a table of designs in little room, without some columns.
   *
   * @param devices one for each row, as a first column; or none
   */
  static void list(Grid grid, Table table, Set<String> without, List<String> devices) {
    int[] columns =
        IntStream.range(0, table.headings().size())
            .filter(column -> !without.contains(table.headings().get(column)))
            .toArray();
    grid.show(
        Stream.concat(
                devices.stream().limit(1).map(any -> "Device"),
                Arrays.stream(columns)
                    .mapToObj(table.headings()::get)
                    .map(
                        heading ->
                            heading.replace("Noise figure", "NF").replace("Return loss", "RL")))
            .toList(),
        table.rows().size(),
        row ->
            Stream.concat(
                    devices.stream().skip(row).limit(1),
                    Arrays.stream(columns).mapToObj(table.rows().get(row)::get).map(Value::format))
                .toList());
  }
}
