package org.scatterbench.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Parameters;

/** Prints a script with which a shell completes commands, options and their values. */
@Command(
    name = "completion",
    description = "Print the script that lets the Tab key complete commands and options.",
    footer = {
      "",
      "In ~/.bashrc:              source <(scatterbench completion bash)",
      "In ~/.zshrc:               source <(scatterbench completion zsh)",
      "In PowerShell's $PROFILE:  scatterbench completion powershell | Out-String | Invoke-Expression"
    })
final class CompletionCommand implements Subcommand {
  private static final String POWERSHELL =
      """
      Register-ArgumentCompleter -Native -CommandName scatterbench, scatterbench.cmd -ScriptBlock {
        param($word, $ast, $cursor)
        $next = @{
      %s  }
        $typed = @($ast.CommandElements | Where-Object { $_.Extent.EndOffset -lt $cursor } | Select-Object -Skip 1)
        $command = 'scatterbench'
        foreach ($each in $typed) {
          if ("$each" -notlike '-*' -and $next.ContainsKey("$command $each")) { $command = "$command $each" }
        }
        $option = "$command $($typed | Select-Object -Last 1)"
        $words = if ($next.ContainsKey($option)) { $next[$option] }
          else { $next[$command] | Where-Object { ($_ -like '-*') -eq ($word -like '-*') } }
        # With no match, PowerShell completes the names of files.
        $words | Where-Object { $_.StartsWith($word, 'OrdinalIgnoreCase') }
      }
      """;

  enum Shell {
    BASH,
    ZSH,
    POWERSHELL
  }

  @Parameters(paramLabel = "SHELL", description = "bash, zsh or powershell.")
  private Shell shell = Shell.BASH;

  @Override
  public Exit run(Console console) {
    CommandLine root = Main.withAllCommands();
    if (shell == Shell.POWERSHELL) {
      console.out().print(POWERSHELL.formatted(table(root.getCommandSpec())));
    } else {
      console.out().print(withValuesAsDocumented(AutoComplete.bash("scatterbench", root)));
    }
    return Exit.DONE;
  }

  /** picocli offers the names of an enum's constants, such as OPEN_STUB for open-stub. */
  private static String withValuesAsDocumented(String script) {
    return Pattern.compile("(?m)(_args=)(\\(.*?\\)|\".*?\")")
        .matcher(script)
        .replaceAll(values -> Matcher.quoteReplacement(values.group(1) + asTyped(values.group(2))));
  }

  /** The words that may follow a command, and each of its options that has fixed values. */
  private static String table(CommandSpec command) {
    List<String> words = new ArrayList<>(command.subcommands().keySet());
    StringBuilder rows = new StringBuilder();
    for (OptionSpec option : command.options()) {
      if (!option.hidden()) {
        words.addAll(List.of(option.names()));
        List<String> values = new ArrayList<>();
        if (option.completionCandidates() != null) {
          option.completionCandidates().forEach(value -> values.add(asTyped(value)));
          rows.append(row(command.qualifiedName() + " " + option.longestName(), values));
        }
      }
    }
    command.subcommands().values().forEach(below -> rows.append(table(below.getCommandSpec())));
    return row(command.qualifiedName(), words) + rows;
  }

  private static String row(String key, List<String> words) {
    return "    '" + key + "' = '" + String.join("', '", words) + "'\n";
  }

  private static String asTyped(String constant) {
    return constant.toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
