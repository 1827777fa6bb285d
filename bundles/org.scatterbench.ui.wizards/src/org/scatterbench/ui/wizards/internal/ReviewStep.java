package org.scatterbench.ui.wizards.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.scatterbench.analysis.Finding;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.chart.schematic.Schematic;
import org.scatterbench.chart.standard.DesignCharts;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Severity;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.PartNumbers;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.circuit.Termination;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.layout.Layout;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.formats.Archive;
import org.scatterbench.touchstone.TouchstoneWriter;
import org.scatterbench.ui.Editors;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.LatestJob;
import org.scatterbench.ui.board.KicadExport;
import org.scatterbench.ui.canvas.DrawingCanvas;
import org.scatterbench.ui.canvas.PlotCanvas;
import org.scatterbench.ui.field.ProjectField;
import org.scatterbench.ui.result.ResultPane;
import org.scatterbench.ui.wizards.Step;
import org.scatterbench.workspace.Projects;

/** The finished design, with its name and project. It does the saving. */
public final class ReviewStep extends Step {

  private static final int SCHEMATIC_HEIGHT = 210;

  private @Nullable Content content;

  public ReviewStep() {
    super(
        "Review",
        "These figures come from simulating the whole circuit; Finish saves it with its goals and opens it for tuning.");
  }

  @Override
  protected void createContent(Composite parent) {
    Content made = new Content(parent);
    content = made;
    session().onChange(made::suggestName);
  }

  @Override
  protected void refresh() {
    Objects.requireNonNull(content).show();
  }

  @Override
  protected boolean finish() {
    return ErrorDialogs.attempt("The design was not saved", Objects.requireNonNull(content)::save);
  }

  private final class Content {
    private final Text name;
    private final ProjectField project;
    private final ResultPane result;
    private final DrawingCanvas schematic;
    private final PlotCanvas plots;
    private final LatestJob drawing;
    private final Button writesKicad;
    private boolean wantsKicad = true;
    private String suggestion = "";

    Content(Composite parent) {
      Composite form = Forms.form(parent);
      plots = Forms.fill(new PlotCanvas(parent));
      // The form has the page's whole height, so that the goals are in sight.
      ((GridData) form.getLayoutData()).verticalSpan = 2;
      schematic = DrawingCanvas.preview(parent);
      GridDataFactory.fillDefaults().indent(0, 4).hint(100, SCHEMATIC_HEIGHT).applyTo(schematic);
      drawing = new LatestJob("Drawing the design", parent);
      new Label(form, SWT.NONE).setText("Name");
      name = new Text(form, SWT.BORDER);
      GridDataFactory.fillDefaults().grab(true, false).indent(6, 0).applyTo(name);
      project = new ProjectField(form, "Project", this::edited);
      name.addListener(SWT.Modify, event -> edited());
      writesKicad = new Button(form, SWT.CHECK);
      writesKicad.setText("Write the &KiCad project too");
      writesKicad.setToolTipText("Into a folder beside the design. It needs the device's package.");

      GridDataFactory.swtDefaults().span(2, 1).applyTo(writesKicad);
      writesKicad.addListener(SWT.Selection, event -> wantsKicad = writesKicad.getSelection());
      result = Forms.rest(new ResultPane(form));
    }

    /** Follows the design's first device and its frequency until the user types a name. */
    void suggestName() {
      Optional<Amplifier> design = session().result().map(Evaluation::amplifier);
      if (name.getText().equals(suggestion) && design.isPresent() && project.error().isEmpty()) {
        String device =
            design.get().circuit().devices().stream()
                .findFirst()
                .filter(any -> !session().isTyped())
                .map(first -> PartNumbers.of(first.file().path()))
                .orElse("Amplifier");
        String base = device + " " + Quantities.hertz(design.get().frequencyHz());
        suggestion = base;
        for (int number = 2; Files.exists(file(suggestion)); number++) {
          suggestion = base + " " + number;
        }
        name.setText(suggestion);
      }
    }

