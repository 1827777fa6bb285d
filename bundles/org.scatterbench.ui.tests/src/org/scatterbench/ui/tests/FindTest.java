package org.scatterbench.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Find, in text that is edited and in text that turns in pages. */
@ExtendWith(CleanWorkbench.class)
class FindTest {
  private static Composite search(String name, String content, String words) {
    Composite root =
        Ui.controlOf(Ui.open(Fixtures.write(Ui.project("Text").resolve(name), content)));
    Ui.run("org.eclipse.ui.edit.findReplace");
    Widgets.type(root, "Find", words);
    return root;
  }

  private static void key(Composite root, int modifiers, int keyCode) {
    Event event = new Event();
    event.stateMask = modifiers;
    event.keyCode = keyCode;
    Widgets.send(Widgets.after(root, "Find", Text.class), SWT.KeyDown, event);
  }

  /** The line of the selection, with that in brackets. */
  private static String found(Composite root) {
    StyledText text = Widgets.first(root, StyledText.class);
    return text.getLine(text.getLineAtOffset(text.getSelection().x))
        .replace(text.getSelectionText(), "[" + text.getSelectionText() + "]");
  }

  @Test
  void findTurnsADataFileToItsTextAndGoesRoundInAnyCase() {
    Composite root =
        search("q.s2p", "! Bias one\r\n" + Fixtures.gainBlock(10) + "! BIAS two\n", "bias");
    assertThat(found(root)).isEqualTo("! [Bias] one");
    key(root, 0, SWT.F3);
    assertThat(found(root)).isEqualTo("! [BIAS] two");
    key(root, 0, SWT.F3);
    assertThat(found(root)).isEqualTo("! [Bias] one");
    key(root, SWT.SHIFT, SWT.F3);
    assertThat(found(root)).isEqualTo("! [BIAS] two");
    Widgets.type(root, "Find", "bias three");
    assertThat(Widgets.text(root)).contains("Not found");
    key(root, 0, SWT.ESC);
    assertThat(Widgets.text(root)).doesNotContain("Find");
    assertThat(Ui.page().getDirtyEditors()).isEmpty();
  }

  @Test
  void findGoesThroughAllPagesOfALargeFile() {
    String filler = ("x".repeat(900) + "\n").repeat(1200);
    Composite root =
        search("log.txt", filler + "mark one\n" + filler + filler + "mark two", "mark");
    assertThat(found(root)).isEqualTo("[mark] one");
    key(root, 0, SWT.F3);
    assertThat(found(root)).isEqualTo("[mark] two");
    key(root, 0, SWT.F3);
    assertThat(found(root)).isEqualTo("[mark] one");
    key(root, SWT.SHIFT, SWT.F3);
    assertThat(found(root)).isEqualTo("[mark] two");
    Widgets.type(root, "Find", "absent");
    assertThat(Widgets.text(root)).contains("Not found", "Lines 3,001 to");
  }
}
