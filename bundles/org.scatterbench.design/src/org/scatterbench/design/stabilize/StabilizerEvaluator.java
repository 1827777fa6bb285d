package org.scatterbench.design.stabilize;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Progress;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.ValueSeries;
import org.scatterbench.core.column.Frequencies;
import org.scatterbench.core.quantity.Reflections;
import org.scatterbench.core.sweep.ChainMatrix;
import org.scatterbench.core.sweep.NoiseMode;
import org.scatterbench.core.sweep.Response;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.core.twoport.NoiseParameters;
import org.scatterbench.core.twoport.OperatingPoint;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluator;
import org.scatterbench.design.Stability;
import org.scatterbench.design.procedure.Designer;
import org.scatterbench.design.procedure.GainNoiseTarget;
import org.scatterbench.design.procedure.Method;
import org.scatterbench.design.procedure.SpotDesignSpec;
import org.scatterbench.matching.ComponentLosses;

/** What all the forms of one menu are sized against. Not thread-safe. */
final class StabilizerEvaluator {
  private static final int SAMPLES = 10;

  /** Decibels of gain that a decibel of noise figure is worth in the ranking. */
  private static final double NOISE_WEIGHT = 5;

  private static final double PART_DB = 0.15;
  private static final double LOOP_DB = 5;
  private static final double RIM = 0.999;

  /** About what parts with a Q of 40 lose in a match, for each unit of √VSWR. */
  private static final double MATCH_DB = 0.2;

  /**
   * The smaller of μ and μ′ keeps this share of the margin; it hugs 1 at a nearly lossless port.
   */
  private static final double WEAKER_SHARE = 0.1;

  private final DataFile device;
  private final double frequencyHz;
  private final ComponentLosses losses;
  private final double wantedMu;
  private final double referenceOhm;
  private final OperatingPoint bare;
  private final double[] allHz;
  private final Sweep all;
  private final Simulator centre;
  private final ChainMatrix centreMatrix;
  private final Map<PartType, double[]> stock = new EnumMap<>(PartType.class);
  private final double[] commonLeadStock;

  /** A stage's margin of stability at fixed frequencies. */
  final class Sweep {
    private final Simulator simulator;
    private final ChainMatrix matrix;

    Sweep(double[] frequenciesHz) {
      simulator = new Simulator(frequenciesHz, NoiseMode.SIGNAL);
      matrix = simulator.newMatrix();
    }

    /** How far each point falls short of the margin, and of |Γ·Γ| &lt; 1 if loops count. */
    double[] shortfalls(List<Element> stage, boolean withLoops) {
      fill(simulator, matrix, stage);
      double[] shortfalls = new double[matrix.points()];
      for (int n = 0; n < shortfalls.length; n++) {
        TwoPort twoPort = matrix.twoPort(n, referenceOhm);
        double mu = twoPort.mu();
        double muPrime = twoPort.muPrime();
        double shortfall =
            Math.max(
                wantedMu - Math.max(mu, muPrime),
                1 + WEAKER_SHARE * (wantedMu - 1) - Math.min(mu, muPrime));
        shortfalls[n] = Double.isNaN(shortfall) ? 1 : shortfall;
      }
      if (withLoops) {
        Response response = simulator.simulate(Circuit.of(stage, referenceOhm));
        Arrays.setAll(
            shortfalls, n -> Math.max(shortfalls[n], response.loopGain(n) * wantedMu - 1));
      }
      return shortfalls;
    }
  }

  StabilizerEvaluator(
      DataFile device, double frequencyHz, ComponentLosses losses, double wantedMu) {
    this.device = device;
    this.frequencyHz = frequencyHz;
    this.losses = losses;
    this.wantedMu = wantedMu;
    Circuit circuit = Circuit.of(device);
    referenceOhm = circuit.referenceOhm();
    allHz =
        Evaluator.frequenciesHz(new Amplifier(device.name(), frequencyHz, circuit, List.of(), ""));
    bare = Simulator.operatingPoint(device, frequencyHz);
    all = new Sweep(allHz);
    centre =
        new Simulator(
            new double[] {frequencyHz},
            bare.noise().isPresent() ? NoiseMode.SIGNAL_AND_NOISE : NoiseMode.SIGNAL);
    centreMatrix = centre.newMatrix();
    // Chip parts, and beyond them whatever a very low or high frequency needs.
    double omega = 2 * Math.PI * frequencyHz;
    stock.put(PartType.R, ValueSeries.E24.within(1, 1e4));
    stock.put(
        PartType.L,
        ValueSeries.E24.within(Math.min(0.51e-9, 50 / omega), Math.max(100e-9, 500 / omega)));
    stock.put(
        PartType.C,
        ValueSeries.E24.within(
            Math.min(0.2e-12, 1 / (omega * 50)), Math.max(100e-12, 1 / (omega * 5))));
    commonLeadStock =
        ValueSeries.E24.within(Math.min(0.1e-9, 10 / omega), Math.max(3e-9, 10 / omega));
  }

  OperatingPoint bare() {
    return bare;
  }

  Sweep all() {
    return all;
  }

  double frequencyHz(int point) {
    return allHz[point];
  }

