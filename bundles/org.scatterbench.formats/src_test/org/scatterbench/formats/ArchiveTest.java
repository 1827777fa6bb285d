package org.scatterbench.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.scatterbench.formats.Reading.assertNear;
import static org.scatterbench.formats.Reading.only;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scatterbench.core.io.Limits;

class ArchiveTest {
  private static final String LOAD = "# GHz S RI R 50\n1 .5 0\n";

  @TempDir private Path folder;

  private Path zip(List<String> names) throws IOException {
    Path file = folder.resolve("vendor.zip");
    try (ZipOutputStream out =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      out.setLevel(0);
      for (String name : names) {
        out.putNextEntry(new ZipEntry(name));
        out.write(LOAD.getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }

  @Test
  void aPathLeadsIntoItAndNothingIsUnpacked() throws IOException {
    Path file =
        zip(List.of("a\\b.s1p", "../evil.s1p", "/root.s1p", "__MACOSX/._b.s1p", "inner.zip"));
    assertNear(only(Formats.read(file.resolve("a/b.s1p")).content()).s(0, 1, 1), 0.5, 0);
    try (Archive archive = Archive.open(file)) {
      assertThat(archive.files())
          .containsExactly(file.resolve("a/b.s1p"), file.resolve("inner.zip"));
      assertThat(archive.refused()).containsOnlyKeys("../evil.s1p", "/root.s1p");
    }
    assertThatThrownBy(() -> Formats.read(file.resolve("c.s1p")))
        .hasMessageContaining("no such file");
    assertThatThrownBy(() -> Formats.read(file.resolve("inner.zip/c.s1p")))
        .hasMessageContaining("inside another");
    assertThatThrownBy(() -> Formats.read(file)).hasMessageContaining("zip archive");
    assertThat(folder.toFile().list()).containsExactly("vendor.zip");
  }

  @Test
  void aChangedDigitIsFoundByItsChecksum() throws IOException {
    Path file = zip(List.of("a.s1p"));
    Files.writeString(
        file,
        Files.readString(file, StandardCharsets.ISO_8859_1).replace(".5 0", ".6 0"),
        StandardCharsets.ISO_8859_1);
    assertThatThrownBy(() -> Formats.read(file.resolve("a.s1p"))).hasMessageContaining("damaged");
  }

  @ParameterizedTest
  @CsvSource({"5, 1, damaged", "200000000, 1, limit of 128 MiB", "2000000000, 3, limit of 4 GiB"})
  void statedSizesAreLimitedAndNeverExceeded(int size, int files, String cause) throws IOException {
    Path file = zip(IntStream.range(0, files).mapToObj(i -> i + ".s1p").toList());
    byte[] bytes = Files.readAllBytes(file);
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    for (int at = text.indexOf("PK\1\2"); at >= 0; at = text.indexOf("PK\1\2", at + 1)) {
      ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(at + 24, size);
    }
    Files.write(file, bytes);
    assertThatThrownBy(() -> Formats.read(file.resolve("0.s1p"))).hasMessageContaining(cause);
  }

  @Test
  void tooManyEntriesAreRefused() throws IOException {
    Path file =
        zip(IntStream.rangeClosed(0, Limits.ARCHIVE_ENTRIES).mapToObj(Integer::toString).toList());
    assertThatThrownBy(() -> Archive.open(file))
        .hasMessageContaining("more entries than the limit");
  }

  @Test
  void aWebPageSavedInItsPlaceIsNamed() throws IOException {
    Path file =
        Files.writeString(folder.resolve("vendor.zip"), "<html><body>Sign in</body></html>");
    assertThatThrownBy(() -> Archive.open(file)).hasMessageContaining("web page");
  }
}
