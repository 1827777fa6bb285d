package org.scatterbench.chart.schematic;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scatterbench.core.circuit.Component;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.circuit.Subcircuit;

/** What the pins of a component are called on a schematic. */
public final class PinNames implements Component.Visitor<List<String>> {
  private PinNames() {}

  /** One name for each of the component's nodes. */
  public static List<String> of(Component component) {
    return component.accept(new PinNames());
  }

  @Override
  public List<String> lumped(Primitive.Lumped lumped) {
    return List.of("1", "2");
  }

  @Override
  public List<String> line(Primitive.Line line) {
    return List.of("1", "return 1", "2", "return 2");
  }

  @Override
  public List<String> data(Primitive.Data data) {
    if (data.isDevice()) {
      return List.of("input", "output", "common");
    }
    return Stream.concat(
            IntStream.range(1, data.nodes().size()).mapToObj(String::valueOf), Stream.of("ref"))
        .toList();
  }

  @Override
  public List<String> printed(Primitive.Printed printed) {
    throw printed.notInWiring();
  }

  @Override
  public List<String> coupling(Primitive.Coupling coupling) {
    return List.of();
  }

  @Override
  public List<String> instance(Component.Instance instance) {
    return instance
        .subcircuit()
        .accept(
            new Subcircuit.Visitor<List<String>>() {
              @Override
              public List<String> chain(Subcircuit.Chain chain) {
                return List.of("in", "out");
              }

              @Override
              public List<String> wired(Subcircuit.Wired wired) {
                return wired.wiring().ports();
              }
            });
  }
}
