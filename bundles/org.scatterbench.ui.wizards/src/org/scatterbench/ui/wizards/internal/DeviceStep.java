package org.scatterbench.ui.wizards.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.scatterbench.analysis.Finding;
import org.scatterbench.chart.smith.SmithChart;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Severity;
import org.scatterbench.core.algebra.Interpolation;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.io.Digits;
import org.scatterbench.core.io.Ranges;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.sweep.Passivity;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.core.twoport.MaxGain;
import org.scatterbench.core.twoport.OperatingPoint;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.design.diagnosis.BiasPoint;
import org.scatterbench.design.store.DataChoice;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.formats.Archive;
import org.scatterbench.ui.Commands;
import org.scatterbench.ui.DataChoiceBar;
import org.scatterbench.ui.DataChooser;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.FileChooser;
import org.scatterbench.ui.LatestJob;
import org.scatterbench.ui.canvas.SmithCanvas;
import org.scatterbench.ui.field.QuantityField;
import org.scatterbench.ui.result.ResultPane;
import org.scatterbench.ui.wizards.Route;
import org.scatterbench.ui.wizards.Step;
import org.scatterbench.workspace.Projects;

/** The device, from a file, typed or left to a library, the frequency, and the route. */
public final class DeviceStep extends Step {
  private static final double USUAL_HZ = 2.4e9;

  private Runnable onShown = () -> {};

  public DeviceStep() {
    super(
        "Device and frequency",
        "Choose your transistor's data file and a frequency: everything else has a good default.");
  }

  @Override
  protected void createContent(Composite parent) {
    Content content = new Content(parent);
    onShown =
        () -> {
          onShown = () -> {};
          content.start();
        };
  }

  @Override
  protected void refresh() {
    onShown.run();
  }

  @Override
  public boolean isPageComplete() {
    return session().device().isPresent() || session().library().isPresent();
  }

  /** A common band if the data covers it, and otherwise a round frequency in its middle. */
  private static double suggestedHz(Network network) {
    Band band =
        network
            .noise()
            .flatMap(noise -> noise.band().overlap(network.band()))
            .orElse(network.band());
    double middleHz = Math.sqrt(Math.max(band.lowHz(), band.highHz() / 10) * band.highHz());
    double roundHz = Digits.rounded(middleHz, 2);
    return DoubleStream.of(USUAL_HZ, roundHz, middleHz)
        .filter(band::contains)
        .findFirst()
        .orElse(band.highHz());
  }

  private record Loaded(DataFile file, List<Problem> problems, Optional<BiasPoint> bias) {}

  private record Shown(SmithChart chart, List<Finding> findings) {}

  private final class Content {
    private final Button fromFile;
    private final Button fromLibrary;
    private final LibraryRow libraryRow;
    private final Map<Route, Button> routeButtons = new LinkedHashMap<>();
    private final Composite fileRow;
    private final Text path;
    private final Button browse;
    private final DataChoiceBar choices;
    private final TypedDevice typed;
    private final QuantityField<Band> frequency;
    private final ResultPane facts;
    private final SmithCanvas canvas;
    private final LatestJob reading;
    private final LatestJob drawing;
    private Optional<Loaded> loaded = Optional.empty();
    private Finding whyNoFile =
        new Finding(
            Severity.NOTE, "Press Browse… and choose a two-port data file, such as an .s2p.");
    private boolean frequencyIsTheUsers;

    /** The last file that was chosen with a block, which holds while the field names that file. */
    private DataChoice chosen = DataChoice.of(Path.of(""));

