package org.scatterbench.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.scatterbench.core.board.Board;
import org.scatterbench.design.Amplifier;

/** Realize and Optimize, from the design editor. */
@ExtendWith(CleanWorkbench.class)
class RealizeDialogTest {
  private static DesignUser newUser() throws IOException {
    Path file = DesignUser.newDesign();
    Files.writeString(file, DesignUser.TEXT.replaceAll("<goals quantity=\"absent.*", ""));
    return new DesignUser(file);
  }

  @Test
  void realizeShowsItsResultAndAppliesItAsOneStep() throws IOException {
    DesignUser user = newUser();
    Amplifier original = user.evaluation().amplifier();

    Ui.inDialog(
        () -> Ui.run("org.scatterbench.ui.synthesis.realize"),
        dialog -> {
          Widgets.type(dialog, "Least yield:", "120");
          assertThat(Widgets.text(dialog)).contains("0 % to 100 %");
          Widgets.type(dialog, "Least yield:", "95");
          Widgets.choose(dialog, "Board:", "ro4350-20mil");
          assertThat(Widgets.button(dialog, "Apply").isEnabled()).isFalse();
          Widgets.click(dialog, "Realize");
          Ui.settle();
          assertThat(Widgets.text(dialog))
              .contains(
                  "of boards meet every goal", "DC block at the input", "Connect them for Q1");
          Widgets.click(dialog, "Apply");
        });
    Ui.settle();

    Amplifier built = user.evaluation().amplifier();
    assertThat(built.circuit().board().map(Board::describe))
        .contains("ro4350-20mil with 0402 parts");
    assertThat(built.circuit().parts()).allMatch(part -> part.stocked().isPresent());
    assertThat(built.dcWarnings()).isEmpty();
    user.undo();
    assertThat(user.evaluation().amplifier()).isEqualTo(original);
    assertThat(user.editor.isDirty()).isFalse();
  }

  @Test
  void optimizeKeepsBoundsAndShowsTheShares() throws IOException {
    DesignUser user = newUser();

    Ui.inDialog(
        () -> Ui.run("org.scatterbench.ui.synthesis.optimise"),
        dialog -> {
          Table values = Widgets.first(dialog, Table.class);
          values.setSelection(1);
          Widgets.send(values, SWT.Selection, new Event());
          Widgets.type(dialog, "Bounds:", "7nH");
          assertThat(Widgets.text(dialog)).contains("is not a range");
          Widgets.type(dialog, "Bounds:", "7nH..8nH");
          Widgets.click(dialog, "Centre for yield");
          Ui.settle();
          assertThat(Widgets.text(dialog)).contains("Of 10000 boards", "Unconditionally stable");
          Widgets.click(dialog, "Apply");
        });
    Ui.settle();

    assertThat(user.evaluation().amplifier().circuit().parts().get(1).value())
        .isBetween(7e-9, 8e-9);
  }
}
