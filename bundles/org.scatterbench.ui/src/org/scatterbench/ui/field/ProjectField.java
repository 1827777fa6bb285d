package org.scatterbench.ui.field;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.scatterbench.ui.document.Documents;
import org.scatterbench.workspace.Projects;

/**
 * A label and a box in which to choose a project or name a new one. It takes two cells of its
 * parent's grid, and starts at the current file's project.
 */
public final class ProjectField {
  /** The project that holds the examples, and so is not where new work goes. */
  public static final String EXAMPLES = "Examples";

  private static final String FIRST_PROJECT = "My amplifiers";

  private final Combo combo;

  public ProjectField(Composite parent, String name, Runnable onEdit) {
    new Label(parent, SWT.NONE).setText(name);
    combo = new Combo(parent, SWT.DROP_DOWN);
    combo.setItems(Projects.all().stream().map(IProject::getName).toArray(String[]::new));
    combo.setText(usualProject());
    combo.setToolTipText("Choose a project, or type the name of a new one.");
    GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).indent(6, 0).applyTo(combo);
    combo.addListener(SWT.Modify, event -> onEdit.run());
  }

  /**
   * The name of the project that new files go to unless the user says otherwise. It may not exist
   * yet.
   */
  public static String usualProject() {
    return Documents.source()
        .flatMap(source -> Projects.fileAt(source.path()))
        .map(file -> file.getProject().getName())
        .filter(name -> !name.equals(EXAMPLES))
        .orElse(FIRST_PROJECT);
  }

  public void choose(IProject project) {
    combo.setText(project.getName());
  }

  /** Why the name cannot be used; empty if it can. */
  public Optional<String> error() {
    return Projects.whyNotAName(combo.getText()).map(reason -> "Project: " + reason);
  }

  /** The project's folder, which may not exist yet. There must be no {@link #error}. */
  public Path folder() {
    return Projects.pathOf(Projects.root().getProject(combo.getText()));
  }

  /**
   * Creates the project if it is new, and returns its folder.
   *
   * @throws InputException if it cannot be created
   */
  public Path create() {
    return Projects.pathOf(Projects.findOrCreate(combo.getText()));
  }
}
