package org.scatterbench.cli.internal.synthesis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.scatterbench.cli.internal.Console;
import org.scatterbench.cli.internal.Converters;
import org.scatterbench.cli.internal.Exit;
import org.scatterbench.cli.internal.Format;
import org.scatterbench.cli.internal.Json;
import org.scatterbench.cli.internal.Subcommand;
import org.scatterbench.cli.internal.Terminal;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Progress;
import org.scatterbench.synthesis.screen.Filter;
import org.scatterbench.synthesis.screen.ScreenedDevice;
import org.scatterbench.synthesis.screen.Screening;
import org.scatterbench.synthesis.screen.ScreeningOrder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Ranks a folder of devices. */
@Command(
    name = "screen",
    description =
        "Rank the devices below a folder at one frequency, naming every file that is skipped.")
public final class ScreenCommand implements Subcommand {
  private static final int USUAL_ROWS = 25;

  @Parameters(
      index = "0",
      paramLabel = "DIR",
      description = "A folder tree or a zip archive of data files, or one file of several blocks.")
  private Path folder = Path.of("");

  @Option(
      names = "--at",
      required = true,
      paramLabel = "F",
      converter = Converters.Hertz.class,
      description = "The frequency.")
  private double frequencyHz;

  @Option(
      names = "--by",
      paramLabel = "gain|noise|stability",
      description = "The order (default: gain).")
  private ScreeningOrder ranking = ScreeningOrder.GAIN;

  @Option(
      names = "--min-gain",
      paramLabel = "DB",
      converter = Converters.Decibel.class,
      description = "The minimum MAG or MSG.")
  private double minGainDb = Double.NaN;

  @Option(
      names = "--max-nf",
      paramLabel = "DB",
      converter = Converters.Decibel.class,
      description = "The maximum NFmin.")
  private double maxNfDb = Double.NaN;

  @Option(
      names = "--min-mu",
      paramLabel = "MU",
      converter = Converters.Plain.class,
      description = "The minimum μ at F; 1 keeps the unconditionally stable.")
  private double minMu = Double.NaN;

  @Option(
      names = "--stabilize",
      paramLabel = "N",
      arity = "0..1",
      fallbackValue = "5",
      description = "Rank the best N (5 if not given) again by what is left after stabilizing.")
  private int stabilized;

  @Option(
      names = "--top",
      paramLabel = "N",
      description = "The rows of the table; CSV and JSON have all (default: 25).")
  private int rows = USUAL_ROWS;

  @Mixin private Format.Choice format = new Format.Choice();

  @Override
  public Exit run(Console console) {
    if (rows < 1 || stabilized < 0) {
      throw new InputException("--top and --stabilize count devices.", "Give 1 or more.");
    }
    Filter filter =
        new Filter(
            Converters.given(minGainDb),
            Converters.given(maxNfDb),
            Converters.given(minMu),
            console.dataFiles().wholeDefaultSelection());
    Screening screening =
        Screening.of(folder, frequencyHz, filter, ranking, Progress.NONE)
            .stabilized(stabilized, Progress.NONE);
    List<ScreenedDevice> devices = screening.devices();
    List<String> remarks = new ArrayList<>();
    if (format.get() == Format.JSON) {
      Json.print(console.out(), json -> write(json, screening));
    } else {
      boolean csv = format.get() == Format.CSV;
      if (csv) {
        Terminal.printCsv(console.out(), screening.table(devices.size()));
      } else if (!devices.isEmpty()) {
        Terminal.print(console.out(), screening.table(rows));
      }
      devices.stream()
          .limit(csv ? devices.size() : rows)
          .forEach(
              device ->
                  device
                      .warnings()
                      .forEach(
                          warning ->
                              remarks.add(warning.in(device.file().toString(), 0).toString())));
      screening
          .skipped()
          .forEach(
              skipped ->
                  remarks.add(
                      skipped.file()
                          + (skipped.selection().isEmpty() ? "" : " [" + skipped.selection() + "]")
                          + ": skipped: "
                          + skipped.reason()));
    }
    boolean hidden = format.get() == Format.TABLE && devices.size() > rows;
    remarks.add(
        screening.summary()
            + (hidden ? " The first " + rows + " are shown; --top N shows more." : ""));
    console.say(String.join("\n", remarks));
    return devices.isEmpty() ? Exit.GOAL_MISSED : Exit.DONE;
  }

  private static void write(Json json, Screening screening) {
    json.field("f_hz", screening.frequencyHz());
    json.objects("devices", screening.devices(), device -> write(json, device));
    json.objects(
        "skipped",
        screening.skipped(),
        skipped ->
            json.file(skipped.file(), skipped.selection()).field("reason", skipped.reason()));
  }

  private static void write(Json json, ScreenedDevice device) {
    json.file(device.file(), device.selection())
        .field("max_gain_db", device.maxGain().db())
        .field("max_gain_kind", device.maxGain().kind().name())
        .field("s21_db", device.s21Db())
        .field("k", device.k())
        .field("mu", device.mu())
        .field("nf_min_db", device.nfMinDb())
        .field("associated_gain_db", device.associatedGainDb())
        .field("stable_throughout", device.isStableThroughout());
    if (!device.warnings().isEmpty()) {
      json.texts("warnings", device.warnings().stream().map(Problem::message).toList());
    }
    device
        .stabilized()
        .ifPresent(
            left ->
                json.name("stabilized")
                    .object(
                        () ->
                            json.field("how", left.how())
                                .field("max_gain_db", left.maxGainDb())
                                .field("nf_min_db", left.nfMinDb())));
  }
}
