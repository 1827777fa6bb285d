package org.scatterbench.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.scatterbench.testing.Samples.assertClose;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.Tunable;
import org.scatterbench.core.sweep.Response;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.testing.JsonTree;
import org.scatterbench.testing.NodalSolver;
import org.scatterbench.testing.Shared;

/** General circuits, as a user meets them on the command line. */
class CircuitCommandsTest {
  private static final String AMPLIFIER =
      """
      Feedback amplifier
      *@frequency 2.4GHz
      *@goal gain >= 9dB 2.3GHz..2.5GHz
      *@goal input-return-loss >= 8 dB at 2.4GHz
      .include parts/pad.inc
      P1 in 0 port=1 z0=50
      p2 OUT 0 PORT = 2
      L1 in g 3.3nH
      S1 g d s
      + tstonefile="fet.s2p"
      Ls s gnd 0.2n
      Rf g d 0.6K
      X1 d out pad
      .end
      """;

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void write() throws IOException {
    Files.copy(Shared.example("devices/fet.s2p"), folder.resolve("fet.s2p"));
    Files.writeString(
        Files.createDirectory(folder.resolve("parts")).resolve("pad.inc"),
        ".subckt pad a b\nR1 a b 10\nR2 b 0 400\n.ends\n");
    file = Files.writeString(folder.resolve("amp.cir"), AMPLIFIER);
  }

  @Test
  void aCircuitHasTheFiguresOfTheSameChainAndListsAllThatWasSimulated() {
    JsonTree json = Cli.run("analyze", file, "--at", "2.4GHz", "--format", "json").exits(0).json();
    NodalSolver.Point expected = reference(3.3e-9, 600);
    assertThat(json.get("points").get(0).get("nf_db").number())
        .isCloseTo(expected.nfDb(), within(1e-9));
    assertThat(json.get("points").get(0).get("mu").number()).isCloseTo(expected.mu(), within(1e-9));
    assertThat(json.has("chain")).isFalse();
    JsonTree netlist = json.get("netlist");
    assertThat(netlist.get("ports").items()).map(JsonTree::text).containsExactly("in", "out");
    assertThat(netlist.get("elements").items())
        .map(
            each ->
                each.get("kind").text()
                    + " "
                    + each.get("name").text()
                    + " "
                    + each.get("nodes").items().stream().map(JsonTree::text).toList())
        .containsExactly(
            "L L1 [in, g]",
            "device S1 [g, d, s]",
            "L Ls [s, 0]",
            "R Rf [g, d]",
            "R X1.R1 [d, out]",
            "R X1.R2 [out, 0]");
    assertThat(netlist.get("elements").get(0).get("model").get("l").number()).isEqualTo(3.3e-9);
    assertThat(json.get("stability").get("ndf_verdict").text()).isEqualTo("stable");
  }

  @Test
  void convertKeepsItAsADesignElsewhereAndSimulatesBoth() throws IOException {
    Path design = Files.createDirectory(folder.resolve("other")).resolve("kept.amp");
    Cli.run("convert", file, "-o", design).exits(0);
    assertThat(Files.readString(design))
        .contains("file=\"../fet.s2p\"", "quantity=\"gain\"", "name=\"Feedback amplifier\"");
    for (Path either : List.of(file, design)) {
      JsonTree matrix =
          Cli.run("convert", either, "--at", "2.4GHz", "--format", "json")
              .exits(0)
              .json()
              .get("points")
              .get(0)
              .get("matrix");
      assertClose(matrix.get(1).get(0).complex(), reference(3.3e-9, 600).s().s21(), 1e-10);
    }
    assertThat(Cli.run("convert", file, "--to", "z", "-o", design).exits(2).err())
        .contains("--to acts on S-parameters");
  }

  @Test
  void checkFindsCircuitsButNotLibrariesOrOtherSimulatorsBenches() throws IOException {
    Files.writeString(
        folder.resolve("library.cir"), "* no ports\n.subckt x a b\nR1 a b 1\n.ends\n");
    Files.writeString(
        folder.resolve("bench.cir"),
        "bench\nV1 a 0 dc 0 ac 1 portnum 1 z0 50\n.control\nsp lin 3 1g 2g\n.endc\n");
    Files.writeString(file, AMPLIFIER.replace(">= 8 dB", ">= 1 dB"));
    assertThat(Cli.run("check", folder, "--update-baselines").exits(0).out())
        .contains("1 of 1 designs");
    assertThat(folder.resolve("amp.cir.baseline")).exists();
    Files.writeString(
        folder.resolve("parts/pad.inc"), ".subckt pad a b\nR1 a b 12\nR2 b 0 400\n.ends\n");
    assertThat(Cli.run("check", folder).exits(1).out()).contains("Gain at", "was");
  }

