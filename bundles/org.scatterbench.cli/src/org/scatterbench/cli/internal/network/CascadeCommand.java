package org.scatterbench.cli.internal.network;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.scatterbench.cli.internal.Console;
import org.scatterbench.cli.internal.Exit;
import org.scatterbench.cli.internal.Subcommand;
import org.scatterbench.core.algebra.Connections;
import org.scatterbench.core.algebra.Interpolation;
import org.scatterbench.core.algebra.Outcome;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.column.Frequencies;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.network.NoiseData;
import org.scatterbench.core.sweep.NoiseMode;
import org.scatterbench.core.sweep.Simulator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Files and parts, one after another. */
@Command(
    name = "cascade",
    sortOptions = false,
    description = "Connect files and parts one after another, with their noise.")
public final class CascadeCommand implements Subcommand {
  private static final String FLIP = "flip:";

  @Parameters(
      paramLabel = "ITEM",
      arity = "1..*",
      description = {
        "From input to output, each a data file, flip:FILE for a two-port turned round, or a part:",
        "series:3.9nH  shunt:1pF//200ohm  series:10nH+2ohm  series:3.9nH,Q40@2GHz",
        "series:FILE  shunt:FILE  for a vendor's one-port, or two-port measured in series",
        "line:75,90deg@2GHz  open-stub:50,40ps  short-stub:50,45deg@2GHz"
      })
  private List<String> items = new ArrayList<>();

  @Mixin private FrequencyOptions frequencies = new FrequencyOptions();
  @Mixin private NetworkOutput output = new NetworkOutput();

  @Override
  public Exit run(Console console) {
    List<Path> named =
        items.stream()
            .flatMap(
                item ->
                    PartNotation.isPart(item)
                        ? PartNotation.files(item).stream()
                        : Stream.of(path(item)))
            .distinct()
            .toList();
    List<Network> data = frequencies.select(console, named);
    Function<Path, DataFile> files = path -> new DataFile(path, data.get(named.indexOf(path)));
    double[] gridHz = data.isEmpty() ? frequencies.withoutData() : Interpolation.sharedGrid(data);
    double referenceOhm =
        data.isEmpty()
            ? Circuit.USUAL_REFERENCE_OHM
            : data.get(0).commonReferenceOhm().orElse(Circuit.USUAL_REFERENCE_OHM);
    List<Network> chain = new ArrayList<>();
    for (String item : items) {
      chain.add(
          PartNotation.isPart(item)
              ? partNetwork(PartNotation.parse(item, files), partGrid(data, gridHz), referenceOhm)
              : facing(console, item, files.apply(path(item)).network()));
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
  private static Network partNetwork(Element part, double[] gridHz, double referenceOhm) {
    Circuit circuit = Circuit.of(List.of(part), referenceOhm);
    return Network.wrap(
        new Simulator(circuit.simulable(gridHz), NoiseMode.SIGNAL)
            .simulate(circuit)
            .network(referenceOhm)
            .columns());
  }

  private static Path path(String item) {
    return Path.of(item.startsWith(FLIP) ? item.substring(FLIP.length()) : item);
  }

  /** A file's network, turned round if its item says so. */
  private static Network facing(Console console, String item, Network network) {
    return item.startsWith(FLIP) ? flipped(console, new DataFile(path(item), network)) : network;
  }

  /** A two-port turned round. */
  static Network flipped(Console console, DataFile file) {
    file.requirePorts(2, "Turning round");
    Outcome outcome = Connections.reorder(file.network(), List.of(2, 1));
    outcome.problems().forEach(problem -> console.report(problem.in(file.path().toString(), 0)));
    return outcome.network();
  }
}
