package org.scatterbench.core.sweep;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.circuit.Unmeasured;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.twoport.NoiseParameters;
import org.scatterbench.core.twoport.OperatingPoint;
import org.scatterbench.core.twoport.TwoPort;

/**
 * Simulates circuits at fixed frequencies: a chain by chain matrices, and anything else by the
 * {@link NodalSimulator}, which defines the answer for both. It remembers the data files that it
 * has interpolated, so keep one for many similar circuits. Not thread-safe: use one for each
 * thread.
 */
public final class Simulator {

  private final FileMatrices files;
  private final ChainSolver chain;

  /** For increasing frequencies. */
  public Simulator(double[] frequenciesHz, NoiseMode noiseMode) {
    this(new FileMatrices(frequenciesHz, noiseMode));
  }

  Simulator(FileMatrices files) {
    this.files = files;
    chain = new ChainSolver(Lanes.wholeSweep(files), files::matrix);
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

  /**
   * Whether a file gives out more power than it takes in, by more than a measurement's error, at
   * any of its frequencies.
   */
  public static boolean hasGain(DataFile file) {
    return !Passivity.holds(file.network());
  }

  /** Why a file's noise is unknown at a frequency, as a sentence; empty where it is known. */
  public static Optional<String> whyNoiseIsUnknown(DataFile file, double frequencyHz) {
    Network network = file.network();
    if (network.noise().isEmpty()) {
      boolean thermal = Passivity.holds(network);
      return thermal
          ? Unmeasured.in(file).map(clause -> clause + ", and the noise of its loss rests on that.")
          : Optional.of(file.name() + " is active and has no noise data.");
    }
    Band band = network.noise().get().band();
    return band.contains(frequencyHz)
        ? Optional.empty()
        : Optional.of("The noise data of " + file.name() + " covers only " + band + ".");
  }

  /** Why a circuit's noise is unknown at a frequency, as a sentence; empty where it is known. */
  public static Optional<String> whyNoiseIsUnknown(Circuit circuit, double frequencyHz) {
    List<DataFile> wired =
        circuit.isChain()
            ? List.of()
            : circuit.netlist().all(Primitive.Data.class).map(Primitive.Data::file).toList();
    // A one-port is a termination or a part, whose noise is that of its resistance, unless it is
    // wired in as a block.
    return circuit.files().stream()
        .filter(file -> file.network().ports() > 1 || wired.contains(file))
        .flatMap(file -> whyNoiseIsUnknown(file, frequencyHz).stream())
        .findFirst();
  }

  /** A through connection of this simulator's size and noise mode. */
  public ChainMatrix newMatrix() {
    return new ChainMatrix(files.frequenciesHz.length, files.noiseMode);
  }

  /** The elements as one new matrix. */
  public ChainMatrix chain(List<Element> elements) {
    ChainMatrix matrix = newMatrix();
    chain.prepare(elements, Optional.empty());
    chain.appendTo(matrix);
    return matrix;
  }

  /** Adds an element at a matrix's output. Lumped elements and devices allocate no column. */
  public void append(ChainMatrix matrix, Element element) {
    chain.prepare(List.of(element), Optional.empty());
    chain.appendTo(matrix);
  }

  /** The whole circuit between its terminations, and the reflections at each device's planes. */
  public Response simulate(Circuit circuit) {
    Response shorted = solve(circuit);
    Response response =
        circuit.withOpenSupply().map(this::solve).map(shorted::orOpened).orElse(shorted);
    return Unmeasured.firstFile(circuit).map(response::restingOn).orElse(response);
  }

  /**
   * Simulates a circuit with other numbers in place of the parameters that were not measured. A
   * figure that comes out differently rests on them.
   */
  public static Response withOtherPlaceholders(Circuit circuit, double... frequenciesHz) {
    FileMatrices files = new FileMatrices(frequenciesHz, NoiseMode.SIGNAL_AND_NOISE);
    for (DataFile file : circuit.files()) {
      files.replace(file, Unmeasured.otherwise(file.at(frequenciesHz)));
    }
    return new Simulator(files).simulate(circuit);
  }

  private Response solve(Circuit circuit) {
    if (!BiasSolver.suits(circuit.elements(), circuit.bias())) {
      return NodalSimulator.simulate(circuit, files);
    }
    double[] frequenciesHz = files.frequenciesHz;
    ChainMatrix whole = newMatrix();
    chain.prepare(circuit.elements(), circuit.bias());
    chain.appendTo(whole);
    ComplexColumn source = circuit.source().impedances(frequenciesHz);
    ComplexColumn load = circuit.load().impedances(frequenciesHz);
    PlaneReflections loops =
        new PlaneReflections(frequenciesHz.length, circuit.referenceOhm(), true);
    chain.solve(loops, source, load);
    return new Response(frequenciesHz, whole, source, load, loops);
  }

  FileMatrices files() {
    return files;
  }

  /**
   * The circuit's determinant over that with matched loads in place of its active files, and the
   * second alone.
   */
  Determinants determinants(Circuit circuit) {
    if (!BiasSolver.suits(circuit.elements(), circuit.bias())) {
      return Embedding.determinants(circuit, files);
    }
    ComplexColumn source = circuit.source().impedances(files.frequenciesHz);
    ComplexColumn load = circuit.load().impedances(files.frequenciesHz);
    chain.prepareWithoutGain(circuit.elements(), circuit.bias());
    ComplexColumn passive = chain.denominator(source, load).times(1);
    ComplexColumn normalised = passive.times(1);
    normalised.invert();
    chain.prepare(circuit.elements(), circuit.bias());
    normalised.setProduct(normalised, chain.denominator(source, load));
    return new Determinants(normalised, passive);
  }
}
