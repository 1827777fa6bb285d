package org.scatterbench.chart.schematic;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Where the tiles of a wiring lie, and the wires between them, as ELK's layered algorithm puts
 * them. The latest layouts are kept, so a change of values finds its layout ready.
 *
 * @param spots one for each tile
 * @param wires each as x and y by turns
 */
record WiringLayout(
    double width, double height, List<Spot> spots, List<double[]> wires, List<double[]> junctions) {
  private static final int KEPT = 64;

  /** A longer circuit is folded into rows. */
  private static final double MOST_WIDTH = 1400;

  private static final Map<Request, WiringLayout> RECENT =
      Collections.synchronizedMap(
          new LinkedHashMap<>(KEPT, 1, true) {
            private static final long serialVersionUID = 1L;

            @Override
            protected boolean removeEldestEntry(Map.@Nullable Entry<Request, WiringLayout> eldest) {
              return size() > KEPT;
            }
          });

  /** A tile's top left corner, and the level of each of its sockets. */
  record Spot(double x, double y, double[] levels) {}

  /** Two nodes of which the first is to lie further left. */
  record Precedence(String first, String second) {}

  /** All that a layout depends on. */
  record Request(List<Tile.Outline> tiles, List<Precedence> precedences) {
    static Request of(WiringPlan plan) {
      return new Request(plan.tiles().stream().map(Tile::outline).toList(), plan.precedences());
    }
  }

  static Optional<WiringLayout> ifReady(Request request) {
    return Optional.ofNullable(RECENT.get(request));
  }

  static WiringLayout of(Request request) {
    return ifReady(request)
        .orElseGet(
            () -> {
              WiringLayout layout = ElkWiring.layOut(request, 0);
              if (layout.width > MOST_WIDTH) {
                double rows = Math.ceil(layout.width / MOST_WIDTH);
                WiringLayout folded =
                    ElkWiring.layOut(request, MOST_WIDTH / (rows * layout.height));
                layout = folded.width < 0.8 * layout.width ? folded : layout;
              }
              RECENT.put(request, layout);
              return layout;
            });
  }
}
