package org.scatterbench.design.faults;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scatterbench.core.algebra.Renormalisation;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Component;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartModel;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.circuit.Rewrite;
import org.scatterbench.core.circuit.TransmissionLine;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.sweep.BatchResponse;
import org.scatterbench.core.sweep.BatchSimulator;
import org.scatterbench.core.sweep.NoiseMode;
import org.scatterbench.core.twoport.TwoPort;

/** A design with some faults, simulated for any values of its {@link Unknowns}. Not thread-safe. */
final class BoardModel {
  /** Between the pads of a part that is not there. */
  private static final double GAP_FARADS = 0.02e-12;

  /** Of a bridge of solder or a link in a part's place. */
  private static final double BRIDGE_HENRIES = 0.2e-9;

  /** Makes a part's own impedance negligible, or its admittance. */
  private static final double EXTREME = 1e9;

  /** A solver's wild step must not overflow. */
  private static final double LARGEST_LOGARITHM = 12;

  private final Unknowns unknowns;
  private final List<Suspicion> faults;
  private final Map<Integer, Part> swapped;
  private final double[] frequenciesHz;
  private final int[] points;
  private final BatchSimulator simulator;
  private final Map<List<Object>, DataFile> devices = new HashMap<>();

  /**
   * A model between the terminations of a circuit.
   *
   * @param swapped other parts in the place of some of the design's, by index
   */
  BoardModel(
      Unknowns unknowns,
      List<Suspicion> faults,
      Map<Integer, Part> swapped,
      Circuit terminated,
      double[] frequenciesHz,
      NoiseMode noise) {
    this.unknowns = unknowns;
    this.faults = faults;
    this.swapped = swapped;
    this.frequenciesHz = frequenciesHz;
    points = IntStream.range(0, frequenciesHz.length).toArray();
    simulator =
        new BatchSimulator(
            terminated.rewrite(new AsBuilt("", new double[unknowns.count()])),
            frequenciesHz,
            noise);
  }

  /** The factor that an unknown is the logarithm of. */
  static double factor(double logarithm) {
    return Math.exp(Math.max(-LARGEST_LOGARITHM, Math.min(LARGEST_LOGARITHM, logarithm)));
  }

  /** Whether boards that differ in an unknown can share a batch. */
  boolean isBatched(int unknown) {
    return unknown < unknowns.variables.count()
        && faults.stream()
            .noneMatch(
                fault -> fault.kind() == Fault.Kind.SHORTED && fault.unknown(unknowns) == unknown);
  }

  /**
   * Boards that differ only in batched unknowns. Board b at point n is in lane b·points + n, until
   * the next call.
   */
  BatchResponse simulate(List<double[]> boards) {
    simulator.setElements(unknowns.circuit.rewrite(new AsBuilt("", boards.get(0))).elements());
    double[][] factors = new double[boards.size()][unknowns.variables.count()];
    for (int b = 0; b < factors.length; b++) {
      double[] board = boards.get(b);
      Arrays.setAll(factors[b], v -> board[v] == 0 ? 1 : factor(board[v]));
    }
    return simulator.simulate(points, points.length, factors, factors.length);
  }

  /** The S-parameters of such boards without their launches, as [board][point]. */
  TwoPort[][] twoPorts(List<double[]> boards) {
    BatchResponse response = simulate(boards);
    TwoPort[][] s = new TwoPort[boards.size()][points.length];
    for (int b = 0; b < s.length; b++) {
      int first = b * points.length;
      Arrays.setAll(s[b], n -> response.twoPort(first + n));
    }
    return s;
  }

  /** One board's. */
  TwoPort[] twoPorts(double[] board) {
    return twoPorts(List.of(board))[0];
  }

  /** Its noise parameters stay. */
  private DataFile otherDevice(DataFile file, int device, double[] values) {
    double ohms = Circuit.USUAL_REFERENCE_OHM;
    Network own =
        devices
            .computeIfAbsent(
                List.of(file), key -> file.with(Renormalisation.to(file.at(frequenciesHz), ohms)))
            .network();
    BuiltDevice built =
        new BuiltDevice(
            which -> values[unknowns.device(device, which)],
            faults.contains(new Suspicion(Fault.Kind.COPPER, device)),
            unknowns.frequencyHz);
    List<TwoPort> changed =
        IntStream.range(0, frequenciesHz.length)
            .mapToObj(n -> built.of(own.twoPort(n), frequenciesHz[n]))
            .toList();
    Network network = Network.ofTwoPorts(frequenciesHz, ohms, changed).withUnmeasured(List.of());
    return file.with(own.noise().map(network::withNoise).orElse(network));
  }

  /** Makes the changes that no factor of a batch can. */
  private final class AsBuilt implements Rewrite {
    private final String path;
    private final double[] values;

    AsBuilt(String path, double[] values) {
      this.path = path;
      this.values = values;
    }

    @Override
    public Part part(Part part) {
      for (Map.Entry<Integer, Part> swap : swapped.entrySet()) {
        if (isPart(swap.getKey(), part)) {
          return swap.getValue().named(part.designator());
        }
      }
      for (Suspicion fault : faults) {
        if (fault.kind().isOfPart() && isPart(fault.index(), part)) {
          return faulty(part, fault);
        }
      }
      return part;
    }

    @Override
    public TransmissionLine line(String designator, TransmissionLine line) {
      for (int i = 0; i < unknowns.lines.size(); i++) {
        if (unknowns.lines.get(i).paths().contains(path + designator)) {
          return line.stretched(factor(values[unknowns.allLines()] + values[unknowns.line(i)]));
        }
      }
      return line;
    }

    @Override
    public DataFile device(String designator, DataFile file) {
      int device =
          unknowns.devices.stream()
              .map(Primitive.Data::designator)
              .toList()
              .indexOf(path + designator);
      List<Object> key = new ArrayList<>(List.of(file));
      Stream.of(Unknowns.OfDevice.values())
          .forEach(which -> key.add(values[unknowns.device(device, which)]));
      DataFile known = devices.get(key);
      if (known == null) {
        known = otherDevice(file, device, values);
        devices.put(key, known);
      }
      return known;
    }

    @Override
    public Rewrite within(Component.Instance instance) {
      return new AsBuilt(path + instance.designator() + ".", values);
    }

    private boolean isPart(int index, Part part) {
      return unknowns.parts.get(index).designator().equals(path + part.designator());
    }

    /** It keeps its type, by which a bias circuit finds its taps. */
    private Part faulty(Part part, Suspicion fault) {
      if (fault.kind() == Fault.Kind.WRONG_VALUE) {
        return part.vendorFile().isPresent() ? part.withModel(PartModel.IDEAL) : part;
      }
      boolean isOpen = fault.kind() == Fault.Kind.MISSING;
      double value =
          isOpen == (part.type() == PartType.C) ? part.value() / EXTREME : part.value() * EXTREME;
      return part.withValue(value)
          .withModel(
              isOpen
                  ? new PartModel.Parasitic(0, 0, 0, GAP_FARADS)
                  : new PartModel.Parasitic(
                      0, 0, BRIDGE_HENRIES * factor(values[fault.unknown(unknowns)]), 0));
    }
  }
}
