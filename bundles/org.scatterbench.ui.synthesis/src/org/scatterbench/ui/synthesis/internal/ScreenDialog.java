package org.scatterbench.ui.synthesis.internal;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.scatterbench.design.store.DataChoice;
import org.scatterbench.ui.ErrorDialogs;

/** Ranks a folder of devices, and lets the user take one on to a design. */
final class ScreenDialog extends Dialog {
  /** A device, and the frequency at which it was chosen. */
  record Choice(DataChoice device, double frequencyHz) {}

  private Optional<ScreenForm> form = Optional.empty();
  private Optional<Choice> choice = Optional.empty();

  ScreenDialog() {
    super(ErrorDialogs.shell());
  }

  Optional<Choice> choice() {
    return choice;
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createContents(@Nullable Composite parent) {
    Control contents = super.createContents(parent);
    form.ifPresent(ScreenForm::restore);
    return contents;
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    getShell().setText("Screen Devices");
    Composite area = (Composite) super.createDialogArea(parent);
    IDialogSettings settings =
        PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(ScreenDialog.class))
            .getDialogSettings();
    form = Optional.of(new ScreenForm(area, settings, this::selectionChanged, this::okPressed));
    return area;
  }

  /** No button is the default, so that Enter in a field screens again. */
  @Override
  protected void createButtonsForButtonBar(@Nullable Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, "&Design with This Device…", false);
    createButton(parent, IDialogConstants.CANCEL_ID, "Close", false);
  }

  private void selectionChanged() {
    choice =
        form.flatMap(
            shown ->
                shown
                    .selected()
                    .map(
                        device ->
                            new Choice(
                                new DataChoice(device.file(), device.selection()),
                                shown.frequencyHz())));
    getButton(IDialogConstants.OK_ID).setEnabled(choice.isPresent());
  }
}
