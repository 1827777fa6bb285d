package org.scatterbench.analysis.host;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.osgi.framework.Constants;
import org.scatterbench.core.InputException;

/** What a plug-in's jar says of itself. Reading it runs none of its code. */
public record PluginJar(Path file, String id, String version, String name) {
  /**
   * Reads the manifest.
   *
   * @throws InputException if the file is not an OSGi bundle
   */
  public static PluginJar read(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new InputException("There is no such file.", "Give the plug-in's jar.")
          .in(file.toString(), 0);
    }
    try (JarFile jar = new JarFile(file.toFile(), false)) {
      Manifest manifest = jar.getManifest();
      Attributes headers = manifest == null ? new Attributes() : manifest.getMainAttributes();
      String id =
          header(headers, Constants.BUNDLE_SYMBOLICNAME, "").replaceFirst(";.*", "").strip();
      if (!id.matches("\\w[\\w.-]{0,150}")) {
        throw notAPlugin(file, "its manifest has no valid " + Constants.BUNDLE_SYMBOLICNAME);
      }
      return new PluginJar(
          file,
          id,
          header(headers, Constants.BUNDLE_VERSION, "0.0.0"),
          header(headers, Constants.BUNDLE_NAME, id));
    } catch (IOException e) {
      throw notAPlugin(file, "it cannot be read as a jar (" + e.getMessage() + ")");
    }
  }

  private static String header(Attributes headers, String key, String otherwise) {
    String value = headers.getValue(key);
    return value == null ? otherwise : value.strip();
  }

  private static InputException notAPlugin(Path file, String reason) {
    return new InputException(
            "This is not a plug-in: " + reason + ".",
            "Give a jar built like the SDK's plug-in template.")
        .in(file.toString(), 0);
  }
}
