package org.scatterbench.design.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.scatterbench.core.InputException;
import org.scatterbench.core.io.Excerpts;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.Goal;
import org.scatterbench.design.Metric;
import org.scatterbench.model.design.StoredBiasStage;
import org.scatterbench.model.design.StoredBranch;
import org.scatterbench.model.design.StoredCoupling;
import org.scatterbench.model.design.StoredDesign;
import org.scatterbench.model.design.StoredDesignFactory;
import org.scatterbench.model.design.StoredDesignPackage;
import org.scatterbench.model.design.StoredDesignPackage.Literals;
import org.scatterbench.model.design.StoredGoal;
import org.scatterbench.model.design.StoredInstance;
import org.scatterbench.model.design.StoredNetwork;
import org.scatterbench.model.design.StoredPart;
import org.scatterbench.model.design.StoredWiring;

/**
 * Builds the model from a design's XML, guided by the model's own classes. It refuses whatever it
 * would otherwise drop or guess.
 */
final class DesignXmlReader {
  private static final String CORRECT = XmlElement.CORRECT;

  private final String fileName;
  private final StoredDesign design = StoredDesignFactory.eINSTANCE.createDesign();
  private final Map<StoredWiring, WiringBuilder> wirings = new HashMap<>();

  /** References by name are looked up once everything has been read. */
  private final List<Runnable> lookups = new ArrayList<>();

  private DesignXmlReader(String fileName) {
    this.fileName = fileName;
  }

  static StoredDesign read(byte[] bytes, String fileName) {
    XmlElement root = XmlElement.parse(bytes, fileName);
    if ("1".equals(root.attributes().get("formatVersion"))) {
      root = Format1Migration.migrate(root, fileName);
    }
    DesignXmlReader reader = new DesignXmlReader(fileName);
    reader.fill(reader.design, root);
    ModelObjects.nameTheRest(reader.design);
    reader.design.getSubcircuits().forEach(ModelObjects::nameTheRest);
    reader.lookups.forEach(Runnable::run);
    return reader.design;
  }

  private void fill(EObject object, XmlElement xml) {
    SourceLine.set(object, "", xml.line());
    xml.attributes().forEach((name, text) -> setAttribute(object, name, text, xml));
    xml.children().forEach(child -> addChild(object, child));
    for (EStructuralFeature feature : mustBeStated(object)) {
      if (!xml.attributes().containsKey(feature.getName())) {
        throw refusal(
            xml,
            "This " + object.eClass().getName() + " lacks its \"" + feature.getName() + "\".",
            ("Add it. " + advice(feature)).strip());
      }
    }
    for (EReference reference : object.eClass().getEAllContainments()) {
      if (reference.isRequired() && !object.eIsSet(reference)) {
        throw refusal(
            xml,
            "This " + object.eClass().getName() + " lacks its <" + reference.getName() + ">.",
            CORRECT);
      }
    }
  }

  private void setAttribute(EObject object, String name, String text, XmlElement xml) {
    EStructuralFeature feature = object.eClass().getEStructuralFeature(name);
    if (feature == Literals.NETWORK__PORTS) {
      connect((StoredNetwork) object, text, xml);
    } else if (feature instanceof EReference reference && !reference.isContainment()) {
      lookups.add(() -> object.eSet(reference, lookUp(object, text, xml)));
    } else if (feature instanceof EAttribute attribute) {
      try {
        boolean real = attribute.getEAttributeType().getInstanceClass() == double.class;
        object.eSet(
            attribute,
            real
                ? (Object) Quantities.parse(text, Unit.NONE)
                : EcoreUtil.createFromString(attribute.getEAttributeType(), text));
      } catch (IllegalArgumentException | InputException e) {
        throw refusal(
            xml, "\"" + text + "\" is not a value for \"" + name + "\".", advice(attribute));
      }
    } else {
      throw refusal(
          xml, "A " + object.eClass().getName() + " has no attribute \"" + name + "\".", CORRECT);
    }
  }

  private void connect(StoredNetwork network, String nodes, XmlElement xml) {
    if (!((network instanceof StoredWiring ? network : network.eContainer())
        instanceof StoredWiring wiring)) {
      throw refusal(
          xml,
          "This "
              + network.eClass().getName()
              + " is connected by its place in the chain, so it states no ports.",
          "Remove them, or move it into a wiring.");
    }
    wirings
        .computeIfAbsent(wiring, WiringBuilder::new)
        .connect(network, nodes.isBlank() ? List.of() : List.of(nodes.strip().split("\\s+")));
  }

