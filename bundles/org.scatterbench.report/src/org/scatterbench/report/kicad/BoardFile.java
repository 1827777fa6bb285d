package org.scatterbench.report.kicad;

import static org.scatterbench.report.kicad.Lisp.block;
import static org.scatterbench.report.kicad.Lisp.list;
import static org.scatterbench.report.kicad.Lisp.mm;
import static org.scatterbench.report.kicad.Lisp.text;
import static org.scatterbench.report.kicad.Lisp.xy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.GroundVias;
import org.scatterbench.core.board.NamedBoard;
import org.scatterbench.core.board.Rect;
import org.scatterbench.core.board.Xy;
import org.scatterbench.core.microstrip.Substrate;
import org.scatterbench.design.layout.Footprint;
import org.scatterbench.design.layout.Layout;

/** Writes a layout as a .kicad_pcb file, with its pours filled. */
final class BoardFile {
  private static final String OTHER_LAYERS =
      """
      (34 "B.Paste" user) (35 "F.Paste" user) (36 "B.SilkS" user "B.Silkscreen") (37 "F.SilkS" user "F.Silkscreen")
      (38 "B.Mask" user) (39 "F.Mask" user) (40 "Dwgs.User" user "User.Drawings") (41 "Cmts.User" user "User.Comments")
      (44 "Edge.Cuts" user) (45 "Margin" user) (46 "B.CrtYd" user "B.Courtyard") (47 "F.CrtYd" user "F.Courtyard")
      (48 "B.Fab" user) (49 "F.Fab" user)""";

  private final Layout layout;

  /** Where the layout's origin lies on the sheet. */
  private final Xy origin;

  /** The names that KiCad gives the nets of the schematic. */
  private final Map<String, String> names = new LinkedHashMap<>();

  private final List<String> items = new ArrayList<>();

  private BoardFile(Layout layout) {
    this.layout = layout;
    origin =
        new Xy(
            Math.max(0.02, Math.rint(148 - layout.outline().width() * 500) / 1e3),
            Math.max(0.08, Math.rint(20 - layout.outline().north() * 1e3) / 1e3));
    names.put(Layout.GROUND, Layout.GROUND);
    for (Footprint each : layout.footprints()) {
      for (int pin = 1; pin <= each.nets().size(); pin++) {
        String net = each.nets().get(pin - 1);
        String name =
            net.equals(Layout.INPUT) || net.equals(Layout.OUTPUT)
                ? "/" + net
                : SymbolLibrary.RAILS.contains(net)
                    ? net
                    : "Net-(" + each.designator() + "-Pad" + pin + ")";
        if (!net.isEmpty()) {
          names.merge(net, name, BinaryOperator.minBy(Comparator.<String>naturalOrder()));
        }
      }
    }
  }

  /** {@code remarks} are for whoever opens the file, and are not made. */
  static String of(Layout layout, String titleBlock, List<String> remarks) {
    BoardFile file = new BoardFile(layout);
    file.addSetup(titleBlock);
    file.addParts();
    file.addCopper();
    file.addPours();
    for (int n = 0; n < remarks.size(); n++) {
      file.items.add(
          list(
              "gr_text",
              text(remarks.get(n)),
              list(
                  "at",
                  file.place(
                      new Xy(layout.outline().west(), layout.outline().south() + 2e-3 + n * 1e-3))),
              "(layer \"Cmts.User\") (effects (font (size 0.55 0.55) (thickness 0.08)) (justify left))"));
    }
    return block("kicad_pcb " + FootprintText.FORMAT, file.items) + "\n";
  }

  private List<String> copperLayers() {
    return layout.hasFourLayers()
        ? List.of("F.Cu", "In1.Cu", "In2.Cu", "B.Cu")
        : List.of("F.Cu", "B.Cu");
  }

  private void addSetup(String titleBlock) {
    Substrate substrate = layout.board().substrate();
    items.add(list("general", list("thickness", mm(layout.thicknessM()))));
    items.add("(paper \"A4\")");
    items.add(titleBlock);
    List<String> layers = new ArrayList<>();
    List<String> stack =
        new ArrayList<>(
            List.of(
                "(layer \"F.SilkS\" (type \"Top Silk Screen\"))",
                "(layer \"F.Paste\" (type \"Top Solder Paste\"))",
                "(layer \"F.Mask\" (type \"Top Solder Mask\") (thickness 0))"));
    String material =
        NamedBoard.of(substrate)
            .map(named -> named == NamedBoard.RO4350_20MIL ? "RO4350B" : "FR4")
            .orElse("Not specified");
    for (String layer : copperLayers()) {
      int index = layers.size();
      boolean isLast = layer.equals("B.Cu");
      layers.add(list(Integer.toString(isLast ? 31 : index), text(layer), "signal"));
      stack.add(
          list(
              "layer",
              text(layer),
              "(type \"copper\")",
              list("thickness", mm(substrate.thicknessM()))));
      if (!isLast) {
        double heightM =
            index == 1
                ? layout.thicknessM() - 2 * substrate.heightM() - 4 * substrate.thicknessM()
                : substrate.heightM();
        stack.add(
            list(
                "layer",
                text("dielectric " + (index + 1)),
                list("type", text(layout.hasFourLayers() && index != 1 ? "prepreg" : "core")),
                list("thickness", mm(heightM)),
                list("material", text(material)),
                list("epsilon_r", BigDecimal.valueOf(substrate.permittivity()).toPlainString()),
                list("loss_tangent", BigDecimal.valueOf(substrate.lossTangent()).toPlainString())));
      }
    }
    layers.add(OTHER_LAYERS);
    stack.addAll(
        List.of(
            "(layer \"B.Mask\" (type \"Bottom Solder Mask\") (thickness 0))",
            "(layer \"B.Paste\" (type \"Bottom Solder Paste\"))",
            "(layer \"B.SilkS\" (type \"Bottom Silk Screen\"))",
            "(dielectric_constraints yes)"));
    items.add(block("layers", layers));
    items.add(block("setup", List.of(block("stackup", stack), "(pad_to_mask_clearance 0)")));
    items.add("(net 0 \"\")");
    names.keySet().forEach(net -> items.add(net(net)));
  }

