package org.scatterbench.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.scatterbench.core.Problem;
import org.scatterbench.core.circuit.Netlist;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.circuit.Wiring;
import org.scatterbench.core.circuit.WiringFault;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.sweep.Simulator;

/**
 * Where direct current can flow from each device's input and output. Resistors, inductors, lines
 * and copper conduct it. Capacitors do not, and no path leads through a device or through ground.
 * S-parameters do not tell what a block does at DC, so paths end there, and the block is named.
 *
 * @param terminals two for each device that has gain, its input's first, from source to load
 */
public record DcPaths(List<Terminal> terminals) {
  /** Up to this resistance, a path to ground takes more current than a small transistor does. */
  public static final double SHORT_OHM = 100;

  /** From this resistance on, a path is taken for a bias resistor, which needs no DC block. */
  public static final double BIAS_OHM = 4700;

  /** A resistance in the common lead below this biases nothing. */
  private static final double LEAST_SELF_BIAS_OHM = 1;

  /** The remedy for a circuit that lacks DC blocks or feeds. */
  public static final String REALIZE =
      "Design > Realize…, or the realize command, adds DC blocks and feeds.";

  /** A device's two signal pins, in the order of its nodes. */
  public enum Side {
    INPUT,
    OUTPUT;

    /** "input" or "output". */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * The way of least resistance from a device's pin to somewhere.
   *
   * @param through the designators of its parts and lines, from the pin on; copper is left out
   * @param ohms the sum of its resistors
   */
  public record Route(List<String> through, double ohms) {
    public Route {
      through = List.copyOf(through);
    }
  }

  /**
   * A route that a DC block would cut.
   *
   * @param device the one whose pin it leads to; empty where it leads to a port of the circuit
   * @param side which pin, or which port
   */
  public record Link(Optional<String> device, Side side, Route route) {}

  /**
   * Where a supply can be connected: above a bypass capacitor that lies off the signal's path.
   *
   * @param node the bypass's upper node in the netlist
   * @param bypass its designator
   */
  public record Feed(String node, String bypass, Route route) {}

  /**
   * What one pin of a device is connected to at DC.
   *
   * @param device its path in the netlist, as in X1.Q1
   * @param ground the route to ground, whatever its resistance
   * @param links to the circuit's ports, and to the other side of this or any other device. Pins of
   *     the same side, as of devices in parallel, may share their bias and are not listed.
   * @param feed the nearest one
   * @param blocks the data files that it reaches, beyond which nothing is known
   * @param hasCommonResistor whether a resistor lies between the device's common lead and ground
   */
  public record Terminal(
      String device,
      Side side,
      Optional<Route> ground,
      List<Link> links,
      Optional<Feed> feed,
      List<String> blocks,
      boolean hasCommonResistor) {
    public Terminal {
      links = List.copyOf(links);
      blocks = List.copyOf(blocks);
    }

    /** Whether an inductor, a shorted stub or a small resistor leads to ground. */
    public boolean isShorted() {
      return ground.filter(route -> route.ohms() <= SHORT_OHM).isPresent();
    }

    /** Whether it is an input returned to ground, with a resistor in the common lead to bias it. */
    public boolean isSelfBiased() {
      return side == Side.INPUT && ground.isPresent() && hasCommonResistor;
    }

    /** The links that lack a DC block. */
    public List<Link> unblocked() {
      return links.stream().filter(link -> link.route().ohms() < BIAS_OHM).toList();
    }

    private String name() {
      return device + "'s " + side.label();
    }
  }

  public DcPaths {
    terminals = List.copyOf(terminals);
  }

  /** Those of its chain, without any bias circuit. */
  public static DcPaths of(Amplifier amplifier) {
    return of(amplifier.circuit().withBias(Optional.empty()).netlist(), amplifier.frequencyHz());
  }

  /** Those of any circuit. The frequency tells a bypass from a matching capacitor. */
  public static DcPaths of(Netlist netlist, double frequencyHz) {
    DcGraph graph = new DcGraph(netlist);
    List<Primitive.Data> devices =
        netlist
            .all(Primitive.Data.class)
            .filter(data -> data.isDevice() && Simulator.hasGain(data.file()))
            .toList();
    Map<String, String> bypasses = graph.bypasses(frequencyHz);
    List<Terminal> terminals = new ArrayList<>();
    for (Primitive.Data device : devices) {
      boolean hasCommonResistor =
          graph
              .from(device.reference())
              .to(Wiring.GROUND)
              .filter(route -> route.ohms() >= LEAST_SELF_BIAS_OHM)
              .isPresent();
      for (Side side : Side.values()) {
        DcGraph.Reach reach = graph.from(device.nodes().get(side.ordinal()));
        terminals.add(
            new Terminal(
                device.designator(),
                side,
                reach.to(Wiring.GROUND),
                links(reach, side, netlist.ports(), devices),
                bypasses.entrySet().stream()
                    .flatMap(
                        each ->
                            reach
                                .beside(each.getValue())
                                .map(route -> new Feed(each.getValue(), each.getKey(), route))
                                .stream())
                    .min(
                        Comparator.comparingDouble((Feed feed) -> feed.route().ohms())
                            .thenComparingInt(feed -> feed.route().through().size())),
                netlist
                    .all(Primitive.Data.class)
                    .filter(
                        data ->
                            !devices.contains(data)
                                && data.nodes().stream()
                                    .anyMatch(node -> reach.beside(node).isPresent()))
                    .map(Primitive.Data::designator)
                    .toList(),
                hasCommonResistor));
      }
    }
    return new DcPaths(terminals);
  }

