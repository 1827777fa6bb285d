package org.scatterbench.ui.editors.internal.design.properties;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.scatterbench.core.InputException;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.ChipSize;
import org.scatterbench.core.board.GroundVias;
import org.scatterbench.core.board.NamedBoard;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Mount;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.store.ModelReader;
import org.scatterbench.design.store.ModelWriter;
import org.scatterbench.model.design.StoredDesign;
import org.scatterbench.model.design.StoredDesignPackage.Literals;
import org.scatterbench.model.design.StoredDevice;
import org.scatterbench.model.design.StoredSubstrate;
import org.scatterbench.model.design.StoredWiring;
import org.scatterbench.ui.editors.internal.design.model.Changes;
import org.scatterbench.ui.editors.internal.design.model.DesignModel;
import org.scatterbench.ui.editors.internal.design.model.PlacedCopper;
import org.scatterbench.ui.editors.internal.design.model.RealParts;

/** The properties of a design's board, and of the copper that grounds a device on it. */
final class BoardProperties {
  private static final String NONE = "none";
  private static final String OWN = "the design's own";
  private static final double LONGEST_M = 0.1;

  private final DesignModel model;
  private final StoredDesign design;
  private final PropertyMaker make;

  BoardProperties(DesignModel model) {
    this.model = model;
    design = model.design();
    make = new PropertyMaker(model);
  }

  /** Which board the parts are placed on, and their size. */
  List<Property> ofDesign() {
    Optional<Board> board = ModelReader.board(design);
    List<String> names = new ArrayList<>(List.of(NONE));
    Arrays.stream(NamedBoard.values()).map(NamedBoard::id).forEach(names::add);
    Optional<String> named =
        board.map(Board::substrate).flatMap(NamedBoard::of).map(NamedBoard::id);
    if (design.getBoard() != null && named.isEmpty()) {
      names.add(OWN);
    }
    Property choice =
        Property.choice(
            "Board", board.isPresent() ? named.orElse(OWN) : NONE, names, this::setBoard);
    return board
        .map(
            own ->
                List.of(
                    choice,
                    Property.choice(
                        "Part size",
                        own.size().id(),
                        Arrays.stream(ChipSize.values()).map(ChipSize::id).toList(),
                        chosen -> resize(ChipSize.parse(chosen), changes -> {}))))
        .orElse(List.of(choice));
  }

  List<Property> ofSubstrate(String heading) {
    StoredSubstrate board = design.getBoard();
    return List.of(
        Property.heading(heading),
        make.quantity("Permittivity", board, Literals.SUBSTRATE__PERMITTIVITY, Unit.NONE),
        make.quantity("Height", board, Literals.SUBSTRATE__HEIGHT, Unit.METRE),
        make.quantity("Loss tangent", board, Literals.SUBSTRATE__LOSS_TANGENT, Unit.NONE),
        make.quantity("Metal", board, Literals.SUBSTRATE__THICKNESS, Unit.METRE),
        make.quantity("Roughness", board, Literals.SUBSTRATE__ROUGHNESS, Unit.METRE),
        make.quantity("ρ in Ω·m", board, Literals.SUBSTRATE__RESISTIVITY, Unit.NONE),
        make.choice(
            "Model",
            board,
            Literals.SUBSTRATE__MODEL,
            List.of("Kirschning and Jansen", "Hammerstad and Jensen")));
  }

  /** Nothing for a device that is off a board, or in a wiring. */
  List<Property> ofCommonLead(StoredDevice stored) {
    if (ModelReader.board(design).isEmpty() || stored.eContainer() instanceof StoredWiring) {
      return List.of();
    }
    Element.Device device = model.deviceOf(stored);
    Mount mount = device.mount().orElseThrow();
    return List.of(
        Property.heading("Copper from each common lead to ground"),
        length(
            "Trace length",
            stored,
            Literals.DEVICE__COMMON_LENGTH,
            mount.trace().lengthM(),
            mount.shortestM(),
            "A via cannot lie nearer to a pad."),
        length(
            "Trace width",
            stored,
            Literals.DEVICE__COMMON_WIDTH,
            mount.trace().widthM(),
            Board.NARROWEST_M,
            "A narrower trace is not etched well."),
        count("Vias", stored, Literals.DEVICE__COMMON_VIAS, mount.vias(), GroundVias.MOST),
        mount
            .pinout()
            .map(
                pinout ->
                    Property.derived(
                        "Leads",
                        mount.leads()
                            + ", of "
                            + pinout.housing().id()
                            + " ("
                            + pinout.letters()
                            + ")"))
            .orElseGet(
                () ->
                    count(
                        "Leads",
                        stored,
                        Literals.DEVICE__COMMON_LEADS,
                        mount.leads(),
                        Mount.USUAL_LEADS)),
        Property.derived(
            "In all",
            Quantities.format(device.commonCopperHenries(), Unit.HENRY, 3)
                + (device.viaGroups() < mount.leads() ? ", through one lead only" : "")));
  }

  private String setBoard(String chosen) {
    Optional<Board> before = ModelReader.board(design);
    if (chosen.equals(NONE)) {
      model.edit(
          "Change the Board",
          changes -> {
            changes.unset(design, Literals.DESIGN__PART_SIZE);
            PlacedCopper.remove(design, changes::unset);
          });
      return before.isEmpty()
          ? ""
          : "No pads, traces or vias are simulated now, not even those of the common leads.";
    }
    ChipSize size = before.map(Board::size).orElse(ChipSize.S0402);
    String remark =
        resize(
            size,
            changes -> {
              if (!chosen.equals(OWN)) {
                StoredSubstrate wanted = ModelWriter.board(NamedBoard.parse(chosen).substrate());
                if (design.getBoard() == null) {
                  changes.set(design, Literals.DESIGN__BOARD, wanted);
                } else {
                  changes.assign(design.getBoard(), wanted);
                }
              }
            });
    return before.isPresent()
        ? remark
        : ("Pads, traces and vias are simulated now. Ideal parts stay ideal. " + remark).strip();
  }

  private String resize(ChipSize size, Consumer<Changes> also) {
    List<String> altered = new RealParts(model).resize(size, also);
    return altered.isEmpty()
        ? ""
        : "These have another value or family in "
            + size.id()
            + ": "
            + String.join(", ", altered)
            + ".";
  }

  private Property length(
      String label,
      StoredDevice device,
      EAttribute attribute,
      double metres,
      double leastM,
      String why) {
    return make.edited(
            label,
            Quantities.format(metres, Unit.METRE, PropertyMaker.DIGITS),
            "",
            (changes, typed) -> {
              double value = Quantities.parse(typed, Unit.METRE);
              if (!(value >= leastM * (1 - 1e-9))) {
                throw new InputException(
                    why, "Give at least " + Quantities.format(leastM, Unit.METRE) + ".");
              }
              if (value > LONGEST_M) {
                throw new InputException(
                    "A common lead's trace cannot measure "
                        + Quantities.format(value, Unit.METRE)
                        + ".",
                    "Give its unit, as in 1.2mm.");
              }
              changes.set(device, attribute, value);
            })
        .keepingUnit();
  }

  private Property count(
      String label, StoredDevice device, EAttribute attribute, int count, int most) {
    return Property.choice(
        label,
        String.valueOf(count),
        IntStream.rangeClosed(1, most).mapToObj(String::valueOf).toList(),
        Property.silently(
            chosen ->
                model.edit(
                    "Change " + label,
                    changes -> changes.set(device, attribute, Integer.valueOf(chosen)))));
  }
}
