package org.scatterbench.ui.smith.internal;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.osgi.framework.FrameworkUtil;

/** The Smith chart of the current file or design. */
public final class SmithView extends ViewPart {
  private Optional<SmithPanel> panel = Optional.empty();

  @Override
  public void createPartControl(@Nullable Composite parent) {
    Settings settings =
        new Settings(
            PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(SmithView.class))
                .getDialogSettings());
    panel = Optional.of(new SmithPanel(new Composite(parent, SWT.NONE), settings));
  }

  @Override
  public void setFocus() {
    panel.ifPresent(SmithPanel::setFocus);
  }
}
