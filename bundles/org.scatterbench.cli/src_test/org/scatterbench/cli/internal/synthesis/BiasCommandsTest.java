package org.scatterbench.cli.internal.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scatterbench.cli.internal.Cli;
import org.scatterbench.testing.JsonTree;
import org.scatterbench.testing.Shared;

/** A supply on the command line, from a specification to a report. */
class BiasCommandsTest {
  @TempDir private Path folder = Path.of("");

  private static Cli synthesize(Object... more) {
    return Cli.run(
        Stream.concat(
                Stream.of(
                    "synthesize",
                    Shared.example("devices/bjt.s2p"),
                    "--band",
                    "900MHz..930MHz",
                    "--min-gain",
                    "13",
                    "--effort",
                    "0.05"),
                Stream.of(more))
            .toArray());
  }

  @Test
  void aSynthesizedAmplifierHasItsBiasInEveryCommand() throws IOException {
    Path design = folder.resolve("lna.amp");
    JsonTree found =
        synthesize(
                "--board",
                "fr4-4layer",
                "--supply",
                "3.3V",
                "--bias",
                "2.5V,8mA",
                "--max-parts",
                "14",
                "-o",
                design,
                "--format",
                "json")
            .exits(0)
            .json();
    assertThat(found.get("netlist").get("supplies").items())
        .singleElement()
        .satisfies(supply -> assertThat(supply.get("volts").number()).isEqualTo(3.3));
    assertThat(
            found.get("netlist").get("elements").items().stream()
                .filter(each -> each.has("tolerance"))
                .count())
        .isEqualTo((long) found.get("parts").number())
        .isLessThanOrEqualTo(14);
    assertThat(found.get("bias").get("devices").items().get(0).get("amperes").number())
        .isCloseTo(8e-3, withinPercentage(5));
    assertThat(found.get("notes").text()).doesNotContain("Connect");

    assertThat(Cli.run("analyze", design, "--at", "915MHz").exits(0).out())
        .contains("Operating points, on 3.3 V", "to +3.3 V");
    Cli.run("check", design).exits(0);
    Path report = folder.resolve("lna.html");
    Cli.run("report", design, "-o", report).exits(0);
    assertThat(report)
        .content()
        .contains("Bring-up", "Switch on +3.3 V, and read its current.", "Resistors at DC");

    Path raised = folder.resolve("raised.amp");
    Files.writeString(raised, Files.readString(design).replace("volts=\"3.3\"", "volts=\"5.0\""));
    assertThat(Cli.run("check", raised).exits(1).out())
        .contains("its data holds at 2.5 V and 8 mA");
    JsonTree again = Cli.run("bias", raised, "--format", "json").json().get("bias");
    assertThat(again.get("supply_volts").number()).isEqualTo(5);
    assertThat(again.get("devices").items().get(0).get("amperes").number())
        .isCloseTo(8e-3, withinPercentage(5));
  }

  @Test
  void whatCannotWorkIsRefusedBeforeTheSearch() {
    assertThat(synthesize("--supply", "2.5", "--bias", "2.5V,8mA").exits(2).err())
        .contains("too low", "Give at least 2.7 V");
    assertThat(synthesize("--supply", "5").exits(2).err()).contains("bjt.s2p", "--bias");
    assertThat(synthesize("--hfe", "80..200").exits(2).err()).contains("--supply");
    assertThat(synthesize("--supply", "-5").exits(2).err()).contains("The supply");
    assertThat(synthesize("--supply", "5", "--bias", "2.5V,8mA", "--hfe", "80").exits(2).err())
        .contains("is not a range");
    assertThat(synthesize("--supply", "5", "--bias", "2.5V,8mA", "--rf-only").exits(2).err())
        .contains("needs the DC blocks");
    // Two DC blocks, two feeds of two parts, a divider of four resistors and the supply's
    // capacitor.
    assertThat(
            synthesize("--supply", "5", "--bias", "2.5V,8mA", "--max-parts", "10").exits(2).err())
        .contains("take 11 parts");
    assertThat(
            synthesize(
                    "--stages", "2", "--supply", "5", "--bias", "2.5V,8mA", "--bias", "Q2=6V,8mA")
                .exits(2)
                .err())
        .contains("too low", "at least 6.2 V");
    assertThat(Cli.run("bias", Shared.example("low-noise.amp")).exits(2).err())
        .contains("needs a supply");
    assertThat(
            Cli.run(
                    "bias",
                    Shared.example("low-noise.amp"),
                    "--supply",
                    "5",
                    "--bias",
                    "2V,15mA",
                    "--threshold",
                    "0.3..0.5")
                .exits(2)
                .err())
        .contains("realize");
  }

