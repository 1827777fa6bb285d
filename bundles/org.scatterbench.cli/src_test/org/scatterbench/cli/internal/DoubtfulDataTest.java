package org.scatterbench.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.sweep.Passivity;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Goal;
import org.scatterbench.design.Metric;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.testing.JsonTree;
import org.scatterbench.testing.Samples;
import org.scatterbench.testing.Shared;
import org.scatterbench.touchstone.Touchstone;

/** No command gives a confident answer that rests on doubtful data. */
class DoubtfulDataTest {
  private static final String DEVICE =
      """
      ! VCE = 2.5 V, IC = 15 mA
      # GHz S MA R 50
      0.5 0.8 -45 9.5 140 0.03 65 0.85 -25
      1 0.65 -85 7.25 115 0.05 52 0.68 -40
      0.5 0.8 0.4 20 0.25
      1 0.95 0.35 45 0.22
      """;

  /** −1 Ω and 5.6 nH in series. */
  private static final String INDUCTOR =
      """
      # GHz S RI R 50
      0.5 0.02082 0.17401 0.97918 -0.17401 0.97918 -0.17401 0.02082 0.17401
      1 0.10318 0.31874 0.89682 -0.31874 0.89682 -0.31874 0.10318 0.31874
      """;

  private static final String FORWARD_ONLY =
      """
      # MHz S RI R 50
      100 0.5 -0.4 -6 5 0 0 0 0
      200 0.3 -0.5 -3 6 0 0 0 0
      300 0.1 -0.55 -1 5.5 0 0 0 0
      """;

  private static final String ROUNDED =
      """
      # GHz S RI R 50
      1 0.6 0 0 0.80001 0 0.80001 0.6 0
      2 0.8 0 0 0.60001 0 0.60001 0.8 0
      """;

  @TempDir Path folder;

  @Test
  void slightlyActiveInductorNeverLowersTheNoise() throws IOException {
    Path device = write("device.s2p", DEVICE);
    Path inductor = write("inductor.s2p", INDUCTOR);
    Cli design =
        Cli.run(
            "design",
            device,
            "--at",
            "1GHz",
            "--nf",
            "min",
            "--part",
            "L1=" + inductor,
            "--format",
            "json");
    assertThat(design.json().get("nf_db").number()).isGreaterThan(0.95);
    assertThat(design.err()).contains("inductor.s2p: warning: This part is not quite passive");
    JsonTree noise = Cli.run("run", "noise", inductor, "--format", "json").exits(0).json();
    assertThat(noise.get("traces").get(0).get("values").get(1).number())
        .isCloseTo(10 * Math.log10(1 + 1.0 / 50), within(1e-3));
  }

