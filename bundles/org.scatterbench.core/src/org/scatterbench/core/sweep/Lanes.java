package org.scatterbench.core.sweep;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartModel;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.column.ComplexColumn;

/**
 * What each entry of a simulation's columns stands for. A lane is one variant of a circuit at one
 * frequency. Variants lie side by side so that the loops are long even where the frequencies are
 * few.
 */
final class Lanes {
  /** Parts at 0 Hz are evaluated here instead, which gives the limit without dividing by zero. */
  private static final double NEARLY_DC_HZ = 1e-3;

  final FileMatrices files;

  /** The index of each lane's frequency. */
  final int[] point;

  final double[] omega;

  /** Counts the changes of the lanes' frequencies. */
  long arrangement;

  private final double[] overOmega;
  private final PartModel.Sweep floating = new View(false);
  private final PartModel.Sweep grounded = new View(true);

  /**
   * For each variant, what multiplies the value of each part. None stands for the nominal circuit
   * alone.
   */
  private double[][] factors = {};

  private int variantCount;
  private int pointCount;

  /**
   * The lanes of the first variant that lie ahead of these, where these are a window on other
   * lanes.
   */
  private int skipped;

  private boolean isWholeSweep;

  /** Lanes that have yet to be arranged. */
  Lanes(FileMatrices files, int size) {
    this.files = files;
    point = new int[size];
    omega = new double[size];
    overOmega = new double[size];
    Arrays.fill(point, -1);
  }

  /** The nominal circuit at each of the files' frequencies. */
  static Lanes wholeSweep(FileMatrices files) {
    int size = files.frequenciesHz.length;
    Lanes lanes = new Lanes(files, size);
    lanes.arrange(IntStream.range(0, size).toArray(), size, new double[0][], 0);
    lanes.isWholeSweep = true;
    return lanes;
  }

  /** The frequency at which parts and lines are evaluated for one of the sweep. */
  static double partFrequencyHz(double frequencyHz) {
    return frequencyHz == 0 ? NEARLY_DC_HZ : frequencyHz;
  }

  int size() {
    return point.length;
  }

  /** Whether lane n is simply point n. */
  boolean isWholeSweep() {
    return isWholeSweep;
  }

  /**
   * Puts variant v at {@code points[p]} into lane v·pointCount + p, and says whether any lane's
   * frequency has changed.
   */
  boolean arrange(int[] points, int newPointCount, double[][] newFactors, int newVariantCount) {
    factors = newFactors;
    variantCount = newVariantCount;
    boolean same =
        newPointCount == pointCount && Arrays.equals(points, 0, pointCount, point, 0, pointCount);
    pointCount = newPointCount;
    if (same) {
      return false;
    }
    for (int n = 0; n < point.length; n++) {
      boolean first = n < pointCount;
      point[n] = first ? points[n] : point[n - pointCount];
      omega[n] =
          first
              ? 2 * Math.PI * partFrequencyHz(files.frequenciesHz[point[n]])
              : omega[n - pointCount];
      overOmega[n] = first ? 1 / omega[n] : overOmega[n - pointCount];
    }
    arrangement++;
    return true;
  }

  /**
   * Becomes the other lanes from {@code first} on. Past their end it repeats their last frequency.
   */
  void window(Lanes all, int first) {
    for (int n = 0; n < point.length; n++) {
      int lane = Math.min(first + n, all.size() - 1);
      point[n] = all.point[lane];
      omega[n] = all.omega[lane];
      overOmega[n] = all.overOmega[lane];
    }
    pointCount = all.pointCount;
    skipped = first % pointCount;
    int firstVariant = Math.max(0, Math.min(first / pointCount, all.variantCount - 1));
    variantCount =
        Math.min(all.variantCount - firstVariant, (skipped + point.length - 1) / pointCount + 1);
    factors = Arrays.copyOfRange(all.factors, firstVariant, firstVariant + variantCount);
    arrangement++;
  }

  /** What multiplies the value of a part in one lane. */
  double factor(int partIndex, int lane) {
    return variantCount == 0
        ? 1
        : factors[Math.min(variantCount - 1, (lane + skipped) / pointCount)][partIndex];
  }

  /**
   * Writes a part's impedance in each lane. {@code partIndex} is its place among the circuit's
   * parts.
   */
  void impedance(Part part, int partIndex, Primitive.Mounting mounting, ComplexColumn column) {
    PartModel.Sweep sweep = mounting == Primitive.Mounting.GROUNDED ? grounded : floating;
    if (variantCount == 0) {
      part.model().impedance(part.type(), part.value(), sweep, column, 0, point.length);
    }
    // Most variants share most values, so neighbours with one factor are filled as one run.
    int first = 0;
    for (int next = 1; next <= variantCount; next++) {
      double factor = factors[first][partIndex];
      if (next == variantCount || factors[next][partIndex] != factor) {
        int end = next == variantCount ? point.length : next * pointCount - skipped;
        part.model()
            .scaled(part.type(), factor)
            .impedance(
                part.type(),
                part.value() * factor,
                sweep,
                column,
                Math.max(0, first * pointCount - skipped),
                end);
        first = next;
      }
    }
  }

  private final class View implements PartModel.Sweep {
    private final boolean isGrounded;

    View(boolean isGrounded) {
      this.isGrounded = isGrounded;
    }

    @Override
    public double[] omega() {
      return omega;
    }

    @Override
    public double[] overOmega() {
      return overOmega;
    }

    @Override
    public void measured(DataFile file, ComplexColumn impedance, int from, int to) {
      ComplexColumn all =
          isGrounded ? files.groundedImpedance(file) : files.floatingImpedance(file);
      for (int n = from; n < to; n++) {
        impedance.re()[n] = all.re()[point[n]] + PartModel.LEAST_LOSS_OHM;
        impedance.im()[n] = all.im()[point[n]];
      }
    }
  }
}
