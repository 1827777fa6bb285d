package org.scatterbench.core.board;

import java.util.List;

/** An upright rectangle on a board, in metres. */
public record Rect(double west, double north, double east, double south) {
  public static Rect around(Xy centre, double widthM, double heightM) {
    return new Rect(
        centre.x() - widthM / 2,
        centre.y() - heightM / 2,
        centre.x() + widthM / 2,
        centre.y() + heightM / 2);
  }

  /** With opposite corners at two places. */
  public static Rect between(Xy one, Xy other) {
    return new Rect(
        Math.min(one.x(), other.x()),
        Math.min(one.y(), other.y()),
        Math.max(one.x(), other.x()),
        Math.max(one.y(), other.y()));
  }

  public Xy centre() {
    return new Xy((west + east) / 2, (north + south) / 2);
  }

  public double width() {
    return east - west;
  }

  public double height() {
    return south - north;
  }

  public Rect grown(double marginM) {
    return new Rect(west - marginM, north - marginM, east + marginM, south + marginM);
  }

  public Rect moved(Xy by) {
    return new Rect(west + by.x(), north + by.y(), east + by.x(), south + by.y());
  }

  /** Turned anticlockwise about the origin. */
  public Rect turned(int quarters) {
    return between(new Xy(west, north).turned(quarters), new Xy(east, south).turned(quarters));
  }

  /** The smallest rectangle that holds both. */
  public Rect with(Rect other) {
    return new Rect(
        Math.min(west, other.west),
        Math.min(north, other.north),
        Math.max(east, other.east),
        Math.max(south, other.south));
  }

  /** Whether they share more than an edge. Less than a nanometre counts as nothing. */
  public boolean overlaps(Rect other) {
    return Math.min(
            Math.min(east - other.west, other.east - west),
            Math.min(south - other.north, other.south - north))
        > 1e-9;
  }

  /** Clockwise from the north-west. */
  public List<Xy> corners() {
    return List.of(
        new Xy(west, north), new Xy(east, north), new Xy(east, south), new Xy(west, south));
  }
}
