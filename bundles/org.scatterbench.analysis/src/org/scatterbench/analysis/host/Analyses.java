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
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.scatterbench.analysis.Analysis;
import org.scatterbench.analysis.Arguments;
import org.scatterbench.analysis.Parameter;
import org.scatterbench.analysis.Result;
import org.scatterbench.analysis.Subject;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Progress;

/** The analyses that can be run. Every front goes through this class to reach one. */
public final class Analyses {
  private final Supplier<List<Analysis>> source;

  private Analyses(Supplier<List<Analysis>> source) {
    this.source = source;
  }

  /** A fixed set, for use outside OSGi. */
  public static Analyses of(List<Analysis> analyses) {
    return new Analyses(() -> analyses);
  }

  /** Those registered as OSGi services at the time of each call. */
  public static Analyses installed() {
    return new Analyses(Analyses::services);
  }

  /** All, ordered by id. */
  public List<Analysis> all() {
    return source.get().stream().sorted(Comparator.comparing(Analysis::id)).toList();
  }

  /** Those that can run on the subject, ordered by id. */
  public List<Analysis> applicable(Subject subject) {
    return all().stream().filter(analysis -> analysis.appliesTo(subject)).toList();
  }

  /**
   * The analysis with that id.
   *
   * @throws InputException if it is not installed
   */
  public Analysis get(String id) {
    List<Analysis> all = all();
    return all.stream().filter(analysis -> analysis.id().equals(id)).findFirst().orElseThrow(() -> new InputException(
        "No analysis \"" + id + "\" is installed.",
        "Install its plug-in, or choose one of " + all.stream().map(Analysis::id).collect(Collectors.joining(", ")) + "."));
  }

  /**
   * Runs an analysis.
   *
   * @param frequencyHz the frequency in hand, passed on if the analysis takes one and {@code typed} has none
   * @param typed the user's text by parameter id
   * @throws InputException if it is missing, does not apply or fails
   */
  public Result run(String id, Subject subject, OptionalDouble frequencyHz, Map<String, String> typed, Progress progress) {
    Analysis analysis = get(id);
    if (!analysis.appliesTo(subject)) {
      throw new InputException(
          "The analysis \"" + id + "\" does not apply to " + subject.name() + ", a " + subject.network().ports() + "-port.", "Choose another analysis or file.");
    }
    Map<String, String> all = new HashMap<>(typed);
    if (analysis.parameters().contains(Parameter.FREQUENCY)) {
      frequencyHz.ifPresent(hertz -> all.putIfAbsent(Parameter.FREQUENCY.id(), Double.toString(hertz)));
    }
    return analysis.run(subject, Arguments.of(analysis.parameters(), all), progress);
  }

  private static List<Analysis> services() {
    Bundle bundle = FrameworkUtil.getBundle(Analyses.class);
    BundleContext context = bundle == null ? null : bundle.getBundleContext();
    List<Analysis> found = new ArrayList<>();
    if (context != null) {
      try {
        for (ServiceReference<Analysis> reference : context.getServiceReferences(Analysis.class, null)) {
          Optional.ofNullable(context.getService(reference)).ifPresent(found::add);
        }
      } catch (InvalidSyntaxException e) {
        throw new IllegalStateException("No filter was given", e);
      }
    }
    return found;
  }
}
