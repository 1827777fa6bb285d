package org.scatterbench.build;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.scatterbench.testing.Shared;

/** The manifests of the checkout's bundles. */
final class Manifests {
  static final String PREFIX = "org.scatterbench.";

  private Manifests() {}

  /** The bundles' names without the prefix. */
  static List<String> bundles() {
    return Stream.of(Shared.root().resolve("bundles").toFile().list())
        .filter(
            name ->
                Files.exists(Shared.root().resolve("bundles/" + name + "/META-INF/MANIFEST.MF")))
        .map(name -> name.substring(PREFIX.length()))
        .sorted()
        .toList();
  }

  static Path folder(String bundle) {
    return Shared.root().resolve("bundles").resolve(PREFIX + bundle);
  }

  /** The clauses of a header, with their attributes. */
  static List<String> clauses(String bundle, String header) {
    try (InputStream in = Files.newInputStream(folder(bundle).resolve("META-INF/MANIFEST.MF"))) {
      String value = Objects.toString(new Manifest(in).getMainAttributes().getValue(header), "");
      return Pattern.compile("(?:[^,\"]+|\"[^\"]*\")+")
          .matcher(value)
          .results()
          .map(match -> match.group().strip())
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String nameOf(String clause) {
    return clause.split(";")[0];
  }
}
