package org.scatterbench.synthesis.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scatterbench.core.Progress;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.sweep.NoiseMode;
import org.scatterbench.core.sweep.Response;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.synthesis.internal.Workers;
import org.scatterbench.synthesis.spec.SearchSettings;
import org.scatterbench.synthesis.spec.SynthesisSpec;

/** A whole search: the main objective with most of the work, then the alternatives. Used once. */
public final class Search {
  /**
   * A stable circuit of standard values.
   *
   * @param bestFor what it is best at
   * @param topology equal for circuits that differ only in their values
   */
  public record Outcome(String bestFor, String topology, Circuit circuit) {}

  /** The work of the main objective's evolution at an effort of 1; the rest is in proportion. */
  private static final double WORK = 6e8;

  private static final double MAIN_ROUNDING = 0.2;
  private static final double SIDE_EVOLUTION = 0.07;
  private static final double SIDE_ROUNDING = 0.02;
  private static final int ISLANDS = 16;
  private static final int FOUNDERS = 40;

  private final SynthesisSpec spec;
  private final SearchSettings settings;
  private final Progress progress;
  private final Consumer<Circuit> bestSoFar;
  private final BuildConstraints constraints;
  private final SearchGrids grids;
  private final SplittableRandom random;
  private final List<Outcome> outcomes = new ArrayList<>();
  private double done;

  /** The listener hears of the leading circuit, whose values are not yet standard. */
  public Search(
      SynthesisSpec spec, SearchSettings settings, Progress progress, Consumer<Circuit> bestSoFar) {
    this.spec = spec;
    this.settings = settings;
    this.progress = progress;
    this.bestSoFar = bestSoFar;
    constraints = new BuildConstraints(spec);
    grids = SearchGrids.of(spec);
    random = new SplittableRandom(settings.seed());
  }

  /** The circuits found, that of the main objective first. Some may miss goals. */
  public List<Outcome> run() {
    Objective objective = spec.maxNfDb().isPresent() ? Objective.NOISE : Objective.MARGIN;
    IslandSearch main = islandSearch(objective);
    main.evolve(
        ISLANDS,
        work(1),
        List.of(),
        random,
        (work, leader) -> {
          advance(work, "Trying topologies");
          bestSoFar.accept(leader.topology().circuit(spec.device()));
        });
    List<Candidate> pool = main.pool();
    advance(0, "Choosing standard values");
    Optional<Candidate> best =
        main.roundToStandardValues(pool, Double.POSITIVE_INFINITY, work(MAIN_ROUNDING));
    advance(work(MAIN_ROUNDING), "Looking for alternatives");
    best.ifPresent(candidate -> keep(objective.label(candidate), candidate));
    boolean met = best.isPresent() && best.get().meetsObjective();
    if (met) {
      fewestParts(main, pool, best.get().parts());
    }
    List<Candidate> founders = Stream.concat(best.stream(), pool.stream().limit(FOUNDERS)).toList();
    for (Objective other : otherObjectives(objective, met)) {
      searchAlternative(other, founders, met);
    }
    if (outcomes.isEmpty()) {
      searchAlternative(Objective.MARGIN, founders, false);
    }
    return outcomes;
  }

  /**
   * If the goals are met, the objectives of the alternatives. If not, each goal in turn becomes the
   * objective while the rest are constraints.
   */
  private List<Objective> otherObjectives(Objective main, boolean met) {
    List<Objective> objectives = new ArrayList<>(List.of(Objective.GAIN));
    if (met && (main == Objective.NOISE || spec.knowsNoise())) {
      objectives.add(main == Objective.NOISE ? Objective.MARGIN : Objective.NOISE);
    } else if (!met) {
      spec.minReturnLossDb().ifPresent(limit -> objectives.add(Objective.MATCH));
      spec.maxRippleDb().ifPresent(limit -> objectives.add(Objective.FLATNESS));
    }
    return objectives;
  }

  /**
   * Searches for another objective. A result that misses a goal is kept only while none meets them.
   */
  private void searchAlternative(Objective objective, List<Candidate> founders, boolean met) {
    IslandSearch side = islandSearch(objective);
    side.evolve(
        2,
        work(met ? SIDE_EVOLUTION : 2 * SIDE_EVOLUTION),
        founders,
        random,
        (work, leader) -> advance(work, "Looking for alternatives"));
    side.roundToStandardValues(
            side.pool(),
            met && objective != Objective.NOISE ? 0 : Double.POSITIVE_INFINITY,
            work(SIDE_ROUNDING))
        .ifPresent(candidate -> keep(objective.label(candidate), candidate));
  }

  private void fewestParts(IslandSearch main, List<Candidate> pool, int bestParts) {
    for (int parts = 0; parts < bestParts; parts++) {
      int count = parts;
      Optional<Candidate> found =
          main.roundToStandardValues(
              pool.stream().filter(candidate -> candidate.parts() == count).toList(),
              0,
              work(SIDE_ROUNDING));
      if (found.isPresent()) {
        keep("fewest parts", found.get());
        return;
      }
    }
  }

  private IslandSearch islandSearch(Objective objective) {
    Workers<TopologyProblem> workers =
        new Workers<>(settings.threads(), () -> new TopologyProblem(spec, grids, objective));
    return new IslandSearch(objective, constraints, grids, workers, this::isStable, progress);
  }

  /** The final check: μ itself, strictly, at every frequency at which stability is judged. */
  private boolean isStable(Topology topology) {

    Response response =
        new Simulator(spec.stabilityFrequenciesHz(), NoiseMode.SIGNAL)
            .simulate(topology.circuit(spec.device()));
    return IntStream.range(0, response.points())
        .allMatch(n -> response.mu(n) > 1 && response.loopGain(n) < 1);
  }

  private void keep(String bestFor, Candidate candidate) {
    outcomes.add(
        new Outcome(bestFor, candidate.signature(), candidate.topology().circuit(spec.device())));
  }

  private long work(double share) {
    return (long) (share * WORK * settings.effort());
  }

  private void advance(long work, String activity) {
    done += work;
    progress.report(
        Math.min(0.99, done / work(1 + MAIN_ROUNDING + 2 * SIDE_EVOLUTION + 3 * SIDE_ROUNDING)),
        activity);
  }
}
