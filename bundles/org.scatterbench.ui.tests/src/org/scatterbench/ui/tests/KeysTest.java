package org.scatterbench.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.ExtendWith;

/** With real key events, which need xdotool. */
@ExtendWith(CleanWorkbench.class)
@EnabledOnOs(OS.LINUX)
class KeysTest {
  @Test
  void tabSelectsAFieldAndEscapeReturnsFromProperties() throws IOException {
    DesignUser user = new DesignUser(DesignUser.newDesign());
    user.select(DesignUser.COIL);
    Composite properties = user.properties();
    Text value = Widgets.after(properties, "Value", Text.class);
    Text quality = Widgets.after(properties, "Q", Text.class);
    value.setFocus();
    Ui.waitUntil("the field has the focus", value::isFocusControl);
    Screen.press("Tab", quality::isFocusControl);
    assertThat(quality.getSelectionText()).isEqualTo("50");
    Screen.press("7", () -> quality.getText().equals("7"));

    Screen.press("Escape", user.schematic()::isFocusControl);
    assertThat(quality.getText()).isEqualTo("50");
    assertThat(user.editor.isDirty()).isFalse();
    assertThat(value.isDisposed()).as("the coil is still selected").isFalse();
  }

  @Test
  void keysThatComeWhileTheWindowIsBusyStillReplaceTheText()
      throws IOException, InterruptedException {
    DesignUser user = new DesignUser(DesignUser.newDesign());
    user.select(DesignUser.COIL);
    Text value = Widgets.after(user.properties(), "Value", Text.class);
    Text quality = Widgets.after(user.properties(), "Q", Text.class);
    value.setFocus();
    Ui.waitUntil("the field has the focus", value::isFocusControl);

    // This is the UI thread, so the keys queue up.
    new ProcessBuilder("xdotool", "key", "Tab", "7", "8").start().waitFor();
    Ui.waitUntil("the keys arrive", () -> quality.getText().contains("8"));
    Ui.settle();
    assertThat(quality.getText()).isEqualTo("78");
    Screen.press("Escape", () -> quality.getText().equals("50"));
  }
}
