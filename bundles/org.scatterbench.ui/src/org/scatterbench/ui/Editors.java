package org.scatterbench.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorRegistry;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.scatterbench.core.InputException;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.formats.Archive;
import org.scatterbench.formats.Formats;
import org.scatterbench.ui.document.DocumentSource;
import org.scatterbench.workspace.DataLinks;
import org.scatterbench.workspace.Projects;

/** Opens files, inside the workspace or outside it. Call it on the UI thread. */
public final class Editors {
  public static final String DESIGN_ID = "org.scatterbench.ui.editors.design";
  public static final String TOUCHSTONE_ID = "org.scatterbench.ui.editors.touchstone";

  public static final String PROPERTIES_ID = "org.scatterbench.ui.properties";
  public static final String TEXT_ID = "org.scatterbench.ui.text";

  private Editors() {}

  /** The page of the workbench's one window. */
  public static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  /** Opens a file in its editor. A failure is shown to the user, and the result is then empty. */
  public static Optional<IEditorPart> open(Path path) {
    try {
      if (!Files.isRegularFile(path)) {
        IOException reason =
            Files.isDirectory(path)
                ? new IOException("it is a folder")
                : new NoSuchFileException(path.toString());
        throw UserFiles.failure(path, "opened", reason, "Check its name and place.");
      }
      // A SPICE circuit can be open twice, as a schematic and as text.
      int match =
          IWorkbenchPage.MATCH_INPUT
              | (DesignFiles.hasCircuitName(path) ? IWorkbenchPage.MATCH_ID : 0);
      return Optional.ofNullable(page().openEditor(inputOf(path), editorIdFor(path), true, match));
    } catch (InputException e) {
      ErrorDialogs.show("Cannot open the file", e);
    } catch (PartInitException e) {
      ErrorDialogs.show("Cannot open the file", Projects.failure(e));
    }
    return Optional.empty();
  }

  /** The editor input for a file: a workspace file where it is in a project. */
  public static IEditorInput inputOf(Path path) {
    Optional<IFile> file = Projects.fileAt(path);
    if (file.isEmpty()) {
      return new FileStoreEditorInput(
          EFS.getLocalFileSystem().fromLocalFile(path.toAbsolutePath().normalize().toFile()));
    }
    if (!file.get().isSynchronized(IResource.DEPTH_ZERO)) {
      Projects.refresh(path);
    }
    return new FileEditorInput(file.get());
  }

  /** The file on disk behind an editor's input; empty if it is not a file. */
  public static Optional<Path> pathOf(@Nullable IEditorInput input) {
    if (input instanceof IFileEditorInput inWorkspace) {
      return Optional.of(Projects.pathOf(inWorkspace.getFile()));
    }
    if (input instanceof IURIEditorInput outside && "file".equals(outside.getURI().getScheme())) {
      return Optional.of(Path.of(outside.getURI()));
    }
    return Optional.empty();
  }

  /** The open editors, without those of the last session that have not been looked at yet. */
  public static List<IEditorPart> created() {
    IWorkbenchWindow[] windows = PlatformUI.getWorkbench().getWorkbenchWindows();
    if (windows.length == 0 || windows[0].getActivePage() == null) {
      return List.of();
    }
    return Arrays.stream(page().getEditorReferences())
        .map(editor -> editor.getEditor(false))
        .filter(Objects::nonNull)
        .toList();
  }

  /** The live state of the file that a part edits, if the views can follow it. */
  public static Optional<DocumentSource> sourceOf(IWorkbenchPart part) {
    return Optional.ofNullable(part.getAdapter(DocumentSource.class));
  }

  /**
   * The editor for a file. It is one of the product's own, never another program, which could run
   * the file.
   */
  public static String editorIdFor(Path path) {
    if (DataLinks.isSpiceLibrary(path)) {
      return TEXT_ID;
    }
    IEditorRegistry registry = PlatformUI.getWorkbench().getEditorRegistry();
    for (IEditorDescriptor editor : registry.getEditors("file." + UserFiles.extension(path))) {
      if (editor.getId().startsWith("org.scatterbench.")) {
        return editor.getId();
      }
    }
    return Archive.is(path) || Formats.looksLikeData(path) ? TOUCHSTONE_ID : TEXT_ID;
  }
}
