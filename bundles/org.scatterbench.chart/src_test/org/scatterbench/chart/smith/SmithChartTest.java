package org.scatterbench.chart.smith;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scatterbench.chart.Pictures;
import org.scatterbench.chart.drawing.Box;
import org.scatterbench.chart.drawing.Drawing;
import org.scatterbench.chart.drawing.Ink;
import org.scatterbench.chart.drawing.Shape;
import org.scatterbench.chart.drawing.Style;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.quantity.Reflections;
import org.scatterbench.core.twoport.Circle;
import org.scatterbench.core.twoport.TwoPort;

class SmithChartTest {
  private static final Box ROOM = new Box(0, 0, 450, 450);

  private static Complex randomGamma(Random random, double most) {
    return Complexes.polarDegrees(most * random.nextDouble(), 360 * random.nextDouble());
  }

  private static List<TwoPort> twoPorts() {
    Random random = new Random(3);
    List<TwoPort> all = new ArrayList<>();
    for (double offset : new double[] {0, 1e-15, 1e-11, -1e-9, 1e-7, -1e-4}) {
      all.add(
          TwoPort.of(
              Complex.ZERO, new Complex(2), new Complex(0.45), new Complex(0, 0.9 + offset)));
    }
    all.add(TwoPort.of(new Complex(2), new Complex(2), Complex.ZERO, new Complex(0.5)));
    all.add(TwoPort.of(new Complex(2), new Complex(2), Complex.ZERO, Complex.ZERO));
    while (all.size() < 60) {
      all.add(
          TwoPort.of(
              randomGamma(random, 1.3),
              randomGamma(random, 6),
              randomGamma(random, 0.3),
              randomGamma(random, 1.3)));
    }
    return all;
  }

  @Test
  void exactlyTheUnstableLoadsAreShadedAtAnyZoom() {
    Random random = new Random(4);
    for (TwoPort s : twoPorts()) {
      Viewport view =
          random.nextBoolean()
              ? Viewport.WHOLE
              : new Viewport(randomGamma(random, 0.9), 0.02 + random.nextDouble());
      SmithChart chart =
          new SmithChart("", 50)
              .stability("", Style.of(Ink.RED), s.loadStabilityCircle())
              .seenThrough(view);
      Drawing drawing = chart.draw(450, 450);
      SmithFrame frame = chart.frame(ROOM);
      for (int i = 0; i < 60; i++) {
        Complex gamma = frame.gammaAt(5 + 440 * random.nextDouble(), 5 + 430 * random.nextDouble());
        if (Math.min(
                    Math.abs(gamma.abs() - 1),
                    Math.abs(s.loadStabilityCircle().stable().margin(gamma)))
                * frame.scale()
            > 0.2) {
          assertThat(Pictures.isShaded(drawing, Ink.RED, frame.x(gamma), frame.y(gamma)))
              .as("%s at %s", s, gamma)
              .isEqualTo(gamma.abs() < 1 && s.gammaIn(gamma).abs() > 1);
        }
      }
    }
  }

  @Test
  void circlesOfAnySizeAreDrawnWhereTheyAre() {
    for (double radius : new double[] {0.3, 5, 1e4, 1e7, 1e10}) {
      Circle circle = new Circle(Complexes.polarDegrees(radius + 0.2, 40), radius);
      SmithChart chart = new SmithChart("", 50).curve("", "", Style.of(Ink.GREEN), circle);
      SmithFrame frame = chart.frame(ROOM);
      List<Shape.Line> lines =
          Pictures.all(chart.draw(450, 450), Shape.Line.class).stream()
              .filter(line -> line.style().ink() == Ink.GREEN)
              .toList();
      assertThat(lines)
          .isNotEmpty()
          .allSatisfy(
              line -> {
                for (int i = 0; i < line.xy().length; i += 2) {
                  assertThat(
                          frame
                              .gammaAt(line.xy()[i], line.xy()[i + 1])
                              .subtract(circle.center())
                              .abs())
                      .isCloseTo(radius, within(5e-4));
                }
              });
    }
  }

