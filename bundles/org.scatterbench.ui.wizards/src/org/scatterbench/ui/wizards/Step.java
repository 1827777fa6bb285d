package org.scatterbench.ui.wizards;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.scatterbench.analysis.Finding;
import org.scatterbench.core.Severity;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.Icons;

/**
 * One page of the amplifier wizard, contributed through the extension point {@code
 * org.scatterbench.ui.wizards.steps}. Below its content it shows what Finish would save.
 */
public abstract class Step extends WizardPage {
  private static final int STATUS_LINES = 2;

  private @Nullable WizardContext session;
  private Runnable showStatus = () -> {};

  /** With one plain sentence that says what the step is for. */
  protected Step(String title, String explanation) {
    super(title);
    setTitle(title);
    setDescription(explanation);
  }

  /** Creates the widgets in a parent that has a fill layout. */
  protected abstract void createContent(Composite parent);

  /** Shows the session's state. Called when the step appears, and on each change while it shows. */
  protected abstract void refresh();

  /** Whether the step is on the way, given the choices so far. */
  protected boolean applies() {
    return true;
  }

  /** Does this step's part of Finish, and says whether the wizard may close. */
  protected boolean finish() {
    return true;
  }

  protected final WizardContext session() {
    return Objects.requireNonNull(session);
  }

  @Override
  public final void createControl(@Nullable Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(8, 2).applyTo(page);
    Composite content = new Composite(page, SWT.NONE);
    content.setLayout(new FillLayout());
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(100, 100).applyTo(content);
    Label icon = new Label(page, SWT.NONE);
    icon.setImage(Icons.of(Severity.NOTE));
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(icon);
    Label status = new Label(page, SWT.WRAP);
    int lineHeight = status.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, STATUS_LINES * lineHeight)
        .applyTo(status);
    showStatus =
        () -> {
          Finding finding = session().status();
          icon.setImage(Icons.of(finding.severity()));
          status.setText(ErrorDialogs.literal(finding.text()));
          status.setToolTipText(status.getText());
        };
    setControl(page);
    createContent(content);
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      // The first step puts the focus where its work starts.
      if (getPreviousPage() != null) {
        getControl().setFocus();
      }
      update();
    }
  }

  void attach(WizardContext newSession) {
    session = newSession;
  }

  void update() {
    showStatus.run();
    refresh();
  }
}
