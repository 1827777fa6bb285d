package org.scatterbench.cli.internal.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scatterbench.cli.internal.Cli;
import org.scatterbench.testing.JsonTree;
import org.scatterbench.testing.Shared;

class NetworkCommandsTest {
  private static final Path FET = Shared.example("devices/fet.s2p");

  @TempDir private Path folder;

  private static JsonTree json(Object... arguments) {
    return Cli.run(Stream.concat(Stream.of(arguments), Stream.of("--format", "json")).toArray())
        .exits(0)
        .json();
  }

  private static void assertEntry(JsonTree result, int row, int column, Complex expected) {
    Complex actual =
        result.get("points").get(0).get("matrix").get(row - 1).get(column - 1).complex();
    assertThat(actual.subtract(expected).abs())
        .as("%s against %s", actual, expected)
        .isLessThan(1e-9);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** Three ports that meet at one node. */
  private Path junction() throws IOException {
    double t = 2.0 / 3;
    return write(
        "tee.s3p",
        String.format(
            Locale.ROOT,
            "# RI\n1 %2$s 0 %1$s 0 %1$s 0\n%1$s 0 %2$s 0 %1$s 0\n%1$s 0 %1$s 0 %2$s 0\n",
            t,
            t - 1));
  }

  @Test
  void convertPrintsTheMatrixItsReferencesAndTheNoise() throws IOException {
    Path file = write("a.s2p", "# GHz S RI R 50\n1 0 0 2 0 0 0 0 0\n1 1.5 0.2 0 0.4\n");
    JsonTree result = json("convert", file, "--to", "Z", "--z0", "75,25+j10");
    assertThat(result.get("ports").number()).isEqualTo(2);
    assertEntry(result, 2, 1, new Complex(200));
    assertThat(result.get("points").get(0).get("z0").get(1).complex())
        .isEqualTo(new Complex(25, 10));
    assertThat(result.get("noise").get(0).get("gamma_opt_mag").number())
        .isCloseTo(0, within(1e-12));
    assertThat(result.get("noise").get(0).get("rn_ohm").number()).isEqualTo(20);
    assertEntry(json("convert", file, "--z0", "75"), 1, 1, new Complex(-0.2));
    assertEntry(json("convert", file, "--to", "t"), 1, 1, new Complex(0.5));
    assertEntry(json("convert", file, "--to", "t-alternate"), 2, 2, new Complex(0.5));
    assertEntry(json("convert", file, "--shift", "90deg@1GHz,-0ps"), 2, 1, new Complex(0, -2));
    assertThat(Cli.run("convert", file, "--format", "csv").out())
        .startsWith("f_hz,s11_re,s11_im,s12_re")
        .contains("1000000000,0,0,0,0,2,0,0,0,50,0,50,0,1.5,0.2,0,20,50");
  }

  @Test
  void aMissingMatrixIsNullWithItsReasonOrAnErrorIfNothingIsLeft() throws IOException {
    Path file = write("a.s1p", "# RI\n0 1 0\n1 0 0\n");
    Cli run = Cli.run("convert", file, "--to", "z", "--format", "json").exits(0);
    assertThat(run.json().get("points").get(0).get("matrix").isNull()).isTrue();
    assertThat(run.err()).contains("no Z matrix at 0 Hz");
    assertThat(Cli.run("convert", file, "--to", "z", "--at", "0").exits(2).err())
        .contains("a.s1p", "no Z matrix at 0 Hz");
  }

  @Test
  void portsKeepTheirNumbersInTheFileWhileTheyAreEdited() throws IOException {
    Path load = write("load.s1p", "# Z RI R 1\n0.5 30 0\n2 30 0\n");
    assertEntry(
        json("convert", junction(), "--terminate", "1=60", "--terminate", "3=" + load, "--to", "z"),
        1,
        1,
        new Complex(20));
    assertEntry(
        json("convert", junction(), "--terminate", "1=open", "--ports", "3,2"), 2, 1, Complex.ONE);
    assertEntry(json("convert", junction(), "--join", "2,3"), 1, 1, Complex.ONE);
    assertEntry(
        json("connect", junction(), 2, load, 1, "--to", "abcd"), 2, 1, new Complex(1.0 / 30));
  }

  @Test
  void mixedModesGoIntoAFileAndComeBack() throws IOException {
    Path mixed = folder.resolve("mixed.ts");
    assertEntry(
        json("convert", junction(), "--mixed-mode", "D2,3 C2,3 S1", "-o", mixed),
        1,
        1,
        new Complex(-1));
    assertEntry(json("convert", mixed, "--ports", "3,1,2", "--to", "s"), 2, 2, new Complex(-1));
    assertEntry(json("convert", mixed, "--single-ended"), 3, 2, new Complex(2.0 / 3));
  }

  @Test
  void partsAreNetworks() {
    assertEntry(
        json("cascade", "series:10nH+2ohm", "--at", "1GHz", "--to", "abcd"),
        1,
        2,
        new Complex(2, 20 * Math.PI));
    assertEntry(
        json("cascade", "series:10nH,Q10@1GHz", "--at", "1GHz", "--to", "abcd"),
        1,
        2,
        new Complex(2 * Math.PI, 20 * Math.PI));
    assertEntry(
        json("cascade", "shunt:1pF//200ohm", "--band", "1..2GHz", "--to", "abcd"),
        2,
        1,
        new Complex(0.005, 0.002 * Math.PI));
    assertEntry(json("cascade", "line:100,90deg@1GHz", "--at", "1GHz"), 1, 1, new Complex(0.6));
    assertEntry(
        json("cascade", "open-stub:50,45deg@1GHz", "short-stub:50,125ps", "--at", "1GHz"),
        2,
        1,
        Complex.ONE);
  }

  @Test
  void severalFilesAreInterpolatedOnceOntoTheSameFrequencies() throws IOException {
    Path pad = write("pad.s2p", "# RI\n1 0 0 .5 0 .5 0 0 0\n3 0 0 .5 0 .5 0 0 0\n");
    assertThat(json("cascade", FET, pad, "--points", 5).get("points").items())
        .extracting(point -> point.get("f_hz").number())
        .containsExactly(1e9, 1.5e9, 2e9, 2.5e9, 3e9);
    Complex s21 =
        json("convert", FET, "--at", "2GHz")
            .get("points")
            .get(0)
            .get("matrix")
            .get(1)
            .get(0)
            .complex();
    assertEntry(json("connect", FET, 2, pad, 1, "--band", "2..2.5GHz"), 2, 1, s21.multiply(0.5));
  }

  @Test
  void deembeddingACascadeGivesTheDeviceAndItsNoiseBack() {
    Path left = folder.resolve("left.s2p");
    Path right = folder.resolve("right.s2p");
    Path whole = folder.resolve("whole.s2p");
    Cli.run(
            "cascade",
            "series:1nH+3ohm",
            "shunt:0.3pF",
            "--band",
            "2..3GHz",
            "--points",
            11,
            "-o",
            left)
        .exits(0);
    Cli.run("cascade", "flip:" + left, "-o", right).exits(0);
    Cli.run("cascade", left, FET, right, "-o", whole).exits(0);
    JsonTree expected = json("convert", FET, "--at", "2.4GHz");
    JsonTree found = json("deembed", whole, "--left", left, "--right", right, "--at", "2.4GHz");
    assertEntry(found, 2, 1, expected.get("points").get(0).get("matrix").get(1).get(0).complex());
    assertThat(found.get("noise").get(0).get("nf_min_db").number())
        .isCloseTo(expected.get("noise").get(0).get("nf_min_db").number(), within(1e-8));
  }

  @Test
  void inspectAndTheAnalysesReportPropertiesPortsAndDelay() throws IOException {
    Path line = write("line.s2p", "# MA\n1 .2 0 .9 -36 .9 -36 0 0\n2 .2 0 1.5 -72 .9 -72 0 0\n");
    String out = Cli.run("inspect", line, "--at", "1GHz").exits(0).out();
    assertThat(out)
        .containsPattern("reciprocal +no +0.6 +2 GHz")
        .containsPattern("75 Ω.* 1.5 +13.98 dB +0.18 dB")
        .containsPattern("S21 +100 ps");
    assertThat(
            Cli.run("run", "conversion", junction(), "--at", "1GHz", "-p", "to=y").exits(0).err())
        .contains("no Y matrix at 1 GHz");
    assertThat(Cli.run("run", "conversion", line, "--at", "1GHz", "-p", "z0=75,50").exits(0).out())
        .containsPattern("S12 +0.91");
  }

  @Test
  void analyzeWarnsOfALargePhaseStep() throws IOException {
    Path coarse = write("coarse.s2p", "# MA\n1 0 0 2 0 .1 0 0 0\n2 0 0 2 -150 .1 0 0 0\n");
    assertThat(Cli.run("analyze", coarse, "--at", "1.5GHz").exits(0).err())
        .contains("coarse.s2p: warning: The phase of S21 turns by 150°");
    assertThat(Cli.run("analyze", coarse, "--at", "2GHz").exits(0).err()).doesNotContain("phase");
  }

  @Test
  void oneportSharesOutTheAvailablePower() {
    JsonTree result = json("oneport", "150", "--power", "0dBm");
    assertThat(result.get("vswr").number()).isCloseTo(3, within(1e-12));
    assertThat(result.get("delivered_w").number()).isCloseTo(0.75e-3, within(1e-15));
    assertThat(
            json("oneport", "--gamma", "0.5@180", "--source", "10")
                .get("amperes")
                .complex()
                .getReal())
        .isCloseTo(0.0375, within(1e-12));
    assertThat(json("oneport", "open").get("vswr").isNull()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      convert FILE -o FILE                          | would be overwritten
      convert FILE --z0 50,50,50                    | 3 reference impedances were given for a 2-port
      convert FILE --z0 j50                         | resistance of a reference impedance
      convert FILE --to q                           | not a kind of parameter
      convert FILE --to abcd -o FILE.ts             | cannot hold ABCD
      convert FILE --at 900GHz                      | outside the data
      convert FILE --points 2000000000              | --points cannot be
      convert FILE --terminate 3=50                 | has no port 3
      convert FILE --terminate 2=50 --ports 2       | already joined or terminated
      convert FILE --join 1,2                       | No port would be left
      convert FILE --single-ended                   | single-ended already
      cascade series:3n9 FILE                       | inductor or a capacitor
      cascade line:50,90deg FILE                    | has no frequency
      cascade series:5ohm                           | need frequencies
      deembed FILE                                  | No fixture
      """)
  void badUsageIsRefusedWithItsCause(String command, String cause) throws IOException {
    Path file = Files.copy(FET, folder.resolve("fet.s2p"));
    Object[] arguments =
        Stream.of(command.split(" ")).map(word -> word.replace("FILE", file.toString())).toArray();
    assertThat(Cli.run(arguments).exits(2).err()).contains(cause);
    assertThat(file).hasSameBinaryContentAs(FET);
  }
}
