package org.scatterbench.design.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scatterbench.analysis.DataBlock;
import org.scatterbench.core.network.Network;
import org.scatterbench.testing.Samples;

class BiasPointTest {
  private static final Network NETWORK = Samples.flatFile(Samples.POZAR_12_3).network();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      VCE = 2.5 V, IC = 15 mA                          | 2.5 | 0.015
      VCE =  10. V,  IC = 0.10 A                       | 10  | 0.1
      S AND NOISE PARAMETERS at Vds=1.5V Id=10mA. LAST | 1.5 | 0.01
      VAR V_in= 0.8~VAR I_in= 0.1~VAR V_out= 5.0~VAR I_out= 9.99 | 5 | 0.00999
      Vgs=-0.5V Ig=1uA Vd=3V Idq=250uA                 | 3   | 0.00025
      Uce = 2,5 V; Ic = 1,5 mA                         | 2.5 | 0.0015
      Vds(V)=2 Ids(mA)=10                              | 2   | 0.01
      Bias1: V = 5.00 V, I = 86.949 mA                 | 5   | 0.086949
      Device bias: +5V @ 85 mA                         | 5   | 0.085
      Vds=6V Ids=0.7                                   | 6   |
      ID: 1234 A sample~Date: 5 May~Port1::VDD25        |     |
      Operation Temp=25[degC], DC Bias Voltage=0[V]    |     |
      """)
  void isReadAsVendorsSpellIt(String comments, Double volts, Double amperes) {
    Optional<BiasPoint> bias =
        BiasPoint.of(new DataBlock(Map.of(), NETWORK, List.of(comments.split("~"))));
    assertThat(bias)
        .isEqualTo(
            volts == null
                ? Optional.empty()
                : Optional.of(
                    new BiasPoint(
                        OptionalDouble.of(volts),
                        amperes == null ? OptionalDouble.empty() : OptionalDouble.of(amperes))));
  }

  @Test
  void variablesOfABlockComeBeforeTheFilesComments() {
    DataBlock block =
        new DataBlock(Map.of("Ic", "5 mA"), NETWORK, List.of("Vce = 3 V, Ic = 20 mA"));
    assertThat(BiasPoint.of(block).orElseThrow().describe()).isEqualTo("3 V, 5 mA");
  }
}
