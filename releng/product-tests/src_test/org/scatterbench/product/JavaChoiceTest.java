package org.scatterbench.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever Java a machine has, the launcher starts or exits with 2: 1 means a missed goal. */
@EnabledOnOs(OS.LINUX)
class JavaChoiceTest {
  private static final String JAVA_HOME = System.getProperty("java.home");

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "JAVA_TOOL_OPTIONS",
        "JDK_JAVA_OPTIONS",
        "_JAVA_OPTIONS",
        "SCATTERBENCH_JAVA_OPTIONS"
      })
  void theUsersCollectorIsTakenAndAnImpossibleOptionIsNamed(String variable) {
    User user = new User(folder);
    user.with(variable, "-XX:+UseG1GC").scatterbench("--version").exits(0);
    Outcome refused = user.with(variable, "-Xmx1k").scatterbench("--version").exits(2);
    assertThat(refused.err()).contains("does not start with the options", "heap");
    assertThat(refused.out()).isEmpty();
  }

  @Test
  void anOldOrMissingJavaIsNamedOrPassedOver() throws IOException {
    Path tools = Files.createDirectory(folder.resolve("tools"));
    User user = new User(folder);
    user.execute(
            "sh",
            "-c",
            "for t in cksum dirname find readlink; do ln -s $(command -v $t) tools; done")
        .exits(0);
    Path eleven = fakeJava("eleven", "exit 1");
    Files.writeString(eleven.resolve("release"), "IMPLEMENTOR=\"x\"\nJAVA_VERSION=\"11.0.2\"\n");
    Map<Path, String> reasons =
        Map.of(
            eleven,
            "is Java 11.",
            fakeJava("eight", "echo 'java version \"1.8.0_402\"' >&2"),
            "is Java 8.",
            fakeJava("stub", "exit 1"),
            "does not run.",
            folder.resolve("absent"),
            "absent/bin/java was not found.");
    user.with("PATH", tools);
    reasons.forEach(
        (home, reason) ->
            assertThat(user.with("JAVA_HOME", home).scatterbench("--version").exits(2).err())
                .contains("needs Java 17", reason, " java was not found.", "adoptium.net"));

    Files.createSymbolicLink(tools.resolve("java"), Path.of(JAVA_HOME, "bin", "java"));
    user.with("JAVA_HOME", eleven).scatterbench("--version").exits(0);
  }

  @Test
  void theArchiveWithJavaUsesItAndTwoJavasShareNoCache() throws IOException {
    Path top = Packages.unpack("linux.gtk." + Packages.PROCESSOR + "-with-java", folder);
    User user = new User(folder).withExamples().with("XDG_CACHE_HOME", folder.resolve("cache"));
    assertThat(top.resolve("jre/legal/java.base")).isNotEmptyDirectory();
    user.execute(top.resolve("scatterbench"), "--version").exits(0);
    assertThat(
            folder.resolve("cache/scatterbench").toFile().listFiles()[0].toPath().resolve("stamp"))
        .content(StandardCharsets.UTF_8)
        .contains(top.toRealPath().resolve("jre") + "\n");

    // A newer Java's cache is filled for the next test anyway.
    String other = newerJava().orElse(top.resolve("jre")).toRealPath().toString();
    List<String> homes = List.of(JAVA_HOME, other);
    List<CompletableFuture<Outcome>> runs =
        IntStream.range(0, 6)
            .mapToObj(n -> new User(folder).with("JAVA_HOME", homes.get(n % 2)))
            .map(
                each ->
                    CompletableFuture.supplyAsync(
                        () -> each.scatterbench("check", "examples/low-noise.amp"),
                        task -> new Thread(task).start()))
            .toList();
    runs.forEach(run -> run.join().exits(0));
    assertThat(List.of(Packages.CACHE.resolve("scatterbench").toFile().listFiles()))
        .filteredOn(cache -> stampOf(cache).startsWith(Packages.INSTALLATION + "\n"))
        .map(cache -> stampOf(cache).lines().toList().get(1))
        .containsAll(homes);
  }

  @Test
  void aNewerJavaGivesNoWarning() throws IOException {
    Optional<Path> newer = newerJava();
    Assumptions.assumeTrue(newer.isPresent(), "Skipped: /usr/lib/jvm has no Java 24 or later.");
    User user = new User(folder).with("JAVA_HOME", newer.get());
    assertThat(user.scatterbench("plugins", "list").exits(0).err()).isEmpty();
    // SWT loads its native library before it finds that there is no such display.
    assertThat(user.with("DISPLAY", "none").scatterbench().exits(2).err())
        .contains("SWTError")
        .doesNotContain("WARNING: ");
  }

  private static Optional<Path> newerJava() throws IOException {
    for (File home :
        Objects.requireNonNullElse(new File("/usr/lib/jvm").listFiles(), new File[0])) {
      Path release = home.toPath().resolve("release");
      if (Files.exists(release)
          && Files.readString(release).matches("(?s).*JAVA_VERSION=\"(2[4-9]|[3-9]\\d).*")) {
        return Optional.of(home.toPath());
      }
    }
    return Optional.empty();
  }

  private static String stampOf(File cache) {
    try {
      return Files.readString(cache.toPath().resolve("stamp"));
    } catch (IOException stillBeingFilled) {
      return "";
    }
  }

  private Path fakeJava(String name, String script) throws IOException {
    Path java = Files.createDirectories(folder.resolve(name + "/bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\n" + script + "\n").toFile().setExecutable(true);
    return folder.resolve(name);
  }
}
