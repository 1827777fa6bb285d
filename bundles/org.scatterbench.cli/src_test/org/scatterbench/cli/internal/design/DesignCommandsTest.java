package org.scatterbench.cli.internal.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scatterbench.cli.internal.Cli;
import org.scatterbench.testing.Chains;
import org.scatterbench.testing.JsonTree;
import org.scatterbench.testing.NodalSolver;
import org.scatterbench.testing.Shared;
import org.scatterbench.touchstone.Touchstone;

class DesignCommandsTest {
  private static final Path FET = Shared.example("devices/fet.s2p");

  @TempDir Path folder;

  private static NodalSolver.Point solve(
      JsonTree holder, Complex source, Complex load, double hertz) {
    return NodalSolver.solve(
        Chains.elements(holder.get("chain"), path -> Touchstone.read(path).network()),
        source,
        load,
        hertz);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--gain 14dB",
        "--gain 14 --matching stub",
        "--method unilateral",
        "--nf 1 --stabilizer 1 --inductor-q 60",
        "--gain 12 --matching tee --q 12"
      })
  void theChainHasTheFiguresClaimedAndTheSavedDesignPassesItsCheck(String options) {
    Path saved = folder.resolve("lna.amp");
    Object[] arguments =
        Stream.concat(
                Stream.of("design", FET, "--at", "2.4GHz", "--format", "json", "-o", saved),
                Stream.of(options.split(" ")))
            .toArray();
    JsonTree design = Cli.run(arguments).exits(0).json();
    NodalSolver.Point point = solve(design, new Complex(50), new Complex(50), 2.4e9);
    assertThat(point.gainDb()).isCloseTo(design.get("gain_db").number(), within(1e-6));
    assertThat(point.nfDb()).isCloseTo(design.get("nf_db").number(), within(1e-6));
    Cli.run("check", saved).exits(0);
  }

  @Test
  void aConflictExitsWithOneAndTheBestOfEach() {
    Cli run =
        Cli.run(
                "design",
                FET,
                "--at",
                "2.4GHz",
                "--stabilizer",
                "1",
                "--gain",
                "40",
                "--nf",
                "1",
                "--format",
                "json")
            .exits(1);
    assertThat(run.err()).contains("out of reach", "The most gain at a noise figure of");
    assertThat(run.json().get("within_noise_limit").get("nf_db").number()).isLessThanOrEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--at 900GHz | outside the data",
        "--at 2GHz --gs 2 | --method unilateral",
        "--at 2GHz --q 3 | Only a pi or a tee",
        "--at 2GHz --matching stub --er 4 | both --er and --height",
        "--at 2GHz --matching magic | not a kind of matching network",
        "--at 2GHz --load -5 | above zero",
        "--at 2GHz --stabilizer 99 | no stabilizer 99",
        "--at 2GHz -o out.s2p | must end in .amp"
      })
  void badInputIsRefusedWithItsCause(String options, String cause) {
    assertThat(
            Cli.run(
                    Stream.concat(Stream.of("design", FET), Stream.of(options.split(" ")))
                        .toArray())
                .exits(2)
                .err())
        .contains(cause);
  }

  @Test
  void stabilizeListsChainsWithTheirGain() {
    for (JsonTree option :
        Cli.run("stabilize", FET, "--at", "2.4GHz", "--format", "json")
            .exits(0)
            .json()
            .get("options")
            .items()) {
      assertThat(solve(option, new Complex(50), new Complex(50), 2.4e9).s().maxGain().db())
          .isCloseTo(option.get("max_gain_db").number(), within(1e-6));
    }
  }

  @Test
  void matchTakesAOnePortFile() throws IOException {
    Path antenna =
        Files.writeString(
            folder.resolve("antenna.s1p"),
            "# GHz S RI R 50\n0.9 -0.5 -0.3\n1 -0.5 0\n1.1 -0.5 0.3\n");
    List<JsonTree> networks =
        Cli.run(
                "match",
                "--at",
                "1GHz",
                "--source",
                "25+j10",
                "--load",
                antenna,
                "--format",
                "json")
            .exits(0)
            .json()
            .get("networks")
            .items();
    assertThat(networks.stream().map(network -> network.get("kind").text()))
        .contains("lumped", "pi", "tee", "open-stub", "short-stub", "quarter-wave");
    for (JsonTree network : networks) {
      assertThat(solve(network, new Complex(25, 10), new Complex(50.0 / 3), 1e9).gainDb())
          .isCloseTo(0, within(1e-9));
      assertThat(network.get("bandwidth_hz").number()).isBetween(1e6, 0.2001e9);
    }
  }

  @Test
  void microstripGoesBothWays() {
    JsonTree line =
        Cli.run(
                "microstrip",
                "--at",
                "2.4GHz",
                "--er",
                "4.4",
                "--height",
                "1.6mm",
                "--z0",
                "50.1823",
                "--format",
                "json")
            .exits(0)
            .json();
    assertThat(line.get("width").number()).isCloseTo(3e-3, withinPercentage(0.05));
    assertThat(line.get("length").number())
        .isCloseTo(299792458 / 2.4e9 / Math.sqrt(3.35213) / 4, withinPercentage(0.05));
    assertThat(
            Cli.run(
                    "microstrip",
                    "--at",
                    "2.4GHz",
                    "--er",
                    "4.4",
                    "--height",
                    "1.6mm",
                    "--width",
                    "3mm")
                .exits(0)
                .out())
        .contains("50.19 Ω");
  }
}
