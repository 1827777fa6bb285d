package org.scatterbench.ui.editors.internal.design.properties;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.InputException;
import org.scatterbench.core.board.ChipSize;
import org.scatterbench.core.circuit.Chip;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartFamily;
import org.scatterbench.core.circuit.PartModel;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.Tolerances;
import org.scatterbench.core.io.Ranges;
import org.scatterbench.core.parts.PartLibrary;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.model.design.StoredDesignPackage.Literals;
import org.scatterbench.model.design.StoredPart;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.board.LibrariesDialog;
import org.scatterbench.ui.editors.internal.design.model.DesignModel;
import org.scatterbench.ui.editors.internal.design.model.RealParts;
import org.scatterbench.ui.editors.internal.design.session.DesignEditorContext;

/** The properties of a part that can be ordered, and the choice of any part's family. */
final class RealPartProperties {
  private static final String IDEAL = "ideal";
  private static final String LIBRARIES = "Add a library…";

  private final DesignEditorContext session;
  private final DesignModel model;
  private final RealParts parts;

  RealPartProperties(DesignEditorContext session) {
    this.session = session;
    model = session.model();
    parts = new RealParts(model);
  }

  List<Property> of(StoredPart stored) {
    Part part = model.partOf(stored);
    PartModel.Stocked real = part.stocked().orElseThrow();
    List<Property> all = new ArrayList<>();
    all.add(
        new Property(
                "Value",
                Property.Kind.TEXT,
                Quantities.format(part.value(), part.type().unit(), PropertyMaker.DIGITS),
                "",
                List.of(),
                typed -> setValue(stored, typed))
            .keepingUnit());
    all.add(family(stored));
    if (real.family().library().isPresent()) {
      all.add(partNumber(stored, real));
    }
    boolean isRead = RealParts.isRead(real);
    all.add(
        new PropertyMaker(model)
            .optional(
                "Tolerance",
                stored,
                Literals.PART__TOLERANCE_PERCENT,
                Unit.PERCENT,
                isRead ? percent(real.chip().tolerance()) : ""));
    if (isRead) {
      all.add(Property.derived("Varies by", spread(part)));
      addBehaviour(all, real.chip());
    }
    return all;
  }

  /** Ideal, a typical family, or a library. */
  Property family(StoredPart stored) {
    Part part = model.partOf(stored);
    Map<String, PartFamily> families = new LinkedHashMap<>();
    Optional<PartFamily> own = part.stocked().map(PartModel.Stocked::family);
    Stream.concat(parts.families(part.type()).stream(), own.stream())
        .forEach(family -> families.put(nameOf(family, families), family));
    List<String> choices = new ArrayList<>(families.keySet());
    choices.add(0, IDEAL);
    choices.add(LIBRARIES);
    String present = own.map(family -> nameOf(family, families)).orElse(IDEAL);
    return Property.choice(
        "Family",
        present,
        choices,
        chosen -> {
          if (chosen.equals(LIBRARIES)) {
            new LibrariesDialog(ErrorDialogs.shell()).open();
            session.readLibraries();
            return "";
          }
          return chosen.equals(present)
              ? ""
              : setFamily(stored, Optional.ofNullable(families.get(chosen)));
        });
  }

  /** Two libraries of one name are told apart by their paths. */
  private static String nameOf(PartFamily family, Map<String, PartFamily> named) {
    PartFamily other = named.get(family.label());
    return other == null || other.library().equals(family.library())
        ? family.label()
        : family.library().map(Path::toString).orElse(family.label());
  }

  private String setFamily(StoredPart stored, Optional<PartFamily> family) {
    Part part = model.partOf(stored);
    Part next =
        part.replacedBy(
            family
                .map(own -> own.part(own.nearest(part.value(), RealParts.SERIES)))
                .orElse(Part.of(part.type(), part.value())));
    parts.replace("Change Family", stored, next);
    return nearestTaken(part.value(), next);
  }

