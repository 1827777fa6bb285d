package org.scatterbench.ui.synthesis.internal;

import java.util.Optional;
import java.util.function.IntConsumer;
import org.scatterbench.synthesis.library.LibraryOrder;
import org.scatterbench.synthesis.spec.SearchSettings;
import org.scatterbench.synthesis.spec.SynthesisSpec;

/** What the specification step hands to the search step. */
final class SearchRequest {
  /**
   * A search to be made.
   *
   * @param specification with stand-ins for its devices if they come from a library
   */
  record Order(
      SynthesisSpec specification, Optional<LibraryOrder> library, SearchSettings settings) {}

  /** Empty while the form is not valid. */
  Optional<Order> order = Optional.empty();

  /** Changes the number of stages in the form, and with it the order. */
  IntConsumer stages = count -> {};
}