  /** The values in which a part of a piece is sold. */
  double[] stock(StabilizerBranch branch, PartType type) {
    return branch.place() == StabilizerBranch.Place.COMMON
        ? commonLeadStock
        : Objects.requireNonNull(stock.get(type));
  }

  Part part(PartType type, double value) {
    return losses.build(Part.of(type, value), frequencyHz);
  }

  List<Element> stage(StabilizerTopology topology, List<Part> parts) {
    return topology.around(device, parts);
  }

  /**
   * A few frequencies to start a search on: the ends, the design's, and the worst of each slice.
   */
  double[] sampleHz() {
    double[] shortfalls = all.shortfalls(List.of(Element.Device.of(device)), false);
    DoubleStream.Builder sample =
        DoubleStream.builder().add(allHz[0]).add(frequencyHz).add(allHz[allHz.length - 1]);
    for (int slice = 0; slice < SAMPLES; slice++) {
      int from = slice * allHz.length / SAMPLES;
      sample.add(allHz[worst(shortfalls, from, (slice + 1) * allHz.length / SAMPLES)]);
    }
    return Frequencies.union(List.of(sample.build().toArray()));
  }

  /** The index of the largest value in a range; {@code from} if the range is empty. */
  static int worst(double[] shortfalls, int from, int to) {
    int worst = from;
    for (int n = from; n < to; n++) {
      worst = shortfalls[n] > shortfalls[worst] ? n : worst;
    }
    return worst;
  }

  /** What a stage costs in gain and noise at the design frequency, up to a constant. */
  double leastCostDb(List<Element> stage) {
    fill(centre, centreMatrix, stage);
    double gainDb = centreMatrix.twoPort(0, referenceOhm).maxGain().db();
    double nfMinDb = nfMinDb(centreMatrix.noiseParameters(0, referenceOhm));
    return (Double.isNaN(nfMinDb) ? 0 : NOISE_WEIGHT * nfMinDb)
        - (Double.isFinite(gainDb) ? gainDb : 0);
  }

  /**
   * The same with what its conjugate match costs in loss and noise, since a MAG that needs
   * terminations at the chart's rim is of no use.
   */
  double matchedCostDb(List<Element> stage) {
    double costDb = leastCostDb(stage);
    TwoPort twoPort = centreMatrix.twoPort(0, referenceOhm);
    Complex source = insideRim(twoPort.reversed().matchedLoad());
    Optional<NoiseParameters> noise = centreMatrix.noiseParameters(0, referenceOhm);
    double noiseDb =
        noise.isPresent() ? noise.get().noiseFigureDb(source) - noise.get().nfMinDb() : 0;
    double steepness =
        Math.sqrt(Reflections.vswr(source.abs()))
            + Math.sqrt(Reflections.vswr(insideRim(twoPort.matchedLoad()).abs()));
    return costDb + MATCH_DB * steepness + noiseDb;
  }

  /** The option at a higher price if, once it is matched, a device plane could oscillate. */
  Stabilizer repricedWhenMatched(Stabilizer option) {
    try {
      SpotDesignSpec matched =
          SpotDesignSpec.of(
              List.of(option.elements()), frequencyHz, GainNoiseTarget.of(Method.BILATERAL));
      if (Designer.design(matched, Progress.NONE).evaluation().stability().isUnconditional()) {
        return option;
      }
    } catch (InputException nothingGetsThrough) {
      return option;
    }
    return new Stabilizer(
        option.name(),
        option.description(),
        option.elements(),
        option.maxGainDb(),
        option.gainCostDb(),
        option.nfMinDb(),
        option.noiseCostDb(),
        option.leastMu(),
        option.priceDb() + LOOP_DB);
  }

  private static Complex insideRim(Optional<Complex> gamma) {
    return gamma.filter(inside -> inside.abs() < RIM).orElse(new Complex(RIM));
  }

  Stability stability(List<Element> stage) {
    return Stability.of(all.simulator.simulate(Circuit.of(stage, referenceOhm)));
  }

  Stabilizer price(StabilizerTopology topology, List<Part> parts) {
    List<Element> stage = stage(topology, parts);
    OperatingPoint point = Simulator.operatingPoint(stage, frequencyHz, referenceOhm);
    fill(all.simulator, all.matrix, stage);
    double leastMu =
        IntStream.range(0, allHz.length)
            .mapToDouble(n -> all.matrix.twoPort(n, referenceOhm).mu())
            .min()
            .orElseThrow();
    double gainDb = point.twoPort().maxGain().db();
    double nfMinDb = nfMinDb(point.noise());
    boolean none = parts.isEmpty();
    return new Stabilizer(
        none ? "none" : topology.name(),
        none ? "none needed" : topology.describe(parts),
        stage,
        gainDb,
        none ? 0 : bare.twoPort().maxGain().db() - gainDb,
        nfMinDb,
        nfMinDb - nfMinDb(bare.noise()),
        leastMu,
        matchedCostDb(stage) + PART_DB * parts.size());
  }

  private static double nfMinDb(Optional<NoiseParameters> noise) {
    return noise.isPresent() ? noise.get().nfMinDb() : Double.NaN;
  }

  private static void fill(Simulator simulator, ChainMatrix matrix, List<Element> stage) {
    matrix.reset();
    for (Element element : stage) {
      simulator.append(matrix, element);
    }
  }
}
