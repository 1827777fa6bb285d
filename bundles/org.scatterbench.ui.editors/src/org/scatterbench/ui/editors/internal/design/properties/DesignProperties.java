package org.scatterbench.ui.editors.internal.design.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.emf.ecore.EObject;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.io.Digits;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.sweep.VendorPart;
import org.scatterbench.design.store.ModelReader;
import org.scatterbench.model.design.LumpedType;
import org.scatterbench.model.design.SectionRole;
import org.scatterbench.model.design.StoredBias;
import org.scatterbench.model.design.StoredBranch;
import org.scatterbench.model.design.StoredChoke;
import org.scatterbench.model.design.StoredComponent;
import org.scatterbench.model.design.StoredDesign;
import org.scatterbench.model.design.StoredDesignPackage.Literals;
import org.scatterbench.model.design.StoredDevice;
import org.scatterbench.model.design.StoredFileComponent;
import org.scatterbench.model.design.StoredGoal;
import org.scatterbench.model.design.StoredLine;
import org.scatterbench.model.design.StoredLumped;
import org.scatterbench.model.design.StoredMicrostripLine;
import org.scatterbench.model.design.StoredPart;
import org.scatterbench.model.design.StoredSection;
import org.scatterbench.model.design.StoredSubcircuit;
import org.scatterbench.model.design.StoredTermination;
import org.scatterbench.model.design.StoredWiring;
import org.scatterbench.ui.editors.internal.design.model.DesignModel;
import org.scatterbench.ui.editors.internal.design.model.NewComponents;
import org.scatterbench.ui.editors.internal.design.model.RealParts;
import org.scatterbench.ui.editors.internal.design.model.SchematicIndex;
import org.scatterbench.ui.editors.internal.design.session.DesignEditorContext;

/** Says which properties each object of a design has. */
final class DesignProperties {
  private static final List<String> TYPES = List.of("Resistor", "Inductor", "Capacitor");

  private final DesignModel model;
  private final StoredDesign design;
  private final PropertyMaker make;
  private final RealPartProperties real;
  private final BoardProperties board;
  private final Function<StoredGoal, Unit> unitOfGoal;

  DesignProperties(DesignEditorContext session) {
    model = session.model();
    unitOfGoal = session::unitOf;
    real = new RealPartProperties(session);
    board = new BoardProperties(model);
    design = model.design();
    make = new PropertyMaker(model);
  }

  /** A heading, then the fields, the most used first. */
  List<Property> of(EObject object) {
    List<Property> all = new ArrayList<>();
    all.add(Property.heading(headingOf(object)));
    WiringProperties wiring = new WiringProperties(model);
    all.addAll(wiring.of(object));
    if (object instanceof StoredPart part) {
      addPart(all, part);
    } else if (object instanceof StoredLine line) {
      addLine(all, line);
    } else if (object instanceof StoredChoke choke) {
      all.addAll(new StripProperties(model).of(choke));
    } else if (object instanceof StoredFileComponent) {
      all.add(make.file("File", object, ""));
      make.block(object).ifPresent(all::add);
    } else if (object instanceof StoredTermination termination) {
      addTermination(all, termination);
    } else if (object instanceof StoredSection) {
      List<String> roles =
          SectionRole.VALUES.stream()
              .map(role -> Section.Role.valueOf(role.getName()).label())
              .toList();
      all.add(make.choice("Purpose", object, Literals.SECTION__ROLE, roles));
    } else if (object instanceof StoredBias bias) {
      all.addAll(new BiasProperties(model).of(bias));
    } else if (object instanceof StoredGoal goal) {
      addGoal(all, goal);
    } else if (object == design) {
      all.add(make.words("Name", design, Literals.DESIGN__NAME, UserFiles.stem(model.file())));
      all.add(make.quantity("Frequency", design, Literals.DESIGN__FREQUENCY, Unit.HERTZ));
      all.add(make.quantity("Chart centre", design, Literals.DESIGN__REFERENCE, Unit.OHM));
      all.addAll(board.ofDesign());
      all.add(make.words("Notes", design, Literals.DESIGN__NOTES, "").as(Property.Kind.LINES));
    }
    if (object instanceof StoredComponent component) {
      all.add(new BiasProperties(model).designator(component));
      all.addAll(wiring.pinsOf(component));
    }
    if (object instanceof StoredPart part
        && Objects.toString(part.getFile(), "").isEmpty()
        && !isReal(part)) {
      addParasitics(all, part);
    }
    if (object instanceof StoredDevice device) {
      all.addAll(board.ofCommonLead(device));
    }
    if (object instanceof StoredMicrostripLine
        || object == design && ModelReader.board(design).isPresent()) {
      all.addAll(board.ofSubstrate(object == design ? "Substrate" : "Board, for all lines"));
    }
    return all;
  }

