package org.scatterbench.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Someone at a shell, with a folder and a plug-in store of their own, the C locale and no display.
 */
final class User {
  private static final int PATIENCE_MINUTES = 5;

  private final Path folder;
  private final Map<String, String> environment = new HashMap<>();

  User(Path folder) {
    this.folder = folder;
    folder.toFile().mkdirs();
    environment.put("LC_ALL", "C");
    environment.put("HOME", folder.resolve(".home").toString());
    environment.put("XDG_CACHE_HOME", Packages.CACHE.toString());
  }

  User with(String variable, Object value) {
    environment.put(variable, value.toString());
    return this;
  }

  /** Copies the installation's examples into the folder. */
  User withExamples() {
    execute("cp", "-R", Packages.INSTALLATION.resolve("examples"), ".").exits(0);
    return this;
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  Path pluginStore() {
    return file(".home/.local/share/scatterbench/plugins");
  }

  Outcome scatterbench(Object... arguments) {
    return execute(
        Stream.concat(
                Stream.of(Packages.INSTALLATION.resolve("scatterbench")), Stream.of(arguments))
            .toArray());
  }

  /** Runs the Maven of this build, with its repository. */
  Outcome maven(Object... arguments) {
    Stream<Object> maven =
        Stream.of(
            "env",
            "LC_ALL=C.UTF-8",
            "HOME=" + System.getProperty("user.home"),
            "MAVEN_OPTS=-XX:TieredStopAtLevel=1",
            Path.of(System.getProperty("maven.home"), "bin", "mvn"),
            "-B",
            "-ntp",
            "-Dmaven.repo.local=" + System.getProperty("maven.repository"));
    return execute(Stream.concat(maven, Stream.of(arguments)).toArray());
  }

  /** The JDK's tool, which needs a locale that can spell the checkout's path. */
  Outcome jar(String operation, Path archive) {
    return execute(
        "env",
        "LC_ALL=C.UTF-8",
        Path.of(System.getProperty("java.home"), "bin", "jar"),
        operation,
        archive);
  }

  Outcome execute(Object... command) {
    try {
      Path out = Files.createTempFile("scatterbench", ".out");
      Path err = Files.createTempFile("scatterbench", ".err");
      Process process =
          process(command).redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      try {
        process.getOutputStream().close();
        assertThat(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES))
            .as("%s ends", List.of(command))
            .isTrue();
        return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
      } finally {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  ProcessBuilder process(Object... command) {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.of(command).map(String::valueOf).toList())
            .directory(folder.toFile());
    builder
        .environment()
        .keySet()
        .removeIf(
            name ->
                name.matches(
                    "XDG_.*|SCATTERBENCH_.*|.*DISPLAY|LANG|JAVA_TOOL_OPTIONS|(JDK)?_JAVA_OPTIONS|MAVEN_(PROJECTBASEDIR|CMD_LINE_ARGS)"));
    builder.environment().putAll(environment);
    return builder;
  }
}
