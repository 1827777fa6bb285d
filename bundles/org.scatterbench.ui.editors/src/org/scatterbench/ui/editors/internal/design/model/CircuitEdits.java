package org.scatterbench.ui.editors.internal.design.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.scatterbench.chart.schematic.Place;
import org.scatterbench.design.store.DataChoice;
import org.scatterbench.model.design.BranchJoin;
import org.scatterbench.model.design.LumpedType;
import org.scatterbench.model.design.SectionRole;
import org.scatterbench.model.design.StoredBias;
import org.scatterbench.model.design.StoredBranch;
import org.scatterbench.model.design.StoredChain;
import org.scatterbench.model.design.StoredDesign;
import org.scatterbench.model.design.StoredDesignFactory;
import org.scatterbench.model.design.StoredDesignPackage.Literals;
import org.scatterbench.model.design.StoredDevice;
import org.scatterbench.model.design.StoredElement;
import org.scatterbench.model.design.StoredLumped;
import org.scatterbench.model.design.StoredNetwork;
import org.scatterbench.model.design.StoredPart;
import org.scatterbench.model.design.StoredSection;
import org.scatterbench.model.design.StoredTermination;

/** Adds, moves and removes the things of a chain, each in one undo step. */
public final class CircuitEdits {
  /** The name of the step that adds a bare device. */
  public static final String ADD_DEVICE = "Add Device";

  private final DesignModel model;
  private final StoredDesign design;
  private final StoredChain chain;
  private final SchematicIndex places;

  public CircuitEdits(DesignModel model, StoredChain chain) {
    this.chain = chain;
    this.model = model;
    design = model.design();
    places = new SchematicIndex(chain);
  }

  /**
   * Where a new element goes while that object is selected: just after it, or else ahead of the
   * first stage.
   */
  public Place.Gap gapAfter(EObject selected) {
    List<StoredSection> networks = chain.getSections();
    Optional<Place.ElementAt> element =
        SchematicIndex.enclosing(selected, StoredElement.class).map(places::elementAt);
    if (element.isPresent()) {
      return new Place.Gap(element.get().section(), element.get().element() + 1);
    }
    if (networks.isEmpty() || selected instanceof StoredSection || selected == design.getSource()) {
      return new Place.Gap(Math.max(0, networks.indexOf(selected)), 0);
    }
    int section =
        selected instanceof StoredTermination
            ? networks.size() - 1
            : Math.max(0, stages().findFirst().orElse(0) - 1);
    return new Place.Gap(section, networks.get(section).getElements().size());
  }

  /** Inserts an element, with a board if it is the first microstrip line. */
  public void add(StoredElement component, Place.Gap gap) {
    model.edit("Add Part", changes -> insert(changes, component, gap));
  }

  /**
   * Adds a transistor. It goes into a stage that has none, or else gets one of its own, with room
   * for an interstage match.
   */
  public StoredDevice addDevice(DataChoice file, Place.Gap gap) {
    StoredDevice device = StoredDesignFactory.eINSTANCE.createDevice();
    model.refer(device, file);
    return addDevice(device, gap);
  }

  StoredDevice addDevice(StoredDevice device, Place.Gap gap) {
    OptionalInt first = stages().findFirst();
    model.edit(
        ADD_DEVICE,
        changes -> {
          if (first.isEmpty() || isEmptyStage(gap.section())) {
            insert(changes, device, gap);
            return;
          }
          OptionalInt vacant = stages().filter(this::isEmptyStage).findFirst();
          if (vacant.isPresent()) {
            insert(changes, device, new Place.Gap(vacant.getAsInt(), 0));
            return;
          }
          OptionalInt previous = stages().filter(index -> index <= gap.section()).max();
          int at = previous.isPresent() ? previous.getAsInt() + 1 : first.getAsInt();
          StoredSection stage = NewComponents.section(SectionRole.STAGE);
          stage.getElements().add(device);
          changes.add(
              chain, Literals.CHAIN__SECTIONS, NewComponents.section(SectionRole.INTERSTAGE), at);
          changes.add(chain, Literals.CHAIN__SECTIONS, stage, previous.isPresent() ? at + 1 : at);
        });
    return device;
  }

  /** Adds an empty section after that of the gap. */
  public StoredSection addSection(Place.Gap gap) {
    return addSection(NewComponents.section(SectionRole.OTHER), gap);
  }

  StoredSection addSection(StoredSection section, Place.Gap gap) {
    int index = Math.min(gap.section() + 1, chain.getSections().size());
    model.edit(
        "Add Section", changes -> changes.add(chain, Literals.CHAIN__SECTIONS, section, index));
    return section;
  }

