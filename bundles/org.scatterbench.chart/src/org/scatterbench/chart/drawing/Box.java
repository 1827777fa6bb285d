package org.scatterbench.chart.drawing;

/** A rectangle in pixels; y grows downwards. */
public record Box(double x, double y, double width, double height) {
  /** The square that reaches {@code half} from a point in each direction. */
  public static Box around(double centreX, double centreY, double half) {
    return new Box(centreX - half, centreY - half, 2 * half, 2 * half);
  }

  /** The rectangle with those opposite corners. */
  public static Box between(double x1, double y1, double x2, double y2) {
    return new Box(Math.min(x1, x2), Math.min(y1, y2), Math.abs(x2 - x1), Math.abs(y2 - y1));
  }

  public double right() {
    return x + width;
  }

  public double bottom() {
    return y + height;
  }

  public double centreX() {
    return x + width / 2;
  }

  public double centreY() {
    return y + height / 2;
  }

  public boolean contains(double pointX, double pointY) {
    return pointX >= x && pointX <= right() && pointY >= y && pointY <= bottom();
  }

  public boolean contains(Box other) {
    return contains(other.x, other.y) && contains(other.right(), other.bottom());
  }

  public boolean overlaps(Box other) {
    return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
  }

  /** Larger by {@code margin} on every side; smaller if it is negative. */
  public Box grown(double margin) {
    return new Box(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
  }

  /** The corners, clockwise on the screen, as x and y by turns. */
  public double[] corners() {
    return new double[] {x, y, right(), y, right(), bottom(), x, bottom()};
  }
}
