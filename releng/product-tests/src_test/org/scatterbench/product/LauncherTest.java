package org.scatterbench.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class LauncherTest {
  private static final String DEVICE = "examples/devices/fet.s2p";

  @TempDir private Path folder;

  @Test
  void followsLinksAndReadsAnyFileNameInTheCLocale() throws IOException {
    User user = new User(folder).withExamples();
    Files.createDirectory(user.file("bin"));
    Files.createSymbolicLink(user.file("first"), Packages.INSTALLATION.resolve("scatterbench"));
    Files.createSymbolicLink(user.file("bin/sb"), Path.of("../first"));
    Files.copy(user.file(DEVICE), user.file("Verstärker ığ 増幅.s2p"));

    String plain = user.scatterbench("analyze", DEVICE, "--format", "csv").exits(0).out();
    user.with("SCATTERBENCH_JAVA_OPTIONS", "-Duser.language=tr -Duser.country=TR");
    assertThat(
            user.execute(user.file("bin/sb"), "analyze", "Verstärker ığ 増幅.s2p", "--format", "csv")
                .exits(0)
                .out())
        .isEqualTo(plain);
  }

  @Test
  void equinoxTakesNoArgumentForItsOwn() {
    assertThat(
            new User(folder)
                .scatterbench("analyze", "x.s2p", "-clean", "-data", "x")
                .exits(2)
                .err())
        .contains("-clean", "-data");
  }

  @Test
  void saysWhyTheWindowCannotOpen() {
    User user = new User(folder);
    assertThat(user.scatterbench("absent.amp").exits(2).err())
        .contains("absent.amp", "no such file");
    assertThat(user.scatterbench("--workspace").exits(2).err()).contains("needs a folder");
    assertThat(user.scatterbench("analyse").exits(2).err()).contains("Did you mean", "analyze");
  }

  @Test
  void worksWhereNoCacheCanBeWritten() throws IOException {
    User user = new User(folder).with("XDG_CACHE_HOME", Files.createFile(folder.resolve("a file")));
    assertThat(user.scatterbench("--version").exits(0).out()).startsWith("Scatterbench 1.");
  }

  @Test
  void firstRunsShareACacheLeaveTheInstallationAloneAndClearStaleCaches() throws IOException {
    Path installation = Packages.unpack(folder.resolve("100% #2 C++"));
    User user = new User(folder).withExamples().with("XDG_CACHE_HOME", folder.resolve("cache"));
    Path orphan = Files.createDirectories(folder.resolve("cache/scatterbench/1"));
    Files.writeString(orphan.resolve("stamp"), folder.resolve("gone") + "\n");
    Map<Path, Long> before = timesBelow(installation);

    IntStream.range(0, 3)
        .parallel()
        .forEach(
            run ->
                user.execute(installation.resolve("scatterbench"), "run", "gain", DEVICE).exits(0));
    assertThat(timesBelow(installation)).isEqualTo(before);
    File[] caches = folder.resolve("cache/scatterbench").toFile().listFiles();
    assertThat(caches).hasSize(1).doesNotContain(orphan.toFile());

    Path leftover = Files.createFile(caches[0].toPath().resolve("leftover"));
    Files.setLastModifiedTime(
        installation.resolve("plugins").toFile().listFiles()[0].toPath(), FileTime.fromMillis(0));
    user.execute(installation.resolve("scatterbench"), "--version").exits(0);
    assertThat(leftover).doesNotExist();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void startsFromAPathWithAColonOverTheRemainsOfAnOlderVersion() throws IOException {
    Path installation = Packages.unpack(folder.resolve("rev: B"));
    Path plugins = installation.resolve("plugins");
    // No older file is a jar, so installing any of them would fail.
    for (File bundle : plugins.toFile().listFiles()) {
      Files.writeString(
          plugins.resolve(bundle.getName().replaceFirst("_\\d+\\.\\d+\\..*", "_0.0.9.jar")), "old");
      if (bundle.getName().startsWith("picocli_")) {
        Files.move(bundle.toPath(), plugins.resolve("picocli_4.10.0.jar"));
        Files.writeString(plugins.resolve("picocli_4.9.0.jar"), "old");
      }
    }
    Files.writeString(plugins.resolve("org.scatterbench.dropped_0.0.9.jar"), "old");
    Files.writeString(plugins.resolve(".DS_Store"), "");
    Files.writeString(
        Files.createDirectory(installation.resolve("features/org.scatterbench.core.feature_0.0.9"))
            .resolve("feature.xml"),
        "<feature><plugin id=\"org.scatterbench.dropped\"/></feature>");

    User user =
        new User(folder.resolve("me: too")).withExamples().with("XDG_CACHE_HOME", "relative");
    user.execute(installation.resolve("scatterbench"), "run", "gain", DEVICE).exits(0);
    assertThat(user.file("relative")).doesNotExist();
    assertThat(user.file(".home/.cache/scatterbench")).isNotEmptyDirectory();
    // The window gets as far as SWT, which finds no display of that name.
    assertThat(
            user.with("DISPLAY", "none")
                .execute(installation.resolve("scatterbench"))
                .exits(2)
                .err())
        .contains("SWTError", "a display that answers");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aClosedPipeEndsACommandQuietlyAndAFullDiskDoesNot() {
    User user = new User(folder).withExamples();
    Path launcher = Packages.INSTALLATION.resolve("scatterbench");
    String closed = "set -o pipefail; \"$0\" \"$@\" | true";
    assertThat(user.execute("bash", "-c", closed, launcher, "convert", DEVICE, "--format", "json"))
        .isEqualTo(new Outcome(0, "", ""));
    assertThat(
            user.execute(
                    "bash",
                    "-c",
                    closed,
                    launcher,
                    "export",
                    "examples/low-noise.amp",
                    "--as",
                    "bom",
                    "-o",
                    "/dev/stdout")
                .exits(0)
                .err())
        .doesNotContain("error");
    assertThat(user.execute("sh", "-c", "\"$0\" --version >/dev/full", launcher).exits(2).err())
        .contains("could not be written in full");
  }

  @Test
  void theInstallersMainClassStartsWithEveryJarOnTheClassPath() {
    User user = new User(folder).with("LC_ALL", "C.UTF-8");
    Path home = Packages.INSTALLATION;
    String classPath =
        home.resolve("lib/launcher.jar") + File.pathSeparator + home.resolve("plugins/*");
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    assertThat(
            user.execute(
                    java,
                    "-cp",
                    classPath,
                    "org.scatterbench.launcher.InstallerLauncher",
                    "plugins",
                    "list")
                .exits(0)
                .out())
        .contains("stability");
  }

  @Test
  void eclipsesOwnLauncherRunsACommandOnTheProductsStartLevels() throws IOException {
    User user = new User(folder).withExamples();
    Path settings = Files.createDirectory(user.file("configuration")).resolve("config.ini");
    Files.copy(Packages.INSTALLATION.resolve("configuration/config.ini"), settings);
    assertThat(settings)
        .content(StandardCharsets.UTF_8)
        .containsPattern("felix.scr[^,]*@1.?:start");
    File[] launcher =
        Packages.INSTALLATION
            .resolve("plugins")
            .toFile()
            .listFiles((parent, name) -> name.startsWith("org.eclipse.equinox.launcher_"));
    Files.createSymbolicLink(user.file("plugins"), Packages.INSTALLATION.resolve("plugins"));
    Files.copy(launcher[0].toPath(), user.file("start.jar"));
    assertThat(
            user.with("LC_ALL", "C.UTF-8")
                .execute(
                    Path.of(System.getProperty("java.home"), "bin", "java"),
                    "-XX:TieredStopAtLevel=1",
                    "-jar",
                    "start.jar",
                    "-install",
                    folder,
                    "-configuration",
                    settings.getParent(),
                    "-application",
                    "org.scatterbench.cli.application",
                    "run",
                    "gain",
                    DEVICE)
                .exits(0)
                .out())
        .contains("dB");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void opensADesignInTheWindow() throws IOException, InterruptedException {
    String display =
        Objects.requireNonNull(
            System.getenv("DISPLAY"), "This test needs a display; use ./run-tests");
    User user = new User(folder).withExamples().with("DISPLAY", display);
    user.scatterbench("design", DEVICE, "--at", "2.4GHz", "-o", "Verstärker-7.amp").exits(0);
    Process window =
        user.process(
                Packages.INSTALLATION.resolve("scatterbench"),
                "--workspace",
                "my space",
                "Verstärker-7.amp")
            .inheritIO()
            .start();
    try {
      user.execute(
              "timeout",
              "120",
              "xdotool",
              "search",
              "--sync",
              "--all",
              "--pid",
              window.pid(),
              "--name",
              "rker-7.amp")
          .exits(0);
      assertThat(user.file("my space/.metadata")).isDirectory();
    } finally {
      window.destroyForcibly().waitFor();
    }
  }

  @Test
  void theCheckoutsScriptBuildsOnceAndSaysSo() throws IOException {
    User user = new User(folder);
    Files.createDirectory(user.file("releng"));
    for (String script : List.of("scatterbench", "releng/build-installation")) {
      Files.copy(
          Packages.CHECKOUT.resolve(script), user.file(script), StandardCopyOption.COPY_ATTRIBUTES);
    }
    Files.writeString(
            user.file("mvnw"),
            """
        #!/bin/sh
        echo called >> calls
        mkdir -p target/product/products/here
        cp /bin/echo target/product/products/here/scatterbench
        """)
        .toFile()
        .setExecutable(true);

    Outcome first = user.execute(user.file("scatterbench"), "one").exits(0);
    assertThat(first.out()).isEqualTo("one\n");
    assertThat(first.err()).contains("Building");
    assertThat(user.execute(user.file("scatterbench"), "two"))
        .isEqualTo(new Outcome(0, "two\n", ""));
    assertThat(user.file("calls")).hasContent("called");
  }

  private static Map<Path, Long> timesBelow(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files.collect(Collectors.toMap(file -> file, file -> file.toFile().lastModified()));
    }
  }
}
