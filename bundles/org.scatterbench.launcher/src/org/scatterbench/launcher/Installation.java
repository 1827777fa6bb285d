package org.scatterbench.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An unpacked product, which is only ever read. */
record Installation(Path home) {
  private static final String CORE_FEATURE = "org.scatterbench.core.feature_";

  Path plugins() {
    return home.resolve("plugins");
  }

  /** The file names of all bundles. */
  List<String> allBundles() throws IOException {
    return namesIn(plugins());
  }

  /** The file names of the command line's bundles: those of the core feature, as it was built. */
  List<String> commandBundles() throws IOException {
    Path features = home.resolve("features");
    String feature =
        namesIn(features).stream()
            .filter(name -> name.startsWith(CORE_FEATURE))
            .findFirst()
            .orElseThrow(() -> new NoSuchFileException(features.resolve(CORE_FEATURE).toString()));
    Matcher plugin =
        Pattern.compile("<plugin\\s[^>]*?\\bid=\"([^\"]+)\"")
            .matcher(Files.readString(features.resolve(feature).resolve("feature.xml")));
    List<String> ids = plugin.results().map(match -> match.group(1)).toList();
    return allBundles().stream().filter(file -> ids.contains(idOf(file))).toList();
  }

  /** Text that changes whenever a bundle does. */
  String fingerprint() throws IOException {
    StringBuilder text = new StringBuilder();
    for (String name : allBundles()) {
      File file = new File(plugins().toFile(), name);
      text.append(name).append(' ').append(file.lastModified()).append('\n');
    }
    return text.toString();
  }

  /** The symbolic name in a file name of the form {@code name_1.2.3.qualifier.jar}. */
  static String idOf(String fileName) {
    return fileName.replaceFirst("_\\d+\\.\\d+\\.\\d+.*", "");
  }

  private static List<String> namesIn(Path folder) throws IOException {
    String[] names = folder.toFile().list();
    if (names == null) {
      throw new NoSuchFileException(folder.toString());
    }
    Arrays.sort(names);
    return Arrays.asList(names);
  }
}
