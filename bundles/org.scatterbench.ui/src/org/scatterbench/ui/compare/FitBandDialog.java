package org.scatterbench.ui.compare;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.field.QuantityField;

/** Asks for the frequencies at which a design is fitted to its measurement. */
final class FitBandDialog extends Dialog {
  private static final String HINT =
      "Leave it empty to fit from a tenth of the goals' band to 2.5 times it. Narrow it where the measurement or the models cannot be trusted.";

  private Optional<Band> band;
  private boolean isValid = true;

  FitBandDialog(Shell shell, Optional<Band> band) {
    super(shell);
    this.band = band;
  }

  /** Empty for the usual band. */
  Optional<Band> band() {
    return band;
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    getShell().setText("Frequencies to Fit");
    Composite area = (Composite) super.createDialogArea(parent);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(12, 12).applyTo(area);
    QuantityField<Band> field =
        QuantityField.band(area, "&Fit over:").optional("like 0.5 GHz to 4 GHz");
    band.ifPresent(field::set);
    Label message = new Label(area, SWT.WRAP);
    message.setText(HINT);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .hint(380, convertHeightInCharsToPixels(4))
        .applyTo(message);
    field.onEdit(
        () -> {
          band = field.value();
          isValid = field.error().isEmpty();
          message.setText(ErrorDialogs.literal(field.error().orElse(HINT)));
          getButton(IDialogConstants.OK_ID).setEnabled(isValid);
        });
    return area;
  }

  @Override
  protected void okPressed() {
    if (isValid) {
      super.okPressed();
    }
  }
}
