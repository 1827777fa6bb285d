package org.scatterbench.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.network.Network;
import org.scatterbench.touchstone.Touchstone;

/**
 * Judges the "netlist" of a command's JSON between 50 Ω ports, as another simulator would. It takes
 * only the Touchstone reader from the product. Its microstrip is Hammerstad and Jensen's static
 * line, without dispersion unless it judges {@link #printed} strips, and a library's part is solved
 * from its own SPICE subcircuit.
 */
public final class BoardJudge {
  private static final String GROUND = "0";
  private static final double LIGHT = 299_792_458;
  private static final double FREE_SPACE_OHM = 376.730313;
  private static final Pattern SPICE_NUMBER =
      Pattern.compile("([\\d.]+(?:e[-+]?\\d+)?)(meg|[fpnumkg]?).*");
  private static final Map<String, Double> SUFFIXES =
      Map.of(
          "f", 1e-15, "p", 1e-12, "n", 1e-9, "u", 1e-6, "m", 1e-3, "k", 1e3, "meg", 1e6, "g", 1e9);

  /** What every board must do in a band. NaN asks for nothing. */
  public record Specification(
      double lowHz, double highHz, double gainDb, double nfDb, double returnLossDb) {
    /** Unknown noise fails a limit on it. */
    boolean isMetBy(NodalSolver.Point point) {
      return !(point.gainDb() < gainDb)
          && (Double.isNaN(nfDb) || point.nfDb() <= nfDb)
          && !(Math.min(point.inputReturnLossDb(), point.outputReturnLossDb()) < returnLossDb);
    }
  }

  /**
   * Shares of the boards, from 0 to 1.
   *
   * @param yield those that are stable and meet the specification
   * @param stable those with μ > 1 over all of the data, with any supply shorted and open
   */
  public record Verdict(double yield, double stable) {}

  /**
   * What multiplies each element's value, the impedance of all lines and the permittivity, and what
   * is added to the width of every strip.
   */
  private record Draw(
      double[] values, double lines, double permittivity, double etchedM, boolean isSupplyOpen) {
    Draw opened() {
      return new Draw(values, lines, permittivity, etchedM, true);
    }
  }

  private final boolean isPrinted;
  private final JsonTree netlist;
  private final List<JsonTree> elements;
  private final Map<String, Network> files = new HashMap<>();
  private final Map<String, List<String[]>> subcircuits = new HashMap<>();

  /** {@code result} is the whole JSON of a command such as {@code synthesize}. */
  public BoardJudge(JsonTree result) {
    this(result, false);
  }

  private BoardJudge(JsonTree result, boolean isPrinted) {
    this.isPrinted = isPrinted;
    netlist = result.get("netlist");
    elements = netlist.get("elements").items();
    for (JsonTree element : elements) {
      if (element.has("file")) {
        files.computeIfAbsent(
            element.get("file").text(), name -> Touchstone.read(Path.of(name)).network());
      } else if (element.has("library")) {
        subcircuits.computeIfAbsent(
            element.get("part").text(),
            part -> subcircuit(Path.of(element.get("library").text()), part));
      }
    }
  }

  /**
   * A judge for printed strips on a microwave laminate. Its lines have Getsinger's dispersion, and
   * its boards also draw the width of all copper within 25 µm and the permittivity within 1.5 %.
   */
  public static BoardJudge printed(JsonTree result) {
    return new BoardJudge(result, true);
  }

  /** The number of resistors, inductors and capacitors that are bought. */
  public int boughtParts() {
    return (int) elements.stream().filter(BoardJudge::isBought).count();
  }

  /** The board whose parts and copper all have their nominal values. */
  public NodalSolver.Point nominal(double frequencyHz) {
    double[] ones = new double[elements.size()];
    Arrays.fill(ones, 1);
    return solve(new Draw(ones, 1, 1, 0, false), frequencyHz);
  }

