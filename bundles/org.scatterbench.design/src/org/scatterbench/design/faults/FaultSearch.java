package org.scatterbench.design.faults;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.scatterbench.core.Progress;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Band;

/**
 * Tries no fault, every single one and the likely pairs on a few points, and then ranks the best of
 * them on more.
 */
final class FaultSearch {
  private static final int FEW_POINTS = 18;
  private static final int MORE_POINTS = 48;
  private static final int FIRST_STEPS = 8;
  private static final int LAST_STEPS = 15;

  /** Of each round's starts, only this many of the best are followed downhill. */
  private static final int MOST_SINGLES = 36;

  private static final int MOST_PAIRS = 10;
  private static final int PAIRED = 2;
  private static final int FINALISTS = 6;

  /** Below this misfit a second fault has nothing left to explain. */
  private static final double CLOSE = 0.008;

  private final Unknowns unknowns;
  private final Readings few;
  private final DelaySearch delays;
  private final Progress progress;
  private Readings more;

  FaultSearch(Unknowns unknowns, Network measurement, Band band, Progress progress) {
    this.unknowns = unknowns;
    this.progress = progress;
    few = new Readings(measurement, band, FEW_POINTS);
    more = new Readings(measurement, band, MORE_POINTS);
    delays = new DelaySearch(unknowns, few);
  }

  private record Trial(List<Suspicion> faults, BoardFit.Start start) {}

  /** Those that the ranking rests on. */
  Readings readings() {
    return more;
  }

  /**
   * The likeliest first, and each set of names once. The board without a fault is always among
   * them.
   */
  List<FittedBoard> ranked() {
    progress.report(0, "Trying each fault");
    double[] designed = new double[unknowns.count()];
    FittedBoard sound = follow(List.of(trial(List.of(), List.of(designed))), 1).get(0);
    List<FittedBoard> singles = ordered(follow(extended(sound), MOST_SINGLES));
    List<FittedBoard> finalists =
        new ArrayList<>(singles.subList(0, Math.min(FINALISTS, singles.size())));
    finalists.add(sound);
    if (finalists.stream()
        .allMatch(
            board ->
                few.misfit(board.residuals()) > CLOSE || !board.strained(unknowns).isEmpty())) {
      progress.report(0.45, "Trying pairs of faults");
      List<FittedBoard> pairs = new ArrayList<>(follow(exchanged(), MOST_PAIRS / 2));
      singles.stream()
          .limit(PAIRED)
          .forEach(first -> pairs.addAll(follow(extended(first), MOST_PAIRS)));
      ordered(pairs).stream().limit(FINALISTS / 2).forEach(finalists::add);
    }
    progress.report(0.8, "Ranking the explanations");
    // The closest fit tells how good the measurement and the model are, and so how much a
    // difference means.
    for (int round = 0; round < 2; round++) {
      FittedBoard closest =
          Collections.min(
              finalists,
              Comparator.comparingDouble(
                  board ->
                      (board.residuals().length == more.count() ? more : few)
                          .misfit(board.residuals())));
      more = more.trustedAsIn(round == 0 ? refit(closest).residuals() : closest.residuals());
      finalists = finalists.parallelStream().map(this::refit).toList();
    }
    return ordered(finalists);
  }

  private FittedBoard refit(FittedBoard board) {
    progress.checkCancelled();
    return new BoardFit(unknowns, more, board.faults()).solve(board.values(), LAST_STEPS);
  }

  /** Each further fault, from the design itself and from a board that has been fitted. */
  private List<Trial> extended(FittedBoard from) {
    double[] plain = new double[unknowns.count()];
    from.faults()
        .forEach(fault -> plain[fault.unknown(unknowns)] = from.values()[fault.unknown(unknowns)]);
    Set<String> blamed = from.names(unknowns);
    return Suspicion.allOf(unknowns).parallelStream()
        .filter(
            fault ->
                !blamed.contains(fault.name(unknowns))
                    && from.faults().stream()
                        .noneMatch(known -> known.unknown(unknowns) == fault.unknown(unknowns)))
        .map(
            fault -> {
              List<double[]> boards = new ArrayList<>();
              for (double start : fault.starts()) {
                boards.add(with(plain, fault, start));
              }
              if (!from.faults().isEmpty()) {
                // A first fault may have set more than one unknown free.
                Arrays.stream(fault.starts())
                    .forEach(start -> boards.add(with(from.values(), fault, start)));
              }
              if (fault.starts().length > 1) {
                // A small fault is nearest to the board whose tolerances have already taken up most
                // of it.
                boards.add(from.values());
              }
              return trial(
                  Stream.concat(from.faults().stream(), Stream.of(fault)).toList(), boards);
            })
        .toList();
  }

  /** Two parts of one type in each other's places. */
  private List<Trial> exchanged() {
    List<Trial> trials = new ArrayList<>();
    for (int a = 0; a < unknowns.parts.size(); a++) {
      for (int b = 0; b < a; b++) {
        double apart = Math.log(unknowns.parts.get(b).value() / unknowns.parts.get(a).value());
        if (unknowns.parts.get(a).type() == unknowns.parts.get(b).type() && apart != 0) {
          Suspicion one = new Suspicion(Fault.Kind.WRONG_VALUE, a);
          Suspicion other = new Suspicion(Fault.Kind.WRONG_VALUE, b);
          trials.add(
              trial(
                  List.of(other, one),
                  List.of(with(with(new double[unknowns.count()], one, apart), other, -apart))));
        }
      }
    }
    return trials;
  }

  private double[] with(double[] values, Suspicion fault, double value) {
    double[] changed = values.clone();
    changed[fault.unknown(unknowns)] = value;
    return changed;
  }

  private Trial trial(List<Suspicion> faults, List<double[]> boards) {
    progress.checkCancelled();
    return new Trial(faults, new BoardFit(unknowns, few, faults).bestOf(boards, delays));
  }

  private List<FittedBoard> follow(List<Trial> trials, int most) {
    return trials.stream()
        .sorted(Comparator.comparingDouble(trial -> trial.start().cost()))
        .limit(most)
        .toList()
        .parallelStream()
        .map(
            trial -> {
              progress.checkCancelled();
              return new BoardFit(unknowns, few, trial.faults())
                  .solve(trial.start().values(), FIRST_STEPS);
            })
        .toList();
  }

  private List<FittedBoard> ordered(List<FittedBoard> boards) {
    Set<Set<String>> seen = new HashSet<>();
    List<FittedBoard> kept = new ArrayList<>();
    for (FittedBoard board :
        boards.stream().sorted(Comparator.comparingDouble(FittedBoard::score)).toList()) {
      if (board.needsItsFaults(unknowns) && seen.add(board.names(unknowns))) {
        kept.add(board);
      }
    }
    return kept;
  }
}
