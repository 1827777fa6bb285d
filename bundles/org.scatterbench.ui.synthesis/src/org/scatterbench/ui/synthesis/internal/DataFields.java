package org.scatterbench.ui.synthesis.internal;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Severity;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Termination;
import org.scatterbench.design.store.DataChoice;
import org.scatterbench.ui.Commands;
import org.scatterbench.ui.DataChooser;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.field.QuantityField;
import org.scatterbench.workspace.Projects;

/**
 * Fields that name a data file, each with a button to choose one. They take three cells of a grid.
 * A block is named in brackets after the file.
 */
final class DataFields {
  private static final Pattern WITH_BLOCK = Pattern.compile("(.*) \\[(.*)\\]");
  private static final int BUTTON_WIDTH = 34;

  private DataFields() {}

  static QuantityField<DataFile> device(Composite parent, String name) {
    return withButton(
        new QuantityField<>(parent, name, DataFields::read, DataFile::name)
            .check(data -> data.requirePorts(2, "A device")),
        "Choose the device");
  }

  /** An impedance may stand in place of the file. */
  static QuantityField<Termination> termination(Composite parent, String name) {
    QuantityField<Termination> field =
        new QuantityField<>(
                parent,
                name,
                text -> Termination.parse(text.replace("\"", ""), DataFields::read),
                Termination::describe)
            .optional("50 Ω");
    field
        .control()
        .setToolTipText(
            "An impedance such as 75 or 25+j10, or a one-port file such as an antenna's.");
    return withButton(field, "Choose a one-port file");
  }

  /** Enables a field of this class with its button. */
  static void setEnabled(QuantityField<?> field, boolean isEnabled) {
    List<Control> siblings = List.of(field.control().getParent().getChildren());
    field.setEnabled(isEnabled);
    siblings.get(siblings.indexOf(field.control()) + 1).setEnabled(isEnabled);
  }

  /** What is doubtful in some files, as sentences. */
  static String warnings(Stream<DataFile> files) {
    return ErrorDialogs.literal(
        files
            .distinct()
            .flatMap(file -> Projects.dataFiles().problems(file).stream())
            .filter(problem -> problem.severity() != Severity.NOTE)
            .map(problem -> ErrorDialogs.describe(List.of(problem)) + "\n")
            .collect(Collectors.joining()));
  }

  private static DataFile read(String text) {
    Matcher block = WITH_BLOCK.matcher(text);
    DataChoice choice =
        block.matches()
            ? new DataChoice(DataChooser.typedPath(block.group(1)), block.group(2))
            : DataChoice.of(DataChooser.typedPath(text));
    if (choice.selection().isEmpty() && !DataChooser.selectionsOf(choice.path()).isEmpty()) {
      throw new InputException(
          "The file holds several blocks.", "Choose one with the button beside it.");
    }
    return choice.read(Projects.dataFiles());
  }

  private static <T> QuantityField<T> withButton(QuantityField<T> field, String title) {
    Text text = field.control();
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .indent(6, 0)
        .applyTo(text);
    Button button =
        Commands.button(
            text.getParent(),
            "…",
            () ->
                DataChooser.block(text.getShell(), title)
                    .ifPresent(
                        choice -> {
                          text.setText(
                              choice.path()
                                  + (choice.selection().isEmpty()
                                      ? ""
                                      : " [" + choice.selection() + "]"));
                          text.setFocus();
                          text.setSelection(text.getCharCount());
                        }));
    button.setToolTipText(title);
    GridDataFactory.swtDefaults().hint(BUTTON_WIDTH, SWT.DEFAULT).applyTo(button);
    return field;
  }
}