  private String setValue(StoredPart stored, String typed) {
    Part part = model.partOf(stored);
    PartModel.Stocked real = part.stocked().orElseThrow();
    double value =
        Ranges.requirePositive(
            Quantities.parse(typed, part.type().unit()), part.type().unit(), "A part's value");
    if (!RealParts.isRead(real)) {
      throw new InputException(
          "This part of " + real.family().label() + " is not at hand.",
          "Locate the library, or choose another part or family.");
    }
    if (real.chip().isTypical()) {
      parts.replace("Change Value", stored, part.tunedTo(value));
      double sold = real.family().nearest(value, RealParts.SERIES).value();
      return isSame(sold, value)
          ? ""
          : "That is no standard value. The nearest is "
              + Quantities.format(sold, part.type().unit())
              + ".";
    }
    Part next = part.nearestTo(value, RealParts.SERIES);
    parts.replace("Change Value", stored, next);
    return nearestTaken(value, next);
  }

  private static String nearestTaken(double wanted, Part taken) {
    return isSame(wanted, taken.value())
        ? ""
        : "There is no "
            + Quantities.format(wanted, taken.type().unit(), PropertyMaker.DIGITS)
            + " in "
            + taken.stocked().orElseThrow().family().label()
            + ". This is the nearest part.";
  }

  private static boolean isSame(double one, double other) {
    return Math.abs(one / other - 1) < 1e-9;
  }

  /**
   * It offers the library's parts of the type, and on a board of its size, with every grade of
   * tolerance.
   */
  private Property partNumber(StoredPart stored, PartModel.Stocked real) {
    Optional<PartLibrary> library = parts.libraryOf(real);
    Optional<String> size = parts.size().map(ChipSize::id);
    List<String> names =
        library.stream()
            .flatMap(own -> own.entries().stream())
            .filter(
                entry ->
                    entry.chip().type() == real.chip().type()
                        && (size.isEmpty() || entry.size().isEmpty() || entry.size().equals(size)))
            .map(PartLibrary.Entry::chip)
            .sorted(Comparator.comparingDouble(Chip::value))
            .map(Chip::name)
            .toList();
    return Property.choice(
        "Part",
        real.chip().name(),
        Stream.concat(names.stream(), Stream.of(real.chip().name())).distinct().toList(),
        Property.silently(
            chosen -> {
              if (names.contains(chosen)) {
                parts.replace(
                    "Change Part",
                    stored,
                    model.partOf(stored).replacedBy(library.orElseThrow().part(chosen)));
              }
            }));
  }

  private static String spread(Part part) {
    double fraction = Tolerances.withFloor(part);
    return "±"
        + Quantities.format(fraction * part.value(), part.type().unit(), 2)
        + (fraction > part.tolerance()
            ? ", the least for any part (" + percent(fraction) + ")"
            : "");
  }

  private void addBehaviour(List<Property> all, Chip chip) {
    if (chip.type() == PartType.R) {
      return;
    }
    double frequencyHz = model.design().getFrequency();
    Complex impedance = chip.impedanceOhm(frequencyHz);
    double resonanceHz = chip.selfResonanceHz();
    all.add(
        Property.derived(
            "Resonates at",
            Double.isFinite(resonanceHz)
                ? Quantities.format(resonanceHz, Unit.HERTZ, 3)
                : "no frequency that is known"));
    Part acting = Part.ofReactance(impedance.getImaginary(), frequencyHz);
    all.add(
        Property.derived(
            "Acts as",
            Quantities.format(acting.value(), acting.type().unit(), 3)
                + " with Q "
                + Quantities.format(
                    Math.abs(impedance.getImaginary()) / impedance.getReal(), Unit.NONE, 3)
                + " at "
                + Quantities.hertz(frequencyHz)));
  }

  private static String percent(double fraction) {
    return Quantities.format(100 * fraction, Unit.PERCENT, 3);
  }
}
