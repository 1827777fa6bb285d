package org.scatterbench.ui.smith.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.analysis.Overlay;
import org.scatterbench.chart.standard.Planes;
import org.scatterbench.core.InputException;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.procedure.SourceLoadGammas;
import org.scatterbench.design.procedure.StagePlanes;
import org.scatterbench.design.procedure.StageSplit;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.LatestJob;
import org.scatterbench.ui.canvas.SmithCanvas;
import org.scatterbench.ui.document.DocumentSource;
import org.scatterbench.ui.document.Documents;

/** Turns a drag of Γs or ΓL into previews of the re-solved design, and at its end into one edit. */
final class Dragger implements SmithCanvas.DragListener {
  private static final String NEAREST_PARTS =
      "Real parts: the same network, with the nearest values on sale.";

  private final LatestJob job;
  private final Settings settings;
  private final ReadOut readOut;
  private final IntSupplier cut;
  private Optional<Drag> drag = Optional.empty();

  /** Every step is solved from the design as it was when the drag began. */
  private static final class Drag {
    private final DocumentSource source;
    private final Amplifier start;
    private final double frequencyHz;
    private final int cut;
    private Amplifier reached;

    Drag(DocumentSource source, Amplifier start, int cut) {
      this.cut = cut;
      this.source = source;
      this.start = start;
      frequencyHz = source.frequencyHz();
      reached = start;
    }
  }

  Dragger(SmithCanvas canvas, Settings settings, ReadOut readOut, IntSupplier cut) {
    this.cut = cut;
    job = new LatestJob("Re-solving the matching networks", canvas);
    this.settings = settings;
    this.readOut = readOut;
  }

  @Override
  public void dragged(Object handle, Complex gamma, SmithCanvas.Phase phase) {
    if (drag.isEmpty() && phase == SmithCanvas.Phase.MOVE) {
      drag =
          Documents.source()
              .flatMap(
                  source ->
                      Documents.design()
                          .map(design -> new Drag(source, design.amplifier(), cut.getAsInt())));
    }
    if (drag.isEmpty() || !(handle instanceof Overlay.Plane plane)) {
      return;
    }
    Drag current = drag.get();
    if (phase == SmithCanvas.Phase.CANCEL) {
      abandon();
      return;
    }
    boolean ends = phase == SmithCanvas.Phase.END;
    boolean matchesOther = settings.isOn(Settings.Switch.MATCH_OTHER);
    drag = ends ? Optional.empty() : drag;

    job.submitNext(
        progress -> solve(current, plane, gamma, matchesOther),
        solved -> {
          current.reached = solved;
          boolean isReal = solved.circuit().isReal();
          readOut.setRefusal(isReal && !ends ? NEAREST_PARTS : "");
          if (ends) {
            commit(current, plane);
            if (isReal) {
              ErrorDialogs.status(NEAREST_PARTS);
            }
          } else {
            current.source.preview(solved);
          }
        },
        failure -> {
          readOut.setRefusal(ends ? "" : failure.reason());
          if (ends) {
            ErrorDialogs.status(failure.reason());
            commit(current, plane);
          }
        });
  }

  /** Gives up a drag, and shows the design as it was. */
  void abandon() {
    drag.ifPresent(
        current -> {
          job.cancel();
          current.source.cancelPreview();
          readOut.setRefusal("");
        });
    drag = Optional.empty();
  }

  private static Amplifier solve(
      Drag drag, Overlay.Plane plane, Complex gamma, boolean matchesOther) {
    Amplifier moved = present(drag.start, plane, gamma, drag);
    if (!matchesOther) {
      return moved;
    }
    TwoPort stages =
        StageSplit.of(moved.circuit()).get(drag.cut).middle(drag.frequencyHz).twoPort();
    boolean isSource = plane == Overlay.Plane.SOURCE;
    // Real parts seldom reach the very point that was asked for.
    SourceLoadGammas reached = stageOf(moved, plane, drag).gammas();
    Complex port = isSource ? stages.gammaOut(reached.source()) : stages.gammaIn(reached.load());
    if (!(port.abs() < 1)) {
      throw new InputException("Unstable here: the other port cannot be matched.", "");
    }
    return present(
        moved, isSource ? Overlay.Plane.LOAD : Overlay.Plane.SOURCE, port.conjugate(), drag);
  }

  private static Amplifier present(
      Amplifier amplifier, Overlay.Plane plane, Complex gamma, Drag drag) {
    if (gamma.abs() >= 1) {
      throw new InputException("No passive network reaches beyond the rim.", "");
    }
    StagePlanes stage = stageOf(amplifier, plane, drag);
    return amplifier.withCircuit(
        (plane == Overlay.Plane.SOURCE ? stage.withGammaS(gamma) : stage.withGammaL(gamma))
            .circuit());
  }

  private static StagePlanes stageOf(Amplifier amplifier, Overlay.Plane plane, Drag drag) {
    Amplifier here =
        new Amplifier(amplifier.name(), drag.frequencyHz, amplifier.circuit(), List.of(), "");
    int outermost = plane == Overlay.Plane.SOURCE ? 0 : StagePlanes.count(here) - 1;
    return StagePlanes.of(here, drag.cut == 0 ? outermost : drag.cut - 1);
  }

  /**
   * A design that is only selected is opened for the edit, since the edit must be saved and undone.
   */
  private static void commit(Drag drag, Overlay.Plane plane) {
    Optional<DocumentSource> editable = Optional.of(drag.source);
    if (!drag.source.isEditable()) {
      drag.source.cancelPreview();
      editable =
          Documents.source()
              .filter(drag.source::equals)
              .filter(source -> drag.reached != drag.start)
              .flatMap(source -> Documents.edit());
    }
    editable.ifPresent(source -> source.commit("Move " + Planes.symbol(plane), drag.reached));
  }
}
