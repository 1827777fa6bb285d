package org.scatterbench.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.scatterbench.core.network.Network;
import org.scatterbench.touchstone.Touchstone;
import org.scatterbench.ui.canvas.PlotCanvas;
import org.scatterbench.ui.document.Document;
import org.scatterbench.ui.document.Documents;
import org.scatterbench.ui.draft.Draft;
import org.scatterbench.ui.draft.DraftRecovery;
import org.scatterbench.ui.draft.Drafts;

@ExtendWith(CleanWorkbench.class)
class TouchstoneEditorTest {
  @TempDir Path outside;

  @Test
  void showsATransistorOutsideTheWorkspace() {
    Composite editor = Ui.controlOf(Ui.open(Ui.example("devices/negative-input.s2p")));
    assertThat(Ui.window().getText()).startsWith("negative-input.s2p");
    assertThat(Widgets.text(editor))
        .contains("Potentially unstable", "|S11| is above 1", "It has gain", "MODELLED");
    Widgets.tab(editor, "Plots");
    PlotCanvas plots = Widgets.first(editor, PlotCanvas.class);
    Network network = Touchstone.read(Ui.example("devices/negative-input.s2p")).network();
    assertThat(plots.plots().get(0).curves().get(0).y()[0])
        .isCloseTo(20 * Math.log10(network.s(0, 2, 1).abs()), within(1e-9));
    for (String kind : List.of("Magnitude", "Phase", "Group delay")) {
      Widgets.choose(editor, "Show", kind);
      assertThat(plots.plots().stream().flatMap(plot -> plot.curves().stream())).hasSize(4);
    }
  }

  @Test
  void tabulatesAnyParameterSetAgainstAnyReference() {
    // 100 Ω in series: S11 = R/(R + 2·Z0), Y11 = 1/R, B = R, and no Z matrix.
    Composite editor =
        Ui.controlOf(
            Ui.open(
                Fixtures.write(
                    outside.resolve("series.txt"),
                    "# GHz S RI R 50\n1 .5 0 .5 0 .5 0 .5 0\n2 .5 0 .5 0 .5 0 .5 0\n")));
    assertThat(Widgets.text(editor)).contains("A passive network");
    Widgets.tab(editor, "Table");
    Table table = Widgets.first(editor, Table.class);
    Widgets.type(editor, "Reference", "75");
    assertThat(Widgets.rows(table).get(0)).startsWith("1 GHz | 0.4 | 0.00 | 0.6 | 0.00");
    Widgets.choose(editor, "Parameters", "Y");
    assertThat(table.getColumn(1).getText()).isEqualTo("|Y11|, S");
    assertThat(Widgets.rows(table).get(1)).startsWith("2 GHz | 0.01 | 0.00 | 0.01 |");
    Widgets.choose(editor, "Parameters", "ABCD");
    assertThat(Widgets.rows(table).get(0)).startsWith("1 GHz | 1 | 0.00 | 100 | 0.00");
    Widgets.choose(editor, "Parameters", "Z");
    assertThat(Widgets.rows(table).get(0)).startsWith("1 GHz | none");
    Widgets.type(editor, "Reference", "50, 50, 50");
    assertThat(table.getItemCount()).isZero();
  }

  @Test
  void mendsAFaultyLineAndKeepsTheEncoding() throws IOException {
    Charset western = Charset.forName("windows-1252");
    String mended = ("! 25 °C\n" + Fixtures.gainBlock(10)).replace("\n", "\r\n");
    Path file =
        Files.writeString(outside.resolve("bad.s2p"), mended.replace("2 0 0", "2 x 0"), western);
    IEditorPart part = Ui.open(file);
    Composite editor = Ui.controlOf(part);
    Widgets.click(editor, "Show Line 4");
    StyledText text = Widgets.first(editor, StyledText.class);
    text.replaceTextRange(text.getCaretOffset() + 2, 1, "0");
    Ui.settle();
    assertThat(Ui.window().getText()).startsWith("*bad.s2p");
    Ui.run("org.eclipse.ui.edit.undo");
    assertThat(part.isDirty()).isFalse();
    Ui.run("org.eclipse.ui.edit.redo");
    Ui.run("org.eclipse.ui.file.save");
    assertThat(file).hasBinaryContent(mended.getBytes(western));
    assertThat(Documents.document().orElseThrow()).isInstanceOf(Document.Data.class);
  }

  @Test
  void followsChangesOnDiskAndAsksWhereEditsWouldBeLost() {
    Path file = Fixtures.write(outside.resolve("a.s2p"), Fixtures.gainBlock(10));
    Composite editor = Ui.controlOf(Ui.open(file));
    Fixtures.write(file, Fixtures.gainBlock(100));
    Fixtures.returnToTheWindow();
    assertThat(Widgets.text(editor)).contains("40.00 dB");
    Widgets.tab(editor, "Text");
    StyledText text = Widgets.first(editor, StyledText.class);
    text.append("! mine\n");
    Ui.settle();
    Fixtures.write(file, Fixtures.gainBlock(2));
    Ui.inDialog(Fixtures::returnToTheWindow, dialog -> Widgets.click(dialog, "Keep My Edits"));
    assertThat(text.getText()).isEqualTo(Fixtures.gainBlock(100) + "! mine\n");
  }

  @Test
  void offersTheEditsThatACrashLeft() {
    Path file = Fixtures.write(outside.resolve("a.s2p"), Fixtures.gainBlock(10));
    Drafts.keep(
        file,
        Optional.of(
            new Draft(
                file,
                Fixtures.gainBlock(10).getBytes(StandardCharsets.UTF_8),
                Fixtures.gainBlock(3).getBytes(StandardCharsets.UTF_8))));
    Ui.settle();
    Ui.inDialog(DraftRecovery::openAll, dialog -> Widgets.click(dialog, "Recover"));
    Ui.run("org.eclipse.ui.file.save");
    assertThat(file).hasContent(Fixtures.gainBlock(3));
    assertThat(Drafts.all()).isEmpty();
  }

  @Test
  void pagesALargeFile() {
    String rows =
        IntStream.rangeClosed(1, 120_000)
            .mapToObj(khz -> khz + " 0.500000 45.0000\n")
            .collect(Collectors.joining());
    Composite editor =
        Ui.controlOf(
            Ui.open(Fixtures.write(outside.resolve("long.s1p"), "# kHz S MA R 50\n" + rows)));
    Widgets.tab(editor, "Table");
    Widgets.type(editor, "Go to", "100.001MHz");
    assertThat(Widgets.rows(Widgets.first(editor, Table.class)).get(0))
        .isEqualTo("100.001 MHz | 0.5 | 45.00");
    Widgets.tab(editor, "Text");
    Widgets.type(editor, "Go to line", "99001");
    StyledText text = Widgets.first(editor, StyledText.class);
    assertThat(text.getEditable()).isFalse();
    assertThat(text.getLine(text.getLineAtOffset(text.getCaretOffset()))).startsWith("99000 ");
    Widgets.type(editor, "Go to line", "500000");
    assertThat(text.getText()).endsWith("120000 0.500000 45.0000");
  }
}
