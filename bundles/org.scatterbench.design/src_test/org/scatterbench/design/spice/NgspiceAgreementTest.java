package org.scatterbench.design.spice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.scatterbench.testing.Samples.assertClose;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.sweep.Response;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.testing.Ngspice;
import org.scatterbench.touchstone.TouchstoneWriter;

/** Seeded random circuits are given as the same text to Scatterbench and to ngspice. */
class NgspiceAgreementTest {
  private static final double[] HERTZ = new Band(0.2e9, 5e9).linear(13);
  private static final String PORTS =
      "V1 in 0 dc 0 ac 1 portnum 1 z0 %s\nV2 out 0 dc 0 ac 1 portnum 2 z0 %s\n";

  /** A linear circuit needs no operating point, which loops of inductors would not have. */
  private static final String LINEAR = ".options noopac temp=16.85\n";

  private static final String FET =
      """
      .subckt fet g d s
      Rg g i 2
      Cgs i s 0.7p
      Cgd i d 60f
      Rds d s 250
      Gm d s i s 70m
      .ends
      """;

  @TempDir Path folder;

  static IntStream seeds() {
    return IntStream.range(0, 30);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void signalsAgreeWithDevicesAsDataFiles(int seed) throws IOException {
    List<TwoPort> device =
        Ngspice.twoPorts(folder, LINEAR + FET + PORTS.formatted(50, 50) + "X1 in out 0 fet", HERTZ);
    TouchstoneWriter.of(Network.ofTwoPorts(HERTZ, 50, device)).write(folder.resolve("fet.s2p"));
    String cards = PORTS.formatted(25 + seed, 75) + circuit(new Random(seed), true);
    List<TwoPort> theirs = Ngspice.twoPorts(folder, LINEAR + FET + cards, HERTZ);
    Response ours = simulate(".subckt fet g d s\nS1 g d s tstonefile=\"fet.s2p\"\n.ends\n" + cards);
    assertThat(theirs).hasSize(HERTZ.length);
    for (int n = 0; n < HERTZ.length; n++) {
      assertClose(ours.twoPort(n), theirs.get(n), 1e-8);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noiseFiguresAgree(int seed) throws IOException {
    String cards = circuit(new Random(100 + seed), false);
    List<double[]> theirs =
        Ngspice.run(
            folder,
            LINEAR + "Vs s 0 dc 0 ac 1\nRsource s in 30\nRload out 0 75 noisy=0\n" + cards,
            "noise v(out) Vs lin "
                + HERTZ.length
                + " "
                + HERTZ[0]
                + " "
                + HERTZ[HERTZ.length - 1]
                + "\nsetplot noise1",
            "inoise_spectrum");
    Response ours = simulate(PORTS.formatted(30, 75) + cards);
    assertThat(theirs).hasSize(HERTZ.length);
    for (int n = 0; n < HERTZ.length; n++) {
      double factor = theirs.get(n)[1] * theirs.get(n)[1] / (4 * 1.380649e-23 * 290 * 30);
      assertThat(ours.nfDb(n)).isCloseTo(10 * Math.log10(factor), within(1e-4));
    }
  }

  private Response simulate(String cards) throws IOException {
    Path file = Files.writeString(folder.resolve("random.cir"), "random\n" + cards);
    return Simulator.simulate(DesignFiles.load(file, new DataFiles()).circuit(), HERTZ);
  }

  /** A subcircuit that is used twice, in a circuit of the same kind. */
  private static String circuit(Random random, boolean hasDevices) {
    StringBuilder text =
        new StringBuilder(
            ".SUBCKT cell a b c\n"
                + mesh(random, List.of("a", "b", "c", "m"), hasDevices)
                + ".ENDS cell\n");
    List<String> nodes = new ArrayList<>(List.of("in", "out"));
    IntStream.range(0, 2 + random.nextInt(12)).forEach(n -> nodes.add("N" + n));
    text.append(mesh(random, nodes, hasDevices));
    for (int copy = 0; copy < 2; copy++) {
      text.append("Xcell" + copy + " " + pick(random, nodes, 3) + " CELL\n");
    }
    return text.toString();
  }

  /** A ring through all nodes, with parts, lines, a transformer and perhaps a device across it. */
  private static String mesh(Random random, List<String> nodes, boolean hasDevice) {
    StringBuilder text = new StringBuilder();
    for (int n = 0; n < 2 * nodes.size(); n++) {
      String ends =
          n < nodes.size()
              ? nodes.get(n) + " " + nodes.get((n + 1) % nodes.size())
              : pick(random, nodes, 1) + " " + (n % 2 == 0 ? "0" : nodes.get(n - nodes.size()));
      double size = Math.exp(random.nextGaussian());
      text.append(
              String.format(
                  Locale.ROOT,
                  List.of("R%d %s %.4fk", "l%d %s\n+ %.4fnH", "C%d %s %.4fP")
                      .get(random.nextInt(3)),
                  n,
                  ends,
                  size))
          .append('\n');
    }
    text.append("Rground " + pick(random, nodes, 1) + " 0 200 ; a comment\n* another\n");
    text.append(
        "T1 "
            + pick(random, nodes, 1)
            + " 0 "
            + pick(random, nodes, 2)
            + " z0="
            + (20 + random.nextInt(100))
            + " td="
            + (10 + random.nextInt(300))
            + "p\n");
    text.append("T2 " + pick(random, nodes, 1) + " 0 open 0 Z0=70 F=1.37G NL=0.11\n");
    text.append(
        "K1 La Lb "
            + (random.nextInt(199) - 99) / 100.0
            + "\nLa "
            + pick(random, nodes, 2)
            + " 8n\nLb "
            + pick(random, nodes, 1)
            + " gnd 0.013u\n");
    return text + (hasDevice ? "Xq " + pick(random, nodes, 3) + " fet\n" : "");
  }

  private static String pick(Random random, List<String> nodes, int count) {
    List<String> shuffled = new ArrayList<>(nodes);
    Collections.shuffle(shuffled, random);
    return String.join(" ", shuffled.subList(0, count));
  }
}
