package org.scatterbench.ui.editors.internal.design.properties;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.scatterbench.core.InputException;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.store.DataChoice;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.design.store.ModelObjects;
import org.scatterbench.design.store.RelativePaths;
import org.scatterbench.ui.DataChooser;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.editors.internal.design.model.Changes;
import org.scatterbench.ui.editors.internal.design.model.DesignModel;
import org.scatterbench.ui.editors.internal.design.model.FileReference;
import org.scatterbench.workspace.Projects;

/** Makes the property for an attribute of the model. Applying it is one undo step. */
final class PropertyMaker {
  static final int DIGITS = 6;

  private final DesignModel model;

  PropertyMaker(DesignModel model) {
    this.model = model;
  }

  Property quantity(String label, EObject owner, EAttribute attribute, Unit unit) {
    return scaled(label, owner, attribute, unit, 1);
  }

  /** A quantity that is shown as {@code scale} times what is stored. */
  Property scaled(String label, EObject owner, EAttribute attribute, Unit unit, double scale) {
    double value = scale * (Double) owner.eGet(attribute);
    // A number that is typed over a roughness of zero is not meant in metres.
    String text =
        value == 0 && unit == Unit.METRE
            ? "0 µm"
            : Quantities.format(value, unit, unit == Unit.HERTZ ? 2 * DIGITS : DIGITS);
    return edited(
            label,
            text,
            "",
            (changes, typed) ->
                changes.set(owner, attribute, Quantities.parse(typed, unit) / scale))
        .keepingUnit();
  }

  /** A quantity that is unset by emptying its field. */
  Property optional(String label, EObject owner, EAttribute attribute, Unit unit, String hint) {
    String text = owner.eIsSet(attribute) ? quantity(label, owner, attribute, unit).text() : "";
    return unsettable(label, owner, attribute, text, hint, typed -> Quantities.parse(typed, unit))
        .keepingUnit();
  }

  Property words(String label, EObject owner, EAttribute attribute, String hint) {
    return unsettable(
        label,
        owner,
        attribute,
        Objects.toString(owner.eGet(attribute), ""),
        hint,
        PropertyMaker::printable);
  }

  /** A name that the model's constraints check. */
  Property name(String label, EObject owner, EAttribute attribute) {
    return edited(
        label,
        String.valueOf(owner.eGet(attribute)),
        "",
        (changes, typed) -> changes.set(owner, attribute, printable(typed.strip())));
  }

  /** An enumeration, with a name for each of its values in order. */
  Property choice(String label, EObject owner, EAttribute attribute, List<String> names) {
    EEnum type = (EEnum) attribute.getEType();
    String text = names.get(((Enumerator) owner.eGet(attribute)).getValue());
    return Property.choice(
        label,
        text,
        names,
        Property.silently(
            chosen ->
                model.edit(
                    "Change " + label,
                    changes ->
                        changes.set(
                            owner,
                            attribute,
                            type.getEEnumLiteral(names.indexOf(chosen)).getInstance()))));
  }

  /**
   * A data file, typed from the design's folder, or as an absolute path, which copies it into the
   * project. An empty hint means that it is required.
   */
  Property file(String label, EObject owner, String hint) {
    FileReference reference = FileReference.of(owner).orElseThrow();
    String text =
        model
            .resolve(reference)
            .map(path -> RelativePaths.toStored(model.file(), path))
            .orElse(reference.stored());
    return Property.text(
            label,
            text,
            hint,
            typed -> {
              if (typed.isBlank() && !hint.isEmpty()) {
                model.edit(
                    "Remove File",
                    changes -> {
                      changes.unset(owner, reference.attribute());
                      changes.unset(owner, ModelObjects.selectionOf(owner));
                    });
                return;
              }
              Path path = RelativePaths.resolve(model.file(), typed.strip());
              if (!DataFiles.exists(path)) {
                throw new InputException(
                    typed.isBlank() ? "A file is needed." : "There is no file " + typed + ".",
                    "Choose one with the button.");
              }
              DataChooser.blockOf(ErrorDialogs.shell(), label, path)
                  .map(data -> Path.of(typed.strip()).isAbsolute() ? model.kept(data) : data)
                  .ifPresent(data -> model.point(reference, data));
            })
        .as(Property.Kind.FILE);
  }

  /** Which block of its data file an object uses; empty if there is nothing to choose. */
  Optional<Property> block(EObject owner) {
    FileReference reference = FileReference.of(owner).orElseThrow();
    EAttribute attribute = ModelObjects.selectionOf(owner);
    String stored = Objects.toString(owner.eGet(attribute), "");
    Optional<Path> file = model.resolve(reference);
    List<String> selections = file.map(DataChooser::selectionsOf).orElse(List.of());
    if (file.isEmpty() || selections.isEmpty() && stored.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Property(
            "Block",
            Property.Kind.CHOICE_OR_TEXT,
            stored,
            "",
            selections,
            Property.silently(
                typed -> {
                  if (typed.isBlank()) {
                    model.edit("Change Block", changes -> changes.unset(owner, attribute));
                  } else {
                    model.point(
                        reference,
                        DataChoice.of(Projects.dataFiles().read(file.get(), printable(typed))));
                  }
                })));
  }

  Property edited(String label, String text, String hint, BiConsumer<Changes, String> change) {
    return Property.text(
        label,
        text,
        hint,
        typed -> model.edit("Change " + label, changes -> change.accept(changes, typed)));
  }

  private Property unsettable(
      String label,
      EObject owner,
      EAttribute attribute,
      String text,
      String hint,
      Function<String, Object> parser) {
    return edited(
        label,
        text,
        hint,
        (changes, typed) -> {
          if (typed.isBlank()) {
            changes.unset(owner, attribute);
          } else {
            changes.set(owner, attribute, parser.apply(typed));
          }
        });
  }

  /** Refuses what XML cannot hold now, rather than at the next save. */
  static String printable(String typed) {
    if (typed
        .codePoints()
        .anyMatch(
            c ->
                (c < ' ' && "\t\r\n".indexOf(c) < 0)
                    || (c >= 0xd800 && c <= 0xdfff)
                    || c == 0xfffe
                    || c == 0xffff)) {
      throw new InputException(
          "This text holds a control character, which a design cannot store.", "Remove it.");
    }
    return typed.replace("\r\n", "\n");
  }
}
