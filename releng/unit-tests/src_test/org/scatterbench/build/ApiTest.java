package org.scatterbench.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.scatterbench.testing.Shared;

/** Compares the plug-in API with the baseline of its last release. */
class ApiTest {
  private static final Path BASELINE = Shared.root().resolve("releng/api-baseline.txt");

  @Test
  void everyFactOfTheBaselineStillHolds() throws IOException, ClassNotFoundException {
    Set<String> present = presentApi();
    if (Boolean.getBoolean("updateApiBaseline")) {
      Files.write(BASELINE, present);
    }
    List<String> baseline = Files.readAllLines(BASELINE);
    assertThat(baseline).anyMatch(line -> line.contains("Analysis is implemented with"));
    assertThat(baseline.stream().filter(line -> !present.contains(line)))
        .as("Breaking changes to the plug-in API (see docs/plugins.md)")
        .isEmpty();
  }

  @Test
  void onlyTheDocumentedPackagesAreApi() {
    assertThat(
            apiPackages().keySet().stream().map(name -> name.substring(Manifests.PREFIX.length())))
        .containsExactly("analysis", "core", "core.network", "core.quantity", "core.twoport");
  }

  public interface Old {
    int value();
  }

  public interface WithDefault {
    int value();

    default void added() {}
  }

  public interface WithAbstract {
    int value();

    void added();
  }

  public interface Retyped {
    long value();
  }

  @Test
  void theComparisonTellsABreakFromAnAddition() {
    assertThat(facts(WithDefault.class)).containsAll(facts(Old.class));
    assertThat(facts(WithAbstract.class).containsAll(facts(Old.class))).isFalse();
    assertThat(facts(Retyped.class).containsAll(facts(Old.class))).isFalse();
    assertThat(facts(Old.class).containsAll(facts(WithDefault.class))).isFalse();
  }

  private static List<String> facts(Class<?> type) {
    return ApiSignatures.of(type, true).stream()
        .map(line -> line.replace(type.getName(), ""))
        .toList();
  }

  /** The packages that are exported to all, with their source folders. */
  private static Map<String, Path> apiPackages() {
    Map<String, Path> packages = new TreeMap<>();
    for (String bundle : Manifests.bundles()) {
      Manifests.clauses(bundle, "Export-Package").stream()
          .filter(clause -> !clause.contains("x-friends"))
          .map(Manifests::nameOf)
          .forEach(
              name ->
                  packages.put(
                      name,
                      Manifests.folder(bundle).resolve("src").resolve(name.replace('.', '/'))));
    }
    return packages;
  }

  private static Set<String> presentApi() throws IOException, ClassNotFoundException {
    Map<String, Path> packages = apiPackages();
    Set<String> lines = new TreeSet<>();
    for (Map.Entry<String, Path> entry : packages.entrySet()) {
      for (File source :
          entry.getValue().toFile().listFiles((folder, name) -> name.matches("\\w+\\.java"))) {
        Class<?> type = Class.forName(entry.getKey() + "." + source.getName().replace(".java", ""));
        for (String line :
            ApiSignatures.of(type, !Files.readString(source.toPath()).contains("@noimplement"))) {
          if (namesOnly(packages.keySet(), line)) {
            lines.add(line.replaceAll("\\b(java\\.lang|java\\.util|org\\.scatterbench)\\.", ""));
          }
        }
      }
    }
    return lines;
  }

  /** A member that takes or gives an internal type is of no use to a plug-in, and is not API. */
  private static boolean namesOnly(Set<String> packages, String line) {
    return Pattern.compile("(org\\.scatterbench[a-z.]*)\\.[A-Z]")
        .matcher(line)
        .results()
        .allMatch(match -> packages.contains(match.group(1)));
  }
}
