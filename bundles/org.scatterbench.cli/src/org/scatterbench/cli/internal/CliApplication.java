package org.scatterbench.cli.internal;

import java.io.BufferedWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.analysis.host.Plugins;

/** The Equinox application behind the subcommands. It needs no display and no workspace. */
public final class CliApplication implements IApplication {
  private static final List<String> USE_ANALYSES = List.of("analyze", "run", "report");

  @Override
  public Object start(@Nullable IApplicationContext context) {
    // Without this, Equinox reports every exit status but 0 as a crash.
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    // What a plug-in prints must not land among the results.
    System.setOut(System.err);
    String[] arguments =
        (String[])
            Objects.requireNonNull(context)
                .getArguments()
                .get(IApplicationContext.APPLICATION_ARGS);
    if (arguments.length > 0 && USE_ANALYSES.contains(arguments[0])) {
      // The second core starts the analysis services while this one reads the options and the file.
      new Thread(Plugins::ofUser, "Starting the analyses").start();
    }
    Console console =
        new Console(
            buffered(StandardStream.output()),
            buffered(StandardStream.error()),
            Analyses.installed());
    return Main.run(console, arguments);
  }

  @Override
  public void stop() {}

  private static PrintWriter buffered(Writer stream) {
    return new PrintWriter(new BufferedWriter(stream, 1 << 16));
  }
}
