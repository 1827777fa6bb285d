package org.scatterbench.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scatterbench.core.Problem;
import org.scatterbench.core.board.Copper;
import org.scatterbench.core.circuit.Chip;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Netlist;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartModel;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.circuit.TransmissionLine;
import org.scatterbench.core.circuit.Wiring;
import org.scatterbench.core.microstrip.Microstrip;
import org.scatterbench.core.microstrip.MicrostripModel;
import org.scatterbench.core.quantity.Quantities;

/**
 * Some primitives of a netlist as one SPICE subcircuit with the pins "in" and "out". Ground is node
 * 0.
 */
final class SpiceSubcircuit implements Primitive.Visitor<List<String>> {
  private static final String GROUND = Wiring.GROUND;

  /** Lossy microstrip is written in pieces of at most 10°, up to a limit. */
  private static final int PIECES_IN_A_WAVELENGTH = 36;

  private static final int MOST_PIECES = 100;

  /** A loss resistor has this many times the reactance of the capacitor that blocks it. */
  private static final double BLOCK_RATIO = 1000;

  /**
   * What the subcircuits of one file share.
   *
   * @param frequencyHz where losses and microstrip are taken
   * @param models the subcircuit that stands for each data file
   * @param isOnBoard whether lines are written as a board's other copper is, so that they pass no
   *     DC to ground
   */
  record Library(
      double frequencyHz, SpiceCardNames cards, Map<DataFile, String> models, boolean isOnBoard) {}

  private final String name;
  private final Library library;
  private final double frequencyHz;

  private final SpiceNames nodeNames = new SpiceNames("in", "out", "gnd");
  private final Map<String, String> nodes = new HashMap<>(Map.of(GROUND, GROUND));
  private final List<String> lines = new ArrayList<>();
  private final List<Problem> warnings = new ArrayList<>();
  private int innerNodes;

  /** Its pins are those two nodes of the netlist. */
  SpiceSubcircuit(String name, Library library, String input, String output) {
    this.name = name;
    this.library = library;
    frequencyHz = library.frequencyHz();
    nodes.put(output, "out");
    nodes.put(input, "in");
    if (input.equals(output)) {
      lines.add("* Both pins are the same node.");
      lines.add("Vlink in out 0");
    }
  }

  /** Gives a node the name that it has in the netlist, or one like it. */
  void keepName(String node) {
    nodes.computeIfAbsent(node, nodeNames::like);
  }

  /** The name of one of the netlist's nodes; the next number if it has none yet. */
  String node(String node) {
    return nodes.computeIfAbsent(node, unnamed -> newNode());
  }

  void add(Primitive primitive) {
    String card = library.cards().of(primitive.designator());
    if (!card.endsWith(primitive.designator().replace('.', '_'))) {
      lines.add(Spice.comment("The card " + card + " is " + primitive.designator() + "."));
    }
    List<String> cards = primitive.accept(this);
    lines.addAll(cards);
  }

  /** Adds the source that holds a supply's node at its voltage. */
  void addSupply(Netlist.Supply supply) {
    lines.add(
        card(
            library.cards().extra("V" + supply.node()),
            node(supply.node()),
            GROUND,
            "dc",
            supply.volts()));
  }

  String text() {
    return ".subckt " + name + " in out\n" + String.join("\n", lines) + "\n.ends " + name + "\n";
  }

  /** Where it is not the circuit that Scatterbench simulates. */
  List<Problem> warnings() {
    return warnings;
  }

  @Override
  public List<String> lumped(Primitive.Lumped lumped) {
    return lumped
        .part()
        .model()
        .accept(new PartCards(lumped.part(), node(lumped.from()), node(lumped.to())));
  }

  @Override
  public List<String> line(Primitive.Line line) {
    return line.line().accept(new LineCards(line.designator(), pins(line)));
  }

  @Override
  public List<String> data(Primitive.Data data) {
    return List.of(
        card(
            library.cards().of(data.designator()),
            String.join(" ", pins(data)),
            Objects.requireNonNull(library.models().get(data.file()))));
  }

  @Override
  public List<String> coupling(Primitive.Coupling coupling) {
    SpiceCardNames cards = library.cards();
    return List.of(
        card(
            cards.of(coupling.designator()),
            cards.of(coupling.first()),
            cards.of(coupling.second()),
            coupling.coefficient()));
  }

