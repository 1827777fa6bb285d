package org.scatterbench.synthesis.screen;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Progress;
import org.scatterbench.core.io.Ranges;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.synthesis.internal.Workers;

/**
 * The devices below a folder at one frequency. Every file, or each of its blocks, is in one of the
 * two lists.
 *
 * @param devices the best first
 * @param skipped in the order of their paths
 */
public record Screening(
    double frequencyHz,
    ScreeningOrder ranking,
    List<ScreenedDevice> devices,
    List<Skipped> skipped) {
  /** A file or a block that is not ranked, and why. The selection is empty for a whole file. */
  public record Skipped(Path file, String selection, String reason) {
    /** Its path from a folder, with its block. */
    public String name(Path folder) {
      return nameFrom(folder, file, selection);
    }
  }

  /** Reads the files on all processors, and keeps only their figures. */
  public static Screening of(
      Path folder, double frequencyHz, Filter filter, ScreeningOrder ranking, Progress progress) {
    Ranges.requirePositive(frequencyHz, Unit.HERTZ, "The frequency");
    DeviceWalk<ScreenedDevice> walk =
        DeviceWalk.of(
            folder,
            filter.blocks(),
            0,
            progress,
            each -> {
              ScreenedDevice device =
                  ScreenedDevice.of(
                      each.data(), each.content().problems(), each.name(), frequencyHz);
              filter
                  .objection(device)
                  .ifPresent(
                      reason -> {
                        throw new InputException(reason, "");
                      });
              return device;
            });
    return new Screening(
        frequencyHz,
        ranking,
        walk.found().stream().sorted(ranking.order()).toList(),
        walk.skipped());
  }

  /** The same with the best few ranked again, by what their cheapest stabilizer leaves of them. */
  public Screening stabilized(int count, Progress progress) {
    int few = Math.min(count, devices.size());
    List<ScreenedDevice> all =
        new ArrayList<>(
            new Workers<>(0, () -> progress)
                .map(
                    few,
                    (own, index) -> {
                      own.report((double) index / few, "Stabilizing " + devices.get(index).name());
                      return devices.get(index).stabilize(frequencyHz, own::isCancelled);
                    }));
    all.addAll(devices.subList(few, devices.size()));
    all.sort(ranking.order());
    return new Screening(frequencyHz, ranking, all, skipped);
  }

  /** How many files are ranked and how many skipped, as a sentence. */
  public String summary() {
    return devices.size()
        + (devices.size() == 1 ? " device" : " devices")
        + " ranked at "
        + Quantities.hertz(frequencyHz)
        + ", "
        + skipped.size()
        + " skipped.";
  }

  /** The first rows of the ranking. */
  public Table table(int rows) {
    boolean stabilized = devices.stream().anyMatch(device -> device.stabilized().isPresent());
    List<String> headings =
        new ArrayList<>(
            List.of(
                "File",
                "Max gain",
                "Kind",
                "|S21|²",
                "NFmin",
                "Gain at NFmin",
                "K",
                "μ",
                "Stable"));
    if (stabilized) {
      headings.addAll(List.of("Gain left", "NFmin left", "Stabilizer"));
    }
    return new Table(
        "Devices at " + Quantities.hertz(frequencyHz),
        headings,
        devices.stream()
            .limit(rows)
            .map(device -> row(device).subList(0, headings.size()))
            .toList());
  }

  private static List<Value> row(ScreenedDevice device) {
    String noGain = Double.isNaN(device.nfMinDb()) ? "no data" : "unstable";
    String stable = device.isStableThroughout() ? "everywhere" : device.mu() > 1 ? "here" : "no";
    ScreenedDevice.Stabilized left =
        device.stabilized().orElse(new ScreenedDevice.Stabilized("", Double.NaN, Double.NaN));
    return List.of(
        Value.of(device.name()),
        Value.of(device.maxGain().db(), Unit.DECIBEL, "unbounded"),
        Value.of(device.maxGain().kind().name()),
        Value.of(device.s21Db(), Unit.DECIBEL, "no transmission"),
        Value.of(device.nfMinDb(), Unit.DECIBEL, "no data"),
        Value.of(device.associatedGainDb(), Unit.DECIBEL, noGain),
        Value.of(device.k(), Unit.NONE, "unilateral"),
        Value.of(device.mu(), Unit.NONE, "infinite"),
        Value.of(stable),
        Value.of(left.maxGainDb(), Unit.DECIBEL, ""),
        Value.of(left.nfMinDb(), Unit.DECIBEL, Double.isNaN(left.maxGainDb()) ? "" : "no data"),
        Value.of(left.how()));
  }

  /**
   * A file's path from the screened folder, or its name if it was screened alone, with its block.
   */
  static String nameFrom(Path folder, Path file, String selection) {
    return (file.equals(folder) ? file.getFileName() : folder.relativize(file))
        + (selection.isEmpty() ? "" : " [" + selection + "]");
  }
}
