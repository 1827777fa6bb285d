package org.scatterbench.formats.internal;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import org.scatterbench.analysis.DataBlock;
import org.scatterbench.analysis.DataContent;
import org.scatterbench.analysis.DataReader;
import org.scatterbench.touchstone.Header;
import org.scatterbench.touchstone.Touchstone;
import org.scatterbench.touchstone.TouchstoneFile;

/**
 * Touchstone as one reader among the others. Its parser forgives much, so it is asked last unless a
 * file is tidy.
 */
public final class TouchstoneReader implements DataReader {
  private static final Set<String> OPTION_WORDS =
      Set.of("HZ", "KHZ", "MHZ", "GHZ", "THZ", "S", "Y", "Z", "H", "G", "MA", "DB", "RI", "R");

  @Override
  public String name() {
    return "Touchstone";
  }

  @Override
  public List<String> extensions() {
    return List.of("s*p", "y*p", "z*p", "h*p", "g*p", "ts");
  }

  /**
   * Whether a file starts, after its comments, with [Version], or with an option line and then
   * numbers.
   */
  @Override
  public boolean recognizes(String fileName, byte[] start) {
    boolean hasOptions = false;
    for (int i = 0; i < start.length; i++) {
      if (start[i] >= 0 && start[i] <= ' ') {
        continue;
      }
      int from = i;
      if (hasOptions && start[from] != '!') {
        return "0123456789+-.[".indexOf(start[from]) >= 0;
      }
      while (i < start.length && start[i] != '\n' && start[i] != '\r') {
        i++;
      }
      if (start[from] != '!') {
        String line = new String(start, from, i - from, StandardCharsets.ISO_8859_1);
        hasOptions = isOptionLine(line);
        if (!hasOptions) {
          return line.regionMatches(true, 0, "[Version]", 0, "[Version]".length());
        }
      }
    }
    return false;
  }

  @Override
  public DataContent read(String fileName, byte[] content) {
    return contentOf(Touchstone.read(content, fileName));
  }

  /** A Touchstone file as one block. */
  public static DataContent contentOf(TouchstoneFile file) {
    Header header = file.header();
    String format =
        new StringBuilder("Touchstone ")
            .append(header.version())
            .append(", ")
            .append(header.parameter())
            .append("-parameters as ")
            .append(header.format().description())
            .toString();
    return new DataContent(
        format,
        List.of(new DataBlock(Map.of(), file.network(), header.comments())),
        file.problems());
  }

  /** Whether a line starts with "#" and is mostly the words of an option line. */
  static boolean isOptionLine(String line) {
    if (!line.startsWith("#")) {
      return false;
    }
    int comment = line.indexOf('!');
    StringTokenizer words =
        new StringTokenizer(
            line.substring(0, comment < 0 ? line.length() : comment).toUpperCase(Locale.ROOT),
            "# \t,;=");
    int known = 0;
    int unknown = 0;
    while (words.hasMoreTokens()) {
      String word = words.nextToken();
      if (OPTION_WORDS.contains(word)) {
        known++;
      } else if (!Character.isDigit(
          word.charAt(word.length() > 1 && word.charAt(0) == 'R' ? 1 : 0))) {
        unknown++;
      }
    }
    return known > unknown;
  }

  static boolean isNamed(String fileName) {
    return Touchstone.portsInName(fileName) > 0 || fileName.matches("(?is).*\\.(?:ts|snp)");
  }
}
