package org.scatterbench.workspace.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;

/** Marks a project whose designs are evaluated as they change. */
public final class DesignNature implements IProjectNature {
  static final String BUILDER_ID = "org.scatterbench.workspace.builder";

  private @Nullable IProject project;

  @Override
  public void configure() throws CoreException {
    setBuilder(true);
  }

  @Override
  public void deconfigure() throws CoreException {
    setBuilder(false);
  }

  @Override
  public @Nullable IProject getProject() {
    return project;
  }

  @Override
  public void setProject(@Nullable IProject newProject) {
    project = newProject;
  }

  private void setBuilder(boolean present) throws CoreException {
    IProject own = Objects.requireNonNull(project);
    IProjectDescription description = own.getDescription();
    List<ICommand> commands = new ArrayList<>(List.of(description.getBuildSpec()));
    commands.removeIf(command -> BUILDER_ID.equals(command.getBuilderName()));
    if (present) {
      ICommand command = description.newCommand();
      command.setBuilderName(BUILDER_ID);
      commands.add(command);
    }
    description.setBuildSpec(commands.toArray(ICommand[]::new));
    own.setDescription(description, IResource.FORCE, null);
  }
}
