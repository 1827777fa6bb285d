package org.scatterbench.analysis.host;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;
import org.scatterbench.analysis.Analysis;
import org.scatterbench.analysis.DataReader;
import org.scatterbench.analysis.Exporter;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.Progress;

/** One plug-in's life in the framework. No failure of it escapes: each becomes a problem. */
final class PluginLoader {
  /**
   * What both the command line and the workbench hold, so that a plug-in works in both or neither.
   */
  private static final Pattern ALLOWED_BUNDLES =
      Pattern.compile(
          "org\\.scatterbench\\.(core|analysis)|org\\.apache\\.(commons\\.math3|felix\\.scr)|org\\.osgi\\.(service\\.component|util\\..*)|org\\.eclipse\\.osgi");

  private final Framework framework;
  private final PluginJar jar;
  private final Guard guard;
  private Optional<Bundle> bundle = Optional.empty();

  PluginLoader(Framework framework, PluginJar jar) {
    this.framework = framework;
    this.jar = jar;
    this.guard = new Guard(jar.id(), Guard.usersLimit());
  }

  Plugin load() {
    try {
      Bundle installed = install();
      requireOnlyApi(resolve(installed));
      return offersOf(guard.call("starting", Progress.NONE, () -> start(installed)));
    } catch (InputException e) {
      return Plugin.broken(jar, e);
    }
  }

  void unload() {
    try {
      bundle.ifPresent(
          installed ->
              new Guard(jar.id(), Duration.ofSeconds(5))
                  .call("stopping", Progress.NONE, () -> uninstall(installed)));
    } catch (InputException e) {
      // A plug-in that will not stop stays in memory until the program ends, but is never called.
    }
  }

  private static Bundle uninstall(Bundle installed) throws BundleException {
    installed.uninstall();
    return installed;
  }

  private Bundle install() {
    for (Bundle other : framework.context().getBundles()) {
      if (jar.id().equals(other.getSymbolicName())
          && !other.getLocation().startsWith(Framework.PLUGIN_LOCATION)) {
        throw refusal("has the name of a part of Scatterbench.", "Its author must choose another.");
      }
    }
    // By reference, the jar is read in place: the command line's framework writes nothing.
    try (InputStream reference = new URL("reference:" + jar.file().toUri().toURL()).openStream()) {
      Bundle installed =
          framework
              .context()
              .installBundle(Framework.PLUGIN_LOCATION + UUID.randomUUID(), reference);
      bundle = Optional.of(installed);
      return installed;
    } catch (IOException | BundleException | IllegalArgumentException e) {
      throw refusal("cannot be loaded: " + e.getMessage() + ".", "Tell its author.");
    }
  }

  private BundleWiring resolve(Bundle installed) {
    if ((installed.adapt(BundleRevision.class).getTypes() & BundleRevision.TYPE_FRAGMENT) != 0) {
      throw refusal(
          "is a fragment of another bundle.", "Its author must make it a bundle of its own.");
    }
    if (framework
        .context()
        .getBundle(0)
        .adapt(FrameworkWiring.class)
        .resolveBundles(List.of(installed))) {
      return installed.adapt(BundleWiring.class);
    }
    String needs = "something";
    try {
      // Only the failure to start says what is missing.
      installed.start(Bundle.START_TRANSIENT);
    } catch (BundleException e) {
      Matcher requirement =
          Pattern.compile("Unresolved requirement: (.*)").matcher(String.valueOf(e.getMessage()));
      needs = requirement.results().map(match -> match.group(1).strip()).findFirst().orElse(needs);
    }
    throw refusal(
        "does not resolve: it needs " + needs + ", which is not here.",
        "It must be built against this version's SDK and hold its own libraries.");
  }

  private void requireOnlyApi(BundleWiring wiring) {
    for (BundleWire wire : wiring.getRequiredWires(null)) {
      String provider = wire.getProvider().getSymbolicName();
      boolean internal = wire.getCapability().getDirectives().containsKey("x-friends");
      if (internal || !ALLOWED_BUNDLES.matcher(provider).matches()) {
        Object used =
            wire.getCapability()
                .getAttributes()
                .getOrDefault(BundleRevision.PACKAGE_NAMESPACE, provider);
        throw refusal(
            "uses " + used + ", which is not part of the plug-in API.",
            "Its author must do without it, or put it in the plug-in's jar.");
      }
    }
  }

  private static List<ServiceReference<?>> start(Bundle installed) throws BundleException {
    installed.start(Bundle.START_TRANSIENT);
    return Framework.servicesOf(
        installed, List.of(Analysis.class, DataReader.class, Exporter.class));
  }

  private Plugin offersOf(List<ServiceReference<?>> services) {
    if (services.isEmpty()) {
      throw refusal(
          "offers no analysis, reader or exporter.",
          "It needs a public @Component class that implements Analysis, DataReader or Exporter.");
    }
    List<Analysis> analyses = new ArrayList<>();
    List<DataReader> readers = new ArrayList<>();
    List<Exporter> exporters = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    for (ServiceReference<?> service : services) {
      try {
        Object offer = guard.call("creating its component", Progress.NONE, () -> create(service));
        if (offer instanceof Analysis analysis) {
          analyses.add(GuardedAnalysis.of(analysis, guard));
        }
        if (offer instanceof DataReader reader) {
          readers.add(GuardedReader.of(reader, guard));
        }
        if (offer instanceof Exporter exporter) {
          exporters.add(GuardedExporter.of(exporter, guard));
        }
      } catch (InputException e) {
        problems.addAll(e.problems());
      }
    }
    return new Plugin(jar, analyses, readers, exporters, problems);
  }

  private Object create(ServiceReference<?> service) throws ReflectiveOperationException {
    Object offer = framework.context().getService(service);
    if (offer != null) {
      return offer;
    }
    // The component runtime keeps the reason to itself. Trying the constructor brings it out.
    String component = String.valueOf(service.getProperty("component.name"));
    service.getBundle().loadClass(component).getConstructor().newInstance();
    throw new IllegalStateException(component + " could not be activated");
  }

  private InputException refusal(String predicate, String remedy) {
    return new InputException("The plug-in " + jar.id() + " " + predicate, remedy);
  }
}
