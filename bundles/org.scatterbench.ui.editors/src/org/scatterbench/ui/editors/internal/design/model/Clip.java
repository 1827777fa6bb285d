package org.scatterbench.ui.editors.internal.design.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.scatterbench.chart.schematic.Place;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.Designators;
import org.scatterbench.core.circuit.Wiring;
import org.scatterbench.core.parts.PartLibrary;
import org.scatterbench.design.store.ModelObjects;
import org.scatterbench.design.store.WiringBuilder;
import org.scatterbench.model.design.Placement;
import org.scatterbench.model.design.StoredBlock;
import org.scatterbench.model.design.StoredChain;
import org.scatterbench.model.design.StoredChoke;
import org.scatterbench.model.design.StoredComponent;
import org.scatterbench.model.design.StoredCoupling;
import org.scatterbench.model.design.StoredDesign;
import org.scatterbench.model.design.StoredDesignPackage.Literals;
import org.scatterbench.model.design.StoredDevice;
import org.scatterbench.model.design.StoredElement;
import org.scatterbench.model.design.StoredFileComponent;
import org.scatterbench.model.design.StoredInstance;
import org.scatterbench.model.design.StoredLine;
import org.scatterbench.model.design.StoredLumped;
import org.scatterbench.model.design.StoredMicrostripLine;
import org.scatterbench.model.design.StoredNetwork;
import org.scatterbench.model.design.StoredPart;
import org.scatterbench.model.design.StoredSection;
import org.scatterbench.model.design.StoredSubcircuit;
import org.scatterbench.model.design.StoredWiring;
import org.scatterbench.workspace.Projects;

/**
 * A copied part, line, device, box or section. It holds its design as that was, so it can be pasted
 * into any other, with the data files, subcircuits and substrate that it needs.
 */
public final class Clip {
  private final EObject piece;
  private final Path file;
  private final Map<Path, PartLibrary> libraries;
  private final boolean wasCut;

  /**
   * Copies an object for which {@link #canCopy} holds.
   *
   * @param wasCut whether it is being moved, and so keeps its designators where they are free
   */
  public Clip(DesignModel model, EObject selected, boolean wasCut) {
    // A feed's only part takes its choke along.
    piece =
        inCopyOfDesign(
            SchematicIndex.enclosing(selected, StoredLumped.class)
                .filter(feed -> feed.getChoke() != null && SchematicIndex.partsOf(feed).size() == 1)
                .<EObject>map(feed -> feed)
                .orElse(selected));
    file = model.file();
    libraries = model.libraries();
    this.wasCut = wasCut;
  }

  /** What has been pasted, and what the user should know about it, which is mostly nothing. */
  public record Pasted(EObject object, String remark) {}

  public static boolean canCopy(EObject object) {
    return object instanceof StoredSection
        || object instanceof StoredNetwork
            && !(object instanceof StoredCoupling || object instanceof StoredChoke);
  }

  /** Pastes into a chain, in one undo step. A section goes after that of the gap. */
  public Pasted intoChain(DesignModel model, StoredChain chain, Place.Gap gap) {
    if (piece instanceof StoredInstance || piece instanceof StoredBlock && filePorts() != 2) {
      throw new InputException(
          SchematicIndex.nameOf(piece) + " cannot stand in a chain by itself.",
          "Paste it into a wired circuit.");
    }
    CircuitEdits edits = new CircuitEdits(model, chain);
    return paste(
        model,
        chain,
        model.design().getPartSize() != null,
        copy -> {
          if (copy instanceof StoredSection section) {
            edits.addSection(section, gap);
          } else if (copy instanceof StoredDevice device) {
            edits.addDevice(device, gap);
          } else {
            edits.add(
                copy instanceof StoredPart part
                    ? NewComponents.lumped(placement(), part)
                    : (StoredElement) copy,
                gap);
          }
        });
  }

  /** Pastes into a wiring, in one undo step, where a new component would go. */
  public Pasted intoWiring(DesignModel model, StoredWiring wiring, EObject selected) {
    if (!(piece instanceof StoredComponent) || !SchematicIndex.partsOf(piece).isEmpty()) {
      throw new InputException(
          "A wired circuit takes one component at a time, and this is several.",
          "Copy them one by one, or paste into a chain.");
    }
    WiringEdits edits = new WiringEdits(model, wiring);
    return paste(
        model,
        SchematicIndex.enclosing(wiring, StoredChain.class).orElseThrow(),
        false,
        copy -> {
          if (copy instanceof StoredPart part) {
            edits.addPart(part, placement(), selected);
          } else if (copy instanceof StoredLine line) {
            edits.addLine(line, selected);
          } else if (copy instanceof StoredInstance instance) {
            edits.addInstance(instance, selected);
          } else {
            edits.addFile((StoredFileComponent) copy, filePorts(), selected);
          }
        });
  }

