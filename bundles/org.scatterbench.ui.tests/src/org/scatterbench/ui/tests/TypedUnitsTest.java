package org.scatterbench.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.ui.field.QuantityField;
import org.scatterbench.ui.field.UnitOnShow;

/** A bare number keeps the unit on show. */
@ExtendWith(CleanWorkbench.class)
class TypedUnitsTest {
  private static String over(String shown, String typed) {
    return UnitOnShow.complete(typed, shown, "");
  }

  @Test
  void onlyBareNumbersAreCompleted() {
    assertThat(over("4.7 nH", " 2.2 ")).isEqualTo("2.2 nH");
    assertThat(over("3n9", ".5")).isEqualTo(".5 n");
    assertThat(over("20mil", "31")).isEqualTo("31 mil");
    assertThat(over("4.7 kΩ", "10")).isEqualTo("10 kΩ");
    assertThat(over("-400 mV", "-350")).isEqualTo("-350 mV");
    assertThat(over("1 nH..9 nH", "7..8.2")).isEqualTo("7 nH..8.2 nH");
    assertThat(over("900 MHz to 1.1 GHz", "950-1.2")).isEqualTo("950 MHz-1.2 GHz");
    for (String own : List.of("2.4e9", "2400 MHz", "2400-2500 MHz", "2,4", "25+j10", "")) {
      assertThat(over("2.4 GHz", own)).isEqualTo(own);
    }
    for (String unscaled : List.of("12 dB", "45°", "5 %", "2.4e9", "80 to 250", "")) {
      assertThat(over(unscaled, "3")).isEqualTo("3");
    }
    assertThat(UnitOnShow.complete("0.8", "", "like 0.508mm; 35 µm copper")).isEqualTo("0.8 mm");
    assertThat(UnitOnShow.complete("3", "", "from its file, at 10 mA")).isEqualTo("3");
  }

  @Test
  void propertiesKeepTheirUnitsAndNamesStayAsTyped() throws IOException {
    DesignUser user = new DesignUser(DesignUser.newDesign());
    user.setCoil("2.2");
    assertThat(user.elements()).contains("series 2.2 nH");
    Widgets.type(user.properties(), "Parallel C", "0.1");
    assertThat(Widgets.after(user.properties(), "Parallel C", Text.class).getText())
        .isEqualTo("0.1 pF");
    user.key(0, SWT.ESC);
    Widgets.type(user.properties(), "Frequency", "2.45");
    Widgets.type(user.properties(), "Name", "2 GHz");
    Widgets.type(user.properties(), "Name", "7");
    assertThat(user.evaluation().amplifier().frequencyHz()).isEqualTo(2.45e9);
    assertThat(user.evaluation().amplifier().name()).isEqualTo("7");
  }

  @Test
  void aFieldWritesOutTheUnitThatItKept() {
    Shell shell = new Shell(Ui.window());
    QuantityField<Band> band = QuantityField.band(shell, "Band").set(new Band(2.3e9, 2.5e9));
    band.control().setText("5.1-5.9");
    assertThat(band.value()).contains(new Band(5.1e9, 5.9e9));
    Widgets.type(shell, "Band", "2400-2500 MHz");
    assertThat(band.value()).contains(new Band(2.4e9, 2.5e9));
    Widgets.type(shell, "Band", "902-928");
    assertThat(band.value()).contains(new Band(902e6, 928e6));
    assertThat(band.control().getText()).isEqualTo("902 MHz-928 MHz");
    shell.dispose();
  }
}
