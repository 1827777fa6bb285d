package org.scatterbench.core.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writeOldFile() throws IOException {
    file = Files.writeString(folder.resolve("lna.amp"), "old");
  }

  @Test
  void aFullDiskLeavesTheOldFileWholeAndNoLitter() throws Exception {
    // A limit on file size makes the kernel fail the write part-way, as a full disk does.
    Process writer = writer("ulimit -f 64; exec \"$@\"");
    writer.getOutputStream().close();
    assertThat(new String(writer.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains("lna.amp: error: The file cannot be written");
    assertThat(writer.waitFor()).isNotZero();
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("lna.amp");
  }

  @Test
  void aKillInTheMiddleLeavesTheOldFileWhole() throws Exception {
    Process writer = writer("exec \"$@\"");
    assertThat(writer.inputReader().lines().anyMatch("half way"::equals)).isTrue();
    writer.destroyForcibly().waitFor();
    assertThat(file).hasContent("old");
  }

  @Test
  void aReadOnlyFolderLeavesTheOldFileWhole() throws Exception {
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("r-xr-xr-x"));
    // Permissions bind root only once it has given up the right to override them.
    Process writer =
        writer(
            "[ $(id -u) != 0 ] || exec setpriv --bounding-set -dac_override --inh-caps -dac_override \"$@\"; exec \"$@\"");
    writer.getOutputStream().close();
    assertThat(new String(writer.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains("permission is denied");
    assertThat(writer.waitFor()).isNotZero();
    assertThat(file).hasContent("old");
  }

  @Test
  void replacesTheTargetOfALinkAndKeepsItsPermissions() throws IOException {
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.amp"), file);
    AtomicFiles.writeString(link, "new");
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void namesAMissingFolder() {
    assertThatThrownBy(() -> AtomicFiles.writeString(folder.resolve("no/x.amp"), ""))
        .hasMessageContaining("its folder does not exist");
  }

  private Process writer(String script) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = location(AtomicFiles.class) + ":" + location(SlowWriter.class);
    return new ProcessBuilder(
            "sh",
            "-c",
            script,
            "sh",
            java,
            "-XX:-UsePerfData",
            "-XX:TieredStopAtLevel=1",
            "-cp",
            classes,
            SlowWriter.class.getName(),
            file.toString())
        .redirectErrorStream(true)
        .start();
  }

  private static Path location(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  /** Writes a megabyte, then waits for its input to close. */
  static final class SlowWriter {
    private SlowWriter() {}

    public static void main(String[] arguments) {
      AtomicFiles.write(
          Path.of(arguments[0]),
          out -> {
            out.write(new byte[1 << 20]);
            out.flush();
            System.out.println("half way");
            System.in.readAllBytes();
          });
    }
  }

  @Test
  void aRedirectedStreamIsAddedTo(@TempDir Path place) throws IOException {
    assumeTrue(Files.isSymbolicLink(Path.of("/dev/fd")), "This system does not name open streams.");
    Path log = place.resolve("log.txt");
    try (OutputStream open = Files.newOutputStream(log);
        Stream<Path> streams = Files.list(Path.of("/dev/fd"))) {
      open.write('a');
      Path real = log.toRealPath();
      for (Path stream : streams.toList()) {
        if (real.toString().equals(stream.toFile().getCanonicalPath())) {
          AtomicFiles.writeString(stream, "b");
        }
      }
    }
    assertThat(log).hasContent("ab");
  }
}
