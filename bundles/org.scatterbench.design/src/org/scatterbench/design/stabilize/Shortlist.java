package org.scatterbench.design.stabilize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.scatterbench.core.Progress;

/** Sizes every form and picks those worth a line of the menu. Used once. */
final class Shortlist {
  private static final int MOST_COMBINATIONS = 10;

  /** While fewer forms than this have values, the others are tried again with more effort. */
  private static final int ENOUGH = 5;

  private static final int ATTEMPTS = 2;

  /** This many of the cheapest combinations are sized a second time, for the least loss alone. */
  private static final int LIGHTENED = 8;

  /** Differences below these are not worth a line. */
  private static final double GAIN_STEP_DB = 0.1;

  private static final double NOISE_STEP_DB = 0.02;
  private static final Comparator<Stabilizer> CHEAPEST =
      Comparator.comparingDouble(Stabilizer::priceDb);

  private final StabilizerEvaluator bench;
  private final Progress progress;
  private final double[] sampleHz;
  private final List<Stabilizer> singles = new ArrayList<>();
  private final Map<Stabilizer, StabilizerTopology> combinations =
      new TreeMap<>(CHEAPEST.thenComparing(Stabilizer::name));

  Shortlist(StabilizerEvaluator bench, Progress progress) {
    this.bench = bench;
    this.progress = progress;
    sampleHz = bench.sampleHz();
  }

  /** The menu, the cheapest first. */
  List<Stabilizer> options() {
    List<StabilizerTopology> unsolved = StabilizerTopology.all();
    for (int attempt = 0;
        attempt < ATTEMPTS && singles.size() + combinations.size() < ENOUGH;
        attempt++) {
      unsolved = size(unsolved, attempt);
    }
    List<Stabilizer> listed = new ArrayList<>(singles);
    for (Stabilizer option : combinations.keySet()) {
      if (listed.size() < singles.size() + MOST_COMBINATIONS
          && listed.stream().noneMatch(other -> isAsGood(other, option))) {
        listed.add(option);
      }
    }
    strongest()
        .filter(
            light ->
                listed.stream()
                    .allMatch(other -> other.maxGainDb() < light.maxGainDb() - GAIN_STEP_DB))
        .ifPresent(listed::add);
    progress.checkCancelled();
    return listed.stream().map(bench::repricedWhenMatched).sorted(CHEAPEST).toList();
  }

  /**
   * One branch is as light as it can be, as in the textbooks; a combination also eases the match.
   * Returns the forms for which no values were found.
   */
  private List<StabilizerTopology> size(List<StabilizerTopology> forms, int attempt) {
    List<StabilizerTopology> unsolved = new ArrayList<>();
    for (StabilizerTopology form : forms) {
      progress.checkCancelled();
      progress.report((double) forms.indexOf(form) / forms.size(), "Sizing " + form.name());
      boolean single = form.pieces().size() == 1;
      Optional<Stabilizer> sized =
          new StabilizerSizer(
                  bench,
                  form,
                  sampleHz,
                  single ? bench::leastCostDb : bench::matchedCostDb,
                  attempt)
              .solve();
      if (sized.isEmpty()) {
        unsolved.add(form);
      } else if (single) {
        singles.add(sized.get());
      } else {
        combinations.put(sized.get(), form);
      }
    }
    return unsolved;
  }

  /** The combination that keeps the most gain, however hard it is to match. */
  private Optional<Stabilizer> strongest() {
    return combinations.values().stream()
        .limit(LIGHTENED)
        .flatMap(
            form ->
                new StabilizerSizer(bench, form, sampleHz, bench::leastCostDb, 0).solve().stream())
        .max(Comparator.comparingDouble(Stabilizer::maxGainDb));
  }

  private static boolean isAsGood(Stabilizer one, Stabilizer other) {
    return one.partCount() <= other.partCount()
        && one.priceDb() <= other.priceDb() + GAIN_STEP_DB
        && one.maxGainDb() > other.maxGainDb() - GAIN_STEP_DB
        && !(one.nfMinDb() > other.nfMinDb() + NOISE_STEP_DB);
  }
}
