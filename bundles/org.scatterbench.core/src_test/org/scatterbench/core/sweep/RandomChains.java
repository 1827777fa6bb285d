package org.scatterbench.core.sweep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartModel;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.circuit.Termination;
import org.scatterbench.core.circuit.TransmissionLine;
import org.scatterbench.core.microstrip.Substrate;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.network.NoiseData;
import org.scatterbench.core.twoport.NoiseParameters;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.testing.Samples;

/** Seeded chains of every kind of element, for 1 to 3 GHz. */
final class RandomChains {
  private static final Substrate BOARD =
      new Substrate(4.4, 0.8e-3, 35e-6, 0.02, Substrate.COPPER_OHM_M, 1e-6);

  private final Random random;

  RandomChains(long seed) {
    random = new Random(seed);
  }

  /** With devices, blocks, and parts of every model. */
  Circuit circuit() {
    List<Element> elements = new ArrayList<>();
    for (int count = 1 + random.nextInt(7); count > 0; count--) {
      elements.add(
          switch (random.nextInt(6)) {
            case 0, 1 -> device();
            case 2 -> new Element.Block(random.nextBoolean() ? device().file() : passiveFile(2));
            default -> passive();
          });
    }
    return circuit(elements)
        .mapParts(
            part ->
                switch (random.nextInt(6)) {
                  case 0 -> part.withModel(PartModel.IDEAL);
                  case 1 ->
                      part.withModel(
                          new PartModel.Parasitic(random.nextDouble(), 0.5, 0.3e-9, 0.1e-12));
                  case 2 -> part.withVendorFile(passiveFile(1 + random.nextInt(2)));
                  default -> part;
                });
  }

  /** Against complex references. As a two-port it is a lossy part with its pads. */
  private DataFile passiveFile(int ports) {
    double[] hertz = {1e9, 2e9, 3e9};
    Network network =
        ports == 1
            ? Network.of(
                hertz, List.of(impedance()), (point, row, column) -> Samples.within(random, 0.9))
            : Network.wrap(
                Simulator.simulate(
                        circuit(
                            List.of(
                                Element.shunt(Part.capacitor(0.05e-12)),
                                Element.series(Part.resistor(20)),
                                Element.series(part()))),
                        hertz)
                    .network()
                    .columns());
    return new DataFile(Path.of("passive.s" + ports + "p"), network);
  }

  Circuit circuit(List<Element> elements) {
    return new Circuit(
        new Termination.Fixed(impedance()),
        List.of(new Section(Section.Role.OTHER, elements)),
        new Termination.Fixed(impedance()),
        50);
  }

  Complex impedance() {
    return new Complex(10 + 90 * random.nextDouble(), 80 * random.nextDouble() - 40);
  }

  Element.Device device() {
    double[] hertz = {1e9, 2e9, 3e9};
    List<TwoPort> points = Stream.generate(() -> Samples.transistor(random)).limit(3).toList();
    List<NoiseParameters> noise =
        Stream.generate(
                () ->
                    new NoiseParameters(
                        0.3 + 0.4 * random.nextDouble(),
                        Samples.within(random, 0.5),
                        15 + 10 * random.nextDouble(),
                        50))
            .limit(3)
            .toList();
    Network network =
        Network.ofTwoPorts(hertz, random.nextBoolean() ? 50 : 75, points)
            .withNoise(NoiseData.of(hertz, noise));
    return new Element.Device(
        new DataFile(Path.of("device.s2p"), network), maybeBranch(), maybeBranch());
  }

  private Optional<Branch> maybeBranch() {
    return random.nextInt(3) == 0 ? Optional.empty() : Optional.of(branch());
  }

  Element passive() {
    Element.Line.Form form = Element.Line.Form.values()[random.nextInt(3)];
    return switch (random.nextInt(6)) {
      case 0, 1 -> new Element.Series(branch());
      case 2, 3 -> new Element.Shunt(branch());
      case 4 ->
          new Element.Line(
              form,
              new TransmissionLine.Ideal(
                  20 + 80 * random.nextDouble(), 1e-11 + 2e-10 * random.nextDouble()));
      default ->
          new Element.Line(
              form, new TransmissionLine.Strip(BOARD, 1e-3, 1e-3 + 0.03 * random.nextDouble()));
    };
  }

  private Branch branch() {
    List<Part> parts = Stream.generate(this::part).limit(1 + random.nextInt(3)).toList();
    return new Branch(random.nextBoolean() ? Branch.Join.SERIES : Branch.Join.PARALLEL, parts);
  }

  private Part part() {
    double ohms = 10 + 200 * random.nextDouble();
    return random.nextInt(3) == 0
        ? Part.resistor(ohms)
        : Part.ofReactance(random.nextBoolean() ? ohms : -ohms, 2e9).withQ(40, 2e9);
  }
}
