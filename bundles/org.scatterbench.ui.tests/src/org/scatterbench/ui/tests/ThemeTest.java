package org.scatterbench.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.IntSummaryStatistics;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.scatterbench.ui.canvas.PlotCanvas;

@ExtendWith(CleanWorkbench.class)
class ThemeTest {
  private static final String SWITCH = "org.scatterbench.ui.darkTheme";

  private static int contrast(Control control) {
    IntSummaryStatistics range = Screen.lightness(control);
    return range.getMax() - range.getMin();
  }

  private static void waitFor(boolean dark, Control... controls) {
    for (Control control : controls) {
      Ui.waitUntil(
          control + " is " + (dark ? "dark" : "light"),
          () -> Screen.lightness(control).getAverage() < 128 == dark && contrast(control) > 120);
    }
  }

  @Test
  void switchesBothWaysAtOnceAndShowsWhatIsDisabled() throws IOException {
    DesignUser user = new DesignUser(DesignUser.newDesign());
    Widgets.tab(user.root, "Goals");
    Button enabled = Widgets.button(user.root, "Add Goal");
    Button disabled = Widgets.button(user.root, "Remove");
    Control[] shown = {
      enabled,
      Widgets.first(user.root, Table.class),
      Widgets.first(user.root, CLabel.class),
      Widgets.after(user.properties(), "Frequency", Text.class)
    };
    PlotCanvas plot = Widgets.first(user.root, PlotCanvas.class);
    Ui.run(SWITCH);
    try {
      waitFor(true, shown);
      assertThat(Screen.lightness(plot).getAverage()).isLessThan(60);
      assertThat(disabled.isEnabled()).isFalse();
      assertThat(contrast(disabled)).isBetween(30, contrast(enabled) * 6 / 10);
    } finally {
      Ui.run(SWITCH);
    }
    waitFor(false, shown);
    assertThat(Screen.lightness(plot).getAverage()).isGreaterThan(240);
    assertThat(contrast(disabled)).isBetween(30, contrast(enabled) * 6 / 10);
  }
}
