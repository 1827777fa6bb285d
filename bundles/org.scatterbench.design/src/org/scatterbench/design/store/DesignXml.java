package org.scatterbench.design.store;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMLResourceImpl;
import org.scatterbench.core.InputException;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.Metric;
import org.scatterbench.model.design.Design;
import org.scatterbench.model.design.DesignFactory;
import org.scatterbench.model.design.DesignPackage;
import org.scatterbench.model.design.Goal;
import org.scatterbench.model.design.LumpedPart;
import org.scatterbench.model.design.PartGroup;

/**
 * Reads a design's XML into the model, guided by the model's own classes. EMF's loader is not used
 * here because it follows addresses in a file and lets a repeated element replace the first. This
 * one takes no DTD, entity or address, and refuses whatever it would otherwise drop.
 */
final class DesignXml {
  private static final String CORRECT = "Correct the line, or restore the file.";

  private final XMLStreamReader xml;

  private DesignXml(XMLStreamReader xml) {
    this.xml = xml;
  }

  static Design parse(byte[] bytes, String fileName) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    try {
      return new DesignXml(factory.createXMLStreamReader(new java.io.StringReader(decode(bytes))))
          .design();
    } catch (InputException e) {
      throw e.in(fileName, 0);
    } catch (Refusal e) {
      throw e.problem.in(fileName, e.line);
    } catch (XMLStreamException e) {
      String reason = String.valueOf(e.getMessage()).replaceFirst("(?s)^.*Message: ", "");
      int line = e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNumber());
      throw new InputException("This is not a well-formed design. " + reason, CORRECT)
          .in(fileName, line);
    }
  }

  private static String decode(byte[] bytes) {
    String text = UserFiles.decodeUnicode(bytes);
    Matcher conflict = Pattern.compile("^<{7} ", Pattern.MULTILINE).matcher(text);
    if (conflict.find()) {
      throw new Refusal(
          new InputException(
              "The file holds an unresolved merge conflict.",
              "Resolve it and remove the <<<<<<< marks."),
          (int) text.substring(0, conflict.end()).lines().count());
    }
    if (text.contains("<!DOCTYPE")) {
      throw new InputException(
          "A design may not have a DTD or entities.", "Remove the <!DOCTYPE> declaration.");
    }
    return text.stripLeading().isEmpty() ? text : text.replaceFirst("^\\s+(?=<\\?xml)", "");
  }

  private Design design() throws XMLStreamException {
    xml.nextTag();
    if (!DesignPackage.eNS_URI.equals(xml.getNamespaceURI())
        || !"Design".equals(xml.getLocalName())) {
      throw refusal("This is not a Scatterbench design.", "Check that it is the file you meant.");
    }
    String version = xml.getAttributeValue(null, "formatVersion");
    if (version == null || !version.matches("[1-9]\\d{0,8}")) {
      throw refusal("The design states no valid formatVersion.", CORRECT);
    }
    if (Integer.parseInt(version) > DesignFiles.FORMAT_VERSION) {
      throw refusal(
          "This design has format version "
              + version
              + ", from a newer Scatterbench; this one reads up to version "
              + DesignFiles.FORMAT_VERSION
              + ".",
          "Upgrade Scatterbench. The file is left as it is.");
    }
    Design design = DesignFactory.eINSTANCE.createDesign();
    fill(design);
    while (xml.hasNext()) {
      xml.next();
    }
    return design;
  }

  /** The model has no recursive containment, so its depth bounds this recursion. */
  private void fill(EObject object) throws XMLStreamException {
    int line = xml.getLocation().getLineNumber();
    object.eAdapters().add(new SourceLine(line));
    Set<String> stated = new HashSet<>();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      boolean isType =
          XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI.equals(xml.getAttributeNamespace(i))
              && "type".equals(xml.getAttributeLocalName(i));
      if (!isType) {
        setAttribute(object, xml.getAttributeLocalName(i), xml.getAttributeValue(i));
        stated.add(xml.getAttributeLocalName(i));
      }
    }
    while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
      addChild(object);
    }
    for (EAttribute attribute : undefaulted(object)) {
      if (!stated.contains(attribute.getName())) {
        throw new Refusal(
            new InputException(
                "This " + object.eClass().getName() + " lacks its \"" + attribute.getName() + "\".",
                "Add it. " + advice(attribute)),
            line);
      }
    }
    for (EReference reference : object.eClass().getEAllContainments()) {
      if (reference.isRequired() && !object.eIsSet(reference)) {
        throw new Refusal(
            new InputException(
                "This " + object.eClass().getName() + " lacks its <" + reference.getName() + ">.",
                CORRECT),
            line);
      }
    }
  }

  private void setAttribute(EObject object, String name, String text) {
    if (!(object.eClass().getEStructuralFeature(name) instanceof EAttribute attribute)) {
      throw refusal(
          "A " + object.eClass().getName() + " has no attribute \"" + name + "\".", CORRECT);
    }
    try {
      boolean real = attribute.getEAttributeType().getInstanceClass() == double.class;
      object.eSet(
          attribute,
          real
              ? (Object) Quantities.parse(text, Unit.NONE)
              : EcoreUtil.createFromString(attribute.getEAttributeType(), text));
    } catch (IllegalArgumentException | InputException e) {
      throw refusal("\"" + text + "\" is not a value for \"" + name + "\".", advice(attribute));
    }
  }

  /** The attributes that a file must state, since the model's default would be a guess. */
  private static List<EAttribute> undefaulted(EObject object) {
    DesignPackage model = DesignPackage.eINSTANCE;
    if (object instanceof LumpedPart) {
      return List.of(model.getLumpedPart_Type(), model.getLumpedPart_Value());
    }
    if (object instanceof PartGroup group && group.getParts().size() > 1) {
      return List.of(model.getPartGroup_Join());
    }
    if (object instanceof Goal goal) {
      boolean isCeiling =
          Metric.withId(String.valueOf(goal.getQuantity()))
              .filter(
                  metric -> metric.usualRelation() == org.scatterbench.design.Goal.Relation.AT_MOST)
              .isPresent();
      return isCeiling
          ? List.of(model.getGoal_Limit(), model.getGoal_Relation())
          : List.of(model.getGoal_Limit());
    }
    return List.of();
  }

  private static String advice(EAttribute attribute) {
    return attribute.getEAttributeType() instanceof EEnum choices
        ? choices.getELiterals().stream()
            .map(EEnumLiteral::getLiteral)
            .collect(Collectors.joining(", ", "Choose from ", "."))
        : "Numbers are plain and in SI units, as in 3.9E-9.";
  }

  @SuppressWarnings("unchecked") // EMF's reflective lists are untyped.
  private void addChild(EObject parent) throws XMLStreamException {
    EStructuralFeature feature = parent.eClass().getEStructuralFeature(xml.getLocalName());
    if (!(feature instanceof EReference reference)) {
      throw refusal(
          "A " + parent.eClass().getName() + " cannot hold <" + xml.getLocalName() + ">.", CORRECT);
    }
    EObject child = EcoreUtil.create(childClass(reference));
    if (reference.isMany()) {
      ((EList<EObject>) parent.eGet(reference)).add(child);
    } else if (parent.eIsSet(reference)) {
      throw refusal(
          "A " + parent.eClass().getName() + " has only one <" + reference.getName() + ">.",
          "Remove one of them.");
    } else {
      parent.eSet(reference, child);
    }
    fill(child);
  }

  private EClass childClass(EReference reference) {
    String type = xml.getAttributeValue(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "type");
    String name =
        type == null
            ? reference.getEReferenceType().getName()
            : type.substring(type.indexOf(':') + 1);
    if (DesignPackage.eINSTANCE.getEClassifier(name) instanceof EClass found
        && !found.isAbstract()
        && reference.getEReferenceType().isSuperTypeOf(found)) {
      return found;
    }
    throw refusal("<" + reference.getName() + "> cannot be of the type \"" + name + "\".", CORRECT);
  }

  private Refusal refusal(String cause, String remedy) {
    return new Refusal(new InputException(cause, remedy), xml.getLocation().getLineNumber());
  }

  /** Carries a line up to where the file's name is known. */
  private static final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final InputException problem;
    private final int line;

    Refusal(InputException problem, int line) {
      this.problem = problem;
      this.line = line;
    }
  }

  static byte[] bytes(Design design) {
    XMLResource resource = new XMLResourceImpl();
    resource.getContents().add(EcoreUtil.copy(design));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      resource.save(
          out,
          Map.of(
              XMLResource.OPTION_ENCODING, "UTF-8",
              XMLResource.OPTION_LINE_DELIMITER, "\n",
              XMLResource.OPTION_KEEP_DEFAULT_CONTENT, true));
    } catch (IOException | RuntimeException e) {
      throw new InputException(
          "The design cannot be written as XML: " + e.getMessage() + ".",
          "Remove control characters from its names and notes.");
    }
    return out.toByteArray();
  }
}
