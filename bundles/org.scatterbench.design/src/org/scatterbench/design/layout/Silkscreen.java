package org.scatterbench.design.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.Rect;
import org.scatterbench.core.board.Xy;

/** Finds room for the text on a board, off the pads, the parts and the holes. */
final class Silkscreen {
  private static final double HEIGHT_M = Layout.Inscription.HEIGHT_M;
  private static final double STEP_M = 0.1e-3;

  /** A designator farther than this from its part would mislead, and is left out. */
  private static final double FARTHEST_M = 2.2e-3;

  private final List<Layout.Inscription> inscriptions = new ArrayList<>();
  private final List<Rect> taken = new ArrayList<>();
  private final List<Footprint> footprints;
  private final Rect area;

  Silkscreen(Artwork all, Rect area) {
    footprints = all.footprints;
    all.vias.forEach(via -> taken.add(via.bounds().grown(-Board.VIA_RING_RADIUS_M / 2)));
    this.area = area;
    for (Footprint each : footprints) {
      each.pattern().courtyard().forEach(room -> taken.add(each.placed(room)));
      if (each.kind() == Footprint.Kind.LINE) {
        each.pattern().pads().forEach(pad -> taken.add(each.placed(pad.area())));
      }
      each.pinOneMark()
          .ifPresent(mark -> taken.add(Rect.between(mark, mark).grown(Footprint.MARK_M / 2)));
    }
  }

  List<Layout.Inscription> inscriptions() {
    return List.copyOf(inscriptions);
  }

  /** Adds text in its own place. */
  void put(Layout.Inscription text) {
    inscriptions.add(text);
    taken.add(bounds(text));
  }

  /** Adds a line that is cut short to the board's width. */
  void putTitle(String title, Xy at) {
    String text = title.replaceAll("[\\p{C}\\s]+", " ").strip();
    while (widthM(text) > area.width()) {
      int gap = Math.max(text.lastIndexOf(' '), text.lastIndexOf('_'));
      text = text.substring(0, gap > 0 ? gap : text.offsetByCodePoints(text.length(), -1));
    }
    if (!text.isEmpty()) {
      put(new Layout.Inscription(text, at, false, ""));
    }
  }

  /**
   * Adds each designator as near to its part as there is room. Those with least room choose first.
   */
  void putDesignators() {
    Map<Footprint, List<Layout.Inscription>> places = new LinkedHashMap<>();
    footprints.stream()
        .filter(each -> each.pattern().body().isPresent())
        .forEach(each -> places.put(each, places(each)));
    while (!places.isEmpty()) {
      Footprint next =
          Collections.min(
                  places.entrySet(), Comparator.comparingInt(entry -> entry.getValue().size()))
              .getKey();
      Objects.requireNonNull(places.remove(next)).stream()
          .findFirst()
          .ifPresent(
              text -> {
                put(text);
                Rect used = bounds(text);
                places.values().forEach(own -> own.removeIf(other -> bounds(other).overlaps(used)));
              });
    }
  }

  /** The free places on a part's two axes, the plainest first. */
  private List<Layout.Inscription> places(Footprint part) {
    Rect own = part.bounds();
    Map<Layout.Inscription, Double> doubts = new LinkedHashMap<>();
    for (Xy side : List.of(Xy.SOUTH, Xy.NORTH, Xy.WEST, Xy.EAST)) {
      // The first pad of an upright part lies in a row of others, and text beyond it seems theirs.
      boolean isAcross =
          part.kind() == Footprint.Kind.PART
              && side.x() == 0
              && side.distanceTo(Xy.WEST.turned(part.quarters())) < 1;
      for (boolean isUpright : new boolean[] {false, true}) {
        Rect size = bounds(new Layout.Inscription(part.designator(), Xy.ORIGIN, isUpright, ""));
        double reachM =
            (side.x() == 0 ? own.height() + size.height() : own.width() + size.width()) / 2;
        for (double gapM = 0; gapM <= FARTHEST_M; gapM += STEP_M) {
          Xy at = own.centre().towards(side, reachM + gapM);
          Rect room = size.moved(at);
          if (area.with(room).equals(area) && taken.stream().noneMatch(room::overlaps)) {
            // Text beside another part seems to name that one.
            Rect between = Rect.between(own.centre(), at);
            boolean isBeyond =
                footprints.stream()
                    .anyMatch(
                        other ->
                            other != part
                                && other.pattern().body().isPresent()
                                && other.bounds().overlaps(between));
            doubts.put(
                new Layout.Inscription(part.designator(), at, isUpright, part.designator()),
                gapM + (isAcross ? FARTHEST_M / 2 : 0) + (isBeyond ? FARTHEST_M : 0));
          }
        }
      }
    }
    return doubts.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  static Rect bounds(Layout.Inscription text) {
    return Rect.around(Xy.ORIGIN, widthM(text.text()), 1.25 * HEIGHT_M)
        .turned(text.isUpright() ? 1 : 0)
        .moved(text.at());
  }

  /** At least as wide as a plotter's font sets it. */
  private static double widthM(String text) {
    return HEIGHT_M
        * (0.3
            + text.codePoints()
                .mapToDouble(c -> c > 0x7e ? 1.6 : "mMW@%&+-<=>{".indexOf(c) >= 0 ? 1.4 : 1.03)
                .sum());
  }
}
