package org.scatterbench.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Assumptions;

/** Finds the project's examples, and the public reference files that lie beside a checkout. */
public final class Shared {
  private Shared() {}

  /** The root of the checkout. */
  public static Path root() {
    Path folder = Path.of("").toAbsolutePath();
    while (!Files.isDirectory(folder.resolve("releng/test-support"))) {
      folder = Objects.requireNonNull(folder.getParent(), "Tests must run inside the checkout");
    }
    return folder;
  }

  /** A file below examples/, such as "devices/fet.s2p". */
  public static Path example(String name) {
    return root().resolve("examples").resolve(name);
  }

  /** A file in ../shared. Skips the test, with a message, where that folder is absent. */
  public static Path file(String name) {
    Path folder = root().resolveSibling("shared");
    Assumptions.assumeTrue(
        Files.isDirectory(folder.resolve("corpus")),
        "Skipped: the public reference files are not in " + folder);
    return folder.resolve(name);
  }

  /** One file of the corpus. */
  public static Path corpus(String name) {
    return file("corpus").resolve(name);
  }

  /** The corpus files of one kind: "active", "passive", "spec" or "other". */
  public static List<Path> corpusOfKind(String kind) {
    return rows("corpus-sources.tsv").stream()
        .filter(row -> row.get(5).equals(kind))
        .map(row -> corpus(row.get(0)))
        .toList();
  }

  /** The rows of a tab-separated file in ../shared, without its heading. */
  public static List<List<String>> rows(String name) {
    try {
      return Files.readAllLines(file(name)).stream()
          .skip(1)
          .map(line -> List.of(line.split("\t")))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
