package org.scatterbench.synthesis.library;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.scatterbench.core.Progress;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.synthesis.Alternative;
import org.scatterbench.synthesis.Synthesis;
import org.scatterbench.synthesis.internal.solve.Shortfall;
import org.scatterbench.synthesis.spec.SearchSettings;
import org.scatterbench.synthesis.spec.SynthesisSpec;

/** Designs with each device of a shortlist briefly, and with the best of them fully. Used once. */
final class Contest {
  /**
   * A short search has this share of the effort, and stops after this share of its work: within the
   * first evolution.
   */
  private static final double SHORT_EFFORT = 0.12;

  private static final double SHORT_SHARE = 0.36;
  private static final double LEAST_EFFORT = 0.01;

  /** The progress at which the short searches end, and then each of the full ones. */
  private static final double[] ENDS = {0.45, 0.85, 1};

  /**
   * Designs that meet the specification, by their parts; then the others, by how near they come.
   * Equals keep the screening's order.
   */
  private static final Comparator<Alternative> BEST_FIRST =
      Comparator.comparing((Alternative each) -> !each.isMet())
          .thenComparing(each -> !each.reachesYield())
          .thenComparing(each -> !each.meetsGoals())
          .thenComparingDouble(
              each ->
                  each.reachesYield()
                      ? each.size()
                      : each.meetsGoals()
                          ? -each.yieldShare().fraction()
                          : Shortfall.of(each.binding()));

  private static final Comparator<Synthesis> BEST_FOUND_FIRST =
      Comparator.comparing((Synthesis each) -> each.best().isEmpty())
          .thenComparing(
              (one, other) ->
                  one.best().isEmpty()
                      ? 0
                      : BEST_FIRST.compare(one.alternatives().get(0), other.alternatives().get(0)));

  private final Map<Prospect, SynthesisSpec> entrants;
  private final SearchSettings settings;
  private final Progress progress;
  private final BiConsumer<SynthesisSpec, Circuit> bestSoFar;
  private final BooleanSupplier stop;
  private final List<LibrarySearch.Attempt> attempts = new ArrayList<>();

  /** For at least one device, the most promising first. */
  Contest(
      Map<Prospect, SynthesisSpec> entrants,
      SearchSettings settings,
      Progress progress,
      BiConsumer<SynthesisSpec, Circuit> bestSoFar,
      BooleanSupplier stop) {
    this.entrants = entrants;
    this.settings = settings;
    this.progress = progress;
    this.bestSoFar = bestSoFar;
    this.stop = stop;
  }

  /** At least one attempt, the best first. The last ones may have found no circuit. */
  List<LibrarySearch.Attempt> run() {
    List<Prospect> devices = List.copyOf(entrants.keySet());
    for (int place = 0;
        devices.size() > 1 && place < devices.size() && !stop.getAsBoolean();
        place++) {
      Prospect device = devices.get(place);
      progress.report(ENDS[0] * place / devices.size(), "Trying " + device.name());
      attempts.add(new LibrarySearch.Attempt(device, briefly(device), false));
      rank();
    }
    if (attempts.isEmpty()) {
      fully(devices.get(0), 0);
    } else if (!stop.getAsBoolean()) {
      Prospect second = attempts.get(1).device();
      fully(attempts.get(0).device(), 0);
      // On a hard specification a short search says little, so the next device gets its chance.
      if (!isMet() && !stop.getAsBoolean()) {
        fully(second, 1);
      }
    }
    return List.copyOf(attempts);
  }

  private boolean isMet() {
    return !attempts.isEmpty() && attempts.get(0).found().isMet();
  }

  private void fully(Prospect device, int round) {
    SynthesisSpec spec = Objects.requireNonNull(entrants.get(device));
    Synthesis full =
        Synthesis.run(
            spec,
            settings,
            part(progress, ENDS[round], ENDS[round + 1], device.partNumber() + ": "),
            isMet() || round > 0 ? circuit -> {} : circuit -> bestSoFar.accept(spec, circuit),
            stop);
    // A short search can be luckier than the full one, above all if that is stopped.
    Optional<LibrarySearch.Attempt> before =
        attempts.stream().filter(each -> each.device().equals(device)).findFirst();
    Synthesis better =
        before
            .map(LibrarySearch.Attempt::found)
            .filter(brief -> BEST_FOUND_FIRST.compare(brief, full) < 0)
            .orElse(full);
    before.ifPresent(attempts::remove);
    attempts.add(0, new LibrarySearch.Attempt(device, better, !stop.getAsBoolean()));
    rank();
  }

  private void rank() {
    attempts.sort(Comparator.comparing(LibrarySearch.Attempt::found, BEST_FOUND_FIRST));
    attempts
        .get(0)
        .found()
        .best()
        .ifPresent(
            leader -> bestSoFar.accept(leader.specification(), leader.amplifier().circuit()));
  }

  private Synthesis briefly(Prospect device) {
    // A search reports between its rounds, so it stops at the same place on any number of threads.
    AtomicBoolean isEnough = new AtomicBoolean();
    Progress counted =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return progress.isCancelled();
          }

          @Override
          public void report(double fraction, String activity) {
            isEnough.compareAndSet(false, fraction >= SHORT_SHARE);
          }
        };
    return Synthesis.run(
        Objects.requireNonNull(entrants.get(device)),
        new SearchSettings(
            settings.seed(),
            Math.max(LEAST_EFFORT, SHORT_EFFORT * settings.effort()),
            settings.threads()),
        counted,
        circuit -> {},
        () -> isEnough.get() || stop.getAsBoolean());
  }

  /** A share of some progress, whose activities get a prefix. */
  static Progress part(Progress whole, double from, double to, String prefix) {
    return new Progress() {
      @Override
      public boolean isCancelled() {
        return whole.isCancelled();
      }

      @Override
      public void report(double fraction, String activity) {
        whole.report(from + (to - from) * fraction, prefix + activity);
      }
    };
  }
}
