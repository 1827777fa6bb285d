package org.scatterbench.touchstone;

import java.util.List;
import org.scatterbench.core.InputException;
import org.scatterbench.touchstone.internal.Encodings;
import org.scatterbench.touchstone.internal.Typography;

/** Text as people and instruments save it, decoded for other readers as it is for Touchstone. */
public final class PlainText {
  private PlainText() {}

  /**
   * The lines, whichever of the usual encodings and line ends they have.
   *
   * @throws InputException for an archive or a formatted document
   */
  public static List<String> lines(byte[] content) {
    return Encodings.lines(content);
  }

  /** With ASCII for typographic signs, and spaces for tabs, double quotes and signs of angles. */
  public static String plain(String text) {
    return Typography.plain(text);
  }
}
