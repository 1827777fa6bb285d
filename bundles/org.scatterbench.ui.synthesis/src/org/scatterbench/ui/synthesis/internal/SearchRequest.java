package org.scatterbench.ui.synthesis.internal;

import java.util.Optional;
import org.scatterbench.synthesis.spec.SearchSettings;
import org.scatterbench.synthesis.spec.SynthesisSpec;

/** What the specification step hands to the search step. */
final class SearchRequest {
  /** A search to be made. */
  record Order(SynthesisSpec specification, SearchSettings settings) {}

  /** Empty while the form is not valid. */
  Optional<Order> order = Optional.empty();
}
