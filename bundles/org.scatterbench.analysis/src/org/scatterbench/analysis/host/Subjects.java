package org.scatterbench.analysis.host;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.analysis.Subject;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.sweep.Embedding;
import org.scatterbench.core.sweep.NoiseBudget;
import org.scatterbench.core.sweep.NoiseMode;
import org.scatterbench.core.sweep.Response;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.core.twoport.NoiseShare;
import org.scatterbench.core.twoport.OperatingPoint;

/** Makes the subjects that analyses run on. */
public final class Subjects {
  private Subjects() {}

  /** A Touchstone file with any number of ports. */
  public static Subject of(DataFile file) {
    return new OfFile(file.name(), file);
  }

  /** A circuit, swept at those increasing frequencies. */
  public static Subject of(String name, Circuit circuit, double[] frequenciesHz) {
    return new OfCircuit(name, circuit, Simulator.simulate(circuit, frequenciesHz), true);
  }

  private abstract static class Base implements Subject {
    abstract Circuit circuit();

    @Override
    public Complex sourceImpedanceOhm(double frequencyHz) {
      return circuit().source().impedanceAt(frequencyHz);
    }

    @Override
    public Complex loadImpedanceOhm(double frequencyHz) {
      return circuit().load().impedanceAt(frequencyHz);
    }

    @Override
    public List<NoiseShare> noiseBudget(double frequencyHz) {
      return NoiseBudget.of(circuit(), frequencyHz);
    }

    @Override
    public Optional<String> whyNoiseIsUnknown(double frequencyHz) {
      return Simulator.whyNoiseIsUnknown(circuit(), frequencyHz);
    }
  }

  private static final class OfFile extends Base {
    private final String name;
    private final DataFile file;

    OfFile(String name, DataFile file) {
      this.name = name;
      this.file = file;
    }

    @Override
    Circuit circuit() {
      return Circuit.of(file);
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public Network network() {
      return file.network();
    }

    @Override
    public List<Subject> parts() {
      return List.of();
    }

    @Override
    public boolean isDevice() {
      return file.network().ports() == 2;
    }

    @Override
    public boolean isWired() {
      return false;
    }

    @Override
    public List<Subject> activeFiles() {
      return List.of();
    }

    @Override
    public Network embedding(double... frequenciesHz) {
      return file.at(frequenciesHz);
    }

    @Override
    public OperatingPoint operatingPoint(double frequencyHz) {
      return Simulator.operatingPoint(file, frequencyHz);
    }

    @Override
    public double[] noiseFiguresDb() {
      Network network = network();
      double[] nfDb = new double[network.points()];
      Arrays.fill(nfDb, Double.NaN);
      double[] simulableHz = circuit().dataFrequenciesHz();
      Response response = Simulator.simulate(circuit(), simulableHz);
      int skipped = nfDb.length - simulableHz.length;
      for (int point = 0; point < simulableHz.length; point++) {
        nfDb[skipped + point] = response.nfDb(point);
      }
      return nfDb;
    }
  }

  private static final class OfCircuit extends Base {
    private final String name;
    private final Circuit circuit;
    private final Response response;
    private final Network network;
    private final boolean whole;

    OfCircuit(String name, Circuit circuit, Response response, boolean whole) {
      this.name = name;
      this.circuit = circuit;
      this.response = response;
      this.whole = whole;
      network = response.network();
    }

    @Override
    Circuit circuit() {
      return circuit;
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public Network network() {
      return network;
    }

    @Override
    public List<Subject> parts() {
      List<Subject> parts = new ArrayList<>();
      if (whole) {
        Simulator simulator = new Simulator(response.frequenciesHz(), NoiseMode.SIGNAL_AND_NOISE);
        for (Element element : circuit.elements()) {
          Circuit alone = Circuit.of(List.of(element), circuit.referenceOhm());
          parts.add(new OfCircuit(element.describe(), alone, simulator.simulate(alone), false));
        }
      }
      return List.copyOf(parts);
    }

    @Override
    public boolean isDevice() {
      return !whole && circuit.hasDevice();
    }

    @Override
    public boolean isWired() {
      return !circuit.isChain();
    }

    @Override
    public List<Subject> activeFiles() {
      return Embedding.of(circuit, network.frequencyHz(0)).active().stream()
          .<Subject>map(
              data -> new OfFile(data.designator() + " (" + data.file().name() + ")", data.file()))
          .toList();
    }

    @Override
    public Network embedding(double... frequenciesHz) {
      return Embedding.of(circuit, frequenciesHz).network();
    }

    @Override
    public OperatingPoint operatingPoint(double frequencyHz) {
      return Simulator.operatingPoint(circuit.elements(), frequencyHz, circuit.referenceOhm());
    }

    @Override
    public double[] noiseFiguresDb() {
      return IntStream.range(0, response.points()).mapToDouble(response::nfDb).toArray();
    }
  }
}
