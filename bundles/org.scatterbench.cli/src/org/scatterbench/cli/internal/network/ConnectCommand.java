package org.scatterbench.cli.internal.network;

import java.nio.file.Path;
import java.util.List;
import org.scatterbench.cli.internal.Console;
import org.scatterbench.cli.internal.Exit;
import org.scatterbench.cli.internal.Subcommand;
import org.scatterbench.core.algebra.Connections;
import org.scatterbench.core.algebra.Outcome;
import org.scatterbench.core.network.Network;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Any port of one network wired to any port of another. */
@Command(
    name = "connect",
    sortOptions = false,
    description = "Wire a port of one file to a port of another.")
public final class ConnectCommand implements Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "FILE1",
      description = "Its other ports come first in the result.")
  private Path first = Path.of("");

  @Parameters(index = "1", paramLabel = "PORT1", description = "The port of FILE1 to connect.")
  private int firstPort;

  @Parameters(
      index = "2",
      paramLabel = "FILE2",
      description = "Its other ports come last in the result.")
  private Path second = Path.of("");

  @Parameters(index = "3", paramLabel = "PORT2", description = "The port of FILE2 to connect.")
  private int secondPort;

  @Mixin private FrequencyOptions frequencies = new FrequencyOptions();
  @Mixin private NetworkOutput output = new NetworkOutput();

  @Override
  public Exit run(Console console) {
    List<Network> both = frequencies.select(console, List.of(first, second));
    Outcome outcome = Connections.connect(both.get(0), firstPort, both.get(1), secondPort);
    String comment =
        "Port "
            + firstPort
            + " of "
            + first.getFileName()
            + " connected by Scatterbench to port "
            + secondPort
            + " of "
            + second.getFileName();
    output.deliver(console, outcome, NetworkOutput.Labels.of(comment));
    return Exit.DONE;
  }
}
