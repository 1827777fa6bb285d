package org.scatterbench.core.board;

/**
 * A place on a board, seen from above, in metres. The signal runs towards +x, and y grows
 * downwards.
 */
public record Xy(double x, double y) {
  public static final Xy ORIGIN = new Xy(0, 0);
  public static final Xy EAST = new Xy(1, 0);
  public static final Xy WEST = new Xy(-1, 0);
  public static final Xy NORTH = new Xy(0, -1);
  public static final Xy SOUTH = new Xy(0, 1);

  public Xy plus(Xy other) {
    return new Xy(x + other.x, y + other.y);
  }

  /** The place at a distance in a direction. */
  public Xy towards(Xy direction, double distanceM) {
    return new Xy(x + direction.x * distanceM, y + direction.y * distanceM);
  }

  public double distanceTo(Xy other) {
    return Math.hypot(x - other.x, y - other.y);
  }

  /** Turned anticlockwise about the origin. */
  public Xy turned(int quarters) {
    return Math.floorMod(quarters, 4) == 0 ? this : new Xy(y, 0 - x).turned(quarters - 1);
  }
}
