package org.scatterbench.chart.standard;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.scatterbench.analysis.Overlay;

/**
 * What the user wants on a Smith chart.
 *
 * @param planes whose circles, points and paths are drawn
 * @param goalPlane whose goal region is shaded
 * @param levels the circles of a layer, in decibels for gain and noise; chosen for the user if
 *     absent
 * @param selectedElement the index of an element whose part of the matching path stands out
 */
public record SmithOptions(
    Set<Layer> layers,
    Set<Overlay.Plane> planes,
    Overlay.Plane goalPlane,
    Map<Layer, List<Double>> levels,
    OptionalInt selectedElement) {
  public static final SmithOptions FOR_FILE =
      of(Layer.TRACES, Layer.STABILITY, Layer.GAIN, Layer.NOISE);
  public static final SmithOptions FOR_DESIGN =
      of(Layer.STABILITY, Layer.GAIN, Layer.NOISE, Layer.PATH, Layer.GOALS);

  public SmithOptions {
    layers = Set.copyOf(layers);
    planes = Set.copyOf(planes);
    levels = Map.copyOf(levels);
  }

  /** Those layers in both planes. */
  public static SmithOptions of(Layer... layers) {
    return new SmithOptions(
        Set.of(layers),
        EnumSet.allOf(Overlay.Plane.class),
        Overlay.Plane.SOURCE,
        Map.of(),
        OptionalInt.empty());
  }

  public boolean shows(Layer layer) {
    return layers.contains(layer);
  }

  /** The chosen planes, the source's first. */
  List<Overlay.Plane> orderedPlanes() {
    return planes.stream().sorted().toList();
  }

  List<Double> levels(Layer layer, List<Double> otherwise) {
    return levels.getOrDefault(layer, otherwise);
  }
}
