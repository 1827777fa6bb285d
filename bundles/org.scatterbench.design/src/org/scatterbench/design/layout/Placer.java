package org.scatterbench.design.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Stream;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.EdgeConnector;
import org.scatterbench.core.board.Pinout;
import org.scatterbench.core.board.Rect;
import org.scatterbench.core.board.Xy;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Designators;
import org.scatterbench.core.circuit.DeviceKind;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Packaging;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.design.Amplifier;

/** Makes the {@link Layout} of one design. */
final class Placer {
  /** The least ground copper at the north and south edges. */
  private static final double RIM_M = 1.5e-3;

  /** Below that at the south edge, for the title and a row of vias. */
  private static final double TITLE_M = 2.1e-3;

  /** The outline's height is a multiple of this. */
  private static final double ROUND_M = 0.5e-3;

  private final Amplifier amplifier;
  private final Board board;
  private final Nets nets;

  Placer(Amplifier amplifier) {
    this.amplifier = amplifier;
    Circuit circuit = amplifier.circuit();
    board = Packaging.requirePlaced(circuit);
    Packaging.requirePinouts(circuit);
    if (Packaging.withLines(circuit).elements().size() != circuit.elements().size()) {
      throw new InputException(
          "The design lacks a line that its board needs, to a connector or beside a stub, so that line would not be simulated.",
          "Add it on the editor's Board page, or with the command: package DESIGN -o OUT.amp.");
    }
    nets = new Nets(circuit.netlist());
  }

  /** Refuses a chain whose cells have no room, and leaves out the rest of the work. */
  void requireRoom() {
    ChainArtwork chain = new ChainArtwork(board, nets, new SupplyArtwork(amplifier, board, nets));
    chain.draw(amplifier.circuit().elements(), "J1", "J2");
    Arrangement.of(chain.pieces);
  }

  Layout layout() {
    Circuit circuit = amplifier.circuit();
    Designators fresh =
        new Designators(
            circuit.netlist().primitives().stream()
                .filter(each -> !(each instanceof Primitive.Printed))
                .map(Primitive::designator)
                .toList());
    SupplyArtwork supply = new SupplyArtwork(amplifier, board, nets);
    ChainArtwork chain = new ChainArtwork(board, nets, supply);
    double lengthM = chain.draw(circuit.elements(), fresh.next("J"), fresh.next("J")).x();
    Artwork all = new Artwork(board, nets);
    Arrangement.of(chain.pieces).forEach(all::add);
    supply.finish(all, fresh);

    GroundPours pours = new GroundPours(all, board, lengthM);
    List<Footprint> jacks =
        all.footprints.stream().filter(each -> each.kind() == Footprint.Kind.CONNECTOR).toList();
    Rect used =
        Stream.concat(all.copper(), Stream.of(pours.clearBounds()))
            .reduce(Rect::with)
            .orElseThrow()
            .grown(RIM_M);
    double northM =
        supply.captions.stream().map(Silkscreen::bounds).reduce(used, Rect::with).north();
    Rect outline =
        new Rect(
            -Layout.EDGE_M,
            Math.floor((northM - Layout.EDGE_M) / ROUND_M) * ROUND_M,
            lengthM + Layout.EDGE_M,
            Math.ceil((used.south() + TITLE_M) / ROUND_M) * ROUND_M);
    Rect area =
        new Rect(0, outline.north() + Layout.EDGE_M, lengthM, outline.south() - Layout.EDGE_M);

    Silkscreen silk = new Silkscreen(all, area);
    supply.captions.forEach(silk::put);
    silk.putTitle(amplifier.name(), new Xy(lengthM / 2, area.south() - 1.5e-3));
    List<Rect> avoided = new ArrayList<>(supply.openings);
    for (Footprint jack : jacks) {
      Rect room = jack.bounds();
      silk.put(
          new Layout.Inscription(
              jack.quarters() == 0 ? "IN" : "OUT",
              new Xy(jack.quarters() == 0 ? 1.5e-3 : lengthM - 1.5e-3, room.south() + 0.6e-3),
              false,
              ""));
      groundLegs(all, jack, avoided);
    }
    silk.putDesignators();
    silk.inscriptions().forEach(text -> avoided.add(Silkscreen.bounds(text)));
    pours.stitch(all.vias, area, avoided);
    return new Layout(
        board,
        outline,
        EdgeConnector.of(board),
        inOrder(all.footprints),
        List.copyOf(all.traces),
        List.copyOf(all.vias),
        pours.within(area, supply.openings),
        silk.inscriptions(),
        supply.bypasses(),
        notes(all));
  }