  @ParameterizedTest
  @CsvSource({"IMPEDANCE, 1", "ADMITTANCE, -1"})
  void eachGridLineHasOneResistanceOrReactanceAndIsPassive(SmithChart.Grid grid, int sign) {
    SmithChart chart = new SmithChart("", 50).grid(grid);
    SmithFrame frame = chart.frame(ROOM);
    List<Shape.Line> lines =
        Pictures.all(chart.draw(450, 450), Shape.Line.class).stream()
            .filter(line -> line.xy().length > 6)
            .toList();
    assertThat(lines)
        .hasSizeGreaterThan(20)
        .allSatisfy(
            line -> {
              Complex one =
                  Reflections.impedance(
                      frame.gammaAt(line.xy()[2], line.xy()[3]).multiply(sign), 1);
              Complex other =
                  Reflections.impedance(
                      frame.gammaAt(line.xy()[4], line.xy()[5]).multiply(sign), 1);
              assertThat(
                      Math.min(
                          Math.abs(one.getReal() - other.getReal()),
                          Math.abs(one.getImaginary() - other.getImaginary())))
                  .isLessThan(1e-6);
              assertThat(one.getReal()).isGreaterThan(-1e-6);
            });
    Shape.Text label =
        chart.draw(450, 450).texts().stream()
            .filter(text -> text.text().equals("j0.5"))
            .findFirst()
            .orElseThrow();
    assertThat(
            frame
                .gammaAt(label.x(), label.y())
                .subtract(new Complex(-0.6, 0.8).multiply(sign))
                .abs())
        .isLessThan(0.08);
  }

  @Test
  void zoomingInAddsFinerLabelledLines() {
    SmithChart chart = new SmithChart("", 50);
    assertThat(Pictures.words(chart.draw(450, 450)))
        .contains("0.5", "j1", "−j2")
        .doesNotContain("1.02");
    assertThat(Pictures.words(chart.seenThrough(new Viewport(Complex.ZERO, 0.03)).draw(450, 450)))
        .contains("1.02", "j0.02");
    assertThat(Pictures.words(chart.seenThrough(new Viewport(Complex.ZERO, 4)).draw(450, 450)))
        .contains("−0.5");
  }

  @Test
  void aFoldedPointLiesAtTheSameReactanceWithTheResistanceNegated() {
    SmithChart chart =
        new SmithChart("", 50)
            .negativeResistance(SmithChart.NegativeResistance.FOLDED)
            .marker("", "S11", Ink.RED, Reflections.gamma(new Complex(-20, -20), 50));
    Shape.Dot dot = Pictures.all(chart.draw(450, 450), Shape.Dot.class).get(0);
    assertThat(
            Reflections.impedance(chart.frame(ROOM).gammaAt(dot.x(), dot.y()), 50)
                .subtract(new Complex(20, -20))
                .abs())
        .isLessThan(1e-9);
  }

  @Test
  void aLongNoisyTraceIsThinnedButKeepsItsOutlier() {
    Random random = new Random(6);
    double[] hertz = new Band(1e6, 1e10).linear(300_000);
    ComplexColumn gamma = ComplexColumn.zeros(hertz.length);
    IntStream.range(0, hertz.length).forEach(i -> gamma.set(i, randomGamma(random, 0.1)));
    gamma.set(200_000, new Complex(0, 0.9));
    SmithChart chart =
        new SmithChart("", 50)
            .grid(SmithChart.Grid.NONE)
            .trace("", Style.of(Ink.BLUE), hertz, gamma);
    double[] drawn =
        Pictures.all(chart.draw(450, 450), Shape.Line.class).stream()
            .flatMapToDouble(line -> Arrays.stream(line.xy()))
            .toArray();
    assertThat(drawn)
        .hasSizeLessThan(5000)
        .contains(new double[] {chart.frame(ROOM).y(gamma.get(200_000))}, within(1e-9));
  }

  @Test
  void labelsNeverCollide() {
    Random random = new Random(5);
    SmithChart chart =
        new SmithChart("Crowded", 50).grid(SmithChart.Grid.BOTH).note("A note. ".repeat(20));
    for (int i = 0; i < 12; i++) {
      chart.marker("Point " + i, "P" + i, Ink.series(i), randomGamma(random, 0.2));
      chart.curve(
          "Circle " + i,
          i + " dB",
          Style.series(i),
          new Circle(randomGamma(random, 1), random.nextDouble()));
    }
    for (Viewport view :
        List.of(Viewport.WHOLE, new Viewport(Complex.ONE, 0.005), new Viewport(Complex.I, 30))) {
      Pictures.assertTidy(chart.seenThrough(view).draw(450, 450));
      Pictures.assertTidy(chart.seenThrough(view).draw(700, 300));
    }
  }
}
