package org.scatterbench.core.column;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.scatterbench.core.quantity.Band;

/** Operations on increasing lists of frequencies. */
public final class Frequencies {
  private Frequencies() {}

  /** All the frequencies in order, those that differ only by rounding counted once. */
  public static double[] union(List<double[]> lists) {
    double[] all = lists.stream().flatMapToDouble(Arrays::stream).sorted().toArray();
    int count = 0;
    for (double frequencyHz : all) {
      if (count == 0 || !Band.isSame(frequencyHz, all[count - 1])) {
        all[count++] = frequencyHz;
      }
    }
    return Arrays.copyOf(all, count);
  }

  /** Those that lie in the band. */
  public static double[] within(double[] frequenciesHz, Band band) {
    return Arrays.stream(frequenciesHz).filter(f -> band.contains(f)).toArray();
  }

  /** The same with each step divided evenly, so that none is above {@code fraction} of its top. */
  public static double[] refined(double[] frequenciesHz, double fraction) {
    DoubleStream.Builder fine = DoubleStream.builder();
    for (int i = 0; i < frequenciesHz.length; i++) {
      if (i > 0) {
        double stepHz = frequenciesHz[i] - frequenciesHz[i - 1];
        int pieces = (int) Math.ceil(stepHz / (fraction * frequenciesHz[i]));
        for (int piece = 1; piece < pieces; piece++) {
          fine.add(frequenciesHz[i - 1] + stepHz * piece / pieces);
        }
      }
      fine.add(frequenciesHz[i]);
    }
    return fine.build().toArray();
  }
}
