package org.scatterbench.chart.plot;

/**
 * Maps the values from {@code low} to {@code high} to the pixels from {@code start} to {@code end}.
 */
public record Scale(double low, double high, boolean isLogarithmic, double start, double end) {
  /** Far enough off the plot for any line towards it to look right. */
  private static final double FAR = 1e6;

  /** The pixel of a value; NaN for NaN. An infinite value lies far off the plot. */
  public double pixel(double value) {
    double share =
        isLogarithmic ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
    return start + Math.max(-FAR, Math.min(FAR, share)) * (end - start);
  }

  public double value(double pixel) {
    double share = (pixel - start) / (end - start);
    return isLogarithmic ? low * Math.pow(high / low, share) : low + share * (high - low);
  }

  Scale onto(double newStart, double newEnd) {
    return new Scale(low, high, isLogarithmic, newStart, newEnd);
  }
}