  @Test
  void optimizeMovesTheNamedValuesAndYieldVariesThoseInSubcircuits() throws IOException {
    Path tuned = folder.resolve("tuned.amp");
    Files.writeString(file, AMPLIFIER.replace("3.3nH", "9nH"));
    assertThat(reference(9e-9, 600).inputReturnLossDb()).isLessThan(8);
    Cli.run("optimize", file, "--vary", "l1,RF", "-o", tuned).exits(0);
    List<Part> parts = DesignFiles.load(tuned, new DataFiles()).circuit().parts();
    assertThat(reference(parts.get(0).value(), parts.get(2).value()).inputReturnLossDb())
        .isGreaterThan(8);
    assertThat(parts).map(Part::value).contains(0.2e-9, 10.0, 400.0);
    assertThat(Cli.run("yield", tuned, "--trials", "500").out()).contains("X1.R2", "Rf");
  }

  @Test
  void aBalancedAmplifierIsMatchedWithTheGainAndNoiseOfOneArm() {
    Path balanced = folder.resolve("balanced.amp");
    Cli.run("balance", file, "-o", balanced).exits(0);
    Amplifier amplifier = DesignFiles.load(balanced, new DataFiles());
    Response response = Simulator.simulate(amplifier.circuit(), 2.4e9);
    assertThat(response.gainDb(0)).isCloseTo(reference(3.3e-9, 600).gainDb(), within(1e-9));
    assertThat(response.inputReturnLossDb(0)).isGreaterThan(100);
    // The output's resistor adds the share of its noise that the arms reflect.
    NodalSolver.Point arm = reference(3.3e-9, 600);
    assertThat(response.noiseFactor(0))
        .isCloseTo(
            Math.pow(10, arm.nfDb() / 10) + arm.s().s22Abs2() / arm.s().s21Abs2(), within(1e-9));
    List<Tunable> tunables = Tunable.of(amplifier.circuit());
    assertThat(Tunable.find(tunables, "x3.l1").orElseThrow().paths())
        .containsExactly("X2.L1", "X3.L1");
    assertThat(Tunable.find(tunables, "Rf")).isEqualTo(Tunable.find(tunables, "X2.Rf")).isPresent();
  }

  @Test
  void anOscillationThatMuCannotSeeIsReportedDrawnAndFailsItsCheck() throws IOException {
    Files.writeString(
        file,
        """
        Two devices in parallel
        *@frequency 2.4GHz
        *@goal mu >= 1
        P1 in 0 port=1
        P2 out 0 port=2
        R1 in g 60
        R2 g 0 30
        R3 d 0 30
        R4 d out 40
        .subckt side g d
        L1 g a 3n
        S1 a b 0 tstonefile=fet.s2p
        L2 b d 3n
        .ends
        X1 g d side
        X2 g d side
        """);
    Cli run =
        Cli.run("analyze", file, "--format", "json", "--nyquist", folder.resolve("ndf.svg"))
            .exits(0);
    assertThat(run.json().get("goals").get(0).get("met").bool()).isTrue();
    assertThat(run.json().get("stability").get("verdict").text()).isEqualTo("oscillates");
    assertThat(run.err())
        .contains("oscillates near", "200 MHz to 12 GHz, where the data ends")
        .doesNotContain("Unconditionally");
    assertThat(folder.resolve("ndf.svg")).content().contains("1 turn round 0");
    assertThat(Cli.run("check", file).exits(1).out()).contains("oscillates near");
  }

