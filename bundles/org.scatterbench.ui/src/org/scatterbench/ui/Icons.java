package org.scatterbench.ui;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.scatterbench.core.Severity;

/** The product's icons: the SVG files in this bundle's {@code icons} folder. */
public final class Icons {
  private static final Map<String, ImageDescriptor> DESCRIPTORS = new ConcurrentHashMap<>();

  private Icons() {}

  /** The icon with that name, such as "design". */
  public static ImageDescriptor descriptor(String name) {
    return DESCRIPTORS.computeIfAbsent(
        name,
        key ->
            ResourceLocator.imageDescriptorFromBundle(Icons.class, "icons/" + key + ".svg")
                .orElseThrow());
  }

  /** The shared image, which must not be disposed. */
  public static Image image(String name) {
    ImageRegistry registry = JFaceResources.getImageRegistry();
    String key = "org.scatterbench.ui." + name;
    if (registry.getDescriptor(key) == null) {
      registry.put(key, descriptor(name));
    }
    return registry.get(key);
  }

  /** The mark of a severity. The three differ in shape as well as in colour. */
  public static Image of(Severity severity) {
    return image(severity.label());
  }
}
