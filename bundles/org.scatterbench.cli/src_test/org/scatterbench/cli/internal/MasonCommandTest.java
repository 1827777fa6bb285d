package org.scatterbench.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.scatterbench.testing.Samples.assertClose;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.testing.JsonTree;
import org.scatterbench.testing.NodalSolver;
import org.scatterbench.testing.Shared;
import org.scatterbench.touchstone.Touchstone;

class MasonCommandTest {
  private static final Path FET = Shared.example("devices/fet.s2p");

  @TempDir Path folder;

  private Path sfg(String lines) throws IOException {
    return Files.writeString(folder.resolve("graph.sfg"), lines.replace(';', '\n'));
  }

  @Test
  void fileGivesValueExpressionPathsAndLoops() {
    JsonTree json =
        Cli.run(
                "mason",
                Shared.example("two-port.sfg"),
                "--from",
                "a1",
                "--to",
                "b1",
                "--format",
                "json")
            .exits(0)
            .json();
    assertClose(json.get("value").complex(), Complexes.polarDegrees(0.3653, -152.04), 1e-4);
    assertThat(json.get("expression").text())
        .isEqualTo("(S11*(1 - GL*S22) + S21*GL*S12)/(1 - GL*S22)");
    assertThat(json.get("paths").items()).hasSize(2);
    assertThat(json.get("loops").items()).hasSize(1);
    assertThat(json.get("notes").toString()).contains("--inject");
  }

  @Test
  void symbolWithoutAValueLeavesTheExpressionUntilItIsSet() throws IOException {
    Path file = sfg("x -> y : G; y -> y : 0.5");
    JsonTree json = Cli.run("mason", file, "--format", "json").exits(0).json();
    assertThat(json.get("value").isNull()).isTrue();
    assertThat(json.get("latex").text()).isEqualTo("\\frac{G}{1 - 0.5}");
    assertThat(Cli.run("mason", file, "--set", "G=3", "--steps").exits(0).out())
        .contains("6.000∠0.0°", "Self-loop");
    assertThat(Cli.run("mason", file, "--set", "G=3", "--format", "csv").exits(0).out())
        .contains("T,y/x,(6+0j),G/(1 - 0.5)");
  }

  @Test
  void zeroDeterminantIsNullWithItsReason() throws IOException {
    Cli run = Cli.run("mason", sfg("x -> y : 1; y -> y : 1"), "--format", "json").exits(0);
    assertThat(run.json().get("value").isNull()).isTrue();
    assertThat(run.err()).contains("warning: The determinant is zero");
  }

  @Test
  void badInputNamesFileLineAndCause() throws IOException {
    assertThat(Cli.run("mason", sfg("x -> y : 1; y -> z")).exits(2).err())
        .contains("graph.sfg:2: error: The branch has no gain.");
    assertThat(Cli.run("mason", FET, "--to", "b9").exits(2).err())
        .contains("fet.s2p", "no node \"b9\"", "bs, a1");
    assertThat(Cli.run("mason", FET, "--at", "900GHz").exits(2).err())
        .contains("fet.s2p", "outside the data");
    assertThat(Cli.run("mason", FET, "--terminate", "3=50").exits(2).err()).contains("no port 3");
    assertThat(
            Cli.run("mason", sfg("x -> y : 1"), "-o", folder.resolve("graph.sfg")).exits(2).err())
        .contains("would be overwritten");
  }

  @Test
  void touchstoneFileIsSweptBetweenItsTerminations() {
    Network network = Touchstone.read(FET).network();
    List<JsonTree> points =
        Cli.run(
                "mason",
                FET,
                "--from",
                "a1",
                "--to",
                "b1",
                "--terminate",
                "2=100",
                "--format",
                "json")
            .exits(0)
            .json()
            .get("points")
            .items();
    assertThat(points).hasSize(network.points());
    for (int n = 0; n < points.size(); n++) {
      assertClose(
          points.get(n).get("value").complex(),
          network.twoPort(n).gammaIn(new Complex(1.0 / 3)),
          1e-12);
    }
  }

  @Test
  void designHasItsSimulatedGainAsCommandAndAsAnalysis() {
    List<Element> elements =
        List.of(
            Element.series(Part.inductor(4e-9)),
            Element.Device.of(new DataFiles().read(FET)),
            Element.shunt(Part.capacitor(1e-12)));
    Circuit circuit = Circuit.of(elements, 50);
    Path design = folder.resolve("lna.amp");
    DesignFiles.save(new Amplifier("lna", 2.4e9, circuit, List.of(), ""), design);
    double gainDb = NodalSolver.solve(circuit, 2.4e9).gainDb();
    JsonTree json =
        Cli.run(
                "mason",
                design,
                "--detail",
                "elements",
                "-o",
                folder.resolve("graph.svg"),
                "--format",
                "json")
            .exits(0)
            .json();
    assertThat(json.get("graph_gain_db").number()).isCloseTo(gainDb, within(1e-9));
    assertThat(folder.resolve("graph.svg"))
        .content(StandardCharsets.UTF_8)
        .contains(">S21<", ">ΓL<");
    assertThat(Cli.run("run", "flowgraph", design).exits(0).out())
        .contains("|b2/bs|", "L1·L2", Quantities.decibels(gainDb));
  }

  @ParameterizedTest
  @CsvSource({"open, 0.9", "short, -0.16666666666666666"})
  void aPortEndsInAnOpenOrAShort(String load, double reflection, @TempDir Path place)
      throws IOException {
    Path file = Files.writeString(place.resolve("a.s2p"), "# RI\n1 0.1 0 4 0 0.1 0 0.5 0\n");
    Cli run =
        Cli.run(
            "mason",
            file,
            "--from",
            "a1",
            "--to",
            "b1",
            "--terminate",
            "2=" + load,
            "--format",
            "json");
    assertThat(run.exits(0).json().get("value").get(0).number())
        .isCloseTo(reflection, within(1e-12));
    assertThat(Cli.run("mason", file, "--terminate", "2=-50").exits(2).err()).contains("infinite");
  }
}
