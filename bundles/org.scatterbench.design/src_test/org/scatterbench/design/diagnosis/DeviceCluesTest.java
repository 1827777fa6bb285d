package org.scatterbench.design.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scatterbench.core.circuit.TransistorType;
import org.scatterbench.design.store.DataFiles;

class DeviceCluesTest {
  private static final String TRANSISTOR = "0.9 -20 10 160 0.01 80 0.9 -10";
  private static final String MATCHED = "0.1 -20 10 175 0.05 2 0.1 -10";

  @TempDir Path folder;

  private Optional<TransistorType> typeOf(String name, String comment, String data)
      throws IOException {
    Path file = folder.resolve(name + ".s2p");
    Files.writeString(file, "! " + comment + "\n# MHz S MA R 50\n100 " + data + "\n");
    return new DataFiles().read(file).transistor();
  }

  @Test
  void commentsComeBeforeThePartNumber() throws IOException {
    assertThat(typeOf("a", "VCE = 3 V", TRANSISTOR)).contains(TransistorType.NPN);
    assertThat(typeOf("BFP740", "N-channel HJ-FET", TRANSISTOR)).contains(TransistorType.FET);
    assertThat(typeOf("nxp_BFU520_5V", "", TRANSISTOR)).contains(TransistorType.NPN);
    assertThat(typeOf("ATF-36077", "", TRANSISTOR)).contains(TransistorType.FET);
  }

  @Test
  void whatIsNotKnownToBeAnNpnOrAFetGetsNoSymbolOfOne() throws IOException {
    assertThat(typeOf("a", "", TRANSISTOR)).isEmpty();
    assertThat(typeOf("b", "PNP, VCE = -3 V", TRANSISTOR)).isEmpty();
    assertThat(typeOf("c", "pHEMT gain block, Vds = 5 V", MATCHED)).isEmpty();
  }
}
