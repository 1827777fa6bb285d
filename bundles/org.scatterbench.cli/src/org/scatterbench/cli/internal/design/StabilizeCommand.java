package org.scatterbench.cli.internal.design;

import java.nio.file.Path;
import java.util.Optional;
import org.scatterbench.cli.internal.Console;
import org.scatterbench.cli.internal.Converters;
import org.scatterbench.cli.internal.DesignOutput;
import org.scatterbench.cli.internal.Exit;
import org.scatterbench.cli.internal.Format;
import org.scatterbench.cli.internal.Json;
import org.scatterbench.cli.internal.Subcommand;
import org.scatterbench.cli.internal.Terminal;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Progress;
import org.scatterbench.core.twoport.OperatingPoint;
import org.scatterbench.design.stabilize.StabilizerMenu;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The menu of stabilizers. */
@Command(
    name = "stabilize",
    sortOptions = false,
    description = "List ways to make a device unconditionally stable, each with its cost.")
public final class StabilizeCommand implements Subcommand {
  @Parameters(paramLabel = "FILE", description = "The device's data file.")
  private Path file = Path.of("");

  @Option(
      names = "--at",
      required = true,
      paramLabel = "F",
      converter = Converters.Hertz.class,
      description = "The frequency at which the cost in gain and noise is given.")
  private double frequencyHz;

  @Option(
      names = "--mu",
      paramLabel = "MU",
      converter = Converters.Plain.class,
      description = "The margin: the larger of μ and μ′ stays above it (default: 1.01).")
  private double wantedMu = StabilizerMenu.USUAL_MU;

  @Mixin private LossOptions loss = new LossOptions();
  @Mixin private Format.Choice format = new Format.Choice();

  @Override
  public Exit run(Console console) {
    StabilizerMenu menu =
        StabilizerMenu.of(
            console.readData(file, frequencyHz),
            frequencyHz,
            loss.on(Optional.empty()),
            wantedMu,
            Progress.NONE);
    switch (format.get()) {
      case JSON -> Json.print(console.out(), json -> write(json, menu));
      case CSV -> Terminal.printCsv(console.out(), menu.table());
      default -> {
        if (!menu.isUnknown()) {
          Terminal.print(console.out(), menu.table());
        }
      }
    }
    if (menu.isUnknown()) {
      console.report(Problem.error("No stabilizer can be sized without all four parameters.", ""));
      return Exit.GOAL_MISSED;
    }
    console.say("note: " + menu.summary());
    if (menu.options().isEmpty()) {
      console.report(
          Problem.error(
              "No stabilizer of buildable values was found.",
              "Ask for a smaller --mu, or check the data."));
      return Exit.GOAL_MISSED;
    }
    if (!menu.isNeedless()) {
      console.say(
          "note: `design --stabilizer N` designs with one of these. Shunt resistors carry bias current unless grounded through a capacitor.");
    }
    return Exit.DONE;
  }

  private static void write(Json json, StabilizerMenu menu) {
    OperatingPoint bare = menu.bare();
    json.field("f_hz", bare.frequencyHz());
    if (menu.isUnknown()) {
      json.name("needed").nothing();
    } else {
      json.field("needed", !menu.isNeedless());
    }
    json.field("summary", menu.summary());
    json.name("device")
        .object(
            () -> {
              ProposalOutput.writeMaxGain(json, bare.twoPort(), !menu.isUnknown());
              json.field(
                  "nf_min_db",
                  bare.noise().isPresent() ? bare.noise().get().nfMinDb() : Double.NaN);
            });
    json.objects(
        "options",
        menu.options(),
        option -> {
          json.field("option", menu.options().indexOf(option) + 1)
              .field("name", option.name())
              .field("max_gain_db", option.maxGainDb())
              .field("nf_min_db", option.nfMinDb())
              .field("gain_cost_db", option.gainCostDb())
              .field("noise_cost_db", option.noiseCostDb())
              .field("least_mu", option.leastMu())
              .field("stable_share", option.stableShare());
          DesignOutput.writeChain(json, option.elements());
        });
  }
}
