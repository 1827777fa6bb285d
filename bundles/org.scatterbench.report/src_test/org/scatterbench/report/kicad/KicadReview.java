package org.scatterbench.report.kicad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Path2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.ChipSize;
import org.scatterbench.core.board.ChokeEnd;
import org.scatterbench.core.board.Copper;
import org.scatterbench.core.board.GroundVias;
import org.scatterbench.core.board.Rect;
import org.scatterbench.core.board.Run;
import org.scatterbench.core.board.Xy;
import org.scatterbench.core.circuit.Choke;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.JoinedSets;
import org.scatterbench.core.circuit.Mount;
import org.scatterbench.core.circuit.Netlist;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.circuit.TransmissionLine;
import org.scatterbench.core.circuit.Wiring;
import org.scatterbench.design.Amplifier;
import org.scatterbench.testing.JsonTree;
import org.scatterbench.testing.Shared;

/** Holds an exported project, as KiCad reads it, to the netlist that was simulated. */
final class KicadReview {
  private static final double MM = 1e-3;
  private static final double CLOSE_M = 1e-8;

  /** One with an outline is a radial stub, whose tip is its {@code centre}. */
  private record Pad(String part, int pin, String net, Rect area, Xy centre, List<Xy> outline) {
    String name() {
      return part + " " + pin;
    }
  }

  private final Circuit circuit;
  private final Netlist netlist;
  private final Board board;
  private final JsonTree read;
  private final List<Pad> pads = new ArrayList<>();
  private final JoinedSets joined = new JoinedSets();

  /** KiCad's name for each set of joined nodes. */
  private final Map<String, String> nets = new HashMap<>();

  KicadReview(Circuit circuit, JsonTree read) {
    this.circuit = circuit;
    this.read = read;
    netlist = circuit.netlist();
    board = circuit.board().orElseThrow();
    for (JsonTree pad : read.get("pads").items()) {
      Xy size = place(pad.get("size"));
      Xy centre = place(pad.get("centre"));
      List<Xy> outline = pad.get("outline").items().stream().map(KicadReview::place).toList();
      pads.add(
          new Pad(
              pad.get("part").text(),
              (int) pad.get("pin").number(),
              pad.get("net").text(),
              outline.stream()
                  .map(at -> Rect.between(at, at))
                  .reduce(Rect.around(centre, size.x(), size.y()), Rect::with),
              centre,
              outline));
    }
    netlist
        .all(Primitive.Printed.class)
        .filter(each -> !(each.copper() instanceof Copper.Pad))
        .forEach(each -> joined.join(each.from(), each.to()));
    netlist
        .all(Primitive.Line.class)
        .forEach(line -> joined.join(line.nodes().get(0), line.nodes().get(2)));
  }

