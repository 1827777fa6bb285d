package org.scatterbench.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs each line of the manual's sh blocks that starts with ./scatterbench, a page to a folder. The
 * lines of an output block must be among those that the sh block before it prints, in order. A line
 * that ends in … is only the start of one.
 */
class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(sh|output)$(.*?)^```$");

  private record Block(boolean isOutput, List<String> lines) {}

  static Stream<String> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Packages.CHECKOUT.resolve("docs"))) {
      List<String> pages =
          docs.map(page -> "docs/" + page.getFileName())
              .filter(page -> page.endsWith(".md"))
              .sorted()
              .toList();
      return Stream.concat(
          Stream.of("README.md"),
          pages.stream()
              .filter(page -> blocksOf(page).stream().anyMatch(block -> !block.lines().isEmpty())));
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyCommandSucceedsAndPrintsWhatIsShown(String page, @TempDir Path folder)
      throws IOException {
    User user = new User(folder).withExamples();
    Files.createSymbolicLink(
        user.file("scatterbench"), Packages.INSTALLATION.resolve("scatterbench"));
    assertThat(blocksOf(page)).isNotEmpty();
    String printed = "";
    for (Block block : blocksOf(page)) {
      if (block.isOutput()) {
        assertShown(page, block.lines(), printed);
      } else {
        printed =
            block.lines().stream()
                .map(command -> run(user, page, command))
                .collect(Collectors.joining());
      }
    }
  }

  /** Returns the command's output, and then its messages. */
  private static String run(User user, String page, String command) {
    Outcome outcome = user.execute("sh", "-c", command);
    // A line that opens the window gets as far as asking for a display, its arguments accepted.
    if (!outcome.err().contains("The workbench needs a display")) {
      assertThat(outcome.status())
          .as("%s: %s%n%s", page, command, outcome.err())
          .isEqualTo(command.endsWith("# exits 1") ? 1 : 0);
    }
    return outcome.out() + outcome.err();
  }

  private static void assertShown(String page, List<String> shown, String printed) {
    Iterator<String> lines = printed.lines().map(ManualTest::singleSpaced).iterator();
    for (String line : shown) {
      String start = line.replaceFirst(" ?…$", "");
      boolean isFound = false;
      while (!isFound && lines.hasNext()) {
        String next = lines.next();
        isFound = start.equals(line) ? next.equals(line) : next.startsWith(start);
      }
      assertThat(isFound)
          .as("%s shows%n%s%nbut the commands print%n%s", page, line, printed)
          .isTrue();
    }
  }

  private static String singleSpaced(String line) {
    return line.strip().replaceAll(" +", " ");
  }

  private static List<Block> blocksOf(String page) {
    try {
      return BLOCK
          .matcher(Files.readString(Packages.CHECKOUT.resolve(page)))
          .results()
          .map(
              found ->
                  found.group(1).equals("output")
                      ? new Block(
                          true,
                          found
                              .group(2)
                              .lines()
                              .map(ManualTest::singleSpaced)
                              .filter(line -> !line.matches("…?"))
                              .toList())
                      : new Block(
                          false,
                          found
                              .group(2)
                              .replace("\\\n", " ")
                              .lines()
                              .filter(line -> line.startsWith("./scatterbench "))
                              .toList()))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
