package org.scatterbench.ui.editors.internal.design.model;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Designators;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.TransistorType;
import org.scatterbench.core.parts.PartLibrary;
import org.scatterbench.core.sweep.VendorPart;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.store.DataChoice;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.design.store.ModelObjects;
import org.scatterbench.design.store.ModelReader;
import org.scatterbench.design.store.ModelWriter;
import org.scatterbench.design.store.RelativePaths;
import org.scatterbench.design.store.WiringBuilder;
import org.scatterbench.model.design.LumpedType;
import org.scatterbench.model.design.StoredChain;
import org.scatterbench.model.design.StoredComponent;
import org.scatterbench.model.design.StoredConnection;
import org.scatterbench.model.design.StoredDesign;
import org.scatterbench.model.design.StoredDesignPackage.Literals;
import org.scatterbench.model.design.StoredDevice;
import org.scatterbench.model.design.StoredFileComponent;
import org.scatterbench.model.design.StoredPart;
import org.scatterbench.model.design.StoredPort;
import org.scatterbench.model.design.StoredWiring;
import org.scatterbench.model.design.provider.DesignItemProviderAdapterFactory;
import org.scatterbench.workspace.Projects;

/**
 * A design in its editing domain. Its values are always valid, since a step that would spoil one is
 * refused; its data files may be missing.
 */
public final class DesignModel {

  private final UndoStack stack = new UndoStack();
  private final EditingDomain domain =
      new AdapterFactoryEditingDomain(new DesignItemProviderAdapterFactory(), stack);
  private final StoredDesign design;
  private Path file;
  private Optional<Changes> openStep = Optional.empty();
  private Optional<Amplifier> outline = Optional.empty();
  private Map<Path, PartLibrary> libraries = Map.of();
  private Map<Path, TransistorType> transistors = Map.of();

  /**
   * Takes over a model that belongs at that path.
   *
   * @throws InputException if one of its values cannot be used
   */
  public DesignModel(StoredDesign design, Path file) {
    outlineOf(design, file);
    this.design = design;
    this.file = file;
    stack.addCommandStackListener(event -> outline = Optional.empty());
  }

  /**
   * An amplifier with stand-ins for its data, to draw and to check but not to simulate.
   *
   * @throws InputException if one of the values cannot be used
   */
  public static Amplifier outlineOf(StoredDesign stored, Path file) {
    return new ModelReader(file, new Outline(file, Map.of(), Map.of())).amplifier(stored);
  }

  /** The live model. Change it only through {@link #edit}. */
  public StoredDesign design() {
    return design;
  }

  public EditingDomain domain() {
    return domain;
  }

  public Path file() {
    return file;
  }

  /** A copy of the model as it would be saved. */
  public StoredDesign stored() {
    return storedAt(file);
  }

  /** A copy of the model as it would be saved somewhere else. */
  public StoredDesign storedAt(Path place) {
    StoredDesign copy =
        place.equals(file)
            ? EcoreUtil.copy(design)
            : FileReference.rebased(design, file, place, path -> path);
    ModelObjects.all(copy, StoredWiring.class).forEach(WiringBuilder::tidy);
    return copy;
  }

  /**
   * The design with stand-ins for its data. It reads only vendors' parts, whose values are in their
   * files.
   */
  public Amplifier outline() {
    if (outline.isEmpty()) {
      outline =
          Optional.of(
              new ModelReader(file, new Outline(file, libraries, transistors)).amplifier(stored()));
    }
    return outline.get();
  }

  /** The libraries that its parts name, each once. */
  public List<Path> libraryPaths() {
    return FileReference.allIn(design).stream()
        .filter(FileReference::isLibrary)
        .flatMap(reference -> resolve(reference).stream())
        .distinct()
        .toList();
  }

  /** The libraries that have been read: its own, and others that it may take parts from. */
  public Map<Path, PartLibrary> libraries() {
    return libraries;
  }

  /**
   * Takes libraries that were read in the background. Until then their parts have only what the
   * design states.
   */
  public void setLibraries(Map<Path, PartLibrary> read) {
    libraries = Map.copyOf(read);
    outline = Optional.empty();
  }

