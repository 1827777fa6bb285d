package org.scatterbench.core.sweep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Netlist;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.twoport.NoiseShare;

/** Splits a circuit's noise among its elements. The sources are independent, so the shares add. */
public final class NoiseBudget implements Element.Visitor<Map<String, String>> {
  /** In a wired circuit, what adds less than this to the noise factor gets no row. */
  private static final double NEGLIGIBLE = 1e-12;

  /** Makes a row's text of its designators and its words. */
  private final BiFunction<List<String>, String, String> naming;

  private NoiseBudget(BiFunction<List<String>, String, String> naming) {
    this.naming = naming;
  }

  /** The shares from source to load; empty where the circuit's noise is unknown. */
  public static List<NoiseShare> of(Circuit circuit, double frequencyHz) {
    return shares(circuit, frequencyHz, (designators, words) -> words);
  }

  /** The same for a reader who has the schematic: each row begins with its parts' designators. */
  public static List<NoiseShare> withDesignators(Circuit circuit, double frequencyHz) {
    return shares(
        circuit, frequencyHz, (designators, words) -> String.join(" ", designators) + ", " + words);
  }

  private static List<NoiseShare> shares(
      Circuit circuit, double frequencyHz, BiFunction<List<String>, String, String> naming) {
    Circuit named = circuit.named();
    Netlist netlist = named.netlist();
    double[] excess = NodalSimulator.excessNoise(named, netlist, frequencyHz);
    Map<String, String> firstOfRow = new HashMap<>();
    named.elements().forEach(element -> firstOfRow.putAll(element.accept(new NoiseBudget(naming))));
    Set<String> inChain =
        named.elements().stream()
            .filter(element -> element.asWiring().isEmpty())
            .flatMap(element -> element.designators().stream())
            .collect(Collectors.toSet());
    // A row holds its parts and the copper that belongs to them.
    Map<String, Double> sums = new LinkedHashMap<>();
    Map<String, String> rowOf = new HashMap<>();
    Map<String, String> words = new HashMap<>(firstOfRow);
    String row = "";
    for (Primitive primitive : netlist.primitives()) {
      String name =
          primitive instanceof Primitive.Printed copper ? copper.owner() : primitive.designator();
      if (!(primitive instanceof Primitive.Printed copper) || copper.isOwnersStrip()) {
        row = inChain.contains(name) && !firstOfRow.containsKey(name) ? row : name;
        rowOf.put(name, row);
        sums.put(row, 0.0);
        words.putIfAbsent(row, name + ", " + primitive.describe());
      }
    }
    for (int p = 0; p < excess.length; p++) {
      Primitive primitive = netlist.primitives().get(p);
      String owner =
          primitive instanceof Primitive.Printed copper ? copper.owner() : primitive.designator();
      sums.merge(rowOf.getOrDefault(owner, owner), excess[p], Double::sum);
    }
    List<NoiseShare> shares = new ArrayList<>();
    double factor = 1;
    for (Map.Entry<String, Double> each : sums.entrySet()) {
      double sum = each.getValue();
      if (inChain.contains(each.getKey()) || Math.abs(sum) >= NEGLIGIBLE) {
        shares.add(
            new NoiseShare(
                words.getOrDefault(each.getKey(), ""), sum, Decibels.fromPower(1 + sum / factor)));
      }
      factor += sum;
    }
    return Double.isFinite(factor) ? List.copyOf(shares) : List.of();
  }

  // Each gives the rows of an element: the designator at which a row starts, and its words.

  @Override
  public Map<String, String> series(Element.Series series) {
    return oneRow(series);
  }

  @Override
  public Map<String, String> shunt(Element.Shunt shunt) {
    return oneRow(shunt);
  }

  @Override
  public Map<String, String> line(Element.Line line) {
    return oneRow(line);
  }

  @Override
  public Map<String, String> block(Element.Block block) {
    return oneRow(block);
  }

  @Override
  public Map<String, String> device(Element.Device device) {
    Map<String, String> rows =
        new HashMap<>(row(List.of(device.designator()), "device " + device.file().name()));
    device.common().ifPresent(branch -> rows.putAll(row(branch, "common lead ")));
    device.feedback().ifPresent(branch -> rows.putAll(row(branch, "feedback ")));
    return rows;
  }

  /** Each primitive inside it is a row of its own. */
  @Override
  public Map<String, String> wired(Element.Wired wired) {
    return Map.of();
  }

  private Map<String, String> oneRow(Element element) {
    return row(element.designators(), element.describe());
  }

  private Map<String, String> row(Branch branch, String place) {
    return row(branch.parts().stream().map(Part::designator).toList(), place + branch.describe());
  }

  private Map<String, String> row(List<String> designators, String words) {
    return Map.of(designators.get(0), naming.apply(designators, words));
  }
}
