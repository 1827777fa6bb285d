package org.scatterbench.ui.editors.internal.design.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.scatterbench.core.circuit.Designators;
import org.scatterbench.design.store.ModelObjects;
import org.scatterbench.model.design.StoredComponent;
import org.scatterbench.model.design.StoredCoupling;
import org.scatterbench.model.design.StoredDesign;
import org.scatterbench.model.design.StoredDesignPackage.Literals;
import org.scatterbench.model.design.StoredInstance;
import org.scatterbench.model.design.StoredPort;
import org.scatterbench.model.design.StoredSubcircuit;
import org.scatterbench.model.design.StoredWiring;

/**
 * Carries the difference between two models over to the live one. An object that is the same in
 * both is left as the user wrote it, so that its line in the file stays and it remains selected.
 */
final class ModelMerge {
  private final Changes changes;

  /** References are set last, when everything that they lead to is in place. */
  private final List<Runnable> relinks = new ArrayList<>();

  ModelMerge(Changes changes) {
    this.changes = changes;
  }

  /** {@code before} is {@code live} itself, or means the same and has the same shape. */
  void merge(EObject live, EObject before, EObject after) {
    mergeObject(live, before, after);
    relinks.forEach(Runnable::run);
  }

  private void mergeObject(EObject live, EObject before, EObject after) {
    List<EAttribute> all = live.eClass().getEAllAttributes();
    List<EAttribute> changed =
        all.stream().filter(attribute -> !isSame(before, after, attribute)).toList();
    // A part's attributes depend on each other: a Q means nothing until a resistor becomes a coil.
    for (EAttribute attribute : changed.isEmpty() || live instanceof StoredDesign ? changed : all) {
      if (after.eIsSet(attribute)) {
        changes.set(live, attribute, after.eGet(attribute));
      } else {
        changes.unset(live, attribute);
      }
    }
    for (EReference reference : live.eClass().getEAllContainments()) {
      List<EObject> old = children(before, reference);
      List<EObject> wanted = children(after, reference);
      if (reference == Literals.DESIGN__SUBCIRCUITS) {
        mergeSubcircuits((StoredDesign) live, (StoredDesign) before, (StoredDesign) after);
      } else if (reference != Literals.WIRING__CONNECTIONS && !EcoreUtil.equals(old, wanted)) {
        List<EObject> own = children(live, reference);
        // An amplifier sorts a goal's arguments and forgets a board that no line uses.
        boolean isParallel = own.size() == old.size() && reference != Literals.GOAL__ARGUMENTS;
        mergeChildren(live, reference, isParallel ? old : own, wanted);
      }
    }
    if (live instanceof StoredWiring wiring) {
      relinks.add(() -> relink(wiring, (StoredWiring) after));
    }
  }

  /**
   * Subcircuits go by their names, since an amplifier lists them in the order of their use and
   * forgets the unused.
   */
  private void mergeSubcircuits(StoredDesign live, StoredDesign before, StoredDesign after) {
    boolean followsOrder =
        namesOf(live).equals(namesOf(before)) && !namesOf(before).equals(namesOf(after));
    for (StoredSubcircuit own : List.copyOf(live.getSubcircuits())) {
      if (named(before, own).isPresent() && named(after, own).isEmpty()) {
        changes.remove(own);
      }
    }
    for (StoredSubcircuit wanted : after.getSubcircuits()) {
      int index = Math.min(after.getSubcircuits().indexOf(wanted), live.getSubcircuits().size());
      Optional<StoredSubcircuit> own = named(live, wanted);
      Optional<StoredSubcircuit> old = named(before, wanted);
      if (own.isEmpty() || old.isEmpty()) {
        // An unused subcircuit gives up its name, and is kept.
        own.ifPresent(
            unused ->
                changes.set(
                    unused,
                    Literals.SUBCIRCUIT__NAME,
                    Designators.unique(
                        unused.getName(),
                        Stream.concat(namesOf(live).stream(), namesOf(after).stream())
                            .map(Designators::key)
                            .collect(Collectors.toCollection(HashSet::new)))));
        changes.add(live, Literals.DESIGN__SUBCIRCUITS, copy(wanted), index);
        continue;
      }
      mergeObject(own.get(), old.get(), wanted);
      if (followsOrder && live.getSubcircuits().indexOf(own.get()) != index) {
        changes.remove(own.get());
        changes.add(live, Literals.DESIGN__SUBCIRCUITS, own.get(), index);
      }
    }
  }

