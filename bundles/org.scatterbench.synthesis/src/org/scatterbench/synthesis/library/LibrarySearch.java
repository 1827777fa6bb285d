package org.scatterbench.synthesis.library;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.core.Progress;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.bias.BiasAnalysis;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.synthesis.Alternative;
import org.scatterbench.synthesis.StageAdvice;
import org.scatterbench.synthesis.Synthesis;
import org.scatterbench.synthesis.spec.SearchSettings;
import org.scatterbench.synthesis.spec.SynthesisSpec;

/**
 * What a search of a library found.
 *
 * @param attempts the chosen device first
 * @param synthesis the chosen device's alternatives, and then each other device's design that meets
 *     the specification
 */
public record LibrarySearch(
    LibraryOrder order, Survey survey, List<Attempt> attempts, Synthesis synthesis) {
  /** The progress at which the screening ends. */
  private static final double SCREENED = 0.25;

  /**
   * What was found for one device. Each of a search's attempts has at least one design.
   *
   * @param isFull whether the device had a full search, and not just a short one
   */
  public record Attempt(Prospect device, Synthesis found, boolean isFull) {
    /** The best. */
    public Alternative design() {
      return found.alternatives().get(0);
    }
  }

  /**
   * Screens the library, searches briefly with a few devices and fully with the best. The work is
   * counted, not timed.
   *
   * @param bestSoFar hears of the leading circuit, from any thread
   * @param stop once it holds, the best design so far is finished
   * @throws InputException if there are devices, but none can be biased
   */
  public static LibrarySearch run(
      LibraryOrder order,
      DataFiles files,
      SearchSettings settings,
      Progress progress,
      BiConsumer<SynthesisSpec, Circuit> bestSoFar,
      BooleanSupplier stop) {
    Survey screened = Survey.of(order, settings.threads(), Contest.part(progress, 0, SCREENED, ""));
    Shortlist shortlist = new Shortlist(order, screened.prospects(), files, progress);
    Survey survey = screened.without(shortlist.refused);
    if (shortlist.picked.isEmpty()) {
      if (!shortlist.refused.isEmpty()) {
        throw shortlist.refused.values().iterator().next();
      }
      return new LibrarySearch(
          order,
          survey,
          List.of(),
          new Synthesis(
              List.of(),
              List.of(
                  "No device of the library is left to design with."
                      + survey.example(order.library()))));
    }
    List<Attempt> all =
        new Contest(
                shortlist.picked,
                settings,
                Contest.part(progress, SCREENED, 1, ""),
                bestSoFar,
                stop)
            .run();
    List<Attempt> attempts = all.stream().filter(each -> each.found.best().isPresent()).toList();
    return new LibrarySearch(
        order,
        survey,
        attempts,
        attempts.isEmpty() ? all.get(0).found : merged(order, attempts, stop.getAsBoolean()));
  }

  /** The devices that were tried, side by side. */
  public Table table() {
    Table.Builder table =
        Table.builder(
            "Devices tried, at their worst in the band",
            "Device",
            "Bias",
            "Search",
            "Goals",
            "Parts",
            "Gain",
            "Noise figure",
            "Return loss",
            "Yield",
            "No.");
    for (Attempt attempt : attempts) {
      Alternative design = attempt.design();
      table.row(
          attempt.device.name() + (attempt.device.doubts().isEmpty() ? "" : " (doubtful)"),
          Value.of(attempt.device.describeBias()),
          Value.of(attempt.isFull ? "full" : "short"),
          Value.of(design.isMet() ? "met" : design.meetsGoals() ? "low yield" : "missed"),
          Value.of(String.valueOf(design.parts())),
          Value.of(design.gainDb(), Unit.DECIBEL, "no transmission"),
          Value.of(design.nfDb(), Unit.DECIBEL, "unknown"),
          Value.of(design.returnLossDb(), Unit.DECIBEL, "matched"),
          Value.of(design.yieldShare().percent()),
          Value.of(numberOf(attempt).stream().mapToObj(String::valueOf).findFirst().orElse("")));
    }
    return table.build();
  }

  /** The screening's estimates for the devices that promise more than any of less current. */
  public Table trade() {
    Table.Builder table =
        Table.builder(
            "What more current buys, by the screening's estimates",
            "Device",
            "Current",
            "Gain",
            "Noise figure");
    survey
        .front()
        .forEach(
            each ->
                table.row(
                    each.name(),
                    Value.of(amperes(each), Unit.AMPERE),
                    Value.of(each.promise().gainDb(), Unit.DECIBEL),
                    Value.of(each.promise().nfDb(), Unit.DECIBEL, "unknown")));
    return table.build();
  }

  /** The current of all the stages' devices together; NaN if the file does not state it. */
  public double amperes(Prospect device) {
    return order.template().stages() * device.amperes();
  }

  /**
   * The place of a device's design among the alternatives, from 1; empty if it is not among them.
   */
  public OptionalInt numberOf(Attempt attempt) {
    return IntStream.rangeClosed(1, synthesis.alternatives().size())
        .filter(
            number ->
                synthesis.alternatives().get(number - 1).evaluation()
                    == attempt.design().evaluation())
        .findFirst();
  }

  private static Synthesis merged(LibraryOrder order, List<Attempt> attempts, boolean isStopped) {
    Attempt chosen = attempts.get(0);
    List<Alternative> alternatives = new ArrayList<>(chosen.found.alternatives());
    for (Attempt other : attempts.subList(1, attempts.size())) {
      Alternative design = other.design();
      if (design.isMet()) {
        alternatives.add(
            design.labelled(
                other.device.amperes() < chosen.device.amperes()
                    ? "less current"
                    : "another device"));
      }
    }
    List<String> warnings = new ArrayList<>(chosen.found.warnings());
    warnings.remove(Synthesis.STOPPED);
    if (isStopped) {
      warnings.add(0, Synthesis.STOPPED);
    }
    if (order.hasPackage()) {
      warnings.add(
          "The package and its pins are those that were given, whichever device is chosen. Check them against its data sheet.");
    }
    BiasAnalysis.ifSolvable(chosen.design().amplifier())
        .map(BiasAnalysis::supplyAmperes)
        .filter(amperes -> amperes > order.maxAmperes().orElse(Double.POSITIVE_INFINITY))
        .ifPresent(
            amperes ->
                warnings.add(
                    "The limit on the current is for the devices. With its bias circuit this design takes "
                        + Quantities.format(amperes, Unit.AMPERE, 3)
                        + " from the supply."));
    List<String> reasons = new ArrayList<>(chosen.found.reasons());
    // A short search gives no advice, but this one has beaten a whole search.
    if (!isStopped && !chosen.found.isMet() && chosen.found.wasStopped()) {
      StageAdvice.of(chosen.found.alternatives()).ifPresent(reasons::add);
    }
    return new Synthesis(alternatives, reasons, warnings);
  }

  /** The device that one of the alternatives is built around. */
  public Prospect deviceOf(Alternative design) {
    return attempts.stream()
        .filter(each -> each.design().specification() == design.specification())
        .findFirst()
        .orElseThrow()
        .device;
  }
}
