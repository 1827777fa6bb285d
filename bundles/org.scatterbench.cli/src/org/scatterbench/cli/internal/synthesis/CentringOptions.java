package org.scatterbench.cli.internal.synthesis;

import org.scatterbench.cli.internal.Converters;
import org.scatterbench.cli.internal.Json;
import org.scatterbench.synthesis.Shares;
import org.scatterbench.synthesis.spec.YieldTarget;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say on how many boards a design must work. */
final class CentringOptions {
  @Option(
      names = "--min-yield",
      paramLabel = "PERCENT",
      converter = Converters.Percent.class,
      description = "The share of boards that must meet every goal (default: 90).")
  private double minYieldPercent = Double.NaN;

  @Mixin private DeviceSpreadOption deviceSpread = new DeviceSpreadOption();

  boolean asksForYield() {
    return !Double.isNaN(minYieldPercent);
  }

  YieldTarget get(boolean isRequired) {
    return new YieldTarget(
        asksForYield() ? minYieldPercent / 100 : YieldTarget.USUAL.least(),
        deviceSpread.fraction(),
        isRequired);
  }

  /**
   * Writes the yield and the stable share of a result, and in the object "before" those of the
   * design that it came from.
   */
  static void writeShares(Json json, Shares before, Shares after) {
    writeShares(json, after);
    json.name("before").object(() -> writeShares(json, before));
  }

  private static void writeShares(Json json, Shares shares) {
    json.field("trials", shares.passed().trials())
        .field("yield", shares.passed().fraction())
        .field("stable", shares.stableFraction());
  }
}