  @Override
  public List<String> printed(Primitive.Printed printed) {
    String from = node(printed.from());
    String to = node(printed.to());
    return printed
        .copper()
        .accept(
            new Copper.Visitor<List<String>>() {
              @Override
              public List<String> trace(Copper.Trace trace) {
                return new LineCards(printed.designator(), List.of(from, GROUND, to, GROUND))
                    .inPieces(printed.strip(trace), true);
              }

              @Override
              public List<String> pad(Copper.Pad pad) {
                return new PartCards(
                        Part.capacitor(pad.farads()).named(printed.designator()), from, to)
                    .ideal();
              }

              @Override
              public List<String> inductance(Copper.Inductance inductance) {
                return new PartCards(
                        Part.inductor(inductance.henries()).named(printed.designator()), from, to)
                    .ideal();
              }

              @Override
              public List<String> vias(Copper.Vias vias) {
                return new PartCards(
                        Part.inductor(vias.henries()).named(printed.designator()), from, to)
                    .cards(vias.ohms(), 0, 0);
              }
            });
  }

  private List<String> pins(Primitive primitive) {
    return primitive.nodes().stream().map(this::node).toList();
  }

  /** Adds a warning, and a comment that says the same. */
  void warn(String cause, String remedy) {
    Problem warning = Problem.warning(cause, remedy);
    warnings.add(warning);
    lines.add(Spice.comment(warning.message()));
  }

  private static String card(Object... fields) {
    return Arrays.stream(fields).map(Object::toString).collect(Collectors.joining(" "));
  }

  private String newNode() {
    innerNodes++;
    return nodeNames.like("n" + innerNodes);
  }

  /** The cards of one part between two nodes. */
  private final class PartCards implements PartModel.Visitor<List<String>> {
    private final Part part;
    private final String from;
    private final String to;
    private final String own;

    PartCards(Part part, String from, String to) {
      this.part = part;
      this.from = from;
      this.to = to;
      own = library.cards().of(part.designator());
    }

    @Override
    public List<String> ideal() {
      return cards(0, 0, 0);
    }

    @Override
    public List<String> fixedEsr(PartModel.FixedEsr model) {
      return cards(model.ohms(), 0, 0);
    }

    @Override
    public List<String> parasitic(PartModel.Parasitic model) {
      if (model.esrExponent() != 0 && model.esrAt1GhzOhm() > 0) {
        warn(
            "The loss of "
                + part.designator()
                + " changes with frequency. It is written as it is at "
                + Quantities.hertz(frequencyHz)
                + ", and is approximate at other frequencies.",
            "");
      }
      return cards(model);
    }

    @Override
    public List<String> stocked(PartModel.Stocked model) {
      lines.add(
          Spice.comment(part.designator() + ": " + part.describe() + ", " + model.chip().name()));
      Chip.Equivalent equivalent = model.chip().equivalent();
      return new PartCards(
              part.withValue(equivalent.value() * part.value() / model.chip().value()), from, to)
          .cards(equivalent.parasitics());
    }

    @Override
    public List<String> vendor(PartModel.Vendor model) {
      warn(
          part.designator()
              + " is written with its nominal value, not as its vendor's file "
              + model.file().name()
              + ", so its parasitics are missing.",
          "Put the vendor's SPICE model in its place.");
      return ideal();
    }

    private List<String> cards(PartModel.Parasitic model) {
      return cards(model.esrOhm(frequencyHz), model.seriesHenries(), model.parallelFarads());
    }

    private List<String> cards(double esrOhm, double seriesHenries, double parallelFarads) {
      String afterValue = esrOhm > 0 || seriesHenries > 0 ? newNode() : to;
      List<String> cards = new ArrayList<>(List.of(card(own, from, afterValue, part.value())));
      String afterLoss = afterValue;
      if (esrOhm > 0) {
        afterLoss = seriesHenries > 0 ? newNode() : to;
        cards.add(card(library.cards().extra("R" + own), afterValue, afterLoss, esrOhm));
      }
      if (seriesHenries > 0) {
        cards.add(card(library.cards().extra("L" + own), afterLoss, to, seriesHenries));
      }
      if (parallelFarads > 0) {
        cards.add(card(library.cards().extra("C" + own), from, to, parallelFarads));
      }
      return cards;
    }
  }

  /**
   * The cards of one line, whose pins are one end and its return, then the other end and its
   * return.
   */
  private final class LineCards implements TransmissionLine.Visitor<List<String>> {
    private final String designator;
    private final List<String> pins;
    private final String own;

    LineCards(String designator, List<String> pins) {
      this.designator = designator;
      this.pins = pins;
      own = library.cards().of(designator);
    }

