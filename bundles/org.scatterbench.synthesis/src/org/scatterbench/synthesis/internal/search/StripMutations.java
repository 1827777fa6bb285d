package org.scatterbench.synthesis.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.scatterbench.core.board.ChokeEnd;
import org.scatterbench.core.circuit.TransmissionLine;

/** The random lines, stubs and chokes of a search. A length is only the solver's starting point. */
final class StripMutations {
  /** A choke's stub may be a short circuit this far from the band, where that serves stability. */
  private static final double[] STUB_FACTORS = {0.7, 0.85, 1, 1, 1, 1.15};

  private final StripStock stock;
  private final SplittableRandom random;

  StripMutations(StripStock stock, SplittableRandom random) {
    this.stock = stock;
    this.random = random;
  }

  /** Whether a new branch is to be a strip rather than parts. */
  boolean isNextStrip() {
    return random.nextInt(100) < (stock.needsChokes ? 65 : 35);
  }

  /** Whether a new feed is to have a choke. */
  boolean isNextChoke() {
    return stock.needsChokes || !stock.chokes.isEmpty() && random.nextBoolean();
  }

  TopologyBranch anyBranch() {
    int choice = random.nextInt(10);
    return branch(
        choice < 5
            ? TopologyBranch.Place.LINE
            : choice < 9 ? TopologyBranch.Place.OPEN_STUB : TopologyBranch.Place.SHORT_STUB);
  }

  /** A line of any length, or a stub that disturbs little. */
  TopologyBranch branch(TopologyBranch.Place place) {
    double wavelengths =
        switch (place) {
          case LINE -> random.nextBoolean() ? random.nextDouble(0.02, 0.12) : anyWavelengths();
          case OPEN_STUB -> random.nextDouble(0.04, 0.18);
          default -> random.nextDouble(0.08, 0.3);
        };
    return TopologyBranch.of(place).withStrip(Optional.of(strip(anyWidth(place), wavelengths)));
  }

  /**
   * The topology with the usual match of one stub, or a part of that, next to the device on each
   * side of it.
   */
  Topology matched(Topology topology, int stage) {
    Topology matched = topology;
    for (int side = 0; side < 2; side++) {
      List<TopologyBranch> outwards = new ArrayList<>();
      for (TopologyBranch.Place place :
          List.of(TopologyBranch.Place.LINE, TopologyBranch.Place.OPEN_STUB)) {
        if (random.nextInt(3) > 0) {
          outwards.add(branch(place));
        }
      }
      for (int b = outwards.size() - 1; b >= 0; b--) {
        matched = matched.inserted(matched.device(stage) + 2 * side, outwards.get(b));
      }
    }
    return matched;
  }

  /** Mostly the radial one. */
  TopologyStrip usualChoke() {
    return TopologyStrip.of(stock.chokes.get(random.nextInt(4) == 0 ? stock.chokes.size() - 1 : 0));
  }

  /** With another width or length of one strip, or another stub on a choke. */
  Topology reshaped(Topology topology) {
    if (topology.stripCount() == 0) {
      return topology;
    }
    int index = topology.branchOfStrip(random.nextInt(topology.stripCount()));
    TopologyBranch branch = topology.branches().get(index);
    TopologyStrip old = branch.strip().orElseThrow();
    TopologyStrip changed;
    if (random.nextInt(4) == 0) {
      changed = old.withLength(stock.wavelengthM(old.line().widthM()) * anyWavelengths());
    } else if (old.end().isPresent()) {
      TopologyStrip.End usual = usualChoke().end().orElseThrow();
      double stubM =
          Math.round(usual.stubM() * STUB_FACTORS[random.nextInt(STUB_FACTORS.length)] * 1e6) / 1e6;
      boolean fits =
          stubM >= ChokeEnd.shortestStubM(stock.board, old.line().widthM(), usual.shape())
              && stubM <= ChokeEnd.longestStubM(stock.board, usual.shape());
      changed =
          new TopologyStrip(
              old.line(), Optional.of(fits ? new TopologyStrip.End(usual.shape(), stubM) : usual));
    } else {
      changed =
          strip(
              anyWidth(branch.place()),
              old.line().lengthM() / stock.wavelengthM(old.line().widthM()));
    }
    return topology.replaced(index, branch.withStrip(Optional.of(changed)));
  }

  private TopologyStrip strip(double widthM, double wavelengths) {
    return new TopologyStrip(
        new TransmissionLine.Strip(
            stock.board.substrate(), widthM, wavelengths * stock.wavelengthM(widthM)),
        Optional.empty());
  }

  private double anyWidth(TopologyBranch.Place place) {
    double[] widthsM = place == TopologyBranch.Place.LINE ? stock.lineWidthsM : stock.stubWidthsM;
    return widthsM[random.nextInt(widthsM.length)];
  }

  private double anyWavelengths() {
    return random.nextDouble(StripStock.SHORTEST_WAVELENGTHS, StripStock.LONGEST_WAVELENGTHS);
  }
}
