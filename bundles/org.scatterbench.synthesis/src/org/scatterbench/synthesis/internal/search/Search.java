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
import org.scatterbench.core.column.Frequencies;
import org.scatterbench.core.sweep.NoiseMode;
import org.scatterbench.core.sweep.Response;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.synthesis.internal.Workers;
import org.scatterbench.synthesis.spec.SearchSettings;
import org.scatterbench.synthesis.spec.SynthesisSpec;

/** A whole search: the main aim with most of the work, then the alternatives. Used once. */
public final class Search {
  /**
   * A stable circuit of standard values.
   *
   * @param bestFor what it is best at
   * @param topology equal for circuits that differ only in their values
   */
  public record Outcome(String bestFor, String topology, Circuit circuit) {}

  /** The work of the main aim's evolution at an effort of 1; the rest is in proportion. */
  private static final double WORK = 6e8;

  private static final double MAIN_ROUNDING = 0.2;
  private static final double SIDE_EVOLUTION = 0.07;
  private static final double SIDE_ROUNDING = 0.02;
  private static final int ISLANDS = 16;
  private static final int FOUNDERS = 40;

  private final SynthesisSpec specification;
  private final SearchSettings settings;
  private final Progress progress;
  private final Consumer<Circuit> bestSoFar;
  private final BuildConstraints rules;
  private final SearchGrids samples;
  private final SplittableRandom random;
  private final List<Outcome> outcomes = new ArrayList<>();
  private double done;

  /** The listener hears of the leading circuit, whose values are not yet standard. */
  public Search(
      SynthesisSpec specification,
      SearchSettings settings,
      Progress progress,
      Consumer<Circuit> bestSoFar) {
    this.specification = specification;
    this.settings = settings;
    this.progress = progress;
    this.bestSoFar = bestSoFar;
    rules = new BuildConstraints(specification);
    samples = SearchGrids.of(specification);
    random = new SplittableRandom(settings.seed());
  }

  /** The circuits found, that of the main aim first. Some may miss goals. */
  public List<Outcome> run() {
    Objective aim = specification.maxNfDb().isPresent() ? Objective.QUIET : Objective.MARGIN;
    IslandSearch main = campaign(aim);
    main.evolve(
        ISLANDS,
        work(1),
        List.of(),
        random,
        (work, leader) -> {
          advance(work, "Trying topologies");
          bestSoFar.accept(leader.layout().circuit(specification.device()));
        });
    List<Candidate> pool = main.pool();
    advance(0, "Choosing standard values");
    Optional<Candidate> best = main.finish(pool, Double.POSITIVE_INFINITY, work(MAIN_ROUNDING));
    advance(work(MAIN_ROUNDING), "Looking for alternatives");
    best.ifPresent(candidate -> keep(aim.label(candidate), candidate));
    boolean met = best.isPresent() && best.get().meetsAim();
    if (met) {
      fewestParts(main, pool, best.get().parts());
    }
    List<Candidate> founders = Stream.concat(best.stream(), pool.stream().limit(FOUNDERS)).toList();
    for (Objective other : otherAims(aim, met)) {
      pursue(other, founders, met);
    }
    if (outcomes.isEmpty()) {
      pursue(Objective.MARGIN, founders, false);
    }
    return outcomes;
  }

  /** Where the goals are met, other virtues; where not, each goal in turn gives way to the rest. */
  private List<Objective> otherAims(Objective main, boolean met) {
    List<Objective> aims = new ArrayList<>(List.of(Objective.GAIN));
    if (met && (main == Objective.QUIET || specification.knowsNoise())) {
      aims.add(main == Objective.QUIET ? Objective.MARGIN : Objective.QUIET);
    } else if (!met) {
      specification.minReturnLossDb().ifPresent(limit -> aims.add(Objective.MATCH));
      specification.maxRippleDb().ifPresent(limit -> aims.add(Objective.FLAT));
    }
    return aims;
  }

  /** Once the goals are met no miss is of interest; until then, this is all there is to show. */
  private void pursue(Objective aim, List<Candidate> founders, boolean met) {
    IslandSearch side = campaign(aim);
    side.evolve(
        2,
        work(met ? SIDE_EVOLUTION : 2 * SIDE_EVOLUTION),
        founders,
        random,
        (work, leader) -> advance(work, "Looking for alternatives"));
    side.finish(
            side.pool(),
            met && aim != Objective.QUIET ? 0 : Double.POSITIVE_INFINITY,
            work(SIDE_ROUNDING))
        .ifPresent(candidate -> keep(aim.label(candidate), candidate));
  }

  private void fewestParts(IslandSearch main, List<Candidate> pool, int bestParts) {
    for (int parts = 0; parts < bestParts; parts++) {
      int count = parts;
      Optional<Candidate> found =
          main.finish(
              pool.stream().filter(candidate -> candidate.parts() == count).toList(),
              0,
              work(SIDE_ROUNDING));
      if (found.isPresent()) {
        keep("fewest parts", found.get());
        return;
      }
    }
  }

  private IslandSearch campaign(Objective aim) {
    Workers<TopologyProblem> workers =
        new Workers<>(settings.threads(), () -> new TopologyProblem(specification, samples, aim));
    return new IslandSearch(aim, rules, samples, workers, this::isStable, progress);
  }

  /**
   * The last word: μ itself, strictly, at the file's own points and between all those of the
   * search.
   */
  private boolean isStable(Topology layout) {
    double[] fileHz =
        Frequencies.within(
            specification.device().network().frequenciesHz(), specification.stableBand());
    double[] frequenciesHz =
        Frequencies.refined(Frequencies.union(List.of(fileHz, samples.allHz())), 0.003);
    Response response =
        new Simulator(frequenciesHz, NoiseMode.SIGNAL)
            .simulate(layout.circuit(specification.device()));
    return IntStream.range(0, response.points())
        .allMatch(n -> response.mu(n) > 1 && response.loopGain(n) < 1);
  }

  private void keep(String bestFor, Candidate candidate) {
    outcomes.add(
        new Outcome(
            bestFor, candidate.signature(), candidate.layout().circuit(specification.device())));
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