    @Override
    public List<String> ideal(TransmissionLine.Ideal line) {
      return List.of(lossless(pins.get(0), line.z0Ohm(), line.delaySeconds()));
    }

    @Override
    public List<String> strip(TransmissionLine.Strip line) {
      double z0Ohm = line.z0Ohm(frequencyHz);
      double lossNp = line.propagation(frequencyHz).getReal();
      boolean isPad = line.substrate().model() == MicrostripModel.HAMMERSTAD_JENSEN;
      if (library.isOnBoard() && !isPad) {
        return Stream.concat(
                Stream.of(Spice.comment(designator + " is microstrip, " + line.describe() + ".")),
                inPieces(line, true).stream())
            .toList();
      }
      warn(
          designator
              + " is microstrip, "
              + line.describe()
              + ". Its impedance, delay and loss are written as they are at "
              + Quantities.hertz(frequencyHz)
              + ", and are approximate at other frequencies.",
          lossNp == 0
              ? ""
              : "Remove its loss resistors R"
                  + own
                  + (isPad ? "a to c" : "g1 and on")
                  + " for a DC analysis.");
      if (lossNp > 0 && !isPad) {
        return inPieces(line, false);
      }
      // A line with real Z0 and loss α is exactly a lossless one behind a matched pad of α nepers.
      List<String> cards = new ArrayList<>();
      String start = pins.get(0);
      if (lossNp > 0) {
        String middle = newNode();
        start = newNode();
        double armOhm = z0Ohm * Math.tanh(lossNp / 2);
        cards.add(card(padResistor("a"), pins.get(0), middle, armOhm));
        cards.add(card(padResistor("b"), middle, pins.get(1), z0Ohm / Math.sinh(lossNp)));
        cards.add(card(padResistor("c"), middle, start, armOhm));
      }
      cards.add(lossless(start, z0Ohm, line.wavelengths(frequencyHz) / frequencyHz));
      return cards;
    }

    /**
     * Short lossless pieces. Where they meet, the metal's loss is in series and the substrate's in
     * shunt.
     *
     * @param blocksDc whether a capacitor keeps the shunt loss from loading a bias circuit
     */
    private List<String> inPieces(TransmissionLine.Strip line, boolean blocksDc) {
      int count =
          (int)
              Math.min(
                  MOST_PIECES, Math.ceil(PIECES_IN_A_WAVELENGTH * line.wavelengths(frequencyHz)));
      Microstrip.PerMetre constants = line.crossSection().perMetre(frequencyHz);
      List<String> cards = new ArrayList<>();
      String at = pins.get(0);
      for (int piece = 0; piece <= count; piece++) {
        double shareM = line.lengthM() / count / (piece == 0 || piece == count ? 2 : 1);
        double ohms = shareM * constants.impedanceOhm().getReal();
        double siemens = shareM * constants.admittanceSiemens().getReal();
        String back = pins.get(piece == count ? 3 : 1);
        if (siemens > 0) {
          String foot = blocksDc ? newNode() : back;
          cards.add(card(padResistor("g" + (piece + 1)), at, foot, 1 / siemens));
          if (blocksDc) {
            cards.add(
                card(
                    library.cards().extra("C" + own + "g" + (piece + 1)),
                    foot,
                    back,
                    BLOCK_RATIO * siemens / (2 * Math.PI * frequencyHz)));
          }
        }
        if (ohms > 0) {
          String next = piece == count ? pins.get(2) : newNode();
          cards.add(card(padResistor("s" + (piece + 1)), at, next, ohms));
          at = next;
        }
        if (piece < count) {
          String end = piece == count - 1 && ohms == 0 ? pins.get(2) : newNode();
          cards.add(
              card(
                  piece == 0 ? own : library.cards().extra(own + "p" + (piece + 1)),
                  at,
                  back,
                  end,
                  pins.get(piece == count - 1 ? 3 : 1),
                  "Z0=" + line.z0Ohm(frequencyHz),
                  "TD=" + line.wavelengths(frequencyHz) / frequencyHz / count));
          at = end;
        }
      }
      return cards;
    }

    private String padResistor(String letter) {
      return library.cards().extra("R" + own + letter);
    }

    private String lossless(String start, double z0Ohm, double delaySeconds) {
      return card(
          own, start, pins.get(1), pins.get(2), pins.get(3), "Z0=" + z0Ohm, "TD=" + delaySeconds);
    }
  }
}
