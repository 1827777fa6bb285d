package org.scatterbench.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

  @ParameterizedTest
  @ValueSource(
      strings = {
        "linux.gtk.x86_64",
        "linux.gtk.aarch64",
        "macosx.cocoa.x86_64",
        "macosx.cocoa.aarch64",
        "win32.win32.x86_64"
      })
  void eachArchiveHoldsItsOwnLauncherAndWindowSystem(String platform) {
    String[] parts = platform.split("\\.");
    boolean windows = parts[0].equals("win32");
    Path archive =
        Packages.ARCHIVES.resolve("scatterbench-" + platform + (windows ? ".zip" : ".tar.gz"));
    User user = new User(folder);
    Outcome listing = windows ? user.jar("tf", archive) : user.execute("tar", "tf", archive);
    List<String> entries = listing.exits(0).out().lines().toList();

    assertThat(entries)
        .anyMatch(entry -> entry.endsWith(windows ? "/scatterbench.cmd" : "/scatterbench"));
    assertThat(entries).anyMatch(entry -> entry.endsWith("/lib/equinox.jar"));
    assertThat(
            entries.stream()
                .filter(entry -> entry.matches(".*/org\\.eclipse\\.swt\\.(gtk|cocoa|win32)[^/]*")))
        .singleElement()
        .asString()
        .contains(parts[1] + "." + parts[0] + "." + parts[2]);
  }

  private static Map<Path, Long> timesBelow(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files.collect(Collectors.toMap(file -> file, file -> file.toFile().lastModified()));
    }
  }
}
