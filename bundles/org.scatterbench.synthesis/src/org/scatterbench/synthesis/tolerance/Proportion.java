package org.scatterbench.synthesis.tolerance;

import org.scatterbench.core.quantity.Quantities;

/** A count among trials, with Wilson's 95 % confidence interval for the true fraction. */
public record Proportion(int count, int trials) {
  private static final double Z = 1.959963984540054;

  public double fraction() {
    return (double) count / trials;
  }

  public double low() {
    return count == 0 ? 0 : bound(-1);
  }

  public double high() {
    return count == trials ? 1 : bound(1);
  }

  /**
   * Whether the true fraction is at least that, with confidence; or else as surely as these trials
   * can show.
   */
  public boolean reaches(double least) {
    return count == trials || low() >= least;
  }

  /** Such as "93.1 %". It shows 100 % or 0 % only where that is exact. */
  public String percent() {
    return percent(fraction());
  }

  /** Such as "92.6 % to 93.6 %". */
  public String interval() {
    return percent(low()) + " to " + percent(high());
  }

  private static String percent(double fraction) {
    double nearest = Math.min(fraction, 1 - fraction);
    int decimals =
        nearest == 0 ? 0 : Math.max(1, (int) Math.ceil(-Math.log10(100 * nearest) - 1e-9));
    return Quantities.fixed(100 * fraction, decimals) + " %";
  }

  private double bound(int side) {
    double spread = Z * Math.sqrt(count * (1 - fraction()) + Z * Z / 4);
    return (count + Z * Z / 2 + side * spread) / (trials + Z * Z);
  }
}
