package org.scatterbench.chart.drawing;

import java.util.ArrayList;
import java.util.List;

/** Places labels so that none covers another. The first come have first choice. */
public final class Labels {
  private static final int[][] DIRECTIONS = {
    {1, -1}, {-1, -1}, {1, 1}, {-1, 1}, {1, 0}, {-1, 0}, {0, -1}, {0, 1}
  };

  private final Box room;
  private final List<Box> taken = new ArrayList<>();
  private final Sketch layer = new Sketch();

  /** For labels that must stay within {@code room}. */
  public Labels(Box room) {
    this.room = room;
  }

  /** Keeps later labels off a place. */
  public void reserve(Box box) {
    taken.add(box);
  }

  /** Centres the text on a point if that place is free, and says whether it was. */
  public boolean at(Lettering lettering, double x, double y, String text) {
    Lettering centred = lettering.centred();
    Box box = centred.bounds(x, y, text);
    Box padded = box.grown(1);
    if (!room.contains(box) || taken.stream().anyMatch(padded::overlaps)) {
      return false;
    }
    taken.add(box);
    layer.label(centred, x, y, text);
    return true;
  }

  /**
   * Puts the text on the first free side of a point, {@code gap} away, and says whether one was.
   */
  public boolean beside(Lettering lettering, double x, double y, double gap, String text) {
    double reachX = gap + lettering.width(text) / 2;
    double reachY = gap + lettering.size() * 0.55;
    for (int[] direction : DIRECTIONS) {
      if (at(lettering, x + direction[0] * reachX, y + direction[1] * reachY, text)) {
        return true;
      }
    }
    return false;
  }

  /** The labels placed so far. */
  public Sketch layer() {
    return layer;
  }
}
