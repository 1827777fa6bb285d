package org.scatterbench.chart.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DrawingTest {
  @Test
  void anyTextStaysTextInSvg() throws Exception {
    String text = "</text><script>a && \"b\"</script> 𝛤";
    Sketch sketch = new Sketch();
    sketch.text(Lettering.NORMAL, 0, 10, text + (char) 1 + (char) 0xd800);
    byte[] svg = Svg.of(sketch.toDrawing(text, 10, 10)).getBytes(StandardCharsets.UTF_8);
    var document =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg));
    assertThat(document.getElementsByTagName("script").getLength()).isZero();
    assertThat(document.getElementsByTagName("text").item(0).getTextContent())
        .startsWith(text)
        .hasSize(text.length() + 2);
  }

  @Test
  void aLineIsCutAtTheBoxAndBrokenAtNaN() {
    double[] xy = {-10, 5, 5, 5, Double.NaN, 0, 2, 2, 2, 22, 4, 22, 4, 2};
    assertThat(Clipping.line(xy, new Box(0, 0, 10, 10)))
        .containsExactly(
            new double[] {0, 5, 5, 5}, new double[] {2, 2, 2, 10}, new double[] {4, 10, 4, 2});
  }

  @Test
  void theTopmostTargetOfATypeIsHit() {
    Sketch sketch = new Sketch();
    sketch.target("below", new Box(0, 0, 10, 10));
    sketch.target(1, new Box(0, 0, 5, 5));
    Drawing drawing = sketch.toDrawing("", 10, 10);
    assertThat(drawing.hit(2, 2, Object.class)).contains(1);
    assertThat(drawing.hit(2, 2, String.class)).contains("below");
    assertThat(drawing.hit(8, 8, Integer.class)).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(Palette.class)
  void curvesAndTextStandOutFromThePaper(Palette palette) {
    for (Ink ink :
        List.of(
            Ink.TEXT, Ink.MUTED, Ink.BLUE, Ink.RED, Ink.GREEN, Ink.PURPLE, Ink.AMBER, Ink.SKY)) {
      double ratio =
          (luminance(palette.rgb(ink)) + 0.05) / (luminance(palette.rgb(Ink.PAPER)) + 0.05);
      assertThat(Math.max(ratio, 1 / ratio)).as(ink.name()).isGreaterThan(3);
    }
  }

  /** Full protanopia, deuteranopia and tritanopia, after Machado, Oliveira and Fernandes (2009). */
  @ParameterizedTest
  @CsvSource({
    "0.152 1.053 -0.205 0.115 0.786 0.099 -0.004 -0.048 1.052",
    "0.367 0.861 -0.228 0.280 0.673 0.047 -0.012 0.043 0.969",
    "1.256 -0.077 -0.179 -0.078 0.931 0.148 0.005 0.691 0.304"
  })
  void curvesStayApartForTheColourBlind(String matrix) {
    double[] eye = Stream.of(matrix.split(" ")).mapToDouble(Double::parseDouble).toArray();
    for (Palette palette : Palette.values()) {
      for (int i = 0; i < Ink.seriesCount(); i++) {
        for (int j = 0; j < i; j++) {
          double[] one = lab(times(eye, linear(palette.rgb(Ink.series(i)))));
          double[] other = lab(times(eye, linear(palette.rgb(Ink.series(j)))));
          assertThat(MathArrays.distance(one, other))
              .as("%s and %s", Ink.series(i), Ink.series(j))
              .isGreaterThan(15);
        }
      }
    }
  }

  private static double[] linear(int rgb) {
    return IntStream.of(rgb >> 16, rgb >> 8 & 255, rgb & 255)
        .mapToDouble(value -> Math.pow((value / 255.0 + 0.055) / 1.055, 2.4))
        .toArray();
  }

  private static double[] times(double[] matrix, double[] rgb) {
    return IntStream.of(0, 3, 6)
        .mapToDouble(
            row ->
                Math.max(
                    0, MathArrays.linearCombination(Arrays.copyOfRange(matrix, row, row + 3), rgb)))
        .toArray();
  }

  /** CIE X, Y and Z, each over that of white. */
  private static double[] xyz(double[] rgb) {
    return times(
        new double[] {0.4339, 0.3762, 0.1899, 0.2126, 0.7152, 0.0722, 0.0177, 0.1095, 0.8728}, rgb);
  }

  private static double[] lab(double[] rgb) {
    double[] root = Arrays.stream(xyz(rgb)).map(Math::cbrt).toArray();
    return new double[] {116 * root[1] - 16, 500 * (root[0] - root[1]), 200 * (root[1] - root[2])};
  }

  private static double luminance(int rgb) {
    return xyz(linear(rgb))[1];
  }
}
