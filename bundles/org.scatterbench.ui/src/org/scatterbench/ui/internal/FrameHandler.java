package org.scatterbench.ui.internal;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;
import org.osgi.framework.FrameworkUtil;
import org.scatterbench.ui.Editors;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.FileChooser;
import org.scatterbench.ui.Icons;
import org.scatterbench.workspace.Projects;

/** The commands of the window itself: opening, the theme, the layout and help. */
public final class FrameHandler extends AbstractHandler implements IElementUpdater {

  @Override
  public @Nullable Object execute(@Nullable ExecutionEvent event) throws ExecutionException {
    String id = Objects.requireNonNull(event).getCommand().getId();
    Shell shell = Editors.page().getWorkbenchWindow().getShell();
    switch (id.substring(id.lastIndexOf('.') + 1)) {
      case "openFile" ->
          FileChooser.openSeveral(shell, "Open", FileChooser.Kind.openable())
              .forEach(Editors::open);
      case "openExamples" -> ErrorDialogs.attempt("Cannot open the examples", Examples::open);
      case "closeFile" ->
          Optional.ofNullable(Editors.page().getActiveEditor())
              .ifPresent(editor -> Editors.page().closeEditor(editor, true));
      case "startPage" -> StartPage.open();
      case "resetLayout" -> Editors.page().resetPerspective();
      case "darkTheme" -> switchTheme(id);
      case "about" -> showAbout(shell);
      default -> throw new ExecutionException("Not a command of the window: " + id);
    }
    return null;
  }

  @Override
  @SuppressWarnings("rawtypes")
  public void updateElement(@Nullable UIElement element, @Nullable Map parameters) {
    Objects.requireNonNull(element).setChecked(Themes.isDark());
  }

  private static void switchTheme(String commandId) {
    Themes.toggle();
    PlatformUI.getWorkbench().getService(ICommandService.class).refreshElements(commandId, null);
  }

  private static void showAbout(Shell shell) {
    org.osgi.framework.Version version = FrameworkUtil.getBundle(FrameHandler.class).getVersion();
    String text =
        "Scatterbench "
            + version.getMajor()
            + "."
            + version.getMinor()
            + "."
            + version.getMicro()
            + "\nRF amplifier design from S-parameters.\n\nYour projects are in "
            + Projects.pathOf(Projects.root())
            + "\n\nBuilt on the Eclipse platform, EMF, ELK and Apache Commons Math. Running on Java "
            + Runtime.version().feature()
            + ".";
    new MessageDialog(
        shell,
        "About Scatterbench",
        null,
        ErrorDialogs.literal(text),
        MessageDialog.NONE,
        0,
        "Close") {
      @Override
      public Image getImage() {
        return Icons.image("logo");
      }
    }.open();
  }
}
