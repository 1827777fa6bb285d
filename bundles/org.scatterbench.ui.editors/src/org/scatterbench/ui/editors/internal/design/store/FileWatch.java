package org.scatterbench.ui.editors.internal.design.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.scatterbench.design.store.RelativePaths;
import org.scatterbench.formats.Archive;
import org.scatterbench.workspace.FileStamp;
import org.scatterbench.workspace.Projects;

/**
 * Tells the UI thread when files change, inside the workspace or outside it, and when the workspace
 * moves or deletes them. Outside changes are found by looking once a second.
 */
public final class FileWatch {
  /** What is watched, and who is told. */
  public interface Client {
    /** The files to watch now. */
    List<Path> watched();

    /** One of them was written, created or removed. */
    void changed(Path file);

    /** Files were moved in the workspace; {@code moves} gives the new place of any path. */
    void moved(UnaryOperator<Path> moves);

    /** A file was deleted in the workspace. */
    void deleted(Path file);
  }

  private static final int PERIOD_MILLIS = 1000;

  private final Widget owner;
  private final Display display;
  private final Client client;
  private final Map<Path, FileStamp> stamps = new HashMap<>();
  private final Set<Path> beingWalked = new HashSet<>();

  /** Watches until the widget is disposed. */
  public FileWatch(Widget owner, Client client) {
    this.owner = owner;
    this.client = client;
    display = owner.getDisplay();
    IResourceChangeListener listener = event -> resourcesChanged(event.getDelta());
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
    owner.addListener(
        SWT.Dispose,
        event -> ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener));
    display.timerExec(PERIOD_MILLIS, this::tick);
  }

  /** Notes the state of files that are new to the watch. Call it before they are read. */
  public void update() {
    List<Path> files = client.watched();
    stamps.keySet().retainAll(files);
    files.forEach(file -> stamps.computeIfAbsent(file, FileStamp::of));
  }

  private void tick() {
    if (!owner.isDisposed()) {
      display.timerExec(PERIOD_MILLIS, this::tick);
      look();
    }
  }

  /** A folder of parts can hold thousands of files, so it is looked through off the UI thread. */
  private void look() {
    for (Path file : List.copyOf(stamps.keySet())) {
      if (!Files.isDirectory(file)) {
        note(file, FileStamp.of(file));
      } else if (beingWalked.add(file)) {
        CompletableFuture.supplyAsync(() -> FileStamp.of(file))
            .thenAccept(
                stamp -> {
                  if (!display.isDisposed()) {
                    display.asyncExec(
                        () -> {
                          beingWalked.remove(file);
                          note(file, stamp);
                        });
                  }
                });
      }
    }
  }

  private void note(Path file, FileStamp stamp) {
    if (!owner.isDisposed() && stamps.containsKey(file) && !stamp.equals(stamps.put(file, stamp))) {
      client.changed(file);
    }
  }

  private void resourcesChanged(IResourceDelta root) {
    Map<Path, Path> moves = new HashMap<>();
    List<Path> deleted = new ArrayList<>();
    collect(root, moves, deleted);
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (!owner.isDisposed()
                && client.watched().stream()
                    .map(Archive::onDisk)
                    .anyMatch(file -> moves.containsKey(key(file)))) {
              client.moved(file -> moves.getOrDefault(key(file), file));
            }
            if (!owner.isDisposed()) {
              look();
              client.watched().stream()
                  .filter(file -> deleted.contains(key(file)) && !Files.exists(file))
                  .forEach(client::deleted);
            }
          });
    }
  }

  private static void collect(IResourceDelta delta, Map<Path, Path> moves, List<Path> deleted) {
    IResource file = delta.getResource();
    // A library of parts may be a folder.
    if ((file instanceof IFile || file instanceof IFolder)
        && delta.getKind() == IResourceDelta.REMOVED) {
      if ((delta.getFlags() & IResourceDelta.MOVED_TO) == 0) {
        deleted.add(key(Projects.pathOf(file)));
      } else {
        moves.put(
            key(Projects.pathOf(file)),
            Projects.pathOf(Projects.root().getFile(delta.getMovedToPath())));
      }
    }
    for (IResourceDelta child : delta.getAffectedChildren()) {
      collect(child, moves, deleted);
    }
  }

  /** One spelling for a path that may lead through symbolic links, and may no longer exist. */
  private static Path key(Path file) {
    return RelativePaths.real(file);
  }
}
