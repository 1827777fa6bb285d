package org.scatterbench.ui.editors.internal.design.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EAttribute;
import org.scatterbench.core.InputException;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.ChipSize;
import org.scatterbench.core.circuit.Chip;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartFamily;
import org.scatterbench.core.circuit.PartModel;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.ValueSeries;
import org.scatterbench.core.parts.Catalog;
import org.scatterbench.core.parts.PartLibrary;
import org.scatterbench.core.parts.TypicalFamily;
import org.scatterbench.design.store.ModelObjects;
import org.scatterbench.design.store.ModelReader;
import org.scatterbench.model.design.LumpedType;
import org.scatterbench.model.design.StoredDesignPackage.Literals;
import org.scatterbench.model.design.StoredPart;

/** Chooses and stores the parts of a design that can be ordered. */
public final class RealParts {
  /** The values in which typical parts are offered. */
  public static final ValueSeries SERIES = ValueSeries.E24;

  private final DesignModel model;

  public RealParts(DesignModel model) {
    this.model = model;
  }

  /** Whether a real part's data is at hand, which that of a missing library is not. */
  public static boolean isRead(PartModel.Stocked real) {
    return !(real.family() instanceof UnreadLibrary);
  }

  /** The size of the parts on the design's board; empty if they are not placed. */
  public Optional<ChipSize> size() {
    return ModelReader.board(model.design()).map(Board::size);
  }

  /**
   * The typical families of a type, then those of the libraries at hand. On a board they have its
   * size.
   */
  public List<PartFamily> families(PartType type) {
    List<PartFamily> all = new ArrayList<>();
    size()
        .map(List::of)
        .orElse(List.of(ChipSize.values()))
        .forEach(size -> all.addAll(TypicalFamily.of(type, size)));
    model.libraries().values().stream()
        .sorted(Comparator.comparing(PartLibrary::path))
        .forEach(
            library ->
                library.family(type, size().orElse(ChipSize.S0402).id()).ifPresent(all::add));
    return all;
  }

  /**
   * The library that a real part is from; empty for a typical one, and while it has not been read.
   */
  public Optional<PartLibrary> libraryOf(PartModel.Stocked real) {
    return model.libraries().values().stream()
        .filter(library -> real.family().library().equals(Optional.of(library.path())))
        .findFirst();
  }

  /**
   * Makes a part of the model that part, in one undo step. It keeps its designator and its place.
   */
  public void replace(String label, StoredPart stored, Part part) {
    model.edit(label, changes -> assign(changes, stored, part));
  }

  /** Makes a part one of another type or value, from the families that the design uses. */
  public void retype(StoredPart stored, PartType type, double value) {
    Part part = catalog().nearest(type, value);
    model.edit(
        "Change Type",
        changes -> {
          assign(changes, stored, part);
          changes.unset(stored, Literals.COMPONENT__DESIGNATOR);
        });
  }

  /**
   * Changes the size of the pads and of every real part, in one undo step. A part stays in its
   * library, or its kind of typical family, if that has the size.
   *
   * @return the designators of the parts that did not keep their value and their library or kind
   */
  public List<String> resize(ChipSize size, Consumer<Changes> also) {
    List<String> altered = new ArrayList<>();
    model.edit(
        "Change the Board",
        changes -> {
          also.accept(changes);
          changes.set(model.design(), Literals.DESIGN__PART_SIZE, size.id());
          for (StoredPart stored : ModelObjects.all(model.design(), StoredPart.class)) {
            Part part = model.partOf(stored);
            part.stocked()
                .filter(real -> !hasSize(real, size))
                .ifPresent(
                    real -> {
                      Optional<PartFamily> same = sameKind(real, size);
                      PartFamily family = same.orElse(TypicalFamily.usual(part.type(), size));
                      Chip chip = family.nearest(part.value(), SERIES);
                      assign(changes, stored, part.replacedBy(family.part(chip)));
                      if (same.isEmpty() || Math.abs(chip.value() / part.value() - 1) > 1e-9) {
                        altered.add(part.designator());
                      }
                    });
          }
        });
    return altered;
  }

  /**
   * A new part with about that value: on a board one that can be ordered, and otherwise an ideal
   * one.
   */
  StoredPart create(LumpedType type, double value) {
    PartType own = PartType.valueOf(type.getName());
    StoredPart stored =
        model.storedForm(size().isPresent() ? catalog().nearest(own, value) : Part.of(own, value));
    stored.eUnset(Literals.COMPONENT__DESIGNATOR);
    return stored;
  }

  private Catalog catalog() {
    return Catalog.of(model.outline().circuit().parts(), size().orElse(ChipSize.S0402));
  }

  private boolean hasSize(PartModel.Stocked real, ChipSize size) {
    if (real.family() instanceof TypicalFamily typical) {
      return typical.size() == size;
    }
    PartLibrary.Entry entry =
        libraryOf(real)
            .flatMap(library -> library.named(real.chip().name()))
            .orElseThrow(
                () ->
                    new InputException(
                        "The size of "
                            + real.chip().name()
                            + " is not known without "
                            + real.family().label()
                            + ".",
                        "Locate that library first."));
    return entry.size().orElse(size.id()).equals(size.id());
  }

  private Optional<PartFamily> sameKind(PartModel.Stocked real, ChipSize size) {
    PartType type = real.chip().type();
    if (real.family() instanceof TypicalFamily typical) {
      String id = typical.id().replace(typical.size().id(), size.id());
      return TypicalFamily.of(type, size).stream()
          .filter(family -> family.id().equals(id))
          .map(PartFamily.class::cast)
          .findFirst();
    }
    return libraryOf(real).flatMap(library -> library.family(type, size.id()));
  }

  private void assign(Changes changes, StoredPart stored, Part part) {
    StoredPart wanted = model.storedForm(part);
    for (EAttribute attribute : Literals.PART.getEAttributes()) {
      if (wanted.eIsSet(attribute)) {
        changes.set(stored, attribute, wanted.eGet(attribute));
      } else {
        changes.unset(stored, attribute);
      }
    }
  }
}
