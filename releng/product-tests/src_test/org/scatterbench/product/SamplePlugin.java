package org.scatterbench.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** A plug-in {@code com.example.NAME} with one analysis, compiled against the SDK. */
record SamplePlugin(
    String name, String analysisId, String constructor, String run, String extraImport) {
  static SamplePlugin named(String name) {
    return new SamplePlugin(
        name, name, "", "System.out.println(\"chatter\");", "org.osgi.framework");
  }

  SamplePlugin withId(String id) {
    return new SamplePlugin(name, id, constructor, run, extraImport);
  }

  SamplePlugin constructing(String statement) {
    return new SamplePlugin(name, analysisId, statement, run, extraImport);
  }

  SamplePlugin running(String statement) {
    return new SamplePlugin(name, analysisId, constructor, statement, extraImport);
  }

  SamplePlugin importing(String packageName) {
    return new SamplePlugin(name, analysisId, constructor, run, packageName);
  }

  /** Builds it in the user's folder, and returns the jar. */
  Path build(User user) throws IOException {
    return compile(user, name, source(), extraImport, List.of("Analysis"));
  }

  /** Builds a plug-in whose class sample.Sample offers those interfaces of the analysis package. */
  static Path compile(User user, String name, String code, String imports, List<String> services)
      throws IOException {
    Path classes = Files.createTempDirectory(user.file(""), name);
    Path source = Files.writeString(classes.resolve("Sample.java"), code);
    String sdk =
        Packages.SDK.resolve("lib/org.scatterbench.core.jar")
            + File.pathSeparator
            + Packages.SDK.resolve("lib/org.scatterbench.analysis.jar")
            + File.pathSeparator
            + commonsMath();
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-nowarn",
                    "-cp",
                    sdk,
                    "-d",
                    classes.toString(),
                    source.toString()))
        .isZero();

    Manifest manifest = new Manifest();
    Map.of(
            "Manifest-Version", "1.0",
            "Bundle-ManifestVersion", "2",
            "Bundle-SymbolicName", "com.example." + name,
            "Import-Package", "org.scatterbench.analysis,org.scatterbench.core," + imports,
            "Service-Component", "component.xml")
        .forEach(manifest.getMainAttributes()::putValue);
    Path file = classes.resolve(name + ".jar");
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file), manifest)) {
      jar.putNextEntry(new JarEntry("sample/Sample.class"));
      Files.copy(classes.resolve("sample/Sample.class"), jar);
      jar.putNextEntry(new JarEntry("component.xml"));
      jar.write(
          """
          <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="sample.Sample">
            <implementation class="sample.Sample"/>
            <service>%s</service>
          </scr:component>
          """
              .formatted(
                  services.stream()
                      .map(
                          type -> "<provide interface=\"org.scatterbench.analysis." + type + "\"/>")
                      .collect(Collectors.joining()))
              .getBytes(StandardCharsets.UTF_8));
    }
    return file;
  }

  private static Path commonsMath() throws IOException {
    try (Stream<Path> bundles = Files.list(Packages.INSTALLATION.resolve("plugins"))) {
      return bundles
          .filter(jar -> jar.getFileName().toString().contains("math3"))
          .findFirst()
          .orElseThrow();
    }
  }

  private String source() {
    return """
        package sample;
        import org.scatterbench.analysis.*;
        import org.scatterbench.core.*;
        public class Sample implements Analysis {
          public Sample() { if (true) { %s } }
          public String id() { return "%s"; }
          public String name() { return "Sample"; }
          public String description() { return "For a test."; }
          public Result run(Subject subject, Arguments arguments, Progress progress) {
            if (true) { %s }
            return Result.builder().table(Table.figures("Answer").row("from", Value.of("%s")).build()).build();
          }
        }
        """
        .formatted(constructor, analysisId, run, name);
  }
}
