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

  /**
   * The maintainers' cases or expected values in ../shared. Skips the test where they are absent.
   */
  public static Path file(String name) {
    Path file = root().resolveSibling("shared").resolve(name);
    Assumptions.assumeTrue(
        Files.exists(file),
        "Skipped: there is no " + file + ". It is not published; see docs/building.md.");
    return file;
  }

  /** One of the public files. Skips the test, saying where to get it, where it is absent. */
  public static Path corpus(String name) {
    Path file = root().resolveSibling("shared/corpus").resolve(name);
    Assumptions.assumeTrue(
        Files.exists(file),
        () ->
            "Skipped: there is no "
                + file
                + ". Download it from "
                + sources().stream()
                    .filter(row -> row.get(0).equals(name))
                    .findFirst()
                    .orElseThrow()
                    .get(2));
    return file;
  }

  /** All the public files. */
  public static List<Path> corpus() {
    return sources().stream().map(row -> corpus(row.get(0))).toList();
  }

  /** The corpus files of one kind: "active", "passive", "spec" or "other". */
  public static List<Path> corpusOfKind(String kind) {
    return sources().stream()
        .filter(row -> row.get(1).equals(kind))
        .map(row -> corpus(row.get(0)))
        .toList();
  }

  /** The rows of a tab-separated file in ../shared, without its heading. */
  public static List<List<String>> rows(String name) {
    return rowsOf(file(name));
  }

  private static List<List<String>> sources() {
    return rowsOf(root().resolve("releng/reference-files.tsv"));
  }

  private static List<List<String>> rowsOf(Path table) {
    try {
      return Files.readAllLines(table).stream()
          .skip(1)
          .map(line -> List.of(line.split("\t")))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