  private static String headingOf(EObject object) {
    return SchematicIndex.nameOf(object)
        + SchematicIndex.enclosing(object, StoredSubcircuit.class)
            .map(subcircuit -> ", in every " + subcircuit.getName())
            .orElse("");
  }

  private void addParasitics(List<Property> all, StoredPart part) {
    all.add(Property.heading("Parasitics"));
    all.add(
        make.optional("Series L", part, Literals.PART__SERIES_INDUCTANCE, Unit.HENRY, "none (nH)"));
    all.add(
        make.optional(
            "Parallel C", part, Literals.PART__PARALLEL_CAPACITANCE, Unit.FARAD, "none (pF)"));
    if (part.getType() != LumpedType.R) {
      all.add(
          make.optional("ESR exponent", part, Literals.PART__ESR_EXPONENT, Unit.NONE, "0: fixed"));
    }
  }

  private boolean isReal(StoredPart part) {
    return model.partOf(part).stocked().isPresent();
  }

  private void addPart(List<Property> all, StoredPart part) {
    boolean isReal = isReal(part);
    if (isReal) {
      all.addAll(real.of(part));
    } else {
      addValue(all, part);
    }
    if (SchematicIndex.enclosing(part, StoredBias.class).isEmpty()) {
      all.add(
          Property.choice(
              "Type",
              TYPES.get(part.getType().getValue()),
              TYPES,
              Property.silently(
                  chosen -> changeType(part, LumpedType.get(TYPES.indexOf(chosen))))));
    }
    if (part.eContainer().eContainer() instanceof StoredLumped lumped) {
      all.add(
          make.choice("Position", lumped, Literals.LUMPED__PLACEMENT, List.of("Series", "Shunt")));
      all.addAll(new StripProperties(model).chokeOf(lumped));
    }
    if (part.eContainer() instanceof StoredBranch group && group.getParts().size() > 1) {
      all.add(
          make.choice("Joined", group, Literals.BRANCH__JOIN, List.of("In series", "In parallel")));
    }
    if (!isReal) {
      all.add(make.file("Vendor file", part, "none"));
      make.block(part).ifPresent(all::add);
    }
  }

  private void addValue(List<Property> all, StoredPart part) {
    PartType type = PartType.valueOf(part.getType().getName());
    boolean isMeasured = !Objects.toString(part.getFile(), "").isEmpty();
    Optional<Part> shown =
        isMeasured
            ? Optional.of(model.measured(part))
                .filter(found -> found.doubt().isEmpty())
                .map(VendorPart::part)
            : Optional.empty();
    all.add(
        shown
            .map(
                own ->
                    Property.derived(
                        "Value", Quantities.format(own.value(), type.unit()) + ", from its file"))
            .orElseGet(
                () ->
                    make.quantity(
                        isMeasured ? "Nominal" : "Value",
                        part,
                        Literals.PART__VALUE,
                        type.unit())));
    if (!isMeasured) {
      if (type != PartType.R) {
        all.add(make.optional("Q", part, Literals.PART__Q, Unit.NONE, "lossless"));
      }
      String usual = Quantities.format(100 * type.usualTolerance(), Unit.PERCENT);
      all.add(
          make.optional("Tolerance", part, Literals.PART__TOLERANCE_PERCENT, Unit.PERCENT, usual));
      all.add(real.family(part));
    }
  }

