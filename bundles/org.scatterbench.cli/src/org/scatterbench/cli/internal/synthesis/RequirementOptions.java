package org.scatterbench.cli.internal.synthesis;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.scatterbench.cli.internal.Console;
import org.scatterbench.cli.internal.Converters;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.synthesis.spec.Rejection;
import org.scatterbench.synthesis.spec.Requirements;
import picocli.CommandLine.Option;

/** The options that say what an amplifier must do. */
final class RequirementOptions {
  @Option(
      names = "--band",
      required = true,
      paramLabel = "F..F",
      converter = Converters.Range.class,
      description = "Where the goals must hold. Give it again for a second band.")
  private List<Band> bands = new ArrayList<>();

  @Option(
      names = "--min-gain",
      required = true,
      paramLabel = "DB",
      converter = Converters.Decibel.class,
      description = "The minimum transducer gain.")
  private double minGainDb;

  @Option(
      names = "--max-gain",
      paramLabel = "DB",
      converter = Converters.Decibel.class,
      description = "The maximum gain in the band.")
  private double maxGainDb = Double.NaN;

  @Option(
      names = {"--max-ripple", "--flatness"},
      paramLabel = "DB",
      converter = Converters.Decibel.class,
      description = "The maximum peak-to-peak gain ripple.")
  private double maxRippleDb = Double.NaN;

  @Option(
      names = "--max-nf",
      paramLabel = "DB",
      converter = Converters.Decibel.class,
      description = "The maximum noise figure.")
  private double maxNfDb = Double.NaN;

  @Option(
      names = "--min-return-loss",
      paramLabel = "DB",
      converter = Converters.Decibel.class,
      description = "The minimum return loss at both ports.")
  private double returnLossDb = Double.NaN;

  @Option(
      names = "--min-input-return-loss",
      paramLabel = "DB",
      converter = Converters.Decibel.class,
      description = "The minimum return loss at the input alone.")
  private double inputReturnLossDb = Double.NaN;

  @Option(
      names = "--min-output-return-loss",
      paramLabel = "DB",
      converter = Converters.Decibel.class,
      description = "The minimum return loss at the output alone.")
  private double outputReturnLossDb = Double.NaN;

  @Option(
      names = "--reject",
      paramLabel = "F..F=DB",
      description =
          "Frequencies where the gain stays that far below --min-gain, such as 800..960MHz=20dB. May be repeated.")
  private List<String> rejections = new ArrayList<>();

  @Option(
      names = "--source",
      paramLabel = "Z|FILE",
      description =
          "The source: an impedance such as 75 or 25+j10, or a one-port file (default: 50).")
  private String source = "50";

  @Option(
      names = "--load",
      paramLabel = "Z|FILE",
      description = "The load: an impedance or a one-port file.")
  private String load = "50";

  Requirements get(Console console) {
    return Requirements.of(bands, minGainDb)
        .withGainLimits(Converters.given(maxGainDb), Converters.given(maxRippleDb))
        .withNoise(Converters.given(maxNfDb))
        .withReturnLoss(returnLoss(inputReturnLossDb), returnLoss(outputReturnLossDb))
        .rejecting(rejections.stream().map(Rejection::parse).toList())
        .between(console.readTermination(source), console.readTermination(load));
  }

  private OptionalDouble returnLoss(double ownDb) {
    return Converters.given(Double.isNaN(ownDb) ? returnLossDb : ownDb);
  }
}
