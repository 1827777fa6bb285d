package org.scatterbench.ui.editors.internal.design.pages;

import java.time.Duration;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.scatterbench.core.InputException;
import org.scatterbench.core.column.Bisection;
import org.scatterbench.design.Amplifier;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.LatestJob;
import org.scatterbench.ui.editors.internal.design.model.SliderBinding;
import org.scatterbench.ui.editors.internal.design.session.DesignEditorContext;

/**
 * A slider for one value, on a logarithmic scale around it. That of a real part steps through the
 * parts on sale, and shows the two neighbours below its value. While the button or an arrow key is
 * held the change is only previewed; letting go makes it one undo step, and Escape drops it.
 */
final class TuningSlider {

  private static final int VALUE_WIDTH = 74;

  /** Half a frame, which leaves the other half for painting. */
  private static final Duration WAIT_FOR_PLOTS = Duration.ofMillis(8);

  private final DesignEditorContext session;
  private final Scale scale;
  private final Label name;
  private final Label shown;
  private final Optional<Label> neighbours;
  private SliderBinding binding;

  /** The design as the model has it, for the steps of a drag. */
  private Optional<Amplifier> start = Optional.empty();

  private double centre;
  private double[] stops = {};
  private double trial = Double.NaN;
  private boolean isHeld;
  private boolean isAbandoned;
  private boolean isRetired;

  /** Takes three cells of its parent's grid. */
  TuningSlider(Composite parent, DesignEditorContext session, SliderBinding binding) {
    this.session = session;
    this.binding = binding;
    centre = binding.tunable().value();
    name = new Label(parent, SWT.NONE);

    scale = new Scale(parent, SWT.HORIZONTAL);

    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(60, SWT.DEFAULT)
        .applyTo(scale);
    Composite values = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(values);
    GridDataFactory.swtDefaults().applyTo(values);
    shown = line(values);
    neighbours = binding.isStocked() ? Optional.of(smallLine(values)) : Optional.empty();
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

  private static Label line(Composite parent) {
    Label label = new Label(parent, SWT.NONE);
    GridDataFactory.swtDefaults().hint(VALUE_WIDTH, SWT.DEFAULT).applyTo(label);
    return label;
  }

  private static Label smallLine(Composite parent) {
    Label label = line(parent);
    label.setFont(
        JFaceResources.managerFor(label)
            .create(FontDescriptor.createFrom(label.getFont()).increaseHeight(-2)));
    label.setToolTipText("The values of the two neighbouring parts that can be ordered");
    return label;
  }

  private void show(double value) {
    shown.setText(binding.format(value));
    neighbours.ifPresent(
        label -> {
          double[] around = binding.stops(value);
          int at = Bisection.firstAtLeast(around, value);
          label.setText(brief(around, at - 1) + " ‹ › " + brief(around, at + 1));
        });
  }

  /** Such as 3.9n, since the unit stands above it. */
  private String brief(double[] values, int index) {
    return index < 0 || index >= values.length
        ? ""
        : binding.format(values[index]).replaceAll("[ HFΩ]", "");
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
    if (isHeld) {
      LatestJob.hurry(WAIT_FOR_PLOTS);
    } else {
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
