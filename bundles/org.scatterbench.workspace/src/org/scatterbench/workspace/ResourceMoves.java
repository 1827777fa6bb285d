package org.scatterbench.workspace;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Progress;
import org.scatterbench.core.Severity;
import org.scatterbench.core.io.AtomicFiles;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.design.parts.LibraryFiles;
import org.scatterbench.design.store.DesignFiles;

/** Moves files within the workspace and brings them into it, keeping every design working. */
public final class ResourceMoves {

  private ResourceMoves() {}

  /** The designs outside a file or folder that use data in it. */
  public static List<IFile> designsUsing(IResource resource) {
    Path place = Projects.real(Projects.pathOf(resource));
    return Projects.files(Projects.root(), DesignFiles::isDesignInFolder).stream()
        .filter(design -> !resource.getFullPath().isPrefixOf(design.getFullPath()))
        .filter(
            design ->
                DataLinks.of(Projects.pathOf(design)).stream()
                    .flatMap(links -> links.files().stream())
                    .anyMatch(
                        file ->
                            file.startsWith(place) || place.startsWith(file) && holdsParts(place)))
        .toList();
  }

  /**
   * Renames or moves a file, folder or project, and rewrites the designs whose paths to their data
   * have changed. A design's baseline goes with it.
   *
   * @return where the resource now is on disk
   * @throws InputException if it cannot be moved, or a design cannot be rewritten
   */
  public static Path move(IResource resource, IPath destination) {
    IResource moved = handle(resource, destination);
    try {
      ResourcesPlugin.getWorkspace()
          .run(
              monitor -> {
                Projects.root().refreshLocal(IResource.DEPTH_INFINITE, null);
                Map<Path, DataLinks> designs = new LinkedHashMap<>();
                for (IFile design :
                    Projects.files(Projects.root(), DesignFiles::isDesignInFolder)) {
                  Path path = Projects.real(Projects.pathOf(design));
                  DataLinks.of(path).ifPresent(links -> designs.put(path, links));
                }
                Path from = Projects.real(Projects.pathOf(resource));
                resource.move(destination, IResource.SHALLOW, null);
                Path to = Projects.real(Projects.pathOf(moved));
                if (resource instanceof IFile
                    && DesignFiles.isDesign(from)
                    && DesignFiles.isDesign(to)) {
                  moveBaseline(resource.getFullPath(), destination);
                }
                repointAll(
                    designs,
                    path -> path.startsWith(from) ? to.resolve(from.relativize(path)) : path);
              },
              null);
    } catch (CoreException e) {
      throw Projects.failure(e);
    }
    return Projects.pathOf(moved);
  }

  /**
   * Copies a file, or a folder with all that it holds, into a folder of the workspace. A design
   * brings its data files along. Nothing is overwritten.
   *
   * @return the copy
   * @throws InputException if something cannot be copied
   */
  public static Path importInto(IContainer container, Path source, Progress progress) {
    Path folder = Projects.real(Projects.pathOf(container));
    Path from = Projects.real(source.toAbsolutePath().normalize());
    if (folder.startsWith(from)) {
      throw new InputException(
          from.getFileName() + " cannot be copied into itself.", "Choose another folder.");
    }
    List<Path> files =
        filesOf(from).stream().sorted(Comparator.comparing(DesignFiles::isDesign)).toList();
    Map<Path, Path> copies = new HashMap<>();
    for (Path file : files) {
      progress.checkCancelled();
      progress.report((double) copies.size() / files.size(), String.valueOf(file.getFileName()));
      Path wanted = folder.resolve(Objects.requireNonNull(from.getParent()).relativize(file));
      if (DesignFiles.hasCircuitName(file)) {
        DataLinks.of(file).ifPresent(links -> bringUnderTheirNames(links, file, wanted));
      }
      Optional<DataLinks> links =
          Optional.of(file).filter(DesignFiles::hasAmpName).flatMap(DataLinks::of);
      UnaryOperator<Path> copyOf =
          data ->
              Files.isDirectory(data) && data.startsWith(from)
                  ? folder.resolve(Objects.requireNonNull(from.getParent()).relativize(data))
                  : copies.computeIfAbsent(data, outside -> bringAlong(outside, wanted));
      boolean isRewritten =
          links.isPresent() && !wanted.equals(file) && links.get().repoint(wanted, copyOf);
      copies.put(
          file,
          isRewritten
              ? saveNew(file, links.get(), wanted)
              : Projects.copyInto(wanted.getParent(), file));
    }
    return copies.getOrDefault(from, folder.resolve(from.getFileName()));
  }

