package org.scatterbench.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class CompletionCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @DisabledOnOs(OS.WINDOWS)
  @CsvSource({
    "synthe, synthesize",
    "plugins inst, install",
    "synthesize fet.s2p --min-g, --min-gain",
    "analyze fet.s2p --format j, json",
    "completion p, powershell",
    "analyze fe, fet.s2p"
  })
  void bashCompletes(String typed, String expected) throws Exception {
    Files.createFile(folder.resolve("fet.s2p"));
    Files.writeString(folder.resolve("script"), Cli.run("completion", "bash").exits(0).out());
    String pressTab =
        """
        source ./script
        COMP_LINE="scatterbench $1"
        COMP_WORDS=($COMP_LINE)
        COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        _complete_scatterbench
        echo "${COMPREPLY[@]}"
        """;
    Process bash =
        new ProcessBuilder("bash", "-c", pressTab, "bash", typed)
            .directory(folder.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    assertThat(new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip())
        .isEqualTo(expected);
  }

  @Test
  void powerShellIsToldOfEveryCommandAndOfFixedValues() {
    String script = Cli.run("completion", "powershell").exits(0).out();
    Subcommands.NAMES.forEach(
        name -> assertThat(script).contains("'scatterbench " + name + "' = "));
    assertThat(script).containsPattern("'scatterbench analyze --format' = .*'json'");
  }

  @Test
  void everyOfferedValueIsAccepted() {
    String script = Cli.run("completion", "powershell").exits(0).out();
    List<MatchResult> rows =
        Pattern.compile("'scatterbench (.* --.*)' = '(.*)'").matcher(script).results().toList();
    assertThat(rows).hasSizeGreaterThan(10);
    CommandLine parser = Main.withAllCommands();
    for (MatchResult row : rows) {
      for (String value : row.group(2).split("', '")) {
        assertThatCode(() -> parser.parseArgs((row.group(1) + " " + value + " --help").split(" ")))
            .as("%s %s", row.group(1), value)
            .doesNotThrowAnyException();
      }
    }
  }
}
