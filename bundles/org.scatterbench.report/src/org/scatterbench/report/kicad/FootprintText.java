package org.scatterbench.report.kicad;

import static org.scatterbench.report.kicad.Lisp.block;
import static org.scatterbench.report.kicad.Lisp.list;
import static org.scatterbench.report.kicad.Lisp.mm;
import static org.scatterbench.report.kicad.Lisp.text;
import static org.scatterbench.report.kicad.Lisp.xy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.Rect;
import org.scatterbench.core.board.Xy;
import org.scatterbench.design.layout.Footprint;
import org.scatterbench.design.layout.LandPattern;
import org.scatterbench.design.layout.Layout;

/** Writes a footprint, for the library or in its place on the board. */
final class FootprintText {
  static final String FORMAT = "(version 20211014) (generator scatterbench)";
  static final String SILK_FONT =
      "(effects (font (size "
          + mm(Layout.Inscription.HEIGHT_M)
          + " "
          + mm(Layout.Inscription.HEIGHT_M)
          + ") (thickness 0.15)))";
  private static final String FAB_FONT = "(effects (font (size 0.3 0.3) (thickness 0.05)))";

  private FootprintText() {}

  /** Its name with that of the library. */
  static String id(Footprint footprint) {
    return Lisp.LIBRARY + ":" + footprint.pattern().name();
  }

  static String forLibrary(Footprint footprint) {
    List<String> items = new ArrayList<>();
    double aboveM =
        footprint.pattern().courtyard().stream().mapToDouble(Rect::north).min().orElse(0)
            - Layout.Inscription.HEIGHT_M;
    items.add(
        list(
            "fp_text reference \"REF**\"",
            list("at 0", mm(aboveM)),
            "(layer \"F.SilkS\")",
            SILK_FONT));
    items.add(
        list(
            "fp_text value",
            text(footprint.pattern().name()),
            "(at 0 0) (layer \"F.Fab\") hide",
            FAB_FONT));
    addPattern(items, footprint, 0, pad -> "");
    return block(
            "footprint " + text(footprint.pattern().name()) + " " + FORMAT + " (layer \"F.Cu\")",
            items)
        + "\n";
  }

  /**
   * {@code nets} gives the list that names a net, and {@code origin} is where the layout's lies on
   * the sheet.
   */
  static String onBoard(
      Footprint footprint,
      Optional<Layout.Inscription> label,
      Xy origin,
      UnaryOperator<String> nets) {
    String name = footprint.designator();
    Xy labelAt =
        label
            .map(own -> own.at().towards(footprint.at(), -1).turned(-footprint.quarters()))
            .orElse(Xy.ORIGIN);
    List<String> items =
        new ArrayList<>(
            List.of(
                list("tstamp", Lisp.uuid("footprint " + name)),
                list("at", xy(footprint.at().plus(origin)), 90 * footprint.quarters()),
                list("path", text("/" + Lisp.symbolUuid(name))),
                list(
                    "fp_text reference",
                    text(name),
                    list(
                        "at",
                        xy(labelAt),
                        label.filter(Layout.Inscription::isUpright).isPresent() ? 90 : 0),
                    "(layer \"F.SilkS\")",
                    label.isPresent() ? "" : "hide",
                    SILK_FONT),
                list(
                    "fp_text value",
                    text(footprint.value()),
                    "(at 0 0) (layer \"F.Fab\") hide",
                    FAB_FONT)));
    addPattern(
        items,
        footprint,
        90 * footprint.quarters(),
        pad -> footprint.net(pad).isEmpty() ? "" : nets.apply(footprint.net(pad)));
    return block("footprint " + text(id(footprint)) + " (layer \"F.Cu\")", items);
  }

