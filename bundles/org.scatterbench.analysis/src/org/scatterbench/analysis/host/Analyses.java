package org.scatterbench.analysis.host;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.scatterbench.analysis.Analysis;
import org.scatterbench.analysis.Arguments;
import org.scatterbench.analysis.Parameter;
import org.scatterbench.analysis.Result;
import org.scatterbench.analysis.Subject;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Progress;

/** The analyses that can be run. Every front goes through this class to reach one. */
public final class Analyses {
  private final Supplier<List<Analysis>> builtIn;
  private final Supplier<List<Plugin>> plugins;
  private volatile List<Problem> problemsSeen = List.of();

  private Analyses(Supplier<List<Analysis>> builtIn, Supplier<List<Plugin>> plugins) {
    this.builtIn = builtIn;
    this.plugins = plugins;
  }

  /** A fixed set, for use outside OSGi. */
  public static Analyses of(List<Analysis> analyses) {
    return new Analyses(() -> analyses, List::of);
  }

  /** The product's own, and those of the user's plug-ins at the time of each call. */
  public static Analyses installed() {
    return new Analyses(() -> Plugins.ofUser().builtIn(), () -> Plugins.ofUser().list());
  }

  /** Text that changes whenever a plug-in is installed, replaced or removed. Loads none. */
  public static String pluginStamp() {
    return PluginStore.ofUser().jars().stream()
        .map(jar -> jar + " " + jar.toFile().lastModified())
        .collect(Collectors.joining("\n"));
  }

  /** All that can be used, ordered by id. */
  public List<Analysis> all() {
    List<Analysis> all = new ArrayList<>(builtIn.get());
    plugins().forEach(plugin -> all.addAll(plugin.analyses()));
    all.sort(Comparator.comparing(Analysis::id));
    return List.copyOf(all);
  }

  /** The user's plug-ins, whether they work or not. */
  public List<Plugin> plugins() {
    List<Plugin> listed = plugins.get();
    problemsSeen = listed.stream().flatMap(plugin -> plugin.problems().stream()).toList();
    return listed;
  }

  /** Why plug-ins could not be used when this object last needed them. Loads none. */
  public List<Problem> problemsSeen() {
    return problemsSeen;
  }

  /** Those that can run on the subject, ordered by id. */
  public List<Analysis> applicable(Subject subject) {
    return all().stream().filter(analysis -> analysis.appliesTo(subject)).toList();
  }

  /**
   * The analysis with that id. For one of the product's own, no plug-in is loaded.
   *
   * @throws InputException if it is not installed
   */
  public Analysis get(String id) {
    return find(id, builtIn.get()).or(() -> find(id, all())).orElseThrow(() -> missing(id));
  }

  /**
   * Runs an analysis.
   *
   * @param frequencyHz the selected frequency, passed on if the analysis takes one and {@code
   *     typed} has none
   * @param typed the user's text by parameter id
   * @throws InputException if it is missing, does not apply or fails
   */
  public Result run(
      String id,
      Subject subject,
      OptionalDouble frequencyHz,
      Map<String, String> typed,
      Progress progress) {
    Analysis analysis = get(id);
    if (!analysis.appliesTo(subject)) {
      throw new InputException(
          "The analysis \""
              + id
              + "\" does not apply to "
              + subject.name()
              + ", a "
              + subject.network().ports()
              + "-port.",
          "Choose another analysis or file.");
    }
    Map<String, String> all = new HashMap<>(typed);
    if (analysis.parameters().contains(Parameter.FREQUENCY)) {
      frequencyHz.ifPresent(
          hertz -> all.putIfAbsent(Parameter.FREQUENCY.id(), Double.toString(hertz)));
    }
    return analysis.run(subject, Arguments.of(analysis.parameters(), all), progress);
  }

  private static Optional<Analysis> find(String id, List<Analysis> analyses) {
    return analyses.stream().filter(analysis -> analysis.id().equals(id)).findFirst();
  }

  private InputException missing(String id) {
    String ids = all().stream().map(Analysis::id).collect(Collectors.joining(", "));
    String broken =
        problemsSeen.stream().map(problem -> " " + problem.cause()).collect(Collectors.joining());
    return new InputException(
        "No analysis \"" + id + "\" is installed." + broken,
        "Install its plug-in, or choose one of " + ids + ".");
  }
}
