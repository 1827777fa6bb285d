package org.scatterbench.ui.internal.explorer;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.jface.viewers.ViewerFilter;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.ElementTreeSelectionDialog;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Progress;
import org.scatterbench.ui.Editors;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.LatestJob;
import org.scatterbench.ui.field.ProjectField;
import org.scatterbench.workspace.Projects;
import org.scatterbench.workspace.ResourceMoves;

/** What the user does to projects and files, with the questions that each needs. */
final class FileOperations {
  private FileOperations() {}

  static IContainer folderOf(IResource resource) {
    return resource instanceof IContainer container ? container : resource.getParent();
  }

  static void reveal(IResource resource) {
    ExplorerView.find().ifPresent(view -> view.reveal(resource));
  }

  static void newProject() {
    NameDialog.ask(
            "New Project",
            "A project is a folder of designs and data files.\n\nName:",
            "",
            Projects.root())
        .ifPresent(
            name ->
                ErrorDialogs.attempt(
                    "Cannot create the project", () -> reveal(Projects.findOrCreate(name))));
  }

  static void newFolder(IContainer parent) {
    NameDialog.ask("New Folder", "Name:", "", parent)
        .map(name -> parent.getFolder(IPath.fromOSString(name)))
        .ifPresent(
            folder -> {
              perform("Cannot create the folder", monitor -> folder.create(true, true, monitor));
              reveal(folder);
            });
  }

  /**
   * Copies files into the target's folder, or into the usual project. A single file is then opened.
   */
  static void importFiles(Optional<IResource> target, List<Path> files) {
    String usual = ProjectField.usualProject();
    List<Path> copies = new ArrayList<>();
    perform(
        "Cannot import",
        monitor -> {
          Progress progress = LatestJob.progressOf(monitor, "Importing");
          for (Path file : files) {
            copies.add(
                ResourceMoves.importInto(
                    target
                        .map(FileOperations::folderOf)
                        .orElseGet(() -> Projects.findOrCreate(usual)),
                    file,
                    progress));
          }
        });
    copies.stream()
        .filter(Files::isRegularFile)
        .findFirst()
        .flatMap(Projects::fileAt)
        .ifPresent(FileOperations::reveal);
    if (copies.size() == 1 && Files.isRegularFile(copies.get(0))) {
      Editors.open(copies.get(0));
    }
  }

  static void rename(IResource resource) {
    NameDialog.ask(
            "Rename",
            "Designs that use it keep working.\n\nNew name:",
            resource.getName(),
            resource.getParent())
        .ifPresent(name -> move(resource, resource.getParent().getFullPath().append(name)));
  }

  static void askToMove(List<IResource> resources) {
    Shell shell = Editors.page().getWorkbenchWindow().getShell();
    ResourceTree folders = new ResourceTree(shell);
    ElementTreeSelectionDialog dialog = new ElementTreeSelectionDialog(shell, folders, folders);
    dialog.setTitle("Move");
    dialog.setMessage("Choose the folder. Designs keep working.");
    dialog.setHelpAvailable(false);
    dialog.setAllowMultiple(false);
    dialog.addFilter(
        new ViewerFilter() {
          @Override
          public boolean select(
              @Nullable Viewer viewer, @Nullable Object parent, @Nullable Object element) {
            return element instanceof IContainer;
          }
        });
    dialog.setInput(Projects.root());
    dialog.setInitialSelection(resources.get(0).getParent());
    if (dialog.open() == Window.OK && dialog.getFirstResult() instanceof IContainer folder) {
      moveInto(folder, resources);
    }
  }

  static void moveInto(IContainer folder, List<IResource> resources) {
    for (IResource resource : resources) {
      boolean movable =
          !(resource instanceof IProject)
              && !resource.getParent().equals(folder)
              && !resource.getFullPath().isPrefixOf(folder.getFullPath());
      if (movable && folder.findMember(resource.getName()) != null) {
        ErrorDialogs.show(
            "Cannot move",
            new InputException(
                folder.getName() + " already holds a " + resource.getName() + ".",
                "Rename one of them first."));
      } else if (movable) {
        move(resource, folder.getFullPath().append(resource.getName()));
      }
    }
  }

