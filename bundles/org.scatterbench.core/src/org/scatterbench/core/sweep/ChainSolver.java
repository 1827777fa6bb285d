package org.scatterbench.core.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.column.ComplexColumn;

/**
 * The fast path: a chain as a product of chain matrices, for one circuit over a sweep or for many
 * variants of it. Once warm it allocates no column for lumped parts and devices.
 */
final class ChainSolver implements Element.Visitor<ChainStep> {
  private final Lanes lanes;
  private final FileMatrices files;
  private final Function<Element.Line, ChainMatrix> lines;
  private final ComplexColumn voltage;
  private final ComplexColumn current;
  private final List<ChainStep> pool = new ArrayList<>();
  private int stepCount;
  private int nextPart;
  private boolean withoutGain;

  /** {@code lines} gives the matrix of a line or stub over the whole sweep. */
  ChainSolver(Lanes lanes, Function<Element.Line, ChainMatrix> lines) {
    this.lanes = lanes;
    this.lines = lines;
    files = lanes.files;
    voltage = ComplexColumn.zeros(lanes.size());
    current = ComplexColumn.zeros(lanes.size());
  }

  /** Works out each element's step, which the other methods then combine. */
  void prepare(List<Element> elements) {
    stepCount = 0;
    nextPart = 0;
    for (int e = 0; e < elements.size(); e++) {
      elements.get(e).accept(this);
    }
  }

  /** The same with matched loads in place of every device and active block. */
  void prepareWithoutGain(List<Element> elements) {
    withoutGain = true;
    try {
      prepare(elements);
    } finally {
      withoutGain = false;
    }
  }

  List<ChainStep> steps() {
    return pool.subList(0, stepCount);
  }

  void appendTo(ChainMatrix matrix) {
    for (int s = 0; s < stepCount; s++) {
      pool.get(s).appendTo(matrix);
    }
  }

  /**
   * V + Zs·I at the input for a unit current in the load, with each matrix's scale f left out. It
   * is the determinant of the circuit's equations, and holds until the next call.
   */
  ComplexColumn denominator(ComplexColumn source, ComplexColumn load) {
    voltage.copyFrom(load);
    current.fill(1, 0);
    for (int s = stepCount - 1; s >= 0; s--) {
      pool.get(s).towardsInput(voltage, current);
    }
    voltage.addProduct(source, current);
    return voltage;
  }

  /**
   * Writes the transducer gain 4·Rs·RL·|f|²/|V + Zs·I|² of the first lanes, for half the work of
   * the whole matrix.
   */
  void gains(ComplexColumn source, ComplexColumn load, double[] gains, int count) {
    ComplexColumn denominator = denominator(source, load);
    double[] re = denominator.re();
    double[] im = denominator.im();
    double[] sourceOhm = source.re();
    double[] loadOhm = load.re();
    for (int n = 0; n < count; n++) {
      gains[n] = 4 * sourceOhm[n] * loadOhm[n] / (re[n] * re[n] + im[n] * im[n]);
    }
    for (int s = 0; s < stepCount; s++) {
      pool.get(s).scale(gains, count);
    }
  }

  @Override
  public ChainStep series(Element.Series series) {
    Optional<DataFile> twoPort =
        series.mounting() == Primitive.Mounting.WHOLE
            ? series.parts().get(0).vendorFile().filter(file -> file.network().ports() == 2)
            : Optional.empty();
    if (twoPort.isPresent()) {
      nextPart++;
      return matrixStep(ChainStep.Kind.MATRIX, files.matrix(twoPort.get()));
    }
    ChainStep step = nextStep(ChainStep.Kind.SERIES);
    combine(series.branch(), Primitive.Mounting.FLOATING, Branch.Join.SERIES, step);
    return step;
  }

  @Override
  public ChainStep shunt(Element.Shunt shunt) {
    ChainStep step = nextStep(ChainStep.Kind.SHUNT);
    combine(shunt.branch(), Primitive.Mounting.GROUNDED, Branch.Join.PARALLEL, step);
    return step;
  }

  @Override
  public ChainStep line(Element.Line line) {
    return matrixStep(ChainStep.Kind.MATRIX, lines.apply(line));
  }

  @Override
  public ChainStep block(Element.Block block) {
    boolean isReplaced = withoutGain && files.isActive(block.file());
    return matrixStep(
        ChainStep.Kind.MATRIX,
        isReplaced ? files.matchedLoads(block.file()) : files.matrix(block.file()));
  }

  @Override
  public ChainStep device(Element.Device device) {
    ChainStep step =
        matrixStep(
            ChainStep.Kind.DEVICE,
            withoutGain ? files.matchedLoads(device.file()) : files.matrix(device.file()));
    if (device.common().isPresent()) {
      combine(device.common().get(), Primitive.Mounting.GROUNDED, Branch.Join.SERIES, step);
      step.changeable().addCommonLead(step.immittance, step.noise);
    }
    if (device.feedback().isPresent()) {
      combine(device.feedback().get(), Primitive.Mounting.FLOATING, Branch.Join.PARALLEL, step);
      step.changeable().addFeedback(step.immittance, step.noise);
    }
    return step;
  }

  /**
   * A wired element at its nominal values. Variants of a circuit that has one go to the nodal
   * solver whole.
   */
  @Override
  public ChainStep wired(Element.Wired wired) {
    Circuit alone = Circuit.of(List.of(wired), Circuit.USUAL_REFERENCE_OHM);
    return matrixStep(ChainStep.Kind.MATRIX, NodalSimulator.simulate(alone, files).whole());
  }

  private ChainStep nextStep(ChainStep.Kind kind) {
    if (stepCount == pool.size()) {
      pool.add(new ChainStep(lanes));
    }
    ChainStep step = pool.get(stepCount++);
    step.kind = kind;
    return step;
  }

  private ChainStep matrixStep(ChainStep.Kind kind, ChainMatrix swept) {
    ChainStep step = nextStep(kind);
    step.take(kind, swept);
    return step;
  }

  /**
   * Writes a branch as what adds up when it is joined as {@code wanted}: an impedance in series, an
   * admittance in parallel.
   */
  private void combine(
      Branch branch, Primitive.Mounting mounting, Branch.Join wanted, ChainStep step) {
    List<Part> parts = branch.parts();
    ComplexColumn result = step.immittance;
    // Only a vendor's file can have negative resistance, whose noise is not that of the sum.
    boolean sumsNoise = files.noiseMode == NoiseMode.SIGNAL_AND_NOISE && hasVendorFile(parts);
    double[] noise = sumsNoise ? new double[result.size()] : result.re();
    step.noise = noise;
    boolean parallel = branch.join() == Branch.Join.PARALLEL && parts.size() > 1;
    for (int p = 0; p < parts.size(); p++) {
      ComplexColumn column = p == 0 ? result : voltage;
      lanes.impedance(parts.get(p), nextPart++, mounting, column);
      if (parallel) {
        column.invert();
      }
      for (int n = 0; sumsNoise && n < noise.length; n++) {
        noise[n] += OvershootNoise.ofResistance(column.re()[n]);
      }
      if (p > 0) {
        result.addScaled(1, column);
      }
    }
    if (parallel != (wanted == Branch.Join.PARALLEL)) {
      result.invert();
      for (int n = 0; sumsNoise && n < noise.length; n++) {
        noise[n] *= result.abs2(n);
      }
    }
  }

  private static boolean hasVendorFile(List<Part> parts) {
    for (int p = 0; p < parts.size(); p++) {
      if (parts.get(p).vendorFile().isPresent()) {
        return true;
      }
    }
    return false;
  }
}
