package org.scatterbench.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the update site and the SDK offer to the Eclipse IDE. */
class EclipseTest {
  @TempDir private Path folder;

  @Test
  void p2InstallsOurFeaturesOnAPlatformOfOtherVersions() throws IOException {
    // The site's own metadata, in which each Eclipse bundle has become a later build.
    String metadata = contentOfTheSite();
    String later =
        Pattern.compile("(?s)<unit id='org\\.eclipse\\..*?</unit>")
            .matcher(metadata)
            .replaceAll(
                unit ->
                    Matcher.quoteReplacement(
                        unit.group().replaceAll("\\.v20\\d{6}-", ".v20991231-")));
    String todaysWorkbench = "<unit id='org.eclipse.ui.workbench' version='[\\d.]+v20[^9]";
    assertThat(Pattern.compile(todaysWorkbench).matcher(metadata).find()).isTrue();
    assertThat(Pattern.compile(todaysWorkbench).matcher(later).find()).isFalse();
    Path site = Files.createDirectory(folder.resolve("site"));
    Files.writeString(site.resolve("content.xml"), later);

    plan(site, "workbench", "sdk").exits(0);
  }

  @Test
  void theSiteHasTheSourceOfEachBundleAndTheSchemas() throws IOException {
    String metadata = contentOfTheSite();
    for (File bundle : Packages.INSTALLATION.resolve("plugins").toFile().listFiles()) {
      String id = bundle.getName().replaceFirst("_.*", "");
      if (id.startsWith("org.scatterbench.") && !id.endsWith(".examples")) {
        assertThat(metadata.contains("<unit id='" + id + ".source'"))
            .as("the source of " + id)
            .isTrue();
      }
    }
    for (String schema : List.of("editors/designPages", "wizards/steps")) {
      String[] names = schema.split("/");
      File[] source =
          Packages.UPDATE_SITE
              .resolve("plugins")
              .toFile()
              .listFiles(
                  (parent, name) ->
                      name.startsWith("org.scatterbench.ui." + names[0] + ".source_"));
      try (ZipFile jar = new ZipFile(source[0])) {
        assertThat(jar.getEntry("schema/" + names[1] + ".exsd")).isNotNull();
      }
    }
  }

  /** Built as PDE's export does it: against lib alone, with the project's own manifest. */
  @Test
  void theSdksPdeProjectMakesAPluginThatRuns() {
    Path project = Packages.SDK.resolve("plugin-template-pde");
    assertThat(project.resolve(".project"))
        .content(StandardCharsets.UTF_8)
        .contains("PluginNature");
    String targetPlatform =
        Arrays.stream(Packages.SDK.resolve("lib").toFile().listFiles())
            .map(File::toString)
            .filter(jar -> !jar.endsWith(".source.jar"))
            .collect(Collectors.joining(File.pathSeparator));
    User user = new User(folder).withExamples();
    tool(
        "javac",
        "-encoding",
        "UTF-8",
        "-cp",
        targetPlatform,
        "-d",
        user.file("bin"),
        project.resolve("src/com/example/mismatch/LoadMismatch.java"));
    tool(
        "jar",
        "cfm",
        user.file("p.jar"),
        project.resolve("META-INF/MANIFEST.MF"),
        "-C",
        user.file("bin"),
        ".",
        "-C",
        project,
        "OSGI-INF");
    user.scatterbench("plugins", "install", "p.jar").exits(0);
    assertThat(user.scatterbench("run", "load-mismatch", "examples/devices/fet.s2p").exits(0).out())
        .contains("Least gain");
  }

  private Outcome plan(Path site, String... features) {
    return new User(folder)
        .maven(
            "org.eclipse.tycho:tycho-p2-director-plugin:"
                + System.getProperty("tycho.version")
                + ":director",
            "-Drepositories=" + site.toUri(),
            "-Ddestination=" + folder.resolve("ide"),
            "-DverifyOnly=true",
            "-Dp2os=linux",
            "-Dp2ws=gtk",
            "-Dp2arch=x86_64",
            Arrays.stream(features)
                .map(name -> "org.scatterbench." + name + ".feature.feature.group")
                .collect(Collectors.joining(",", "-DinstallIUs=", "")));
  }

  private static void tool(String name, Object... arguments) {
    String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, words))
        .isZero();
  }

  private static String contentOfTheSite() throws IOException {
    try (ZipFile jar = new ZipFile(Packages.UPDATE_SITE.resolve("content.jar").toFile())) {
      return new String(
          jar.getInputStream(jar.getEntry("content.xml")).readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
