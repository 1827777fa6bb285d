package org.scatterbench.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds the layer rule of docs/architecture.md. OSGi lets a bundle see only what its manifest
 * names.
 */
class LayerTest {
  /** A bundle may use only those before it. */
  private static final List<String> ORDER =
      List.of(
          "core",
          "touchstone",
          "model",
          "analysis",
          "analysis.conversion",
          "analysis.stability",
          "analysis.gain",
          "analysis.noise",
          "analysis.flowgraph",
          "formats",
          "matching",
          "design",
          "synthesis",
          "chart",
          "report",
          "cli",
          "workspace",
          "ui",
          "ui.smith",
          "ui.editors",
          "ui.wizards",
          "ui.flowgraph",
          "ui.synthesis",
          "examples",
          "launcher",
          "ui.tests");

  static List<String> bundles() {
    return Manifests.bundles();
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void usesOnlyEarlierBundlesThatCountItAsAFriend(String bundle) {
    assertThat(ORDER).as("every bundle has its place").contains(bundle);
    for (String used : requirements(bundle)) {
      if (used.startsWith(Manifests.PREFIX)) {
        String owner = ownerOf(used);
        assertThat(ORDER.indexOf(owner))
            .as("%s uses %s", bundle, used)
            .isLessThan(ORDER.indexOf(bundle));
        exportOf(owner, used)
            .filter(export -> export.contains("x-friends"))
            .ifPresent(
                export ->
                    assertThat(export.split("[\", ]+"))
                        .as("friends of " + used)
                        .contains(Manifests.PREFIX + bundle));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void seesOnlyTheFrameworksOfItsLayer(String bundle) {
    List<String> used = requirements(bundle);
    if (!bundle.startsWith("ui")) {
      assertThat(used).noneMatch(name -> name.matches("org\\.eclipse\\.(swt|jface|ui|e4).*"));
    }
    if (!bundle.startsWith("ui") && !bundle.equals("workspace")) {
      assertThat(used).doesNotContain("org.eclipse.core.resources");
    }
    if (ORDER.indexOf(bundle) < ORDER.indexOf("model")) {
      assertThat(used)
          .noneMatch(name -> name.startsWith("org.eclipse.") || name.startsWith("org.osgi."));
    }
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void keepsInternalPackagesToItselfAndTheTests(String bundle) {
    if (!bundle.endsWith(".tests")) {
      assertThat(requirements(bundle)).noneMatch(name -> name.contains(".internal"));
    }
  }

  private static List<String> requirements(String bundle) {
    return Stream.of("Import-Package", "Require-Bundle")
        .flatMap(header -> Manifests.clauses(bundle, header).stream())
        .map(Manifests::nameOf)
        .toList();
  }

  private static String ownerOf(String name) {
    return bundles().stream()
        .filter(bundle -> exportOf(bundle, name).isPresent())
        .findFirst()
        .orElse(name.substring(Manifests.PREFIX.length()));
  }

  private static Optional<String> exportOf(String bundle, String packageName) {
    return Manifests.clauses(bundle, "Export-Package").stream()
        .filter(clause -> Manifests.nameOf(clause).equals(packageName))
        .findFirst();
  }
}
