package org.scatterbench.ui.internal.explorer;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.ui.Editors;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.field.ProjectField;
import org.scatterbench.ui.field.QuantityField;
import org.scatterbench.workspace.Projects;

/** Makes a design with no parts, and opens it. */
final class BlankDesignDialog extends Dialog {
  private static final double USUAL_HZ = 2.4e9;
  private static final double REFERENCE_OHM = 50;

  private Runnable validate = () -> {};
  private Runnable create = () -> {};
  private Optional<Path> created = Optional.empty();

  BlankDesignDialog() {
    super(ErrorDialogs.shell());
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    getShell().setText("New Blank Design");
    Composite area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 2;
    Runnable edited = () -> validate.run();
    new Label(area, SWT.NONE).setText("&Name:");
    Text name = new Text(area, SWT.BORDER);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(260, SWT.DEFAULT)
        .indent(6, 0)
        .applyTo(name);
    ProjectField project = new ProjectField(area, "&Project:", edited);
    ExplorerView.find()
        .flatMap(view -> view.selection().stream().findFirst())
        .ifPresent(selected -> project.choose(selected.getProject()));
    QuantityField<Double> frequency =
        QuantityField.positive(area, "&Frequency:", Unit.HERTZ).set(USUAL_HZ).onEdit(edited);
    Label message = new Label(area, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .hint(100, convertHeightInCharsToPixels(2))
        .applyTo(message);
    name.setText(
        UserFiles.stem(Projects.free(project.folder().resolve("design." + DesignFiles.EXTENSION))));
    name.selectAll();
    name.addListener(SWT.Modify, event -> edited.run());
    Supplier<Path> file =
        () ->
            project
                .folder()
                .resolve(
                    name.getText().replaceFirst("(?i)\\.amp$", "") + "." + DesignFiles.EXTENSION);
    validate =
        () -> {
          Optional<String> error =
              Projects.whyNotAName(name.getText())
                  .or(project::error)
                  .or(frequency::error)
                  .or(
                      () ->
                          Optional.of("That name is taken.")
                              .filter(taken -> Files.exists(file.get())));
          message.setText(ErrorDialogs.literal(error.orElse("")));
          getButton(OK).setEnabled(error.isEmpty());
        };
    create =
        () -> {
          project.create();
          write(file.get(), frequency.value().orElseThrow());
          created = Optional.of(file.get());
        };
    return area;
  }

  /** Asks, and then opens the new design. */
  void run() {
    open();
    created.ifPresent(Editors::open);
  }

  @Override
  protected void okPressed() {
    if (ErrorDialogs.attempt("Cannot create the design", create)) {
      super.okPressed();
    }
  }

  private static void write(Path file, double frequencyHz) {
    List<Section> sections =
        Stream.of(Section.Role.INPUT_MATCH, Section.Role.STAGE, Section.Role.OUTPUT_MATCH)
            .map(role -> new Section(role, List.of()))
            .toList();
    Circuit empty = Circuit.of(List.of(), REFERENCE_OHM).withSections(sections);
    DesignFiles.save(new Amplifier(UserFiles.stem(file), frequencyHz, empty, List.of(), ""), file);
    Projects.refresh(file);
  }
}
