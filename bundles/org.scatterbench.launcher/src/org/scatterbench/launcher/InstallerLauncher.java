package org.scatterbench.launcher;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;

/**
 * The main class for jpackage, which puts every jar of the installation on the class path. Equinox
 * would then see two of each class, so this starts {@link Launcher} with the first jar alone.
 */
public final class InstallerLauncher {
  private InstallerLauncher() {}

  public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
    Path jar = Path.of(System.getProperty("java.class.path").split(File.pathSeparator)[0]);
    System.setProperty("java.class.path", jar.toString());
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
      Thread.currentThread().setContextClassLoader(loader);
      loader
          .loadClass(Launcher.class.getName())
          .getMethod("main", String[].class)
          .invoke(null, (Object) arguments);
    }
  }
}