  private void addParts() {
    for (Footprint each : layout.footprints()) {
      items.add(
          FootprintText.onBoard(
              each,
              layout.inscriptions().stream()
                  .filter(label -> label.owner().equals(each.designator()))
                  .findFirst(),
              origin,
              this::net));
    }
    List<Xy> corners = layout.outline().corners();
    items.add(
        list(
            "gr_rect",
            list("start", place(corners.get(0))),
            list("end", place(corners.get(2))),
            "(layer \"Edge.Cuts\") (width 0.05) (fill none)"));
    layout.inscriptions().stream()
        .filter(label -> label.owner().isEmpty())
        .forEach(
            label ->
                items.add(
                    list(
                        "gr_text",
                        text(label.text()),
                        list("at", place(label.at()), label.isUpright() ? 90 : 0),
                        "(layer \"F.SilkS\")",
                        FootprintText.SILK_FONT)));
  }

  /** What is simulated is locked, so that it is not moved by accident. */
  private void addCopper() {
    for (Layout.Trace trace : layout.traces()) {
      items.add(
          list(
              "segment",
              trace.duty() == Layout.Duty.SIMULATED ? "locked" : "",
              list("start", place(trace.from())),
              list("end", place(trace.to())),
              list("width", mm(trace.widthM())),
              list("layer", text(trace.duty() == Layout.Duty.UNDERSIDE ? "B.Cu" : "F.Cu")),
              list("net", number(trace.net()))));
    }
    for (Layout.Via via : layout.vias()) {
      items.add(
          list(
              "via",
              via.owner().isEmpty() ? "" : "locked",
              list("at", place(via.at())),
              list("size", mm(2 * Board.VIA_RING_RADIUS_M)),
              list("drill", mm(GroundVias.DIAMETER_M)),
              "(layers \"F.Cu\" \"B.Cu\")",
              list("net", number(via.net()))));
    }
  }

  private void addPours() {
    layout.pours().top().forEach(polygon -> addZone("F.Cu", polygon, polygon));
    Rect plane = layout.outline().grown(-Layout.EDGE_M);
    copperLayers().stream()
        .skip(1)
        .forEach(layer -> addZone(layer, plane.corners(), withOpenings(plane)));
    // To KiCad a common lead is ground, and a pour that reached it would take its inductance away.
    items.add(
        block(
            "zone (net 0) (net_name \"\") (layer \"F.Cu\") (name \"No pour near simulated copper\") (hatch edge 0.2)",
            List.of(
                "(connect_pads (clearance 0)) (min_thickness 0.2)",
                "(keepout (tracks allowed) (vias allowed) (pads allowed) (copperpour not_allowed) (footprints allowed))",
                list("polygon", points(layout.pours().keptClear())))));
  }

  private void addZone(String layer, List<Xy> outline, List<Xy> filled) {
    items.add(
        block(
            "zone "
                + list("net", number(Layout.GROUND))
                + " "
                + list("net_name", text(Layout.GROUND))
                + " "
                + list("layer", text(layer))
                + " (hatch edge 0.2)",
            List.of(
                "(connect_pads thru_hole_only (clearance 0.2)) (min_thickness 0.2) (filled_areas_thickness no)",
                "(fill yes (thermal_gap 0.3) (thermal_bridge_width 0.5))",
                list("polygon", points(outline)),
                list("filled_polygon", list("layer", text(layer)), points(filled)))));
  }

  /**
   * A plane as one clockwise polygon, which reaches each opening from the west by a cut of no
   * width, as KiCad's own do.
   */
  private List<Xy> withOpenings(Rect plane) {
    List<Xy> ring = new ArrayList<>(plane.corners());
    for (Rect opening :
        layout.pours().openings().stream()
            .sorted(Comparator.comparingDouble(Rect::west))
            .toList()) {
      double y = opening.centre().y();
      int edge =
          IntStream.range(0, ring.size())
              .filter(
                  n ->
                      ring.get(n).x() < opening.west()
                          && ring.get(n).y() > y
                          && ring.get((n + 1) % ring.size()).y() <= y)
              .boxed()
              .max(Comparator.comparingDouble(n -> ring.get(n).x()))
              .orElseThrow();
      Xy shore = new Xy(ring.get(edge).x(), y);
      Xy landing = new Xy(opening.west(), y);
      List<Xy> corners = opening.corners();
      ring.addAll(
          edge + 1,
          List.of(
              shore,
              landing,
              corners.get(3),
              corners.get(2),
              corners.get(1),
              corners.get(0),
              landing,
              shore));
    }
    return ring;
  }

  private String points(List<Xy> polygon) {
    return block("pts", polygon.stream().map(corner -> list("xy", place(corner))).toList());
  }

  private String place(Xy at) {
    return xy(at.plus(origin));
  }

  private int number(String net) {
    return List.copyOf(names.keySet()).indexOf(net) + 1;
  }

  private String net(String net) {
    return list("net", number(net), text(names.getOrDefault(net, net)));
  }
}