  /** An instance names a subcircuit, and a coupling the parts of its wiring. */
  private EObject lookUp(EObject owner, String name, XmlElement xml) {
    boolean isInstance = owner instanceof StoredInstance;
    List<? extends EObject> candidates =
        isInstance
            ? design.getSubcircuits()
            : ModelObjects.all(owner.eContainer(), StoredPart.class);
    for (EObject candidate : candidates) {
      if (name.equalsIgnoreCase(DesignXmlWriter.keyOf(candidate))) {
        return candidate;
      }
    }
    throw refusal(
        xml,
        (isInstance ? "The design has no subcircuit " : "This wiring has no part ")
            + Excerpts.quote(name)
            + ".",
        "Check its spelling.");
  }

  /** The attributes that a file must state, since the model's default would be a guess. */
  private static List<EStructuralFeature> mustBeStated(EObject object) {
    if (object instanceof StoredPart) {
      return List.of(Literals.PART__TYPE, Literals.PART__VALUE);
    }
    if (object instanceof StoredBranch branch && branch.getParts().size() > 1) {
      return List.of(Literals.BRANCH__JOIN);
    }
    if (object instanceof StoredInstance) {
      return List.of(Literals.INSTANCE__SUBCIRCUIT);
    }
    if (object instanceof StoredCoupling) {
      return List.of(
          Literals.COUPLING__FIRST, Literals.COUPLING__SECOND, Literals.COUPLING__COEFFICIENT);
    }
    if (object instanceof StoredBiasStage) {
      return List.of(
          Literals.BIAS_STAGE__DEVICE,
          Literals.BIAS_STAGE__KIND,
          Literals.BIAS_STAGE__OUTPUT_TAP,
          Literals.BIAS_STAGE__DEVICE_KIND);
    }
    if (object instanceof StoredGoal goal) {
      boolean isCeiling =
          Metric.withId(String.valueOf(goal.getQuantity()))
              .filter(metric -> metric.usualRelation() == Goal.Relation.AT_MOST)
              .isPresent();
      return isCeiling
          ? List.of(Literals.GOAL__LIMIT, Literals.GOAL__RELATION)
          : List.of(Literals.GOAL__LIMIT);
    }
    return List.of();
  }

  private static String advice(EStructuralFeature feature) {
    if (feature.getEType() instanceof EEnum choices) {
      return choices.getELiterals().stream()
          .map(EEnumLiteral::getLiteral)
          .collect(Collectors.joining(", ", "Choose from ", "."));
    }
    return feature instanceof EReference ? "" : "Numbers are plain and in SI units, as in 3.9E-9.";
  }

  @SuppressWarnings("unchecked") // EMF's reflective lists are untyped.
  private void addChild(EObject parent, XmlElement xml) {
    if (!(parent.eClass().getEStructuralFeature(xml.name()) instanceof EReference reference)
        || !DesignXmlWriter.isElement(reference)) {
      throw refusal(
          xml, "A " + parent.eClass().getName() + " cannot hold <" + xml.name() + ">.", CORRECT);
    }
    EObject child = EcoreUtil.create(childClass(reference, xml));
    if (reference.isMany()) {
      ((InternalEList<EObject>) parent.eGet(reference)).addUnique(child);
    } else if (parent.eIsSet(reference)) {
      throw refusal(
          xml,
          "A " + parent.eClass().getName() + " has only one <" + reference.getName() + ">.",
          "Remove one of them.");
    } else {
      parent.eSet(reference, child);
    }
    fill(child, xml);
  }

  private EClass childClass(EReference reference, XmlElement xml) {
    String name = xml.type().isEmpty() ? reference.getEReferenceType().getName() : xml.type();
    if (StoredDesignPackage.eINSTANCE.getEClassifier(name) instanceof EClass found
        && !found.isAbstract()
        && reference.getEReferenceType().isSuperTypeOf(found)) {
      return found;
    }
    throw refusal(
        xml, "<" + reference.getName() + "> cannot be of the type \"" + name + "\".", CORRECT);
  }

  private InputException refusal(XmlElement xml, String cause, String remedy) {
    return new InputException(cause, remedy).in(fileName, xml.line());
  }
}
