package org.scatterbench.ui.synthesis.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.synthesis.library.LibraryOrder;
import org.scatterbench.synthesis.spec.SynthesisSpec;
import org.scatterbench.ui.field.QuantityField;

/** The number of stages, and the devices of those after the first. */
final class StagesForm {
  private static final List<String> FURTHER = List.of("Second device:", "Third device:");

  private final Composite page;
  private final Combo count;
  private final List<QuantityField<DataFile>> further = new ArrayList<>();
  private final Label note;

  StagesForm(CTabFolder tabs, Runnable onEdit) {
    page = Fields.page(tabs, "Stages", 3);
    count =
        Fields.choice(
            page,
            "Stages:",
            IntStream.rangeClosed(1, SynthesisSpec.MOST_STAGES).mapToObj(String::valueOf).toList(),
            onEdit);
    ((GridData) count.getLayoutData()).horizontalSpan = 2;
    FURTHER.forEach(
        name ->
            further.add(
                DataFields.device(page, name).optional("as the one before").onEdit(onEdit)));
    note = Fields.note(page, "");
  }

  /** Tells no listener. */
  void setCount(int stages) {
    count.select(stages - 1);
  }

  /**
   * One device for each stage, from the input on.
   *
   * @param first empty if they come from a library, for which each stage gets a stand-in
   * @throws InputException if the file of a stage cannot be used
   */
  List<DataFile> devices(Optional<DataFile> first) {
    int stages = count.getSelectionIndex() + 1;
    Fields.showCount(page, stages == 1 ? 0 : stages);
    List<QuantityField<DataFile>> used = further.subList(0, first.isPresent() ? stages - 1 : 0);
    further.forEach(field -> DataFields.setEnabled(field, used.contains(field)));
    Fields.requireValid(List.copyOf(used));
    note.setText(
        first.isEmpty()
            ? "Every stage gets the same device from the library."
            : DataFields.warnings(used.stream().flatMap(field -> field.value().stream()))
                + "The first stage has the device of the page before, and sets the noise. The networks between the stages are searched with the rest.");
    List<DataFile> devices = new ArrayList<>(List.of(first.orElse(LibraryOrder.standIn())));
    for (int before = 0; before < stages - 1; before++) {
      devices.add(
          further.get(before).value().filter(any -> first.isPresent()).orElse(devices.get(before)));
    }
    return devices;
  }
}