  /** A copy for the live model, whose instances will use the live subcircuits. */
  private EObject copy(EObject wanted) {
    EObject copy = EcoreUtil.copy(wanted);
    for (StoredInstance instance : ModelObjects.all(copy, StoredInstance.class)) {
      relinks.add(() -> useLiveSubcircuit(instance, instance.getSubcircuit()));
    }
    return copy;
  }

  /** Connects a wiring as another of the same shape is connected. */
  private void relink(StoredWiring live, StoredWiring after) {
    List<StoredPort> ports = ModelObjects.all(live, StoredPort.class);
    List<StoredPort> wantedPorts = ModelObjects.all(after, StoredPort.class);
    for (int i = 0; i < ports.size(); i++) {
      changes.connect(ports.get(i), live, wantedPorts.get(i).getConnection().getName());
    }
    List<StoredComponent> wanted = after.getComponents();
    for (int i = 0; i < wanted.size(); i++) {
      StoredComponent own = live.getComponents().get(i);
      if (wanted.get(i) instanceof StoredInstance instance) {
        useLiveSubcircuit((StoredInstance) own, instance.getSubcircuit());
      } else if (wanted.get(i) instanceof StoredCoupling coupling) {
        changes.set(
            own,
            Literals.COUPLING__FIRST,
            live.getComponents().get(wanted.indexOf(coupling.getFirst())));
        changes.set(
            own,
            Literals.COUPLING__SECOND,
            live.getComponents().get(wanted.indexOf(coupling.getSecond())));
      }
    }
  }

  private void useLiveSubcircuit(StoredInstance live, StoredSubcircuit wanted) {
    changes.set(
        live,
        Literals.INSTANCE__SUBCIRCUIT,
        named((StoredDesign) EcoreUtil.getRootContainer(live), wanted).orElseThrow());
  }

  private static Optional<StoredSubcircuit> named(StoredDesign design, StoredSubcircuit like) {
    return design.getSubcircuits().stream()
        .filter(each -> each.getName().equalsIgnoreCase(like.getName()))
        .findFirst();
  }

  private static List<String> namesOf(StoredDesign design) {
    return design.getSubcircuits().stream().map(StoredSubcircuit::getName).toList();
  }

  private void mergeChildren(
      EObject owner, EReference reference, List<EObject> before, List<EObject> after) {
    List<EObject> live = children(owner, reference);
    int sharedEnd = 0;
    while (sharedEnd < Math.min(before.size(), after.size())
        && EcoreUtil.equals(
            before.get(before.size() - 1 - sharedEnd), after.get(after.size() - 1 - sharedEnd))) {
      sharedEnd++;
    }
    int oldCount = before.size() - sharedEnd;
    int newCount = after.size() - sharedEnd;
    for (int i = 0; i < Math.max(oldCount, newCount); i++) {
      if (i < oldCount && i < newCount && before.get(i).eClass() == after.get(i).eClass()) {
        mergeObject(live.get(i), before.get(i), after.get(i));
        continue;
      }
      if (i < oldCount) {
        changes.remove(live.get(i));
      }
      if (i < newCount && reference.isMany()) {
        changes.add(owner, reference, copy(after.get(i)), i);
      } else if (i < newCount) {
        changes.set(owner, reference, copy(after.get(i)));
      }
    }
  }

  private static boolean isSame(EObject one, EObject other, EAttribute attribute) {
    return one.eIsSet(attribute) == other.eIsSet(attribute)
        && Objects.equals(one.eGet(attribute), other.eGet(attribute));
  }

  private static List<EObject> children(EObject owner, EReference reference) {
    return owner.eContents().stream()
        .filter(child -> child.eContainmentFeature() == reference)
        .toList();
  }
}