  private static void addPattern(
      List<String> items, Footprint footprint, int degrees, Function<LandPattern.Pad, String> net) {
    LandPattern pattern = footprint.pattern();
    items.add(
        list(
            "attr",
            footprint.kind() == Footprint.Kind.HEADER ? "through_hole" : "smd",
            footprint.isBought() ? "" : "exclude_from_pos_files exclude_from_bom"));
    Xy middle = pattern.body().orElse(pattern.pads().get(0).area()).centre();
    items.add(
        list(
            "fp_text user \"${REFERENCE}\"",
            list("at", xy(middle), degrees),
            "(layer \"F.Fab\")",
            FAB_FONT));
    pattern.body().ifPresent(body -> items.add(rectangle(body, "F.Fab")));
    if (pattern.body().isPresent()) {
      items.add(courtyard(pattern.courtyard()));
    }
    footprint
        .markInPattern()
        .ifPresent(
            mark ->
                items.add(
                    list(
                        "fp_circle",
                        list("center", xy(mark)),
                        list("end", xy(mark.towards(Xy.EAST, Footprint.MARK_M / 4))),
                        "(layer \"F.SilkS\")",
                        list("width", mm(Footprint.MARK_M / 2)),
                        "(fill solid)")));
    for (LandPattern.Pad pad : pattern.pads()) {
      boolean isHole = pad.finish() == LandPattern.Finish.HOLE;
      String layers =
          switch (pad.finish()) {
            case REFLOW -> "\"F.Cu\" \"F.Paste\" \"F.Mask\"";
            case BARE -> "\"F.Cu\" \"F.Mask\"";
            case BARE_UNDERSIDE -> "\"B.Cu\" \"B.Mask\"";
            case COVERED -> "\"F.Cu\"";
            case HOLE -> "*.Cu *.Mask";
          };
      if (!pad.sector().isEmpty()) {
        items.add(sector(pad, degrees, net.apply(pad)));
        continue;
      }
      items.add(
          list(
              "pad",
              text(Integer.toString(pad.pin())),
              isHole ? "thru_hole" : "smd",
              isHole && pad.pin() > 1 ? "circle" : "rect",
              list("at", xy(pad.area().centre()), degrees),
              list("size", mm(pad.area().width()), mm(pad.area().height())),
              isHole ? list("drill", mm(LandPattern.DRILL_M)) : "",
              list("layers", layers),
              net.apply(pad)));
    }
  }

  /**
   * A pad of any shape has a small round one as its anchor, which here lies within the choke's
   * line.
   */
  private static String sector(LandPattern.Pad pad, int degrees, String net) {
    Xy tip = pad.sector().get(0);
    return list(
        "pad \"1\" smd custom",
        list("at", xy(tip), degrees),
        list("size", mm(Board.NARROWEST_M), mm(Board.NARROWEST_M)),
        "(layers \"F.Cu\")",
        net,
        "(options (clearance outline) (anchor circle))",
        list(
            "primitives",
            list(
                "gr_poly",
                list(
                    "pts",
                    pad.sector().stream()
                        .map(corner -> list("xy", xy(corner.towards(tip, -1))))
                        .toArray()),
                "(width 0) (fill yes)")));
  }

  private static String rectangle(Rect area, String layer) {
    return list(
        "fp_rect",
        list("start", xy(area.corners().get(0))),
        list("end", xy(area.corners().get(2))),
        list("layer", text(layer)),
        "(width 0.05) (fill none)");
  }

  /**
   * The outline of one rectangle, or of the cross of four equal arms that a wide and a tall one
   * make.
   */
  private static String courtyard(List<Rect> bars) {
    if (bars.size() == 1) {
      return rectangle(bars.get(0), "F.CrtYd");
    }
    List<Xy> arm =
        List.of(
            new Xy(bars.get(0).east(), bars.get(0).south()),
            new Xy(bars.get(0).east(), bars.get(0).north()),
            new Xy(bars.get(1).east(), bars.get(0).north()));
    return list(
        "fp_poly",
        list(
            "pts",
            IntStream.range(0, 4)
                .boxed()
                .flatMap(
                    quarters -> arm.stream().map(corner -> list("xy", xy(corner.turned(quarters)))))
                .toArray()),
        "(layer \"F.CrtYd\") (width 0.05) (fill none)");
  }
}
