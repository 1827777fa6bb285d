package org.scatterbench.analysis.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.scatterbench.analysis.Analysis;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;

/**
 * An installed plug-in.
 *
 * @param analyses those of its analyses that can be used
 * @param problems why it, or one of its analyses, cannot be used; each names the plug-in
 */
public record Plugin(PluginJar jar, List<Analysis> analyses, List<Problem> problems) {
  /** Copies the lists. */
  public Plugin {
    analyses = List.copyOf(analyses);
    problems = List.copyOf(problems);
  }

  static Plugin broken(PluginJar jar, InputException failure) {
    return new Plugin(jar, List.of(), failure.problems());
  }

  /**
   * The same without analyses whose ids are taken; each of those becomes a problem.
   *
   * @param owners who has each id; this plug-in's are added
   */
  Plugin claiming(Map<String, String> owners) {
    List<Analysis> kept = new ArrayList<>();
    List<Problem> all = new ArrayList<>(problems);
    for (Analysis analysis : analyses) {
      if (owners.containsKey(analysis.id())) {
        all.add(
            Problem.error(
                "The plug-in "
                    + jar.id()
                    + " repeats the analysis id \""
                    + analysis.id()
                    + "\", which belongs to "
                    + owners.get(analysis.id())
                    + ".",
                "Its author must choose another id."));
      } else {
        owners.put(analysis.id(), "the plug-in " + jar.id());
        kept.add(analysis);
      }
    }
    return new Plugin(jar, kept, all);
  }
}
