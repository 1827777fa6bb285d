package org.scatterbench.ui.synthesis.internal;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.scatterbench.core.circuit.Termination;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.synthesis.spec.Rejection;
import org.scatterbench.synthesis.spec.Requirements;
import org.scatterbench.ui.field.QuantityField;

/** The goals that most amplifiers do without, and the source and the load. */
final class MoreGoalsForm {
  private static final String EXPLANATION =
      "Rejection counts from the minimum gain. Gain, noise and return loss are against the source and the load.";

  private final Composite page;
  private final QuantityField<Band> secondBand;
  private final QuantityField<Double> mostGain;
  private final QuantityField<Double> inputReturnLoss;
  private final QuantityField<Double> outputReturnLoss;
  private final QuantityField<List<Rejection>> rejections;
  private final QuantityField<Termination> source;
  private final QuantityField<Termination> load;
  private final List<QuantityField<?>> fields;
  private final Label note;

  MoreGoalsForm(CTabFolder tabs, Runnable onEdit) {
    page = Fields.page(tabs, "More goals", 3);
    secondBand = QuantityField.band(page, "Second band:").optional("like 5.1..5.9 GHz");
    secondBand.control().setToolTipText("Every goal holds there too.");
    mostGain = QuantityField.of(page, "Gain at most:", Unit.DECIBEL).optional("no limit");
    inputReturnLoss =
        QuantityField.of(page, "Input return loss:", Unit.DECIBEL).optional("as under Goals");
    outputReturnLoss =
        QuantityField.of(page, "Output return loss:", Unit.DECIBEL).optional("as under Goals");
    rejections =
        new QuantityField<List<Rejection>>(
                page,
                "Reject:",
                typed -> Stream.of(typed.split(";")).map(Rejection::parse).toList(),
                all ->
                    all.stream()
                        .map(each -> each.band() + "=" + Quantities.decibels(each.depthDb()))
                        .collect(Collectors.joining("; ")))
            .optional("like 0.8..1GHz=20dB");
    rejections
        .control()
        .setToolTipText(
            "Frequencies, and how far the gain there stays below the least in the band. Put a semicolon between several.");
    Stream.of(secondBand, mostGain, inputReturnLoss, outputReturnLoss, rejections)
        .forEach(
            field ->
                ((GridData) Fields.narrow(field, Fields.WIDTH).control().getLayoutData())
                        .horizontalSpan =
                    2);
    source = DataFields.termination(page, "Source:");
    load = DataFields.termination(page, "Load:");
    note = Fields.note(page, EXPLANATION);
    fields =
        List.of(secondBand, mostGain, inputReturnLoss, outputReturnLoss, rejections, source, load);
    fields.forEach(field -> field.onEdit(onEdit));
  }

  /**
   * The usual goals with those of this form.
   *
   * @throws InputException if its fields are not valid
   */
  Requirements addedTo(Requirements usual) {
    Fields.showCount(
        page, fields.stream().filter(field -> !field.control().getText().isBlank()).count());
    Fields.requireValid(fields);
    Requirements asked =
        new Requirements(
            Stream.concat(usual.bands().stream(), secondBand.value().stream()).toList(),
            usual.minGainDb(),
            QuantityField.number(mostGain),
            usual.maxRippleDb(),
            usual.maxNfDb(),
            inputReturnLoss.value().map(OptionalDouble::of).orElse(usual.minInputReturnLossDb()),
            outputReturnLoss.value().map(OptionalDouble::of).orElse(usual.minOutputReturnLossDb()),
            rejections.value().orElse(List.of()),
            source.value().orElse(usual.source()),
            load.value().orElse(usual.load()));
    note.setText(DataFields.warnings(asked.measuredEnds().stream()) + EXPLANATION);
    return asked;
  }
}
