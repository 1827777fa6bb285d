package org.scatterbench.cli.internal;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scatterbench.analysis.Analysis;
import org.scatterbench.analysis.host.Plugin;
import org.scatterbench.analysis.host.PluginJar;
import org.scatterbench.analysis.host.Plugins;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Lists, installs and removes plug-ins. Alone, it lists. */
@Command(
    name = "plugins",
    description = "List the analyses, and install or remove plug-ins.",
    subcommands = {
      PluginsCommand.Listing.class,
      PluginsCommand.Install.class,
      PluginsCommand.Remove.class
    })
final class PluginsCommand implements Subcommand {
  @Mixin private Format.Choice format = new Format.Choice();

  @Override
  public Exit run(Console console) {
    return PluginsOutput.print(console, format.get());
  }

  @Command(name = "list", description = "List the analyses and the plug-ins.")
  static final class Listing implements Subcommand {
    @Mixin private Format.Choice format = new Format.Choice();

    @Override
    public Exit run(Console console) {
      return PluginsOutput.print(console, format.get());
    }
  }

  @Command(
      name = "install",
      description = {
        "Install a plug-in for this user, in place of any other version.",
        Plugins.RIGHTS
      })
  static final class Install implements Subcommand {
    @Parameters(paramLabel = "JAR", description = "The plug-in.")
    private Path jar = Path.of("");

    @Override
    public Exit run(Console console) {
      PluginJar.read(jar);
      console.say("note: " + Plugins.RIGHTS);
      Plugin plugin = Plugins.ofUser().install(jar);
      String ids =
          Stream.concat(plugin.analyses().stream().map(Analysis::id), plugin.formats().stream())
              .collect(Collectors.joining(", "));
      console
          .out()
          .println(
              Terminal.safe(
                  "Installed "
                      + plugin.jar().id()
                      + " "
                      + plugin.jar().version()
                      + ", which adds: "
                      + ids));
      return Exit.DONE;
    }
  }

  @Command(name = "remove", description = "Remove a plug-in.")
  static final class Remove implements Subcommand {
    @Parameters(paramLabel = "PLUGIN", description = "Its id, as `plugins list` shows it.")
    private String id = "";

    @Override
    public Exit run(Console console) {
      Plugins.ofUser().remove(id);
      console.out().println(Terminal.safe("Removed " + id));
      return Exit.DONE;
    }
  }
}
