package org.scatterbench.synthesis;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scatterbench.core.InputException;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.DcPaths;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.bias.BiasDesigner;
import org.scatterbench.synthesis.internal.realize.Alteration;
import org.scatterbench.synthesis.internal.realize.Stockroom;
import org.scatterbench.synthesis.internal.realize.Worklog;
import org.scatterbench.synthesis.spec.YieldTarget;

/**
 * Centres a design of real parts for yield. It adds parts where that is not enough, and leaves out
 * those that have lost their job. Used once.
 */
final class Retuning {

  private static final int MOST_ADDED_TO_A_STAGE = 2;

  /** A part is not worth its place for less: half a decibel of gain, or 0.05 dB of noise figure. */
  private static final double LEAST_GAIN_OF_A_PART = 0.05;

  /** Nor for fewer boards than this. */
  private static final double LEAST_YIELD_OF_A_PART = 0.05;

  /**
   * A part has no job if the narrowest margin loses less than this without it, and the yield as
   * little.
   */
  private static final double IDLE = 0.015;

  /** So many of the removals that look the most harmless are retuned. */
  private static final int REMOVALS_TRIED = 3;

  /** A resistor that carries a collector's or a drain's current does not grow beyond this. */
  private static final double MOST_SUPPLY_OHM = 100;

  /** A circuit at a minimum, with the remarks on the parts that came or went on the way to it. */
  private record Shape(TuningSpace space, Tuner.Relaxed relaxed, Map<String, String> remarks) {
    double merit() {
      return relaxed.merit();
    }

    Amplifier amplifier() {
      return space.rounded(relaxed.x());
    }
  }

  private record Result(Shape shape, Tuner.Judged judged) {
    double passed() {
      return judged.shares().passed().fraction();
    }
  }

