package org.scatterbench.ui.editors.internal.design.pages;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.chart.board.BoardPicture;
import org.scatterbench.core.InputException;
import org.scatterbench.core.board.Pinout;
import org.scatterbench.core.circuit.Packaging;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.layout.CopperSensitivity;
import org.scatterbench.design.layout.Layout;
import org.scatterbench.design.store.ModelObjects;
import org.scatterbench.model.design.StoredComponent;
import org.scatterbench.model.design.StoredDevice;
import org.scatterbench.ui.Commands;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.LatestJob;
import org.scatterbench.ui.LazyRefresh;
import org.scatterbench.ui.board.PackageFields;
import org.scatterbench.ui.canvas.DrawingCanvas;
import org.scatterbench.ui.document.Change;
import org.scatterbench.ui.editors.internal.design.session.DesignEditorContext;
import org.scatterbench.ui.result.Columns;

/**
 * The layout to scale, the devices' packages, and the copper that the result is most sensitive to.
 */
public final class BoardPage extends Composite {
  private record Shown(Layout layout, List<CopperSensitivity> ranked) {}

  private static final int SIDE_WIDTH = 320;

  private final DesignEditorContext session;
  private final DrawingCanvas canvas;
  private final Composite side;
  private final Button whole;
  private final Button packages;
  private final Button export;
  private final Combo device;
  private final PackageFields housing;
  private final Button apply;
  private final Label remark;
  private final Table copper;
  private final LatestJob job;
  private Optional<Shown> shown = Optional.empty();

  /** The devices and their pin-outs, as the fields were last filled from. */
  private Map<String, Optional<Pinout>> stated = Map.of();

