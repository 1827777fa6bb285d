package org.scatterbench.synthesis.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.scatterbench.core.Progress;
import org.scatterbench.core.solve.SqpSolver;
import org.scatterbench.core.solve.StandardValueBranchAndBound;

/**
 * One population of the island search. Each generation mutates a good topology, optimizes its
 * values, and keeps it if it is among the best of its part count. Each topology is kept once.
 */
final class Island {

  private static final int KEPT_PER_PART_COUNT = 8;
  private static final int RANDOM_STARTS = 20;

  /** Mutating and optimizing a topology costs this much besides its simulations. */
  private static final int WORK_PER_TOPOLOGY = 4000;

  /** The solver's penalty where relaxing a constraint gains the objective little, and much. */
  private static final double MILD_PENALTY = 100;

  private static final double STIFF_PENALTY = 800;
  private static final double INITIAL_RADIUS = 0.5;
  private static final double MERIT_TOLERANCE = 3e-4;
  private static final int MAX_ITERATIONS = 60;

  /** Only a topology this near to the best score is checked at every frequency. */
  private static final double CONTENDER_GAP = 0.1;

  private static final double ROBUST_CONTENDER_GAP = 0.05;

  /**
   * The expected loss to tolerances follows this share of what kept topologies lost, up to a limit,
   * at this rate.
   */
  private static final double LOSS_SHARE = 0.6;

  private static final double MOST_LOSS = 0.1;
  private static final double LOSS_LEARNING = 0.1;

  /** How often such a topology is optimized again with more frequencies. */
  private static final int REFINEMENTS = 2;

  /** The same for one that would lead, which is then judged where it stands. */
  private static final int REFINEMENTS_OF_LEADER = 5;

  /**
   * The percentage of parents taken from a random member's part count, which keeps all sizes alive.
   */
  private static final int BY_PART_COUNT_PERCENT = 30;

  /** The other parents come from this many of the best members. */
  private static final int ELITE = 3 * KEPT_PER_PART_COUNT;

  /** What a topology loses if it cannot be laid out. It is kept, since a mutation may make room. */
  private static final double CROWDING = 0.2;

  private final BuildConstraints constraints;
  private final Objective objective;
  private final SqpSolver.Settings solverSettings;
  private final ActiveFrequencies initialFrequencies;
  private final SplittableRandom random;
  private final TopologyMutations mutations;
  private final List<Candidate> members = new ArrayList<>();
  private final List<Candidate> immigrants = new ArrayList<>();
  private int tried;

  /**
   * What tolerances can be expected to cost a topology at least. One that cannot spare that on the
   * nominal board is given up.
   */
  private double expectedLoss;

  Island(
      BuildConstraints constraints,
      Objective objective,
      ActiveFrequencies initialFrequencies,
      SplittableRandom random) {
    this.constraints = constraints;
    this.objective = objective;
    boolean isMild = objective == Objective.NOISE || objective.isMargin();
    solverSettings =
        new SqpSolver.Settings(
            isMild ? MILD_PENALTY : STIFF_PENALTY, INITIAL_RADIUS, MERIT_TOLERANCE, MAX_ITERATIONS);
    this.initialFrequencies = initialFrequencies;
    this.random = random;
    mutations = new TopologyMutations(constraints, objective, random);
  }

  /** The best first. */
  List<Candidate> members() {
    return members;
  }

  double bestScore() {
    return members.isEmpty() ? Double.POSITIVE_INFINITY : members.get(0).score();
  }

  /**
   * Queues topologies that were optimized for another objective, to be tried before any mutation.
   */
  void addImmigrants(List<Candidate> candidates) {
    immigrants.addAll(candidates);
  }