  /** {@code takesCopper} says whether pads, traces and vias are simulated where it goes. */
  private Pasted paste(
      DesignModel model, StoredChain scope, boolean takesCopper, Consumer<EObject> insert) {
    EObject copy = inCopyOfDesign(piece);
    StoredDesign from = (StoredDesign) EcoreUtil.getRootContainer(copy);
    StoredDesign to = model.design();
    EcoreUtil.remove(copy);
    if (copy instanceof StoredComponent component) {
      component.getPorts().clear();
    }
    List<String> remarks = new ArrayList<>();
    if (!takesCopper && PlacedCopper.remove(copy, EObject::eUnset)) {
      remarks.add(
          "No copper is simulated here, so its junctions and its traces and vias to ground were left out.");
    }
    freeDesignators(copy, scope);
    Map<Path, PartLibrary> known = new HashMap<>(libraries);
    known.putAll(model.libraries());
    model.setLibraries(known);
    model.edit(
        copy instanceof StoredDevice ? CircuitEdits.ADD_DEVICE : "Paste",
        changes -> {
          Map<StoredSubcircuit, StoredSubcircuit> brought = new HashMap<>();
          bringAlong(copy, model, changes, brought);
          boolean hasStrips =
              Stream.concat(Stream.of(copy), brought.values().stream())
                  .anyMatch(
                      each -> !ModelObjects.within(each, StoredMicrostripLine.class).isEmpty());
          if (hasStrips && to.getBoard() == null) {
            changes.set(
                to,
                Literals.DESIGN__BOARD,
                Objects.requireNonNull(EcoreUtil.copy(from.getBoard())));
          } else if (hasStrips && !EcoreUtil.equals(from.getBoard(), to.getBoard())) {
            remarks.add(
                "This board is another, so the same copper has another impedance and delay.");
          }
          insert.accept(copy);
          if (!Objects.equals(from.getPartSize(), to.getPartSize())) {
            RealParts parts = new RealParts(model);
            parts
                .size()
                .map(size -> parts.resize(size, same -> {}))
                .filter(altered -> !altered.isEmpty())
                .ifPresent(
                    altered ->
                        remarks.add(
                            "For this board's size, "
                                + String.join(", ", altered)
                                + " got another value or family."));
          }
        });
    return new Pasted(copy, String.join(" ", remarks));
  }

  /** Gives the design the data files and subcircuits that an object uses, unless it has them. */
  private void bringAlong(
      EObject object,
      DesignModel model,
      Changes changes,
      Map<StoredSubcircuit, StoredSubcircuit> brought) {
    for (FileReference reference : FileReference.allIn(object)) {
      boolean stays = reference.isLibrary() || file.equals(model.file());
      reference
          .resolve(file)
          .map(data -> stays ? data : Projects.keepWith(model.file(), data))
          .ifPresent(data -> reference.store(model.nameOf(data)));
    }
    for (StoredInstance instance : ModelObjects.within(object, StoredInstance.class)) {
      StoredSubcircuit used = instance.getSubcircuit();
      if (!brought.containsKey(used)) {
        bringAlong(used, model, changes, brought);
        brought.put(used, adopt(used, model.design(), changes));
      }
      instance.setSubcircuit(brought.get(used));
    }
  }

  private static StoredSubcircuit adopt(
      StoredSubcircuit subcircuit, StoredDesign design, Changes changes) {
    String name = subcircuit.getName();
    for (int count = 2; ; count++) {
      String key = Designators.key(subcircuit.getName());
      Optional<StoredSubcircuit> namesake =
          design.getSubcircuits().stream()
              .filter(own -> Designators.key(own.getName()).equals(key))
              .findFirst();
      if (namesake.isEmpty()) {
        EcoreUtil.remove(subcircuit);
        changes.add(
            design, Literals.DESIGN__SUBCIRCUITS, subcircuit, design.getSubcircuits().size());
        return subcircuit;
      }
      if (EcoreUtil.equals(namesake.get(), subcircuit)) {
        return namesake.get();
      }
      subcircuit.setName(name + count);
    }
  }

  private void freeDesignators(EObject copy, StoredChain scope) {
    Set<String> taken =
        ModelObjects.componentsOf(scope).stream()
            .map(own -> Designators.key(own.getDesignator()))
            .collect(Collectors.toSet());
    ModelObjects.within(copy, StoredComponent.class).stream()
        .filter(each -> !wasCut || taken.contains(Designators.key(each.getDesignator())))
        .forEach(each -> each.eUnset(Literals.COMPONENT__DESIGNATOR));
  }

  /** A part that had one end at ground is pasted in shunt. */
  private Placement placement() {
    return SchematicIndex.enclosing(piece, StoredLumped.class)
        .map(StoredLumped::getPlacement)
        .orElse(
            WiringBuilder.nodesOf((StoredNetwork) piece).contains(Wiring.GROUND)
                ? Placement.SHUNT
                : Placement.SERIES);
  }

  /** In a wiring a data file has a pin for each port, and one for their reference. */
  private int filePorts() {
    int pins = ((StoredNetwork) piece).getPorts().size();
    return pins == 0 ? 2 : pins - 1;
  }

  private static EObject inCopyOfDesign(EObject object) {
    EcoreUtil.Copier copier = new EcoreUtil.Copier();
    copier.copy(EcoreUtil.getRootContainer(object));
    copier.copyReferences();
    return Objects.requireNonNull(copier.get(object));
  }
}
