package org.scatterbench.core.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.InputException;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.column.NetworkColumns;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.twoport.TwoPort;

/** Takes known fixtures off a measurement. The result keeps the measurement's references. */
public final class Deembedding {
  /** −240 dB: nothing measured through less can be recovered. */
  private static final double LEAST_TRANSMISSION = 1e-12;

  private Deembedding() {}

  /**
   * Removes a two-port from each of some ports, at the measured frequencies that all of them cover.
   * The noise of the fixtures is removed too.
   *
   * @param fixtures by port; each has port 1 towards the instrument and port 2 towards the device
   * @throws InputException where a fixture passes nothing
   */
  public static Outcome remove(Network measured, Map<Integer, Network> fixtures) {
    Ports.requireDistinct(measured.ports(), List.copyOf(fixtures.keySet()));
    List<Network> all = Stream.concat(Stream.of(measured), fixtures.values().stream()).toList();
    double[] gridHz = Interpolation.covered(measured.frequenciesHz(), all);
    Outcome outcome = Interpolation.onto(measured, gridHz, "The measurement");
    List<ChainNoise.Link> links = new ArrayList<>(List.of(ChainNoise.forward(measured)));
    for (Map.Entry<Integer, Network> entry : new TreeMap<>(fixtures).entrySet()) {
      int port = entry.getKey();
      entry.getValue().requirePorts(2, "A fixture");
      Outcome fixture = Interpolation.onto(entry.getValue(), gridHz, "The fixture at port " + port);
      outcome =
          outcome.then(outer -> fixture.then(known -> Outcome.of(removeAt(outer, port, known))));
      if (port == 1) {
        links.add(0, ChainNoise.forward(entry.getValue()).undone());
      } else {
        links.add(ChainNoise.flipped(entry.getValue()).undone());
      }
    }
    return outcome.then(result -> ChainNoise.of(result, links));
  }

  /** Behind a fixture F the waves are a′ = (F22·b − Δ·a)/F12 and b′ = (b − F11·a)/F12. */
  private static Network removeAt(Network measured, int port, Network fixture) {
    NetworkColumns outer = measured.columns();
    ComplexColumn z0 = outer.z0().get(port - 1);
    ComplexColumn conjugate = new ComplexColumn(z0.re(), z0.times(-1).im());
    Network matched = Renormalisation.toColumns(fixture, List.of(z0, conjugate));
    requireTransmission(matched, port);
    int[] slots = ParameterKind.S.slots(outer.ports());
    VariableChange.Maps maps =
        (point, at) -> at == port ? inward(matched.twoPort(point)) : PortMap.IDENTITY;
    List<ComplexColumn> s = new VariableChange(slots, slots, maps, false).apply(outer.s());
    return ParameterMatrix.checked(new NetworkColumns(outer.frequencyHz(), s, outer.z0()));
  }

  private static PortMap inward(TwoPort f) {
    Complex over = f.s12().reciprocal();
    return new PortMap(
        f.delta().multiply(over).negate(),
        f.s22().multiply(over),
        f.s11().multiply(over).negate(),
        over);
  }

  private static void requireTransmission(Network fixture, int port) {
    List<Band> blocked =
        Band.runs(
            fixture.columns().frequencyHz(),
            point ->
                Math.min(fixture.s(point, 2, 1).abs(), fixture.s(point, 1, 2).abs())
                    < LEAST_TRANSMISSION);
    if (!blocked.isEmpty()) {
      throw new InputException(
          "The fixture at port "
              + port
              + " has an S21 or S12 of zero at "
              + Band.describe(blocked)
              + ", so it hides the device.",
          "Leave out those frequencies, or measure the fixture in both directions.");
    }
  }
}
