package org.scatterbench.ui.editors.internal.design.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.scatterbench.core.circuit.Designators;
import org.scatterbench.model.design.StoredConnection;
import org.scatterbench.model.design.StoredDesignFactory;
import org.scatterbench.model.design.StoredDesignPackage.Literals;
import org.scatterbench.model.design.StoredPort;
import org.scatterbench.model.design.StoredWiring;

/**
 * The commands of one undo step. Each is carried out as it is added, so the next sees its effect.
 */
public final class Changes extends CompoundCommand {
  private final EditingDomain domain;
  private final List<EObject> objects = new ArrayList<>();

  Changes(EditingDomain domain, String label) {
    super(label);
    this.domain = domain;
  }

  /** Gives a feature a value, unless it has it already. */
  public void set(EObject owner, EStructuralFeature feature, Object value) {
    if (!value.equals(owner.eGet(feature)) || (feature.isUnsettable() && !owner.eIsSet(feature))) {
      change(owner, feature, value);
    }
  }

  public void unset(EObject owner, EStructuralFeature feature) {
    if (owner.eIsSet(feature)) {
      change(owner, feature, SetCommand.UNSET_VALUE);
    }
  }

  public void add(EObject owner, EReference list, EObject child, int index) {
    objects.add(child);
    perform(AddCommand.create(domain, owner, list, child, index));
  }

  /** Puts a port on the node of that name in its wiring. */
  public void connect(StoredPort port, StoredWiring wiring, String name) {
    set(port, Literals.PORT__CONNECTION, node(wiring, name));
  }

  /** The node of that name, which is made if there is none. */
  StoredConnection node(StoredWiring wiring, String name) {
    return wiring.getConnections().stream()
        .filter(each -> Designators.key(each.getName()).equals(Designators.key(name)))
        .findFirst()
        .orElseGet(
            () -> {
              StoredConnection made = StoredDesignFactory.eINSTANCE.createConnection();
              made.setName(name);
              add(wiring, Literals.WIRING__CONNECTIONS, made, wiring.getConnections().size());
              return made;
            });
  }

  /** Takes an object out of its container. */
  public void remove(EObject child) {
    EReference feature = child.eContainmentFeature();
    if (feature.isMany()) {
      objects.add(child);
      perform(RemoveCommand.create(domain, child.eContainer(), feature, child));
    } else {
      unset(child.eContainer(), feature);
    }
  }

  /** Makes an object equal to another of its class, changing only what differs. */
  public void assign(EObject live, EObject wanted) {
    new ModelMerge(this).merge(live, EcoreUtil.copy(live), wanted);
  }

  /** Does nothing: the command stack gets this step when it has been carried out and checked. */
  @Override
  public void execute() {}

  @Override
  public boolean canExecute() {
    return true;
  }

  /** The objects that this step puts into the model or takes out of it. */
  Stream<EObject> objects() {
    return objects.stream();
  }

  private void change(EObject owner, EStructuralFeature feature, Object value) {
    if (owner.eGet(feature) instanceof EObject replaced) {
      objects.add(replaced);
    }
    if (value instanceof EObject added) {
      objects.add(added);
    }
    perform(
        FileReference.of(owner)
            .filter(file -> file.attribute() == feature)
            .<Command>map(
                file -> new FileNameChange(file, value instanceof String name ? name : ""))
            .orElseGet(() -> SetCommand.create(domain, owner, feature, value)));
  }

  private void perform(Command command) {
    if (!appendAndExecute(command)) {
      throw new IllegalStateException("The model refused a command of \"" + getLabel() + "\"");
    }
  }
}
