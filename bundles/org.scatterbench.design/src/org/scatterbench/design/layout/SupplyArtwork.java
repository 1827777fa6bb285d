package org.scatterbench.design.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Severity;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.ChipSize;
import org.scatterbench.core.board.Rect;
import org.scatterbench.core.board.Xy;
import org.scatterbench.core.circuit.Bias;
import org.scatterbench.core.circuit.BiasStage;
import org.scatterbench.core.circuit.Designators;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.Wiring;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.DcPaths;

/**
 * The north side of a board: the bias resistors at the feeds' taps, and their traces to the
 * supply's header. A design without a bias circuit gets a pad for a wire at each tap.
 */
final class SupplyArtwork {
  private static final double WIDTH_M = Artwork.SUPPLY_WIDTH_M;

  /** From one east-west trace to the next. */
  private static final double STEP_M = 1e-3;

  /** Round what passes through the ground planes. */
  private static final double OPENING_M = 0.3e-3;

  final List<Rect> openings = new ArrayList<>();

  /** Text that belongs near a place. */
  final List<Layout.Inscription> captions = new ArrayList<>();

  private final Board board;
  private final Nets nets;
  private final Optional<Bias> bias;
  private final Map<String, Tap> taps = new HashMap<>();

  /**
   * What hangs on a tap.
   *
   * @param side away from the device
   * @param resistors in the order in which they lie beside the bypass
   * @param further in a row behind the last of those
   * @param purpose what a wire there feeds
   */
  private record Tap(Xy side, List<Part> resistors, List<Part> further, String purpose) {}

  SupplyArtwork(Amplifier amplifier, Board board, Nets nets) {
    this.board = board;
    this.nets = nets;
    bias = amplifier.circuit().bias();
    for (BiasStage stage : bias.map(Bias::stages).orElse(List.of())) {
      if (stage.resistor(BiasStage.Role.INPUT).isPresent()) {
        addTap(amplifier, stage, stage.inputTap(), Xy.WEST, BiasStage.Role.INPUT);
      }
      addTap(
          amplifier,
          stage,
          stage.outputTap(),
          Xy.EAST,
          BiasStage.Role.UPPER,
          BiasStage.Role.OUTPUT);
    }
    if (bias.isEmpty()) {
      for (DcPaths.Terminal terminal : DcPaths.of(amplifier).terminals()) {
        terminal
            .feed()
            .map(DcPaths.Feed::bypass)
            .filter(bypass -> Bias.feedOf(amplifier.circuit().elements(), bypass).isPresent())
            .ifPresent(
                bypass ->
                    taps.putIfAbsent(
                        bypass,
                        new Tap(
                            terminal.side() == DcPaths.Side.INPUT ? Xy.WEST : Xy.EAST,
                            List.of(),
                            List.of(),
                            terminal.device() + " " + terminal.side().label())));
      }
    }
  }

  private void addTap(
      Amplifier amplifier, BiasStage stage, String bypass, Xy side, BiasStage.Role... roles) {
    if (Bias.feedOf(amplifier.circuit().elements(), bypass).isEmpty()
        || taps.put(
                bypass,
                new Tap(
                    side,
                    Arrays.stream(roles).flatMap(role -> stage.resistor(role).stream()).toList(),
                    side.equals(Xy.EAST) ? stage.further() : List.of(),
                    ""))
            != null) {
      throw new InputException(
          "The bias of "
              + stage.device()
              + " has no feed of its own that ends in the capacitor "
              + bypass
              + ".",
          "Design the bias again, with Design > Bias… or the bias command.");
    }
  }

  Set<String> bypasses() {
    return Set.copyOf(taps.keySet());
  }

  /** Whether a part is the bypass at a tap. */
  boolean hasTap(Part part) {
    return taps.containsKey(part.designator());
  }

  /** West or east, for the bypass at a tap. */
  Xy awayFromDevice(Part bypass) {
    return Objects.requireNonNull(taps.get(bypass.designator())).side();
  }

