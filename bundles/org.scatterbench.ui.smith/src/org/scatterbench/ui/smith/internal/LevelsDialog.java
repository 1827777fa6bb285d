package org.scatterbench.ui.smith.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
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
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.TabItem;
import org.scatterbench.analysis.Parameter;
import org.scatterbench.chart.standard.Layer;
import org.scatterbench.core.InputException;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.document.Document;
import org.scatterbench.ui.field.QuantityField;

/** Asks which circles to draw, and for the parameters of the overlaid analyses. */
final class LevelsDialog extends Dialog {
  private static final int MOST_LEVELS = 20;

  private final Settings settings;
  private final Document document;
  private final List<Overlays.Offer> offers;
  private final List<QuantityField<?>> fields = new ArrayList<>();
  private final List<Runnable> appliers = new ArrayList<>();

  LevelsDialog(Shell shell, Settings settings, Document document, List<Overlays.Offer> offers) {
    super(shell);
    this.settings = settings;
    this.document = document;
    this.offers = offers;
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    getShell().setText("Circles and Overlays");
    Composite area = (Composite) super.createDialogArea(parent);
    TabFolder tabs = new TabFolder(area, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs);
    Composite circles = page(tabs, "Circles");
    sentence(circles, "Separate several values with spaces.");
    levels(circles, Layer.GAIN, "Gain (dB)", Unit.DECIBEL, Double.NEGATIVE_INFINITY);
    levels(circles, Layer.NOISE, "Noise figure (dB)", Unit.DECIBEL, 0);
    levels(circles, Layer.VSWR, "VSWR", Unit.NONE, 1);
    levels(circles, Layer.Q, "Q", Unit.NONE, 0);
    offers.stream()
        .filter(offer -> settings.overlays().containsKey(offer.id()))
        .forEach(offer -> arguments(tabs, offer));
    Label error = sentence(area, "");
    fields.forEach(
        field ->
            field.onEdit(
                () -> {
                  Optional<String> first =
                      fields.stream().flatMap(other -> other.error().stream()).findFirst();
                  error.setText(ErrorDialogs.literal(first.orElse("")));
                  getButton(IDialogConstants.OK_ID).setEnabled(first.isEmpty());
                  getShell().pack();
                }));
    return area;
  }

  @Override
  protected void okPressed() {
    appliers.forEach(Runnable::run);
    super.okPressed();
  }

  private static Composite page(TabFolder tabs, String title) {
    Composite page = new Composite(tabs, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(12, 12).spacing(12, 6).applyTo(page);
    TabItem tab = new TabItem(tabs, SWT.NONE);
    tab.setText(ErrorDialogs.literal(title));
    tab.setControl(page);
    return page;
  }

  private static Label sentence(Composite area, String text) {
    Label label = new Label(area, SWT.WRAP);
    label.setText(ErrorDialogs.literal(text));
    GridDataFactory.fillDefaults().span(2, 1).hint(380, SWT.DEFAULT).applyTo(label);
    return label;
  }

  private <T> QuantityField<T> field(
      Composite area, String name, Function<String, T> parser, Function<T, String> formatter) {

    QuantityField<T> field =
        new QuantityField<>(area, ErrorDialogs.literal(name), parser, formatter);
    GridDataFactory.fillDefaults().grab(true, false).indent(6, 0).applyTo(field.control());
    fields.add(field);
    return field;
  }

  private void levels(Composite area, Layer layer, String name, Unit unit, double above) {
    Function<List<Double>, String> formatter =
        values ->
            values.stream()
                .map(value -> Quantities.format(value, Unit.NONE, 9))
                .collect(Collectors.joining(" "));
    QuantityField<List<Double>> field =
        field(area, name, text -> parse(text, unit, above), formatter).optional("automatic");
    field.setText(formatter.apply(settings.levels(layer)));
    appliers.add(() -> settings.setLevels(layer, field.value().orElse(List.of()), document));
  }

  private static List<Double> parse(String text, Unit unit, double above) {
    List<Double> values =
        Arrays.stream(text.strip().split("[,;]?\\s+(?![dD][bB])"))
            .map(word -> Quantities.parse(word, unit))
            .toList();
    if (values.size() > MOST_LEVELS || values.stream().anyMatch(value -> value <= above)) {
      throw new InputException(
          "These circles cannot be drawn.",
          "Give at most "
              + MOST_LEVELS
              + " values"
              + (Double.isFinite(above)
                  ? ", each above " + Quantities.format(above, Unit.NONE)
                  : "")
              + ".");
    }
    return values;
  }

  private void arguments(TabFolder tabs, Overlays.Offer offer) {
    List<Parameter<?>> parameters =
        offer.parameters().stream()
            .filter(parameter -> !parameter.equals(Parameter.FREQUENCY))
            .toList();
    if (parameters.isEmpty()) {
      return;
    }
    Composite area = page(tabs, offer.name() + " overlay");
    Map<String, String> present = settings.overlays().getOrDefault(offer.id(), Map.of());
    Map<String, String> typed = new HashMap<>();
    for (Parameter<?> parameter : parameters) {
      QuantityField<String> field =
          field(area, parameter.label(), text -> text, (String text) -> text)
              .check(parameter::parse);
      field.optional(
          parameter.choices().isEmpty()
              ? parameter.defaultText().orElse("")
              : String.join(", ", parameter.choices()));
      field.setText(present.getOrDefault(parameter.id(), ""));
      appliers.add(() -> field.value().ifPresent(text -> typed.put(parameter.id(), text)));
    }
    appliers.add(() -> settings.setArguments(offer.id(), typed));
  }
}
