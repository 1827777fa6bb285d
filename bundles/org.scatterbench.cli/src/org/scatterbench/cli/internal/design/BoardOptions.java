package org.scatterbench.cli.internal.design;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.cli.internal.Converters;
import org.scatterbench.core.InputException;
import org.scatterbench.core.board.NamedBoard;
import org.scatterbench.core.microstrip.Substrate;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import picocli.CommandLine.Option;

/** The options that describe a board. */
public final class BoardOptions {
  @Option(
      names = "--board",
      paramLabel = "NAME",
      description =
          "fr4-4layer, fr4-0.8mm, fr4-1.6mm or ro4350-20mil. The next options change it, or describe another.")
  private @Nullable String name;

  @Option(
      names = "--er",
      paramLabel = "ER",
      converter = Converters.Plain.class,
      description = "The substrate's relative permittivity. With --height, lines are microstrip.")
  private double permittivity = Double.NaN;

  @Option(
      names = "--height",
      paramLabel = "H",
      converter = Converters.Length.class,
      description = "The substrate's height, such as 0.508mm or 20mil.")
  private double heightM = Double.NaN;

  @Option(
      names = "--thickness",
      paramLabel = "T",
      converter = Converters.Length.class,
      description = "The metal's thickness (default: 35um).")
  private double thicknessM = Substrate.ONE_OUNCE_M;

  @Option(
      names = "--tan-delta",
      paramLabel = "D",
      converter = Converters.Plain.class,
      description = "The substrate's loss tangent (default: the board's, or 0).")
  private double lossTangent = Double.NaN;

  @Option(
      names = "--resistivity",
      paramLabel = "RHO",
      converter = Converters.Plain.class,
      description = "The metal's, in ohm metres (default: copper, 1.72e-8).")
  private double resistivityOhmM = Substrate.COPPER_OHM_M;

  @Option(
      names = "--roughness",
      paramLabel = "RMS",
      converter = Converters.Length.class,
      description = "The metal's surface roughness (default: 0).")
  private double roughnessM;

  /** The board; empty if none was described. */
  public Optional<Substrate> substrate() {
    if (name == null
        && Double.isNaN(permittivity)
        && Double.isNaN(heightM)
        && (Double.isNaN(lossTangent) || lossTangent == 0)
        && roughnessM == 0) {
      return Optional.empty();
    }
    return Optional.of(required());
  }

  /** The board, which must have been described. */
  public Substrate required() {
    String chosen = name;
    if (chosen != null) {
      Substrate named = NamedBoard.parse(chosen).substrate();
      permittivity = Converters.given(permittivity).orElse(named.permittivity());
      heightM = Converters.given(heightM).orElse(named.heightM());
      lossTangent = Converters.given(lossTangent).orElse(named.lossTangent());
    }
    if (Double.isNaN(permittivity) || Double.isNaN(heightM)) {
      throw new InputException(
          "A board needs both --er and --height, or a name.",
          "For instance: --er 3.66 --height 0.508mm, or --board fr4-4layer");
    }
    if (heightM > 0.1) {
      throw new InputException(
          "A substrate cannot be " + Quantities.format(heightM, Unit.METRE) + " high.",
          "Give its unit, as in 1.6mm or 20mil.");
    }
    if (thicknessM > heightM && heightM > 0) {
      throw new InputException(
          "The metal, "
              + Quantities.format(thicknessM, Unit.METRE)
              + ", is thicker than the substrate.",
          "Give --thickness with its unit, as in 35um.");
    }
    return new Substrate(
        permittivity,
        heightM,
        thicknessM,
        Converters.given(lossTangent).orElse(0),
        resistivityOhmM,
        roughnessM);
  }
}