  /**
   * Draws what lies beside a bypass, whose tap is the pad at {@code pad}. Two resistors lie away
   * from the device, or for want of room on either side; on the device's side their traces would
   * cross.
   */
  void drawTap(Artwork art, Part bypass, Xy pad, boolean otherSide) {
    Tap tap = Objects.requireNonNull(taps.get(bypass.designator()));
    Xy side = otherSide ? tap.side().turned(2) : tap.side();
    if (otherSide && tap.resistors().size() > 1) {
      art.notes.add(
          new Problem(
              Severity.NOTE,
              "",
              0,
              tap.resistors().get(1).designator()
                  + " lies next to "
                  + bypass.designator()
                  + " for want of room, which is "
                  + Quantities.format(board.size().rowPitchM(), Unit.METRE, 2)
                  + " nearer than it is simulated.",
              ""));
    }
    Xy at = pad;
    for (Part resistor : tap.resistors()) {
      Xy end = art.rowBeside(List.of(resistor), at, side, Xy.NORTH);
      String node = nets.node(resistor.designator(), 1);
      for (Part next :
          resistor.equals(tap.resistors().get(tap.resistors().size() - 1))
              ? tap.further()
              : List.<Part>of()) {
        Xy first = end.towards(Xy.NORTH, board.size().padLengthM() + board.size().gapM());
        art.trace(node, next.designator(), WIDTH_M, Layout.Duty.SUPPLY, List.of(end, first));
        end = art.row(List.of(next), first, Xy.NORTH);
        node = nets.node(next.designator(), 1);
      }
      art.rise(node, resistor.designator(), end);
      at = otherSide ? pad : at.towards(side, board.size().rowPitchM());
      side = tap.side();
    }
    if (tap.resistors().isEmpty()) {
      String node = nets.node(bypass.designator(), 0);
      at = at.towards(side, board.size().rowPitchM());
      art.trace(node, bypass.designator(), WIDTH_M, Layout.Duty.SUPPLY, List.of(pad, at));
      art.rise(node, bypass.designator(), at);
    }
  }

  /** Adds to the arranged chain what lies north of it. */
  void finish(Artwork all, Designators fresh) {
    double northM = all.copper().mapToDouble(Rect::north).min().orElseThrow() - STEP_M * 0.6;
    List<Artwork.Riser> risers =
        all.risers.stream().sorted(Comparator.comparingDouble(riser -> riser.from().x())).toList();
    if (bias.isPresent()) {
      route(all, bias.get(), risers, northM, fresh.next("J"));
      return;
    }
    double lastM = Double.NEGATIVE_INFINITY;
    double rowM = northM;
    for (Artwork.Riser riser : risers) {
      // A pad that would touch the last one lies farther out.
      rowM = riser.from().x() - lastM < 1.6e-3 ? rowM - 1.6e-3 : northM - 0.4e-3;
      lastM = riser.from().x();
      Xy at = new Xy(lastM, rowM);
      List<String> nodes = List.of(riser.node());
      trace(all, riser.node(), riser.from(), at);
      all.place(
          new Footprint(
              fresh.next("TP"),
              riser.owner(),
              Footprint.Kind.WIRE_PAD,
              "Bias " + Objects.requireNonNull(taps.get(riser.owner())).purpose(),
              LandPattern.wirePad(),
              at,
              0,
              all.netsOf(nodes)),
          nodes);
    }
  }

  /**
   * From south to north lie each stage's divider, the supply's rail, the gate supply's rail and the
   * header.
   */
  private void route(
      Artwork all, Bias own, List<Artwork.Riser> risers, double dividerM, String header) {
    ChipSize size = board.size();
    String supply = nets.node(own.supply().decoupling().designator(), 0);
    boolean hasLower =
        own.stages().stream().anyMatch(stage -> stage.resistor(BiasStage.Role.LOWER).isPresent());
    double railM =
        dividerM
            - STEP_M
            - (hasLower ? STEP_M + size.pitchM() + size.padLengthM() / 2 + Board.PAD_TO_VIA_M : 0);
    List<Xy> drops = new ArrayList<>();
    List<Xy> gateDrops = new ArrayList<>();
    for (Artwork.Riser riser : risers) {
      boolean isSupply = nets.net(riser.node()).equals(nets.net(supply));
      Xy top = new Xy(riser.from().x(), isSupply ? railM : dividerM);
      trace(all, riser.node(), riser.from(), top);
      if (isSupply) {
        drops.add(top);
      } else if (riser.node().equals(Wiring.GROUND)) {
        all.vias.add(new Layout.Via(top, Layout.GROUND, ""));
      }
    }
    for (BiasStage stage : own.stages()) {
      divider(all, stage, risers, dividerM).ifPresent(gateDrops::add);
    }
    Xy last = drops.get(drops.size() - 1);
    trace(all, supply, drops.toArray(Xy[]::new));
    double capacitorM = railM - STEP_M * (gateDrops.isEmpty() ? 1.2 : 2.4);
    Xy pin = new Xy(last.x(), capacitorM - 2.3e-3);
    decouple(all, own.supply(), last, new Xy(last.x(), capacitorM), pin, Xy.EAST);
    List<String> nodes = new ArrayList<>(List.of(supply, Wiring.GROUND));
    if (own.gateSupply().isPresent()) {
      nodes.add(nets.node(own.gateSupply().get().decoupling().designator(), 0));
      Xy gatePin = pin.towards(Xy.WEST, 2 * LandPattern.HEADER_PITCH_M);
      gateRail(all, nodes.get(2), gateDrops, drops.get(0), gatePin.x());
      decouple(
          all,
          own.gateSupply().get(),
          new Xy(gatePin.x(), railM - STEP_M),
          new Xy(gatePin.x(), capacitorM),
          gatePin,
          Xy.WEST);
    }
    String value =
        own.supplies().stream().map(SupplyArtwork::volts).collect(Collectors.joining(" "));
    Footprint placed =
        new Footprint(
            header,
            "",
            Footprint.Kind.HEADER,
            value,
            LandPattern.header(nodes.size()),
            pin,
            2,
            all.netsOf(nodes));
    all.place(placed, nodes);
    openings.add(
        placed.pattern().pads().stream()
            .map(pad -> placed.placed(pad.area()))
            .reduce(Rect::with)
            .orElseThrow()
            .grown(OPENING_M));
    // The ground pin reaches the planes by traces, so that it can be soldered with a small iron.
    Xy ground = pin.towards(Xy.WEST, LandPattern.HEADER_PITCH_M);
    for (Xy side : List.of(Xy.NORTH, Xy.SOUTH)) {
      all.vias.add(new Layout.Via(ground.towards(side, 1.6e-3), Layout.GROUND, ""));
      all.trace(
          Wiring.GROUND,
          "",
          2 * WIDTH_M,
          Layout.Duty.SUPPLY,
          List.of(ground, ground.towards(side, 1.6e-3)));
    }
    for (int n = 0; n < nodes.size(); n++) {
      captions.add(
          new Layout.Inscription(
              n == 1 ? Layout.GROUND : volts(own.supplies().get(n / 2)),
              pin.towards(Xy.WEST, n * LandPattern.HEADER_PITCH_M).towards(Xy.NORTH, 3.6e-3),
              true,
              ""));
    }
  }

