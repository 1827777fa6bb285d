package org.scatterbench.core.circuit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartNumbersTest {
  @ParameterizedTest
  @CsvSource({
    "BFP740ESD_w_noise_VCE_3.0V_IC_6.0mA.s2p, BFP740ESD",
    "infineon_BFP740ESD_3V_6mA_noise.s2p, BFP740ESD",
    "BFU520W_05V0_010mA_NF_SP.s2p, BFU520W",
    "bfr93a_5v_10ma.s2p, bfr93a",
    "ATF-54143-3V-60mA.s2p, ATF-54143",
    "PGA-103+_5V_Plus25degC.s2p, PGA-103+",
    "ERA-3SM+ (35 mA).s2p, ERA-3SM+",
    "VCE2V_Ic10mA_2SC5551A.s2p, 2SC5551A",
    "sample12_CE3520K3.txt, CE3520K3",
    "2N3904_10V.s2p, 2N3904",
    "fet.s2p, fet",
    "stage1_at_2400MHz.s2p, stage1_at_2400MHz"
  })
  void findsThePartNumberOrKeepsTheName(String file, String expected) {
    assertThat(PartNumbers.of(Path.of(file))).isEqualTo(expected);
  }
}
