package org.scatterbench.design.store;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.scatterbench.core.InputException;
import org.scatterbench.core.microstrip.MicrostripModel;

/**
 * Turns the XML of format version 1 into that of version 2. Version 1 had other names for three
 * elements, wrapped each termination in a port, and stored no designators; the reader then numbers
 * the parts as version 1 showed them. A board keeps the microstrip model that it was designed with.
 */
final class Format1Migration {
  private static final Map<String, String> NAMES =
      Map.of("networks", "sections", "components", "elements", "group", "branch");

  /** Version 1 allowed, and never needed, these types on elements that can have only one. */
  private static final Map<String, String> TYPES =
      Map.of(
          "Network", "Section", "PartGroup", "Branch", "LumpedPart", "Part", "Board", "Substrate");

  private Format1Migration() {}

  static XmlElement migrate(XmlElement element, String fileName) {
    if (element.name().equals("source") || element.name().equals("load")) {
      return unwrap(element, fileName);
    }
    Map<String, String> attributes = new LinkedHashMap<>(element.attributes());
    attributes.replace("formatVersion", "2");
    if (element.name().equals("board")) {
      attributes.putIfAbsent("model", MicrostripModel.HAMMERSTAD_JENSEN.id());
    }
    return new XmlElement(
        NAMES.getOrDefault(element.name(), element.name()),
        TYPES.getOrDefault(element.type(), element.type()),
        attributes,
        element.children().stream().map(child -> migrate(child, fileName)).toList(),
        element.line());
  }

  private static XmlElement unwrap(XmlElement port, String fileName) {
    List<XmlElement> children = port.children();
    if (!port.attributes().isEmpty()
        || children.size() != 1
        || !children.get(0).name().equals("termination")) {
      throw new InputException(
              "In format version 1, <"
                  + port.name()
                  + "> holds only one <termination>, and nothing else.",
              XmlElement.CORRECT)
          .in(fileName, children.size() > 1 ? children.get(1).line() : port.line());
    }
    XmlElement termination = children.get(0);
    return new XmlElement(
        port.name(),
        termination.type(),
        termination.attributes(),
        termination.children(),
        termination.line());
  }
}
