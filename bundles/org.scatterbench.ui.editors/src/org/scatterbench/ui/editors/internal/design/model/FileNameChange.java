package org.scatterbench.ui.editors.internal.design.model;

import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.AbstractCommand;

/**
 * Sets the name of a data file. Unlike EMF's command, it can follow a file that is renamed later.
 */
final class FileNameChange extends AbstractCommand {
  private final FileReference reference;
  private String before;
  private String after;

  /** An empty name stands for none. */
  FileNameChange(FileReference reference, String name) {
    this.reference = reference;
    before = reference.stored();
    after = name;
  }

  Stream<String> names() {
    return Stream.of(before, after);
  }

  void rename(UnaryOperator<String> newName) {
    before = newName.apply(before);
    after = newName.apply(after);
  }

  @Override
  public void execute() {
    reference.store(after);
  }

  @Override
  public void undo() {
    reference.store(before);
  }

  @Override
  public void redo() {
    execute();
  }

  @Override
  protected boolean prepare() {
    return true;
  }
}
