package org.scatterbench.report.kicad;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.ChipSize;
import org.scatterbench.core.board.ChokeEnd;
import org.scatterbench.core.board.DevicePackage;
import org.scatterbench.core.board.NamedBoard;
import org.scatterbench.core.board.Pinout;
import org.scatterbench.core.circuit.Bias;
import org.scatterbench.core.circuit.BiasStage;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Choke;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.DcDevice;
import org.scatterbench.core.circuit.DeviceKind;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Mount;
import org.scatterbench.core.circuit.Packaging;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.circuit.TransmissionLine;
import org.scatterbench.core.parts.Catalog;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.testing.Shared;

/** Amplifiers that are built directly, to be laid out. Their values mean little. */
final class SampleBoards {
  private static final DataFile FILE = new DataFiles().read(Shared.example("devices/fet.s2p"));

  private final Board board;
  private final Catalog catalog;
  private final List<Element> elements = new ArrayList<>();
  private final List<Pinout> pinouts = new ArrayList<>();
  private final List<BiasStage> stages = new ArrayList<>();
  private Optional<Choke> choke = Optional.empty();

  SampleBoards(NamedBoard named, ChipSize size) {
    board = new Board(named.substrate(), size);
    catalog = Catalog.typical(size);
  }

  /** Letters for parts in a row, such as "LR", or with a leading bar for parts in parallel. */
  private Branch branch(String code) {
    return new Branch(
        code.startsWith("|") ? Branch.Join.PARALLEL : Branch.Join.SERIES,
        code.replace("|", "").chars().mapToObj(letter -> part((char) letter)).toList());
  }

  private Part part(char letter) {
    return catalog.nearest(
        PartType.valueOf(String.valueOf(letter)),
        letter == 'R' ? 47 : letter == 'L' ? 5.6e-9 : 2.2e-12);
  }

  SampleBoards series(String code) {
    return add(new Element.Series(branch(code)).on(board));
  }

  SampleBoards shunt(String code) {
    return add(new Element.Shunt(branch(code)).on(board));
  }

  SampleBoards line(Element.Line.Form form, double widthM, double lengthM) {
    return add(
        new Element.Line(form, new TransmissionLine.Strip(board.substrate(), widthM, lengthM)));
  }

  SampleBoards printed(Element.Line.Form form, double widthM, double lengthM) {
    return add(new Element.Line(form, board, widthM, lengthM));
  }

  /** The feeds from here on have chokes in place of their coils. */
  SampleBoards chokes(double hertz, ChokeEnd.Shape shape) {
    choke = Optional.of(Choke.usual(board, hertz, shape));
    return this;
  }

  SampleBoards add(Element element) {
    elements.add(element);
    return this;
  }

  /**
   * A device, such as "SOT343 BECE", with the codes of its common lead's parts and its feedback,
   * which may be empty.
   */
  SampleBoards device(String pinout, String common, String feedback, Mount mount) {
    pinouts.add(Pinout.parse(pinout.split(" ")[0], pinout.split(" ")[1]).orElseThrow());
    Function<String, Optional<Branch>> branch =
        code -> code.isEmpty() ? Optional.empty() : Optional.of(branch(code));
    return add(
        new Element.Device(
            "Q" + pinouts.size(),
            FILE,
            branch.apply(common),
            branch.apply(feedback),
            Optional.of(mount)));
  }

  Mount mount() {
    return Mount.shortest(board).withLength(1.5e-3);
  }

  /**
   * A device between its feeds, with a DC block behind it, and with a bias circuit unless {@code
   * kind} is null.
   */
  SampleBoards stage(String pinout, String common, String feedback, BiasStage.Kind kind) {
    String input = kind == null || kind.roles().contains(BiasStage.Role.INPUT) ? feed("L") : "";
    device(pinout, common, feedback, mount());
    return output(input, "L", kind, 0).series("C");
  }

  private String feed(String code) {
    String name = "C" + (100 + elements.size());
    List<Part> parts =
        Stream.concat(
                code.chars()
                    .filter(letter -> choke.isEmpty() || letter != 'L')
                    .mapToObj(letter -> part((char) letter)),
                Stream.of(catalog.nearest(PartType.C, 47e-12).named(name)))
            .toList();
    add(new Element.Shunt(new Branch(Branch.Join.SERIES, parts), Optional.of(board), choke));
    return name;
  }

  private SampleBoards output(String input, String code, BiasStage.Kind kind, int further) {
    String output = feed(code);
    if (kind != null) {
      stages.add(
          new BiasStage(
              "Q" + pinouts.size(),
              new DcDevice(DeviceKind.BIPOLAR, 2, 0.01, 0.8, 100, 300),
              kind,
              input,
              output,
              kind.roles().stream().collect(Collectors.toMap(role -> role, role -> part('R'))),
              Collections.nCopies(kind == BiasStage.Kind.DIRECT ? 0 : further, part('R'))));
    }
    return this;
  }

