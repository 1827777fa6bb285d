package org.scatterbench.report.kicad;

import static org.scatterbench.report.kicad.Lisp.block;
import static org.scatterbench.report.kicad.Lisp.list;
import static org.scatterbench.report.kicad.Lisp.text;
import static org.scatterbench.report.kicad.SymbolLibrary.mm;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.scatterbench.core.board.Xy;
import org.scatterbench.design.layout.Footprint;
import org.scatterbench.design.layout.Layout;

/**
 * Collects the symbols, wires and text of a .kicad_sch file. Places are in grid steps of 1.27 mm,
 * with y downwards.
 */
final class KicadSheet {
  /** The sizes of A4 and A3 in steps, without the frame and the title block. */
  private static final int[][] PAPERS = {{222, 128}, {318, 196}};

  /** A place on the grid. */
  record Node(int x, int y) {
    Node plus(int dx, int dy) {
      return new Node(x + dx, y + dy);
    }
  }

  final SymbolLibrary library = new SymbolLibrary();
  private final List<String> items = new ArrayList<>();
  private final List<String> instances = new ArrayList<>();

  /** How many wires and pins end at each place. */
  private final Map<Node, Integer> ends = new LinkedHashMap<>();

  private int rails;
  private int right;
  private int bottom;

  /** How a symbol lies. */
  record Pose(Node at, int quarters, boolean isMirrored) {
    Node place(SymbolLibrary.Pin pin) {
      Xy turned = new Xy(isMirrored ? -pin.x() : pin.x(), pin.y()).turned(quarters);
      return at.plus((int) turned.x(), (int) turned.y());
    }
  }

  /** The steps that a text takes. */
  static int width(String text) {
    return (int) Math.ceil(0.95 * text.length());
  }

  /** The lowest place that has been drawn at. */
  int bottom() {
    return bottom;
  }

  /**
   * A part's symbol, with its designator and its value centred on two places, and fields that are
   * not shown.
   */
  void symbol(
      SymbolLibrary.Symbol symbol,
      Pose pose,
      Footprint part,
      Node name,
      Node value,
      Map<String, String> fields) {
    List<String> properties =
        new ArrayList<>(
            List.of(
                property(0, "Reference", part.designator(), name, pose, true),
                property(1, "Value", part.value(), value, pose, true),
                property(2, "Footprint", FootprintText.id(part), pose.at(), pose, false),
                property(3, "Datasheet", "", pose.at(), pose, false)));
    new TreeMap<>(fields)
        .forEach(
            (key, content) ->
                properties.add(property(properties.size(), key, content, pose.at(), pose, false)));
    add(
        symbol,
        pose,
        part.designator(),
        part.value(),
        FootprintText.id(part),
        part.isBought(),
        properties);
  }

  /** The power symbol of a net. */
  void rail(String net, Node at) {
    power(SymbolLibrary.rail(net), at, net.equals(Layout.GROUND) ? 0 : net.equals("VCC") ? -3 : 3);
  }

  void flag(Node at) {
    power(SymbolLibrary.flag(), at, 0);
  }

  void wire(Node... corners) {
    for (int n = 1; n < corners.length; n++) {
      if (!corners[n].equals(corners[n - 1])) {
        items.add(
            list(
                "wire",
                list("pts", list("xy", xy(corners[n - 1])), list("xy", xy(corners[n]))),
                "(stroke (width 0) (type default) (color 0 0 0 0))",
                uuid()));
        end(corners[n - 1]);
        end(corners[n]);
      }
    }
  }

  /** Names the net of the wire at a place. */
  void label(String net, Node at) {
    items.add(
        list(
            "label",
            text(net),
            list("at", xy(at), 0),
            list("effects", SymbolLibrary.FONT, "(justify left bottom)"),
            uuid()));
  }

  void leaveOpen(Node pin) {
    items.add(list("no_connect", list("at", xy(pin)), uuid()));
  }

  void note(String line, Node at) {
    items.add(
        list(
            "text",
            text(line),
            list("at", xy(at), 0),
            list("effects", SymbolLibrary.FONT, "(justify left bottom)"),
            uuid()));
    reach(at.plus(width(line), 0));
  }

  String file(String titleBlock) {
    String paper =
        IntStream.range(0, PAPERS.length)
            .filter(n -> right <= PAPERS[n][0] && bottom <= PAPERS[n][1])
            .mapToObj(n -> text("A" + (4 - n)))
            .findFirst()
            .orElse("\"User\" " + mm(right + 12) + " " + mm(bottom + 40));
    List<String> all =
        new ArrayList<>(
            List.of(
                list("uuid", Lisp.uuid("sheet")),
                list("paper", paper),
                titleBlock,
                block("lib_symbols", library.definitions(Lisp.LIBRARY + ":"))));
    ends.forEach(
        (at, count) -> {
          if (count > 2) {
            all.add(
                list(
                    "junction",
                    list("at", xy(at)),
                    "(diameter 0) (color 0 0 0 0)",
                    list("uuid", Lisp.uuid(at.toString()))));
          }
        });
    all.addAll(items);
    all.add("(sheet_instances (path \"/\" (page \"1\")))");
    all.add(block("symbol_instances", instances));
    return block("kicad_sch (version 20211123) (generator scatterbench)", all) + "\n";
  }

  /** Its name is shown {@code below} steps down, unless that is 0. */
  private void power(SymbolLibrary.Symbol symbol, Node at, int below) {
    String name = symbol.prefix() + "0" + ++rails;
    Pose pose = new Pose(at, 0, false);
    add(
        symbol,
        pose,
        name,
        symbol.name(),
        "",
        true,
        List.of(
            property(0, "Reference", name, at, pose, false),
            property(1, "Value", symbol.name(), at.plus(0, below), pose, below != 0)));
  }

  private void add(
      SymbolLibrary.Symbol symbol,
      Pose pose,
      String name,
      String value,
      String footprint,
      boolean isBought,
      List<String> properties) {
    library.use(symbol);
    symbol.pins().forEach(pin -> end(pose.place(pin)));
    String uuid = Lisp.symbolUuid(name);
    items.add(
        block(
            "symbol "
                + String.join(
                    " ",
                    list("lib_id", text(Lisp.LIBRARY + ":" + symbol.name())),
                    list("at", xy(pose.at()), 90 * pose.quarters())
                        + (pose.isMirrored() ? " (mirror y)" : ""),
                    "(unit 1)",
                    list("in_bom", isBought ? "yes" : "no"),
                    "(on_board yes)",
                    list("uuid", uuid)),
            properties));
    instances.add(
        list(
            "path",
            text("/" + uuid),
            list("reference", text(name)),
            "(unit 1)",
            list("value", text(value)),
            list("footprint", text(footprint))));
  }

  /** A field turns with its symbol, so that of a turned one is turned back. */
  private String property(int id, String name, String value, Node at, Pose pose, boolean isShown) {
    reach(at.plus(isShown ? width(value) / 2 : 0, 0));
    return list(
        "property",
        text(name),
        text(value),
        list("id", id),
        list("at", xy(at), pose.quarters() % 2 * 90),
        list("effects", SymbolLibrary.FONT, isShown ? "" : "hide"));
  }

  private void end(Node at) {
    ends.merge(at, 1, Integer::sum);
    reach(at);
  }

  private void reach(Node at) {
    right = Math.max(right, at.x());
    bottom = Math.max(bottom, at.y());
  }

  private String uuid() {
    return list("uuid", Lisp.uuid("item " + items.size()));
  }

  private static String xy(Node at) {
    return mm(at.x()) + " " + mm(at.y());
  }
}
