package org.scatterbench.design.procedure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.twoport.OperatingPoint;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.matching.Match;
import org.scatterbench.matching.Matching;

/**
 * Joins stages with matching networks, starting from the terminations that each would be given
 * alone.
 */
final class Interstages {
  /** What a network between two stages does. */
  enum Purpose {
    /** Matches Γout of one to Γin of the next. */
    CONJUGATE,
    /** Gives the first its own ΓL. */
    LOAD_THE_FIRST,
    /** Gives the second its own Γs. */
    FEED_THE_SECOND
  }

  /** The share of the noise limit's excess over NFmin that the first stage may use. */
  private static final double FIRST_STAGE_SHARE = 0.5;

  private final SpotDesignSpec wanted;
  private final List<Section> stages;
  private final List<TwoPort> twoPorts = new ArrayList<>();
  private final List<SourceLoadGammas> alone = new ArrayList<>();

  Interstages(SpotDesignSpec wanted) {
    this.wanted = wanted;
    stages = wanted.bare().sections();
    for (Section stage : stages.size() == 1 ? List.<Section>of() : stages) {
      OperatingPoint point = wanted.pointOf(stage.elements());
      GainNoiseTarget target = GainNoiseTarget.of(Method.BILATERAL);
      if (alone.isEmpty() && wanted.target().nfDb().isPresent() && point.noise().isPresent()) {
        double leastDb = point.noise().get().nfMinDb();
        target =
            target.withNfDb(
                leastDb
                    + FIRST_STAGE_SHARE
                        * Math.max(0, wanted.target().nfDb().getAsDouble() - leastDb));
      }
      SourceLoadGammas gammas = SelectedTerminations.of(point, target).gammas();
      if (!gammas.keepsPortsPassive(point.twoPort())) {
        throw new InputException(
            "Stage "
                + (alone.size() + 1)
                + " has an active port whatever its terminations, so it cannot be matched to its neighbour.",
            "Add a stabilizer.");
      }
      twoPorts.add(point.twoPort());
      alone.add(gammas);
    }
  }

  /** The stages with networks between them, once for each topology of those networks. */
  List<List<Section>> cores(Purpose purpose) {
    List<List<Match>> gaps =
        IntStream.range(1, stages.size()).mapToObj(next -> matches(next, purpose)).toList();
    int variants = gaps.stream().mapToInt(List::size).max().orElse(1);
    List<List<Section>> cores = new ArrayList<>();
    for (int variant = 0; variant < variants; variant++) {
      List<Section> core = new ArrayList<>(List.of(stages.get(0)));
      for (int gap = 0; gap < gaps.size(); gap++) {
        core.add(
            new Section(
                Section.Role.INTERSTAGE,
                gaps.get(gap).get(variant % gaps.get(gap).size()).elements()));
        core.add(stages.get(gap + 1));
      }
      cores.add(core);
    }
    return cores;
  }

  private List<Match> matches(int next, Purpose purpose) {
    SourceLoadGammas before = alone.get(next - 1);
    SourceLoadGammas after = alone.get(next);
    Complex left =
        purpose == Purpose.LOAD_THE_FIRST
            ? before.load().conjugate()
            : twoPorts.get(next - 1).gammaOut(before.source());
    Complex right =
        purpose == Purpose.FEED_THE_SECOND
            ? after.source().conjugate()
            : twoPorts.get(next).gammaIn(after.load());
    return Matching.between(
        wanted.impedanceOf(left),
        wanted.impedanceOf(right),
        wanted.frequencyHz(),
        wanted.style(),
        Matching.End.SOURCE);
  }
}