  /** Takes from data that has been read which devices the {@link #outline} draws as transistors. */
  public void learnTransistors(List<DataFile> read) {
    Map<Path, TransistorType> found = new HashMap<>();
    read.forEach(data -> data.transistor().ifPresent(type -> found.put(data.path(), type)));
    if (!found.equals(transistors)) {
      transistors = found;
      outline = Optional.empty();
    }
  }

  /** A part of the live model, as in the {@link #outline}. */
  public Part partOf(StoredPart part) {
    return new ModelReader(file, new Outline(file, libraries, transistors)).part(design, part);
  }

  /** A device of a chain of the live model, as in the {@link #outline}. */
  public Element.Device deviceOf(StoredDevice device) {
    return new ModelReader(file, new Outline(file, libraries, transistors)).device(design, device);
  }

  /** A part as the live model would store it. */
  StoredPart storedForm(Part part) {
    return new ModelWriter(file, design.getFrequency()).part(part);
  }

  /**
   * Makes one undo step, unless nothing changes. An edit within another is part of its step.
   *
   * @throws InputException if the result would not be valid; the model is then as it was
   */
  public void edit(String label, Consumer<Changes> body) {
    if (openStep.isPresent()) {
      Changes outer = openStep.get();
      body.accept(outer);
      nameNewComponents(outer);
      return;
    }
    Changes changes = new Changes(domain, label);
    openStep = Optional.of(changes);
    try {
      body.accept(changes);
      nameNewComponents(changes);
      dropUnusedNodes(changes);
      outlineOf(stored(), file);
    } catch (RuntimeException e) {
      changes.undo();
      throw e;
    } finally {
      openStep = Optional.empty();
    }
    if (!changes.isEmpty()) {
      stack.execute(changes);
    }
  }

  /** Becomes an amplifier in one step, leaving alone every object that means the same in both. */
  public void commit(String label, Amplifier changed) {
    Amplifier present = outline();
    StoredDesign before = new ModelWriter(file, present.frequencyHz()).design(present);
    StoredDesign after = new ModelWriter(file, changed.frequencyHz()).design(changed);
    edit(
        label,
        changes -> {
          Set<String> earlier =
              ModelObjects.componentsOf(design).stream()
                  .map(StoredComponent::getDesignator)
                  .collect(Collectors.toSet());
          new ModelMerge(changes).merge(design, before, after);
          if (changed.notes().equals(present.notes())) {
            // A new part of a chain must not get the name by which the notes speak of one that has
            // gone.
            Set<String> words = Set.copyOf(List.of(present.notes().split("\\W+")));
            ModelObjects.componentsOf(design).stream()
                .filter(part -> !(part.eContainer() instanceof StoredWiring))
                .filter(
                    part ->
                        !earlier.contains(part.getDesignator())
                            && words.contains(part.getDesignator()))
                .forEach(part -> changes.unset(part, Literals.COMPONENT__DESIGNATOR));
          }
        });
  }

  /** Becomes equal to a model as it is saved, in one step. */
  public void replace(String label, StoredDesign stored) {
    edit(label, changes -> changes.assign(design, stored));
  }

  /**
   * The amplifier as the model has it now, from which the steps of a drag are made.
   *
   * @param data the files in use, so that none is read
   * @throws InputException if it needs another file, or a library that has not been read
   */
  public Amplifier withData(List<DataFile> data) {
    ModelReader.Lookup inUse =
        new ModelReader.Lookup() {
          @Override
          public DataFile find(String name, String selection, int ports) {
            Path path = RelativePaths.resolve(file, name);
            return data.stream()
                .filter(known -> known.path().equals(path))
                .sorted(Comparator.comparing(known -> !known.selection().equals(selection)))
                .findFirst()
                .orElseThrow(() -> new InputException(name + " has not been read yet.", ""));
          }

          @Override
          public PartLibrary findLibrary(String name) {
            return Optional.ofNullable(libraries.get(RelativePaths.resolve(file, name)))
                .orElseGet(() -> ModelReader.Lookup.super.findLibrary(name));
          }
        };
    return new ModelReader(file, inUse).amplifier(stored());
  }

  /** Follows a Save As or a rename, and any data files that have moved. Undo follows them too. */
  public void moveTo(Path newFile, UnaryOperator<Path> moves) {
    stack.renameFiles(design, name -> FileReference.rebased(name, file, newFile, moves));
    file = newFile;
    outline = Optional.empty();
  }

