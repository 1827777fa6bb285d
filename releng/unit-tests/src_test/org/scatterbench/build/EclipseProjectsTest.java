package org.scatterbench.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.scatterbench.testing.Shared;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** The files that only the Eclipse IDE reads. releng/eclipse-check has PDE itself build them. */
class EclipseProjectsTest {
  static List<String> bundles() {
    return Manifests.bundles();
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void isAProjectWhoseTestsTheIdeSees(String bundle) throws Exception {
    Path folder = folderOf(bundle);
    assertThat(folder.resolve(".project"))
        .as("copy .project, .classpath and .settings from another bundle")
        .exists();
    assertThat(select(folder.resolve(".project"), "/*/name"))
        .map(Node::getTextContent)
        .containsExactly(Manifests.PREFIX + bundle);
    if (Files.isDirectory(folder.resolve("src_test"))) {
      Path tests = Shared.root().resolve("releng/unit-tests");
      assertThat(select(tests.resolve(".project"), "//link[name='" + bundle + "']")).hasSize(1);
      assertThat(select(tests.resolve(".classpath"), "//*[@path='" + bundle + "']")).hasSize(1);
    }
  }

  @ParameterizedTest
  @CsvSource({"ui.editors, designPages", "ui.wizards, steps"})
  void everyExtensionFollowsTheSchema(String owner, String point) throws Exception {
    Node location =
        select(
                folderOf(owner).resolve("plugin.xml"),
                "//extension-point[@id='" + point + "']/@schema")
            .get(0);
    Path schema = folderOf(owner).resolve(location.getTextContent());
    List<Node> used = new ArrayList<>();
    for (String bundle : bundles()) {
      Path plugin = folderOf(bundle).resolve("plugin.xml");
      if (Files.exists(plugin)) {
        used.addAll(
            select(
                plugin, "//extension[@point='" + Manifests.PREFIX + owner + "." + point + "']/*"));
      }
    }
    assertThat(used).isNotEmpty();
    for (Node element : used) {
      String declared = "/*/*[@name='" + element.getNodeName() + "']/*/*[local-name()='attribute']";
      List<String> given =
          IntStream.range(0, element.getAttributes().getLength())
              .mapToObj(n -> element.getAttributes().item(n).getNodeName())
              .toList();
      assertThat(given)
          .isSubsetOf(
              select(schema, declared + "/@name").stream().map(Node::getTextContent).toList())
          .containsAll(
              select(schema, declared + "[@use='required']/@name").stream()
                  .map(Node::getTextContent)
                  .toList());
    }
  }

  private static Path folderOf(String bundle) {
    return Shared.root().resolve("bundles/" + Manifests.PREFIX + bundle);
  }

  private static List<Node> select(Path file, String expression) throws Exception {
    NodeList nodes =
        (NodeList)
            XPathFactory.newDefaultInstance()
                .newXPath()
                .evaluate(
                    expression, new InputSource(file.toUri().toString()), XPathConstants.NODESET);
    return IntStream.range(0, nodes.getLength()).mapToObj(nodes::item).toList();
  }
}
