package org.scatterbench.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An unpacked product, which is only ever read. */
record Installation(Path home) {
  private static final String CORE_FEATURE = "org.scatterbench.core.feature";

  List<Path> allBundles() throws IOException {
    return childrenOf(home.resolve("plugins"));
  }

  /** The command line's bundles: those of the core feature, as it was built. */
  List<Path> commandBundles() throws IOException {
    Path feature =
        childrenOf(home.resolve("features")).stream()
            .filter(folder -> idOf(folder).equals(CORE_FEATURE))
            .findFirst()
            .orElseThrow(() -> new NoSuchFileException(CORE_FEATURE));
    Matcher plugin =
        Pattern.compile("<plugin\\s[^>]*?\\bid=\"([^\"]+)\"")
            .matcher(Files.readString(feature.resolve("feature.xml")));
    List<String> ids = plugin.results().map(match -> match.group(1)).toList();
    return allBundles().stream().filter(file -> ids.contains(idOf(file))).toList();
  }

  /** Text that changes whenever a bundle does. */
  String fingerprint() throws IOException {
    StringBuilder text = new StringBuilder();
    for (Path file : allBundles()) {
      text.append(file.getFileName()).append(' ').append(file.toFile().lastModified()).append('\n');
    }
    return text.toString();
  }

  /** The symbolic name of a file that is called {@code name_1.2.3.qualifier.jar}. */
  static String idOf(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("_\\d+\\.\\d+\\.\\d+.*", "");
  }

  private static List<Path> childrenOf(Path folder) throws IOException {
    String[] names = folder.toFile().list();
    if (names == null) {
      throw new NoSuchFileException(folder.toString());
    }
    Arrays.sort(names);
    List<Path> children = new ArrayList<>();
    for (String name : names) {
      children.add(folder.resolve(name));
    }
    return children;
  }
}
