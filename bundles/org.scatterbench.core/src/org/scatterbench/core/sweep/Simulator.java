package org.scatterbench.core.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.TransmissionLine;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.io.Ranges;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.twoport.NoiseParameters;
import org.scatterbench.core.twoport.OperatingPoint;
import org.scatterbench.core.twoport.TwoPort;

/**
 * Simulates chains of elements at fixed frequencies. It remembers the data files that it has
 * interpolated, so keep one for many similar circuits. Not thread-safe: use one for each thread.
 */
public final class Simulator {
  /** Measurements of passive parts overshoot 1 by their calibration error, but not this far. */
  public static final double PASSIVE_SINGULAR_VALUE = 1.05;

  /** Parts at 0 Hz are evaluated here instead, which gives the limit without dividing by zero. */
  private static final double NEARLY_DC_HZ = 1e-3;

  private final double[] frequenciesHz;
  private final double[] partFrequenciesHz;
  private final NoiseMode scope;
  private final FileMatrices files;
  private final ComplexColumn branchColumn;
  private final ComplexColumn partColumn;
  private final ChainMatrix scratch;

  /** For increasing frequencies. */
  public Simulator(double[] frequenciesHz, NoiseMode scope) {
    if (frequenciesHz.length > 0) {
      Ranges.requireNotNegative(frequenciesHz[0], Unit.HERTZ, "A circuit's frequency");
    }
    this.frequenciesHz = frequenciesHz.clone();
    this.scope = scope;
    partFrequenciesHz = Arrays.stream(frequenciesHz).map(f -> f == 0 ? NEARLY_DC_HZ : f).toArray();
    files = new FileMatrices(this.frequenciesHz, scope);
    branchColumn = ComplexColumn.zeros(frequenciesHz.length);
    partColumn = ComplexColumn.zeros(frequenciesHz.length);
    scratch = newMatrix();
  }

  /** Simulates a circuit once, with its noise. */
  public static Response simulate(Circuit circuit, double... frequenciesHz) {
    return new Simulator(frequenciesHz, NoiseMode.SIGNAL_AND_NOISE).simulate(circuit);
  }

  /** Elements as one two-port, with its noise, at one frequency. */
  public static OperatingPoint operatingPoint(
      List<Element> elements, double frequencyHz, double referenceOhm) {
    ChainMatrix matrix =
        new Simulator(new double[] {frequencyHz}, NoiseMode.SIGNAL_AND_NOISE).chain(elements);
    return new OperatingPoint(
        frequencyHz,
        referenceOhm,
        matrix.twoPort(0, referenceOhm),
        matrix.noiseParameters(0, referenceOhm));
  }

  /**
   * A two-port file at one frequency: its own numbers where it has one real reference, and
   * otherwise renormalised to 50 Ω. A passive file without noise data has the noise of its loss.
   */
  public static OperatingPoint operatingPoint(DataFile file, double frequencyHz) {
    OptionalDouble own = file.network().commonReferenceOhm();
    double referenceOhm = own.orElse(Circuit.USUAL_REFERENCE_OHM);
    OperatingPoint point =
        operatingPoint(List.of(Element.Device.of(file)), frequencyHz, referenceOhm);
    Optional<NoiseParameters> stated =
        file.network()
            .noise()
            .flatMap(data -> data.at(frequencyHz))
            .map(noise -> noise.referredTo(referenceOhm));
    TwoPort twoPort = own.isPresent() ? file.network().twoPortAt(frequencyHz) : point.twoPort();
    return new OperatingPoint(frequencyHz, referenceOhm, twoPort, stated.or(point::noise));
  }

  /** Why a file's noise is unknown at a frequency, as a sentence; empty where it is known. */
  public static Optional<String> whyNoiseIsUnknown(DataFile file, double frequencyHz) {
    Network network = file.network();
    if (network.noise().isEmpty()) {
      boolean thermal = network.ports() == 1 || FileMatrices.isPassive(network);
      return thermal
          ? Optional.empty()
          : Optional.of(file.name() + " is active and has no noise data.");
    }
    Band band = network.noise().get().band();
    return band.contains(frequencyHz)
        ? Optional.empty()
        : Optional.of("The noise data of " + file.name() + " covers only " + band + ".");
  }

  /** Why a circuit's noise is unknown at a frequency, as a sentence; empty where it is known. */
  public static Optional<String> whyNoiseIsUnknown(Circuit circuit, double frequencyHz) {
    return circuit.files().stream()
        .flatMap(file -> whyNoiseIsUnknown(file, frequencyHz).stream())
        .findFirst();
  }

  /** A through connection of this simulator's size and scope. */
  public ChainMatrix newMatrix() {
    return new ChainMatrix(frequenciesHz.length, scope);
  }

  /** The elements as one new matrix. */
  public ChainMatrix chain(List<Element> elements) {
    ChainMatrix matrix = newMatrix();
    elements.forEach(element -> append(matrix, element));
    return matrix;
  }

