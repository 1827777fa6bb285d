package org.scatterbench.chart.plot;

/** The least and greatest of the values that an axis can show, and the scale that holds them. */
final class Extent {
  private final Axis axis;
  private double least = Double.POSITIVE_INFINITY;
  private double most = Double.NEGATIVE_INFINITY;

  Extent(Axis axis) {
    this.axis = axis;
  }

  void add(double value) {
    if ((value < least || value > most)
        && Double.isFinite(value)
        && (value > 0 || !axis.isLogarithmic())) {
      least = Math.min(least, value);
      most = Math.max(most, value);
    }
  }

  boolean isEmpty() {
    return least > most;
  }

  /** A scale whose free ends leave {@code margin} of the span beyond the values. */
  Scale scale(double margin) {
    boolean isLog = axis.isLogarithmic();
    boolean fixesLow = axis.low() > (isLog ? 0 : Double.NEGATIVE_INFINITY);
    boolean fixesHigh = axis.high() > (isLog ? 0 : Double.NEGATIVE_INFINITY);
    double low =
        warp(
            fixesLow
                ? axis.low()
                : isEmpty() ? 1 : most > axis.floor() ? Math.max(least, axis.floor()) : least);
    double high =
        warp(
            fixesHigh
                ? axis.high()
                : isEmpty() ? 1 : least < axis.ceiling() ? Math.min(most, axis.ceiling()) : most);
    double size = Math.max(Math.abs(low), Math.abs(high));
    double room = margin * (high - low);
    if (high - low <= Math.max(1e-10 * size, axis.unit().takesPrefix() ? 1e-30 : 1e-10)) {
      room = size < 1e-10 && !axis.unit().takesPrefix() || size == 0 ? 1 : 0.05 * size;
      double middle = fixesLow ? low : high;
      return scale(fixesLow ? low : middle - room, fixesHigh && !fixesLow ? high : middle + room);
    }
    return scale(fixesLow ? low : low - room, fixesHigh ? high : high + room);
  }

  private Scale scale(double low, double high) {
    return axis.isLogarithmic()
        ? new Scale(Math.exp(low), Math.exp(high), true, 0, 1)
        : new Scale(low, high, false, 0, 1);
  }

  private double warp(double value) {
    return axis.isLogarithmic() ? Math.log(value) : value;
  }
}