    void show() {
      Optional<Evaluation> evaluation = session().result();
      writesKicad.setEnabled(
          evaluation.filter(done -> Layout.isWanted(done.amplifier())).isPresent());
      writesKicad.setSelection(wantsKicad && writesKicad.getEnabled());
      if (evaluation.isEmpty()) {
        drawing.cancel();
        result.showMessage(session().status().text());
        plots.showMessage("");
        schematic.showMessage("");
        return;
      }
      Evaluation design = evaluation.get();
      Table.Builder goals = Table.figures("Goals");
      design
          .outcomes()
          .forEach(outcome -> goals.row(outcome.verdict(), Value.of(outcome.requirement())));
      Stream<Finding> onBias =
          design.amplifier().biasWarnings().stream()
              .map(fault -> new Finding(Severity.WARNING, fault.problem().message()));
      result.show(
          Stream.concat(onBias, design.stabilityFindings().stream()).toList(),
          List.of(design.figures(), goals.build()));
      schematic.setDrawing(
          Schematic.of(design.amplifier().circuit(), design.amplifier().frequencyHz()));
      drawing.submit(
          progress -> DesignCharts.plots(design),
          plots::setPlots,
          e -> plots.showMessage(e.reason()));
    }

    void save() {
      error()
          .ifPresent(
              reason -> {
                throw new InputException(reason, "");
              });
      Amplifier design = session().result().orElseThrow().amplifier();
      Path folder = project.create();
      Map<DataFile, DataFile> kept = new HashMap<>();
      Circuit circuit =
          using(
              design.circuit(),
              data ->
                  kept.computeIfAbsent(
                      data,
                      any -> new DataFile(keep(data, folder), data.network(), data.selection())));
      kept.values().forEach(data -> Projects.refresh(Archive.onDisk(data.path())));
      Path file = file(typedName());
      Amplifier saved =
          new Amplifier(typedName(), design.frequencyHz(), circuit, design.goals(), design.notes());
      DesignFiles.save(saved, file);
      Projects.refresh(file);
      Editors.open(file);
      if (wantsKicad && Layout.isWanted(saved)) {
        KicadExport.besideDesign(saved, file);
      }
    }

    /**
     * The file of a device, a source or a load in a project, so that the design and its data travel
     * together.
     */
    private Path keep(DataFile device, Path folder) {
      if (!session().isTyped() || !device.path().equals(session().device().orElseThrow().path())) {
        return Projects.fileAt(device.path()).isPresent() && device.path().startsWith(folder)
            ? device.path()
            : Archive.moved(device.path(), file -> Projects.copyInto(folder, file));
      }
      Path file = folder.resolve(typedName() + ".s2p");
      for (int number = 2; Files.exists(file); number++) {
        file = folder.resolve(typedName() + " " + number + ".s2p");
      }
      TouchstoneWriter.of(device.network())
          .comments(List.of("Typed into the amplifier wizard."))
          .write(file);
      return file;
    }

    /** The circuit with other files for its devices, its source and its load. */
    private static Circuit using(Circuit circuit, UnaryOperator<DataFile> files) {
      UnaryOperator<Termination> end =
          own ->
              own instanceof Termination.Measured measured
                  ? new Termination.Measured(files.apply(measured.file()))
                  : own;
      UnaryOperator<Element> moved =
          element ->
              element
                  .asDevice()
                  .<Element>map(
                      device ->
                          new Element.Device(
                              device.designator(),
                              files.apply(device.file()),
                              device.common(),
                              device.feedback(),
                              device.mount()))
                  .orElse(element);
      return new Circuit(
          end.apply(circuit.source()),
          Section.mapElements(circuit.sections(), moved),
          end.apply(circuit.load()),
          circuit.referenceOhm(),
          circuit.bias());
    }

    private void edited() {
      Optional<String> error = error();
      setPageComplete(error.isEmpty());
      setErrorMessage(error.isPresent() ? error.get() : null);
    }

    private Optional<String> error() {
      Optional<String> wrong =
          Projects.whyNotAName(typedName()).map(reason -> "Name: " + reason).or(project::error);
      if (wrong.isEmpty() && Files.exists(file(typedName()))) {
        return Optional.of("This project already has a design of that name. Give another name.");
      }
      return wrong;
    }

    private String typedName() {
      return name.getText().strip().replaceFirst("(?i)\\.amp$", "");
    }

    private Path file(String designName) {
      return project.folder().resolve(designName + "." + DesignFiles.EXTENSION);
    }
  }
}
