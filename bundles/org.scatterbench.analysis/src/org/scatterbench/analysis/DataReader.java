package org.scatterbench.analysis;

import java.util.List;

/**
 * Reads one format of data file. A plug-in offers it as an OSGi service, and every command, design
 * and editor then takes that format. It keeps no state, since several threads call it at once.
 *
 * @since 1.1
 */
public interface DataReader {
  /** The format's name in a list: "CITIfile". */
  String name();

  /**
   * How the names of such files end, in lower case and without the dot. File choosers and folder
   * searches go by them; the choice of a reader does not.
   */
  List<String> extensions();

  /**
   * Whether a file is of this format, sound or not.
   *
   * @param start its first bytes: all, or at least 64 KiB
   */
  boolean recognizes(String fileName, byte[] start);

  /**
   * Reads a file that it recognises.
   *
   * @param fileName for placing problems; the file may lie in an archive or be an editor's text
   * @throws org.scatterbench.core.InputException with the line and the cause, if it cannot
   */
  DataContent read(String fileName, byte[] content);
}
