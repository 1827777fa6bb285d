package org.scatterbench.synthesis;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.DcPaths;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.bias.BiasDesigner;
import org.scatterbench.synthesis.internal.realize.Addition;
import org.scatterbench.synthesis.internal.realize.Stockroom;
import org.scatterbench.synthesis.internal.realize.Worklog;

/** Centres a design of real parts for yield, and adds parts where that is not enough. Used once. */
final class Retuning {
  private static final int STARTS = 6;
  private static final int MOST_ADDED_TO_A_STAGE = 2;

  /** A part is not worth its place for less: half a decibel of gain, or 0.05 dB of noise figure. */
  private static final double LEAST_GAIN_OF_A_PART = 0.05;

  /** Nor for fewer boards than this. */
  private static final double LEAST_YIELD_OF_A_PART = 0.05;

  /** A resistor that carries a collector's or a drain's current does not grow beyond this. */
  private static final double MOST_SUPPLY_OHM = 100;

  private record Tried(Addition addition, TuningSpace space, Tuner.Relaxed relaxed) {}

  private final Bench bench;
  private final Tuner tuner;
  private final Realization.Request request;
  private final Optional<BiasDesigner> supply;
  private final Stockroom stock;
  private final Worklog log;

  Retuning(
      Bench bench,
      Realization.Request request,
      Optional<BiasDesigner> supply,
      Stockroom stock,
      Worklog log) {
    this.supply = supply;
    this.bench = bench;
    this.request = request;
    this.stock = stock;
    this.log = log;
    tuner = new Tuner(bench, request.centring().deviceSpread());
  }

  /** The best design, with the trials whose figures are shown. */
  Tuner.Judged run(Amplifier converted) {
    Centring centring = request.centring();
    bench.progress.report(0.15, "Retuning");
    TuningSpace space = space(converted);
    List<Tuner.Relaxed> minima = tuner.minima(space, centring.boards(), STARTS);
    Tuner.Judged best = tuner.centred(space, centring, minima);
    Tuner.Relaxed relaxed = minima.get(minima.size() - 1);
    double bestMerit = relaxed.merit();
    Map<String, String> added = new HashMap<>();
    int most =
        MOST_ADDED_TO_A_STAGE * Math.max(1, converted.circuit().netlist().planes().size() / 2);
    while (added.size() < most && !tuner.reaches(best, centring)) {
      bench.progress.report(0.35 + 0.5 * added.size() / most, "Trying another part");
      double merit = relaxed.merit();
      Optional<Tried> tried = bestAddition(space.rounded(relaxed.x()), most - added.size());
      if (tried.isEmpty() || tried.get().relaxed.merit() > merit - LEAST_GAIN_OF_A_PART / 10) {
        break;
      }
      added.putAll(tried.get().addition.purposes());
      space = tried.get().space;
      minima = tuner.minima(space, centring.boards(), tried.get().relaxed, STARTS / 2);
      relaxed = minima.get(minima.size() - 1);
      Tuner.Judged found = tuner.centred(space, centring, minima);
      if (tuner.order().compare(found, best) > 0
          && (tuner.reaches(found, centring)
              || !tuner.isSafelyStable(best)
              || relaxed.merit() < bestMerit - LEAST_GAIN_OF_A_PART
              || found.shares().passed().fraction()
                  > best.shares().passed().fraction() + LEAST_YIELD_OF_A_PART)) {
        best = found;
        bestMerit = relaxed.merit();
        added.forEach(log::remark);
      }
    }
    bench.progress.report(0.9, "Trying boards");
    return tuner.judgeFully(rebiased(best.evaluation()));
  }

  /**
   * Retuning moves the resistors that carry a device's current. If no bias suits them, the old one
   * stays, and its warnings tell.
   */
  private Evaluation rebiased(Evaluation tuned) {
    try {
      return supply
          .map(designer -> tuner.evaluate(designer.addTo(tuned.amplifier())))
          .orElse(tuned);
    } catch (InputException e) {
      log.note("The bias could not follow the retuning. " + e.reason());
      return tuned;
    }
  }

  private Optional<Tried> bestAddition(Amplifier amplifier, int mostParts) {
    return Addition.to(amplifier, request.board(), stock, log, mostParts).stream()
        .map(
            addition -> {
              TuningSpace space = space(addition.amplifier());
              return new Tried(
                  addition, space, tuner.relax(space, request.centring().boards(), space.start));
            })
        .min(
            Comparator.comparingDouble(
                tried ->
                    tried.relaxed.merit()
                        + LEAST_GAIN_OF_A_PART / 2 * tried.addition.purposes().size()));
  }

  private TuningSpace space(Amplifier amplifier) {
    Set<String> supplied =
        DcPaths.of(amplifier).terminals().stream()
            .filter(terminal -> terminal.side() == DcPaths.Side.OUTPUT)
            .flatMap(terminal -> terminal.feed().stream())
            .flatMap(feed -> feed.route().through().stream())
            .collect(Collectors.toCollection(HashSet::new));
    supplied.addAll(amplifier.circuit().netlist().inCommonLead());
    Circuit circuit = amplifier.circuit();
    double inAStage =
        Math.ceil(
            circuit.parts().stream()
                    .filter(
                        part -> part.type() == PartType.R && supplied.contains(part.designator()))
                    .count()
                / (double) Math.max(1, circuit.devices().size()));
    double mostOhm =
        supply.stream()
            .flatMapToDouble(
                designer ->
                    circuit.devices().stream()
                        .map(Element.Device::file)
                        .filter(Simulator::hasGain)
                        .mapToDouble(designer::mostSupplyOhm))
            .map(ohms -> ohms / Math.max(1, inAStage))
            .reduce(MOST_SUPPLY_OHM, Math::min);
    List<TuningRange> ranges =
        TuningRange.of(amplifier, part -> stock.all(part.type())).stream()
            .filter(TuningRange::isUsual)
            .map(
                own ->
                    own.tunable().unit() == Unit.OHM && supplied.contains(own.tunable().name())
                        ? own.upTo(Math.max(mostOhm, own.tunable().value()))
                        : own)
            .toList();
    return new TuningSpace(amplifier, ranges, Optional.empty());
  }
}