  /** Whether a file or a folder inside a library of parts may hold some of them. */
  private static boolean holdsParts(Path place) {
    return Files.isDirectory(place)
        ? !LibraryFiles.below(place).isEmpty()
        : LibraryFiles.mayHoldParts(place);
  }

  private static Path saveNew(Path original, DataLinks design, Path wanted) {
    Path free = Projects.free(wanted);
    try {
      Files.createDirectories(free.getParent());
    } catch (IOException e) {
      throw UserFiles.failure(free, "written", e, "");
    }
    byte[] bytes = UserFiles.readSmall(original);
    AtomicFiles.write(free, out -> out.write(bytes));
    design.save(free);
    return free;
  }

  /**
   * SPICE text is not rewritten, so what lies in a circuit's folder is copied to where it looks.
   */
  private static void bringUnderTheirNames(DataLinks links, Path circuit, Path wanted) {
    Path folder = Objects.requireNonNull(circuit.getParent());
    for (Path needed : links.files()) {
      Path place = wanted.resolveSibling(folder.relativize(needed));
      if (needed.startsWith(folder)
          && !Projects.copyInto(place.getParent(), needed).equals(place)) {
        throw new InputException(
            circuit.getFileName()
                + " is not imported, since it would use another "
                + needed.getFileName()
                + " that is there already.",
            "Import it into another folder.");
      }
    }
  }

  /**
   * Copies a folder of parts beside a design, under a name that is free or that holds the same
   * parts.
   */
  private static Path bringLibrary(Path library, Path design) {
    List<Path> names = LibraryFiles.below(library).stream().map(library::relativize).toList();
    Path wanted = design.resolveSibling(library.getFileName());
    Path target = wanted;
    for (int count = 2; Files.exists(target) && !holdsSame(target, library, names); count++) {
      target = wanted.resolveSibling(wanted.getFileName() + "-" + count);
    }
    for (Path name : names) {
      Projects.copyInto(target.resolve(name).getParent(), library.resolve(name));
    }
    return target;
  }

  private static boolean holdsSame(Path folder, Path library, List<Path> names) {
    try {
      for (Path name : names) {
        if (!Files.isRegularFile(folder.resolve(name))
            || Files.mismatch(folder.resolve(name), library.resolve(name)) >= 0) {
          return false;
        }
      }
      return true;
    } catch (IOException e) {
      throw UserFiles.failure(library, "copied", e, "");
    }
  }

  private static Path bringAlong(Path data, Path design) {
    if (Files.isDirectory(data)) {
      return bringLibrary(data, design);
    }

    return Files.isRegularFile(data)
        ? Projects.copyInto(design.getParent(), data)
        : design.resolveSibling(data.getFileName());
  }

  /** Hidden files stay behind: they are other programs' settings. */
  private static List<Path> filesOf(Path source) {
    if (!Files.isDirectory(source)) {
      return List.of(source);
    }
    try (Stream<Path> all = Files.walk(source)) {
      return all.filter(Files::isRegularFile)
          .filter(file -> !source.relativize(file).toString().matches("(?s)(.*[/\\\\])?\\..*"))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw UserFiles.failure(source, "copied", e, "");
    } catch (UncheckedIOException e) {
      throw UserFiles.failure(source, "copied", e.getCause(), "");
    }
  }

  /** One design that cannot be written does not stop the others. */
  private static void repointAll(Map<Path, DataLinks> designs, UnaryOperator<Path> newPlace) {
    List<Problem> failures = new ArrayList<>();
    designs.forEach(
        (design, links) -> {
          try {
            Path now = newPlace.apply(design);
            if (links.repoint(now, newPlace)) {
              links.save(now);
            }
          } catch (InputException e) {
            failures.add(
                new Problem(
                    Severity.ERROR,
                    design.toString(),
                    0,
                    "It still names the old place. " + e.problems().get(0).cause(),
                    "Open it and point it at its data again."));
          }
        });
    if (!failures.isEmpty()) {
      throw new InputException(failures);
    }
  }

  private static void moveBaseline(IPath design, IPath destination) throws CoreException {
    IFile baseline = baselineOf(design);
    if (baseline.exists() && !baselineOf(destination).exists()) {
      baseline.move(baselineOf(destination).getFullPath(), false, null);
    }
  }

  private static IFile baselineOf(IPath design) {
    return Projects.root()
        .getFile(
            design
                .removeLastSegments(1)
                .append(String.valueOf(DesignFiles.baselineOf(design.toPath()).getFileName())));
  }

  private static IResource handle(IResource like, IPath path) {
    if (like instanceof IProject) {
      return Projects.root().getProject(path.lastSegment());
    }
    return like instanceof IFolder
        ? Projects.root().getFolder(path)
        : Projects.root().getFile(path);
  }
}
