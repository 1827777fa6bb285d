package org.scatterbench.ui;

import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.handlers.IHandlerService;
import org.scatterbench.core.InputException;

/** Buttons and menu items that run the workbench's commands, or other code. */
public final class Commands {
  public static final String DESIGN_AMPLIFIER = "org.scatterbench.ui.designAmplifier";
  public static final String OPEN_FILE = "org.scatterbench.ui.openFile";
  public static final String OPEN_EXAMPLES = "org.scatterbench.ui.openExamples";
  public static final String NEW_PROJECT = "org.scatterbench.ui.newProject";

  public static final String COMPARE = "org.scatterbench.ui.compare";
  public static final String STABILIZE = "org.scatterbench.ui.synthesis.stabilize";
  public static final String EXPORT_KICAD = "org.scatterbench.ui.export.kicad";
  public static final String MATCH = "org.scatterbench.ui.synthesis.match";
  public static final String OPTIMIZE = "org.scatterbench.ui.synthesis.optimise";
  public static final String REALIZE = "org.scatterbench.ui.synthesis.realize";

  private Commands() {}

  /** Runs a command as its menu item would. */
  public static void run(String id) {
    try {
      Editors.page()
          .getWorkbenchWindow()
          .getService(IHandlerService.class)
          .executeCommand(id, null);
    } catch (CommandException e) {
      ILog.of(Commands.class).error("The command " + id + " failed", e);
      ErrorDialogs.show(
          "Scatterbench",
          new InputException(
              "Scatterbench failed here: " + e.getMessage(),
              "The workspace's .metadata/.log has the details."));
    }
  }

  /** A menu item that runs some code. */
  public static Action action(String text, Runnable body) {
    return new Action(text) {
      @Override
      public void run() {
        body.run();
      }
    };
  }

  /** A button that runs a command. */
  public static Button button(Composite parent, String text, String id) {
    return button(parent, text, () -> run(id));
  }

  /** A button that runs some code. */
  public static Button button(Composite parent, String text, Runnable body) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.addListener(SWT.Selection, event -> body.run());
    return button;
  }
}
