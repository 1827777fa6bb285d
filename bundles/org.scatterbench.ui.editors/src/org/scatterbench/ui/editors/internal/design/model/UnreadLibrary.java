package org.scatterbench.ui.editors.internal.design.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.scatterbench.core.circuit.Chip;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartFamily;
import org.scatterbench.core.circuit.PartModel;
import org.scatterbench.core.circuit.ValueSeries;

/**
 * Stands in for a library that is missing, lacks a part, or is still being read. It keeps what the
 * design states, and offers no other part.
 */
record UnreadLibrary(Path path) implements PartFamily {
  /** No stated tolerance equals this, so a part that has one keeps it. */
  private static final double UNKNOWN_TOLERANCE = Double.MIN_NORMAL;

  Part part(String partNumber, Part stated) {
    Chip.Equivalent bare = new Chip.Equivalent(stated.value(), new PartModel.Parasitic(0, 0, 0, 0));
    return part(
        new Chip(
            partNumber, stated.type(), stated.value(), UNKNOWN_TOLERANCE, bare, Optional.empty()));
  }

  @Override
  public String label() {
    return String.valueOf(path.getFileName());
  }

  @Override
  public Optional<Path> library() {
    return Optional.of(path);
  }

  @Override
  public List<Chip> chips(ValueSeries series) {
    return List.of();
  }

  @Override
  public Optional<Chip> withValue(double value) {
    return Optional.empty();
  }
}
