package org.scatterbench.synthesis.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.scatterbench.core.Progress;
import org.scatterbench.core.solve.SqpSolver;
import org.scatterbench.core.solve.StandardValueBranchAndBound;

/**
 * A population of layouts that evolves by itself: change a good one, settle its values, keep it if
 * it is among the best of its part count. Each topology is kept once.
 */
final class Island {

  private static final int KEPT_PER_PART_COUNT = 8;
  private static final int FOUNDERS = 20;

  /** Changing and settling a layout costs this much besides its simulations. */
  private static final int WORK_PER_LAYOUT = 4000;

  private final BuildConstraints rules;
  private final Objective aim;
  private final SqpSolver.Settings effort;
  private final SearchGrids.Watch firstWatch;
  private final SplittableRandom random;
  private final TopologyMutations moves;
  private final List<Candidate> members = new ArrayList<>();
  private final List<Candidate> immigrants = new ArrayList<>();
  private int tried;

  Island(
      BuildConstraints rules,
      Objective aim,
      SearchGrids.Watch firstWatch,
      SplittableRandom random) {
    this.rules = rules;
    this.aim = aim;
    // Little noise is gained by bending a limit, but much of anything else.
    effort =
        new SqpSolver.Settings(
            aim == Objective.QUIET || aim == Objective.MARGIN ? 100 : 800, 0.5, 3e-4, 60);
    this.firstWatch = firstWatch;
    this.random = random;
    moves = new TopologyMutations(rules, random);
  }

  /** The best first. */
  List<Candidate> members() {
    return members;
  }

  double bestScore() {
    return members.isEmpty() ? Double.POSITIVE_INFINITY : members.get(0).score();
  }

  /** Has it try these, which were settled for another aim, before any of its own. */
  void invite(List<Candidate> candidates) {
    immigrants.addAll(candidates);
  }

  /** Evolves until it has done that much of {@link TopologyProblem#takeWork}. */
  void evolve(TopologyProblem bench, long work, Progress progress) {
    bench.takeWork();
    for (long done = 0; done < work; done += bench.takeWork() + WORK_PER_LAYOUT) {
      progress.checkCancelled();
      tried++;
      if (!immigrants.isEmpty()) {
        Candidate immigrant = immigrants.remove(0);
        settle(bench, immigrant.layout(), immigrant.watch());
      } else if (tried <= FOUNDERS || members.isEmpty()) {
        settle(bench, moves.fresh(), firstWatch);
      } else {
        Candidate parent = choose();
        settle(bench, moves.change(parent.layout(), choose().layout()), parent.watch());
      }
    }
  }

  /** Mostly one of the best; else one of the best with as many parts as a random member. */
  private Candidate choose() {
    if (random.nextInt(100) < 30) {
      List<Candidate> peers = withParts(members.get(favouringFirst(members.size(), 1)).parts());
      return peers.get(favouringFirst(peers.size(), 2));
    }
    return members.get(favouringFirst(Math.min(members.size(), 3 * KEPT_PER_PART_COUNT), 2));
  }

  private int favouringFirst(int count, int power) {
    return (int) (count * Math.pow(random.nextDouble(), power));
  }

  private List<Candidate> withParts(int parts) {
    List<Candidate> peers = new ArrayList<>();
    for (Candidate member : members) {
      if (member.parts() == parts) {
        peers.add(member);
      }
    }
    return peers;
  }

  private void settle(TopologyProblem bench, Topology layout, SearchGrids.Watch watch) {
    Optional<Candidate> rival = rival(layout);
    double cutoff =
        rival
            .map(candidate -> candidate.score() - aim.cost(layout) - effort.tolerance())
            .orElse(Double.POSITIVE_INFINITY);
    double[][] ladders = rules.ladders(layout);
    double[] low = StandardValueBranchAndBound.lowerBounds(ladders);
    double[] high = StandardValueBranchAndBound.upperBounds(ladders);
    double[] x = bench.load(layout, watch);
    double merit = SqpSolver.minimize(bench, effort, x, low, high, cutoff);
    boolean contender = merit < bestScore() + 0.1;
    for (int pass = 0; pass < 2 && contender && merit < cutoff && bench.refine(x); pass++) {
      merit = SqpSolver.minimize(bench, effort, x, low, high, cutoff);
    }
    if (merit < cutoff) {
      rival.ifPresent(members::remove);
      members.add(Candidate.of(rules.valued(layout, x), bench.watchAt(x), merit, aim));
      members.sort(Candidate.BEST_FIRST);
    }
  }

  /** The member that a layout must beat: its own topology, or the last of a full part count. */
  private Optional<Candidate> rival(Topology layout) {
    String signature = layout.signature();
    List<Candidate> peers = withParts(layout.partCount());
    for (Candidate peer : peers) {
      if (peer.signature().equals(signature)) {
        return Optional.of(peer);
      }
    }
    return peers.size() < KEPT_PER_PART_COUNT
        ? Optional.empty()
        : Optional.of(peers.get(peers.size() - 1));
  }
}
