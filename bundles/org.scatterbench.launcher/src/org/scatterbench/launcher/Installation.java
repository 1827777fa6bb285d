package org.scatterbench.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * An unpacked product, which is only ever read. Where one archive was unpacked over another, only
 * the newest of each bundle and feature counts.
 */
record Installation(Path home) {
  private static final String OURS = "org.scatterbench.";
  private static final String CORE_FEATURE = "org.scatterbench.core.feature";

  /** The installation whose lib/launcher.jar is the class path. */
  static Installation running() throws IOException {
    Path launcher = Path.of(System.getProperty("java.class.path")).toRealPath();
    return new Installation(launcher.resolveSibling("..").normalize());
  }

  /** Leaves out the bundles of ours that only an older version had. */
  List<VersionedFile> allBundles() throws IOException {
    Set<String> named = new HashSet<>();
    for (VersionedFile feature : newestIn("features").values()) {
      named.addAll(bundlesNamedBy(feature));
    }
    Map<String, VersionedFile> bundles = newestIn("plugins");
    bundles.keySet().removeIf(id -> id.startsWith(OURS) && !named.contains(id));
    return List.copyOf(bundles.values());
  }

  /** The command line's bundles: those that the core feature holds or imports. */
  List<VersionedFile> commandBundles() throws IOException {
    VersionedFile feature = newestIn("features").get(CORE_FEATURE);
    if (feature == null) {
      throw new NoSuchFileException(CORE_FEATURE);
    }
    Map<String, VersionedFile> bundles = newestIn("plugins");
    bundles.keySet().retainAll(bundlesNamedBy(feature));
    return List.copyOf(bundles.values());
  }

  /** Text that changes whenever a bundle does. */
  String fingerprint() throws IOException {
    StringBuilder text = new StringBuilder();
    for (Path file : childrenOf(home.resolve("plugins"))) {
      text.append(file.getFileName()).append(' ').append(file.toFile().lastModified()).append('\n');
    }
    return text.toString();
  }

  private Map<String, VersionedFile> newestIn(String folder) throws IOException {
    Map<String, VersionedFile> newest = new TreeMap<>();
    for (Path child : childrenOf(home.resolve(folder))) {
      VersionedFile.of(child)
          .ifPresent(file -> newest.merge(file.id(), file, VersionedFile::newer));
    }
    return newest;
  }

  private static Collection<String> bundlesNamedBy(VersionedFile feature) throws IOException {
    return Pattern.compile("<(?:plugin\\s[^>]*?\\bid|import\\s[^>]*?\\bplugin)=\"([^\"]+)\"")
        .matcher(Files.readString(feature.path().resolve("feature.xml")))
        .results()
        .map(match -> match.group(1))
        .toList();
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
