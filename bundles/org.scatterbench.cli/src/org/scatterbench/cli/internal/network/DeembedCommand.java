package org.scatterbench.cli.internal.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.cli.internal.Console;
import org.scatterbench.cli.internal.Exit;
import org.scatterbench.cli.internal.Subcommand;
import org.scatterbench.core.InputException;
import org.scatterbench.core.algebra.Deembedding;
import org.scatterbench.core.algebra.Outcome;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.network.Network;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A measurement without its fixtures. */
@Command(
    name = "deembed",
    sortOptions = false,
    description = "Remove known fixtures, and their noise, from a measurement.")
public final class DeembedCommand implements Subcommand {
  @Parameters(paramLabel = "FILE", description = "The measurement.")
  private Path file = Path.of("");

  @Option(
      names = "--left",
      paramLabel = "FILE",
      description =
          "The two-port before port 1, as it stands in the cascade: its port 2 faces the device.")
  private @Nullable Path left;

  @Option(
      names = "--right",
      paramLabel = "FILE",
      description =
          "The two-port after port 2, as it stands in the cascade: its port 1 faces the device.")
  private @Nullable Path right;

  @Option(
      names = "--fixture",
      paramLabel = "PORT=FILE",
      description = "The two-port at any port; its port 2 faces the device.")
  private List<String> others = new ArrayList<>();

  @Mixin private FrequencyOptions frequencies = new FrequencyOptions();
  @Mixin private NetworkOutput output = new NetworkOutput();

  @Override
  public Exit run(Console console) {
    Network measured = frequencies.select(console, List.of(file)).get(0);
    Map<Integer, Network> fixtures = new HashMap<>();
    Path before = left;
    if (before != null) {
      add(fixtures, 1, fixture(console, before));
    }
    Path after = right;
    if (after != null) {
      add(fixtures, 2, CascadeCommand.flipped(console, console.readData(after)));
    }
    for (String other : others) {
      List<String> halves = PortEdits.halves(other, "=", "--fixture 3=launch.s2p");
      add(fixtures, PortEdits.portNumber(halves.get(0)), fixture(console, Path.of(halves.get(1))));
    }
    if (fixtures.isEmpty()) {
      throw new InputException("No fixture is given.", "Give --left, --right or --fixture.");
    }
    Outcome outcome = Deembedding.remove(measured, fixtures);
    output.deliver(
        console,
        outcome,
        NetworkOutput.Labels.of("De-embedded by Scatterbench from " + file.getFileName()));
    return Exit.DONE;
  }

  private static Network fixture(Console console, Path path) {
    DataFile data = console.readData(path);
    data.requirePorts(2, "A fixture");
    return data.network();
  }

  private static void add(Map<Integer, Network> fixtures, int port, Network fixture) {
    if (fixtures.put(port, fixture) != null) {
      throw new InputException(
          "Port " + port + " is given two fixtures.", "Cascade them into one file first.");
    }
  }
}
