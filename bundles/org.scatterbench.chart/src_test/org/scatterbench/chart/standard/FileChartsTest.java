package org.scatterbench.chart.standard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scatterbench.analysis.Overlay;
import org.scatterbench.chart.Pictures;
import org.scatterbench.chart.drawing.Drawing;
import org.scatterbench.chart.smith.SmithChart;
import org.scatterbench.chart.smith.SmithItem;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.testing.Shared;
import org.scatterbench.touchstone.Touchstone;

class FileChartsTest {
  private static void assertDrawn(DataFile file) {
    Band band = file.network().band();
    for (double frequencyHz : band.linear(3)) {
      SmithScene scene = SmithScene.of(file, frequencyHz);
      Drawing drawing = scene.chart(SmithOptions.of(Layer.values())).draw(430, 520);
      assertThat(Pictures.words(drawing))
          .as(file.name())
          .contains("S11")
          .noneMatch(word -> word.contains("NaN") || word.contains("∞"));
      Pictures.assertTidy(drawing);
      for (Overlay.Plane plane : Overlay.Plane.values()) {
        assertThat(scene.performance(plane, new Complex(0.1, 0.2)).orElse(""))
            .as(file.name())
            .doesNotContain("unknown");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"fet", "bjt", "cascode", "negative-input"})
  void drawsTheExampleDevices(String name) {
    Path path = Shared.example("devices/" + name + ".s2p");
    assertDrawn(new DataFile(path, Touchstone.read(path).network()));
  }

  @Test
  void drawsVendorFiles() {
    Shared.corpusOfKind("active")
        .forEach(path -> assertDrawn(new DataFile(path, Touchstone.read(path).network())));
  }

  @Test
  void showsOtherReferencesAgainstFiftyOhms() {
    Network matched =
        Network.of(
            new double[] {1e9},
            List.of(new Complex(75), new Complex(25), new Complex(50)),
            (point, row, column) -> Complex.ZERO);
    SmithChart chart =
        SmithScene.of(new DataFile(Path.of("three.s3p"), matched), 1e9)
            .chart(SmithOptions.FOR_FILE);
    double[] reflections =
        chart.items().stream()
            .filter(SmithItem.Marker.class::isInstance)
            .mapToDouble(item -> ((SmithItem.Marker) item).gamma().getReal())
            .toArray();
    assertThat(reflections).containsExactly(new double[] {0.2, -1.0 / 3, 0}, within(1e-12));
  }
}
