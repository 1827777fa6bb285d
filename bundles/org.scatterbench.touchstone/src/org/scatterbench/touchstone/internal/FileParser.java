package org.scatterbench.touchstone.internal;

import java.io.IOException;
import java.io.InputStream;
import org.scatterbench.core.io.Limits;
import org.scatterbench.touchstone.TouchstoneFile;

/** Runs the stages of reading, within the limits on size and memory. */
public final class FileParser {
  private FileParser() {}

  /**
   * Reads the source to its end.
   *
   * @param portsInName the number of ports that the name promises, or 0
   */
  public static TouchstoneFile parse(Source source, String fileName, int portsInName)
      throws IOException {
    if (source.size() > Limits.TOUCHSTONE_BYTES) {
      throw tooLarge();
    }
    Findings findings = new Findings(fileName);
    try (InputStream in = source.open()) {
      return parse(Encodings.asciiCompatible(in, findings), source, portsInName, findings);
    } catch (OutOfMemoryError e) {
      // Only this file's own arrays were being made, and they are unreachable from here.
      throw findings.error(
          0,
          "The data does not fit in the "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MiB of memory that Java may use.",
          "Export fewer frequencies or ports, or give Java more memory with -Xmx.");
    }
  }

  static IOException tooLarge() {
    return new IOException("it is above the limit of " + (Limits.TOUCHSTONE_BYTES >> 20) + " MiB");
  }

  private static TouchstoneFile parse(
      InputStream in, Source source, int portsInName, Findings findings) throws IOException {
    LineParser parser = new LineParser(source, portsInName, findings);
    BlockPipeline.run(in, source.size(), parser);
    return parser.finish();
  }
}
