package org.scatterbench.synthesis.library;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Progress;
import org.scatterbench.core.Severity;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.core.twoport.NoiseParameters;
import org.scatterbench.design.diagnosis.BiasPoint;
import org.scatterbench.design.diagnosis.DataDiagnosis;
import org.scatterbench.synthesis.FeasibilityBounds;
import org.scatterbench.synthesis.screen.DeviceWalk;
import org.scatterbench.synthesis.screen.Screening;
import org.scatterbench.synthesis.spec.SynthesisSpec;

/**
 * A library, screened for a specification. Every file, or each of its blocks, is in one of the two
 * lists.
 *
 * @param prospects the most promising first
 */
public record Survey(List<Prospect> prospects, List<Skip> skipped) {
  /** Why a device is left out. The first that holds is given. */
  public enum Cause {
    UNREADABLE("not a usable two-port file, or not selected"),
    NO_BIAS_POINT("its bias point is not stated"),
    CURRENT("too much current"),
    VOLTAGE("too high a voltage for the supply"),
    COVERAGE("its data is incomplete in the band"),
    NO_NOISE_DATA("no noise data in the band"),
    UNPHYSICAL("unphysical noise data in the band"),
    NO_GAIN("no stable gain in the band"),
    NO_BIAS_CIRCUIT("no bias circuit can be designed");

    private final String label;

    Cause(String label) {
      this.label = label;
    }
  }

  /** A device that is left out, with the reason in full. */
  public record Skip(Cause cause, Screening.Skipped device) {}

  private static final double ROUNDING = 1e-9;

  static Survey of(LibraryOrder order, int threads, Progress progress) {
    DeviceWalk<Survey> walk =
        DeviceWalk.of(
            order.library(), order.blocks(), threads, progress, device -> judge(order, device));
    return new Survey(
        walk.found().stream()
            .flatMap(each -> each.prospects.stream())
            .sorted(Prospect.BEST_FIRST)
            .toList(),
        Stream.concat(
                walk.skipped().stream().map(each -> new Skip(Cause.UNREADABLE, each)),
                walk.found().stream().flatMap(each -> each.skipped.stream()))
            .toList());
  }

  /** The same with some prospects left out after all, each for a reason that its bias gave. */
  Survey without(Map<Prospect, InputException> refused) {
    return new Survey(
        prospects.stream().filter(each -> !refused.containsKey(each)).toList(),
        Stream.concat(
                skipped.stream(),
                refused.entrySet().stream()
                    .map(
                        each ->
                            new Skip(
                                Cause.NO_BIAS_CIRCUIT,
                                new Screening.Skipped(
                                    each.getKey().file(),
                                    each.getKey().selection(),
                                    each.getValue().problems().get(0).message()))))
            .toList());
  }

  /** Those that promise more than any of less current, by increasing current. */
  public List<Prospect> front() {
    List<Prospect> front = new ArrayList<>();
    for (Prospect each : prospects) {
      if (each.amperes() < (front.isEmpty() ? Double.POSITIVE_INFINITY : front.get(0).amperes())) {
        front.add(0, each);
      }
    }
    return front;
  }

  /** How many were ranked, and how many were skipped for each cause, as a sentence. */
  public String summary() {
    Map<Cause, Long> counts =
        skipped.stream()
            .collect(Collectors.groupingBy(Skip::cause, TreeMap::new, Collectors.counting()));
    return "Of "
        + (prospects.size() + skipped.size())
        + " files or blocks, "
        + prospects.size()
        + (prospects.size() == 1 ? " was" : " were")
        + " ranked and "
        + skipped.size()
        + " skipped"
        + (counts.isEmpty()
            ? "."
            : counts.entrySet().stream()
                .map(each -> each.getKey().label + " (" + each.getValue() + ")")
                .collect(Collectors.joining("; ", ": ", ".")));
  }

  /**
   * The reason of a device that came furthest, as a further sentence; empty if there is no file.
   */
  String example(Path library) {
    return skipped.stream()
        .max(Comparator.comparing(Skip::cause))
        .map(skip -> " For example, " + skip.device.name(library) + ": " + skip.device.reason())
        .orElse("");
  }