  @Test
  void aLineIsVariedByItsDesignatorOrByItsOldName() {
    Path design = folder.resolve("stubs.amp");
    Cli.run(
        "design",
        Shared.example("devices/cascode.s2p"),
        "--at",
        "2.4GHz",
        "--matching",
        "stub",
        "-o",
        design);
    String byDesignator =
        Cli.run("optimize", design, "--vary", "TL1,TL2.Z0", "--format", "json").exits(0).out();
    assertThat(Cli.run("optimize", design, "--vary", "T1,t2.z0", "--format", "json").exits(0).out())
        .isEqualTo(byDesignator);
    assertThat(Cli.run("optimize", design, "--vary", "T9").exits(2).err())
        .contains("Choose among TL1, TL1.Z0, TL2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      C1 g typo 1p                          | 14 | node typo of C1 is floating: nothing else
      C1 x y 1p/R9 x y 50                   | 14 | no path leads from it to ground
      S2 g d tstonefile=fet.s2p             | 14 | S2 has 2 nodes, but needs 3
      X2 g d s pad                          | 14 | X2 has 3 nodes, but needs 2
      R3 g 50                               | 14 | R3 needs 2 nodes and a value
      T1 g d z0=50 td=1p                    | 14 | T1 has 2 nodes, but needs 4
      .include amp.cir                      | 14 | loop: amp.cir includes amp.cir
      .include gone.inc                     | 14 | gone.inc is missing
      S2 g d 0 tstonefile=gone.s2p          | 14 | gone.s2p is missing
      L2 g 0 1n/L3 g 0 1n/K1 L2 L3 1        | 15 | matrix is singular
      L2 g 0 1n/L3 d 0 1n/K1 L1 L2 .9/K2 L1 L3 .9 | 17 | would give out energy
      K1 L1 Rf 0.5                          | 14 | must be an inductor
      K1 L1 Ls 1.5                          | 14 | from −1 to 1
      Q1 d g s npn                          | 14 | transistor "Q1" is not supported
      .param a=1                            | 14 | ".param" is not supported
      V1 g 0 5                              | 14 | has no portnum
      R3 g 0 4k7                            | 14 | "4k7" is not a SPICE number
      R3 g 0 0                              | 14 | cannot be 0 Ω
      R3 g 0 50 tc1=0.1                     | 14 | "tc1" of R3 is not supported
      rF g 0 50                             | 14 | already a component named rF
      X2 g d nothing                        | 14 | no subcircuit "nothing"
      .subckt a x y/X1 x y a/.ends          | 15 | contains itself
      .subckt a x y                         | 14 | has no .ends
      P3 g 0 port=3                         | 14 | only an input and an output
      P3 g d port=2                         | 14 | between a node and ground
      *@goal gian >= 3                      | 14 | no quantity "gian"
      """)
  void aBadCircuitIsRefusedWithItsFileLineAndCause(String added, int line, String cause)
      throws IOException {
    Files.writeString(file, AMPLIFIER.replace(".end", added.replace("/", "\n")));
    assertThat(Cli.run("analyze", file).exits(2).err())
        .contains("amp.cir:" + line + ": error:", cause);
  }

  @Test
  void aPinOfASubcircuitThatLeadsNowhereGetsAWarning() throws IOException {
    Files.writeString(file, AMPLIFIER.replace(".end", "X2 out typo pad"));
    assertThat(Cli.run("analyze", file).exits(0).err())
        .contains("amp.cir:14: warning: A pin of X2 is simulated as open", "node typo");
  }

  @Test
  void aFaultInAnIncludedFileIsPlacedThere() throws IOException {
    Files.writeString(
        folder.resolve("parts/pad.inc"),
        "* pads\n.subckt pad a b\nR1 a b 10\nR2 b loose 400\n.ends\n");
    assertThat(Cli.run("analyze", file).exits(2).err())
        .contains("pad.inc:4: error: The node X1.loose of X1.R2 is floating");
  }

  @Test
  void subcircuitsThatMultiplyAreStoppedAtTheLimit() throws IOException {
    StringBuilder text =
        new StringBuilder(
            "many\nP1 a 0 port=1\nP2 b 0 port=2\nX1 a b s0\n.subckt s15 a b\nR1 a b 1\n.ends\n");
    for (int level = 0; level < 15; level++) {
      text.append(".subckt s" + level + " a b\n");
      for (int copy = 0; copy < 9; copy++) {
        text.append("X" + copy + " a b s" + (level + 1) + "\n");
      }
      text.append(".ends\n");
    }
    assertThat(Cli.run("analyze", Files.writeString(file, text)).exits(2).err())
        .contains("amp.cir", "limit of 10000 components");
  }

  @Test
  void whatSpiceReadsOtherwiseThanItLooksIsPointedOut() throws IOException {
    Files.writeString(file, "R1 a b 50\nP1 a 0 port=1\nP2 b 0 port=2\nR2 a b 1M\n.end\nR3 a 0 1\n");
    assertThat(Cli.run("analyze", file).exits(0).err())
        .contains(
            "amp.cir:1: warning: The first line",
            "amp.cir:4: warning: In SPICE, 1M is 0.001 Ω",
            "amp.cir:6: warning: This line comes after .end",
            "no design frequency");
  }

  /**
   * The same amplifier as a chain, by the tests' own solver. Feedback to the device's own terminals
   * is that of a chain.
   */
  private NodalSolver.Point reference(double inputHenries, double feedbackOhm) {
    DataFile fet = new DataFiles().read(folder.resolve("fet.s2p"));
    return NodalSolver.solve(
        Circuit.of(
            List.of(
                Element.series(Part.inductor(inputHenries)),
                new Element.Device(
                    fet,
                    Optional.of(Branch.series(Part.inductor(0.2e-9))),
                    Optional.of(Branch.series(Part.resistor(feedbackOhm)))),
                Element.series(Part.resistor(10)),
                Element.shunt(Part.resistor(400))),
            50),
        2.4e9);
  }
}
