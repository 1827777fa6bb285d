package org.scatterbench.ui.smith.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.scatterbench.analysis.Overlay;
import org.scatterbench.chart.smith.SmithChart;
import org.scatterbench.chart.smith.SmithItem;
import org.scatterbench.chart.standard.Planes;
import org.scatterbench.chart.standard.SmithScene;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Reflections;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.ui.ErrorDialogs;

/** Two lines below the chart: what the point under the pointer is, and what it would give. */
final class ReadOut {
  private final Label first;
  private final Label second;
  private Optional<SmithScene> scene = Optional.empty();
  private Optional<Complex> pointer = Optional.empty();
  private List<SmithItem.Marker> terminations = List.of();
  private List<Overlay.Plane> planes = List.of();
  private boolean folds;
  private String refusal = "";

  ReadOut(Composite parent) {
    Composite rows = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().extendedMargins(6, 2, 0, 3).spacing(0, 0).applyTo(rows);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(rows);
    first = line(rows);
    second = line(rows);
  }

  void setScene(SmithScene newScene, SmithChart chart, Settings settings) {
    scene = Optional.of(newScene);
    terminations = chart.handles().stream().map(SmithItem.Handle::marker).toList();
    planes = settings.planes().stream().sorted().toList();
    folds = settings.isOn(Settings.Switch.FOLD);
    update();
  }

  void clear() {
    scene = Optional.empty();
    update();
  }

  void setPointer(Optional<Complex> gamma) {
    pointer = gamma;
    update();
  }

  /** Says why a drag cannot follow the pointer exactly; an empty text takes that back. */
  void setRefusal(String text) {
    refusal = text;
    update();
  }

  private static Label line(Composite parent) {
    Label label = new Label(parent, SWT.NONE);
    label.setText("Γ∠");

    GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(label);
    return label;
  }

  private void update() {
    List<String> lines = scene.map(this::lines).orElse(List.of());
    show(first, lines.isEmpty() ? "" : lines.get(0));
    show(second, refusal.isEmpty() && lines.size() > 1 ? lines.get(1) : refusal);
  }

  private List<String> lines(SmithScene shown) {
    if (pointer.isPresent()) {
      return List.of(shown.identify(pointer.get()), meaning(shown, pointer.get()));
    }
    if (terminations.isEmpty()) {
      return List.of("Point at the chart to read it.", "The wheel zooms; dragging pans.");
    }
    Stream<String> present =
        terminations.stream()
            .map(marker -> marker.caption() + shown.identify(marker.gamma()).substring(1));
    return Stream.concat(present, Stream.of("Drag it to re-solve its network.")).toList();
  }

  private String meaning(SmithScene shown, Complex gamma) {
    if (gamma.abs() >= 1) {
      return "Negative resistance: no passive termination is here.";
    }
    List<String> parts = new ArrayList<>();
    if (folds && gamma.abs() > 0) {
      Complex impedance =
          Reflections.impedance(gamma.conjugate().reciprocal(), shown.referenceOhm());
      parts.add("As 1/Γ*: Z " + Quantities.cartesian(impedance, Unit.OHM));
    }
    planes.forEach(
        plane ->
            shown
                .performance(plane, gamma)
                .ifPresent(text -> parts.add("As " + Planes.symbol(plane) + ": " + text)));
    if (parts.size() < 2) {
      parts.add("VSWR " + Quantities.fixed(Reflections.vswr(gamma.abs()), 2));
    }
    return String.join("   ", parts);
  }

  private static void show(Label label, String text) {
    String literal = ErrorDialogs.literal(text);
    if (!literal.equals(label.getText())) {
      label.setText(literal);
      label.setToolTipText(literal);
    }
  }
}
