package org.scatterbench.design.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.circuit.Designators;
import org.scatterbench.core.io.Limits;
import org.scatterbench.model.design.LineForm;
import org.scatterbench.model.design.LumpedType;
import org.scatterbench.model.design.Placement;
import org.scatterbench.model.design.StoredChain;
import org.scatterbench.model.design.StoredChoke;
import org.scatterbench.model.design.StoredComponent;
import org.scatterbench.model.design.StoredConnection;
import org.scatterbench.model.design.StoredCoupling;
import org.scatterbench.model.design.StoredDesign;
import org.scatterbench.model.design.StoredDevice;
import org.scatterbench.model.design.StoredInstance;
import org.scatterbench.model.design.StoredLine;
import org.scatterbench.model.design.StoredLumped;
import org.scatterbench.model.design.StoredNetwork;
import org.scatterbench.model.design.StoredPort;
import org.scatterbench.model.design.StoredSection;
import org.scatterbench.model.design.StoredSubcircuit;
import org.scatterbench.model.design.StoredWiring;
import org.scatterbench.model.design.util.DesignValidator;

/**
 * The constraints that design.ecore declares, in place of the generated validator's empty ones.
 * They are about the model's shape; the range of each value is checked where the immutable circuit
 * is made, and floating nodes on its netlist.
 */
@NonNullByDefault({})
final class DesignConstraints extends DesignValidator {
  private DesignConstraints() {}

  /**
   * Refuses a design that breaks a constraint.
   *
   * @throws InputException with the line of each object that does
   */
  static void require(StoredDesign design, Path file) {
    DesignConstraints constraints = new DesignConstraints();
    BasicDiagnostic found = new BasicDiagnostic();
    Map<Object, Object> context = new HashMap<>();
    constraints.validate(design, found, context);
    design.eAllContents().forEachRemaining(object -> constraints.validate(object, found, context));
    if (!found.getChildren().isEmpty()) {
      throw new InputException(
          found.getChildren().stream()
              .map(
                  each ->
                      SourceLine.place(
                          Problem.error(each.getMessage(), ""),
                          (EObject) Objects.requireNonNull(each.getData().get(0)),
                          file))
              .distinct()
              .toList());
    }
  }

  @Override
  public boolean validateDesign_WithinLimits(
      StoredDesign design, DiagnosticChain diagnostics, Map<Object, Object> context) {
    long elements =
        ModelObjects.all(design, StoredSection.class).stream()
            .mapToLong(section -> section.getElements().size())
            .sum();
    return holds(
        elements <= Limits.ELEMENTS && design.getGoals().size() <= Limits.ELEMENTS,
        design,
        diagnostics,
        "The design is above the limit of " + Limits.ELEMENTS + " components or goals. Split it.");
  }

  @Override
  public boolean validateDesign_SubcircuitsNamedOnce(
      StoredDesign design, DiagnosticChain diagnostics, Map<Object, Object> context) {
    return namedOnce(design.getSubcircuits(), StoredSubcircuit::getName, "subcircuit", diagnostics);
  }

  @Override
  public boolean validateDesign_SubcircuitsEnd(
      StoredDesign design, DiagnosticChain diagnostics, Map<Object, Object> context) {
    Map<StoredSubcircuit, Integer> depths = new HashMap<>();
    return design.getSubcircuits().stream()
        .allMatch(subcircuit -> depth(subcircuit, new ArrayList<>(), depths, diagnostics) > 0);
  }

  @Override
  public boolean validateChain_DesignatorsUnique(
      StoredChain chain, DiagnosticChain diagnostics, Map<Object, Object> context) {
    return namedOnce(
        ModelObjects.componentsOf(chain), StoredComponent::getDesignator, "component", diagnostics);
  }

  @Override
  public boolean validateSubcircuit_OneArrangement(
      StoredSubcircuit subcircuit, DiagnosticChain diagnostics, Map<Object, Object> context) {
    return holds(
        subcircuit.getWiring() == null || subcircuit.getSections().isEmpty(),
        subcircuit,
        diagnostics,
        "The subcircuit "
            + subcircuit.getName()
            + " has both sections and a wiring. Keep one of them.");
  }

  @Override
  public boolean validateNetwork_PortsFitPlace(
      StoredNetwork network, DiagnosticChain diagnostics, Map<Object, Object> context) {
    if (!(network instanceof StoredComponent component)) {
      return true;
    }
    String name = component.getDesignator();
    if (network instanceof StoredChoke
        && !(network.eContainer() instanceof StoredLumped lumped
            && lumped.getPlacement() == Placement.SHUNT)) {
      return holds(
          false,
          network,
          diagnostics,
          name + " is a choke, which can only lead to a shunt branch of a chain.");
    }
    if (!(network.eContainer() instanceof StoredWiring)) {
      return holds(
          network.getPorts().isEmpty(),
          network,
          diagnostics,
          name + " is connected by its place in the chain, so it can have no ports.");
    }
    boolean isStub = network instanceof StoredLine line && line.getForm() != LineForm.THROUGH;
    boolean hasBranch =
        network instanceof StoredDevice device
            && (device.getCommon() != null || device.getFeedback() != null);
    return holds(
            !isStub,
            network,
            diagnostics,
            name + " is in a wiring, where its nodes make it a stub. Leave out its form.")
        && holds(
            !hasBranch,
            network,
            diagnostics,
            name
                + " is in a wiring, where its common lead and feedback are parts like any other. Wire them so.")
        && holds(
            !(network instanceof StoredCoupling) || network.getPorts().isEmpty(),
            network,
            diagnostics,
            name + " couples inductors, and has no ports.");
  }

