package org.scatterbench.ui.editors.internal.design.pages;

import java.util.List;
import java.util.Optional;
import org.scatterbench.design.Evaluation;
import org.scatterbench.ui.document.Document;

/**
 * The design as it was before its values were tuned. A change of its parts or their order starts
 * anew.
 */
final class EarlierTrace {
  private Optional<Evaluation> earlier = Optional.empty();
  private Optional<Evaluation> present = Optional.empty();

  /** Takes note of the design's latest state. */
  void follow(Document document) {
    if (document instanceof Document.Design design) {
      present = Optional.of(design.evaluation());
      if (earlier.filter(known -> shapeOf(known).equals(shapeOf(design.evaluation()))).isEmpty()) {
        restart();
      }
    }
  }

  /** Makes the present state the earlier one. */
  void restart() {
    earlier = present;
  }

  /** Empty while the circuit is as it was. */
  Optional<Evaluation> evaluation() {
    return earlier.filter(
        known ->
            present
                .filter(now -> !now.amplifier().circuit().equals(known.amplifier().circuit()))
                .isPresent());
  }

  private static List<String> shapeOf(Evaluation evaluation) {
    return evaluation.amplifier().circuit().designators();
  }
}
