package org.scatterbench.synthesis;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The preferred numbers of IEC 60063, in which parts are sold. */
public enum ValueSeries {
  E12(100, 120, 150, 180, 220, 270, 330, 390, 470, 560, 680, 820),
  E24(
      100, 110, 120, 130, 150, 160, 180, 200, 220, 240, 270, 300, 330, 360, 390, 430, 470, 510, 560,
      620, 680, 750, 820, 910),
  E96(IntStream.range(0, 96).map(i -> (int) Math.round(100 * Math.pow(10, i / 96.0))).toArray());

  private final int[] hundredths;

  ValueSeries(int... hundredths) {
    this.hundredths = hundredths;
  }

  /** The standard values in a range, in increasing order, each as it would be parsed from text. */
  public double[] within(ValueRange range) {
    DoubleStream.Builder values = DoubleStream.builder();
    for (int decade = (int) Math.floor(Math.log10(range.least())) - 1;
        decade <= Math.log10(range.most()) + 1;
        decade++) {
      for (int digits : hundredths) {
        values.add(Double.parseDouble(digits + "e" + (decade - 2)));
      }
    }
    return values
        .build()
        .filter(value -> value >= range.least() * (1 - 1e-9) && value <= range.most() * (1 + 1e-9))
        .toArray();
  }
}
