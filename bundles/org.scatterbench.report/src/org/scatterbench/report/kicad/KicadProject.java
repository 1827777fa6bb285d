package org.scatterbench.report.kicad;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.scatterbench.core.Problem;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.GroundVias;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.bias.BiasAnalysis;
import org.scatterbench.design.layout.Layout;
import org.scatterbench.report.PartsList;

/**
 * A design as a KiCad project: schematic, board, their libraries, the board house's rules and the
 * parts to order.
 */
public final class KicadProject {
  /** What the user types after {@code export --as}. */
  public static final String ID = "kicad";

  /** In millimetres. Low-cost board houses make these at no extra charge. */
  private static final String SETTINGS =
      """
      {
        "board": {
          "design_settings": {
            "rules": {
              "min_clearance": %1$s,
              "min_copper_edge_clearance": 0.25,
              "min_hole_clearance": 0.25,
              "min_hole_to_hole": 0.25,
              "min_through_hole_diameter": %4$s,
              "min_track_width": %2$s,
              "min_via_annular_width": 0.13,
              "min_via_diameter": %3$s
            }
          }
        },
        "meta": {"filename": "%6$s.kicad_pro", "version": 1},
        "net_settings": {
          "classes": [{"name": "Default", "clearance": %1$s, "track_width": %5$s, "via_diameter": %3$s, "via_drill": %4$s}],
          "meta": {"version": 2}
        }
      }
      """;

  private static final int REMARK_CHARACTERS = 100;

  private final Layout layout;
  private final String name;
  private final Map<String, String> files = new LinkedHashMap<>();

  /**
   * Makes the files in memory, named after the design's file.
   *
   * @throws InputException with the cause if the design cannot be laid out
   */
  public KicadProject(Amplifier amplifier, Path designFile) {
    layout = Layout.of(amplifier);
    name = UserFiles.stem(designFile).replaceAll("[^\\p{L}\\p{N}_.+-]", "_");
    List<String> remarks = remarks(amplifier);
    String title =
        Lisp.list(
            "title_block",
            Lisp.list("title", Lisp.text(name)),
            Lisp.list("comment 1", Lisp.text(amplifier.name())));
    SchematicFile schematic = new SchematicFile(amplifier.circuit(), layout);
    files.put(
        name + ".kicad_pro",
        String.format(
            Locale.ROOT,
            SETTINGS,
            Lisp.mm(Layout.CLEARANCE_M),
            Lisp.mm(Board.NARROWEST_M),
            Lisp.mm(2 * Board.VIA_RING_RADIUS_M),
            Lisp.mm(GroundVias.DIAMETER_M),
            Lisp.mm(layout.board().traceWidthM()),
            name));
    files.put(name + ".kicad_sch", schematic.draw(title, remarks));
    files.put(name + ".kicad_pcb", BoardFile.of(layout, title, remarks));
    files.put(name + "-bom.csv", new PartsList(amplifier).csv());
    files.put("sym-lib-table", table("sym", "kicad_sym"));
    files.put("fp-lib-table", table("fp", "pretty"));
    files.put(Lisp.LIBRARY + ".kicad_sym", schematic.library());
    layout
        .footprints()
        .forEach(
            each ->
                files.put(
                    Lisp.LIBRARY + ".pretty/" + each.pattern().name() + ".kicad_mod",
                    FootprintText.forLibrary(each)));
  }

  public Layout layout() {
    return layout;
  }

  /** All of its files in a folder. */
  public List<Path> filesIn(Path folder) {
    return files.keySet().stream().map(folder::resolve).toList();
  }

  /** The file in a folder that KiCad opens. */
  public Path projectFile(Path folder) {
    return folder.resolve(name + ".kicad_pro");
  }

  /**
   * The names of the files in a folder that {@link #write} would have to replace, although it did
   * not write them as they are.
   */
  public List<String> editedIn(Path folder) {
    return new ExportFolder(folder, files).conflicts();
  }

  /**
   * Writes the project into a folder, which is made if need be.
   *
   * @param replacesEdits whether files that the user has changed are replaced, with a copy of each
   *     kept
   * @return what the user should know
   * @throws InputException if there are such files and they may not be replaced; nothing is written
   *     then
   */
  public List<Problem> write(Path folder, boolean replacesEdits) {
    return Stream.concat(
            layout.notes().stream(), new ExportFolder(folder, files).write(replacesEdits).stream())
        .toList();
  }

  private List<String> remarks(Amplifier amplifier) {
    List<String> sentences =
        new ArrayList<>(
            List.of(
                "Designed by Scatterbench for "
                    + Quantities.hertz(amplifier.frequencyHz())
                    + ". Check the pin-outs against the data sheets before you order.",
                layout.describeStack()));
    for (Element.Device device : amplifier.circuit().devices()) {
      sentences.add(device.designator() + " is " + device.pinout().orElseThrow().describe() + ".");
      sentences.add("It is grounded by " + device.describeCommonCopper().orElseThrow() + ".");
    }
    sentences.add(
        "That copper is part of the circuit: do not shorten it, and let no pour or via touch it.");
    sentences.add(
        "The pads, the lines to the jacks, and the locked traces and vias were simulated as they are drawn.");
    BiasAnalysis.ifSolvable(amplifier).stream()
        .flatMap(analysis -> analysis.stages().stream())
        .forEach(
            stage ->
                sentences.add(
                    "A typical "
                        + stage.circuit().device()
                        + " takes "
                        + Quantities.format(stage.amperes(), Unit.AMPERE, 3)
                        + " at "
                        + Quantities.format(stage.volts(), Unit.VOLT, 3)
                        + "."));
    return sentences.stream()
        .flatMap(
            sentence ->
                Arrays.stream(
                    sentence
                        .replaceAll("(.{1," + REMARK_CHARACTERS + "})(?: |$)", "$1\n")
                        .split("\n")))
        .toList();
  }

  private static String table(String kind, String extension) {
    return Lisp.block(
            kind + "_lib_table",
            List.of(
                "(lib (name "
                    + Lisp.text(Lisp.LIBRARY)
                    + ") (type \"KiCad\") (uri \"${KIPRJMOD}/"
                    + Lisp.LIBRARY
                    + "."
                    + extension
                    + "\") (options \"\") (descr \"\"))"))
        + "\n";
  }
}
