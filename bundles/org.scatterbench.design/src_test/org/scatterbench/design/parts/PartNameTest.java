package org.scatterbench.design.parts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.column.ComplexColumn;

class PartNameTest {
  private static Identity identify(String name, PartType type, double value) {
    DoubleFunction<Complex> part =
        type == PartType.L
            ? Benches.coil(value)
            : type == PartType.C ? Benches.capacitor(value) : Benches.resistor(value);
    double[] hertz = Benches.logarithmic(1e7, 6e9, 60);
    ComplexColumn ohms = ComplexColumn.zeros(hertz.length);
    IntStream.range(0, hertz.length).forEach(n -> ohms.set(n, part.apply(hertz[n])));
    return Identity.of(PartName.of(name), new Impedances(hertz, ohms));
  }

  /** The data is 4 % off, so only the name can give the value exactly. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      L_0402_3N9               | L | 3.9e-9  | 0402 | 0.05
      l_0603_r12_g             | L | 120e-9  | 0603 | 0.02
      L0402_10NJ               | L | 10e-9   | 0402 | 0.05
      L0402_2N0S               | L | 2e-9    | 0402 | 0.15
      L_1005_100K              | L | 10e-9   | 0402 | 0.1
      L_0805_1R0               | L | 1e-6    | 0805 | 0.05
      L_0402_1005Metric_4n7H   | L | 4.7e-9  | 0402 | 0.05
      L_0603Metric_6.8nH_2%    | L | 6.8e-9  | 0201 | 0.02
      ind_10nH                 | L | 10e-9   |      | 0.05
      IND10NH                  | L | 10e-9   |      | 0.05
      coil 3,3 nH              | L | 3.3e-9  |      | 0.05
      choke_1.2µH              | L | 1.2e-6  |      | 0.05
      ind_22                   | L | 22e-9   |      | 0.05
      XW0402A15NG01            | L | 15e-9   | 0402 | 0.02
      XW0402-8N2-J-T           | L | 8.2e-9  | 0402 | 0.05
      AB04R10                  | L | 100e-9  |      | 0.05
      0805_1234567_1200n       | L | 1.2e-6  | 0805 | 0.05
      0402_744765110GA_10n     | L | 10e-9   | 0402 | 0.02
      0402_744765019A_1.9n     | L | 1.9e-9  | 0402 | 0.05
      0402_7447840110G_10n     | L | 10e-9   | 0402 | 0.05
      06HP10N                  | L | 10e-9   | 0603 | 0.05
      06HPR39                  | L | 390e-9  | 0603 | 0.05
      0402HP-2N2XGL            | L | 2.2e-9  | 0402 | 0.02
      0805CS-330XJ             | L | 33e-9   | 0805 | 0.05
      LQP15MN2N0B02            | L | 2e-9    | 0402 | 0.05
      LQW15AN10NH00            | L | 10e-9   | 0402 | 0.03
      LQW18ANR12G00_series     | L | 120e-9  | 0603 | 0.02
      LQG15HS1N0S02            | L | 1e-9    | 0402 | 0.3
      MLG0603P4N0CT000         | L | 4e-9    | 0201 | 0.05
      MLG1005SR10JT000         | L | 100e-9  | 0402 | 0.05
      HK100510NJ-T             | L | 10e-9   | 0402 | 0.05
      L-07C12NKV6T             | L | 12e-9   | 0402 | 0.1
      C0402_1R0                | C | 1e-12   | 0402 | 0.05
      C0402_R50B               | C | 0.5e-12 | 0402 | 0.2
      C0402_100                | C | 10e-12  | 0402 | 0.05
      C0402_100                | C | 100e-12 | 0402 | 0.05
      C_0603_103_X7R_50V       | C | 10e-9   | 0603 | 0.05
      C_0402_2p2               | C | 2.2e-12 | 0402 | 0.05
      cap_10nF                 | C | 10e-9   |      | 0.05
      cap_10n                  | C | 10e-9   |      | 0.05
      XY470G                   | C | 47e-12  |      | 0.02
      0402N101J500             | C | 100e-12 | 0402 | 0.05
      RF15N1R0B500             | C | 1e-12   |      | 0.1
      0402_885392005001_0.3pF  | C | 0.3e-12 | 0402 | 0.05
      600S101                  | C | 100e-12 | 0603 | 0.05
      ATC600L0R5BT             | C | 0.5e-12 | 0402 | 0.2
      GQM1555C2DR50WB01        | C | 0.5e-12 | 0402 | 0.1
      GJM1555C1H5R0CB01        | C | 5e-12   | 0402 | 0.05
      GRM1885C1H100FA01        | C | 10e-12  | 0603 | 0.01
      GRM155R71C104KA88_DC0V   | C | 100e-9  | 0402 | 0.1
      C0603C0G1E100D030BA      | C | 10e-12  | 0201 | 0.05
      C0603C109C5GAC           | C | 1e-12   | 0603 | 0.25
      CGA2B2C0G1H220J050BA     | C | 22e-12  | 0402 | 0.05
      UMK105CG150JV            | C | 15e-12  | 0402 | 0.05
      CL05C330GB5NNNC          | C | 33e-12  | 0402 | 0.02
      500R07S2R0BV4T           | C | 2e-12   | 0402 | 0.05
      04025A120FAT2A           | C | 12e-12  | 0402 | 0.01
      R_0402_49R9              | R | 49.9    | 0402 | 0.01
      R0603_4k7                | R | 4700    | 0603 | 0.01
      res_33ohm_5%             | R | 33      |      | 0.05
      CRCW040210R0JNED         | R | 10      | 0402 | 0.05
      RC0402FR-07100RL         | R | 100     | 0402 | 0.01
      """)
  void aNameGivesTypeValueSizeAndTolerance(
      String name, PartType type, double value, String size, double tolerance) {
    Identity part = identify(name, type, 0.96 * value);
    assertThat(part.isNamed()).isTrue();
    assertThat(part.type()).isEqualTo(type);
    assertThat(part.value()).isEqualTo(value);
    assertThat(PartName.of(name).size()).isEqualTo(Optional.ofNullable(size));
    assertThat(part.tolerance()).isCloseTo(tolerance, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      L_0402_3N9        | L | 6.8e-9  | an inductor of 3.9 nH, but its data is that of an inductor of 6.8 nH
      L_0402_1R0        | C | 1e-12   | an inductor, but its data is that of a capacitor of 1 pF
      06HP10N           | C | 10e-12  | an inductor, but
      C0402_100         | C | 22e-12  | a capacitor of 10 pF, but
      C0402_103         | C | 100e-12 | but its data is that of a capacitor of 100 pF
      C0402_103         | L | 10e-9   | a capacitor, but
      cap_1pF           | C | 1.5e-12 | a capacitor of 1 pF, but
      capacitor_a       | L | 10e-9   | a capacitor, but
      XW10N             | R | 10      | but its data is that of a resistor of 10 Ω
      BLM15BD182SN1     | L | 1e-6    | ferrite bead
      """)
  void aNameThatContradictsTheDataIsRefused(
      String name, PartType type, double value, String reason) {
    assertThatThrownBy(() -> identify(name, type, value))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }

  @ParameterizedTest
  @CsvSource({
    "sample, L, 1e-9",
    "sample_017, L, 8.2e-9",
    "part_10, L, 12e-9",
    "dut_220, C, 4.7e-12",
    "744765110A, L, 10e-9",
    "first, R, 1",
    "second, R, 10000"
  })
  void aNameWithoutAValueLeavesItToTheData(String name, PartType type, double value) {
    Identity part = identify(name, type, 1.01 * value);
    assertThat(List.of(part.isNamed(), part.type(), part.value()))
        .containsExactly(false, type, value);
  }

  @Test
  void aSmallCoilMayBeFourTenthsOfANanohenryOff() {
    assertThat(identify("L_1N0", PartType.L, 1.4e-9).value()).isEqualTo(1e-9);
    assertThat(identify("L_1N0", PartType.L, 0.6e-9).value()).isEqualTo(1e-9);
  }
}
