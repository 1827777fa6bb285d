package org.scatterbench.design.store;

import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.scatterbench.core.InputException;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.model.design.StoredDesignPackage;

/**
 * An element of a design's XML, with its line. EMF's own loader is not used because it follows
 * addresses in a file and lets a repeated element replace the first. This takes no DTD, entity or
 * address.
 *
 * @param type its xsi:type without the prefix; empty if it states none
 */
record XmlElement(
    String name, String type, Map<String, String> attributes, List<XmlElement> children, int line) {
  static final String CORRECT = "Correct the line, or restore the file.";

  /** Deeper than anything that the model can hold. */
  private static final int DEEPEST = 12;

  /**
   * The root of a design's file.
   *
   * @throws InputException with the line, if the bytes are not well-formed XML with a design as
   *     their root
   */
  static XmlElement parse(byte[] bytes, String fileName) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    try {
      XMLStreamReader xml =
          factory.createXMLStreamReader(new StringReader(decode(bytes, fileName)));
      xml.nextTag();
      if (!StoredDesignPackage.eNS_URI.equals(xml.getNamespaceURI())
          || !"Design".equals(xml.getLocalName())) {
        throw new InputException(
                "This is not a Scatterbench design.", "Check that it is the file you meant.")
            .in(fileName, xml.getLocation().getLineNumber());
      }
      refuseOtherVersions(xml, fileName);
      XmlElement root = read(xml, 0, fileName);
      while (xml.hasNext()) {
        xml.next();
      }
      return root;
    } catch (InputException e) {
      throw e.in(fileName, 0);
    } catch (XMLStreamException e) {
      String reason = String.valueOf(e.getMessage()).replaceFirst("(?s)^.*Message: ", "");
      int line = e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNumber());
      throw new InputException("This is not a well-formed design. " + reason, CORRECT)
          .in(fileName, line);
    }
  }

  /** Text as the value of an attribute in double quotes. */
  static String escape(String text) {
    if (text.codePoints()
        .anyMatch(
            c ->
                c < ' ' && "\t\r\n".indexOf(c) < 0
                    || c >= 0xd800 && c <= 0xdfff
                    || c == 0xfffe
                    || c == 0xffff)) {
      throw new InputException(
          "The design cannot be written as XML, since it holds a control character.",
          "Remove control characters from its names and notes.");
    }
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace("\"", "&quot;")
        .replace("\n", "&#xA;")
        .replace("\r", "&#xD;")
        .replace("\t", "&#x9;");
  }

  /** The text that an attribute's value stands for, given with its quotes. */
  static String unquote(String quoted) {
    String design =
        "<Design xmlns='"
            + StoredDesignPackage.eNS_URI
            + "' formatVersion='1' text="
            + quoted
            + "/>";
    return parse(design.getBytes(StandardCharsets.UTF_8), "").attributes.getOrDefault("text", "");
  }

  private static void refuseOtherVersions(XMLStreamReader xml, String fileName) {
    String version = xml.getAttributeValue(null, "formatVersion");
    int line = xml.getLocation().getLineNumber();
    if (version == null || !version.matches("[1-9]\\d{0,8}")) {
      throw new InputException("The design states no valid formatVersion.", CORRECT)
          .in(fileName, line);
    }
    if (Integer.parseInt(version) > DesignFiles.FORMAT_VERSION) {
      throw new InputException(
              "This design has format version "
                  + version
                  + ", from a newer Scatterbench; this one reads up to version "
                  + DesignFiles.FORMAT_VERSION
                  + ".",
              "Upgrade Scatterbench. The file is left as it is.")
          .in(fileName, line);
    }
  }

  private static XmlElement read(XMLStreamReader xml, int depth, String fileName)
      throws XMLStreamException {
    int line = xml.getLocation().getLineNumber();
    String name = xml.getLocalName();
    if (depth > DEEPEST) {
      throw new InputException("<" + name + "> lies deeper than anything in a design can.", CORRECT)
          .in(fileName, line);
    }
    String type = "";
    Map<String, String> attributes = new LinkedHashMap<>();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      String value = xml.getAttributeValue(i);
      if (XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI.equals(xml.getAttributeNamespace(i))
          && "type".equals(xml.getAttributeLocalName(i))) {
        type = value.substring(value.indexOf(':') + 1);
      } else {
        attributes.put(xml.getAttributeLocalName(i), value);
      }
    }
    List<XmlElement> children = new ArrayList<>();
    while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
      children.add(read(xml, depth + 1, fileName));
    }
    return new XmlElement(name, type, attributes, children, line);
  }

  private static String decode(byte[] bytes, String fileName) {
    String text = UserFiles.decodeUnicode(bytes);
    Matcher conflict = Pattern.compile("^<{7} ", Pattern.MULTILINE).matcher(text);
    if (conflict.find()) {
      throw new InputException(
              "The file holds an unresolved merge conflict.",
              "Resolve it and remove the <<<<<<< marks.")
          .in(fileName, (int) text.substring(0, conflict.end()).lines().count());
    }
    if (text.contains("<!DOCTYPE")) {
      throw new InputException(
          "A design may not have a DTD or entities.", "Remove the <!DOCTYPE> declaration.");
    }
    return text.stripLeading().isEmpty() ? text : text.replaceFirst("^\\s+(?=<\\?xml)", "");
  }
}
