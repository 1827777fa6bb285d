package org.scatterbench.core.io;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** Where the system keeps a user's own data. */
public final class UserFolders {
  private UserFolders() {}

  /** The folder for what Scatterbench keeps for this user outside any workspace. */
  public static Path data() {
    return data(System.getenv(), Path.of(System.getProperty("user.home")));
  }

  /** The XDG Base Directory Specification says to ignore a relative path. */
  static Path data(Map<String, String> environment, Path home) {
    return Stream.of("XDG_DATA_HOME", "APPDATA")
        .map(name -> Path.of(environment.getOrDefault(name, "")))
        .filter(Path::isAbsolute)
        .findFirst()
        .orElse(home.resolve(".local/share"))
        .resolve("scatterbench");
  }
}
