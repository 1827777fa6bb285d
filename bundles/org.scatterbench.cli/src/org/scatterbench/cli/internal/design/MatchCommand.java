package org.scatterbench.cli.internal.design;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.cli.internal.Console;
import org.scatterbench.cli.internal.Converters;
import org.scatterbench.cli.internal.DesignOutput;
import org.scatterbench.cli.internal.Exit;
import org.scatterbench.cli.internal.Format;
import org.scatterbench.cli.internal.Json;
import org.scatterbench.cli.internal.Subcommand;
import org.scatterbench.cli.internal.Terminal;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Netlist;
import org.scatterbench.core.circuit.StripCheck;
import org.scatterbench.core.circuit.Termination;
import org.scatterbench.core.circuit.WiringFault;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.matching.Match;
import org.scatterbench.matching.MatchKind;
import org.scatterbench.matching.MatchStyle;
import org.scatterbench.matching.Matching;
import org.scatterbench.matching.RatedMatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Matching networks between two impedances. */
@Command(
    name = "match",
    sortOptions = false,
    description = "List the networks that match a source to a load, the widest band first.")
public final class MatchCommand implements Subcommand {
  @Option(
      names = "--at",
      required = true,
      paramLabel = "F",
      converter = Converters.Hertz.class,
      description = "The frequency of the match.")
  private double frequencyHz;

  @Option(
      names = "--matching",
      split = ",",
      paramLabel = "KIND",
      converter = NetworkOptions.Kind.class,
      description = "lumped, pi, tee, stub, open-stub, short-stub or quarter-wave (default: all).")
  private List<MatchKind> kinds = new ArrayList<>();

  @Option(
      names = "--return-loss",
      paramLabel = "DB",
      converter = Converters.Decibel.class,
      description = "The return loss at the edges of the band (default: 10dB).")
  private double edgeDb = 10;

  @Mixin private NetworkOptions networks = new NetworkOptions();
  @Mixin private Format.Choice format = new Format.Choice();

  @Override
  public Exit run(Console console) {
    if (!networks.hasTermination()) {
      throw new InputException(
          "There is nothing to match.",
          "Give --load or --source; the other is 50 Ω unless you give it too.");
    }
    Termination usual = Termination.ohms(Circuit.USUAL_REFERENCE_OHM);
    Termination source = networks.source(console, usual);
    Termination load = networks.load(console, usual);
    List<Match> matches =
        matches(console, source.impedanceAt(frequencyHz), load.impedanceAt(frequencyHz));
    List<RatedMatch> ranked = RatedMatch.ranked(matches, source, load, frequencyHz, edgeDb);
    ranked.stream()
        .flatMap(
            rated ->
                StripCheck.of(Netlist.of(rated.match().elements()), Band.at(frequencyHz)).stream())
        .map(WiringFault::problem)
        .limit(1)
        .forEach(console::report);
    switch (format.get()) {
      case JSON ->
          Json.print(
              console.out(),
              json -> {
                json.field("f_hz", frequencyHz)
                    .field("z_source", source.impedanceAt(frequencyHz))
                    .field("z_load", load.impedanceAt(frequencyHz));
                json.objects("networks", ranked, rated -> write(json, rated));
              });
      case CSV -> Terminal.printCsv(console.out(), table(ranked, source, load));
      default -> Terminal.print(console.out(), table(ranked, source, load));
    }
    return Exit.DONE;
  }

  /** A kind that is impossible is left out with a note, as long as another is possible. */
  private List<Match> matches(Console console, Complex sourceOhm, Complex loadOhm) {
    List<MatchKind> wanted =
        kinds.isEmpty()
            ? List.of(
                MatchKind.LUMPED,
                MatchKind.PI,
                MatchKind.TEE,
                MatchKind.STUB,
                MatchKind.QUARTER_WAVE)
            : kinds;
    Map<String, Match> matches = new LinkedHashMap<>();
    List<InputException> refusals = new ArrayList<>();
    for (MatchKind kind : wanted) {
      MatchStyle style = networks.style(kind, Circuit.USUAL_REFERENCE_OHM);
      try {
        Matching.between(sourceOhm, loadOhm, frequencyHz, style, Matching.End.SOURCE)
            .forEach(match -> matches.putIfAbsent(match.describe(frequencyHz), match));
      } catch (InputException e) {
        refusals.add(e);
      }
    }
    if (matches.isEmpty()) {
      throw refusals.get(0);
    }
    refusals.forEach(refusal -> console.say("note: " + refusal.reason()));
    return List.copyOf(matches.values());
  }

  private Table table(List<RatedMatch> ranked, Termination source, Termination load) {
    String title =
        "From "
            + source.describe()
            + " to "
            + load.describe()
            + " at "
            + Quantities.hertz(frequencyHz);
    Table.Builder table =
        Table.builder(
            title,
            "Kind",
            "Band at " + Quantities.format(edgeDb, Unit.DECIBEL, 4),
            "Loss",
            "DC",
            "Elements, from source to load");
    for (RatedMatch rated : ranked) {
      String band =
          (rated.isOpenEnded() ? "≥ " : "") + Quantities.format(rated.bandwidthHz(), Unit.HERTZ, 3);
      table.row(
          rated.match().kind().label(),
          format.get() == Format.CSV
              ? Value.of(rated.bandwidthHz(), Unit.HERTZ)
              : Value.of(rated.band().isPresent() ? band : "none"),
          Value.of(rated.lossDb(), Unit.DECIBEL),
          Value.of(rated.match().describeDc()),
          Value.of(rated.match().describe(frequencyHz)));
    }
    return table.build();
  }

  private static void write(Json json, RatedMatch rated) {
    Match match = rated.match();
    json.field("kind", match.kind().id())
        .field("bandwidth_hz", rated.bandwidthHz())
        .field("low_hz", rated.band().isPresent() ? rated.band().get().lowHz() : Double.NaN)
        .field("high_hz", rated.band().isPresent() ? rated.band().get().highHz() : Double.NaN)
        .field("open_ended", rated.isOpenEnded())
        .field("return_loss_db", rated.returnLossDb())
        .field("loss_db", rated.lossDb())
        .field("blocks_dc", match.blocksDc())
        .field("shorts_source_dc", match.shortsSourceDc())
        .field("shorts_load_dc", match.shortsLoadDc());
    DesignOutput.writeChain(json, match.elements());
  }
}