  /** Exports the designs, and has one run of KiCad read them all. */
  static List<JsonTree> read(List<Amplifier> amplifiers, Path folder)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(List.of(Shared.root().resolve("releng/kicad-check").toString()));
    for (int n = 0; n < amplifiers.size(); n++) {
      new KicadProject(amplifiers.get(n), Path.of("a.amp")).write(folder.resolve("b" + n), false);
      command.add(folder.resolve("b" + n + "/a.kicad_pcb").toString());
    }
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(folder.resolve("out.json").toFile())
            .redirectError(folder.resolve("log").toFile());
    builder.environment().put("KICAD_CONFIG_HOME", folder.resolve("settings").toString());
    Process kicad = builder.start();
    try {
      assertThat(kicad.waitFor(10, TimeUnit.MINUTES)).isTrue();
    } finally {
      kicad.destroy();
    }
    assertThat(kicad.exitValue())
        .as(
            "This test needs KiCad: apt-get install kicad. %s",
            Files.readString(folder.resolve("log")))
        .isZero();
    return JsonTree.parse(Files.readString(folder.resolve("out.json"))).items();
  }

  void checkAll() {
    assertThat(read.get("violations").items().stream().map(JsonTree::text)).isEmpty();
    assertThat(read.get("edge_clearance").number())
        .as("the project's rules were read")
        .isEqualTo(0.25);
    assertThat(read.get("library").items()).isNotEmpty().allMatch(count -> count.number() > 0);
    checkNets();
    checkSchematic();
    checkTraces();
    checkEnds();
    checkLines();
    circuit.elements().stream()
        .filter(each -> each.strip().isPresent())
        .forEach(this::checkPrinted);
    checkCommonLeads();
    checkGround();
    checkPours();
  }

  private void checkNets() {
    netlist
        .all(Primitive.Lumped.class)
        .forEach(
            part ->
                IntStream.of(1, 2)
                    .forEach(pin -> expect(part.designator(), pin, part.nodes().get(pin - 1))));
    for (Element.Device device : circuit.devices()) {
      List<String> nodes =
          netlist
              .all(Primitive.Data.class)
              .filter(data -> data.designator().equals(device.designator()))
              .findFirst()
              .orElseThrow()
              .nodes();
      String letters = device.pinout().orElseThrow().letters();
      String order = letters.contains("B") ? "BCE" : letters.contains("D") ? "GDS" : "IOG";
      for (Pad pad : padsOf(device.designator())) {
        int terminal = order.indexOf(letters.charAt(pad.pin() - 1));
        if (pad.net().isEmpty()) {
          assertThat(terminal == 2 && !device.parts().isEmpty())
              .as("only parts take a lead's place")
              .isTrue();
        } else {
          expect(pad.part(), pad.pin(), nodes.get(terminal));
        }
      }
    }
    for (int port = 0; port < 2; port++) {
      expect("J" + (port + 1), 1, netlist.ports().get(port));
      expect("J" + (port + 1), 2, Wiring.GROUND);
    }
    for (int n = 0; n < netlist.supplies().size(); n++) {
      expect("J3", 1 + 2 * n, netlist.supplies().get(n).node());
      expect("J3", 2, Wiring.GROUND);
    }
    netlist
        .all(Primitive.Line.class)
        .filter(line -> !padsOf(line.designator()).isEmpty())
        .forEach(line -> expect(line.designator(), 1, line.nodes().get(0)));
    netlist
        .all(Primitive.Printed.class)
        .filter(Primitive.Printed::isOwnersStrip)
        .forEach(strip -> expect(strip.owner(), 1, strip.from()));
    assertThat(nets.values()).doesNotHaveDuplicates().doesNotContain("");
  }

  private void expect(String part, int pin, String node) {
    assertThat(padsOf(part).stream().filter(pad -> pad.pin() == pin))
        .as(part + " " + pin)
        .isNotEmpty()
        .allSatisfy(
            pad ->
                assertThat(pad.net())
                    .isEqualTo(nets.computeIfAbsent(joined.root(node), key -> pad.net())));
  }

  private void checkSchematic() {
    assertThat(
            read.get("schematic").items().stream()
                .map(net -> net.items().stream().map(JsonTree::text).collect(Collectors.toSet())))
        .containsExactlyInAnyOrderElementsOf(
            pads.stream()
                .collect(
                    Collectors.groupingBy(
                        pad -> pad.net().isEmpty() ? pad.name() : pad.net(),
                        Collectors.mapping(Pad::name, Collectors.toSet())))
                .values());
  }

  /**
   * Each net has as much trace of each width as was simulated. The rest of the netlist's microstrip
   * is halves of pads.
   */
  private void checkTraces() {
    Map<String, Double> left = new TreeMap<>();
    BiFunction<String, Double, String> key = (net, widthM) -> net + " " + Math.round(widthM * 1e7);
    ChipSize size = board.size();
    List<Copper> chipHalves =
        List.of(
            board.copper(Run.TO_PAD).get(1),
            new Copper.Trace(size.padLengthM(), size.padWidthM() / 2));
    List<Pad> lands =
        new ArrayList<>(
            circuit.devices().stream()
                .flatMap(device -> padsOf(device.designator()).stream())
                .toList());
    // Printed cells are pads, up to the first part behind a choke.
    Set<String> cells =
        circuit.elements().stream()
            .flatMap(each -> each.stripName().stream())
            .collect(Collectors.toSet());
    Set<String> leads =
        circuit.elements().stream()
            .filter(each -> each.strip().isPresent())
            .flatMap(each -> each.parts().stream().limit(1))
            .map(part -> part.designator() + ".t1")
            .collect(Collectors.toSet());
    Set<String> grounded =
        netlist
            .all(Primitive.Printed.class)
            .filter(each -> each.copper() instanceof Copper.Vias)
            .map(Primitive.Printed::from)
            .collect(Collectors.toSet());
    int vias = 0;
    for (Primitive.Printed each : netlist.all(Primitive.Printed.class).toList()) {
      String net = nets.get(joined.root(each.from()));
      vias += each.copper() instanceof Copper.Vias group ? group.count() : 0;
      if (each.copper() instanceof Copper.Trace trace
          && (!chipHalves.contains(trace) || grounded.contains(each.to()))
          && !cells.contains(each.owner())
          && !leads.contains(each.designator())) {
        lands.stream()
            .filter(
                land ->
                    land.part().equals(each.owner())
                        && land.net().equals(net)
                        && isHalf(trace, land.area()))
            .findFirst()
            .ifPresentOrElse(
                lands::remove,
                () -> left.merge(key.apply(net, trace.widthM()), trace.lengthM(), Double::sum));
      }
    }
    read.get("traces")
        .items()
        .forEach(
            trace ->
                left.merge(
                    key.apply(trace.get("net").text(), trace.get("width").number() * MM),
                    -trace.get("length").number() * MM,
                    Double::sum));
    assertThat(left)
        .isNotEmpty()
        .allSatisfy(
            (name, lengthM) -> assertThat(lengthM).as(name).isCloseTo(0, within(10 * CLOSE_M)));
    if (netlist
        .all(Primitive.Line.class)
        .noneMatch(line -> line.nodes().get(2).equals(Wiring.GROUND))) {
      assertThat(read.get("vias").items()).hasSize(vias);
    }
    for (Part part : circuit.parts()) {
      List<Pad> own = padsOf(part.designator());
      assertThat(own.get(0).area().centre().distanceTo(own.get(1).area().centre()))
          .isCloseTo(size.pitchM(), within(CLOSE_M));
      assertThat(own)
          .allMatch(
              pad -> isHalf(new Copper.Trace(size.padWidthM(), size.padLengthM() / 2), pad.area()));
    }
  }

  private static boolean isHalf(Copper.Trace trace, Rect pad) {
    return IntStream.of(0, 1)
        .mapToObj(pad::turned)
        .anyMatch(
            area ->
                Math.hypot(area.height() - trace.widthM(), area.width() - 2 * trace.lengthM())
                    < CLOSE_M);
  }

  /**
   * A trace is only as long as it is drawn if it ends at another, at the edge or the centre of a
   * pad, or in its row of vias.
   */
  private void checkEnds() {
    List<Xy> ends =
        read.get("traces").items().stream()
            .flatMap(trace -> trace.get("ends").items().stream())
            .map(KicadReview::place)
            .toList();
    List<Xy> vias = places("vias").toList();
    for (Xy end : ends) {
      assertThat(
              ends.stream().filter(other -> other.distanceTo(end) < CLOSE_M).count() > 1
                  || vias.stream()
                      .anyMatch(via -> via.distanceTo(end) < GroundVias.PITCH_M / 2 + CLOSE_M)
                  || pads.stream()
                      .map(Pad::area)
                      .anyMatch(
                          pad ->
                              pad.centre().distanceTo(end) < CLOSE_M
                                  || (distance(end, pad) < CLOSE_M
                                      && distance(end, pad.grown(-5e-6)) > 0)))
          .as("the end at %s", end)
          .isTrue();
    }
  }

  /**
   * A stub is drawn shorter by what its real end adds, which is less than the substrate's height or
   * two.
   */
  private void checkLines() {
    List<Element> elements = circuit.elements();
    for (int e = 0; e < elements.size(); e++) {
      if (elements.get(e) instanceof Element.Line line
          && line.board().isEmpty()
          && line.line() instanceof TransmissionLine.Strip strip) {
        Rect drawn =
            padsOf(e == 0 ? "J1" : e == elements.size() - 1 ? "J2" : line.designator()).stream()
                .filter(pad -> pad.pin() == 1)
                .map(Pad::area)
                .reduce(Rect::with)
                .orElseThrow()
                .turned(line.form() == Element.Line.Form.THROUGH ? 0 : 1);
        assertThat(drawn.height()).isCloseTo(strip.widthM(), within(CLOSE_M));
        if (line.form() == Element.Line.Form.SHORT_STUB) {
          assertThat(strip.lengthM() - drawn.width())
              .isBetween(0.0, 2 * board.substrate().heightM());
        } else {
          assertThat(
                  drawn.width()
                      + (line.form() == Element.Line.Form.THROUGH
                          ? 0
                          : strip.crossSection().openEndM()))
              .isCloseTo(strip.lengthM(), within(5e-6));
        }
      }
    }
  }

  /**
   * A printed cell has the sizes from which its netlist was worked out, to the few µm by which pads
   * overlap.
   */
  private void checkPrinted(Element element) {
    String name = element.stripName().orElseThrow();
    Offset<Double> close = within(5e-6);
    Copper.Trace simulated =
        (Copper.Trace)
            netlist
                .all(Primitive.Printed.class)
                .filter(each -> each.isOwnersStrip() && each.owner().equals(name))
                .findFirst()
                .orElseThrow()
                .copper();
    List<Pad> own = padsOf(name);
    Rect strip = own.get(0).area();
    Rect signal = own.get(1).area();
    assertThat(signal.height()).as(name).isCloseTo(board.traceWidthM(), close);
    if (element.asLine().filter(line -> line.form() == Element.Line.Form.THROUGH).isPresent()) {
      assertThat(strip.height()).as(name).isCloseTo(simulated.widthM(), close);
      assertThat(strip.width()).as(name).isCloseTo(simulated.lengthM(), close);
      assertThat(signal.with(own.get(2).area()).width() - strip.width())
          .isCloseTo(2 * board.step(simulated.widthM()).marginM(), close);
      return;
    }
    assertThat(strip.width()).as(name).isCloseTo(simulated.widthM(), close);
    assertThat(strip.centre().x()).isCloseTo(signal.centre().x(), close);
    assertThat(signal.width() - strip.width())
        .isCloseTo(2 * board.tee(simulated.widthM()).marginM(), close);
    Xy side = strip.centre().y() < signal.centre().y() ? Xy.NORTH : Xy.SOUTH;
    Xy end = signal.centre().towards(side, signal.height() / 2 + simulated.drawnM());
    if (!(element instanceof Element.Shunt shunt)) {
      assertThat(side.y() < 0 ? strip.north() : strip.south()).as(name).isCloseTo(end.y(), close);
      assertThat(
              places("vias")
                  .filter(
                      via ->
                          Math.abs(via.y() - end.y()) < CLOSE_M && distance(via, strip) < CLOSE_M))
          .hasSize(element.viaGroups() * board.stubVias(strip.width()).count());
      return;
    }
    Choke choke = shunt.choke().orElseThrow();
    assertThat(distance(end, padsOf(shunt.parts().get(0).designator()).get(0).area()))
        .isCloseTo(choke.end(board).toPadM(), close);
    Pad stub = own.get(2);
    assertThat(stub.area().centre().y()).as(name).isCloseTo(end.y(), close);
    assertThat(Math.max(stub.area().east() - end.x(), end.x() - stub.area().west()))
        .isCloseTo(choke.stubM(), close);
    if (choke.shape() == ChokeEnd.Shape.STRAIGHT) {
      assertThat(stub.area().height()).isCloseTo(choke.end(board).stub().get(0).widthM(), close);
      return;
    }
    assertThat(stub.centre().distanceTo(end)).isLessThan(CLOSE_M);
    List<Xy> rim =
        stub.outline().stream().filter(at -> at.distanceTo(end) > Board.NARROWEST_M).toList();
    assertThat(rim)
        .hasSizeGreaterThan(10)
        .allSatisfy(at -> assertThat(at.distanceTo(end)).isCloseTo(choke.stubM(), close));
    assertThat(Math.toDegrees(2 * Math.asin(stub.area().height() / 2 / choke.stubM())))
        .isCloseTo(ChokeEnd.OPENING_DEGREES, within(0.1));
  }

  /**
   * Each of a device's common traces is one trace on the board, and leads to its number of vias.
   */
  private void checkCommonLeads() {
    for (Element.Device device : circuit.devices()) {
      Mount mount = device.mount().orElseThrow();
      assertThat(read.get("traces").items())
          .as(device.designator() + Mount.TRACE_SUFFIX)
          .filteredOn(
              trace ->
                  Math.hypot(
                          trace.get("width").number() * MM - mount.trace().widthM(),
                          trace.get("length").number() * MM - mount.trace().lengthM())
                      < CLOSE_M)
          .filteredOn(
              trace ->
                  places("vias")
                          .filter(
                              via ->
                                  via.distanceTo(place(trace.get("ends").get(1)))
                                      < mount.vias() * GroundVias.PITCH_M)
                          .count()
                      >= mount.vias())
          .hasSizeGreaterThanOrEqualTo(device.viaGroups());
    }
  }

  /**
   * The plane lies where it was simulated, and no via but the simulated ones reaches the traces.
   */
  private void checkGround() {
    assertThat(read.get("substrate").get("thickness").number() * MM)
        .as("height")
        .isCloseTo(board.substrate().heightM(), within(CLOSE_M));
    assertThat(read.get("substrate").get("epsilon_r").number())
        .isEqualTo(board.substrate().permittivity());
    assertThat(read.get("traces").items()).allMatch(trace -> trace.get("over_ground").bool());
    assertThat(read.get("drills").items())
        .singleElement()
        .satisfies(
            drill ->
                assertThat(drill.number() * MM)
                    .isCloseTo(board.vias(1).diameterM(), within(CLOSE_M)));
    List<Rect> copper = simulated();
    assertThat(places("other_vias"))
        .isNotEmpty()
        .allMatch(
            via -> copper.stream().allMatch(area -> distance(via, area) > Board.VIA_RING_RADIUS_M));
  }

  /**
   * As they are written, and when KiCad has filled them anew, the pours stay three substrate
   * heights from all simulated copper, that of the ground net too.
   */
  private void checkPours() {
    assertThat(read.get("pours").items()).hasSizeGreaterThanOrEqualTo(4);
    List<Rect> clear =
        simulated().stream()
            .map(area -> area.grown(3 * board.substrate().heightM() - 1e-5))
            .toList();
    for (JsonTree pour : read.get("pours").items()) {
      List<Xy> corners = pour.items().stream().map(KicadReview::place).toList();
      Path2D filled = new Path2D.Double();
      filled.moveTo(corners.get(0).x(), corners.get(0).y());
      corners.forEach(corner -> filled.lineTo(corner.x(), corner.y()));
      assertThat(clear)
          .as("room round simulated copper")
          .noneMatch(
              area -> filled.intersects(area.west(), area.north(), area.width(), area.height()));
    }
  }

  /** The locked traces, and the pads but for those of the supply and the jacks' legs. */
  private List<Rect> simulated() {
    return Stream.concat(
            read.get("traces").items().stream()
                .map(
                    trace ->
                        Rect.between(
                                place(trace.get("ends").get(0)), place(trace.get("ends").get(1)))
                            .grown(trace.get("width").number() * MM / 2)),
            pads.stream().filter(pad -> !pad.name().matches("J[12] 2|J3 .|TP.*")).map(Pad::area))
        .toList();
  }

  private Stream<Xy> places(String list) {
    return read.get(list).items().stream().map(KicadReview::place);
  }

  private List<Pad> padsOf(String part) {
    return pads.stream().filter(pad -> pad.part().equals(part)).toList();
  }

  private static double distance(Xy place, Rect area) {
    return Math.hypot(
        Math.max(0, Math.max(area.west() - place.x(), place.x() - area.east())),
        Math.max(0, Math.max(area.north() - place.y(), place.y() - area.south())));
  }

  private static Xy place(JsonTree pair) {
    return new Xy(pair.get(0).number() * MM, pair.get(1).number() * MM);
  }
}