    Content(Composite parent) {
      Composite form = Forms.form(parent);
      canvas = Forms.fill(new SmithCanvas(parent));
      reading = new LatestJob("Reading the device", parent);
      drawing = new LatestJob("Drawing the device", parent);
      Composite origin = Forms.wide(new Composite(form, SWT.NONE));
      GridLayoutFactory.fillDefaults().numColumns(3).applyTo(origin);
      fromFile = Forms.radio(origin, "A data f&ile", true, this::switchOrigin);
      Forms.radio(origin, "&Typed S-parameters (50 Ω)", false, this::switchOrigin);
      fromLibrary = Forms.radio(origin, "A device &library", false, this::switchOrigin);
      Forms.show(fromLibrary, session().routes().stream().anyMatch(Route::takesLibrary));
      fileRow = Forms.wide(new Composite(form, SWT.NONE));
      GridLayoutFactory.fillDefaults().numColumns(3).applyTo(fileRow);
      path = Forms.path(fileRow, "File", this::read);
      browse = Commands.button(fileRow, "B&rowse…", this::browse);
      choices = new DataChoiceBar(fileRow, this::choose);
      typed = new TypedDevice(form, this::publish);
      Forms.show(typed.control(), false);
      libraryRow = new LibraryRow(form, this::publish);
      Forms.show(libraryRow.control(), false);
      frequency =
          QuantityField.band(form, "Frequency or band")
              .check(band -> Ranges.requirePositive(band.lowHz(), Unit.HERTZ, "The value"))
              .onEdit(
                  () -> {
                    frequencyIsTheUsers = true;
                    publish();
                  });
      frequency.set(Band.at(session().startHz().orElse(USUAL_HZ)));
      frequencyIsTheUsers = session().startHz().isPresent();
      Composite routes = Forms.wide(Forms.column(form));
      for (Route route : session().routes()) {
        Button button =
            Forms.radio(
                routes,
                ErrorDialogs.literal(route.name()),
                route.equals(session().route()),
                () -> session().setRoute(route));
        button.setToolTipText(ErrorDialogs.literal(route.description()));
        routeButtons.put(route, button);
      }
      Forms.show(routes, session().routes().size() > 1);
      facts = Forms.rest(new ResultPane(form));
    }

    void start() {
      session().startFile().ifPresentOrElse(this::choose, this::publish);
      (session().startFile().isPresent() ? frequency.control() : browse).setFocus();
    }

    private void browse() {
      FileChooser.open(getShell(), "Choose the device", FileChooser.Kind.data())
          .map(DataChoice::of)
          .ifPresent(this::choose);
    }

    private void choose(DataChoice choice) {
      chosen = choice;
      path.setText(choice.path().toString());
      path.setSelection(path.getCharCount());
      frequency.control().setFocus();
    }

    private void switchOrigin() {
      Forms.show(fileRow, fromFile.getSelection());
      Forms.show(typed.control(), isTyped());
      Forms.show(libraryRow.control(), fromLibrary.getSelection());
      Predicate<Route> isOpen = route -> route.takesLibrary() || !fromLibrary.getSelection();
      if (!isOpen.test(session().route())) {
        session().routes().stream().filter(isOpen).findFirst().ifPresent(session()::setRoute);
      }
      routeButtons.forEach(
          (route, button) -> {
            button.setEnabled(isOpen.test(route));
            button.setSelection(route.equals(session().route()));
          });
      publish();
    }

    private boolean isTyped() {
      return !fromFile.getSelection() && !fromLibrary.getSelection();
    }

    private void read() {
      String text = path.getText().strip();
      loaded = Optional.empty();
      whyNoFile =
          new Finding(
              Severity.NOTE,
              text.isEmpty() ? "Press Browse… and choose a file." : "Reading the file…");
      publish();
      DataChoice choice;
      try {
        choice =
            text.equals(chosen.path().toString())
                ? chosen
                : DataChoice.of(DataChooser.typedPath(text));
      } catch (InputException e) {
        reading.cancel();
        whyNoFile = new Finding(Severity.ERROR, e.reason());
        publish();
        return;
      }
      choices.show(choice);
      if (text.isEmpty()) {
        reading.cancel();
        return;
      }
      reading.submit(
          progress -> load(choice),
          result -> {
            loaded = Optional.of(result);
            if (!frequencyIsTheUsers) {
              frequency.set(Band.at(suggestedHz(result.file().network())));
              frequency.control().selectAll();
            }
            publish();
          },
          refusal -> {
            whyNoFile = new Finding(Severity.ERROR, ErrorDialogs.describe(refusal.problems()));
            publish();
          });
    }

    private static Loaded load(DataChoice choice) {
      DataFiles files = Projects.dataFiles();
      if (Files.isDirectory(choice.path())) {
        throw new InputException(
            "This is a folder.",
            "Choose a file in it, or select \"A device library\" to have the device chosen for you.");
      }
      if (Archive.is(choice.path())) {
        throw new InputException("Choose a file of the archive.", "");
      }
      int blocks = files.selections(choice.path()).size();
      if (blocks > 1 && choice.selection().isEmpty()) {
        throw new InputException("The file holds " + blocks + " blocks.", "Choose one.");
      }
      DataFile data = choice.read(files);
      data.requirePorts(2, "A device");
      return new Loaded(data, files.problems(data), BiasPoint.of(files.block(data)));
    }

