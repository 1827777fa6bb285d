package org.scatterbench.launcher;

import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.hooks.weaving.WeavingHook;

/**
 * Links the classes of bundles, since Java leaves those that are only loaded out of its archive.
 */
final class ClassLinker {
  private final Queue<Map.Entry<Bundle, String>> loaded = new ConcurrentLinkedQueue<>();

  /** Notes each class that a bundle loads from now on. */
  void watch(BundleContext framework) {
    WeavingHook hook =
        type -> loaded.add(Map.entry(type.getBundleWiring().getBundle(), type.getClassName()));
    framework.registerService(WeavingHook.class, hook, null);
  }

  /** Linking loads more classes, which no start needs; those are left alone. */
  void linkWatched() {
    List.copyOf(loaded).forEach(type -> link(type.getKey(), type.getValue()));
  }

  /** A class that needs an absent bundle stays as it is. */
  static boolean link(Bundle bundle, String name) {
    try {
      // Reflection links a class without initializing it.
      bundle.loadClass(name).getDeclaredConstructors();
      return true;
    } catch (ClassNotFoundException | LinkageError e) {
      return false;
    }
  }
}
