package org.scatterbench.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.scatterbench.formats.Reading.fixture;
import static org.scatterbench.formats.Reading.fixtureText;
import static org.scatterbench.formats.Reading.only;
import static org.scatterbench.formats.Reading.read;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scatterbench.analysis.DataContent;
import org.scatterbench.core.InputException;
import org.scatterbench.testing.Shared;
import org.scatterbench.touchstone.Touchstone;
import org.scatterbench.touchstone.TouchstoneFile;

class RecognitionTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "ghz-ri.csv",
        "rs-ri.csv",
        "pna-db.csv",
        "isolator.mdf",
        "amp.s2d",
        "simple.cti",
        "ltspice.txt",
        "two-gates.mdm"
      })
  void theContentDecidesWhateverTheNameAndEncoding(String fixture) {
    DataContent expected = Formats.read(fixture(fixture)).content();
    for (String name : List.of("a.s1p", "a.s2p", "a.csv", "a.mdf", "a")) {
      for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16)) {
        DataContent content =
            Formats.read(fixtureText(fixture).replace("\n", "\r\n").getBytes(charset), name)
                .content();
        assertThat(content.format()).isEqualTo(expected.format());
        assertThat(content.blocks().get(0).network().s(0, 1, 1))
            .isEqualTo(expected.blocks().get(0).network().s(0, 1, 1));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# GHz S MA R 50 / 1 .5 0",
        "My load / # GHz S MA R 50 / Freq MagS11 AngS11 / 1 .5 0",
        "#,GHz,S,MA,R,50 / 1,.5,0",
        "Begin of data / ! .model x / # GHz S MA / 1 .5 0"
      })
  void touchstoneStaysTouchstoneUnderAnyName(String text) {
    for (String name : List.of("a.s1p", "a.csv", "a.mdf", "a.txt")) {
      assertThat(read(text, name).format()).startsWith("Touchstone");
    }
  }

  @Test
  void headingsOverruleOnlyTheDefaultsOfAMissingOptionLine() {
    assertThat(read("Freq MagS11 AngS11 / 1 .5 0", "a.s1p").format()).startsWith("Touchstone");
    assertThat(only(read("Freq(MHz) MagS11 AngS11 / 1 .5 0", "a.s1p")).frequencyHz(0))
        .isEqualTo(1e6);
  }

  @Test
  void everyFileOfTheCorpusGoesToTheTouchstoneParser() {
    for (Path file : Shared.corpus()) {
      assertThat(outcome(() -> Formats.read(file).touchstone().orElseThrow()))
          .isEqualTo(outcome(() -> Touchstone.read(file)));
    }
  }

  private static Object outcome(Supplier<TouchstoneFile> reader) {
    try {
      TouchstoneFile file = reader.get();
      return List.of(
          file.header(), file.problems(), file.network().band(), file.network().s(0, 1, 1));
    } catch (InputException e) {
      return e.problems();
    }
  }

  static Stream<List<String>> foreignFiles() {
    return Stream.of(
        List.of(
            "a.s2p",
            "version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 12",
            "Git LFS"),
        List.of("a.s2p", "\n\n<!DOCTYPE html>\n<pre>\n# GHz S MA R 50\n1 .5 0\n</pre>", "web page"),
        List.of("a.s2p", "%PDF-1.4\n1 0 obj", "PDF"),
        List.of("a.lib", "* BFP\n.SUBCKT Q 1 2 3\nR1 1 2 5\n.ENDS", "SPICE model"),
        List.of("a.xnp", "! X\nBEGIN XParamAttributes\n% Index(int)\n0\nEND", "X-parameter"),
        List.of("a.mat", "MATLAB 5.0 MAT-file\0\1", "MATLAB"),
        List.of("a.h5", "\u0089HDF\r\n\32\n", "HDF5"),
        List.of("a.xlsx", "PK\3\4\0\0[Content_Types].xml", "Excel"),
        List.of("a.csv", "\u00d0\u00cf\21\u00e0\0", "Excel"),
        List.of("a.sta", "\1\2\3\4\5\6\7 1 2 3", "saved state"),
        List.of("a.znx", "PK\3\4\0\0setup", "saved state"),
        List.of("a.ds", "\1\2\3\4\5\6\7 1 2 3", "ADS dataset"),
        List.of("a.s2p", "\1\2\3\4\5\6\7 1 2 3", "binary file"),
        List.of("a.dat", "<Qucs Dataset 0.0.19>\n<indep frequency 1>", "Qucs"),
        List.of("a.gz", "\37\u008b\10", "gzip"));
  }

  @ParameterizedTest
  @MethodSource("foreignFiles")
  void otherFormatsAreRefusedByNameWithARemedy(List<String> sample) {
    assertThatThrownBy(
            () -> Formats.read(sample.get(1).getBytes(StandardCharsets.ISO_8859_1), sample.get(0)))
        .isInstanceOfSatisfying(
            InputException.class,
            e -> {
              assertThat(e.problems().get(0).cause()).contains(sample.get(2));
              assertThat(e.problems().get(0).remedy()).isNotEmpty();
            });
  }

  @Test
  void aPartsListOrANoteIsNotTakenForData(@TempDir Path folder) throws IOException {
    assertThat(
            Formats.looksLikeData(
                Files.writeString(folder.resolve("bom.csv"), "Reference,Value\nL1,3.3\n")))
        .isFalse();
    assertThat(
            Formats.looksLikeData(
                Files.writeString(folder.resolve("notes.txt"), "Order parts\n2 3 4\n")))
        .isFalse();
    assertThat(Formats.looksLikeData(fixture("rs-ri.csv"))).isTrue();
    assertThat(Formats.looksLikeData(fixture("ltspice.txt"))).isTrue();
  }
}
