package org.scatterbench.ui.smith.internal;

import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Scale;
import org.scatterbench.core.InputException;
import org.scatterbench.core.column.GridPosition;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.ui.document.Document;
import org.scatterbench.ui.field.QuantityField;

/** A slider over the points of the data, and a field for any frequency between them. */
final class FrequencyBar {
  private final Scale slider;
  private final QuantityField<Double> field;
  private final Button reset;
  private double[] pointsHz = {0};
  private double shownHz = Double.NaN;
  private double designHz = Double.NaN;

  FrequencyBar(Composite parent, DoubleConsumer onChoice) {
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).margins(6, 0).spacing(8, 0).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);

    field =
        new QuantityField<Double>(
            row,
            "At",
            text -> Quantities.parse(text, Unit.HERTZ),
            hertz -> Quantities.format(hertz, Unit.HERTZ, 6));
    field.check(this::requireInData);
    GridDataFactory.swtDefaults().hint(95, SWT.DEFAULT).indent(6, 0).applyTo(field.control());
    field.onCommit(() -> field.value().ifPresent(onChoice::accept));
    slider = new Scale(row, SWT.HORIZONTAL);
    slider
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(event -> event.result = "Frequency"));
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(60, SWT.DEFAULT)
        .applyTo(slider);
    slider.addListener(
        SWT.Selection,
        event -> onChoice.accept(pointsHz[Math.min(slider.getSelection(), pointsHz.length - 1)]));
    reset = new Button(row, SWT.PUSH);
    reset.setText("Reset");
    reset.setToolTipText("Go back to the design frequency");
    reset.addListener(SWT.Selection, event -> onChoice.accept(designHz));
  }

  void show(Optional<Document> document, double frequencyHz) {
    boolean hasData = document.flatMap(Document::band).isPresent();
    designHz = Double.NaN;
    if (hasData && document.get() instanceof Document.Design design) {
      pointsHz = design.evaluation().sweep().frequenciesHz();
      designHz = design.amplifier().frequencyHz();
    } else if (hasData && document.get() instanceof Document.Data data) {
      pointsHz = data.file().network().columns().frequencyHz();
    }
    field.setEnabled(hasData);
    slider.setEnabled(hasData && pointsHz.length > 1);
    reset.setEnabled(designHz != frequencyHz);
    if (reset.getVisible() != Double.isFinite(designHz)) {
      reset.setVisible(Double.isFinite(designHz));
      GridDataFactory.swtDefaults().exclude(Double.isNaN(designHz)).applyTo(reset);
      reset.getParent().getParent().layout(true, true);
    }
    if (hasData) {
      if (slider.getMaximum() != pointsHz.length - 1) {
        slider.setMaximum(Math.max(1, pointsHz.length - 1));
        slider.setPageIncrement(Math.max(1, pointsHz.length / 10));
      }
      GridPosition.find(pointsHz, frequencyHz)
          .ifPresent(position -> slider.setSelection(position.index()));
      if (frequencyHz != shownHz || field.error().isPresent()) {
        field.set(frequencyHz);
      }
      shownHz = frequencyHz;
    }
  }

  private void requireInData(double frequencyHz) {
    Band band = new Band(pointsHz[0], pointsHz[pointsHz.length - 1]);
    if (!band.contains(frequencyHz)) {
      throw new InputException("The data covers only " + band + ".", "Give a frequency within it.");
    }
  }
}
