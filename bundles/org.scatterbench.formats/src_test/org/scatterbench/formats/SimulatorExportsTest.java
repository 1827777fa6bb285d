package org.scatterbench.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.scatterbench.formats.Reading.assertNear;
import static org.scatterbench.formats.Reading.assertPolar;
import static org.scatterbench.formats.Reading.assertRefused;
import static org.scatterbench.formats.Reading.fixture;
import static org.scatterbench.formats.Reading.only;
import static org.scatterbench.formats.Reading.read;

import org.junit.jupiter.api.Test;
import org.scatterbench.analysis.DataContent;
import org.scatterbench.core.network.Network;

/** IC-CAP's MDM and LTspice's text. */
class SimulatorExportsTest {
  @Test
  void mdmHasABlockForEachBias() {
    DataContent content = Formats.read(fixture("two-gates.mdm")).content();
    assertThat(Selection.labels(content)).containsExactly("vg=0.5", "vg=0.6");
    assertThat(content.blocks().get(1).variables()).containsEntry("vd", "2");
    assertNear(content.blocks().get(1).network().s(0, 2, 1), -6.5, 3.5);
  }

  @Test
  void mdmMaySweepTheBiasInsideEachFrequency() {
    String block =
        "BEGIN_DB / ICCAP_VAR freq %s / #vb R:S(1,1) I:S(1,1) R:S_deemb(1,1) I:S_deemb(1,1) / 0.7 .1 0 .2 0 / 0.8 %s 0 .4 0 / END_DB / ";
    DataContent content =
        read(block.formatted("1e9", ".3") + block.formatted("2e9", ".5"), "a.mdm");
    assertThat(Selection.labels(content))
        .containsExactlyInAnyOrder(
            "data=S,vb=0.7", "data=S_deemb,vb=0.7", "data=S,vb=0.8", "data=S_deemb,vb=0.8");
    Network network =
        content.blocks().get(Selection.parse("vb=0.8,data=S").indexIn(content)).network();
    assertThat(network.frequenciesHz()).containsExactly(1e9, 2e9);
    assertNear(network.s(1, 1, 1), 0.5, 0);
  }

  @Test
  void mdmFaultsAreRefusedAtTheirLine() {
    assertRefused("BEGIN_DB / #vd id / 1 2 / END_DB", "a.mdm", 2, "names the frequency");
    assertRefused("BEGIN_DB / #freq R:S(1,1) I:S(1,1) / 1 2 / END_DB", "a.mdm", 3, "has 2 values");
    assertRefused("BEGIN_DB / #freq R:S(1,1) I:S(1,1) / 1 2 3", "a.mdm", 1, "no END_DB");
  }

  @Test
  void ltspicesPolarFormIsInDecibels() {
    Network network = only(Formats.read(fixture("ltspice.txt")).content());
    assertThat(network.frequenciesHz()).containsExactly(1e9, 2e9);
    assertPolar(network.s(0, 1, 1), Math.sqrt(0.1), 45);
  }

  @Test
  void ltspicesStepsAreBlocksAndItsImpedanceIsAOnePort() {
    DataContent content =
        read(
            "Freq.\tZin(v1) / Step Information: R=1K  (Run: 1/2) / 1.0e+06\t1.5e+02,0.0e+00 / "
                + "Step Information: R=2K  (Run: 2/2) / 1.0e+06\t5.0e+01,5.0e+01",
            "a.txt");
    assertNear(
        content.blocks().get(Selection.parse("r=1000").indexIn(content)).network().s(0, 1, 1),
        0.5,
        0);
    assertNear(content.blocks().get(1).network().s(0, 1, 1), 0.2, 0.4);
  }

  @Test
  void ltspicesVoltagesAreNoNetwork() {
    assertRefused("Freq.\tV(out) / 1.0e+06\t(-3.0e+00dB,4.5e+01°)", "a.txt", 1, ".net statement");
    assertRefused("time\tV(out) / 0.0\t1.0", "a.txt", 1, "names the frequency");
  }
}
