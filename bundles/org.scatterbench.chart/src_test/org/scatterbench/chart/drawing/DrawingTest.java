package org.scatterbench.chart.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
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

  private static double luminance(int rgb) {
    DoubleUnaryOperator linear = value -> Math.pow((value / 255 + 0.055) / 1.055, 2.4);
    return 0.2126 * linear.applyAsDouble(rgb >> 16)
        + 0.7152 * linear.applyAsDouble(rgb >> 8 & 255)
        + 0.0722 * linear.applyAsDouble(rgb & 255);
  }
}
