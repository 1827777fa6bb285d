package org.scatterbench.core.sweep;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.scatterbench.core.Problem;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.quantity.Quantities;

/**
 * A part with a vendor's file in its place, and with the type and value that the file shows at its
 * lowest frequencies.
 *
 * @param doubt a warning, if the file is of another type of part or shows no value
 */
public record VendorPart(Part part, Optional<Problem> doubt) {
  /** Puts a one-port file, or a two-port measured in series, in place of a part. */
  public static VendorPart of(Part stated, DataFile file) {
    Part placed = stated.withVendorFile(file);
    ShownValue shown = ShownValue.of(file);
    OptionalDouble own = shown.as(stated.type());
    if (own.isPresent()) {
      return new VendorPart(
          placed.withValue(ShownValue.nominal(own.getAsDouble(), stated.value())),
          Optional.empty());
    }
    String name =
        stated.designator().isEmpty() ? "The " + stated.type().noun() : stated.designator();
    for (PartType other : List.of(PartType.C, PartType.L, PartType.R)) {
      OptionalDouble value = shown.as(other);
      // A large capacitor is only its leads over all of its data.
      if (value.isPresent()
          && !(stated.type() == PartType.C
              && other == PartType.L
              && value.getAsDouble() < ShownValue.MOST_LEAD_HENRIES)) {
        Part retyped =
            new Part(
                stated.designator(),
                other,
                ShownValue.nominal(value.getAsDouble(), value.getAsDouble()),
                placed.model(),
                other.usualTolerance());
        return new VendorPart(
            retyped,
            Optional.of(
                Problem.warning(
                    name
                        + " was "
                        + stated.type().withArticle()
                        + ", but "
                        + file.name()
                        + " is that of "
                        + other.withArticle()
                        + " of "
                        + Quantities.format(retyped.value(), other.unit())
                        + ", which is what is simulated and listed.",
                    "Check that it is the file you meant.")));
      }
    }
    return new VendorPart(
        placed,
        Optional.of(
            Problem.warning(
                "The data of "
                    + file.name()
                    + " shows no value of "
                    + stated.type().withArticle()
                    + ", so "
                    + name
                    + " is listed with its stated "
                    + Quantities.format(stated.value(), stated.type().unit())
                    + " while the file is simulated.",
                "Check that the two are the same part.")));
  }
}
