package org.scatterbench.ui.editors.internal.design.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.scatterbench.core.InputException;
import org.scatterbench.core.column.Bisection;
import org.scatterbench.design.Amplifier;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.editors.internal.design.model.SliderBinding;
import org.scatterbench.ui.editors.internal.design.session.DesignEditorContext;

/**
 * A slider for one value, on a logarithmic scale around it. That of a real part steps through the
 * parts on sale, and has the two neighbours at its ends. While the button or an arrow key is held
 * the change is only previewed; letting go makes it one undo step, and Escape drops it.
 */
final class TuningSlider {
  /** The cells of its parent's grid that it takes. */
  static final int CELLS = 5;

  private static final int VALUE_WIDTH = 62;
  private static final int NEIGHBOUR_WIDTH = 34;

  private final DesignEditorContext session;
  private final Scale scale;
  private final Label name;
  private final Label shown;
  private final List<Label> neighbours = new ArrayList<>();
  private SliderBinding binding;

  /** The design as the model has it, for the steps of a drag. */
  private Optional<Amplifier> start = Optional.empty();

  private double centre;
  private double[] stops = {};
  private double trial = Double.NaN;
  private boolean isHeld;
  private boolean isAbandoned;
  private boolean isRetired;

  TuningSlider(Composite parent, DesignEditorContext session, SliderBinding binding) {
    this.session = session;
    this.binding = binding;
    centre = binding.tunable().value();
    name = new Label(parent, SWT.NONE);
    addNeighbour(parent, SWT.RIGHT);
    scale = new Scale(parent, SWT.HORIZONTAL);
    addNeighbour(parent, SWT.LEFT);
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(60, SWT.DEFAULT)
        .span(CELLS - 2 - neighbours.size(), 1)
        .applyTo(scale);
    shown = new Label(parent, SWT.NONE);
    GridDataFactory.swtDefaults().hint(VALUE_WIDTH, SWT.DEFAULT).applyTo(shown);
    scale.addListener(
        SWT.FocusIn,
        event -> {
          if (!isRetired) {
            session.select(this.binding.owner());
          }
        });
    // Scrolling down the list must not change the values that pass under the pointer.
    scale.addListener(SWT.MouseVerticalWheel, event -> event.doit = scale.isFocusControl());
    scale.addListener(SWT.MouseDown, event -> isHeld = true);
    scale.addListener(SWT.KeyDown, event -> press(event.keyCode));
    scale.addListener(SWT.Selection, event -> slide());
    for (int end : new int[] {SWT.MouseUp, SWT.KeyUp, SWT.FocusOut}) {
      scale.addListener(
          end,
          event -> {
            if (event.keyCode != SWT.ESC) {
              release();
            }
          });
    }
    update(binding);
  }

  SliderBinding binding() {
    return binding;
  }

  /** Selects and changes nothing from now on: hiding one slider hands the focus to the next. */
  void retire() {
    isRetired = true;
    trial = Double.NaN;
  }

  /** Shows the model's value. The range moves with a value that has come near its end. */
  void update(SliderBinding next) {
    binding = next;
    start = Optional.empty();
    if (Double.isNaN(trial)) {
      double value = binding.tunable().value();
      if (binding.isFarFrom(centre)) {
        centre = value;
      }
      stops = binding.stops(centre);
      name.setText(ErrorDialogs.literal(binding.tunable().name()));
      scale.setEnabled(stops.length > 1);
      scale.setMaximum(Math.max(1, stops.length - 1));
      scale.setPageIncrement(Math.max(1, stops.length / 20));
      scale.setSelection(Math.min(stops.length - 1, Bisection.firstAtLeast(stops, value)));
      show(value);
    }
  }

  private void addNeighbour(Composite parent, int alignment) {
    if (binding.isStocked()) {
      Label label = new Label(parent, alignment);
      label.setForeground(parent.getDisplay().getSystemColor(SWT.COLOR_WIDGET_DISABLED_FOREGROUND));
      GridDataFactory.swtDefaults().hint(NEIGHBOUR_WIDTH, SWT.DEFAULT).applyTo(label);
      neighbours.add(label);
    }
  }

  private void show(double value) {
    shown.setText(binding.format(value));
    double[] around = neighbours.isEmpty() ? stops : binding.stops(value);
    int at = Bisection.firstAtLeast(around, value);
    for (int side = 0; side < neighbours.size(); side++) {
      int index = at + 2 * side - 1;
      String text = index < 0 || index >= around.length ? "" : binding.format(around[index]);
      // Such as 3.9n: the unit stands beside the value.
      neighbours.get(side).setText(text.replaceAll("[ HFΩ]", ""));
      neighbours
          .get(side)
          .setToolTipText(text.isEmpty() ? null : "The next part on sale has " + text + ".");
    }
  }

  private void press(int key) {
    if (key == SWT.ESC) {
      isAbandoned = isHeld;
      trial = Double.NaN;
      session.source().cancelPreview();
      update(binding);
    } else {
      isHeld = true;
    }
  }

  private void slide() {
    if (isAbandoned) {
      return;
    }
    double value = stops[Math.min(stops.length - 1, scale.getSelection())];
    try {
      start =
          start.or(
              () ->
                  session
                      .evaluation()
                      .map(done -> session.model().withData(done.amplifier().circuit().files())));
      start.ifPresent(amplifier -> session.source().preview(binding.applied(amplifier, value)));
      trial = value;
      show(value);
    } catch (InputException e) {
      ErrorDialogs.status(e.reason());
    }
    if (!isHeld) {
      release();
    }
  }

  private void release() {
    double value = trial;
    trial = Double.NaN;
    isHeld = false;
    isAbandoned = false;
    if (!Double.isNaN(value)) {
      ErrorDialogs.attempt("Cannot change the design", () -> binding.set(session.model(), value));
      session.source().cancelPreview();
    }
    update(binding);
  }
}
