package org.scatterbench.ui.synthesis.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.scatterbench.core.InputException;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.synthesis.screen.Filter;
import org.scatterbench.synthesis.screen.ScreenedDevice;
import org.scatterbench.synthesis.screen.Screening;
import org.scatterbench.synthesis.screen.ScreeningOrder;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.FileChooser;
import org.scatterbench.ui.canvas.PlotCanvas;
import org.scatterbench.ui.document.Documents;
import org.scatterbench.ui.field.QuantityField;
import org.scatterbench.ui.result.Grid;

/**
 * A folder, a frequency and filters, and below them the devices and the files that were skipped.
 */
final class ScreenForm {
  private static final int FEW = 5;

  private final IDialogSettings settings;
  private final Text folder;
  private final QuantityField<Double> frequency;
  private final QuantityField<Double> minGain;
  private final QuantityField<Double> maxNf;
  private final Combo ranking;
  private final Button stableOnly;
  private final Button stabilize;
  private final RunBar runBar;
  private final DeviceTable devices;
  private final Label summary;
  private final Grid remarks;
  private double screenedHz = Double.NaN;

  ScreenForm(Composite area, IDialogSettings settings, Runnable onSelection, Runnable onOpen) {
    this.settings = settings;
    Composite top = Fields.row(area, 5);
    new Label(top, SWT.NONE).setText("&Folder:");
    folder = new Text(top, SWT.BORDER | SWT.SINGLE);
    folder.setMessage("A folder tree or a zip archive of data files");
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(200, SWT.DEFAULT)
        .applyTo(folder);
    folder.addListener(SWT.DefaultSelection, event -> start());
    Button browse = new Button(top, SWT.PUSH);
    browse.setText("&Browse…");
    browse.addListener(
        SWT.Selection,
        event ->
            FileChooser.folder(area.getShell(), "Choose a folder of devices")
                .ifPresent(this::choose));
    frequency = QuantityField.positive(top, "Fre&quency:", Unit.HERTZ).onCommit(this::start);
    Composite row = Fields.row(area, 9);
    minGain =
        Fields.narrow(QuantityField.of(row, "&Gain at least:", Unit.DECIBEL), 56)
            .optional("any")
            .onCommit(this::start);
    maxNf =
        Fields.narrow(QuantityField.of(row, "&NFmin at most:", Unit.DECIBEL), 56)
            .optional("any")
            .onCommit(this::start);
    stableOnly =
        check(
            row,
            "&μ ≥ 1 only",
            "Leaves out the devices that are potentially unstable at this frequency.");
    ranking = Fields.choice(row, "&Rank by:", List.of("Gain", "Noise", "Stability"), this::start);
    stabilize =
        check(
            row,
            "S&tabilize the best " + FEW,
            "Ranks them again by the gain and noise that their best stabilizer leaves.");
    runBar = new RunBar(row, "S&creen", "Screening devices", this::start);
    SashForm rows = new SashForm(area, SWT.VERTICAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(1240, 510).applyTo(rows);
    SashForm columns = new SashForm(rows, SWT.HORIZONTAL);
    devices = new DeviceTable(rows, new PlotCanvas(columns), onSelection, onOpen);
    devices.control().moveAbove(columns);
    Composite below = new Composite(columns, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(below);
    summary = new Label(below, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(summary);
    remarks = new Grid(below, SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(remarks.control());
    columns.setWeights(42, 58);
    runBar.onStopped(() -> clear("The screening was stopped."));
  }

  /** Starts where the user left off, or else at the current file's folder. */
  void restore() {
    String last = settings.get("folder");
    String lastHz = settings.get("frequency");
    frequency.setText(lastHz == null ? "2.4 GHz" : lastHz);
    folder.setText(
        last != null
            ? last
            : Documents.source()
                .map(source -> source.path().resolveSibling("").toString())
                .orElse(""));
    start();
  }

  Optional<ScreenedDevice> selected() {
    return devices.selected();
  }

  /** The frequency of the table. */
  double frequencyHz() {
    return screenedHz;
  }

  private Button check(Composite parent, String text, String tip) {
    Button button = new Button(parent, SWT.CHECK);
    button.setText(text);
    button.setToolTipText(tip);
    button.addListener(SWT.Selection, event -> start());
    return button;
  }

  private void choose(Path chosen) {
    folder.setText(chosen.toString());
    start();
  }

  private void start() {
    runBar.cancel();
    String typed = folder.getText().strip();
    Optional<String> error =
        typed.isEmpty()
            ? Optional.of("Choose a folder of data files.")
            : QuantityField.firstError(List.of(frequency, minGain, maxNf));
    clear(error.orElse("Screening…"));
    if (error.isPresent()) {
      return;
    }
    settings.put("folder", typed);
    settings.put("frequency", frequency.control().getText());
    double frequencyHz = frequency.value().orElseThrow();
    Filter filter =
        new Filter(
            QuantityField.number(minGain),
            QuantityField.number(maxNf),
            stableOnly.getSelection() ? OptionalDouble.of(1) : OptionalDouble.empty());
    ScreeningOrder order = ScreeningOrder.values()[ranking.getSelectionIndex()];
    int few = stabilize.getSelection() ? FEW : 0;
    runBar.run(
        progress ->
            Screening.of(path(typed), frequencyHz, filter, order, progress)
                .stabilized(few, progress),
        screening -> show(path(typed), screening),
        failure -> clear(failure.reason()));
  }

  private static Path path(String typed) {
    try {
      return Path.of(typed);
    } catch (InvalidPathException e) {
      throw new InputException("That is not the name of a folder.", "");
    }
  }

  private void clear(String message) {
    devices.clear(message);
    summary.setText(ErrorDialogs.literal(message));
    remarks.control().removeAll();
  }

  private void show(Path root, Screening screening) {
    screenedHz = screening.frequencyHz();
    devices.show(screening);
    summary.setText(screening.summary());
    List<List<String>> lines = new ArrayList<>();
    screening
        .skipped()
        .forEach(skipped -> lines.add(List.of(skipped.name(root), "Skipped. " + skipped.reason())));
    screening
        .devices()
        .forEach(
            device ->
                device
                    .warnings()
                    .forEach(
                        warning ->
                            lines.add(
                                List.of(
                                    device.name(), "Ranked, with a warning. " + warning.cause()))));
    remarks.show(List.of("File", "Remark"), lines.size(), lines::get);
  }
}
