package org.scatterbench.ui.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.scatterbench.chart.plot.Axis;
import org.scatterbench.chart.plot.PlotLayout;
import org.scatterbench.chart.plot.Scale;
import org.scatterbench.core.InputException;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.field.QuantityField;
import org.scatterbench.ui.field.UnitOnShow;

/** Asks for the ends of the plots' axes, and for the places of the markers. */
final class LimitsDialog extends Dialog {
  private static final int DIGITS = 6;

  private final PlotView view;
  private final List<PlotLayout> layouts;
  private final List<QuantityField<?>> fields = new ArrayList<>();
  private final List<Runnable> appliers = new ArrayList<>();

  LimitsDialog(Shell shell, PlotView view, List<PlotLayout> layouts) {
    super(shell);
    this.view = view;
    this.layouts = layouts;
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    getShell().setText("Limits and Markers");
    Composite area = (Composite) super.createDialogArea(parent);
    GridLayoutFactory.swtDefaults().numColumns(4).margins(12, 12).spacing(8, 4).applyTo(area);
    Axis x = layouts.get(0).plot().xAxis();
    Scale across = layouts.get(0).across();
    // The plots may show different ranges, so one typed end fixes both.
    addRow(
        area,
        x,
        across,
        view.width(),
        typed ->
            view.setWidth(
                typed.equals(PlotView.Limits.NONE)
                    ? typed
                    : new PlotView.Limits(
                        Double.isNaN(typed.low()) ? across.low() : typed.low(),
                        Double.isNaN(typed.high()) ? across.high() : typed.high()),
                true));
    for (PlotLayout layout : layouts) {
      addRow(
          area,
          layout.plot().yAxis(),
          layout.up(),
          view.height(layout.plot()),
          typed -> view.setHeight(layout.plot(), typed));
    }
    if (x.unit() == Unit.HERTZ) {
      QuantityField<List<Double>> markers =
          new QuantityField<>(
              area,
              "&Markers at",
              typed -> parseMarkers(typed, Quantities.format(across.high(), Unit.HERTZ)),
              places ->
                  places.stream()
                      .map(hertz -> Quantities.format(hertz, Unit.HERTZ, DIGITS))
                      .collect(Collectors.joining("; ")));
      markers.optional("frequencies, with semicolons between them").set(view.markers());
      GridDataFactory.fillDefaults().span(3, 1).indent(6, 0).applyTo(markers.control());
      fields.add(markers);
      appliers.add(() -> view.setMarkers(markers.value().orElse(List.of())));
    }
    String hint = "An empty field fits the curves.";
    Label message = new Label(area, SWT.WRAP);
    message.setText(hint);
    GridDataFactory.fillDefaults()
        .span(4, 1)
        .indent(0, 6)
        .hint(300, convertHeightInCharsToPixels(2))
        .applyTo(message);
    fields.forEach(
        field ->
            field.onEdit(
                () -> {
                  fields.forEach(QuantityField::validate);
                  Optional<String> error = QuantityField.firstError(fields);
                  message.setText(ErrorDialogs.literal(error.orElse(hint)));
                  getButton(IDialogConstants.OK_ID).setEnabled(error.isEmpty());
                }));
    return area;
  }

  @Override
  protected void okPressed() {
    if (QuantityField.firstError(fields).isEmpty()) {
      appliers.forEach(Runnable::run);
      super.okPressed();
    }
  }

  private void addRow(
      Composite area,
      Axis axis,
      Scale shown,
      PlotView.Limits limits,
      Consumer<PlotView.Limits> apply) {
    QuantityField<Double> low =
        end(area, ErrorDialogs.literal(axis.label()) + " from", axis, shown.low(), limits.low());
    QuantityField<Double> high = end(area, "to", axis, shown.high(), limits.high());
    boolean isFrequency = axis.unit() == Unit.HERTZ;
    low.check(
        value -> {
          if (isFrequency
              && (value < 0 || high.control().getText().isBlank() && value >= shown.high())) {
            throw new InputException("It must lie between 0 and the upper end.", "");
          }
        });
    high.check(
        value -> {
          if (value <= low.value().orElse(isFrequency ? shown.low() : Double.NEGATIVE_INFINITY)) {
            throw new InputException(axis.label() + " must end above its start.", "");
          }
        });
    appliers.add(
        () ->
            apply.accept(
                new PlotView.Limits(
                    low.value().orElse(Double.NaN), high.value().orElse(Double.NaN))));
  }

  private QuantityField<Double> end(
      Composite area, String name, Axis axis, double shown, double fixed) {
    QuantityField<Double> field =
        QuantityField.of(area, name, axis.unit())
            .optional(Quantities.format(shown, axis.unit(), 3));
    if (!Double.isNaN(fixed)) {
      field.set(fixed);
    }
    fields.add(field);
    return field;
  }

  /** A bare number has the unit of the frequency on show. */
  private static List<Double> parseMarkers(String typed, String shown) {
    List<Double> places =
        Stream.of(typed.split(";|,\\s|(?<=[zZ])[,\\s]+"))
            .filter(each -> !each.isBlank())
            .map(each -> Quantities.parse(UnitOnShow.complete(each.strip(), shown, ""), Unit.HERTZ))
            .toList();
    if (places.size() > PlotView.MOST_MARKERS) {
      throw new InputException("There is room for " + PlotView.MOST_MARKERS + " markers.", "");
    }
    return places;
  }
}