  /** Its data files and libraries, with those that an undo or a redo would bring back. */
  public Stream<Path> dataFiles() {
    return stack.fileNames(design).flatMap(name -> FileReference.resolve(file, name).stream());
  }

  /** The file that a reference in the live model names; empty if it names none. */
  public Optional<Path> resolve(FileReference reference) {
    return reference.resolve(file);
  }

  /** The text that names a data file in the live model. */
  public String nameOf(Path dataFile) {
    return RelativePaths.toStored(file, dataFile);
  }

  /**
   * A chosen file as the design should use it: copied into its project.
   *
   * @throws InputException if it cannot be read or copied
   */
  public DataChoice kept(DataChoice data) {
    data.read(Projects.dataFiles());
    return new DataChoice(Projects.keepWith(file, data.path()), data.selection());
  }

  /** Makes an object that is not in the model yet name a file and its block. */
  public void refer(StoredFileComponent component, DataChoice data) {
    component.setFile(nameOf(data.path()));
    if (!data.selection().isEmpty()) {
      component.setSelect(data.selection());
    }
  }

  /**
   * Points a reference at a file and its block. If the old file is missing, all that name it
   * follow, and keep their blocks unless one is given.
   */
  public void point(FileReference reference, DataChoice data) {
    String old = reference.stored();
    boolean wasLost = !old.isEmpty() && !reference.isLibrary() && isMissing(reference);
    edit(
        "Choose File",
        changes -> {
          EAttribute selection = ModelObjects.selectionOf(reference.owner());
          if (!data.selection().isEmpty()) {
            changes.set(reference.owner(), selection, data.selection());
          } else if (!wasLost
              && !nameOf(data.path()).equals(old)
              && reference.owner().eIsSet(selection)) {
            changes.unset(reference.owner(), selection);
          }
          for (FileReference each : wasLost ? FileReference.allIn(design) : List.of(reference)) {
            if (each.stored().equals(old)) {
              changes.set(each.owner(), each.attribute(), nameOf(data.path()));
              if (each.owner() instanceof StoredPart part) {
                changes.unset(part, Literals.PART__FAMILY);
                changes.unset(part, Literals.PART__PART_NUMBER);
                Part measured = measured(part).part();
                changes.set(
                    part, Literals.PART__TYPE, LumpedType.getByName(measured.type().name()));
                changes.set(part, Literals.PART__VALUE, measured.value());
              }
            }
          }
        });
  }

  /**
   * Points every part that names the same library as a reference at another. They keep their part
   * numbers.
   */
  public void pointLibrary(FileReference reference, Path library) {
    Optional<Path> old = resolve(reference);
    edit(
        "Locate Library",
        changes ->
            FileReference.allIn(design).stream()
                .filter(each -> each.isLibrary() && resolve(each).equals(old))
                .forEach(each -> changes.set(each.owner(), each.attribute(), nameOf(library))));
  }

  /**
   * A part of the live model that has a vendor's file, with the type and value that the file shows.
   */
  public VendorPart measured(StoredPart part) {
    Part stated = Part.of(PartType.valueOf(part.getType().getName()), part.getValue());
    return VendorPart.of(
        stated,
        new Outline(file, libraries, transistors)
            .findPart(part.getFile(), Objects.toString(part.getSelect(), "")));
  }

  public boolean isMissing(FileReference reference) {
    return resolve(reference)
        .filter(path -> DataFiles.exists(path) || reference.isLibrary() && Files.isDirectory(path))
        .isEmpty();
  }

  private void nameNewComponents(Changes changes) {
    for (StoredChain chain : Sheets.chainsOf(design)) {
      Designators fresh = ModelObjects.designatorsFor(chain);
      ModelObjects.componentsOf(chain).stream()
          .filter(component -> component.getDesignator() == null)
          .forEach(
              component ->
                  changes.set(
                      component,
                      Literals.COMPONENT__DESIGNATOR,
                      fresh.next(ModelObjects.prefixOf(component))));
    }
  }

  private void dropUnusedNodes(Changes changes) {
    Set<StoredConnection> used =
        ModelObjects.all(design, StoredPort.class).stream()
            .map(StoredPort::getConnection)
            .collect(Collectors.toSet());
    ModelObjects.all(design, StoredConnection.class).stream()
        .filter(node -> !used.contains(node))
        .forEach(changes::remove);
  }
}