  @Test
  void aDepletionFetIsSearchedWithItsSourceResistor() {
    JsonTree found =
        Cli.run(
                "synthesize",
                Shared.example("devices/fet.s2p"),
                "--band",
                "2.4GHz..2.5GHz",
                "--min-gain",
                "10",
                "--effort",
                "0.03",
                "--supply",
                "5",
                "--bias",
                "2V,15mA",
                "--threshold",
                "-1..-0.6",
                "--format",
                "json")
            .exits(0)
            .json();
    JsonTree device = found.get("bias").get("devices").items().get(0);
    assertThat(device.get("circuit").text()).isEqualTo("self-bias");
    assertThat(device.get("amperes").number()).isCloseTo(0.015, withinPercentage(5));
    assertThat(found.has("chain")).isFalse();
  }

  @Test
  void eachOfSeveralDevicesTakesWhatIsStatedOfIt() throws IOException {
    String block =
        "<components xsi:type='amp:Lumped'><group><parts type='C' value='22E-12'/></group></components>";
    String feed =
        "<components xsi:type='amp:Lumped' placement='shunt'><group join='series'><parts type='L' value='22E-9'/><parts type='C' value='1E-10'/></group></components>";
    String stages =
        Stream.of("fet", "bjt", "bjt")
            .map(
                name ->
                    feed
                        + "<components xsi:type='amp:Device' file='"
                        + Shared.example("devices/" + name + ".s2p")
                        + "'/>"
                        + feed
                        + block)
            .collect(Collectors.joining());
    Path design = folder.resolve("three.amp");
    Files.writeString(
        design,
        "<amp:Design xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xmlns:amp='urn:scatterbench:design' formatVersion='1' frequency='1E9'>"
            + "<source><termination/></source><networks role='stage'>"
            + block
            + stages
            + "</networks><load><termination/></load></amp:Design>");
    Function<String, Cli> bias =
        more ->
            Cli.run(
                Stream.concat(
                        Stream.of("bias", design),
                        Stream.of(
                            ("--bias 4V,8mA --bias Q1=2V,15mA --threshold 0.3..0.5 " + more)
                                .split(" ")))
                    .toArray());

    JsonTree found = bias.apply("--supply 6 --vbe q3=0.75 --format json").json().get("bias");
    List<JsonTree> devices = found.get("devices").items();
    assertThat(devices)
        .extracting(each -> each.get("kind").text())
        .containsExactly("enhancement-fet", "bipolar", "bipolar");
    assertThat(devices.get(0).get("amperes").number()).isCloseTo(0.015, withinPercentage(5));
    assertThat(devices.get(1).get("volts").number()).isCloseTo(4, withinPercentage(5));
    assertThat(devices.get(2).get("input_volts").number()).isCloseTo(0.75, withinPercentage(1));
    assertThat(found.get("supply_amperes").number()).isBetween(0.030, 0.035);

    assertThat(bias.apply("--supply 2").exits(2).err())
        .contains("too low for Q2", "at least 4.2 V");
    assertThat(bias.apply("--supply 6 --hfe Q4=80..200").exits(2).err()).contains("Q1, Q2, Q3");
    assertThat(bias.apply("--supply 6 --hfe Q2=80..200 --hfe Q3=90..200").exits(2).err())
        .contains("for the same data");
  }
}
