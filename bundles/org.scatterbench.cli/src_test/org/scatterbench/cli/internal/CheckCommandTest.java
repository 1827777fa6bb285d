package org.scatterbench.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Goal;
import org.scatterbench.design.Metric;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.design.store.DesignFiles;
import org.w3c.dom.Document;

class CheckCommandTest {
  private static final String DEVICE = "# GHz S MA R 50\n1 0 0 %s 0 0 0 0 0\n3 0 0 %<s 0 0 0 0 0\n";

  @TempDir Path folder;
  private Path device;
  private Path design;
  private Path baseline;

  @BeforeEach
  void saveAnAmplifierOfTwentyDecibels() throws IOException {
    device = Files.writeString(folder.resolve("block.s2p"), DEVICE.formatted("10"));
    design = Files.createDirectory(folder.resolve("sub")).resolve("a<&>.amp");
    baseline = folder.resolve("sub/a<&>.baseline");
    save(Goal.of(Metric.GAIN, 19, Band.at(2e9)));
  }

  @Test
  void aMissedGoalReadsInRfTermsAndInJunitXml() throws Exception {
    Cli.run("check", folder).exits(0);
    Files.writeString(device, DEVICE.formatted("5.0"));
    Path report = folder.resolve("reports/junit.xml");
    assertThat(Cli.run("check", folder, "--junit", report).exits(1).out())
        .contains("a<&>.amp", "Gain ≥ 19 dB at 2 GHz is missed: 13.98 dB at 2 GHz");
    Document xml =
        DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(report.toFile());
    assertThat(xml.getDocumentElement().getAttribute("failures")).isEqualTo("1");
    assertThat(xml.getElementsByTagName("failure").item(0).getTextContent()).contains("13.98 dB");
  }

  @Test
  void aBaselineCatchesDriftThatTheGoalsAllow() throws IOException {
    Cli.run("check", folder, "--update-baselines").exits(0);
    assertThat(Files.readString(baseline)).contains("gain 2GHz 20.000000", "nf 2GHz none");
    Cli.run("check", folder).exits(0);
    Files.writeString(device, DEVICE.formatted("10.1"));
    assertThat(Cli.run("check", folder).exits(1).out())
        .contains("was 20 dB, is 20.0864 dB; the limit is ±0.01 dB");
    Files.writeString(baseline, Files.readString(baseline).replace("gain 0.01 dB", "gain 0.1 dB"));
    Cli.run("check", folder).exits(0);
    Cli.run("check", folder, "--update-baselines").exits(0);
    assertThat(Files.readString(baseline)).contains("tolerance gain 0.1 dB", "gain 2GHz 20.086427");
  }

  @Test
  void aNewerOrCutBaselineIsRefusedAndKept() throws IOException {
    for (String text :
        List.of("scatterbench-baseline 2\n", "scatterbench-baseline 1\ngain 2GHz 20\n")) {
      Files.writeString(baseline, text);
      assertThat(Cli.run("check", folder, "--update-baselines").exits(2).err())
          .containsPattern("\\.baseline:\\d: error: .*(newer|cut short)");
      assertThat(baseline).hasContent(text);
    }
  }

  @Test
  void findingNoDesignIsAFailure() throws IOException {
    assertThat(Cli.run("check", Files.createDirectory(folder.resolve("empty"))).exits(2).err())
        .contains("No design");
  }

  @Test
  void aBrokenDesignDoesNotHideTheOthers() throws IOException {
    Files.writeString(folder.resolve("broken.amp"), "<x>");
    assertThat(Cli.run("check", folder).exits(2).out()).contains("ERROR", "1 of 2 designs pass");
  }

  @Test
  void aGoalCanNameTheTraceOfAnAnalysisAndFailsWithoutIt() {
    save(new Goal("gain/s21", Goal.Relation.AT_MOST, 20.1, Optional.empty(), Map.of()));
    Cli.run("check", design).exits(0);
    save(new Goal("acme/s21", Goal.Relation.AT_MOST, 20.1, Optional.empty(), Map.of()));
    assertThat(Cli.run("check", design).exits(1).out()).contains("cannot be checked", "acme");
  }

  @Test
  void theReportNeverReplacesAnInput() throws IOException {
    Cli.run("check", folder, "--junit", device).exits(2);
    assertThat(device).hasContent(DEVICE.formatted("10"));
  }

  private void save(Goal goal) {
    DesignFiles.save(
        new Amplifier("a", 2e9, Circuit.of(new DataFiles().read(device)), List.of(goal), ""),
        design);
  }

  /**
   * Lossless parts leave K alone, so a device with K = 7 stays stable behind them, down to 0 Hz.
   */
  @ParameterizedTest
  @CsvSource({"0.02, 0", "0.5, 1"})
  void blockingCapacitorsNeitherMakeNorHideInstability(double s12, int status, @TempDir Path place)
      throws IOException {
    String row = " .3 -1 3 179 " + s12 + " 0 .3 -1\n";
    Path data =
        Files.writeString(
            place.resolve("dc.s2p"), "# MHz\n0" + row + "0.01" + row + "10" + row + "2000" + row);
    Element block = Element.series(Part.capacitor(1e-11));
    Element choke = Element.shunt(Part.inductor(1e-8));
    Circuit circuit =
        Circuit.of(
            List.of(block, choke, Element.Device.of(new DataFiles().read(data)), block, choke), 50);
    Path design = place.resolve("blocked.amp");
    DesignFiles.save(
        new Amplifier(
            "blocked", 1e9, circuit, List.of(Goal.of(Metric.MU, 1, new Band(0, 2e9))), ""),
        design);
    assertThat(Cli.run("check", design).exits(status).err().contains("warning"))
        .isEqualTo(status == 1);
    assertThat(Cli.run("run", "stability", design).exits(0).err().contains("warning"))
        .isEqualTo(status == 1);
    Cli sweep = Cli.run("analyze", design, "--format", "json").exits(0);
    assertThat(sweep.out()).contains("{\"f_hz\":10000.0,\"k\":null");
    assertThat(sweep.err()).contains("unknown at 0 Hz to 10 kHz");
  }
}