  /** The survey of one device. */
  private static Survey judge(LibraryOrder order, DeviceWalk.Device device) {
    DataFile data = device.data();
    SynthesisSpec spec = order.with(data);
    Optional<BiasPoint> bias = BiasPoint.of(device.block());
    Optional<Survey> objection = objectionToBias(order, data, bias).or(() -> objectionToData(spec));
    if (objection.isPresent()) {
      return objection.get();
    }
    Promise promise = Promise.of(spec);
    if (!(promise.gainDb() > 0)) {
      return skip(data, Cause.NO_GAIN, "Once it is matched and stable, it has no gain left.");
    }
    List<String> doubts =
        DataDiagnosis.problems(device.name(), device.content(), List.of(device.block())).stream()
            .filter(problem -> problem.severity() != Severity.NOTE)
            .map(Problem::cause)
            .toList();
    double headroomVolts =
        order
            .supply()
            .map(supply -> supply.volts() - bias.orElseThrow().volts().orElseThrow())
            .orElse(Double.POSITIVE_INFINITY);
    return new Survey(
        List.of(
            new Prospect(
                data.path(),
                data.selection(),
                device.name(),
                bias,
                promise,
                doubts,
                headroomVolts)),
        List.of());
  }

  private static Optional<Survey> objectionToBias(
      LibraryOrder order, DataFile data, Optional<BiasPoint> bias) {
    if (order.maxAmperes().isEmpty() && order.supply().isEmpty()) {
      return Optional.empty();
    }
    if (bias.isEmpty()
        || bias.get().amperes().isEmpty()
        || order.supply().isPresent() && bias.get().volts().isEmpty()) {
      return Optional.of(
          skip(
              data,
              Cause.NO_BIAS_POINT,
              "Its comments do not state the operating point of its data."));
    }
    int stages = order.template().stages();
    String stated = "Its data is for " + bias.get().describe();
    if (stages * Math.abs(bias.get().amperes().getAsDouble())
        > (1 + ROUNDING) * order.maxAmperes().orElse(Double.POSITIVE_INFINITY)) {
      return Optional.of(
          skip(
              data,
              Cause.CURRENT,
              stated + (stages == 1 ? "." : ", in each of " + stages + " stages.")));
    }
    // Whether the headroom suffices depends on the kind of device, and is asked only of those that
    // are to be tried.
    return order
        .supply()
        .filter(supply -> bias.get().volts().getAsDouble() > supply.volts())
        .map(any -> skip(data, Cause.VOLTAGE, stated + "."));
  }

  private static Optional<Survey> objectionToData(SynthesisSpec spec) {
    DataFile data = spec.device();
    Optional<String> missing = FeasibilityBounds.missingData(spec);
    if (missing.isPresent()) {
      return Optional.of(
          skip(
              data,
              data.network().band().contains(spec.band())
                      && spec.requirements().maxNfDb().isPresent()
                      && !spec.knowsNoise()
                  ? Cause.NO_NOISE_DATA
                  : Cause.COVERAGE,
              missing.get()));
    }
    if (!Simulator.hasGain(data)) {
      return Optional.of(skip(data, Cause.NO_GAIN, "It is passive."));
    }
    // Such data flatters a device, so a ranking would favour it.
    return data.network().noise().filter(any -> spec.requirements().maxNfDb().isPresent()).stream()
        .flatMap(
            noise ->
                spec.requirements().bands().stream()
                    .flatMapToDouble(band -> Arrays.stream(band.linear(3)))
                    .boxed()
                    .filter(hertz -> noise.at(hertz).filter(NoiseParameters::isPhysical).isEmpty()))
        .findFirst()
        .map(
            hertz ->
                skip(
                    data,
                    Cause.UNPHYSICAL,
                    "No real two-port has its noise parameters at "
                        + Quantities.hertz(hertz)
                        + "."));
  }

  private static Survey skip(DataFile data, Cause cause, String reason) {
    return new Survey(
        List.of(),
        List.of(new Skip(cause, new Screening.Skipped(data.path(), data.selection(), reason))));
  }
}
