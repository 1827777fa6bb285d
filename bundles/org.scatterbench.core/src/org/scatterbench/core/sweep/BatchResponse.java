package org.scatterbench.core.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.twoport.TwoPort;

/**
 * Variants of a chain side by side in one set of columns, so that the loops are long even where the
 * frequencies are few. A lane is one variant at one frequency.
 */
public final class BatchResponse {
  /** At this frequency ω is 1, so a reactance there scales to any other by ω or 1/ω. */
  private static final double UNIT_OMEGA_HZ = 1 / (2 * Math.PI);

  private final BatchSimulator owner;
  private final int[] point;
  private final double[] omega;
  private final double[] overOmega;
  private final ComplexColumn source;
  private final ComplexColumn load;

  /** 4·Rs·RL. */
  private final double[] resistances;

  private final ComplexColumn branch;
  private final ComplexColumn spare;
  private final ChainMatrix whole;
  private final List<BatchElement> steps = new ArrayList<>();
  private final Branches.Impedances floating = (part, column) -> fill(part, column, false);
  private final Branches.Impedances grounded = (part, column) -> fill(part, column, true);
  private final PlaneReflections loops;
  private double[][] factors = {};
  private int pointCount;
  private int variantCount;
  private int stepCount;
  private int nextPart;

  /** Counts the changes of the lanes' frequencies. */
  private long arrangement;

  private boolean multiplied;

  BatchResponse(BatchSimulator owner, int size) {
    this.owner = owner;
    point = new int[size];
    omega = new double[size];
    overOmega = new double[size];
    source = ComplexColumn.zeros(size);
    load = ComplexColumn.zeros(size);
    resistances = new double[size];
    branch = ComplexColumn.zeros(size);
    spare = ComplexColumn.zeros(size);
    whole = new ChainMatrix(size, owner.scope);
    loops = new PlaneReflections(size, owner.referenceOhm);
    Arrays.fill(point, -1);
  }

  /** The S-parameters in power waves against the source and the load. */
  public TwoPort twoPort(int lane) {
    return whole().twoPort(lane, source, load);
  }

  /**
   * Writes the transducer gain 4·Rs·RL·|f|²/|V + Zs·I|² of each of the first lanes. Carrying the
   * load's V and I to the input takes half the work of the whole matrix.
   */
  public void gains(double[] gains, int count) {
    ComplexColumn voltage = branch;
    ComplexColumn current = spare;
    voltage.copyFrom(load);
    current.fill(1, 0);
    System.arraycopy(resistances, 0, gains, 0, count);
    for (int s = stepCount - 1; s >= 0; s--) {
      steps.get(s).towardsInput(voltage, current);
      steps.get(s).scale(gains, count);
    }
    voltage.addProduct(source, current);
    double[] re = voltage.re();
    double[] im = voltage.im();
    for (int n = 0; n < count; n++) {
      gains[n] /= re[n] * re[n] + im[n] * im[n];
    }
  }

  /** The noise factor F with the circuit's source; NaN where it is unknown. */
  public double noiseFactor(int lane) {
    return 1 + whole().excessNoise(lane, source.re()[lane], source.im()[lane]);
  }

  /** Between −1 and 1, and above 0 just where μ &gt; 1: there it is (K − 1)/(K + 3). */
  public double stabilityMargin(int lane) {
    return whole().stabilityMargin(lane);
  }

  /** The reflections at the devices' planes, which are worked out only on this call. */
  public PlaneReflections loops() {
    loops.solve(steps.subList(0, stepCount), source, load);
    return loops;
  }

  void arrange(int[] points, int newPointCount, double[][] newFactors, int newVariantCount) {
    factors = newFactors;
    boolean same =
        newPointCount == pointCount && Arrays.equals(points, 0, pointCount, point, 0, pointCount);
    pointCount = newPointCount;
    variantCount = newVariantCount;
    if (same) {
      return;
    }
    double[] frequenciesHz = owner.simulator.partFrequenciesHz();
    for (int n = 0; n < point.length; n++) {
      boolean first = n < pointCount;
      point[n] = first ? points[n] : point[n - pointCount];
      omega[n] = first ? frequenciesHz[point[n]] / UNIT_OMEGA_HZ : omega[n - pointCount];
      overOmega[n] = first ? 1 / omega[n] : overOmega[n - pointCount];
    }
    source.gather(owner.source, point);
    load.gather(owner.load, point);
    for (int n = 0; n < point.length; n++) {
      resistances[n] = 4 * source.re()[n] * load.re()[n];
    }
    arrangement++;
  }