  private final Bench bench;
  private final Tuner tuner;
  private final Board board;
  private final YieldTarget target;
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
    this.stock = stock;
    this.log = log;
    board = request.board();
    target = request.target();
    tuner = new Tuner(bench, target.deviceSpread());
  }

  /**
   * The best design, with the trials whose figures are shown.
   *
   * @param isSpecified whether the goals are the user's. Others do not tell what each part is for,
   *     so then no part goes, and no value moves unless it has to.
   */
  Tuner.Judged run(Amplifier converted, boolean isSpecified) {
    bench.progress.report(0.15, "Retuning");
    if (!isSpecified) {
      TuningSpace space = space(converted);
      Tuner.Judged asItIs = tuner.judge(tuner.evaluate(space.rounded(space.start)));
      if (tuner.reaches(asItIs, target)) {
        return tuner.judgeFully(asItIs.evaluation());
      }
    }
    Result best =
        extended(
            finished(relaxed(new Alteration(converted, Map.of()), Map.of()), bench.effort.starts()),
            isSpecified);
    best = isSpecified ? pruned(best) : best;
    best.shape.remarks.forEach(log::restate);
    bench.progress.report(0.9, "Trying boards");
    return tuner.judgeFully(rebiased(best.judged.evaluation()));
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

  /**
   * One step at a time, the addition that helps most. Feedback, which costs a common lead, may go
   * instead.
   */
  private Result extended(Result first, boolean mayRemove) {
    Result best = first;
    Shape shape = first.shape;
    Circuit circuit = shape.amplifier().circuit();
    int most = MOST_ADDED_TO_A_STAGE * Math.max(1, circuit.netlist().planes().size() / 2);
    for (int added = 0; added < most && !tuner.reaches(best.judged, target); ) {
      bench.progress.report(0.3 + 0.4 * added / most, "Trying another part");
      Shape from = shape;
      Amplifier amplifier = from.amplifier();
      Set<String> feedback =
          amplifier.circuit().devices().stream()
              .flatMap(device -> device.designators().stream())
              .collect(Collectors.toSet());
      List<Alteration> offered =
          Stream.concat(
                  Alteration.additions(amplifier, board, stock, log, most - added).stream(),
                  Alteration.removals(
                          amplifier, "left out: the design does better without its feedback")
                      .stream()
                      .filter(each -> mayRemove && feedback.containsAll(each.remarks().keySet())))
              .toList();
      Optional<Shape> next =
          promising(offered, bench.effort.alterations()).stream()
              .map(each -> relaxed(each, from.remarks))
              .min(
                  Comparator.comparingDouble(
                      each -> each.merit() + LEAST_GAIN_OF_A_PART / 2 * parts(each)))
              .filter(each -> each.merit() < from.merit() - LEAST_GAIN_OF_A_PART / 10);
      if (next.isEmpty()) {
        break;
      }
      added += Math.max(0, parts(next.get()) - parts(from));
      Result found = finished(next.get(), bench.effort.starts() / 2);
      shape = found.shape;
      if (tuner.order().compare(found.judged, best.judged) > 0
          && (tuner.reaches(found.judged, target)
              || !tuner.isSafelyStable(best.judged)
              || shape.merit() < best.shape.merit() - LEAST_GAIN_OF_A_PART
              || found.passed() > best.passed() + LEAST_YIELD_OF_A_PART)) {
        best = found;
      }
    }
    return best;
  }

  private Result pruned(Result first) {
    bench.progress.report(0.75, "Looking for parts that are not needed");
    Result best = first;
    while (true) {
      Shape from = best.shape;
      Optional<Result> found =
          promising(
                  Alteration.removals(
                      from.amplifier(), "left out: it is not needed after retuning"),
                  Math.min(REMOVALS_TRIED, bench.effort.alterations()))
              .stream()
              .map(each -> relaxed(each, from.remarks))
              .filter(
                  each ->
                      each.merit() < Math.min(from.merit() + IDLE, first.shape.merit() + 2 * IDLE))
              .map(each -> finished(each, 1))
              .filter(each -> isAsGood(each, first))
              .findFirst();
      if (found.isEmpty()) {
        return best;
      }
      best = found.get();
    }
  }

  /** At most that many alterations: those that do best before they are retuned. */
  private List<Alteration> promising(List<Alteration> all, int most) {
    double[] merits =
        all.stream()
            .mapToDouble(
                each -> tuner.meritAtStart(space(each.amplifier()), GoalProblem.Boards.of(target)))
            .toArray();
    return IntStream.range(0, all.size())
        .boxed()
        .sorted(Comparator.comparingDouble(index -> merits[index]))
        .limit(most)
        .map(all::get)
        .toList();
  }

  private boolean isAsGood(Result found, Result other) {
    return tuner.order().compare(found.judged, other.judged) >= 0
        || tuner.isSafelyStable(found.judged)
            && found.passed() > other.passed() - IDLE
            && (tuner.reaches(other.judged, target)
                ? tuner.reaches(found.judged, target)
                : Tuner.shortfall(found.judged.evaluation())
                    < Tuner.shortfall(other.judged.evaluation()) + IDLE);
  }

  private Shape relaxed(Alteration alteration, Map<String, String> earlier) {
    TuningSpace space = space(alteration.amplifier());
    Map<String, String> remarks = new HashMap<>(earlier);
    remarks.putAll(alteration.remarks());
    return new Shape(
        space, tuner.relax(space, GoalProblem.Boards.of(target), space.start), remarks);
  }

  private Result finished(Shape shape, int starts) {
    List<Tuner.Relaxed> minima =
        tuner.minima(shape.space, GoalProblem.Boards.of(target), shape.relaxed, starts);
    return new Result(
        new Shape(shape.space, minima.get(minima.size() - 1), shape.remarks),
        tuner.centred(shape.space, target, minima));
  }

  private static int parts(Shape shape) {
    return shape.space.amplifier().circuit().parts().size();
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
    /* The lines of a subcircuit, such as a hybrid, meet no new copper and keep their lengths. */
    List<TuningRange> ranges =
        TuningRange.of(amplifier, part -> stock.all(part.type())).stream()
            .filter(
                own ->
                    own.isUsual()
                        && (own.tunable().part().isPresent()
                            || own.tunable().subcircuit().isEmpty()))
            .map(
                own ->
                    own.tunable().unit() == Unit.OHM && supplied.contains(own.tunable().name())
                        ? own.upTo(Math.max(mostOhm, own.tunable().value()))
                        : own)
            .toList();
    return new TuningSpace(amplifier, ranges, Optional.empty());
  }
}
