package org.scatterbench.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.core.Progress;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.sweep.Response;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.Goal;
import org.scatterbench.design.Metric;
import org.scatterbench.synthesis.tolerance.Distribution;
import org.scatterbench.synthesis.tolerance.Trials;
import org.scatterbench.synthesis.tolerance.Yield;
import org.scatterbench.touchstone.Touchstone;

/** A device among parts of 5 % tolerance, whose goal is its own least gain over all of the data. */
record YieldCase(Evaluation nominal, double[] frequenciesHz) {
  private static final Analyses NO_ANALYSES = Analyses.of(List.of());

  /** Reads device.s2p and parts.txt, as inputs.py writes them. */
  static YieldCase read(Path folder) throws IOException {
    Path path = folder.resolve("device.s2p");
    DataFile device = new DataFile(path, Touchstone.read(path).network());
    List<Element> elements =
        Files.readAllLines(folder.resolve("parts.txt")).stream()
            .map(line -> element(line.split(" "), device))
            .toList();
    Circuit circuit = Circuit.of(elements, Circuit.USUAL_REFERENCE_OHM);
    double[] frequenciesHz = device.network().frequenciesHz();
    double leastDb = Arrays.stream(gainsDb(circuit, frequenciesHz)).min().orElseThrow();
    Goal goal = Goal.of(Metric.GAIN, leastDb, device.network().band());
    return new YieldCase(
        Evaluation.of(new Amplifier("yield", 2.4e9, circuit, List.of(goal), ""), NO_ANALYSES),
        frequenciesHz);
  }

  Yield run() {
    return Yield.at(
        frequenciesHz,
        nominal,
        new Trials(10_000, 1, Distribution.UNIFORM, 0),
        NO_ANALYSES,
        Progress.NONE);
  }

  double[] nominalGainsDb() {
    return gainsDb(nominal.amplifier().circuit(), frequenciesHz);
  }

  private static double[] gainsDb(Circuit circuit, double[] frequenciesHz) {
    Response response = Simulator.simulate(circuit, frequenciesHz);
    return IntStream.range(0, response.points()).mapToDouble(response::gainDb).toArray();
  }

  private static Element element(String[] words, DataFile device) {
    if ("device".equals(words[0])) {
      return Element.Device.of(device);
    }
    Part part =
        Part.of(PartType.valueOf(words[1]), Double.parseDouble(words[2])).withTolerance(0.05);
    return "series".equals(words[0]) ? Element.series(part) : Element.shunt(part);
  }
}
