package org.scatterbench.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

/** What each package holds, and those that this machine can install. */
class PackagesTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "linux.gtk.x86_64",
        "linux.gtk.aarch64",
        "macosx.cocoa.x86_64",
        "macosx.cocoa.aarch64",
        "win32.win32.x86_64"
      })
  void eachArchiveHoldsItsOwnLauncherAndWindowSystemAndListsItsLibraries(String platform)
      throws IOException {
    String[] parts = platform.split("\\.");
    boolean windows = parts[0].equals("win32");
    User user = new User(folder);
    Path archive = Packages.archive(platform);
    List<String> entries =
        (windows ? user.jar("tf", archive) : user.execute("tar", "tf", archive))
            .exits(0)
            .out()
            .lines()
            .toList();
    assertThat(entries)
        .allMatch(entry -> entry.matches("scatterbench-\\d+\\.\\d+\\.\\d+\\.\\d+/.*"));
    for (String file :
        List.of(
            windows ? "scatterbench.cmd" : "scatterbench",
            "lib/equinox.jar",
            "lib/launcher.jar",
            "THIRD-PARTY.md")) {
      assertThat(entries).anyMatch(entry -> entry.endsWith("/" + file));
    }
    List<String> bundles =
        entries.stream()
            .filter(entry -> entry.matches(".*/plugins/[^/]+_\\d.*"))
            .map(entry -> entry.replaceFirst(".*/plugins/([^/]+?)_\\d+\\..*", "$1"))
            .distinct()
            .toList();
    assertThat(bundles)
        .filteredOn(id -> id.matches("org\\.eclipse\\.swt\\.(gtk|cocoa|win32).*"))
        .containsExactly("org.eclipse.swt." + parts[1] + "." + parts[0] + "." + parts[2]);
    String listed =
        Pattern.compile("`([\\w.*-]+)`")
            .matcher(Files.readString(Packages.INSTALLATION.resolve("THIRD-PARTY.md")))
            .results()
            .map(name -> name.group(1).replace(".", "\\.").replace("*", ".*"))
            .collect(Collectors.joining("|"));
    assertThat(bundles)
        .filteredOn(id -> !id.startsWith("org.scatterbench.") && !id.matches(listed))
        .as("libraries that THIRD-PARTY.md lacks")
        .isEmpty();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theDebianPackageInstallsRunsAndIsRemovedWhole() throws IOException {
    User user = new User(folder);
    Path root = folder.resolve("root");
    Files.createDirectories(root.resolve("var/lib/dpkg"));
    Path deb =
        Packages.ARCHIVES.resolve(
            Packages.PROCESSOR.equals("aarch64")
                ? "scatterbench_arm64.deb"
                : "scatterbench_amd64.deb");
    String dpkg =
        "dpkg --root=\"$PWD/root\" --log=dpkg.log --force-depends,not-root,bad-path,unsafe-io \"$@\"";
    user.execute("sh", "-c", dpkg, "dpkg", "--install", deb).exits(0);

    Path share = root.resolve("usr/share");
    Path entry = share.resolve("applications/scatterbench.desktop");
    assertThat(user.execute("desktop-file-validate", entry).exits(0).out())
        .doesNotContain("error", "warning");
    assertThat(share.resolve("icons/hicolor/48x48/apps/scatterbench.png")).isNotEmptyFile();
    assertThat(share.resolve("doc/scatterbench/copyright"))
        .content(StandardCharsets.UTF_8)
        .contains("EPL-2.0");
    // What Debian's triggers do, and then what a file manager asks.
    user.execute("update-mime-database", share.resolve("mime")).exits(0);
    user.execute("update-desktop-database", share.resolve("applications")).exits(0);
    user.with("XDG_DATA_DIRS", share)
        .with("PATH", root.resolve("usr/bin") + ":" + System.getenv("PATH"));
    Path examples = root.resolve("usr/lib/scatterbench/examples");
    Map.of("low-noise.amp", "x-scatterbench-design", "devices/fet.s2p", "x-touchstone")
        .forEach(
            (file, type) -> {
              assertThat(
                      user.execute(
                              "gio", "info", "-a", "standard::content-type", examples.resolve(file))
                          .exits(0)
                          .out())
                  .contains("application/" + type);
              assertThat(user.execute("gio", "mime", "application/" + type).exits(0).out())
                  .contains("scatterbench.desktop");
            });
    assertThat(
            user.execute("sh", "-c", "scatterbench check \"$0\"", examples.resolve("low-noise.amp"))
                .exits(0)
                .out())
        .contains("1 of 1 designs pass");
    assertThat(
            user.execute(
                    "bash",
                    "-c",
                    ". \"$0\"; complete -p scatterbench",
                    share.resolve("bash-completion/completions/scatterbench"))
                .exits(0)
                .out())
        .contains("_complete_scatterbench");

    user.execute("sh", "-c", dpkg, "dpkg", "--purge", "scatterbench").exits(0);
    assertThat(root.resolve("usr/lib")).doesNotExist();
    assertThat(entry).doesNotExist();
  }

  /**
   * A script stands in for Java, so this shows what the Finder would start, but not that it runs.
   */
  @Test
  @EnabledOnOs(OS.LINUX)
  void theMacApplicationNamesItsIconAndAnExecutableThatStartsTheWindow() throws Exception {
    Path contents =
        Packages.unpack("macosx.cocoa.aarch64", folder).resolve("Scatterbench.app/Contents");
    Document plist =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(contents.resolve("Info.plist").toFile());
    XPath path = XPathFactory.newDefaultInstance().newXPath();
    String value = "//key[.='%s']/following-sibling::*[1]";
    assertThat(path.evaluate(value.formatted("LSArchitecturePriority"), plist)).isEqualTo("arm64");
    assertThat(
            contents.resolve(
                "Resources/" + path.evaluate(value.formatted("CFBundleIconFile"), plist)))
        .binaryContent()
        .startsWith("icns".getBytes(StandardCharsets.US_ASCII));
    Path java = Files.createDirectories(contents.resolve("Eclipse/jre/bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\necho \"$@\"\n").toFile().setExecutable(true);
    Files.writeString(contents.resolve("Eclipse/jre/release"), "JAVA_VERSION=\"21\"\n");
    Path executable =
        contents.resolve("MacOS/" + path.evaluate(value.formatted("CFBundleExecutable"), plist));
    assertThat(new User(folder).execute(executable, "-psn_0_1234").exits(0).out())
        .contains("-Dscatterbench.desktop=true")
        .endsWith("/Eclipse/lib/launcher.jar org.scatterbench.launcher.Launcher\n");
  }

  /** releng/windows-check runs it. */
  @Test
  @EnabledOnOs(architectures = {"amd64", "x86_64"})
  void theWindowsProgramHasTheIconAndSaysWhereToGetJava() throws IOException {
    try (ZipFile zip = new ZipFile(Packages.archive("win32.win32.x86_64").toFile())) {
      byte[] program =
          zip.getInputStream(
                  zip.stream()
                      .filter(entry -> entry.getName().endsWith("/Scatterbench Workbench.exe"))
                      .findFirst()
                      .orElseThrow())
              .readAllBytes();
      String icon =
          Files.readString(
              Packages.CHECKOUT.resolve("releng/packaging/windows/scatterbench.ico"),
              StandardCharsets.ISO_8859_1);
      assertThat(new String(program, StandardCharsets.ISO_8859_1))
          .startsWith("MZ")
          .contains(
              "lib\\launcher.jar", "https://adoptium.net", icon.substring(icon.length() - 500));
    }
  }
}