  /** One pin of a device; empty if there is no such device with gain. */
  public Optional<Terminal> terminal(String device, Side side) {
    return terminals.stream()
        .filter(each -> each.device.equals(device) && each.side == side)
        .findFirst();
  }

  /** At most two warnings: one on a shorted supply, and one on missing DC blocks. */
  public List<WiringFault> warnings() {
    return Stream.concat(shortWarning().stream(), blockWarning().stream()).toList();
  }

  private static List<Link> links(
      DcGraph.Reach reach, Side side, List<String> ports, List<Primitive.Data> devices) {
    List<Link> links = new ArrayList<>();
    for (Side port : Side.values()) {
      reach
          .beside(ports.get(port.ordinal()))
          .ifPresent(route -> links.add(new Link(Optional.empty(), port, route)));
    }
    Side other = side == Side.INPUT ? Side.OUTPUT : Side.INPUT;
    for (Primitive.Data device : devices) {
      reach
          .beside(device.nodes().get(other.ordinal()))
          .ifPresent(route -> links.add(new Link(Optional.of(device.designator()), other, route)));
    }
    return links;
  }

  /** An output comes first, since no way of biasing allows its short. */
  private Optional<WiringFault> shortWarning() {
    List<Terminal> shorted =
        terminals.stream()
            .filter(each -> each.isShorted() && !each.isSelfBiased())
            .sorted(Comparator.comparing(Terminal::side).reversed())
            .toList();
    if (shorted.isEmpty()) {
      return Optional.empty();
    }
    Terminal first = shorted.get(0);
    Route route = first.ground.orElseThrow();
    List<String> parts = route.through();
    String cause =
        first.name()
            + " has a DC path to ground"
            + (parts.isEmpty() ? "" : " through " + String.join(", ", parts))
            + (route.ohms() > 0 ? " (" + Quantities.format(route.ohms(), Unit.OHM) + ")" : "")
            + (first.side == Side.OUTPUT
                ? ", which would short its supply."
                : ", which would short its bias, unless it is a FET whose gate stays at 0 V.")
            + (shorted.size() == 1
                ? ""
                : " There is also one at "
                    + few(shorted.stream().skip(1).map(Terminal::name).toList())
                    + ".");
    return Optional.of(
        new WiringFault(
            parts.isEmpty() ? first.device : parts.get(parts.size() - 1),
            Problem.warning(cause, REALIZE)));
  }

  private Optional<WiringFault> blockWarning() {
    Map<String, String> deviceByPlace = new LinkedHashMap<>();
    for (Terminal terminal : terminals) {
      /* A gate that stays at 0 V puts no voltage on the source. */
      boolean isAtZeroVolts = terminal.isSelfBiased() && terminal.feed.isEmpty();
      for (Link link : terminal.unblocked()) {
        if (link.device().isEmpty() ? !isAtZeroVolts : terminal.side == Side.OUTPUT) {
          deviceByPlace.putIfAbsent(place(terminal.device, link), terminal.device);
        }
      }
    }
    return deviceByPlace.values().stream()
        .findFirst()
        .map(
            device ->
                new WiringFault(
                    device,
                    Problem.warning(
                        "There is no DC block " + few(List.copyOf(deviceByPlace.keySet())) + ".",
                        REALIZE)));
  }

  private static String place(String device, Link link) {
    return link.device()
        .map(
            other ->
                other.equals(device)
                    ? "in " + device + "'s feedback"
                    : "between " + device + " and " + other)
        .orElse("at the " + link.side().label());
  }

  /** The first three, and how many more there are. */
  private static String few(List<String> places) {
    List<String> shown = new ArrayList<>(places.subList(0, Math.min(3, places.size())));
    int more = places.size() - shown.size();
    String last =
        more == 0
            ? shown.remove(shown.size() - 1)
            : more + (more == 1 ? " more place" : " more places");
    return shown.isEmpty() ? last : String.join(", ", shown) + " and " + last;
  }
}
