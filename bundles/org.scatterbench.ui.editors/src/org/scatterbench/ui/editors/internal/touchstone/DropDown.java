package org.scatterbench.ui.editors.internal.touchstone;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** A labelled drop-down list of values, in a row of controls. */
final class DropDown<T> {
  private final Label label;
  private final Combo combo;
  private final Function<T, String> name;
  private List<T> values = List.of();

  DropDown(Composite row, String title, Function<T, String> name, Runnable onChange) {
    this.name = name;
    label = new Label(row, SWT.NONE);
    label.setText(title);
    combo = new Combo(row, SWT.READ_ONLY);
    combo.addListener(SWT.Selection, event -> onChange.run());
  }

  /** Offers other values, keeping the choice if it is among them. With one value it is hidden. */
  void offer(List<T> newValues) {
    int kept = values.isEmpty() ? 0 : Math.max(0, newValues.indexOf(value()));
    values = newValues;
    combo.setItems(values.stream().map(name).toArray(String[]::new));
    combo.select(kept);
    for (Control control : List.of(label, combo)) {
      control.setVisible(values.size() > 1);
      GridDataFactory.swtDefaults()
          .align(control == combo ? SWT.FILL : SWT.BEGINNING, SWT.CENTER)
          .indent(control == combo ? 6 : 0, 0)
          .exclude(values.size() < 2)
          .applyTo(control);
    }
  }

  T value() {
    return values.get(Math.max(0, combo.getSelectionIndex()));
  }
}
