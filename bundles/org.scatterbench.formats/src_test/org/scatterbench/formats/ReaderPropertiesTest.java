package org.scatterbench.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.scatterbench.formats.Reading.assertNear;
import static org.scatterbench.formats.Reading.only;
import static org.scatterbench.formats.Reading.read;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.network.Network;
import org.scatterbench.touchstone.FrequencyUnit;
import org.scatterbench.touchstone.PairFormat;

/** Any network, written in any column order, unit and pair format, reads as itself. */
class ReaderPropertiesTest {
  /** A random network, and one way to spell it. */
  private static final class Sample {
    final Random random;
    final int ports;
    final int points;
    final PairFormat format;
    final FrequencyUnit unit;
    final List<int[]> order = new ArrayList<>();
    final Network network;

    Sample(long seed) {
      random = new Random(seed);
      ports = 1 + random.nextInt(4);
      points = 1 + random.nextInt(5);
      format = PairFormat.values()[random.nextInt(3)];
      unit = FrequencyUnit.values()[random.nextInt(4)];
      IntStream.range(0, ports * ports)
          .forEach(i -> order.add(new int[] {i / ports + 1, i % ports + 1}));
      Collections.shuffle(order, random);
      network =
          Network.of(
              IntStream.range(0, points)
                  .mapToDouble(i -> (i + 1) * 1e8 + random.nextInt(1000))
                  .toArray(),
              Collections.nCopies(ports, new Complex(50)),
              (point, row, column) -> new Complex(random.nextGaussian(), random.nextGaussian()));
    }

    String pair(int point, int[] entry, PairFormat as, String between) {
      Complex s = network.s(point, entry[0], entry[1]);
      double first =
          as == PairFormat.RI
              ? s.getReal()
              : as == PairFormat.MA ? s.abs() : 20 * Math.log10(s.abs());
      return first
          + between
          + (as == PairFormat.RI ? s.getImaginary() : Math.toDegrees(s.getArgument()));
    }

    /** A template with the row and the column, once for each entry. */
    String headings(String template) {
      return order.stream()
          .map(entry -> template.formatted(entry[0], entry[1]))
          .collect(Collectors.joining());
    }

    String rows(FrequencyUnit in, BiFunction<Integer, int[], String> cell) {
      return IntStream.range(0, points)
          .mapToObj(
              point ->
                  "\n"
                      + BigDecimal.valueOf(network.frequencyHz(point))
                          .movePointLeft(in.exponent())
                          .stripTrailingZeros()
                          .toPlainString()
                      + order.stream()
                          .map(entry -> cell.apply(point, entry))
                          .collect(Collectors.joining()))
          .collect(Collectors.joining());
    }

    void assertReadFrom(String text) {
      Network read = only(read(text, "a.txt"));
      assertThat(read.frequenciesHz()).containsExactly(network.frequenciesHz());
      assertThat(read.ports()).isEqualTo(ports);
      for (int point = 0; point < points; point++) {
        for (int[] entry : order) {
          Complex s = network.s(point, entry[0], entry[1]);
          assertNear(read.s(point, entry[0], entry[1]), s.getReal(), s.getImaginary());
        }
      }
    }
  }

  @Property(tries = 100)
  void mdif(@ForAll long seed, @ForAll boolean isTyped) {
    Sample s = new Sample(seed);
    s.assertReadFrom(
        "BEGIN ACDATA\n# "
            + s.unit
            + " S "
            + s.format
            + " R 50\n%F"
            + s.headings(isTyped ? " S[%d,%d](complex)" : " n%1$d%2$dx n%1$d%2$dy")
            + s.rows(
                s.unit,
                (point, entry) ->
                    (s.random.nextBoolean() ? " " : "\n") + s.pair(point, entry, s.format, " "))
            + "\nEND");
  }

  @Property(tries = 100)
  void citifile(@ForAll long seed) {
    Sample s = new Sample(seed);
    String form =
        Map.of(PairFormat.RI, "RI", PairFormat.MA, "MAGANGLE", PairFormat.DB, "DBANGLE")
            .get(s.format);
    String arrays =
        s.order.stream()
            .map(
                entry ->
                    IntStream.range(0, s.points)
                        .mapToObj(point -> s.pair(point, entry, s.format, ","))
                        .collect(Collectors.joining("\n", "\nBEGIN\n", "\nEND")))
            .collect(Collectors.joining());
    s.assertReadFrom(
        "CITIFILE A.01.00\nVAR FREQ MAG "
            + s.points
            + s.headings("\nDATA S[%d,%d] " + form)
            + "\nVAR_LIST_BEGIN"
            + s.rows(FrequencyUnit.HZ, (point, entry) -> "")
            + "\nVAR_LIST_END"
            + arrays);
  }

  @Property(tries = 100)
  void mdm(@ForAll long seed) {
    Sample s = new Sample(seed);
    s.assertReadFrom(
        "BEGIN_DB\n#freq"
            + s.headings(" R:S(%1$d,%2$d) I:S(%1$d,%2$d)")
            + s.rows(
                FrequencyUnit.HZ, (point, entry) -> " " + s.pair(point, entry, PairFormat.RI, " "))
            + "\nEND_DB");
  }

  @Property(tries = 100)
  void ltspice(@ForAll long seed, @ForAll boolean isPolar) {
    Sample s = new Sample(seed);
    s.assertReadFrom(
        "Freq."
            + s.headings("\tS%d%d(v1)")
            + s.rows(
                FrequencyUnit.HZ,
                (point, entry) ->
                    isPolar
                        ? "\t(" + s.pair(point, entry, PairFormat.DB, "dB,") + "°)"
                        : "\t" + s.pair(point, entry, PairFormat.RI, ",")));
  }

  @Property(tries = 200)
  void csv(@ForAll long seed, @ForAll boolean hasDecimalCommas) {
    Sample s = new Sample(seed);
    String between = hasDecimalCommas ? ";" : List.of(",", ";", "\t", " ").get(s.random.nextInt(4));
    String template =
        Map.of(
                PairFormat.RI,
                "~re(S@)~im(S@)",
                PairFormat.MA,
                "~S@(mag)~S@(deg)",
                PairFormat.DB,
                "~dB(S@)~ang_deg(S@)")
            .get(s.format)
            .replace("@", s.random.nextBoolean() ? "%1$d%2$d" : "(%1$d,%2$d)")
            .replace("~", between);
    String rows =
        s.rows(s.unit, (point, entry) -> between + s.pair(point, entry, s.format, between));
    s.assertReadFrom(
        "Freq["
            + s.unit.symbol()
            + "]"
            + s.headings(template)
            + (hasDecimalCommas ? rows.replace('.', ',') : rows));
  }
}