  /** A project that is a folder outside the workspace only leaves the list. */
  static void delete(List<IResource> resources) {
    if (!resources.isEmpty() && confirmDeletion(resources)) {
      for (IResource resource : resources) {
        if (Editors.page().closeEditors(editorsOn(resource), isOutside(resource))) {
          perform(
              "Cannot delete",
              monitor ->
                  resource.delete(
                      IResource.FORCE
                          | (isOutside(resource) ? IResource.NEVER_DELETE_PROJECT_CONTENT : 0),
                      monitor));
        }
      }
    }
  }

  private static boolean isOutside(IResource resource) {
    return resource instanceof IProject
        && !Projects.pathOf(resource).startsWith(Projects.pathOf(Projects.root()));
  }

  private static boolean confirmDeletion(List<IResource> resources) {
    List<IResource> erased = resources.stream().filter(resource -> !isOutside(resource)).toList();
    List<IResource> kept = resources.stream().filter(FileOperations::isOutside).toList();
    List<IFile> users = new ArrayList<>();
    perform(
        "Cannot delete",
        monitor -> erased.forEach(resource -> users.addAll(ResourceMoves.designsUsing(resource))));
    users.removeAll(erased);
    StringJoiner question = new StringJoiner("\n\n");
    if (!erased.isEmpty()) {
      question.add("Delete " + names(erased) + " from the disk? This cannot be undone.");
    }
    if (!kept.isEmpty()) {
      question.add("Remove " + names(kept) + " from the list? The files stay on the disk.");
    }
    if (!users.isEmpty()) {
      question.add("These designs will lose their data: " + names(users) + ".");
    }
    String verb = erased.isEmpty() ? "Remove" : "Delete";
    return new MessageDialog(
                ErrorDialogs.shell(),
                verb,
                null,
                ErrorDialogs.literal(question.toString()),
                MessageDialog.WARNING,
                0,
                "Cancel",
                verb)
            .open()
        == 1;
  }

  private static String names(List<? extends IResource> resources) {
    int most = 5;
    String some =
        resources.stream()
            .distinct()
            .limit(most)
            .map(IResource::getName)
            .collect(Collectors.joining(", "));
    return resources.size() > most ? some + " and " + (resources.size() - most) + " more" : some;
  }

  /** A design's editor follows a move by itself. Other editors are closed, and opened again. */
  private static void move(IResource resource, IPath destination) {
    IEditorReference[] editors =
        Arrays.stream(editorsOn(resource))
            .filter(editor -> !editor.getId().equals(Editors.DESIGN_ID))
            .toArray(IEditorReference[]::new);
    List<Path> open = Arrays.stream(editors).flatMap(editor -> pathOf(editor).stream()).toList();
    if (!Editors.page().closeEditors(editors, true)) {
      return;
    }
    Path from = Projects.pathOf(resource);
    perform("Cannot move", monitor -> ResourceMoves.move(resource, destination));
    IResource moved =
        resource.exists()
            ? resource
            : Objects.requireNonNullElse(Projects.root().findMember(destination), resource);
    open.forEach(path -> Editors.open(Projects.pathOf(moved).resolve(from.relativize(path))));
    reveal(moved);
  }

  private static IEditorReference[] editorsOn(IResource resource) {
    return Arrays.stream(Editors.page().getEditorReferences())
        .filter(
            editor ->
                pathOf(editor)
                    .filter(path -> path.startsWith(Projects.pathOf(resource)))
                    .isPresent())
        .toArray(IEditorReference[]::new);
  }

  private static Optional<Path> pathOf(IEditorReference editor) {
    try {
      return Editors.pathOf(editor.getEditorInput());
    } catch (PartInitException e) {
      return Optional.empty();
    }
  }

  /**
   * Runs off the UI thread, with progress and Cancel if it takes long. Says whether it succeeded.
   */
  private static boolean perform(String failureTitle, ICoreRunnable work) {
    try {
      PlatformUI.getWorkbench()
          .getProgressService()
          .busyCursorWhile(
              monitor -> {
                try {
                  work.run(monitor);
                } catch (CoreException e) {
                  throw Projects.failure(e);
                } catch (CancellationException e) {
                  throw new InterruptedException();
                }
              });
      return true;
    } catch (InvocationTargetException e) {
      if (!(e.getCause() instanceof InputException refusal)) {
        throw new IllegalStateException(e.getCause());
      }
      ErrorDialogs.show(failureTitle, refusal);
      return false;
    } catch (InterruptedException cancelled) {
      return false;
    }
  }
}
