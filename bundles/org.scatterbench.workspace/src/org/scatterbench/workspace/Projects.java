package org.scatterbench.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.core.InputException;
import org.scatterbench.core.io.AtomicFiles;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.formats.Archive;

/** Creates and finds projects, and maps between their resources and files on disk. */
public final class Projects {
  /** The nature whose builder evaluates a project's designs. */
  public static final String NATURE_ID = "org.scatterbench.workspace.nature";

  private static final DataFiles DATA_FILES = new DataFiles();

  private Projects() {}

  /** The one cache of data files that the builder, the editors and the views share. */
  public static DataFiles dataFiles() {
    return DATA_FILES;
  }

  public static IWorkspaceRoot root() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }

  /** The open projects, by name. */
  public static List<IProject> all() {
    return Arrays.stream(root().getProjects()).filter(IProject::isOpen).toList();
  }

  /** The files below a folder whose names pass a test, hidden folders left out. */
  public static List<IFile> files(IContainer folder, Predicate<Path> wanted) {
    List<IFile> found = new ArrayList<>();
    try {
      folder.accept(
          resource -> {
            if (resource instanceof IFile file && wanted.test(pathOf(file))) {
              found.add(file);
            }
            return !resource.getName().startsWith(".");
          });
    } catch (CoreException deleted) {
      return List.of();
    }
    return found;
  }

  /** Why a project, folder or file cannot have this name; empty if it can. */
  public static Optional<String> whyNotAName(String name) {
    if (name.isBlank()) {
      return Optional.of("Type a name.");
    }
    if (name.startsWith(".") || !name.equals(name.strip())) {
      return Optional.of("A name cannot start with a dot, nor start or end with a space.");
    }
    if (name.matches("(?s).*[/\\\\:*?\"<>|\\p{Cntrl}].*")) {
      return Optional.of("A name cannot hold any of / \\ : * ? \" < > |.");
    }
    IStatus status = ResourcesPlugin.getWorkspace().validateName(name, IResource.FILE);
    return status.isOK() ? Optional.empty() : Optional.of(status.getMessage());
  }

  /**
   * The project with that name, which is created in the workspace's folder if there is none.
   *
   * @throws InputException if it cannot be created
   */
  public static IProject findOrCreate(String name) {
    whyNotAName(name)
        .ifPresent(
            reason -> {
              throw new InputException(reason, "");
            });
    return open(root().getProject(name), null);
  }

  /**
   * Makes a project of a folder that stays where it is, such as a git clone.
   *
   * @throws InputException if it overlaps the workspace or another project
   */
  public static IProject addFolder(Path folder) {
    Path absolute = folder.toAbsolutePath().normalize();
    for (IProject project : all()) {
      if (pathOf(project).equals(absolute)) {
        return project;
      }
    }
    String name = String.valueOf(absolute.getFileName());
    if (pathOf(root()).equals(absolute.getParent())) {
      return findOrCreate(name);
    }
    IProject project = root().getProject(name);
    for (int count = 2; project.exists(); count++) {
      project = root().getProject(name + " " + count);
    }
    return open(project, absolute);
  }

  /** Where a resource is on disk. */
  public static Path pathOf(IResource resource) {
    IPath location = resource.getLocation();
    return location == null
        ? root().getLocation().append(resource.getFullPath()).toPath()
        : location.toPath();
  }

  /** The resource for a file on disk, which need not exist; empty outside every open project. */
  public static Optional<IFile> fileAt(Path path) {
    Path absolute = real(path.toAbsolutePath().normalize());
    for (IProject project : all()) {
      Path folder = real(pathOf(project));
      if (absolute.startsWith(folder) && !absolute.equals(folder)) {
        return Optional.of(project.getFile(IPath.fromPath(folder.relativize(absolute))));
      }
    }
    return Optional.empty();
  }

  /** Tells the workspace of a file that was just written or deleted. Harmless outside projects. */
  public static void refresh(Path path) {
    Optional<IFile> file = fileAt(path);
    if (file.isPresent()) {
      try {
        restoreDescription(file.get().getProject());
        file.get().refreshLocal(IResource.DEPTH_ZERO, null);
      } catch (CoreException e) {
        throw failure(e);
      }
    }
  }

  /**
   * Copies a file into a folder on disk and returns the copy. A file of that name with the same
   * content is reused; one with other content is kept, and the copy gets a numbered name.
   *
   * @throws InputException if it cannot be copied
   */
  public static Path copyInto(Path folder, Path file) {
    try {
      Path wanted = folder.resolve(file.getFileName());
      Path target = wanted;
      for (int count = 2; Files.exists(target); count++) {
        if (Files.isRegularFile(target) && Files.mismatch(file, target) < 0) {
          return target;
        }
        target = numbered(wanted, count);
      }
      try (InputStream in = Files.newInputStream(file)) {
        Files.createDirectories(folder);
        AtomicFiles.write(target, in::transferTo);
      }
      refresh(target);
      return target;
    } catch (IOException e) {
      throw UserFiles.failure(file, "copied", e, "");
    }
  }

  /**
   * A data file for a design to use, so that they travel together: a copy beside the design, unless
   * it lies in the design's project already or the design is in none. An archive is copied whole.
   *
   * @throws InputException if it cannot be copied
   */
  public static Path keepWith(Path design, Path data) {
    Optional<IProject> project = fileAt(design).map(IFile::getProject);
    return Archive.moved(
        data,
        file ->
            project.isEmpty()
                    || !Files.isRegularFile(file)
                    || fileAt(file).map(IFile::getProject).equals(project)
                ? file
                : copyInto(Objects.requireNonNull(design.getParent()), file));
  }

  /** A failure of the workspace, in the form that the fronts show. */
  public static InputException failure(CoreException e) {
    IStatus status = e.getStatus();
    String details =
        Arrays.stream(status.getChildren())
            .map(IStatus::getMessage)
            .collect(Collectors.joining(" "));
    return new InputException(status.getMessage(), details);
  }

  /** That path, or if it is taken the first that is free of a-2.s2p, a-3.s2p and so on. */
  public static Path free(Path wanted) {
    Path free = wanted;
    for (int count = 2; Files.exists(free); count++) {
      free = numbered(wanted, count);
    }
    return free;
  }

  /** The second or a later file of one name: a-2.s2p for a.s2p. */
  static Path numbered(Path file, int count) {
    String stem = UserFiles.stem(file);
    return file.resolveSibling(
        stem + "-" + count + String.valueOf(file.getFileName()).substring(stem.length()));
  }

  /** Writes a project's ".project" file again if that is gone and its folder is there. */
  static void restoreDescription(IProject project) throws CoreException {
    Path file = pathOf(project).resolve(IProjectDescription.DESCRIPTION_FILE_NAME);
    if (project.hasNature(NATURE_ID) && Files.isDirectory(pathOf(project)) && !Files.exists(file)) {
      ResourcesPlugin.getWorkspace()
          .run(
              monitor -> {
                // The workspace writes only over a file that is there, and only a description that
                // has changed.
                AtomicFiles.write(file, OutputStream::flush);
                IProjectDescription description = project.getDescription();
                String comment = description.getComment();
                for (String text : List.of(comment + " ", comment)) {
                  description.setComment(text);
                  project.setDescription(description, IResource.FORCE, monitor);
                }
              },
              null);
    }
  }

  private static IProject open(IProject project, @Nullable Path folder) {
    try {
      ResourcesPlugin.getWorkspace()
          .run(
              monitor -> {
                if (!project.exists()) {
                  IProjectDescription description =
                      ResourcesPlugin.getWorkspace().newProjectDescription(project.getName());
                  description.setLocation(folder == null ? null : IPath.fromPath(folder));
                  project.create(description, monitor);
                }
                project.open(monitor);
                if (!project.hasNature(NATURE_ID)) {
                  IProjectDescription description = project.getDescription();
                  description.setNatureIds(
                      Stream.concat(Arrays.stream(description.getNatureIds()), Stream.of(NATURE_ID))
                          .toArray(String[]::new));
                  project.setDescription(description, IResource.FORCE, monitor);
                }
              },
              null);
      return project;
    } catch (CoreException e) {
      throw failure(e);
    }
  }

  /** Follows symbolic links in the folders of a path, as far as they exist. */
  static Path real(Path absolute) {
    try {
      if (Files.isDirectory(absolute)) {
        return absolute.toRealPath();
      }
    } catch (IOException e) {
      return absolute;
    }
    Path parent = absolute.getParent();
    return parent == null ? absolute : real(parent).resolve(absolute.getFileName());
  }
}