  @Override
  public boolean validatePort_ConnectedInOwnWiring(
      StoredPort port, DiagnosticChain diagnostics, Map<Object, Object> context) {
    EObject wiring =
        port.eContainer() instanceof StoredWiring
            ? port.eContainer()
            : port.eContainer().eContainer();
    return holds(
        port.getConnection() != null && port.getConnection().eContainer() == wiring,
        port,
        diagnostics,
        "A port is not connected to a node of its own wiring.");
  }

  @Override
  public boolean validateWiring_ConnectionsNamedOnce(
      StoredWiring wiring, DiagnosticChain diagnostics, Map<Object, Object> context) {
    return namedOnce(wiring.getConnections(), StoredConnection::getName, "node", diagnostics);
  }

  @Override
  public boolean validateInstance_SubcircuitInDesign(
      StoredInstance instance, DiagnosticChain diagnostics, Map<Object, Object> context) {
    return holds(
        instance.getSubcircuit() != null
            && instance.getSubcircuit().eContainer() == EcoreUtil.getRootContainer(instance),
        instance,
        diagnostics,
        instance.getDesignator()
            + " uses a subcircuit that is not in the design. Remove "
            + instance.getDesignator()
            + " first.");
  }

  @Override
  public boolean validateCoupling_CouplesInductors(
      StoredCoupling coupling, DiagnosticChain diagnostics, Map<Object, Object> context) {
    return Stream.of(coupling.getFirst(), coupling.getSecond())
        .allMatch(
            part ->
                part != null
                    && holds(
                        part.eContainer() == coupling.eContainer()
                            && part.getType() == LumpedType.L
                            && Objects.toString(part.getFile(), "").isEmpty()
                            && part.getParallelCapacitance() == 0,
                        coupling,
                        diagnostics,
                        coupling.getDesignator()
                            + " couples "
                            + part.getDesignator()
                            + ", which must be an inductor of the same wiring, without a vendor's file or a capacitance of its own."));
  }

  /**
   * How many subcircuits deep one reaches, itself included; 0 if it holds itself or reaches too
   * deep.
   */
  private static int depth(
      StoredSubcircuit subcircuit,
      List<StoredSubcircuit> around,
      Map<StoredSubcircuit, Integer> known,
      DiagnosticChain diagnostics) {
    if (known.containsKey(subcircuit)) {
      return known.getOrDefault(subcircuit, 0);
    }
    around.add(subcircuit);
    int deepest = 0;
    for (StoredInstance instance : ModelObjects.all(subcircuit, StoredInstance.class)) {
      StoredSubcircuit inner = instance.getSubcircuit();
      if (inner == null) {
        continue;
      }
      String tooDeep =
          "Subcircuits lie deeper in each other than the limit of " + Limits.NESTING + ".";
      boolean mayEnter =
          holds(
                  !around.contains(inner),
                  instance,
                  diagnostics,
                  "The subcircuit "
                      + inner.getName()
                      + " contains itself, through "
                      + instance.getDesignator()
                      + ". Remove that instance.")
              && holds(around.size() < Limits.NESTING, instance, diagnostics, tooDeep);
      int own = mayEnter ? depth(inner, around, known, diagnostics) : 0;
      if (own == 0 || !holds(own < Limits.NESTING, instance, diagnostics, tooDeep)) {
        return 0;
      }
      deepest = Math.max(deepest, own);
    }
    around.remove(subcircuit);
    known.put(subcircuit, deepest + 1);
    return deepest + 1;
  }

  private static <T extends EObject> boolean namedOnce(
      List<T> objects, Function<T, String> nameOf, String noun, DiagnosticChain diagnostics) {
    Set<String> seen = new HashSet<>();
    for (T object : objects) {
      String name = Objects.toString(nameOf.apply(object), "");
      try {
        Designators.requireValid(name, "The name of a " + noun);
      } catch (InputException e) {
        return holds(false, object, diagnostics, e.reason());
      }
      if (!seen.add(Designators.key(name))) {
        return holds(
            false,
            object,
            diagnostics,
            "There is already a " + noun + " named " + name + ". Give each its own name.");
      }
    }
    return true;
  }

  private static boolean holds(
      boolean condition, EObject object, DiagnosticChain diagnostics, String otherwise) {
    if (!condition && diagnostics != null) {
      diagnostics.add(
          new BasicDiagnostic(
              Diagnostic.ERROR,
              DesignValidator.DIAGNOSTIC_SOURCE,
              0,
              otherwise,
              new Object[] {object}));
    }
    return condition;
  }
}
