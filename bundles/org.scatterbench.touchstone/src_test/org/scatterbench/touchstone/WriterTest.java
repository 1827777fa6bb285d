package org.scatterbench.touchstone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.scatterbench.touchstone.Texts.assertSame;
import static org.scatterbench.touchstone.Texts.read;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scatterbench.core.Severity;
import org.scatterbench.core.algebra.Mode;
import org.scatterbench.core.algebra.ParameterKind;
import org.scatterbench.core.algebra.Renormalisation;
import org.scatterbench.core.network.Network;

class WriterTest {
  private static final Network AMPLIFIER = read(Texts.AMPLIFIER, "a.s2p").network();

  private static TouchstoneFile readBack(TouchstoneWriter writer) {
    TouchstoneFile file = Touchstone.read(writer.text().getBytes(StandardCharsets.UTF_8), "a.txt");
    assertThat(file.problems()).allMatch(problem -> problem.severity() == Severity.NOTE);
    return file;
  }

  @Test
  void everyKindFormatAndVersionReadsBackWithItsNoise() {
    Network network = Renormalisation.to(AMPLIFIER, 75);
    for (String kind : List.of("s", "y", "z", "h", "g")) {
      for (PairFormat format : PairFormat.values()) {
        TouchstoneWriter writer =
            TouchstoneWriter.of(network).parameter(ParameterKind.parse(kind)).format(format);
        assertSame(readBack(writer.version1()).network(), network);
        assertSame(readBack(writer.version2()).network(), network);
      }
    }
  }

  @Test
  void anyPortsAndReferencesReadBackToTheLastBit() {
    Random random = new Random(5);
    for (int ports = 1; ports <= 9; ports++) {
      double reactance = ports % 2 * 7.5;
      List<Complex> z0 =
          Stream.generate(() -> new Complex(10 + 80 * random.nextDouble(), reactance))
              .limit(ports)
              .toList();
      Network network =
          Network.of(
              new double[] {0, Math.PI * 1e9},
              z0,
              (point, row, column) ->
                  new Complex(random.nextGaussian(), random.nextDouble()).divide(9));
      for (TouchstoneWriter writer :
          List.of(TouchstoneWriter.of(network).version1(), TouchstoneWriter.of(network))) {
        Network back = readBack(writer).network();
        assertSame(back, network);
        assertThat(back.s(1, ports, 1)).isEqualTo(network.s(1, ports, 1));
        assertThat(writer.text().lines().filter(line -> !line.matches("[!#\\[].*")))
            .allMatch(line -> line.strip().split(" ").length <= 9);
      }
    }
  }

  @Test
  void aComplexReferenceKeepsItsNoiseAndIsWarnedOf(@TempDir Path folder) {
    Network network = Renormalisation.to(AMPLIFIER, List.of(new Complex(25, 10)));
    assertThat(TouchstoneWriter.of(network).write(folder.resolve("a.s2p")).toString())
        .contains("many tools ignore");
    assertSame(Touchstone.read(folder.resolve("a.s2p")).network(), network);
  }

  @Test
  void aNearlyReactiveReferenceReadsBack() {
    Network network = read("# RI R (10+1e12j)/1 .5 0", "a.s1p").network();
    assertSame(readBack(TouchstoneWriter.of(network)).network(), network);
  }

  @Test
  void whatVersion1CannotHoldGoesIntoVersion2() {
    Network lateNoise = read(Texts.VERSION_2, "a.ts").network();
    assertSame(readBack(TouchstoneWriter.of(lateNoise)).network(), lateNoise);
    assertThatThrownBy(() -> TouchstoneWriter.of(lateNoise).version1().text())
        .hasMessageContaining("noise data that starts above");
    Network mixed = read(Texts.MODES, "a.ts").network();
    TouchstoneFile back =
        readBack(TouchstoneWriter.of(mixed).modes(Mode.parseOrder("D3,1 S2 C3,1", 3)));
    assertSame(back.network(), mixed);
    assertThat(back.header().modeOrder()).containsExactly("D3,1", "S2", "C3,1");
  }

  @Test
  void commentsAndNamesStayHarmlessText() {
    List<String> comments =
        List.of(
            "a\n# Hz Z RI R 1\r9 9 9\u2028[End]",
            "Port Impedance 5 5",
            "Data is not renormalized",
            "50 Ω é 日\33");
    TouchstoneWriter writer =
        TouchstoneWriter.of(AMPLIFIER).comments(comments).portNames(List.of("in\n1 2 3", "2"));
    assertThat(writer.text()).matches("[ -~\n]*").contains("! 50 Ohm e <U+65E5>");
    assertSame(readBack(writer).network(), AMPLIFIER);
    assertThat(readBack(writer).portNames()).containsExactly("in 1 2 3", "2");
  }

  @Test
  void aNameWithTheWrongPortCountIsRefused(@TempDir Path folder) {
    assertThatThrownBy(() -> TouchstoneWriter.of(AMPLIFIER).write(folder.resolve("a.s3p")))
        .hasMessageContaining("End the name in .s2p");
    assertThat(folder).isEmptyDirectory();
  }
}