  /** Vias in the pads of a jack's legs carry the return current to the plane under the line. */
  private static void groundLegs(Artwork all, Footprint jack, List<Rect> avoided) {
    for (LandPattern.Pad pad : jack.pattern().pads()) {
      if (pad.pin() == 2 && pad.finish() == LandPattern.Finish.BARE) {
        Rect leg = jack.placed(pad.area());
        avoided.add(leg);
        for (int n = 0; n < 4; n++) {
          all.vias.add(
              new Layout.Via(
                  new Xy(leg.west() + (n + 0.5) * leg.width() / 4, leg.centre().y()),
                  Layout.GROUND,
                  ""));
        }
      }
    }
  }

  private static List<Footprint> inOrder(List<Footprint> footprints) {
    return footprints.stream().sorted(Comparator.comparingDouble(each -> each.at().x())).toList();
  }

  /** The pairs of stubs and chokes that lie near each other. */
  private Stream<String> couplings(List<Artwork.Strip> strips) {
    double nearM = PrintedArtwork.COUPLING_HEIGHTS * board.substrate().heightM();
    return strips.stream()
        .flatMap(
            one ->
                strips.stream()
                    .filter(
                        other ->
                            one.owner().compareTo(other.owner()) < 0
                                && one.quarters() == other.quarters()
                                && one.area().grown(nearM).overlaps(other.area()))
                    .map(other -> one.owner() + " and " + other.owner()))
        .distinct();
  }

  private List<Problem> notes(Artwork all) {
    List<Problem> notes = new ArrayList<>(new LinkedHashSet<>(all.notes));
    Circuit circuit = amplifier.circuit();
    if (circuit.bias().isEmpty() && circuit.hasDevice()) {
      notes.add(
          Problem.warning(
              "The design has no bias circuit, so the board has only a pad for a wire at each feed.",
              "Design > Bias…, or the bias command, designs one."));
    }
    for (Element.Device device : circuit.devices()) {
      Pinout pinout = device.pinout().orElseThrow();
      circuit.bias().stream()
          .flatMap(bias -> bias.stages().stream())
          .filter(stage -> stage.device().equals(device.designator()))
          .map(stage -> stage.dc().kind())
          .filter(
              kind ->
                  pinout.kind()
                      != (kind.isFet()
                          ? Pinout.Kind.FET
                          : kind == DeviceKind.BIPOLAR
                              ? Pinout.Kind.BIPOLAR
                              : Pinout.Kind.GAIN_BLOCK))
          .forEach(
              kind ->
                  notes.add(
                      Problem.warning(
                          device.designator()
                              + " has the bias of a device of the kind \""
                              + kind.noun()
                              + "\", but "
                              + pinout.letters()
                              + " are the pins of another kind.",
                          "Check that the pin-out is from this device's data sheet.")));
    }
    couplings(all.strips)
        .forEach(
            pair ->
                notes.add(
                    Problem.warning(
                        pair
                            + " run less than "
                            + PrintedArtwork.COUPLING_HEIGHTS
                            + " substrate heights apart, and their coupling is not simulated.",
                        "Put a short line between them, and optimize the design.")));
    List<String> ideal =
        circuit.parts().stream()
            .filter(
                part ->
                    part.stocked().isEmpty()
                        && part.vendorFile().isEmpty()
                        && part.type() != PartType.R)
            .map(Part::designator)
            .toList();
    if (!ideal.isEmpty()) {
      notes.add(
          Problem.warning(
              "These are not simulated as parts that can be bought: "
                  + String.join(", ", ideal)
                  + ".",
              "Design > Realize…, or the realize command, makes them real parts."));
    }
    amplifier.dcWarnings().forEach(fault -> notes.add(fault.problem()));
    return List.copyOf(notes);
  }
}
