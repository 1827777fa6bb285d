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
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.LatestJob;
import org.scatterbench.ui.LazyRefresh;
import org.scatterbench.ui.board.PackageFields;
import org.scatterbench.ui.canvas.DrawingCanvas;
import org.scatterbench.ui.document.Change;
import org.scatterbench.ui.editors.internal.design.session.DesignEditorContext;

/**
 * The layout to scale, the devices' packages, and the copper that the result is most sensitive to.
 */
public final class BoardPage extends Composite {
  private record Shown(Layout layout, List<CopperSensitivity> ranked) {}

  private final DesignEditorContext session;
  private final DrawingCanvas canvas;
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
    SashForm halves = new SashForm(this, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(halves);
    canvas = new DrawingCanvas(halves);
    Composite side = new Composite(halves, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).spacing(5, 3).applyTo(side);
    halves.setWeights(52, 48);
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
    copper =
        Tables.create(side, CopperSensitivity.table(List.of()).headings(), 36, 13, 13, 13, 13, 12);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, true)
        .hint(100, 60)
        .applyTo(copper.getParent());
    job = new LatestJob("Laying out the board", this);
    device.addListener(SWT.Selection, event -> showPackage());
    apply.addListener(
        SWT.Selection,
        event -> ErrorDialogs.attempt("Cannot give it that package", this::applyPackage));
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
    session.listen(this, this::draw);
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
        failure -> show(Optional.empty(), "There is no layout. " + failure.reason()));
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

  private Optional<Pinout> pinoutOf(String designator) {
    return stated.getOrDefault(designator, Optional.empty());
  }

  private void showPackage() {
    housing.set(pinoutOf(device.getText()));
    edited();
  }

  private void edited() {
    String text = shown.isEmpty() ? "" : CopperSensitivity.table(List.of()).title() + ":";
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
    if (next.isEmpty()) {
      canvas.showMessage(whyNone);
    }
    edited();
    draw();
  }

  private void draw() {
    shown.ifPresent(
        own ->
            canvas.setDrawing(
                new BoardPicture(own.layout(), own.ranked(), selection())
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
