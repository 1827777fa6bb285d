package org.scatterbench.launcher;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.Version;

/** A bundle or a feature, whose file or folder is called {@code id_1.2.3.qualifier.jar}. */
record VersionedFile(Path path, String id, Version version) {
  private static final Pattern NAME =
      Pattern.compile("(\\w[\\w.-]*?)_(\\d{1,9}\\.\\d{1,9}\\.\\d{1,9}(?:\\.[\\w-]+)??)(?:\\.jar)?");

  /** Empty for any other name, such as those that the Finder leaves behind. */
  static Optional<VersionedFile> of(Path path) {
    Matcher name = NAME.matcher(String.valueOf(path.getFileName()));
    return name.matches()
        ? Optional.of(new VersionedFile(path, name.group(1), Version.parseVersion(name.group(2))))
        : Optional.empty();
  }

  VersionedFile newer(VersionedFile other) {
    return version.compareTo(other.version) >= 0 ? this : other;
  }
}
