package org.scatterbench.design.regression;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.scatterbench.core.InputException;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.testing.Mutations;
import org.scatterbench.testing.Shared;

/** Any bytes give a baseline or a design, or else a message that names the file. */
public class StoredFileFuzzTest {
  /** The entry point for Jazzer. */
  public static void fuzzerTestOneInput(byte[] data) {
    readsOrNamesTheFile(
        () -> {
          String text = BaselineFile.text(BaselineFile.parse(data, "input"));
          assertThat(text).doesNotContain("NaN", "Infinity", "∞");
        });
    readsOrNamesTheFile(() -> assertThat(DesignFiles.parse(data, "input").getLoad()).isNotNull());
  }

  private static void readsOrNamesTheFile(Runnable reading) {
    try {
      reading.run();
    } catch (InputException e) {
      assertThat(e.problems())
          .isNotEmpty()
          .allMatch(problem -> problem.file().equals("input") && !problem.cause().isBlank());
    }
  }

  @Test
  void mutantsOfGoodFilesGiveAResultOrAMessage() throws IOException {
    Path folder = Shared.root().resolve("bundles/org.scatterbench.design/fixtures/format-1");
    List<String> seeds =
        List.of(
            Files.readString(folder.resolve("everything.baseline")),
            Files.readString(folder.resolve("everything.amp")),
            Files.readString(folder.resolveSibling("format-2/everything.amp")));
    Mutations.run(seeds, 900, StoredFileFuzzTest::fuzzerTestOneInput);
  }
}
