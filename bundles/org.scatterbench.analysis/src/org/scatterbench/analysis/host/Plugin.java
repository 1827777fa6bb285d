package org.scatterbench.analysis.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.scatterbench.analysis.Analysis;
import org.scatterbench.analysis.DataReader;
import org.scatterbench.analysis.Exporter;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;

/**
 * An installed plug-in, with those of its analyses, readers and exporters that can be used.
 *
 * @param problems why it, or something that it offers, cannot be used; each names the plug-in
 */
public record Plugin(
    PluginJar jar,
    List<Analysis> analyses,
    List<DataReader> readers,
    List<Exporter> exporters,
    List<Problem> problems) {
  /** The ids of the built-in exporters, which lie in a later layer than this. */
  public static final List<String> BUILT_IN_EXPORTERS = List.of("spice", "touchstone", "bom");

  /** Copies the lists. */
  public Plugin {
    analyses = List.copyOf(analyses);
    readers = List.copyOf(readers);
    exporters = List.copyOf(exporters);
    problems = List.copyOf(problems);
  }

  /** Those of the user. Where there are none, nothing is started to find that out. */
  public static List<Plugin> installed() {
    return PluginStore.ofUser().jars().isEmpty() ? List.of() : Plugins.ofUser().list();
  }

  /** Its readers and exporters, each in a few words. */
  public List<String> formats() {
    return Stream.concat(
            readers.stream().map(reader -> "a reader of " + reader.name()),
            exporters.stream().map(exporter -> "export --as " + exporter.id()))
        .toList();
  }

  static Plugin broken(PluginJar jar, InputException failure) {
    return new Plugin(jar, List.of(), List.of(), List.of(), failure.problems());
  }

  /**
   * The same without analyses and exporters whose ids are taken; each of those becomes a problem.
   *
   * @param analysisOwners who has each id; this plug-in's are added, as they are to the other map
   */
  Plugin claiming(Map<String, String> analysisOwners, Map<String, String> exporterOwners) {
    List<Problem> all = new ArrayList<>(problems);
    List<Analysis> keptAnalyses = new ArrayList<>(analyses);
    keptAnalyses.removeIf(analysis -> !claim("analysis", analysis.id(), analysisOwners, all));
    List<Exporter> keptExporters = new ArrayList<>(exporters);
    keptExporters.removeIf(
        exporter ->
            !claim("exporter", exporter.id().toLowerCase(Locale.ROOT), exporterOwners, all));
    return new Plugin(jar, keptAnalyses, readers, keptExporters, all);
  }

  private boolean claim(
      String kind, String id, Map<String, String> owners, List<Problem> refusals) {
    if (owners.containsKey(id)) {
      refusals.add(
          Problem.error(
              "The plug-in "
                  + jar.id()
                  + " repeats the "
                  + kind
                  + " id \""
                  + id
                  + "\", which belongs to "
                  + owners.get(id)
                  + ".",
              "Its author must choose another id."));
      return false;
    }
    owners.put(id, "the plug-in " + jar.id());
    return true;
  }
}