  @Test
  void vendorsFileCascadesAsThePartThatItHolds() throws IOException {
    Path device = write("device.s2p", DEVICE);
    Path part = folder.resolve("part+1.s2p");
    Cli.run("cascade", "series:5.6nH+2ohm", "--at", "0.5GHz,1GHz", "-o", part).exits(0);
    for (String place : List.of("shunt:", "series:")) {
      Network ofFile = cascade(place + part, device);
      Network ofValues = cascade(place + "5.6nH+2ohm", device);
      Samples.assertClose(ofFile.twoPortAt(1e9), ofValues.twoPortAt(1e9), 1e-9);
      assertThat(ofFile.noise().orElseThrow().get(1).nfMinDb())
          .isCloseTo(ofValues.noise().orElseThrow().get(1).nfMinDb(), within(1e-6));
    }
    assertThat(Cli.run("cascade", "shunt:absent.s2p", device).exits(2).err())
        .contains("absent.s2p")
        .doesNotContain("Ω");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "analyze",
        "analyze --at 200MHz",
        "circles --at 200MHz",
        "design --at 200MHz",
        "design --at 200MHz --method unilateral",
        "design --at 200MHz --stabilizer 1",
        "stabilize --at 200MHz",
        "synthesize --band 150..200MHz --min-gain 10",
        "run stability --at 200MHz",
        "run gain --at 200MHz",
        "inspect --at 200MHz"
      })
  void noCommandJudgesWhatWasNotMeasured(String command) throws IOException {
    Path csv =
        write(
            "forward.csv",
            "Freq(MHz),Re(S11),Im(S11),Re(S21),Im(S21)\n100,.5,-.4,-6,5\n200,.3,-.5,-3,6\n");
    for (Path file :
        List.of(
            write("zeros.s2p", FORWARD_ONLY),
            write("nan.s2p", FORWARD_ONLY.replace(" 0 0 0 0", " nan nan nan nan")),
            csv)) {
      for (String format : List.of("table", "json")) {
        Cli cli =
            Cli.run(
                Stream.concat(Stream.of(command.split(" ")), Stream.of(file, "--format", format))
                    .toArray());
        assertThat(cli.err()).contains("warning: S12 and S22 were not measured");
        assertNoVerdict(cli.out() + cli.err());
      }
    }
  }

  @Test
  void figuresThatRestOnPlaceholdersAreNull() throws IOException {
    Path file = write("forward.s2p", FORWARD_ONLY);
    JsonTree analysis =
        Cli.run("analyze", file, "--at", "200MHz", "--format", "json").exits(0).json();
    assertThat(analysis.get("stability").get("verdict").text()).isEqualTo("unknown");
    assertThat(List.of("k", "mu", "max_gain_db", "max_gain_kind"))
        .allMatch(name -> analysis.get("points").get(0).get(name).isNull());
    JsonTree design = Cli.run("design", file, "--at", "200MHz", "--format", "json").exits(0).json();
    assertThat(List.of("output_return_loss_db", "gamma_out", "max_gain_db"))
        .allMatch(name -> design.get(name).isNull());
    // Into the reference, GT = |S21|²/(1 − |S11|²) whatever S12 and S22 are.
    assertThat(design.get("gain_db").number()).isCloseTo(10 * Math.log10(45 / 0.66), within(1e-6));
    JsonTree screen =
        Cli.run("screen", folder, "--at", "200MHz", "--format", "json").exits(1).json();
    assertThat(screen.get("skipped").get(0).get("reason").text()).contains("not measured");
  }

  @Test
  void goalIsMetOnlyIfItDoesNotRestOnPlaceholders() throws IOException {
    DataFile device = new DataFiles().read(write("forward.s2p", FORWARD_ONLY));
    Band band = Band.at(2e8);
    List<Goal> goals =
        List.of(
            Goal.of(Metric.GAIN, 5, band),
            Goal.of(Metric.INPUT_RETURN_LOSS, 1, band),
            Goal.of(Metric.OUTPUT_RETURN_LOSS, 1, band),
            Goal.everywhere(Metric.MU, 1),
            Goal.everywhere(Metric.LOOP_GAIN, 1));
    Path design = folder.resolve("a.amp");
    DesignFiles.save(new Amplifier("a", 2e8, Circuit.of(device), goals, ""), design);
    assertThat(met(design)).containsExactly(true, true, false, false, false);
    assertThat(Cli.run("check", design).exits(1).out()).contains("cannot be checked");
    assertThat(Cli.run("yield", design).exits(2).err()).contains("not measured");
    Path report = folder.resolve("a.html");
    Cli.run("report", design, "-o", report);
    assertThat(Files.readString(report)).contains("were not measured").doesNotContain("Unstable Γ");
    assertNoVerdict(Files.readString(report));

    Circuit loaded =
        Circuit.of(
            List.of(
                Element.Device.of(device), new Element.Series(Branch.series(Part.inductor(1e-8)))),
            50);
    DesignFiles.save(new Amplifier("a", 2e8, loaded, goals, ""), design);
    assertThat(met(design)).containsOnly(false);
    assertThat(Cli.run("analyze", design).out())
        .containsPattern("not measured +gain, input return loss");
  }

  @Test
  void filesMadeFromPlaceholdersKeepTheDoubt() throws IOException {
    Path file = write("forward.s2p", FORWARD_ONLY);
    Path design = folder.resolve("a.amp");
    Path made = folder.resolve("made.s2p");
    Cli.run("design", file, "--at", "200MHz", "--gain", "12", "-o", design).exits(1);
    for (List<Object> command :
        List.<List<Object>>of(
            List.of("cascade", file, "series:10nH"),
            List.of("convert", file, "--z0", "75"),
            List.of("convert", design))) {
      Cli.run(Stream.concat(command.stream(), Stream.of("-o", made)).toArray()).exits(0);
      assertThat(Touchstone.read(made).network().unmeasured())
          .as("%s", command)
          .containsExactly("S12", "S22");
    }
  }

  @Test
  void typedUnilateralDeviceKeepsItsVerdicts() throws IOException {
    Path file = write("fet.s2p", "# GHz S MA R 50\n4 0.75 -120 2.5 80 0 0 0.6 -70\n");
    Cli cli = Cli.run("analyze", file).exits(0);
    assertThat(cli.out()).contains("Unconditionally stable", "13.49 dB");
    assertThat(cli.err()).doesNotContain("warning");
    Path design = folder.resolve("a.amp");
    Path made = folder.resolve("made.s2p");
    assertThat(Cli.run("design", file, "--at", "4GHz", "--gain", "12", "-o", design).exits(0).err())
        .contains("Unconditionally stable");
    Cli.run("convert", design, "-o", made).exits(0);
    assertThat(Touchstone.read(made).network().unmeasured()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "analyze",
        "analyze --at 2GHz",
        "circles --at 1GHz",
        "design --at 1GHz",
        "stabilize --at 1GHz",
        "run stability --at 1GHz"
      })
  void passiveTwoPortIsCalledPassive(String command) throws IOException {
    Cli cli =
        Cli.run(
                Stream.concat(Stream.of(command.split(" ")), Stream.of(write("part.s2p", ROUNDED)))
                    .toArray())
            .exits(0);
    assertThat(cli.out() + cli.err())
        .contains("passive")
        .doesNotContain("otentially unstable", "stabilize", "warning");
  }

  @Test
  void inspectGivesTheDiagnosisAsData() throws IOException {
    JsonTree device = diagnosis(write("device.s2p", DEVICE));
    assertThat(device.get("kind").text()).isEqualTo("active");
    assertThat(device.get("bias").get("volts").number()).isEqualTo(2.5);
    assertThat(device.get("bias").get("amperes").number()).isEqualTo(0.015);
    assertThat(device.get("problems").items()).isEmpty();
    JsonTree inductor = diagnosis(write("inductor.s2p", INDUCTOR));
    assertThat(inductor.get("kind").text()).isEqualTo("passive");
    // A series impedance has the singular value |Z − 100|/|Z + 100|.
    assertThat(inductor.get("overshoot").number())
        .isCloseTo(Math.hypot(101, 17.6) / Math.hypot(99, 17.6) - 1, within(1e-4));
    assertThat(inductor.get("bias").isNull()).isTrue();
    assertThat(diagnosis(write("forward.s2p", FORWARD_ONLY)).get("unmeasured").items())
        .extracting(JsonTree::text)
        .containsExactly("S12", "S22");
  }

  @Test
  void writtenFilesAreSafeForOtherReaders() throws IOException {
    Path device = write("device.s2p", DEVICE);
    Path made = folder.resolve("made.s2p");
    Cli.run("convert", device, "--at", "1GHz", "-o", made).exits(0);
    assertThat(Files.readString(made)).contains("[Version] 2.0", "[Noise Data]");
    assertThat(
            Cli.run("convert", device, "--at", "1GHz", "--touchstone", "1", "-o", made)
                .exits(0)
                .err())
        .contains("warning: The noise starts");
    assertThat(
            Cli.run("convert", device, "--z0", "25,75", "--touchstone", "1", "-o", made)
                .exits(0)
                .err())
        .contains("warning: Version 1.1");
    assertThat(Files.readString(made)).contains("R 25 75");
  }

  @Test
  void realFilesRaiseNoFalseAlarm() {
    for (Path file : Shared.corpusOfKind("active")) {
      Network network = Touchstone.read(file).network();
      assertThat(network.unmeasured()).as("%s", file).isEmpty();
      assertThat(Passivity.verdict(network)).as("%s", file).isEmpty();
    }
    for (Path file : Shared.corpusOfKind("passive")) {
      Cli cli = Cli.run("analyze", file);
      assertThat(cli.out()).as("%s", file).doesNotContain("otentially unstable");
    }
  }

  private static void assertNoVerdict(String text) {
    assertThat(text)
        .doesNotContain(
            "failed unexpectedly",
            "nconditionally stable",
            "otentially unstable",
            "MAG =",
            "\"MAG\"",
            "no load matters",
            "NaN");
  }

  private static List<Boolean> met(Path design) {
    return Cli.run("analyze", design, "--format", "json")
        .exits(0)
        .json()
        .get("goals")
        .items()
        .stream()
        .map(goal -> goal.get("met").bool())
        .toList();
  }

  private static JsonTree diagnosis(Path file) {
    return Cli.run("inspect", file, "--format", "json").exits(0).json().get("diagnosis");
  }

  private Network cascade(String part, Path device) {
    Path made = folder.resolve("made.s2p");
    Cli.run("cascade", part, device, "-o", made).exits(0);
    return Touchstone.read(made).network();
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