  /**
   * Whether a part can be joined that way: the parts of a branch are all in series or all in
   * parallel.
   */
  public static boolean canJoin(StoredPart neighbour, BranchJoin join) {
    StoredBranch group = (StoredBranch) neighbour.eContainer();
    return group.getParts().size() == 1 || group.getJoin() == join;
  }

  /** Adds a part to another's branch. */
  public StoredPart join(StoredPart neighbour, BranchJoin join, LumpedType type) {
    StoredBranch group = (StoredBranch) neighbour.eContainer();
    NewComponents maker = new NewComponents(model);
    StoredPart part =
        maker.part(
            type,
            maker.ohmsOf(neighbour)
                / design.getReference()
                * (join == BranchJoin.SERIES ? 0.2 : 5));
    model.edit(
        "Add Part",
        changes -> {
          changes.set(group, Literals.BRANCH__JOIN, join);
          changes.add(group, Literals.BRANCH__PARTS, part, group.getParts().indexOf(neighbour) + 1);
        });
    return part;
  }

  /** Adds a part to a device's common lead or feedback, as {@code branch} says. */
  public StoredPart addTo(StoredDevice device, EReference branch, LumpedType type) {
    if (device.eGet(branch) instanceof StoredBranch group) {
      return join(group.getParts().get(group.getParts().size() - 1), group.getJoin(), type);
    }
    StoredPart part =
        new NewComponents(model).part(type, branch == Literals.DEVICE__COMMON ? 0.05 : 20);
    model.edit("Add Part", changes -> changes.set(device, branch, NewComponents.group(part)));
    return part;
  }

  /** A bias circuit has a fixed shape, and goes only as a whole. */
  public static boolean canRemove(EObject object) {
    if (SchematicIndex.enclosing(object, StoredBias.class).isPresent()) {
      return object instanceof StoredBias;
    }
    return object instanceof StoredNetwork || object instanceof StoredSection;
  }

  /** Removes an object. The last part of a branch takes the branch with it. */
  public void remove(EObject object) {
    model.edit(
        "Remove " + SchematicIndex.nameOf(object),
        changes -> {
          if (object.eContainer() instanceof StoredBranch group && group.getParts().size() == 1) {
            changes.remove(group.eContainer() instanceof StoredLumped lumped ? lumped : group);
          } else {
            changes.remove(object);
          }
        });
  }

  /**
   * The gap one step towards the source (−1) or the load (+1), which may be in the next section.
   */
  public Optional<Place.Gap> stepFrom(StoredElement component, int direction) {
    Place.ElementAt at = places.elementAt(component);
    List<StoredSection> networks = chain.getSections();
    int index = direction > 0 ? at.element() + 2 : at.element() - 1;
    if (index >= 0 && index <= networks.get(at.section()).getElements().size()) {
      return Optional.of(new Place.Gap(at.section(), index));
    }
    int section = at.section() + direction;
    if (section < 0 || section >= networks.size()) {
      return Optional.empty();
    }
    return Optional.of(
        new Place.Gap(section, direction > 0 ? 0 : networks.get(section).getElements().size()));
  }

  /** Moves an element to a gap of the circuit as it is now. */
  public void move(StoredElement component, Place.Gap gap) {
    Place.ElementAt at = places.elementAt(component);
    boolean sameSection = at.section() == gap.section();
    int index = sameSection && gap.index() > at.element() ? gap.index() - 1 : gap.index();
    if (!sameSection || index != at.element()) {
      model.edit(
          "Move " + SchematicIndex.nameOf(SchematicIndex.selectable(component)),
          changes -> {
            changes.remove(component);
            insert(changes, component, new Place.Gap(gap.section(), index));
          });
    }
  }

  private void insert(Changes changes, StoredElement component, Place.Gap gap) {
    if (chain.getSections().isEmpty()) {
      changes.add(chain, Literals.CHAIN__SECTIONS, NewComponents.section(SectionRole.OTHER), 0);
    }
    new NewComponents(model).addBoardFor(component, changes);
    changes.add(
        chain.getSections().get(gap.section()), Literals.SECTION__ELEMENTS, component, gap.index());
  }

  private boolean isEmptyStage(int section) {
    StoredSection network = chain.getSections().get(section);
    return network.getRole() == SectionRole.STAGE
        && network.getElements().stream().noneMatch(StoredDevice.class::isInstance);
  }

  private IntStream stages() {
    return IntStream.range(0, chain.getSections().size())
        .filter(index -> chain.getSections().get(index).getRole() == SectionRole.STAGE);
  }
}
