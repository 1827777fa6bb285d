package org.scatterbench.touchstone;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import org.scatterbench.core.InputException;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.touchstone.internal.FileParser;
import org.scatterbench.touchstone.internal.Source;

/**
 * Reads Touchstone files, versions 1.0 to 2.1. The only outcomes are a {@link TouchstoneFile}, or
 * an {@link InputException} that holds the error and the warnings found before it.
 */
public final class Touchstone {
  private static final String OPTION_LINE =
      "(?im)^\\W{0,3}#.{0,200}\\b[kmg]?hz\\b.{0,200}\\b(ma|db|ri)\\b|^\\[version\\]";

  private Touchstone() {}

  /**
   * Whether a file has a Touchstone name or, as a vendor's .txt may, an option line near its start.
   */
  public static boolean looksLikeTouchstone(Path file) {
    try {
      return hasTouchstoneName(file)
          || (Files.isRegularFile(file)
              && Pattern.compile(OPTION_LINE).matcher(UserFiles.startOf(file)).find());
    } catch (InputException unreadable) {
      return false;
    }
  }

  /** Whether the name ends as Touchstone files do: .s2p, .y3p, .ts and the like. */
  public static boolean hasTouchstoneName(Path file) {
    String extension = UserFiles.extension(file);
    return extension.equals("ts") || extension.equals("snp") || portsInName(file.toString()) > 0;
  }

  /** The number of ports that a name such as amp.s2p promises, or 0. */
  public static int portsInName(String fileName) {
    String extension = fileName.substring(fileName.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    if (extension.length() < 3
        || extension.length() > 8
        || "syzhg".indexOf(extension.charAt(0)) < 0
        || !extension.endsWith("p")) {
      return 0;
    }
    int ports = 0;
    for (char digit : extension.substring(1, extension.length() - 1).toCharArray()) {
      if (digit < '0' || digit > '9') {
        return 0;
      }
      ports = 10 * ports + digit - '0';
    }
    return ports;
  }

  /** Reads a file. A large one is read in pieces, on all processors. */
  public static TouchstoneFile read(Path file) {
    try {
      return FileParser.parse(Source.of(file), file.toString(), portsInName(file.toString()));
    } catch (IOException e) {
      throw UserFiles.failure(file, "read", e, "Check that it is the file you meant.");
    }
  }

  /** Reads a file's content. The name places the problems, and may give the number of ports. */
  public static TouchstoneFile read(byte[] content, String fileName) {
    try {
      return FileParser.parse(Source.of(content), fileName, portsInName(fileName));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
