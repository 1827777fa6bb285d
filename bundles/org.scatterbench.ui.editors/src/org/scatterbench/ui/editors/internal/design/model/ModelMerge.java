package org.scatterbench.ui.editors.internal.design.model;

import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.scatterbench.model.design.Design;
import org.scatterbench.model.design.DesignPackage.Literals;

/**
 * Carries the difference between two models over to the live one. An object that is the same in
 * both is left as the user wrote it, so that its line in the file stays and it remains selected.
 */
final class ModelMerge {
  private final Changes changes;

  ModelMerge(Changes changes) {
    this.changes = changes;
  }

  /** {@code before} is {@code live} itself, or means the same and has the same shape. */
  void merge(EObject live, EObject before, EObject after) {
    List<EAttribute> all = live.eClass().getEAllAttributes();
    List<EAttribute> changed =
        all.stream().filter(attribute -> !isSame(before, after, attribute)).toList();
    // A part's attributes depend on each other: a Q means nothing until a resistor becomes a coil.
    for (EAttribute attribute : changed.isEmpty() || live instanceof Design ? changed : all) {
      if (after.eIsSet(attribute)) {
        changes.set(live, attribute, after.eGet(attribute));
      } else {
        changes.unset(live, attribute);
      }
    }
    for (EReference reference : live.eClass().getEAllContainments()) {
      List<EObject> old = children(before, reference);
      List<EObject> wanted = children(after, reference);
      if (!EcoreUtil.equals(old, wanted)) {
        List<EObject> own = children(live, reference);
        // An amplifier sorts a goal's arguments and forgets a board that no line uses.
        boolean isParallel = own.size() == old.size() && reference != Literals.GOAL__ARGUMENTS;
        mergeChildren(live, reference, isParallel ? old : own, wanted);
      }
    }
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
        merge(live.get(i), before.get(i), after.get(i));
        continue;
      }
      if (i < oldCount) {
        changes.remove(live.get(i));
      }
      if (i < newCount && reference.isMany()) {
        changes.add(owner, reference, EcoreUtil.copy(after.get(i)), i);
      } else if (i < newCount) {
        changes.set(owner, reference, EcoreUtil.copy(after.get(i)));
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
