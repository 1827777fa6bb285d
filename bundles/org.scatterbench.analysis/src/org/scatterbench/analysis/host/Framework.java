package org.scatterbench.analysis.host;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.scatterbench.analysis.Analysis;

/** The running OSGi framework, as far as plug-ins need it. */
final class Framework {
  /** How the location of a bundle from the user's store begins. */
  static final String PLUGIN_LOCATION = "scatterbench-plugin:";

  private static final String COMPONENT_RUNTIME = "org.apache.felix.scr";

  private final BundleContext context;

  private Framework(BundleContext context) {
    this.context = context;
  }

  /**
   * Starts the product's own analyses, which a command that needs none never pays for. Empty
   * outside OSGi.
   */
  static Optional<Framework> start() {
    Bundle self = FrameworkUtil.getBundle(Framework.class);
    if (self == null) {
      return Optional.empty();
    }
    try {
      self.start(Bundle.START_TRANSIENT);
      Framework framework = new Framework(self.getBundleContext());
      framework.startBuiltIn();
      return Optional.of(framework);
    } catch (BundleException e) {
      throw new IllegalStateException("The installation is damaged", e);
    }
  }

  BundleContext context() {
    return context;
  }

  /** The analyses of every bundle that did not come from the user's store. */
  List<Analysis> builtIn() {
    List<Analysis> analyses = new ArrayList<>();
    for (Bundle bundle : context.getBundles()) {
      if (!bundle.getLocation().startsWith(PLUGIN_LOCATION) && bundle.getBundleContext() != null) {
        for (ServiceReference<?> reference : servicesOf(bundle, List.of(Analysis.class))) {
          analyses.add(
              (Analysis)
                  Objects.requireNonNull(context.getService(reference), bundle.getSymbolicName()));
        }
      }
    }
    return analyses;
  }

  /** The services of those types that a bundle has registered. */
  static List<ServiceReference<?>> servicesOf(Bundle bundle, List<Class<?>> types) {
    List<ServiceReference<?>> found = new ArrayList<>();
    ServiceReference<?>[] references = bundle.getRegisteredServices();
    if (references != null) {
      for (ServiceReference<?> reference : references) {
        List<String> offered =
            Arrays.asList((String[]) reference.getProperty(Constants.OBJECTCLASS));
        if (types.stream().map(Class::getName).anyMatch(offered::contains)) {
          found.add(reference);
        }
      }
    }
    return found;
  }

  private void startBuiltIn() throws BundleException {
    List<Bundle> providers = new ArrayList<>();
    for (Bundle bundle : context.getBundles()) {
      String name = String.valueOf(bundle.getSymbolicName());
      if (bundle.getLocation().startsWith(PLUGIN_LOCATION)) {
        // The workbench's framework remembers the last run's plug-ins. Only the store counts.
        bundle.uninstall();
      } else if (name.equals(COMPONENT_RUNTIME)) {
        providers.add(0, bundle);
      } else if (name.startsWith("org.scatterbench.analysis.")) {
        providers.add(bundle);
      }
    }
    for (Bundle bundle : providers) {
      bundle.start(Bundle.START_TRANSIENT);
    }
  }
}
