package org.scatterbench.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scatterbench.analysis.ExportedDesign;
import org.scatterbench.analysis.Exporter;
import org.scatterbench.analysis.Subject;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.host.Plugin;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.io.AtomicFiles;
import org.scatterbench.core.io.Excerpts;
import org.scatterbench.design.Amplifier;
import org.scatterbench.report.kicad.KicadProject;

/**
 * Finds exporters, built in or from plug-ins, and writes what they make. Every front goes through
 * this class.
 */
public final class Exports {
  /** A design as exporters get it. The built-in ones read its amplifier, which is not API. */
  record Source(Amplifier amplifier) implements ExportedDesign {
    @Override
    public Subject subject() {
      return amplifier.subject();
    }

    @Override
    public double frequencyHz() {
      return amplifier.frequencyHz();
    }

    @Override
    public Table partsList() {
      return new PartsList(amplifier).table();
    }
  }

  private Exports() {}

  /** Those of the user's plug-ins. */
  public static List<Exporter> ofPlugins() {
    return Plugin.installed().stream().flatMap(plugin -> plugin.exporters().stream()).toList();
  }

  /**
   * The exporter with that id, in either case. For a built-in one, no plug-in is loaded.
   *
   * @throws InputException if there is none
   */
  public static Exporter get(String id) {
    List<Exporter> builtIn = ExportFormat.ALL;
    return find(id, builtIn)
        .or(() -> find(id, ofPlugins()))
        .orElseThrow(
            () -> {
              String ids =
                  Stream.of(
                          builtIn.stream().map(Exporter::id),
                          Stream.of(KicadProject.ID),
                          ofPlugins().stream().map(Exporter::id))
                      .flatMap(each -> each)
                      .collect(Collectors.joining(", "));
              String broken =
                  Plugin.installed().stream()
                      .flatMap(plugin -> plugin.problems().stream())
                      .map(problem -> " " + problem.cause())
                      .collect(Collectors.joining());
              return new InputException(
                  "No exporter " + Excerpts.quote(id) + " is installed." + broken,
                  "Install its plug-in, or choose one of " + ids + ".");
            });
  }

  /**
   * Writes a file atomically.
   *
   * @return what the user should know about it
   * @throws InputException if it cannot be made or written
   */
  public static List<Problem> write(Exporter exporter, Amplifier amplifier, Path file) {
    List<Problem> notes = new ArrayList<>();
    byte[] content = exporter.export(new Source(amplifier), file.toString(), notes::add);
    AtomicFiles.write(file, out -> out.write(content));
    return notes;
  }

  private static Optional<Exporter> find(String id, List<Exporter> exporters) {
    return exporters.stream().filter(exporter -> exporter.id().equalsIgnoreCase(id)).findFirst();
  }
}
