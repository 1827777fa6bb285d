package org.scatterbench.design.store;

import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import javax.xml.XMLConstants;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.scatterbench.model.design.StoredComponent;
import org.scatterbench.model.design.StoredDesign;
import org.scatterbench.model.design.StoredDesignPackage;
import org.scatterbench.model.design.StoredDesignPackage.Literals;
import org.scatterbench.model.design.StoredNetwork;
import org.scatterbench.model.design.StoredSubcircuit;

/**
 * Writes the model as XML with one object on each line. References are names, so a change of one
 * value or one connection changes one line: a network lists its nodes in {@code ports}, and the
 * connections follow from those.
 */
final class DesignXmlWriter {
  private final StringBuilder text =
      new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");

  private DesignXmlWriter() {}

  static byte[] bytes(StoredDesign design) {
    DesignXmlWriter writer = new DesignXmlWriter();
    writer.write(design, "amp:Design", "");
    return writer.text.toString().getBytes(StandardCharsets.UTF_8);
  }

  /** The text of one object that a design holds directly. */
  static String line(EObject child) {
    DesignXmlWriter writer = new DesignXmlWriter();
    writer.text.setLength(0);
    writer.write(child, child.eContainmentFeature().getName(), "  ");
    return writer.text.toString();
  }

  /** Whether the objects of a reference are written as elements of their own. */
  static boolean isElement(EReference reference) {
    return reference.isContainment()
        && reference != Literals.NETWORK__PORTS
        && reference != Literals.WIRING__CONNECTIONS;
  }

  /** The name by which a subcircuit or a component is referred to. */
  static String keyOf(EObject object) {
    return Objects.toString(
        object instanceof StoredSubcircuit subcircuit
            ? subcircuit.getName()
            : ((StoredComponent) object).getDesignator(),
        "");
  }

  private void write(EObject object, String tag, String indent) {
    text.append(indent).append('<').append(tag);
    if (object instanceof StoredDesign) {
      attribute("xmlns:xsi", XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI);
      attribute("xmlns:amp", StoredDesignPackage.eNS_URI);
    } else if (object.eContainmentFeature().getEReferenceType() != object.eClass()) {
      attribute("xsi:type", "amp:" + object.eClass().getName());
    }
    attributes(object);
    List<EObject> children =
        object.eContents().stream()
            .filter(child -> isElement(child.eContainmentFeature()))
            .sorted(
                Comparator.comparing(
                    child -> child.eContainmentFeature() != Literals.DESIGN__SOURCE))
            .toList();
    text.append(children.isEmpty() ? "/>\n" : ">\n");
    children.forEach(child -> write(child, child.eContainmentFeature().getName(), indent + "  "));
    if (!children.isEmpty()) {
      text.append(indent).append("</").append(tag).append(">\n");
    }
  }

  private void attributes(EObject object) {
    for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
      if (feature instanceof EAttribute attribute
          && (object.eIsSet(feature) || feature.getDefaultValueLiteral() != null)) {
        attribute(
            feature.getName(),
            EcoreUtil.convertToString(attribute.getEAttributeType(), object.eGet(feature)));
      } else if (feature instanceof EReference reference
          && !reference.isContainment()
          && object.eGet(feature) instanceof EObject target) {
        attribute(feature.getName(), keyOf(target));
      }
    }
    if (object instanceof StoredNetwork network && !network.getPorts().isEmpty()) {
      attribute(
          Literals.NETWORK__PORTS.getName(), String.join(" ", WiringBuilder.nodesOf(network)));
    }
  }

  private void attribute(String name, String value) {
    text.append(' ').append(name).append("=\"").append(XmlElement.escape(value)).append('"');
  }
}
