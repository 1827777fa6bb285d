package org.scatterbench.ui.synthesis.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.scatterbench.ui.wizards.AmplifierWizard;

/** Opens the table of devices, and then the wizard on the one that was chosen. */
public final class ScreenHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(@Nullable ExecutionEvent event) {
    ScreenDialog dialog = new ScreenDialog();
    if (dialog.open() == IDialogConstants.OK_ID) {
      dialog
          .choice()
          .ifPresent(
              choice ->
                  AmplifierWizard.open(
                      Optional.of(choice.device()), OptionalDouble.of(choice.frequencyHz())));
    }
    return null;
  }
}