  /**
   * Joins a stage's two taps, and adds its lower resistor. Returns that one's far pad if it leads
   * to the gate supply.
   */
  private Optional<Xy> divider(
      Artwork all, BiasStage stage, List<Artwork.Riser> risers, double dividerM) {
    if (!stage.kind().joinsTaps()) {
      return Optional.empty();
    }
    String middle = nets.node(stage.resistor(BiasStage.Role.INPUT).orElseThrow().designator(), 1);
    Xy[] ends =
        risers.stream()
            .filter(riser -> riser.node().equals(middle))
            .map(riser -> new Xy(riser.from().x(), dividerM))
            .toArray(Xy[]::new);
    Optional<Part> lower = stage.resistor(BiasStage.Role.LOWER);
    if (lower.isEmpty()) {
      trace(all, middle, ends);
      return Optional.empty();
    }
    Xy foot = new Xy((ends[0].x() + ends[1].x()) / 2, dividerM);
    trace(all, middle, ends[0], foot, ends[1]);
    trace(all, middle, foot, foot.towards(Xy.NORTH, STEP_M));
    Xy pad = all.row(List.of(lower.get()), foot.towards(Xy.NORTH, STEP_M), Xy.NORTH);
    Xy end = pad.towards(Xy.NORTH, board.size().padLengthM() / 2 + Board.PAD_TO_VIA_M);
    trace(all, nets.node(lower.get().designator(), 1), pad, end);
    if (stage.kind() == BiasStage.Kind.NEGATIVE_GATE) {
      return Optional.of(end);
    }
    all.vias.add(new Layout.Via(end, Layout.GROUND, ""));
    return Optional.empty();
  }

  /**
   * The gate supply's rail. A divider east of where the supply's rail starts reaches it on the
   * underside.
   */
  private void gateRail(Artwork all, String node, List<Xy> feet, Xy railStart, double pinM) {
    double heightM = railStart.y() - STEP_M;
    for (Xy foot : feet) {
      Xy top = new Xy(foot.x(), heightM);
      if (foot.x() < railStart.x()) {
        trace(all, node, foot, top);
      } else {
        all.traces.add(
            new Layout.Trace(foot, top, WIDTH_M, nets.net(node), node, Layout.Duty.UNDERSIDE));
        Stream.of(foot, top).forEach(at -> all.vias.add(new Layout.Via(at, nets.net(node), "")));
        openings.add(Rect.between(foot, top).grown(Board.VIA_RING_RADIUS_M + OPENING_M));
      }
    }
    trace(
        all,
        node,
        DoubleStream.concat(feet.stream().mapToDouble(Xy::x), DoubleStream.of(pinM))
            .sorted()
            .mapToObj(x -> new Xy(x, heightM))
            .toArray(Xy[]::new));
  }

  /** A supply's trace from its rail to its pin, through the first pad of its capacitor. */
  private void decouple(Artwork all, Bias.Supply supply, Xy rail, Xy pad, Xy pin, Xy side) {
    trace(all, nets.node(supply.decoupling().designator(), 0), rail, pad, pin);
    all.ground(supply.decoupling(), all.row(List.of(supply.decoupling()), pad, side), side, 0);
  }

  private static void trace(Artwork all, String node, Xy... corners) {
    all.trace(node, "", WIDTH_M, Layout.Duty.SUPPLY, List.of(corners));
  }

  private static String volts(Bias.Supply supply) {
    return (supply.volts() > 0 ? "+" : "-")
        + Quantities.format(Math.abs(supply.volts()), Unit.NONE, 3)
        + "V";
  }
}