  /** The whole circuit between its terminations, and the reflections at each device's planes. */
  public Response simulate(Circuit circuit) {
    List<ChainMatrix> groups = new ArrayList<>(List.of(newMatrix()));
    for (Element element : circuit.elements()) {
      if (element instanceof Element.Device) {
        groups.add(chain(List.of(element)));
        groups.add(newMatrix());
      } else {
        append(groups.get(groups.size() - 1), element);
      }
    }
    ChainMatrix whole = newMatrix();
    groups.forEach(whole::append);
    ComplexColumn source = circuit.source().impedances(frequenciesHz);
    ComplexColumn load = circuit.load().impedances(frequenciesHz);
    List<DevicePlanes> planes = DevicePlanes.between(groups, source, load, circuit.referenceOhm());
    return new Response(frequenciesHz, whole, source, load, planes);
  }

  /** Adds an element at a matrix's output. Lumped elements and devices allocate no column. */
  public void append(ChainMatrix matrix, Element element) {
    if (element instanceof Element.Series series) {
      appendSeries(matrix, series.branch());
    } else if (element instanceof Element.Shunt shunt) {
      matrix.appendShunt(
          immittance(shunt.branch(), Branch.Join.PARALLEL, files::groundedImpedance));
    } else if (element instanceof Element.Line line) {
      appendLine(matrix, line);
    } else if (element instanceof Element.Block block) {
      matrix.append(files.matrix(block.file()));
    } else if (element instanceof Element.Device device) {
      scratch.copyFrom(files.matrix(device.file()));
      addCommonLead(scratch, device);
      addFeedback(scratch, device);
      matrix.append(scratch);
    }
  }

  FileMatrices files() {
    return files;
  }

  double[] partFrequenciesHz() {
    return partFrequenciesHz;
  }

  void addCommonLead(ChainMatrix matrix, Element.Device device) {
    device
        .common()
        .ifPresent(
            branch ->
                matrix.addCommonLead(
                    immittance(branch, Branch.Join.SERIES, files::groundedImpedance)));
  }

  void addFeedback(ChainMatrix matrix, Element.Device device) {
    device
        .feedback()
        .ifPresent(
            branch ->
                matrix.addFeedback(
                    immittance(branch, Branch.Join.PARALLEL, files::floatingImpedance)));
  }

  private void appendSeries(ChainMatrix matrix, Branch branch) {
    Optional<DataFile> vendorFile = branch.parts().get(0).vendorFile();
    if (branch.parts().size() == 1
        && vendorFile.isPresent()
        && vendorFile.get().network().ports() == 2) {
      matrix.append(files.matrix(vendorFile.get()));
    } else {
      matrix.appendSeries(immittance(branch, Branch.Join.SERIES, files::floatingImpedance));
    }
  }

  private ComplexColumn immittance(
      Branch branch, Branch.Join wanted, Function<DataFile, ComplexColumn> vendorImpedance) {
    Branches.combine(
        branch,
        wanted,
        branchColumn,
        partColumn,
        (part, column) -> {
          if (part.vendorFile().isPresent()) {
            column.copyFrom(vendorImpedance.apply(part.vendorFile().get()));
            Branches.addLeastLoss(column);
          } else {
            Arrays.fill(column.re(), part.resistanceOhm() + Branches.LEAST_LOSS);
            for (int n = 0; n < column.size(); n++) {
              column.im()[n] = part.reactanceOhm(partFrequenciesHz[n]);
            }
          }
        });
    return branchColumn;
  }

  /**
   * [cosh γl, Z0·sinh γl; sinh γl/Z0, cosh γl], whose C/A is an open stub and D/B a shorted one.
   */
  private void appendLine(ChainMatrix matrix, Element.Line element) {
    scratch.reset();
    for (int n = 0; n < partFrequenciesHz.length; n++) {
      double z0 = element.line().z0Ohm(partFrequenciesHz[n]);
      Complex propagation = element.line().propagation(partFrequenciesHz[n]);
      Complex sinh = propagation.sinh();
      scratch.a.set(n, propagation.cosh());
      scratch.b.set(n, sinh.multiply(z0));
      scratch.c.set(n, sinh.divide(z0));
    }
    scratch.d.copyFrom(scratch.a);
    if (element.form() == Element.Line.Form.THROUGH) {
      if (element.line() instanceof TransmissionLine.Strip) {
        scratch.setThermalNoise();
      }
      matrix.append(scratch);
    } else {
      boolean open = element.form() == Element.Line.Form.OPEN_STUB;
      branchColumn.copyFrom(open ? scratch.a : scratch.b);
      branchColumn.invert();
      branchColumn.setProduct(branchColumn, open ? scratch.c : scratch.d);
      matrix.appendShunt(branchColumn);
    }
  }
}