  void simulate(List<Element> elements) {
    multiplied = false;
    nextPart = 0;
    stepCount = elements.size();
    while (steps.size() < stepCount) {
      steps.add(new BatchElement(point.length, owner.scope));
    }
    for (int e = 0; e < stepCount; e++) {
      prepare(elements.get(e), steps.get(e));
    }
  }

  /** The product of the steps, which is formed only if it is asked for. */
  private ChainMatrix whole() {
    if (!multiplied) {
      multiply();
    }
    return whole;
  }

  private void multiply() {
    whole.reset();
    for (int s = 0; s < stepCount; s++) {
      steps.get(s).appendTo(whole);
    }
    multiplied = true;
  }

  private void prepare(Element element, BatchElement step) {
    if (element instanceof Element.Series series && !isLoneVendorPart(series.branch())) {
      step.kind = BatchElement.Kind.SERIES;
      Branches.combine(series.branch(), Branch.Join.SERIES, step.immittance, spare, floating);

    } else if (element instanceof Element.Shunt shunt) {
      step.kind = BatchElement.Kind.SHUNT;
      Branches.combine(shunt.branch(), Branch.Join.PARALLEL, step.immittance, spare, grounded);

    } else if (element instanceof Element.Device device) {
      step.kind = BatchElement.Kind.DEVICE;
      embed(device, step);
    } else {
      step.kind = BatchElement.Kind.MATRIX;
      step.take(owner.matrixOf(element), point, arrangement);
      nextPart += element.parts().size();
    }
  }

  private void embed(Element.Device device, BatchElement step) {
    step.take(owner.simulator.files().matrix(device.file()), point, arrangement);
    if (device.common().isPresent()) {
      Branches.combine(device.common().get(), Branch.Join.SERIES, branch, spare, grounded);
      step.changeable().addCommonLead(branch);
    }
    if (device.feedback().isPresent()) {
      Branches.combine(device.feedback().get(), Branch.Join.PARALLEL, branch, spare, floating);
      step.changeable().addFeedback(branch);
    }
  }

  private static boolean isLoneVendorPart(Branch branch) {
    return branch.parts().size() == 1 && branch.parts().get(0).vendorFile().isPresent();
  }

  /**
   * At a constant Q, a part's whole impedance follows its value, or for a capacitor its inverse.
   */
  private void fill(Part part, ComplexColumn column, boolean toGround) {
    int index = nextPart++;
    if (part.vendorFile().isPresent()) {
      FileMatrices files = owner.simulator.files();
      DataFile file = part.vendorFile().get();
      column.gather(
          toGround ? files.groundedImpedance(file) : files.floatingImpedance(file), point);
      Branches.addLeastLoss(column);
      return;
    }
    boolean capacitor = part.type() == PartType.C;
    double resistanceOhm = part.resistanceOhm() + Branches.LEAST_LOSS;
    double reactanceOhm = part.reactanceOhm(UNIT_OMEGA_HZ);
    double[] law = capacitor ? overOmega : omega;
    // Most variants share most values, so neighbours with one factor are filled as one run.
    int first = 0;
    for (int next = 1; next <= variantCount; next++) {
      double factor = factors[first][index];
      if (next == variantCount || factors[next][index] != factor) {
        double scale = capacitor ? 1 / factor : factor;
        int end = next == variantCount ? law.length : next * pointCount;
        fill(column, first * pointCount, end, resistanceOhm * scale, reactanceOhm * scale, law);
        first = next;
      }
    }
  }

  private static void fill(
      ComplexColumn column,
      int from,
      int to,
      double resistanceOhm,
      double reactanceOhm,
      double[] law) {
    double[] re = column.re();
    double[] im = column.im();
    for (int n = from; n < to; n++) {
      re[n] = resistanceOhm;
      im[n] = reactanceOhm * law[n];
    }
  }
}
