package org.scatterbench.ui;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PlatformUI;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;

/** Tells the user of a failure, and keeps users' text from being read as markup. */
public final class ErrorDialogs {
  private static final int MOST_PROBLEMS = 8;

  private ErrorDialogs() {}

  /** The shell on which a new dialog belongs. */
  public static @Nullable Shell shell() {
    return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
  }

  /** Shows a failure in a dialog. Call it on the UI thread. */
  public static void show(String title, InputException failure) {
    MessageDialog.openError(shell(), title, literal(describe(failure.problems())));
  }

  /** Runs an action, and shows its failure if it has one. Returns whether it succeeded. */
  public static boolean attempt(String title, Runnable action) {
    try {
      action.run();
      return true;
    } catch (InputException e) {
      show(title, e);
      return false;
    }
  }

  /** The first few problems, one a line, each with its file's name and its line. */
  public static String describe(List<Problem> problems) {
    return problems.stream()
        .limit(MOST_PROBLEMS)
        .map(ErrorDialogs::describe)
        .collect(Collectors.joining("\n"));
  }

  /** Text for a label, button, menu item or tool tip, where an ampersand would be a mnemonic. */
  public static String literal(String text) {
    return text.replace("&", "&&");
  }

  /** Shows a few words in the window's status line, such as where a file was written. */
  public static void status(String text) {
    IWorkbenchPart part = Editors.page().getActivePart();
    if (part instanceof IEditorPart editor) {
      editor.getEditorSite().getActionBars().getStatusLineManager().setMessage(text);
    } else if (part instanceof IViewPart view) {
      view.getViewSite().getActionBars().getStatusLineManager().setMessage(text);
    }
  }

  private static String describe(Problem problem) {
    String name = problem.file().replaceFirst("(?s)^.*[/\\\\]", "");
    boolean namesItsLine = problem.cause().startsWith("Line " + problem.line() + " ");
    String place = problem.line() > 0 && !namesItsLine ? name + ", line " + problem.line() : name;
    return name.isEmpty() ? problem.message() : place + ": " + problem.message();
  }
}