  /**
   * Evolves until it has done that much of {@link TopologyProblem#takeWork}, or has a member and is
   * to stop.
   */
  void evolve(TopologyProblem problem, long work, Progress progress, BooleanSupplier stop) {
    problem.takeWork();
    for (long done = 0;
        done < work && (members.isEmpty() || !stop.getAsBoolean());
        done += problem.takeWork() + WORK_PER_TOPOLOGY) {
      progress.checkCancelled();
      tried++;
      if (!immigrants.isEmpty()) {
        Candidate immigrant = immigrants.remove(0);
        optimize(problem, immigrant.topology(), immigrant.active());
      } else if ((tried <= RANDOM_STARTS && constraints.stages() == 1) || members.isEmpty()) {
        optimize(problem, mutations.randomTopology(), initialFrequencies);
      } else {
        Candidate parent = selectParent();
        optimize(
            problem,
            mutations.mutate(parent.topology(), selectParent().topology()),
            parent.active());
      }
    }
  }

  /** Mostly one of the best; else one of the best with as many parts as a random member. */
  private Candidate selectParent() {
    if (random.nextInt(100) < BY_PART_COUNT_PERCENT) {
      List<Candidate> peers =
          withParts(members.get((int) (members.size() * random.nextDouble())).parts());
      return peers.get(biasedRank(peers.size()));
    }
    return members.get(biasedRank(Math.min(members.size(), ELITE)));
  }

  /** A random rank below the count, with the first ones the most likely. */
  private int biasedRank(int count) {
    return (int) (count * Math.pow(random.nextDouble(), 2));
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

  private void optimize(TopologyProblem problem, Topology topology, ActiveFrequencies active) {
    Optional<Candidate> toReplace = toReplace(topology);
    double cutoff =
        toReplace
            .map(
                candidate ->
                    objective.meritFor(candidate.score(), topology) - solverSettings.tolerance())
            .orElse(Double.POSITIVE_INFINITY);
    double[][] standardValues = constraints.standardValues(topology);
    double[] lower = StandardValueBranchAndBound.lowerBounds(standardValues);
    double[] upper = StandardValueBranchAndBound.upperBounds(standardValues);
    double[] x = problem.load(topology, active);
    double merit =
        SqpSolver.minimize(problem, solverSettings, x, lower, upper, cutoff - expectedLoss);
    if (problem.isRobust()) {
      if (merit >= cutoff - expectedLoss) {
        return;
      }
      double onNominalBoard = merit;
      problem.climb(x);
      merit = SqpSolver.minimize(problem, solverSettings, x, lower, upper, cutoff);
      if (merit < cutoff) {
        expectedLoss +=
            LOSS_LEARNING
                * (LOSS_SHARE * Math.min(MOST_LOSS, merit - onNominalBoard) - expectedLoss);
      }
    }
    boolean contender =
        (problem.isRobust() ? objective.score(merit, topology) : merit)
            < bestScore() + (problem.isRobust() ? ROBUST_CONTENDER_GAP : CONTENDER_GAP);
    // A leader that is unstable at a frequency not yet seen would crowd out those that are sound.
    double leads = Math.min(0, objective.meritFor(bestScore(), topology));
    // With strips that is the rule, so every contender is judged where it stands.
    boolean isPrinted = topology.stripCount() > 0;
    for (int pass = 0;
        contender
            && merit < cutoff
            && (pass < REFINEMENTS || merit < leads || isPrinted)
            && problem.refine(x);
        pass++) {
      if (pass == REFINEMENTS_OF_LEADER || pass >= REFINEMENTS && merit >= leads) {
        merit = SqpSolver.minimize(problem, solverSettings, x, x.clone(), x.clone(), cutoff);
        break;
      }
      merit = SqpSolver.minimize(problem, solverSettings, x, lower, upper, cutoff);
    }
    if (merit < cutoff && constraints.isCrowded(constraints.withValues(topology, x))) {
      merit += CROWDING;
    }
    if (merit < cutoff) {
      toReplace.ifPresent(members::remove);
      members.add(
          Candidate.of(
              constraints.withValues(topology, x),
              problem.activeFrequenciesAt(x),
              merit,
              objective));
      members.sort(Candidate.BEST_FIRST);
    }
  }

  /** The member that a topology must beat: its own topology, or the last of a full part count. */
  private Optional<Candidate> toReplace(Topology topology) {
    String signature = topology.signature();
    List<Candidate> peers = withParts(topology.size());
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
