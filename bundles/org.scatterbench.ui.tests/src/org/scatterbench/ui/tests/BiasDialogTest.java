package org.scatterbench.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.bias.BiasAnalysis;

/** The bias circuit, from the design editor. */
@ExtendWith(CleanWorkbench.class)
class BiasDialogTest {
  private static final String COMMAND = "org.scatterbench.ui.synthesis.bias";
  private static final String BLOCK =
      """
   <components xsi:type="amp:Lumped"><group><parts type="C" value="22E-12"/></group></components>
   """;
  private static final String FEED =
      """
   <components xsi:type="amp:Lumped" placement="shunt">
     <group join="series"><parts type="L" value="22E-9" q="50"/><parts type="C" value="1E-10"/></group>
   </components>
   """;

  @Test
  void whatIsMissingIsAskedForAndTheResultIsOneStepOfUndo() throws IOException {
    Path file = DesignUser.newDesign();
    Files.writeString(
        file,
        DesignUser.TEXT
            .replaceAll("<goals quantity=\"absent.*", "")
            .replaceAll(
                "<components xsi:type=\"amp:Device\".*", BLOCK + FEED + "$0" + FEED + BLOCK));
    DesignUser user = new DesignUser(file);
    Amplifier original = user.evaluation().amplifier();
    Ui.inDialog(
        () -> Ui.run(COMMAND),
        dialog -> {
          Widgets.type(dialog, "Supply:", "2");
          assertThat(design(dialog))
              .contains("does not state the operating point")
              .doesNotContain("--bias");
          Widgets.type(dialog, "Operating point:", "2V,15mA");
          Widgets.type(dialog, "FET's threshold:", "-1..-0.6");
          assertThat(design(dialog)).contains("too low", "Give at least");
          assertThat(Widgets.button(dialog, "Apply").isEnabled()).isFalse();
          Widgets.type(dialog, "Supply:", "5");
          assertThat(design(dialog))
              .contains("Operating points, on 5 V", "self-bias", "Resistors at DC");
          Widgets.click(dialog, "Apply");
        });
    Ui.settle();
    assertThat(BiasAnalysis.of(user.evaluation().amplifier()).stages().get(0).amperes())
        .isCloseTo(0.015, withinPercentage(5));

    Ui.inDialog(
        () -> Ui.run(COMMAND),
        dialog -> {
          Widgets.type(dialog, "Gate supply:", "-3.3");
          assertThat(design(dialog)).contains("on 5 V and -3.3 V", "divider to a negative supply");
        });
    user.undo();
    assertThat(user.evaluation().amplifier()).isEqualTo(original);
    assertThat(user.editor.isDirty()).isFalse();
  }

  private static String design(Shell dialog) {
    Widgets.click(dialog, "Design");
    Ui.settle();
    return Widgets.text(dialog);
  }
}
