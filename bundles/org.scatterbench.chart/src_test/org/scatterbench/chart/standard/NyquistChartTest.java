package org.scatterbench.chart.standard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.scatterbench.chart.Pictures;
import org.scatterbench.chart.drawing.Drawing;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.drawing.Shape;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.sweep.DeterminantFunction;

class NyquistChartTest {
  @Test
  void aTurnRoundTheOriginIsDrawnAsOneWithItsFrequency() {
    double[] hertz = new Band(1e9, 3e9).linear(201);
    ComplexColumn values = ComplexColumn.zeros(hertz.length);
    IntStream.range(0, hertz.length)
        .forEach(n -> values.set(n, Complexes.polarDegrees(Math.pow(10, n / 50.0 - 2), -1.8 * n)));
    NyquistChart chart =
        new NyquistChart(
            new DeterminantFunction(hertz, values, 1, List.of(2e9), List.of(), List.of()));
    for (int size : new int[] {260, 560}) {
      Drawing drawing = chart.draw(size, size);
      Pictures.assertTidy(drawing);
      assertThat(Pictures.words(drawing))
          .contains("1 GHz", "2 GHz", "3 GHz", "1 turn round 0: it oscillates");
      double[] xy =
          Pictures.all(drawing, Shape.Line.class).stream()
              .filter(line -> line.style().ink() == Ink.RED)
              .findFirst()
              .orElseThrow()
              .xy();
      Shape.Ring rim = Pictures.all(drawing, Shape.Ring.class).get(0);
      // A quarter of the way along, the value is 0.1 at −90°, which is below the centre on the
      // screen.
      assertThat(xy[100]).isCloseTo(rim.x(), within(1e-6));
      assertThat(xy[101]).isCloseTo(rim.y() + rim.radius() / 11, within(1e-6));
    }
  }
}
