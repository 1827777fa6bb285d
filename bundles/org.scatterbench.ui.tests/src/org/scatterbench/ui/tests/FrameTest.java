package org.scatterbench.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.keys.IBindingService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.scatterbench.core.Severity;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.ui.LatestJob;
import org.scatterbench.ui.document.Documents;
import org.scatterbench.ui.internal.Handover;
import org.scatterbench.workspace.Markers;
import org.scatterbench.workspace.Projects;

@ExtendWith(CleanWorkbench.class)
class FrameTest {
  @Test
  void theStartPageOpensExamplesThatMeetTheirGoals() {
    Ui.run("org.scatterbench.ui.startPage");
    Composite start = Ui.controlOf(Ui.page().getActiveEditor());
    assertThat(Widgets.text(start)).contains("Design an amplifier", "Open a Touchstone file");
    Widgets.click(start, "Open the examples");
    assertThat(Ui.window().getText()).isEqualTo("low-noise.amp – Scatterbench");
    assertThat(Documents.design().orElseThrow().evaluation().meetsGoals()).isTrue();
    assertThat(Projects.files(Projects.root(), DesignFiles::isDesign))
        .extracting(IFile::getName)
        .containsExactlyInAnyOrder(
            "balanced.amp",
            "bilateral.amp",
            "layout.cir",
            "low-noise.amp",
            "negative-input.amp",
            "parallel-fets.cir",
            "two-stage.amp",
            "unilateral.amp");
    assertThat(Markers.below(Projects.root()))
        .noneMatch(found -> found.problem().severity() == Severity.ERROR);
  }

  @Test
  void offersNoMenuOrKeyOfTheIde() {
    List<String> labels = labelsOf(Ui.window().getMenuBar());
    assertThat(labels).contains("File", "Design an Amplifier…", "Dark Theme", "About Scatterbench");
    assertThat(labels)
        .noneMatch(
            label ->
                label.matches(
                    ".*(Perspective|Preferences|Navigate|Search|Software|Working Set|Line Delimiters|Team).*"));
    IBindingService keys = PlatformUI.getWorkbench().getService(IBindingService.class);
    assertThat(keys.getBestActiveBindingFormattedFor("org.eclipse.ui.file.save")).isNotNull();
    for (String command :
        List.of(
            "org.eclipse.ui.window.quickAccess",
            "org.eclipse.ui.newWizard",
            "org.eclipse.ui.navigate.openResource")) {
      assertThat(keys.getActiveBindingsFor(command)).as(command).isEmpty();
    }
  }

  @Test
  void aLaterLaunchHandsItsFileOver() {
    Path file = Ui.example("devices/bjt.s2p");
    CompletableFuture<Boolean> taken =
        CompletableFuture.supplyAsync(
            () -> {
              try {
                return new Handover(Projects.pathOf(Projects.root())).send(List.of(file));
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
    Ui.waitUntil("the file is open", () -> Ui.window().getText().startsWith("bjt.s2p"));
    assertThat(taken.join()).isTrue();
  }

  @Test
  void theLatestRequestWins() {
    LatestJob job = new LatestJob("Counting", Ui.window());
    List<Integer> delivered = new ArrayList<>();
    for (int n : List.of(1, 2, 3)) {
      job.submit(progress -> n, delivered::add, failure -> delivered.add(-1));
    }
    Ui.settle();
    for (int n : List.of(4, 5, 6)) {
      job.submitNext(progress -> n, delivered::add, failure -> delivered.add(-1));
    }
    Ui.settle();
    assertThat(delivered).containsExactly(3, 4, 6);
  }

  @Test
  void theStatusLineCancelsLongWork() {
    LatestJob job = new LatestJob("Working for ever", Ui.window());
    List<String> outcomes = new ArrayList<>();
    job.onCancelledByUser(() -> outcomes.add("cancelled"));
    job.submit(
        progress -> {
          while (!progress.isCancelled()) {
            LockSupport.parkNanos(10_000_000);
          }
          return "done";
        },
        outcomes::add,
        failure -> outcomes.add("refused"));
    try {
      Ui.waitUntil(
          "the job is named", () -> Widgets.text(Ui.window()).contains("Working for ever"));
      Link cancel = Widgets.after(Ui.window(), "Working for ever", Link.class);
      assertThat(Ui.window().getBounds().contains(cancel.toDisplay(cancel.getSize().x - 1, 1)))
          .isTrue();
      Widgets.send(cancel, SWT.Selection, new Event());
    } finally {
      job.dispose();
    }
    assertThat(outcomes).containsExactly("cancelled");
  }

  private static List<String> labelsOf(Menu menu) {
    List<String> labels = new ArrayList<>();
    menu.notifyListeners(SWT.Show, new Event());
    for (MenuItem item : menu.getItems()) {
      labels.add(item.getText().replace("&", "").replaceFirst("\t.*", ""));
      if (item.getMenu() != null) {
        labels.addAll(labelsOf(item.getMenu()));
      }
    }
    menu.notifyListeners(SWT.Hide, new Event());
    return labels;
  }
}
