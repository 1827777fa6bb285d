package org.scatterbench.cli.internal;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.analysis.host.Analyses;

/** The Equinox application behind the subcommands. It needs no display and no workspace. */
public final class CliApplication implements IApplication {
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
    Console console =
        new Console(writer(FileDescriptor.out), writer(FileDescriptor.err), Analyses.installed());
    return Main.run(console, arguments);
  }

  @Override
  public void stop() {}

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(
        new BufferedWriter(
            new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), 1 << 16));
  }
}