  /**
   * Draws boards uniformly: L and C within 5 % but at least 0.1 nH and 0.1 pF, R within 1 %, each
   * group of vias within 20 %, and the impedance of all lines together within 5 %. The band is
   * judged at five frequencies, and stability there and in steps of 8 % over the data.
   */
  public Verdict judge(Specification wanted, int trials, long seed) {
    double[] bandHz =
        IntStream.range(0, 5)
            .mapToDouble(n -> wanted.lowHz() + (wanted.highHz() - wanted.lowHz()) * n / 4)
            .toArray();
    double[] stabilityHz = DoubleStream.concat(Arrays.stream(bandHz), overTheData()).toArray();
    Random random = new Random(seed);
    int good = 0;
    int stable = 0;
    for (int trial = 0; trial < trials; trial++) {
      Draw draw =
          new Draw(
              elements.stream()
                  .mapToDouble(element -> 1 + spread(element) * random.nextDouble(-1, 1))
                  .toArray(),
              1 + random.nextDouble(-0.05, 0.05),
              isPrinted ? 1 + random.nextDouble(-0.015, 0.015) : 1,
              isPrinted ? random.nextDouble(-25e-6, 25e-6) : 0,
              false);
      List<Draw> supplies =
          netlist.get("supplies").items().isEmpty() ? List.of(draw) : List.of(draw, draw.opened());
      if (supplies.stream()
          .allMatch(each -> Arrays.stream(stabilityHz).allMatch(f -> solve(each, f).mu() > 1))) {
        stable++;
        good += Arrays.stream(bandHz).allMatch(f -> wanted.isMetBy(solve(draw, f))) ? 1 : 0;
      }
    }
    return new Verdict((double) good / trials, (double) stable / trials);
  }

  private DoubleStream overTheData() {
    double low =
        files.values().stream().mapToDouble(file -> file.band().lowHz()).reduce(1e6, Math::max);
    double high =
        files.values().stream().mapToDouble(file -> file.band().highHz()).min().orElseThrow();
    return DoubleStream.concat(
        DoubleStream.of(low), DoubleStream.iterate(high, f -> f > low, f -> f / 1.08));
  }

  private static boolean isBought(JsonTree element) {
    return element.get("kind").text().matches("[RLC]") && !element.has("parasitic");
  }

  private static double spread(JsonTree element) {
    String kind = element.get("kind").text();
    if (!isBought(element)) {
      return kind.equals("via") ? 0.2 : 0;
    }
    return kind.equals("R")
        ? 0.01
        : Math.max(0.05, (kind.equals("L") ? 0.1e-9 : 0.1e-12) / element.get("value").number());
  }

  private NodalSolver.Point solve(Draw draw, double frequencyHz) {
    StarMesh passive = new StarMesh();
    List<String> ports = texts(netlist.get("ports"));
    Set<String> kept = new LinkedHashSet<>(List.of(GROUND));
    kept.addAll(ports);
    for (int e = 0; e < elements.size(); e++) {
      if (elements.get(e).has("file")) {
        kept.addAll(texts(elements.get(e).get("nodes")));
      } else {
        add(passive, elements.get(e), draw.values()[e], draw, frequencyHz);
      }
    }

    netlist
        .get("supplies")
        .items()
        .forEach(
            supply ->
                passive.add(
                    supply.get("node").text(), GROUND, new Complex(draw.isSupplyOpen() ? 0 : 1e6)));
    passive.reduceTo(kept);

    // A passive network at one temperature has the noise of any other with the same admittances.
    NodalSolver solver = new NodalSolver(frequencyHz);
    ReferenceEquations equations = solver.equations();
    List<String> nodes = List.copyOf(kept);
    nodes.stream().skip(1).forEach(node -> equations.node());
    for (int node = 1; node < nodes.size(); node++) {
      int from = node;
      passive
          .armsOf(nodes.get(from))
          .forEach(
              (other, siemens) -> {
                if (nodes.indexOf(other) < from) {
                  equations.impedance(from, nodes.indexOf(other), siemens.reciprocal());
                }
              });
    }
    for (JsonTree element : elements) {
      if (element.has("file")) {
        int[] pins = texts(element.get("nodes")).stream().mapToInt(nodes::indexOf).toArray();
        solver.add(
            Objects.requireNonNull(files.get(element.get("file").text())),
            pins[0],
            pins[1],
            pins[2]);
      }
    }
    Complex fifty = new Complex(50);
    ReferenceEquations.Solution solution =
        equations.solve(nodes.indexOf(ports.get(0)), nodes.indexOf(ports.get(1)), fifty, fifty);
    return new NodalSolver.Point(solution.s(), solution.nfDb());
  }

