package org.scatterbench.core.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UserFoldersTest {
  @TempDir Path home;

  @Test
  void onlyAnAbsoluteVariableMovesTheDataFolder() {
    assertThat(UserFolders.data(Map.of("XDG_DATA_HOME", home.resolve("data").toString()), home))
        .isEqualTo(home.resolve("data/scatterbench"));
    assertThat(UserFolders.data(Map.of("XDG_DATA_HOME", "data", "APPDATA", ""), home))
        .isEqualTo(home.resolve(".local/share/scatterbench"));
  }
}
