package org.scatterbench.analysis;

import java.util.function.Consumer;
import org.scatterbench.core.Problem;

/**
 * Writes a design in one format. A plug-in offers it as an OSGi service, and it then appears in
 * {@code export --as} and in the workbench's Export menu. It keeps no state.
 *
 * @since 1.1
 */
public interface Exporter {

  /** What the user types after {@code --as}: letters, digits, dots and hyphens. */
  String id();

  /** The format's name in a menu. */
  String name();

  /** The usual extension, without its dot. */
  String extension();

  /**
   * The file's content. Scatterbench writes it, so that a failure leaves an older file whole.
   *
   * @param fileName where it will be written
   * @param notes gets what the user should know about the file
   * @throws org.scatterbench.core.InputException if the design cannot be put in this format
   */
  byte[] export(ExportedDesign design, String fileName, Consumer<Problem> notes);
}