  private void add(StarMesh net, JsonTree element, double factor, Draw draw, double hertz) {
    String kind = element.get("kind").text();
    String from = element.get("nodes").get(0).text();
    String to = element.get("nodes").get(1).text();
    switch (kind) {
      case "R", "L", "C" ->
          net.add(
              from,
              to,
              element.has("parasitic")
                  ? admittance(kind, element.get("value").number(), hertz)
                  : element.has("part")
                      ? libraryAdmittance(element, factor, hertz)
                      : modelAdmittance(element, factor, hertz));
      case "via" -> {
        double reactance = 2 * Math.PI * hertz * element.get("inductance").number() * factor;
        net.add(from, to, new Complex(element.get("resistance").number(), reactance).reciprocal());
      }
      case "microstrip", "line" -> {
        Line line =
            kind.equals("line")
                ? new Line(
                    element.get("z0").complex(),
                    new Complex(0, 2 * Math.PI * hertz * element.get("delay").number()))
                : microstrip(element, draw, hertz);
        Complex ohms = line.z0Ohm().multiply(draw.lines());
        Complex end = line.propagation().divide(2).tanh().divide(ohms);
        net.add(from, to, line.propagation().sinh().multiply(ohms).reciprocal());
        net.add(from, GROUND, end);
        net.add(to, GROUND, end);
      }
      default -> throw new AssertionError("The judge knows no element of the kind " + kind);
    }
  }

  private static Complex admittance(String kind, double value, double hertz) {
    Complex reactive = new Complex(0, 2 * Math.PI * hertz * value);
    return kind.equals("R")
        ? new Complex(1 / value)
        : kind.equals("C") ? reactive : reactive.reciprocal();
  }

  private static Complex modelAdmittance(JsonTree element, double factor, double hertz) {
    Map<String, Double> model = new HashMap<>();
    element.get("model").fields().forEach((name, value) -> model.put(name, value.number()));
    model.merge(element.get("kind").text().toLowerCase(Locale.ROOT), factor, (a, b) -> a * b);
    double omega = 2 * Math.PI * hertz;
    return new Complex(
            model.getOrDefault("r", 0.0)
                * Math.pow(hertz / 1e9, model.getOrDefault("r_exponent", 0.0)),
            omega * model.getOrDefault("l", 0.0)
                - 1 / (omega * model.getOrDefault("c", Double.POSITIVE_INFINITY)))
        .reciprocal()
        .add(new Complex(0, omega * model.getOrDefault("cp", 0.0)));
  }

  /** The factor multiplies every card of the part's own kind. */
  private Complex libraryAdmittance(JsonTree element, double factor, double hertz) {
    List<String[]> cards = Objects.requireNonNull(subcircuits.get(element.get("part").text()));
    StarMesh inside = new StarMesh();
    for (String[] card : cards.subList(1, cards.size())) {
      String kind = card[0].substring(0, 1).toUpperCase(Locale.ROOT);
      Matcher number = SPICE_NUMBER.matcher(card[3]);
      if (!kind.matches("[RLC]") || !number.matches()) {
        throw new AssertionError("The judge cannot read " + String.join(" ", card));
      }
      double value =
          Double.parseDouble(number.group(1))
              * SUFFIXES.getOrDefault(number.group(2), 1.0)
              * (kind.equals(element.get("kind").text()) ? factor : 1);
      inside.add(card[1], card[2], admittance(kind, value, hertz));
    }
    List<String> pins = List.of(cards.get(0)[2], cards.get(0)[3]);
    inside.reduceTo(pins);
    return Objects.requireNonNull(inside.armsOf(pins.get(0)).get(pins.get(1)));
  }

