package org.scatterbench.ui.internal.explorer;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.services.IServiceLocator;
import org.scatterbench.formats.Formats;
import org.scatterbench.ui.Commands;
import org.scatterbench.ui.compare.CompareActions;
import org.scatterbench.workspace.Projects;
import org.scatterbench.workspace.Rescan;

/** The explorer's context menu and keys. */
final class ExplorerMenu {
  private ExplorerMenu() {}

  static void fill(
      IMenuManager menu, IServiceLocator site, List<IResource> selection, Runnable open) {
    boolean single = selection.size() == 1;
    if (selection.stream().anyMatch(IFile.class::isInstance)) {
      menu.add(Commands.action("&Open", open));
    }
    if (single && Formats.looksLikeData(Projects.pathOf(selection.get(0)))) {
      menu.add(command(site, Commands.DESIGN_AMPLIFIER, "Design an &Amplifier…"));
    }
    List<Path> files = selection.stream().map(Projects::pathOf).toList();
    if (!files.isEmpty() && files.stream().allMatch(CompareActions::isComparable)) {
      menu.add(
          single
              ? command(site, Commands.COMPARE, "&Compare With…")
              : new ActionContributionItem(
                  Commands.action("&Compare", () -> CompareActions.compare(files))));
    }
    menu.add(new Separator());
    menu.add(command(site, ProjectHandler.BLANK_DESIGN, "New &Blank Design…"));
    menu.add(command(site, Commands.NEW_PROJECT, "New &Project…"));
    if (single) {
      menu.add(
          Commands.action(
              "New &Folder…",
              () -> FileOperations.newFolder(FileOperations.folderOf(selection.get(0)))));
    }
    menu.add(command(site, ProjectHandler.IMPORT_FILES, "&Import Files…"));
    menu.add(new Separator());
    if (single && selection.get(0) instanceof IFile file) {
      menu.add(Commands.action("D&uplicate…", () -> Duplication.ask(Projects.pathOf(file))));
    }
    if (single) {
      menu.add(Commands.action("Re&name…\tF2", () -> FileOperations.rename(selection.get(0))));
    }
    if (!selection.isEmpty() && selection.stream().noneMatch(IProject.class::isInstance)) {
      menu.add(Commands.action("&Move To…", () -> FileOperations.askToMove(selection)));
    }
    if (!selection.isEmpty()) {
      menu.add(Commands.action("&Delete…\tDelete", () -> FileOperations.delete(selection)));
    }
    menu.add(new Separator());
    menu.add(Commands.action("&Refresh\tF5", Rescan::start));
  }

  static void bindKeys(IServiceLocator site, Supplier<List<IResource>> selection) {
    Map<ActionFactory, Runnable> keys =
        Map.of(
            ActionFactory.RENAME,
                () -> selection.get().stream().findFirst().ifPresent(FileOperations::rename),
            ActionFactory.DELETE, () -> FileOperations.delete(selection.get()),
            ActionFactory.REFRESH, Rescan::start);
    IHandlerService handlers = site.getService(IHandlerService.class);
    keys.forEach(
        (command, body) ->
            handlers.activateHandler(
                command.getCommandId(),
                new AbstractHandler() {
                  @Override
                  public @Nullable Object execute(@Nullable ExecutionEvent event) {
                    body.run();
                    return null;
                  }
                }));
  }

  private static IContributionItem command(IServiceLocator site, String id, String label) {
    CommandContributionItemParameter item =
        new CommandContributionItemParameter(site, null, id, CommandContributionItem.STYLE_PUSH);
    item.label = label;
    return new CommandContributionItem(item);
  }
}