  public BoardPage(Composite parent, DesignEditorContext session) {
    super(parent, SWT.NONE);
    this.session = session;
    GridLayoutFactory.fillDefaults().applyTo(this);
    SashForm halves = new SashForm(this, SWT.VERTICAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(halves);
    Composite upper = new Composite(halves, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(upper);
    canvas = new DrawingCanvas(upper);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(canvas);
    side = new Composite(upper, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).spacing(5, 3).applyTo(side);
    GridDataFactory.fillDefaults().hint(SIDE_WIDTH, 100).applyTo(side);
    Composite lower = new Composite(halves, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(4)
        .extendedMargins(5, 5, 0, 0)
        .spacing(5, 0)
        .applyTo(lower);
    halves.setWeights(68, 32);

    new Label(side, SWT.NONE).setText("Device:");
    Composite row = new Composite(side, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
    GridDataFactory.fillDefaults().indent(6, 0).applyTo(row);
    device = new Combo(row, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(device);
    apply = new Button(row, SWT.PUSH);
    apply.setText("Apply Package");
    apply.setToolTipText(
        "Puts the device on its lands and adds the lines to the connectors. No part's value changes.");
    housing = new PackageFields(side, this::edited);
    remark = new Label(side, SWT.WRAP);
    GridDataFactory.fillDefaults().span(2, 1).hint(100, SWT.DEFAULT).applyTo(remark);

    Label caption = new Label(lower, SWT.NONE);
    caption.setText(CopperSensitivity.table(List.of()).title() + ":");
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(caption);
    whole = new Button(lower, SWT.CHECK);
    whole.setText("Whole board");
    packages = new Button(lower, SWT.CHECK);
    packages.setText("Packages");
    export = new Button(lower, SWT.PUSH);
    export.setText("KiCad…");
    export.setToolTipText("Writes the schematic, the board and the BOM.");
    copper = Tables.create(lower, CopperSensitivity.table(List.of()).headings(), 0);
    GridDataFactory.fillDefaults()
        .span(4, 1)
        .grab(true, true)
        .hint(100, 60)
        .applyTo(copper.getParent());
    job = new LatestJob("Laying out the board", this);
    device.addListener(SWT.Selection, event -> showPackage());
    apply.addListener(
        SWT.Selection,
        event -> ErrorDialogs.attempt("Cannot give it that package", this::applyPackage));
    whole.addListener(SWT.Selection, event -> draw());
    packages.addListener(SWT.Selection, event -> showPackages(packages.getSelection()));
    export.addListener(SWT.Selection, event -> Commands.run(Commands.EXPORT_KICAD));
    canvas.addListener(SWT.Resize, event -> draw());
    canvas.addListener(SWT.MouseDown, event -> select(canvas.hit(event.x, event.y, String.class)));
    canvas.addListener(SWT.MouseDoubleClick, event -> session.showProperties());
    copper.addListener(
        SWT.Selection,
        event ->
            select(
                shown
                    .filter(own -> copper.getSelectionIndex() >= 0)
                    .map(own -> own.ranked().get(copper.getSelectionIndex()).owner())));
    LazyRefresh lazy = new LazyRefresh(this, this::refresh);
    session
        .source()
        .listen(
            this,
            change -> {
              if (change == Change.DOCUMENT) {
                lazy.request();
              }
            });
    session.listen(this, this::followSelection);
    showPackages(false);
    refresh();
  }

  private void refresh() {
    Optional<Amplifier> design = session.evaluation().map(Evaluation::amplifier);
    listDevices(design);
    if (design.isEmpty()) {
      job.cancel();
      show(Optional.empty(), session.whyNoEvaluation());
      return;
    }
    job.<Shown>submitNext(
        progress -> {
          Layout layout = Layout.of(design.get());
          return new Shown(layout, CopperSensitivity.of(design.get(), layout, progress));
        },
        done -> show(Optional.of(done), ""),
        failure -> show(Optional.empty(), whyNoLayout(design.get(), failure)));
  }

  private static String whyNoLayout(Amplifier design, InputException failure) {
    return design.circuit().devices().stream()
        .filter(each -> each.mount().isPresent() && each.pinout().isEmpty())
        .findFirst()
        .map(
            each ->
                "There is no layout. "
                    + each.designator()
                    + " has no package and pin-out, which are never guessed. Choose them from its data sheet, and press Apply Package.")
        .orElse("There is no layout. " + failure.reason());
  }

  private void listDevices(Optional<Amplifier> design) {
    Map<String, Optional<Pinout>> now = new LinkedHashMap<>();
    design.stream()
        .flatMap(own -> own.circuit().devices().stream())
        .filter(each -> each.mount().isPresent())
        .forEach(each -> now.put(each.designator(), each.pinout()));
    if (!now.equals(stated) || now.isEmpty()) {
      stated = now;
      List<String> names = List.copyOf(now.keySet());
      String chosen =
          names.stream()
              .filter(name -> pinoutOf(name).isEmpty())
              .findFirst()
              .orElse(device.getText());
      device.setItems(names.toArray(String[]::new));
      device.select(Math.max(0, names.indexOf(chosen)));
      device.setEnabled(!names.isEmpty());
      housing.setEnabled(!names.isEmpty());
      showPackage();
    }
  }

  private void showPackages(boolean isShown) {
    packages.setSelection(isShown);
    side.setVisible(isShown);
    ((GridData) side.getLayoutData()).exclude = !isShown;
    side.requestLayout();
  }

  private void followSelection() {
    if (session.selected() instanceof StoredDevice own) {
      int index = device.indexOf(Objects.toString(own.getDesignator(), ""));
      if (index >= 0 && index != device.getSelectionIndex()) {
        device.select(index);
        showPackage();
      }
    }
    draw();
  }

  private Optional<Pinout> pinoutOf(String designator) {
    return stated.getOrDefault(designator, Optional.empty());
  }

  private void showPackage() {
    housing.set(pinoutOf(device.getText()));
    edited();
  }

  private void edited() {
    String text = "";
    try {
      apply.setEnabled(
          housing
              .pinout()
              .filter(
                  typed ->
                      shown.isEmpty() || !pinoutOf(device.getText()).equals(Optional.of(typed)))
              .isPresent());
    } catch (InputException e) {
      apply.setEnabled(false);
      text = e.reason();
    }
    remark.setText(ErrorDialogs.literal(text));
    remark.requestLayout();
  }

  private void applyPackage() {
    session
        .evaluation()
        .map(Evaluation::amplifier)
        .ifPresent(
            design ->
                session
                    .source()
                    .commit(
                        "Package",
                        design.withCircuit(
                            Packaging.apply(
                                design.circuit(),
                                device.getText(),
                                housing.pinout().orElseThrow()))));
  }

  private void show(Optional<Shown> next, String whyNone) {
    shown = next;
    List<List<Value>> rows =
        CopperSensitivity.table(next.map(Shown::ranked).orElse(List.of())).rows();
    copper.setItemCount(rows.size());
    for (int n = 0; n < rows.size(); n++) {
      copper.getItem(n).setText(rows.get(n).stream().map(Value::format).toArray(String[]::new));
    }
    Columns.fit(copper);
    if (next.isEmpty()) {
      canvas.showMessage(whyNone);
      showPackages(!stated.isEmpty());
    }
    export.setEnabled(next.isPresent());
    edited();
    draw();
  }

  private void draw() {
    shown.ifPresent(
        own ->
            canvas.setDrawing(
                new BoardPicture(own.layout(), own.ranked(), selection(), !whole.getSelection())
                    .draw(
                        Math.max(100, canvas.getSize().x - 4),
                        Math.max(100, canvas.getSize().y - 4))));
  }

  /** A section or the bias stands for all its parts. */
  private Set<String> selection() {
    EObject selected = session.selected();
    return ModelObjects.componentsOf(session.model().design()).stream()
        .filter(
            each ->
                selected instanceof StoredComponent
                    ? each == selected
                    : selected != session.model().design() && EcoreUtil.isAncestor(selected, each))
        .map(each -> Objects.toString(each.getDesignator(), ""))
        .collect(Collectors.toSet());
  }

  private void select(Optional<String> designator) {
    session.select(
        designator
            .flatMap(name -> ModelObjects.atPath(session.model().design(), name))
            .map(EObject.class::cast)
            .orElse(session.model().design()));
  }
}
