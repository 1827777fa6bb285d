package org.scatterbench.core.sweep;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.core.board.Copper;
import org.scatterbench.core.circuit.Chip;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartModel;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.circuit.Variables;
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

  /** Counts the changes of their frequencies or factors. */
  long version;

  Variables variables = Variables.NONE;

  private final double[] overOmega;
  private final double[] ones;
  private final View view = new View();
  private Variants variants = Variants.NOMINAL;
  private int pointCount;

  /** Each variable's factors, and the version that they are of. */
  private double[][] columns = {};

  private long[] columnVersions = {};

  /** The lanes that these are a window on, and the first of them. */
  private @Nullable Lanes whole;

  private int firstLane;
  private boolean isWholeSweep;

  /** Lanes that have yet to be arranged. */
  Lanes(FileMatrices files, int size) {
    this.files = files;
    point = new int[size];
    omega = new double[size];
    overOmega = new double[size];
    ones = new double[size];
    Arrays.fill(point, -1);
    Arrays.fill(ones, 1);
  }

  /** The nominal circuit at each of the files' frequencies. */
  static Lanes wholeSweep(FileMatrices files) {
    int size = files.frequenciesHz.length;
    Lanes lanes = new Lanes(files, size);
    lanes.arrange(IntStream.range(0, size).toArray(), size, Variants.NOMINAL);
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

  /** The lanes of one variant, after which the frequencies repeat. */
  int pointCount() {
    return pointCount;
  }

  /** Whether lane n is simply point n. */
  boolean isWholeSweep() {
    return isWholeSweep;
  }

  /**
   * Puts variant v at {@code points[p]} into lane v·pointCount + p, and says whether any lane's
   * frequency has changed.
   */
  boolean arrange(int[] points, int newPointCount, Variants newVariants) {
    variants = newVariants;
    version++;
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

  /** Becomes the other lanes from {@code first} on. Past their end it repeats their last one. */
  void window(Lanes all, int first) {
    for (int n = 0; n < point.length; n++) {
      int lane = Math.min(first + n, all.size() - 1);
      point[n] = all.point[lane];
      omega[n] = all.omega[lane];
      overOmega[n] = all.overOmega[lane];
    }
    whole = all;
    firstLane = first;
    variants = all.variants;
    variables = all.variables;
    arrangement++;
    version++;
  }

  /** Whether any lane may have another factor than 1 for a variable. */
  boolean varies(int variable) {
    return variable < variants.width();
  }

  /** What multiplies one of the {@link Variables} in each lane. It must not be changed. */
  double[] factors(int variable) {
    if (!varies(variable)) {
      return ones;
    }
    if (columns.length <= variable) {
      columns = Arrays.copyOf(columns, variants.width());
      columnVersions = Arrays.copyOf(columnVersions, columns.length);
    }
    if (columnVersions[variable] != version) {
      double[] column = columnVersions[variable] == 0 ? new double[size()] : columns[variable];
      Lanes all = whole;
      if (all == null) {
        variants.write(variable, pointCount, column);
      } else {
        double[] source = all.factors(variable);
        Arrays.setAll(column, n -> source[Math.min(firstLane + n, source.length - 1)]);
      }
      columns[variable] = column;
      columnVersions[variable] = version;
    }
    return columns[variable];
  }

  /**
   * Writes a part's impedance in each lane. {@code partIndex} is its place among the circuit's
   * parts.
   */
  void impedance(Part part, int partIndex, Primitive.Mounting mounting, ComplexColumn column) {
    view.partIndex = partIndex;
    view.isGrounded = mounting == Primitive.Mounting.GROUNDED;
    part.model().impedance(part.type(), part.value(), view, column);
  }

  /**
   * Writes the impedance of vias in each lane. {@code group} is their place among the circuit's.
   */
  void impedance(Copper.Vias vias, int group, ComplexColumn column) {
    double[] factor = factors(variables.viaInductance(group));
    double[] im = column.im();
    double henries = vias.henries();
    Arrays.fill(column.re(), vias.ohms());
    for (int n = 0; n < im.length; n++) {
      im[n] = henries * omega[n] * factor[n];
    }
  }

  /** Writes, in each lane, what a column over the whole sweep is at that lane's frequency. */
  void gather(ComplexColumn swept, ComplexColumn column) {
    if (whole == null) {
      gather(swept.re(), column.re());
      gather(swept.im(), column.im());
    } else {
      column.gather(swept, point);
    }
  }

  /** The frequencies repeat, so all but the first variant's are copied in ever longer blocks. */
  private void gather(double[] swept, double[] column) {
    for (int n = 0; n < pointCount; n++) {
      column[n] = swept[point[n]];
    }
    for (int done = pointCount; done < column.length; done *= 2) {
      System.arraycopy(column, 0, column, done, Math.min(done, column.length - done));
    }
  }

  private final class View implements PartModel.Sweep {
    private int partIndex;
    private boolean isGrounded;

    @Override
    public double[] omega() {
      return omega;
    }

    @Override
    public double[] overOmega() {
      return overOmega;
    }

    @Override
    public double[] valueFactor() {
      return factors(variables.value(partIndex));
    }

    @Override
    public double[] parasiticFactor() {
      return factors(variables.parasitic(partIndex));
    }

    @Override
    public void measured(DataFile file, ComplexColumn impedance) {
      gather(isGrounded ? files.groundedImpedance(file) : files.floatingImpedance(file), impedance);
      for (int n = 0; n < impedance.size(); n++) {
        impedance.re()[n] += PartModel.LEAST_LOSS_OHM;
      }
    }

    @Override
    public void seriesImpedance(Chip chip, ComplexColumn impedance) {
      gather(files.seriesImpedance(chip), impedance);
    }
  }
}
