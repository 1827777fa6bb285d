package org.scatterbench.design.regression;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.scatterbench.core.Problem;

/**
 * Verdicts as the JUnit XML that CI servers read: a suite for each design, a case for each goal.
 */
public final class JunitXml {
  private static final Pattern NOT_XML =
      Pattern.compile("[^\\t\\n\\r\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

  private final XMLStreamWriter xml;
  private final Set<String> classNames = new HashSet<>();

  private JunitXml(XMLStreamWriter xml) {
    this.xml = xml;
  }

  public static String of(List<Verdict> verdicts) {
    StringWriter text = new StringWriter();
    try {
      new JunitXml(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text))
          .document(verdicts);
    } catch (XMLStreamException e) {
      throw new IllegalStateException("Writing to memory failed", e);
    }
    return text + "\n";
  }

  private void document(List<Verdict> verdicts) throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    start("testsuites", "scatterbench check");
    counts(verdicts);
    for (Verdict verdict : verdicts) {
      start("testsuite", verdict.design().toString());
      counts(List.of(verdict));
      String className = classNameOf(verdict.design());
      for (Verdict.Case each : verdict.cases()) {
        testCase(className, each.name(), "failure", each.failures());
      }
      if (!verdict.errors().isEmpty()) {
        testCase(
            className,
            "Can be read",
            "error",
            verdict.errors().stream().map(Problem::toString).toList());
      }
      xml.writeEndElement();
    }
    xml.writeEndDocument();
    xml.close();
  }

  /**
   * CI servers take what follows the last dot for the class and the rest for its package, so
   * boards/lna.v2.amp becomes boards.lna_v2. The working folder is left out, since it differs
   * between build machines.
   */
  private String classNameOf(Path design) {
    Path here = Path.of("").toAbsolutePath();
    Path file = design.toAbsolutePath().normalize();
    StringJoiner dotted = new StringJoiner(".");
    for (Path name : file.startsWith(here) ? here.relativize(file) : file) {
      dotted.add(name.toString().replace('.', '_'));
    }
    String plain = dotted.toString().replaceFirst("(?<=[^.])_amp$", "");
    String unique = plain;
    for (int n = 2; !classNames.add(unique); n++) {
      unique = plain + "_" + n;
    }
    return unique;
  }

  private void counts(List<Verdict> verdicts) throws XMLStreamException {
    List<Verdict.Case> cases =
        verdicts.stream().flatMap(verdict -> verdict.cases().stream()).toList();
    long errors = verdicts.stream().filter(verdict -> !verdict.errors().isEmpty()).count();
    xml.writeAttribute("tests", Long.toString(cases.size() + errors));
    xml.writeAttribute(
        "failures",
        Long.toString(cases.stream().filter(each -> !each.failures().isEmpty()).count()));
    xml.writeAttribute("errors", Long.toString(errors));
  }

  private void testCase(String className, String name, String kind, List<String> messages)
      throws XMLStreamException {
    start("testcase", name);
    xml.writeAttribute("classname", legal(className));
    if (!messages.isEmpty()) {
      xml.writeStartElement(kind);
      xml.writeAttribute("message", legal(messages.get(0)));
      xml.writeCharacters(legal(String.join("\n", messages)));
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }

  private void start(String element, String name) throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement(element);
    xml.writeAttribute("name", legal(name));
  }

  private static String legal(String text) {
    return NOT_XML.matcher(text).replaceAll("?");
  }
}
