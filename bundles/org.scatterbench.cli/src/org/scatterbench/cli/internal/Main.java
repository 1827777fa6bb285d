package org.scatterbench.cli.internal;

import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.io.Excerpts;
import org.scatterbench.formats.Selection;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

/** Parses a command line, runs its command, and turns every failure into a message and a status. */
public final class Main {
  private Main() {}

  /** The options that every command has. */
  @Command(
      name = "scatterbench",
      customSynopsis = {
        "scatterbench COMMAND [OPTIONS]",
        "   or: scatterbench [--workspace DIR] [FILE]    (opens the workbench)"
      },
      description = "Designs RF amplifiers from S-parameters.",
      footer = {
        "",
        "Exit status: 0 done, 1 a goal is missed or cannot be met, 2 bad usage or input."
      })
  private static final class Root {
    @Option(
        names = {"-h", "--help"},
        usageHelp = true,
        scope = CommandLine.ScopeType.INHERIT,
        description = "Show this help.")
    private boolean help;

    @Option(
        names = "--debug",
        scope = CommandLine.ScopeType.INHERIT,
        description = "Show stack traces.")
    private boolean debug;

    @Option(
        names = "--select",
        paramLabel = "NAME=VALUE[,…]",
        scope = CommandLine.ScopeType.INHERIT,
        description = "The block of a data file that holds several; `inspect` lists them.")
    private List<String> selection = new ArrayList<>();

    @Option(
        names = {"-V", "--version"},
        description = "Show the version.")
    private boolean version;
  }

  /** Returns the exit status. */
  public static int run(Console console, String... arguments) {
    Exit exit = Exit.BAD_INPUT;
    try {
      exit = execute(console, arguments);
    } catch (CommandLine.ParameterException e) {
      String cause =
          e.getCause() instanceof InputException input
              ? input.reason()
              : String.valueOf(e.getMessage());
      console.say("error: " + cause);
      if (e instanceof CommandLine.UnmatchedArgumentException unmatched
          && !unmatched.getSuggestions().isEmpty()) {
        console.say("Did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?");
      }
      console.say("See: " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help");
    } catch (InputException e) {
      e.problems().forEach(console::report);
      trace(console, arguments, e);
    } catch (InvalidPathException e) {
      console.report(
          Problem.error(
              Excerpts.quote(e.getInput()) + " is not a file name here: " + e.getReason() + ".",
              ""));
    } catch (OutOfMemoryError e) {
      console.report(
          Problem.error(
              "Java ran out of memory.",
              "Allow it more, for instance with JAVA_TOOL_OPTIONS=-Xmx8g."));
    } catch (RuntimeException | StackOverflowError | LinkageError e) {
      console.report(
          Problem.error(
              "Scatterbench failed unexpectedly: " + e + ".",
              "This is a fault of ours; --debug shows where."));
      trace(console, arguments, e);
    }
    console
        .analyses()
        .problemsSeen()
        .forEach(
            problem ->
                console.report(
                    Problem.warning(problem.cause(), problem.remedy()).in(problem.file(), 0)));
    if (console.out().checkError()) {
      console.report(Problem.error("The output could not be written in full.", ""));
      exit = Exit.BAD_INPUT;
    }
    console.err().flush();
    return exit.status();
  }

  private static Exit execute(Console console, String[] arguments) {
    Root root = new Root();
    CommandLine line = parser(root, arguments);
    ParseResult parsed = line.parseArgs(arguments);
    while (parsed.hasSubcommand()) {
      parsed = parsed.subcommand();
    }
    if (root.version) {
      console.out().println("Scatterbench " + version());
    } else if (root.help || parsed.isUsageHelpRequested()) {
      // Both "--at F" and "--at=F" are read; the help shows the first.
      parsed
          .commandSpec()
          .commandLine()
          .setSeparator(" ")
          .usage(console.out(), CommandLine.Help.Ansi.OFF);
    } else if (parsed.commandSpec().userObject() instanceof Subcommand command) {
      if (root.selection.isEmpty()) {
        return command.run(console);
      }
      console.dataFiles().selectByDefault(Selection.parse(String.join(",", root.selection)));
      Exit exit = command.run(console);
      console
          .dataFiles()
          .unusedNames()
          .forEach(
              name ->
                  console.report(
                      Problem.warning(
                          "--select "
                              + name
                              + " had no effect: no data file that was left to it has that variable.",
                          "`inspect` lists a file's variables. A design keeps the blocks that it names.")));
      return exit;
    } else {
      throw new CommandLine.ParameterException(
          parsed.commandSpec().commandLine(), "A command is missing.");
    }
    return Exit.DONE;
  }

  /** The parser that knows every command. */
  static CommandLine withAllCommands() {
    return parser(new Root(), new String[0]);
  }

  private static CommandLine parser(Root root, String[] arguments) {
    CommandLine line = new CommandLine(root);
    boolean named = arguments.length > 0 && Subcommands.NAMES.contains(arguments[0]);
    for (String name : named ? List.of(arguments[0]) : Subcommands.NAMES) {
      Subcommands.create(name).ifPresent(command -> line.addSubcommand(name, command));
    }
    line.setCaseInsensitiveEnumValuesAllowed(true);
    line.setExpandAtFiles(false);
    line.setUsageHelpWidth(100);
    line.setUsageHelpLongOptionsMaxWidth(32);
    return line;
  }

  private static String version() {
    org.osgi.framework.Bundle bundle = org.osgi.framework.FrameworkUtil.getBundle(Main.class);
    return bundle == null ? "(not packaged)" : bundle.getVersion().toString();
  }

  private static void trace(Console console, String[] arguments, Throwable failure) {
    if (Arrays.asList(arguments).contains("--debug")) {
      failure.printStackTrace(console.err());
    }
  }
}