  Amplifier named(String name) {
    Part decoupling = catalog.nearest(PartType.C, 1e-8);
    Optional<Bias.Supply> gate =
        Optional.of(new Bias.Supply(-3.3, decoupling))
            .filter(
                supply ->
                    stages.stream()
                        .anyMatch(stage -> stage.kind() == BiasStage.Kind.NEGATIVE_GATE));
    Circuit circuit =
        Circuit.of(elements, 50)
            .withBias(
                stages.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Bias(new Bias.Supply(5, decoupling), gate, stages)));
    return new Amplifier(name, 2.4e9, Packaging.apply(circuit, pinouts), List.of(), "");
  }

  /** A circuit whose devices have another way to ground. */
  static Circuit remounted(Circuit circuit, Mount mount) {
    return circuit.withSections(
        Section.mapElements(
            circuit.sections(),
            element ->
                element.asDevice().<Element>map(device -> device.mounted(mount)).orElse(element)));
  }

  /**
   * Any board, size, packages, pin-outs and bias, with one or two stages and any parts around them.
   */
  static Amplifier random(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    SampleBoards sample =
        new SampleBoards(any(random, NamedBoard.values()), any(random, ChipSize.values()));
    boolean isBiased = random.nextInt(4) > 0;
    sample.some(random, 2).series("C");
    for (int stage = random.nextInt(2); stage < 2; stage++) {
      BiasStage.Kind kind = isBiased ? any(random, BiasStage.Kind.values()) : null;
      String input =
          kind == null || kind.roles().contains(BiasStage.Role.INPUT)
              ? sample.some(random, 1).feed(any(random, "L", "LR", "R"))
              : "";
      DevicePackage housing = any(random, DevicePackage.values());
      List<String> pins = new ArrayList<>(List.of("B", "C", "E", "E").subList(0, housing.pins()));
      Collections.shuffle(pins, new Random(random.nextLong()));
      sample
          .some(random, 1)
          .device(
              housing.id() + " " + String.join("", pins),
              any(random, "", "", "", "", "R", "LR", "|RC"),
              any(random, "", "", "", "RC", "RLC", "|LC"),
              sample
                  .mount()
                  .withCopper(
                      any(random, 0.3e-3, 0.6e-3),
                      0.7e-3 + 3e-3 * random.nextDouble(),
                      1 + random.nextInt(4)));
      sample
          .some(random, 1)
          .output(input, any(random, "L", "LR", "R"), kind, any(random, 0, 0, 2))
          .some(random, 1)
          .series("C");
    }
    return sample.some(random, 2).named("Seed " + seed);
  }

  /**
   * One or two stages for 5 to 12 GHz, with chokes for feeds and any printed lines and stubs around
   * them.
   */
  static Amplifier randomPrinted(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    SampleBoards sample =
        new SampleBoards(
            any(
                random,
                NamedBoard.RO4350_20MIL,
                NamedBoard.RO4350_20MIL,
                NamedBoard.FR4_4LAYER,
                NamedBoard.FR4_0_8MM),
            any(random, ChipSize.values()));
    sample
        .chokes(5e9 + 7e9 * random.nextDouble(), any(random, ChokeEnd.Shape.values()))
        .strips(random)
        .series("C");
    for (int stage = random.nextInt(3) > 0 ? 1 : 0; stage < 2; stage++) {
      BiasStage.Kind kind =
          any(
              random,
              BiasStage.Kind.NEGATIVE_GATE,
              BiasStage.Kind.SELF_BIAS,
              BiasStage.Kind.DIVIDER);
      String input = sample.strips(random).feed(any(random, "", "R"));
      sample
          .strips(random)
          .device(
              any(random, "micro-X GSDS", "SOT343 BECE", "TSFP-4 BECE"),
              "",
              "",
              sample.mount().withLength(0.6e-3));
      sample.strips(random).output(input, any(random, "", "R"), kind, 0).strips(random).series("C");
    }
    return sample.named("Printed " + seed);
  }

  private SampleBoards strips(SplittableRandom random) {
    for (int count = random.nextInt(3); count > 0; count--) {
      printed(
          any(
              random,
              Element.Line.Form.THROUGH,
              Element.Line.Form.THROUGH,
              Element.Line.Form.OPEN_STUB),
          0.2e-3 + 1.3e-3 * random.nextDouble(),
          1.5e-3 + 4e-3 * random.nextDouble());
    }
    return this;
  }

  private SampleBoards some(SplittableRandom random, int most) {
    for (int count = random.nextInt(most + 1); count > 0; count--) {
      switch (random.nextInt(5)) {
        case 0 ->
            line(
                any(random, Element.Line.Form.THROUGH, Element.Line.Form.OPEN_STUB),
                board.lineWidthM() * (0.5 + random.nextDouble()),
                5e-3 + 5e-3 * random.nextDouble());
        case 1, 2 -> series(any(random, "L", "R", "LR", "|LR", "|RLC"));
        default -> shunt(any(random, "C", "C", "RC", "LRC", "|CC"));
      }
    }
    return this;
  }

  @SafeVarargs
  private static <T> T any(SplittableRandom random, T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