    private void publish() {
      boolean isTyped = isTyped();
      try {
        Band band =
            frequency
                .value()
                .orElseThrow(
                    () -> new InputException(frequency.error().orElse("Give a frequency."), ""));
        double hertz = band.centreHz();
        session().setBand(band);
        if (fromLibrary.getSelection()) {
          publishLibrary(hertz);
          return;
        }
        Optional<DataFile> device = isTyped ? typed.at(hertz) : loaded.map(Loaded::file);
        if (device.isEmpty()) {
          withdraw(
              isTyped
                  ? new Finding(
                      Severity.NOTE,
                      "Type S11, S21, S12 and S22 as magnitude@degrees, or like 0.2-j0.1.")
                  : whyNoFile);
          return;
        }
        device.get().at(band.lowHz());
        device.get().at(band.highHz());
        session().setDevice(device.get(), hertz, isTyped);
        List<Problem> problems = isTyped ? List.of() : loaded.get().problems();
        Optional<BiasPoint> bias = isTyped ? Optional.empty() : loaded.get().bias();
        drawing.submit(
            progress -> describe(device.get(), band, problems, bias),
            shown -> {
              canvas.setChart(shown.chart());
              facts.show(shown.findings(), List.of());
            },
            refusal -> facts.showProblems(refusal.problems()));
      } catch (InputException e) {
        withdraw(new Finding(Severity.ERROR, e.reason()));
      }
    }

    private void publishLibrary(double hertz) {
      Optional<Path> library = libraryRow.library();
      withdraw(new Finding(Severity.NOTE, "Press Folder… and choose a folder of data files."));
      facts.show(List.of(new Finding(Severity.NOTE, LibraryRow.EXPLANATION)), List.of());
      library.ifPresent(found -> session().setLibrary(found, hertz));
    }

    private void withdraw(Finding why) {
      drawing.cancel();
      canvas.setChart(new SmithChart("", Circuit.USUAL_REFERENCE_OHM));
      facts.show(why.severity() == Severity.NOTE ? List.of() : List.of(why), List.of());
      session().clearDevice(why);
    }

    private static Shown describe(
        DataFile file, Band band, List<Problem> problems, Optional<BiasPoint> bias) {
      double hertz = band.centreHz();
      OperatingPoint point = Simulator.operatingPoint(file, hertz);
      TwoPort twoPort = point.twoPort();
      MaxGain most = twoPort.maxGain();
      String gain =
          Double.isFinite(most.db())
              ? ", with " + most.kind() + " " + Quantities.decibels(most.db())
              : "";
      String noise =
          point.noise().isPresent()
              ? "NFmin is " + Quantities.decibels(point.noise().get().nfMinDb()) + "."
              : Simulator.whyNoiseIsUnknown(file, hertz).orElse("");
      String usual =
          "At "
              + Quantities.hertz(hertz)
              + " the device is "
              + (twoPort.isUnconditionallyStable()
                  ? "unconditionally stable"
                  : "potentially unstable")
              + gain
              + ".";
      // The file's problems say what was not measured.
      String verdict =
          file.network().unmeasured().isEmpty()
              ? Passivity.verdict(file.network()).orElse(usual) + " "
              : "";
      List<Finding> findings = new ArrayList<>();
      if (band.lowHz() < band.highHz()) {
        findings.add(
            new Finding(
                Severity.NOTE,
                "Step by step designs for the centre of the band. A specification covers all of it."));
      }
      findings.add(
          new Finding(
              Severity.NOTE,
              "The data covers "
                  + file.network().band()
                  + ". "
                  + verdict
                  + noise
                  + bias.map(known -> " Its bias is " + known.describe() + ".").orElse("")));
      Stream.concat(problems.stream(), Interpolation.warning(file.network(), hertz).stream())
          .forEach(
              problem ->
                  findings.add(
                      new Finding(problem.severity(), ErrorDialogs.describe(List.of(problem)))));
      return new Shown(Charts.device(file, point), findings);
    }
  }
}
