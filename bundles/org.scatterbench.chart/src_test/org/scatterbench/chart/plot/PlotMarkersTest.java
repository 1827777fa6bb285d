package org.scatterbench.chart.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.scatterbench.chart.Pictures;
import org.scatterbench.chart.drawing.Box;
import org.scatterbench.core.quantity.Unit;

class PlotMarkersTest {
  private static final List<Double> MARKERS = List.of(2e9, 3e9);

  private static PlotSheet fourPlots(double... lossDb) {
    Plot plot =
        new Plot(Axis.frequency(), Axis.of("Return loss", Unit.DECIBEL))
            .curve("", new double[] {1e9, 2e9, 3e9}, lossDb);
    return PlotSheet.of(List.of(plot, plot, plot, plot));
  }

  @Test
  void aPerfectMatchReadsAsInfiniteAndNotAsItsRounding() {
    assertThat(fourPlots(10, 311, 20).withMarkers(MARKERS).markerReadOut())
        .anyMatch(line -> line.startsWith("M1 Return loss: ∞"))
        .contains("M2 Return loss: 20 dB")
        .noneMatch(line -> line.contains("311") || line.contains("291"));
  }

  @Test
  void aMarkerNeverRearrangesThePlots() {
    PlotSheet plain = fourPlots(10, 15, 20);
    for (int height = 150; height < 400; height += 3) {
      Box room = new Box(0, 0, 660, height);
      assertThat(plain.withMarkers(MARKERS).layouts(room).get(2).area().x())
          .as("at a height of %d", height)
          .isCloseTo(plain.layouts(room).get(2).area().x(), within(30.0));
    }
  }

  @Test
  void plotsThatAreTooLowForEveryValueSaySo() {
    PlotSheet sheet = fourPlots(10, 15, 20).withMarkers(MARKERS);
    assertThat(String.join(" ", Pictures.words(sheet.draw(900, 130))))
        .contains("Enlarge the plots");
    assertThat(String.join(" ", Pictures.words(sheet.draw(900, 600))))
        .contains("M2")
        .doesNotContain("Enlarge");
  }
}