  /** The words of a subcircuit's first line, and then those of each card. */
  private static List<String[]> subcircuit(Path library, String name) {
    try {
      List<String[]> cards = new ArrayList<>();
      Files.readAllLines(library, StandardCharsets.ISO_8859_1).stream()
          .map(line -> line.strip().toLowerCase(Locale.ROOT).split("\\s+"))
          .filter(words -> !words[0].isEmpty() && !words[0].startsWith("*"))
          .dropWhile(words -> !(words[0].equals(".subckt") && words[1].equalsIgnoreCase(name)))
          .takeWhile(words -> !words[0].equals(".ends"))
          .forEach(cards::add);
      if (cards.isEmpty()) {
        throw new AssertionError(library + " has no subcircuit " + name);
      }
      return cards;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A line, with γ times its length. */
  private record Line(Complex z0Ohm, Complex propagation) {}

  private Line microstrip(JsonTree element, Draw draw, double hertz) {
    JsonTree board = netlist.get("substrate");
    double er = board.get("er").number() * draw.permittivity();
    double width = element.get("width").number() + draw.etchedM();
    double u = width / board.get("height").number();
    double t = board.get("thickness").number() / board.get("height").number();
    double inAir =
        t / Math.PI * Math.log(1 + 4 * Math.E / t * Math.pow(Math.tanh(Math.sqrt(6.517 * u)), 2));
    double ur = u + inAir * (1 + 1 / Math.cosh(Math.sqrt(er - 1))) / 2;
    double a =
        1
            + Math.log((Math.pow(ur, 4) + Math.pow(ur / 52, 2)) / (Math.pow(ur, 4) + 0.432)) / 49
            + Math.log(1 + Math.pow(ur / 18.1, 3)) / 18.7;
    double b = 0.564 * Math.pow((er - 0.9) / (er + 3), 0.053);
    double flat = (er + 1) / 2 + (er - 1) / 2 * Math.pow(1 + 10 / ur, -a * b);
    double z0 = airOhm(ur) / Math.sqrt(flat);
    double effective = flat * Math.pow(airOhm(u + inAir) / airOhm(ur), 2);
    if (isPrinted) {
      double cutoffHz = z0 * LIGHT / (2 * FREE_SPACE_OHM * board.get("height").number());
      effective = er - (er - effective) / (1 + (0.6 + 0.009 * z0) * Math.pow(hertz / cutoffHz, 2));
    }
    double beta = 2 * Math.PI * hertz * Math.sqrt(effective) / LIGHT;
    double inSubstrate =
        beta / 2 * er * (effective - 1) / (effective * (er - 1)) * board.get("tan_delta").number();
    double surfaceOhm = Math.sqrt(Math.PI * hertz * FREE_SPACE_OHM / LIGHT * 1.72e-8);
    double inCopper =
        surfaceOhm / (z0 * width) * Math.exp(-1.2 * Math.pow(z0 / FREE_SPACE_OHM, 0.7));
    // The copper's loss is in series and the substrate's in shunt.
    Complex series = new Complex(2 * inCopper, beta).multiply(z0);
    Complex shunt = new Complex(2 * inSubstrate, beta).divide(z0);
    return new Line(
        series.divide(shunt).sqrt(),
        series.multiply(shunt).sqrt().multiply(element.get("length").number()));
  }

  private static double airOhm(double u) {
    double shape = 6 + (2 * Math.PI - 6) * Math.exp(-Math.pow(30.666 / u, 0.7528));
    return FREE_SPACE_OHM / (2 * Math.PI) * Math.log(shape / u + Math.hypot(1, 2 / u));
  }

  private static List<String> texts(JsonTree array) {
    return array.items().stream().map(JsonTree::text).toList();
  }
}
