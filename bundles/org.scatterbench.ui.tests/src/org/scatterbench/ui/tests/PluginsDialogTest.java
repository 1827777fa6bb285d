package org.scatterbench.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.scatterbench.analysis.Analysis;
import org.scatterbench.analysis.Arguments;
import org.scatterbench.analysis.Result;
import org.scatterbench.analysis.Subject;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.core.Progress;
import org.scatterbench.core.Severity;
import org.scatterbench.ui.FileChooser;

@ExtendWith(CleanWorkbench.class)
class PluginsDialogTest {
  private static final String COMMAND = "org.scatterbench.ui.plugins";

  /** Packed into a jar, this is a whole plug-in. */
  public static final class Sample implements Analysis, BundleActivator {
    @Override
    public void start(BundleContext context) {
      context.registerService(Analysis.class, this, null);
    }

    @Override
    public void stop(BundleContext context) {}

    @Override
    public String id() {
      return "sample";
    }

    @Override
    public String name() {
      return "Sample";
    }

    @Override
    public String description() {
      return "Greets the file.";
    }

    @Override
    public Result run(Subject subject, Arguments arguments, Progress progress) {
      return Result.builder().finding(Severity.WARNING, "Hello, " + subject.name()).build();
    }
  }

  @Test
  void anInstalledPluginAppearsInTheAnalysisViewAndARemovedOneGoes(@TempDir Path folder)
      throws IOException {
    Path jar =
        sampleJar(folder, "org.osgi.framework,org.scatterbench.analysis,org.scatterbench.core");
    Ui.open(Ui.project("plug", "devices/fet.s2p").resolve("fet.s2p"));
    Composite view = Ui.controlOf(Ui.showView("org.scatterbench.ui.analysis"));

    Ui.inDialog(
        () -> Ui.run(COMMAND),
        dialog -> {
          install(dialog, jar);
          assertThat(Widgets.rows(Widgets.first(dialog, Table.class)))
              .singleElement()
              .asString()
              .contains("com.example.sample", "Sample");
        });
    Ui.settle();
    Widgets.choose(view, "Analysis", "Sample");
    Ui.waitUntil("the plug-in's finding shows", () -> Widgets.text(view).contains("Hello, fet"));

    Ui.inDialog(
        () -> Ui.run(COMMAND),
        dialog -> {
          Ui.settle();
          Widgets.click(dialog, "Remove");
          Ui.waitUntil(
              "the list is empty", () -> Widgets.text(dialog).contains("No plug-in is installed"));
        });
    Ui.settle();
    assertThat(Widgets.first(view, Combo.class).getItems())
        .contains("Stability")
        .doesNotContain("Sample");
  }

  @Test
  void aPluginThatTheCommandLineCouldNotRunIsRefused(@TempDir Path folder) throws IOException {
    Path jar =
        sampleJar(
            folder,
            "org.osgi.framework,org.scatterbench.analysis,org.scatterbench.core,org.eclipse.swt");
    Ui.inDialog(
        () -> Ui.run(COMMAND),
        dialog -> {
          install(dialog, jar);
          assertThat(Widgets.text(dialog))
              .contains("com.example.sample uses org.eclipse.swt", "not installed");
        });
    assertThat(Analyses.installed().plugins()).isEmpty();
  }

  private static void install(Shell dialog, Path jar) {
    Ui.settle();
    FileChooser.answerNext(jar);
    Ui.inDialog(
        () -> Widgets.click(dialog, "Install…"),
        question -> {
          assertThat(Widgets.text(question)).contains("runs with your rights");
          Widgets.click(question, "Install");
        });
    Ui.settle();
  }

  private static Path sampleJar(Path folder, String imports) throws IOException {
    return jarOf(Sample.class, folder, imports);
  }

  /** The plug-in com.example.sample, made of one class. */
  static Path jarOf(Class<?> activator, Path folder, String imports) throws IOException {
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.putValue("Manifest-Version", "1.0");
    headers.putValue("Bundle-ManifestVersion", "2");
    headers.putValue("Bundle-SymbolicName", "com.example.sample");
    headers.putValue("Bundle-Activator", activator.getName());
    headers.putValue("Import-Package", imports);
    String entry = activator.getName().replace('.', '/') + ".class";
    Path file = folder.resolve("sample.jar");
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file), manifest);
        InputStream bytes = activator.getResourceAsStream("/" + entry)) {
      jar.putNextEntry(new JarEntry(entry));
      bytes.transferTo(jar);
    }
    return file;
  }
}