  /** Keeps the size of the impedance, since 50 Ω read as 50 H would be of no use. */
  private void changeType(StoredPart part, LumpedType type) {
    if (type != part.getType()) {
      NewComponents maker = new NewComponents(model);
      double value = Digits.rounded(maker.valueFor(type, maker.ohmsOf(part)), 3);
      if (isReal(part)) {
        new RealParts(model).retype(part, PartType.valueOf(type.getName()), value);
        return;
      }
      model.edit(
          "Change Type",
          changes -> {
            changes.set(part, Literals.PART__TYPE, type);
            changes.unset(part, Literals.COMPONENT__DESIGNATOR);
            changes.set(part, Literals.PART__VALUE, value);
            List.of(
                    Literals.PART__FILE,
                    Literals.PART__SERIES_INDUCTANCE,
                    Literals.PART__PARALLEL_CAPACITANCE,
                    Literals.PART__ESR_EXPONENT)
                .forEach(attribute -> changes.unset(part, attribute));
            if (type == LumpedType.R) {
              changes.unset(part, Literals.PART__Q);
            }
          });
    }
  }

  private void addLine(List<Property> all, StoredLine line) {
    List<Property> form =
        line.eContainer() instanceof StoredWiring
            ? List.of()
            : List.of(
                make.choice(
                    "Form",
                    line,
                    Literals.LINE__FORM,
                    List.of("Through line", "Open stub", "Shorted stub")));
    double frequencyHz = design.getFrequency();
    if (!(line instanceof StoredMicrostripLine stored)) {
      all.add(
          make.scaled("Length", line, Literals.IDEAL_LINE__DELAY, Unit.DEGREE, 360 * frequencyHz));
      all.add(make.quantity("Delay", line, Literals.IDEAL_LINE__DELAY, Unit.SECOND));
      all.add(make.quantity("Impedance", line, Literals.IDEAL_LINE__IMPEDANCE, Unit.OHM));
      all.addAll(form);
      return;
    }
    all.addAll(new StripProperties(model).of(stored));
    all.addAll(form);
  }

  private void addTermination(List<Property> all, StoredTermination termination) {
    boolean isMeasured = !Objects.toString(termination.getFile(), "").isEmpty();
    String text =
        Quantities.cartesian(
            new Complex(termination.getResistance(), termination.getReactance()), Unit.OHM);
    all.add(
        make.edited(
            "Impedance",
            isMeasured ? "" : text,
            isMeasured ? "from the file" : "",
            (changes, typed) -> {
              Complex impedanceOhm = Quantities.parseComplex(typed, Unit.OHM);
              changes.set(termination, Literals.TERMINATION__RESISTANCE, impedanceOhm.getReal());
              changes.set(
                  termination, Literals.TERMINATION__REACTANCE, impedanceOhm.getImaginary());
              changes.unset(termination, Literals.TERMINATION__FILE);
              changes.unset(termination, Literals.TERMINATION__SELECT);
            }));
    all.add(make.file("One-port file", termination, "none"));
    make.block(termination).ifPresent(all::add);
  }

  private void addGoal(List<Property> all, StoredGoal goal) {
    var read = ModelReader.goal(goal);
    all.add(Property.derived("Quantity", read.label()));
    all.add(make.quantity("Limit", goal, Literals.GOAL__LIMIT, unitOfGoal.apply(goal)));
    all.add(make.choice("Must be", goal, Literals.GOAL__RELATION, List.of("At least", "At most")));
    all.add(
        make.edited(
                "Band",
                read.band().map(Band::toString).orElse(""),
                "all the data",
                (changes, typed) -> {
                  if (typed.isBlank()) {
                    changes.unset(goal, Literals.GOAL__FROM);
                    changes.unset(goal, Literals.GOAL__TO);
                  } else {
                    Band band = Band.parse(typed);
                    changes.set(goal, Literals.GOAL__FROM, band.lowHz());
                    changes.set(goal, Literals.GOAL__TO, band.highHz());
                  }
                })
            .keepingUnit());
    read.arguments().forEach((name, value) -> all.add(Property.derived(name, value)));
  }
}
