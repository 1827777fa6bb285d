package org.scatterbench.ui.smith.internal;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.scatterbench.analysis.Overlay;
import org.scatterbench.chart.smith.SmithChart;
import org.scatterbench.chart.standard.Layer;
import org.scatterbench.chart.standard.SmithOptions;
import org.scatterbench.ui.document.Document;

/** The user's choices for the chart. All but levels and overlay arguments last between launches. */
final class Settings {
  private static final String GRID = "grid";

  private final IDialogSettings store;
  private final Map<Layer, List<Double>> levels = new HashMap<>();
  private final Map<String, Map<String, String>> overlays = new TreeMap<>();
  private Set<Overlay.Plane> planes = EnumSet.allOf(Overlay.Plane.class);
  private Overlay.Plane goalPlane = Overlay.Plane.SOURCE;

  /** The choices that are on or off. */
  enum Switch {
    FOLD("Negative resistance inside the rim, at 1/Γ*"),
    HIDE_COMPARED("Hide what the file is compared with"),
    MATCH_OTHER("Keep the other port matched while dragging");

    private final String label;

    Switch(String label) {
      this.label = label;
    }

    String label() {
      return label;
    }
  }

  Settings(IDialogSettings store) {
    this.store = store;
  }

  /** Files and designs each have their own layers. */
  boolean shows(Layer layer, Document document) {
    String stored = store.get(key(layer, document));
    SmithOptions usual =
        document instanceof Document.Design ? SmithOptions.FOR_DESIGN : SmithOptions.FOR_FILE;
    return stored == null ? usual.shows(layer) : Boolean.parseBoolean(stored);
  }

  void toggle(Layer layer, Document document) {
    store.put(key(layer, document), !shows(layer, document));
  }

  boolean isOn(Switch choice) {
    return store.getBoolean(choice.name());
  }

  void toggle(Switch choice) {
    store.put(choice.name(), !isOn(choice));
  }

  SmithChart.Grid grid() {
    return Arrays.stream(SmithChart.Grid.values())
        .filter(grid -> grid.name().equals(store.get(GRID)))
        .findFirst()
        .orElse(SmithChart.Grid.IMPEDANCE);
  }

  void setGrid(SmithChart.Grid grid) {
    store.put(GRID, grid.name());
  }

  Set<Overlay.Plane> planes() {
    return planes;
  }

  /** Also gives the goal region back to the first of them. */
  void setPlanes(Set<Overlay.Plane> newPlanes) {
    planes = newPlanes;
    goalPlane = planes.contains(Overlay.Plane.SOURCE) ? Overlay.Plane.SOURCE : Overlay.Plane.LOAD;
  }

  void setGoalPlane(Overlay.Plane plane) {
    goalPlane = plane;
  }

  List<Double> levels(Layer layer) {
    return levels.getOrDefault(layer, List.of());
  }

  /** No levels leave the choice to the chart; any others turn the layer on. */
  void setLevels(Layer layer, List<Double> chosen, Document document) {
    if (chosen.isEmpty()) {
      levels.remove(layer);
    } else if (!chosen.equals(levels.put(layer, chosen))) {
      store.put(key(layer, document), true);
    }
  }

  /** The arguments of each overlaid analysis, by its id. */
  Map<String, Map<String, String>> overlays() {
    return new TreeMap<>(overlays);
  }

  void toggleOverlay(String id) {
    if (overlays.remove(id) == null) {
      overlays.put(id, Map.of());
    }
  }

  void setArguments(String id, Map<String, String> arguments) {
    overlays.put(id, Map.copyOf(arguments));
  }

  SmithOptions options(Document document, OptionalInt selectedElement) {
    Set<Layer> layers =
        Arrays.stream(Layer.values())
            .filter(layer -> shows(layer, document))
            .collect(Collectors.toSet());
    return new SmithOptions(layers, planes, goalPlane, levels, selectedElement);
  }

  private static String key(Layer layer, Document document) {
    return (document instanceof Document.Design ? "design." : "file.") + layer.name();
  }
}
