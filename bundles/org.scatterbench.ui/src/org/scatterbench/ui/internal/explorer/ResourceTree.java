package org.scatterbench.ui.internal.explorer;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.DecorationOverlayIcon;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.scatterbench.core.Severity;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.formats.Formats;
import org.scatterbench.ui.Icons;
import org.scatterbench.workspace.Markers;
import org.scatterbench.workspace.Projects;

/**
 * The projects and their files as a tree: folders first, then designs, each with its baseline below
 * it.
 */
final class ResourceTree extends ColumnLabelProvider implements ITreeContentProvider {
  private static final String DESIGN = "." + DesignFiles.EXTENSION;
  private static final String BASELINE = ".baseline";

  private final ResourceManager images;

  ResourceTree(Control owner) {
    images = new LocalResourceManager(JFaceResources.getResources(), owner);
  }

  @Override
  public Object[] getElements(@Nullable Object input) {
    return getChildren(input);
  }

  @Override
  public Object[] getChildren(@Nullable Object parent) {
    if (parent instanceof IFile design && DesignFiles.isDesign(Projects.pathOf(design))) {
      return Stream.ofNullable(
              design
                  .getParent()
                  .findMember(
                      String.valueOf(
                          DesignFiles.baselineOf(Projects.pathOf(design)).getFileName())))
          .toArray();
    }
    try {
      if (parent instanceof IContainer container && container.isAccessible()) {
        return Arrays.stream(container.members())
            .filter(
                member ->
                    !member.getName().startsWith(".") && getParent(member) instanceof IContainer)
            .sorted(
                Comparator.comparing((IResource member) -> member instanceof IFile)
                    .thenComparing(member -> !DesignFiles.isDesign(Projects.pathOf(member)))
                    .thenComparing(IResource::getName, String.CASE_INSENSITIVE_ORDER))
            .toArray();
      }
    } catch (CoreException e) {
      ILog.of(ResourceTree.class).warn("A folder went away while it was listed", e);
    }
    return new Object[0];
  }

  @Override
  public @Nullable Object getParent(@Nullable Object element) {
    if (element instanceof IFile baseline && baseline.getName().endsWith(BASELINE)) {
      return sibling(baseline, DESIGN)
          .or(
              () ->
                  sibling(baseline, "")
                      .filter(file -> DesignFiles.hasCircuitName(Projects.pathOf(file))))
          .orElse(baseline.getParent());
    }
    return element instanceof IResource resource ? resource.getParent() : null;
  }

  @Override
  public boolean hasChildren(@Nullable Object element) {
    return getChildren(element).length > 0;
  }

  @Override
  public String getText(@Nullable Object element) {
    return element instanceof IResource resource ? resource.getName() : "";
  }

  @Override
  public @Nullable Image getImage(@Nullable Object element) {
    if (!(element instanceof IResource resource)) {
      return null;
    }
    ImageDescriptor icon = Icons.descriptor(iconOf(resource));
    Severity worst = worstProblem(resource);
    return images.get(
        worst == Severity.NOTE
            ? icon
            : new DecorationOverlayIcon(
                icon, Icons.descriptor(worst.label() + "-small"), IDecoration.BOTTOM_RIGHT));
  }

  private static Optional<IResource> sibling(IFile file, String ending) {
    return Optional.ofNullable(
        file.getParent().findMember(UserFiles.stem(Projects.pathOf(file)) + ending));
  }

  private static Severity worstProblem(IResource resource) {
    try {
      return Markers.severity(
          resource.findMaxProblemSeverity(Markers.TYPE, false, IResource.DEPTH_INFINITE));
    } catch (CoreException deleted) {
      return Severity.NOTE;
    }
  }

  private static String iconOf(IResource resource) {
    if (resource instanceof IContainer) {
      return resource instanceof IProject ? "project" : "folder";
    }
    Path path = Projects.pathOf(resource);
    if (DesignFiles.isDesign(path)) {
      return "design";
    }
    if (Formats.hasDataName(path)) {
      return "touchstone";
    }
    return UserFiles.extension(path).equals("sfg") ? "flowgraph" : "file";
  }
}
