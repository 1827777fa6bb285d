package org.scatterbench.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each line of the manual's sh blocks that starts with ./scatterbench, a page to a folder. */
class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```sh$(.*?)^```$");

  static Stream<String> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Packages.CHECKOUT.resolve("docs"))) {
      List<String> pages =
          docs.map(page -> "docs/" + page.getFileName())
              .filter(page -> page.endsWith(".md"))
              .sorted()
              .toList();
      return Stream.concat(
          Stream.of("README.md"), pages.stream().filter(page -> !commandsOf(page).isEmpty()));
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyCommandSucceeds(String page, @TempDir Path folder) throws IOException {
    User user = new User(folder).withExamples();
    Files.createSymbolicLink(
        user.file("scatterbench"), Packages.INSTALLATION.resolve("scatterbench"));
    assertThat(commandsOf(page)).isNotEmpty();
    for (String command : commandsOf(page)) {
      Outcome outcome = user.execute("sh", "-c", command);
      // A line that opens the window gets as far as asking for a display, its arguments accepted.
      if (!outcome.err().contains("The workbench needs a display")) {
        assertThat(outcome.status()).as("%s: %s%n%s", page, command, outcome.err()).isZero();
      }
    }
  }

  private static List<String> commandsOf(String page) {
    try {
      return BLOCK
          .matcher(Files.readString(Packages.CHECKOUT.resolve(page)))
          .results()
          .flatMap(block -> block.group(1).replace("\\\n", " ").lines())
          .filter(line -> line.startsWith("./scatterbench "))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
