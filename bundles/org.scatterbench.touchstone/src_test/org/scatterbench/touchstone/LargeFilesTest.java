package org.scatterbench.touchstone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scatterbench.core.io.Limits;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Complexes;

/** Numbers to the last bit, files of many blocks, and the limits. */
class LargeFilesTest {
  private static Network read(CharSequence text) {
    return Touchstone.read(text.toString().getBytes(StandardCharsets.US_ASCII), "a.s1p").network();
  }

  @Test
  void everyNumberIsCorrectlyRoundedInAFileOfManyBlocks() {
    Random random = new Random(3);
    StringBuilder text = new StringBuilder("# Hz RI\r\n");
    double[] expected = new double[60_000];
    for (int i = 0; i < expected.length; i++) {
      String digits =
          Long.toString(random.nextLong() >>> 1 + random.nextInt(63))
              + (i % 7 == 0 ? "50000001" : "");
      int point = random.nextInt(digits.length() + 1);
      String number =
          List.of("", "-", "+").get(i % 3)
              + digits.substring(0, point)
              + "."
              + digits.substring(point)
              + (i % 2 == 0 ? "" : "E" + (random.nextInt(80) - 50));
      expected[i] = Double.parseDouble(number);
      text.append(i)
          .append(' ')
          .append(number)
          .append(i % 1000 == 0 ? " 0 ! note\r\n\r\n" : " 0\r\n");
    }
    assertThat(Arrays.equals(read(text).columns().s(1, 1).re(), expected)).isTrue();
    text.insert(text.indexOf("\n50001 ") + 1, "x");
    text.insert(text.indexOf("\n59001 ") + 1, "y");
    assertThatThrownBy(() -> read(text)).hasMessageStartingWith("a.s1p:50054: error: \"x50001\"");
  }

  @Test
  void anglesAreAsGoodAsTheLibrarysAndExactAtQuarterTurns() {
    StringBuilder text = new StringBuilder("# Hz MA\n");
    for (int i = 0; i <= 2880; i++) {
      text.append(i).append(" 1 ").append(i / 8.0 - 180).append('\n');
    }
    Network network = read(text);
    for (int i = 0; i <= 2880; i++) {
      assertThat(network.s(i, 1, 1).subtract(Complexes.polarDegrees(1, i / 8.0 - 180)).abs())
          .isLessThan(5e-16);
    }
    assertThat(network.s(0, 1, 1).getImaginary() + network.s(720, 1, 1).getReal())
        .isCloseTo(0, within(0.0));
  }

  @Test
  void aLineLongerThanABlockIsReadButOneOverTheLimitIsNot() {
    assertThat(read("#\n1 .5" + " ".repeat(1 << 20) + "0\n2 .25 0").columns().s(1, 1).re())
        .containsExactly(0.5, 0.25);
    assertThatThrownBy(() -> read("#\n!" + "x".repeat(Limits.LINE_BYTES + 9)))
        .hasMessageContaining("a.s1p:2")
        .hasMessageContaining("limit of 16 MiB");
  }

  @Test
  void tooManyPortsOrPointsAreRefused() {
    assertThatThrownBy(() -> read("#\n1" + " 0 0".repeat(513 * 513)))
        .hasMessageContaining("limit of 512 ports");
    assertThatThrownBy(() -> read("1 0 0\n".repeat(Limits.POINTS + Limits.POINTS / 50)))
        .hasMessageContaining("limit of 10000000 frequencies");
  }

  @Test
  void aFileOverTheLimitIsRefusedUnread(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("huge.s2p");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(Limits.TOUCHSTONE_BYTES + 1);
    }
    assertThatThrownBy(() -> Touchstone.read(file))
        .hasMessageContaining("huge.s2p")
        .hasMessageContaining("limit of 1024 MiB");
    assertThatThrownBy(() -> Touchstone.read(folder)).hasMessageContaining("it is a folder");
  }
}
