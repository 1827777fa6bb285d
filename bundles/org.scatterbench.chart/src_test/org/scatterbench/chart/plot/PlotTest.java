package org.scatterbench.chart.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scatterbench.chart.Pictures;
import org.scatterbench.chart.drawing.Box;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.drawing.Shape;
import org.scatterbench.core.quantity.Unit;

class PlotTest {
  private static final Box ROOM = new Box(0, 0, 420, 220);

  private static List<Shape.Line> curves(Plot plot) {
    return Pictures.all(plot.draw(ROOM.width(), ROOM.height()), Shape.Line.class).stream()
        .filter(line -> line.style().ink() == Ink.BLUE)
        .toList();
  }

  @Test
  void aMillionPointsShrinkToAFewAColumnAndKeepASpike() {
    double[] x = IntStream.range(0, 1_000_001).mapToDouble(i -> 1e6 + 1e4 * i).toArray();
    double[] y = Arrays.stream(x).map(Math::sin).toArray();
    y[654_321] = 7;
    Plot plot = Plot.overFrequency("Gain", Unit.DECIBEL).curve("", x, y);
    double[] xy = curves(plot).get(0).xy();
    assertThat(xy.length / 2).isLessThan(4 * 420);
    assertThat(xy).contains(new double[] {plot.layout(ROOM).up().pixel(7)}, within(1e-9));
  }

  @Test
  void unknownValuesLeaveGapsAndALonePointIsADot() {
    double[] y = {1, 2, Double.NaN, 3, Double.NaN, 2, 1};
    Plot plot =
        Plot.overFrequency("NF", Unit.DECIBEL).curve("", new double[] {1, 2, 3, 4, 5, 6, 7}, y);
    assertThat(curves(plot)).hasSize(2);
    assertThat(Pictures.all(plot.draw(420, 220), Shape.Dot.class)).hasSize(1);
  }

  @Test
  void ticksAreRoundAndCarryTheirUnit() {
    double[] x = {0, 1e7, 1e10};
    Plot plot = Plot.overFrequency("Gain", Unit.DECIBEL).curve("", x, new double[] {0.1, 0.2, 0.7});
    assertThat(Pictures.words(plot.draw(420, 220)))
        .contains("Gain (dB)", "0.2", "0.6", "2 GHz", "10 GHz");
    assertThat(
            Pictures.words(
                plot.withAxes(Axis.frequency().logarithmic(), plot.yAxis()).draw(420, 220)))
        .contains("10 MHz", "100 MHz", "1 GHz", "10 GHz");
  }

  @Test
  void aLimitIsInViewAndShadedOnItsForbiddenSide() {
    Plot plot =
        Plot.overFrequency("Gain", Unit.DECIBEL)
            .curve("", new double[] {1e9, 3e9}, new double[] {10, 11})
            .limit("", PlotItem.Bound.AT_LEAST, 14, 2e9, 2e9);
    PlotLayout layout = plot.layout(ROOM);
    double x = layout.across().pixel(2e9);
    assertThat(Pictures.isShaded(plot.draw(420, 220), Ink.TEXT, x, layout.up().pixel(14) + 2))
        .isTrue();
    assertThat(Pictures.isShaded(plot.draw(420, 220), Ink.TEXT, x, layout.up().pixel(14) - 2))
        .isFalse();
  }

  @Test
  void theCursorReadsTheNearestPointOfEachCurve() {
    double[] x = {1e9, 2e9, 3e9};
    Plot plot =
        Plot.overFrequency("Gain", Unit.DECIBEL)
            .curve("A", x, new double[] {1, 2, 3})
            .curve("B", x, new double[] {4, Double.NaN, 6});
    assertThat(plot.layout(ROOM).readOut(2.2e9))
        .containsExactly("2 GHz", "A: 2.00 dB", "B: unknown");
  }

  @Test
  void anEmptyPlotSaysWhy() {
    Plot plot =
        Plot.overFrequency("NF", Unit.DECIBEL)
            .curve("", new double[] {1}, new double[] {Double.NaN})
            .note("No noise data.");
    assertThat(Pictures.words(plot.draw(420, 220))).containsExactly("NF (dB)", "No noise data.");
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "5, 5",
    "1e-12, 3e-12",
    "-1e9, 1e12",
    "1, 1.0000001",
    "1, Infinity",
    "-Infinity, 2",
    "1e-17, 2e-17"
  })
  void anyRangeIsTidy(double first, double second) {
    for (Unit unit : List.of(Unit.DECIBEL, Unit.FARAD)) {
      double[] y = {first, second};
      Pictures.assertTidy(
          Plot.overFrequency("Value", unit).curve("", new double[] {1e9, 2e9}, y).draw(300, 70));
      Pictures.assertTidy(
          Plot.overFrequency("Value", unit)
              .curve("One", new double[] {2.4e9, 2.4001e9}, y)
              .draw(300, 160));
      Pictures.assertTidy(
          Plot.overFrequency("Value", unit)
              .curve("One", new double[] {2.4e9}, new double[] {first})
              .draw(300, 160));
    }
  }
}
