package org.scatterbench.cli.internal.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.scatterbench.cli.internal.Console;
import org.scatterbench.cli.internal.Exit;
import org.scatterbench.cli.internal.Subcommand;
import org.scatterbench.core.algebra.Connections;
import org.scatterbench.core.algebra.Interpolation;
import org.scatterbench.core.algebra.Outcome;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.column.Frequencies;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.network.NoiseData;
import org.scatterbench.core.sweep.Scope;
import org.scatterbench.core.sweep.Simulator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Files and parts, one after another. */
@Command(
    name = "cascade",
    separator = " ",
    sortOptions = false,
    description = "Connect files and parts one after another, with their noise.")
public final class CascadeCommand implements Subcommand {
  private static final String FLIP = "flip:";

  @Parameters(
      paramLabel = "ITEM",
      arity = "1..*",
      description = {
        "From input to output, each a Touchstone file, flip:FILE for a two-port turned round, or a part:",
        "series:3.9nH  shunt:1pF//200ohm  series:10nH+2ohm  series:3.9nH,Q40@2GHz",
        "line:75,90deg@2GHz  open-stub:50,40ps  short-stub:50,45deg@2GHz"
      })
  private List<String> items = new ArrayList<>();

  @Mixin private FrequencyOptions frequencies = new FrequencyOptions();
  @Mixin private NetworkOutput output = new NetworkOutput();

  @Override
  public Exit run(Console console) {
    Map<String, Network> files = new LinkedHashMap<>();
    items.stream()
        .filter(item -> !PartNotation.isPart(item))
        .distinct()
        .forEach(item -> files.put(item, read(console, item)));
    List<Network> data = List.copyOf(files.values());
    double[] gridHz = data.isEmpty() ? frequencies.withoutData() : Interpolation.sharedGrid(data);
    double referenceOhm =
        data.isEmpty()
            ? Circuit.USUAL_REFERENCE_OHM
            : data.get(0).commonReferenceOhm().orElse(Circuit.USUAL_REFERENCE_OHM);
    List<Network> chain = new ArrayList<>();
    for (String item : items) {
      chain.add(
          Optional.ofNullable(files.get(item))
              .orElseGet(() -> partNetwork(item, partGrid(data, gridHz), referenceOhm)));
    }
    output.deliver(
        console,
        Connections.cascade(chain),
        NetworkOutput.Labels.of("Cascade by Scatterbench of " + String.join(", ", items)));
    return Exit.DONE;
  }

  /** The frequencies of the result and of the noise data, so that no part is ever interpolated. */
  private static double[] partGrid(List<Network> data, double[] gridHz) {
    Stream<double[]> noiseHz =
        data.stream().flatMap(network -> network.noise().stream()).map(NoiseData::frequenciesHz);
    return Frequencies.union(Stream.concat(Stream.of(gridHz), noiseHz).toList());
  }

  /** Without noise data: a passive network's noise follows from its S-parameters. */
  private static Network partNetwork(String item, double[] gridHz, double referenceOhm) {
    Circuit circuit = Circuit.of(List.of(PartNotation.parse(item)), referenceOhm);
    return Network.wrap(
        new Simulator(gridHz, Scope.SIGNAL).simulate(circuit).network(referenceOhm).columns());
  }

  private Network read(Console console, String item) {
    boolean flipped = item.startsWith(FLIP);
    Path file = Path.of(flipped ? item.substring(FLIP.length()) : item);
    Outcome outcome = frequencies.select(console, file);
    if (flipped) {
      new DataFile(file, outcome.network()).requirePorts(2, "Turning round");
      outcome = outcome.then(network -> Connections.reorder(network, List.of(2, 1)));
    }
    outcome.problems().forEach(problem -> console.report(problem.in(file.toString(), 0)));
    return outcome.network();
  }
}
