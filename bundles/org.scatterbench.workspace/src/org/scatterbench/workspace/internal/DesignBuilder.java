package org.scatterbench.workspace.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.analysis.flowgraph.SfgFile;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Progress;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluator;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.formats.Formats;
import org.scatterbench.workspace.DataLinks;
import org.scatterbench.workspace.Diagnosis;
import org.scatterbench.workspace.FileStamp;
import org.scatterbench.workspace.Markers;
import org.scatterbench.workspace.Projects;

/**
 * Reads the data and flow graph files that have changed, and evaluates the designs that have
 * changed or whose data has, wherever that data lies. What it finds becomes markers.
 */
public final class DesignBuilder extends IncrementalProjectBuilder {
  private static final QualifiedName INPUTS =
      new QualifiedName("org.scatterbench.workspace", "inputs");

  /** The files from which a design was last evaluated, and their state at the time. */
  private record Inputs(List<Path> files, List<FileStamp> stamps, String plugins) {
    static Inputs of(List<Path> files) {
      return new Inputs(files, files.stream().map(FileStamp::of).toList(), Analyses.pluginStamp());
    }
  }

  @Override
  @NonNullByDefault({})
  protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor)
      throws CoreException {
    IResourceDelta delta = kind == FULL_BUILD ? null : getDelta(getProject());
    List<IFile> work = new ArrayList<>();
    for (IFile design : Projects.files(getProject(), DesignFiles::isDesignInFolder)) {
      if (kind == FULL_BUILD || isStale(design)) {
        work.add(design);
      }
    }
    for (IFile data : Projects.files(getProject(), DesignBuilder::mayBeCheckedAlone)) {
      if (delta == null || delta.findMember(data.getProjectRelativePath()) != null) {
        work.add(data);
      }
    }
    if (delta != null) {
      delta.accept(DesignBuilder::unmarkRenamed);
    }
    SubMonitor steps =
        SubMonitor.convert(monitor, "Checking " + getProject().getName(), work.size());
    try {
      for (IFile file : work) {
        steps.split(1);
        check(file, steps::isCanceled);
      }
    } catch (CancellationException | OperationCanceledException e) {
      rememberLastBuiltState();
    }
    // A design may use data of any project, so a change in any of them calls this builder.
    return Projects.root().getProjects();
  }

  @Override
  protected void clean(@Nullable IProgressMonitor monitor) throws CoreException {
    getProject().deleteMarkers(Markers.TYPE, false, IResource.DEPTH_INFINITE);
  }

  /** The user can go on creating and saving files while a large one is read. */
  @Override
  @NonNullByDefault({})
  public ISchedulingRule getRule(int kind, Map<String, String> arguments) {
    return null;
  }

  /** Markers travel with a renamed file, whose new name may be of a kind that is not checked. */
  private static boolean unmarkRenamed(IResourceDelta change) throws CoreException {
    if (change.getKind() == IResourceDelta.ADDED
        && change.getResource() instanceof IFile file
        && file.exists()) {
      Path path = Projects.pathOf(file);
      if (!DesignFiles.isDesign(path) && !mayBeCheckedAlone(path)) {
        Markers.replace(file, List.of());
      }
    }
    return true;
  }

  private static boolean isStale(IFile design) {
    try {
      return !(design.getSessionProperty(INPUTS) instanceof Inputs last
          && last.files().get(0).equals(Projects.pathOf(design))
          && last.equals(Inputs.of(last.files())));
    } catch (CoreException deleted) {
      return false;
    }
  }

  private static void check(IFile file, Progress progress) throws CoreException {
    Path path = Projects.pathOf(file);
    Optional<Inputs> inputs =
        Optional.of(path).filter(DesignFiles::isDesignInFolder).map(DesignBuilder::inputsOf);
    List<Diagnosis> found;
    try {
      found =
          inputs.isPresent()
              ? evaluate(path, progress)
              : problemsOf(path).stream().map(Diagnosis::of).toList();
    } catch (InputException e) {
      found = Diagnosis.ofFailure(path, e.problems());
    }
    try {
      Markers.replace(file, found);
      file.setSessionProperty(INPUTS, null);
      // The inputs of a SPICE circuit are not known until it can be read, so it is tried each time.
      if (inputs.isPresent() && (DesignFiles.hasAmpName(path) || DataLinks.of(path).isPresent())) {
        file.setSessionProperty(INPUTS, inputs.get());
      }
    } catch (CoreException e) {
      if (file.isAccessible()) {
        throw e;
      }
    }
  }

  /**
   * Only its content tells data in a .txt or .csv file from notes and parts lists. A circuit that
   * has lost its ports must lose its markers too.
   */
  private static boolean mayBeCheckedAlone(Path file) {
    return SfgFile.hasSfgName(file)
        || DesignFiles.hasCircuitName(file) && !DesignFiles.isDesignInFolder(file)
        || !DesignFiles.isDesign(file) && Formats.mayHoldData(file);
  }

  private static List<Problem> problemsOf(Path file) {
    if (SfgFile.hasSfgName(file)) {
      return SfgFile.read(file).problems();
    }
    return Formats.looksLikeData(file) ? Projects.dataFiles().problems(file) : List.of();
  }

  private static Inputs inputsOf(Path design) {
    return Inputs.of(
        Stream.concat(
                Stream.of(design),
                DataLinks.of(design).stream().flatMap(links -> links.files().stream()))
            .toList());
  }

  private static List<Diagnosis> evaluate(Path design, Progress progress) {
    List<Problem> notes = new ArrayList<>();
    Amplifier amplifier =
        DesignFiles.load(
            design, Projects.dataFiles(), OptionalDouble.empty(), notes::add, source -> {});
    return Diagnosis.ofDesign(
        design,
        notes,
        new Evaluator(Analyses.installed()).evaluate(amplifier, progress).withFragility(progress));
  }
}
