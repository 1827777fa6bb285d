package org.scatterbench.analysis.flowgraph;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scatterbench.core.Problem;
import org.scatterbench.testing.Mutations;
import org.scatterbench.testing.Shared;

/** The reader. It is also a target for Jazzer: see releng/fuzz. */
public class SfgFileTest {
  private static final String CLEAN =
      "# größe\na1 -> b2 : S21 # forward\nb2 -> b2 : -0.5\nS21 = 0.2-0.1j\n";

  /** Any bytes give problems with a file and a cause, or a graph that solves and reduces. */
  public static void fuzzerTestOneInput(byte[] data) {
    SfgFile file = SfgFile.parse(data, "fuzz.sfg");
    for (Problem problem : file.problems()) {
      if (problem.file().isEmpty() || problem.cause().isEmpty()) {
        throw new AssertionError(problem);
      }
    }
    if (file.errors().isEmpty()) {
      Diagram diagram = file.diagram();
      Transfer transfer = Transfer.ratio(file.graph(), diagram.input(), diagram.output());
      if (transfer.value(file.values()).isPresent()
          == transfer.whyNoValue(file.values()).isPresent()) {
        throw new AssertionError("There must be either a value or a reason");
      }
      for (Notation notation : Notation.values()) {
        transfer.expression().ifPresent(notation::write);
      }
      Reduction.of(transfer, file.values())
          .steps()
          .forEach(step -> step.describe(Notation.READABLE));
    }
  }

  @Test
  void mutatedFilesGiveAResultOrAMessage() throws IOException {
    List<String> seeds =
        List.of(
            CLEAN,
            Files.readString(Shared.example("two-port.sfg")),
            Files.readString(Shared.example("feedback.sfg")));
    Mutations.run(seeds, 1500, SfgFileTest::fuzzerTestOneInput);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a -> b             | no gain",
        "a -> b :           | no gain",
        "-> b : 1           | name is missing",
        "a -> b -> c : 1    | not a node",
        "a b -> c : 1       | not a node",
        "a -> b : A*B       | neither a symbol nor",
        "a -> b : 1e999     | neither a symbol nor",
        "a <- b : 1         | neither a branch nor",
        "hello              | neither a branch nor",
        "2x = 1             | not a symbol",
        "j = 1              | not a symbol",
        "G = 2              | on line 1 already",
        "H = much           | much",
      })
  void badLineHasFileLineCauseAndRemedyAndTheRestIsRead(String line, String cause) {
    SfgFile file = SfgFile.parse("G = 1\n\n" + line + "\nx -> y : G\n", "bad.sfg");
    assertThat(file.problems())
        .singleElement()
        .satisfies(
            problem -> {
              assertThat(problem.toString()).startsWith("bad.sfg:3: error: ").contains(cause);
              assertThat(problem.remedy()).isNotEmpty();
            });
    assertThat(file.lines()).containsExactly(4);
  }

  @Test
  void unusedValueIsAWarningAndMissingValueANote() {
    SfgFile file = SfgFile.parse("x -> y : S21\ns21 = 2\n", "case.sfg");
    assertThat(file.problems())
        .extracting(problem -> problem.severity() + " " + problem.line())
        .containsExactly("NOTE 1", "WARNING 2");
    assertThat(SfgFile.parse("x -> y : S21", "symbols.sfg").problems()).isEmpty();
    assertThat(SfgFile.parse("# nothing", "empty.sfg").errors())
        .singleElement()
        .asString()
        .contains("no branches");
  }

  @Test
  void fileAsPeopleSaveItReadsTheSame() {
    SfgFile clean = SfgFile.parse(CLEAN, "f");
    assertThat(clean.values()).containsEntry("S21", new Complex(0.2, -0.1));
    List<byte[]> variants =
        new ArrayList<>(
            List.of(
                CLEAN.getBytes(StandardCharsets.UTF_16),
                CLEAN.getBytes(Charset.forName("windows-1252"))));
    for (String text :
        List.of(
            "\ufeff" + CLEAN,
            CLEAN.replace("\n", "\r\n"),
            CLEAN.replace("\n", "\r"),
            CLEAN.replace(" ", "\u00a0"),
            CLEAN.replace(" ", "\t"),
            CLEAN.replace("->", "→").replace("-", "−"),
            CLEAN.replace("-", "–"))) {
      variants.add(text.getBytes(StandardCharsets.UTF_8));
    }
    for (byte[] bytes : variants) {
      SfgFile read = SfgFile.parse(bytes, "f");
      assertThat(read.graph()).isEqualTo(clean.graph());
      assertThat(read.values()).isEqualTo(clean.values());
    }
  }

  @Test
  void limitsAreNamedAndEndTheReading() {
    String chain =
        IntStream.range(0, 900)
            .mapToObj(i -> "n" + i + " -> n" + (i + 1) + " : 1\n")
            .collect(Collectors.joining());
    assertThat(SfgFile.parse(chain, "f").errors())
        .singleElement()
        .asString()
        .contains("f:500", "500 nodes");
    assertThat(SfgFile.parse("a->b:1\n".repeat(20_000), "f").errors())
        .singleElement()
        .asString()
        .contains("10000 branches");
    assertThat(SfgFile.parse("a".repeat(5000), "f").errors())
        .singleElement()
        .asString()
        .contains("1000 characters");
    assertThat(SfgFile.parse("junk\n".repeat(5000), "f").errors()).hasSize(101);
  }
}
