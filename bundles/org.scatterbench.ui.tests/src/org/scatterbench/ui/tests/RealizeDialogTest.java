package org.scatterbench.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.Goal;
import org.scatterbench.design.Metric;
import org.scatterbench.workspace.Diagnosis;
import org.scatterbench.workspace.QuickFix;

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
    Evaluation tooWeak =
        Evaluation.of(
            built.withGoals(List.of(Goal.of(Metric.GAIN, 60, Band.at(2.4e9)))),
            Analyses.of(List.of()));
    assertThat(Diagnosis.ofDesign(user.source().path(), List.of(), tooWeak))
        .extracting(Diagnosis::fix)
        .contains(QuickFix.OPTIMIZE)
        .doesNotContain(QuickFix.MATCH);
    user.undo();
    assertThat(user.evaluation().amplifier()).isEqualTo(original);
    assertThat(user.editor.isDirty()).isFalse();
  }

  @Test
  void aGoalThatRealPartsCannotReachIsEasedOnRequest() throws IOException {
    DesignUser user = newUser();
    Evaluation ideal = user.evaluation();
    Goal gain = Goal.of(Metric.GAIN, ideal.atDesignFrequency(Metric.GAIN) + 10, Band.at(2.4e9));
    user.source().commit("Goals", ideal.amplifier().withGoals(List.of(gain)));
    Ui.settle();
    Ui.inDialog(
        () -> Ui.run("org.scatterbench.ui.synthesis.realize"),
        dialog -> {
          Widgets.click(dialog, "Realize");
          Ui.settle();
          assertThat(Widgets.text(dialog))
              .contains("A yield of 90 % is reached with these goals instead: Gain ≥");
          Widgets.click(dialog, "Ease the goals");
          Widgets.click(dialog, "Apply");
        });
    Ui.settle();
    assertThat(user.evaluation().meetsGoals()).isTrue();
    assertThat(user.evaluation().amplifier().goals().get(0).limit()).isLessThan(gain.limit());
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
