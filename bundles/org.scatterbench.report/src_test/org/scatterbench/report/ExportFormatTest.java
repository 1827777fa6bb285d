package org.scatterbench.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.scatterbench.testing.Samples.assertClose;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scatterbench.analysis.Exporter;
import org.scatterbench.analysis.host.Plugin;
import org.scatterbench.chart.schematic.Schematic;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.circuit.Termination;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Reflections;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.procedure.BalancedAmplifier;
import org.scatterbench.testing.NodalSolver;
import org.scatterbench.testing.Samples;
import org.scatterbench.touchstone.Touchstone;

class ExportFormatTest {
  @TempDir Path folder;

  @Test
  void touchstoneReadsBackWithTheSignalAndNoiseOfANodalSolve() {
    Amplifier amplifier = Designs.full(Designs.AWKWARD);
    Path file = folder.resolve("amplifier.s2p");
    Exports.write(ExportFormat.TOUCHSTONE, amplifier, file);
    Network read = Touchstone.read(file).network();
    assertThat(read.band()).isEqualTo(Designs.fet().network().band());
    for (double hertz : new double[] {Designs.HERTZ, read.frequencyHz(read.points() / 2)}) {
      assertClose(read.twoPortAt(hertz), NodalSolver.solve(amplifier.circuit(), hertz).s(), 1e-9);
      Complex sourceOhm = new Complex(30, 20);
      double expectedDb =
          NodalSolver.solve(amplifier.circuit().elements(), sourceOhm, new Complex(50), hertz)
              .nfDb();
      assertThat(
              read.noise()
                  .orElseThrow()
                  .at(hertz)
                  .orElseThrow()
                  .noiseFigureDb(Reflections.gamma(sourceOhm, 50)))
          .isCloseTo(expectedDb, within(1e-7));
    }
  }

  @Test
  void touchstoneSaysWhatItLeavesOut() {
    Section stage =
        new Section(
            Section.Role.STAGE, List.of(Element.Device.of(Samples.flatFile(Samples.POZAR_12_3))));
    Amplifier amplifier =
        Designs.of("a", List.of())
            .withCircuit(
                new Circuit(Termination.ohms(75), List.of(stage), Termination.ohms(50), 50));
    assertThat(
            Exports.write(ExportFormat.TOUCHSTONE, amplifier, folder.resolve("a.s2p")).toString())
        .contains("no noise data", "source (75 Ω)");
  }

  @Test
  void partsListHasEveryItemUnderItsNameOnTheSchematic() {
    Amplifier amplifier = Designs.full("a");
    List<String> lines = new PartsList(amplifier).csv().lines().toList();
    List<String> references = lines.stream().skip(1).map(line -> line.split(",")[0]).toList();
    assertThat(references)
        .containsSubsequence(amplifier.circuit().designators())
        .hasSize(amplifier.circuit().parts().size() + 4);
    List<String> drawn =
        Schematic.of(amplifier.circuit()).texts().stream()
            .map(text -> text.text().split("[ ,]")[0])
            .toList();
    assertThat(drawn).containsAll(references);
    // 2π · 2.4 GHz · 12 nH / 40 = 4.52389 Ω
    assertThat(lines.get(1))
        .isEqualTo("L1,inductor,12 nH,1.2E-8,H,5,4.52389,40,shunt (L1 and R1 in series),other,,");
    assertThat(lines.get(2)).startsWith("R1,resistor,33 ohm,33,ohm,1,0,,");
  }

  @Test
  void partsListHoldsNoFormula() {
    DataFile file = new DataFile(Path.of("=SUM(1,2).s2p"), Designs.fet().network());
    assertThat(new PartsList(Designs.of("a", List.of(Element.Device.of(file)))).csv())
        .endsWith(",\"'=SUM(1,2).s2p\",\r\n");
  }

  @Test
  void partsListHasEveryPrimitiveOfAWiredCircuit() {
    List<String> lines =
        new PartsList(Designs.of("a", Designs.wired(Designs.fet()))).csv().lines().toList();
    assertThat(lines)
        .hasSize(1 + 13)
        .contains(
            "X2.mutual,coupling,k = -0.8,,,,,,between X2.L1 and X2.sec,other,,",
            "X2.sec,inductor,14 nH,1.4E-8,H,5,0,,nodes a.b 0,other,,",
            "'=Q(1),device,,,,,,,nodes a_b dräin n1,other,fet.s2p,");
    assertThat(new PartsList(BalancedAmplifier.of(Designs.full("a"))).csv())
        .contains(
            "X3.L1,inductor,12 nH,1.2E-8,H,5,4.52389,40,shunt (X3.L1 and X3.R1 in series)",
            "common lead of X2.Q1");
  }

  @Test
  void touchstoneDescribesAWiredCircuit() throws Exception {
    Path file = folder.resolve("balanced.s2p");
    Exports.write(ExportFormat.TOUCHSTONE, BalancedAmplifier.of(Designs.full("a")), file);
    assertThat(Files.readString(file))
        .contains(
            "from node in to node out", "50 ohm: R1 at in_load 0", "device fet.s2p: X3.Q1 at ");
  }

  @Test
  void noPluginCanTakeABuiltInId() {
    assertThat(ExportFormat.ALL).map(Exporter::id).isEqualTo(Plugin.BUILT_IN_EXPORTERS);
  }
}
