package org.scatterbench.ui.editors.internal.design.pages;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.scatterbench.core.InputException;
import org.scatterbench.design.Amplifier;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.editors.internal.design.model.SliderBinding;
import org.scatterbench.ui.editors.internal.design.session.DesignEditorContext;

/**
 * A slider for one value, on a logarithmic scale around it. While the button or an arrow key is
 * held the change is only previewed; letting go makes it one undo step, and Escape drops it.
 */
final class TuningSlider {
  private static final int STEPS_EACH_WAY = 250;
  private static final double FACTOR_EACH_WAY = 3;
  private static final int VALUE_WIDTH = 62;

  private final DesignEditorContext session;
  private final Scale scale;
  private final Label name;
  private final Label shown;
  private SliderBinding binding;

  /** The design as the model has it, for the steps of a drag. */
  private Optional<Amplifier> start = Optional.empty();

  private double centre;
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
    scale.setMaximum(2 * STEPS_EACH_WAY);
    scale.setPageIncrement(STEPS_EACH_WAY / 10);
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(60, SWT.DEFAULT)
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
      if (Math.abs(stepsOf(binding.tunable().value())) > 0.9 * STEPS_EACH_WAY) {
        centre = binding.tunable().value();
      }
      name.setText(ErrorDialogs.literal(binding.tunable().name()));
      shown.setText(binding.format(binding.tunable().value()));
      scale.setSelection(STEPS_EACH_WAY + (int) Math.round(stepsOf(binding.tunable().value())));
    }
  }

  private double stepsOf(double value) {
    return STEPS_EACH_WAY * Math.log(value / centre) / Math.log(FACTOR_EACH_WAY);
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
    int steps = scale.getSelection() - STEPS_EACH_WAY;
    double value =
        steps == 0
            ? centre
            : binding.tidy(centre * Math.pow(FACTOR_EACH_WAY, (double) steps / STEPS_EACH_WAY));
    try {
      start =
          start.or(
              () ->
                  session
                      .evaluation()
                      .map(done -> session.model().withData(done.amplifier().circuit().files())));
      start.ifPresent(amplifier -> session.source().preview(binding.applied(amplifier, value)));
      trial = value;
      shown.setText(binding.format(value));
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
