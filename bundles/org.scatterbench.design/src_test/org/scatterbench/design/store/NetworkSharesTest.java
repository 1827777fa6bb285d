package org.scatterbench.design.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scatterbench.core.InputException;

/**
 * Only text is compared here. releng/windows-check saves and loads a design under Windows' Java.
 */
class NetworkSharesTest {
  @TempDir Path folder;

  @Test
  void aShareThatTheUserChoseIsAllowedInAnySpellingAndNoOtherIs() {
    NetworkShares shares = new NetworkShares(folder.resolve("new/shares.txt"));
    assertThatThrownBy(() -> shares.require("//lab/rf/fet.s2p"))
        .isInstanceOfSatisfying(
            InputException.class,
            e -> assertThat(e.reason()).contains("add the line //lab/rf", "shares.txt"));
    shares.allow("//lab/rf/vendor/fet.s2p");
    shares.allow("//LAB/RF/bjt.s2p");
    shares.allow("D:/data/fet.s2p");
    shares.require("\\\\Lab\\rf\\other.s2p");
    assertThat(shares.list()).hasContent("//lab/rf");
    for (String other :
        List.of("//lab/rf2/a.s2p", "//lab2/rf/a.s2p", "//lab", "//./pipe/a", "//?/UNC/lab/rf/a")) {
      assertThatThrownBy(() -> shares.require(other)).isInstanceOf(InputException.class);
    }
  }

  @Test
  void readsAListThatWasTypedInNotepad() throws IOException {
    Path list = Files.writeString(folder.resolve("shares.txt"), "\ufeff\\\\lab\\rf\\ \r\n");
    NetworkShares shares = new NetworkShares(list);
    shares.allow("//nas/parts/l.lib");
    assertThatCode(() -> shares.require("//lab/rf/a.s2p")).doesNotThrowAnyException();
    assertThatCode(() -> shares.require("//nas/parts/a.s2p")).doesNotThrowAnyException();
  }
}
