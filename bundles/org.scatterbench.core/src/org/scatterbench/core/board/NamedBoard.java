package org.scatterbench.core.board;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import org.scatterbench.core.InputException;
import org.scatterbench.core.io.Excerpts;
import org.scatterbench.core.microstrip.Substrate;

/** The boards that can be chosen by name, all with 35 µm of smooth copper. */
public enum NamedBoard {
  FR4_4LAYER("fr4-4layer", 4.4, 0.21e-3, 0.02),
  FR4_0_8MM("fr4-0.8mm", 4.4, 0.8e-3, 0.02),
  FR4_1_6MM("fr4-1.6mm", 4.4, 1.6e-3, 0.02),
  RO4350_20MIL("ro4350-20mil", 3.66, 0.508e-3, 0.0037);

  private final String id;
  private final Substrate substrate;

  NamedBoard(String id, double permittivity, double heightM, double lossTangent) {
    this.id = id;
    substrate =
        new Substrate(
            permittivity, heightM, Substrate.ONE_OUNCE_M, lossTangent, Substrate.COPPER_OHM_M, 0);
  }

  /** The board of a name, in either case. */
  public static NamedBoard parse(String name) {
    return Arrays.stream(values())
        .filter(board -> board.id.equalsIgnoreCase(name.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "There is no board " + Excerpts.quote(name) + ".",
                    Arrays.stream(values())
                        .map(NamedBoard::id)
                        .collect(Collectors.joining(", ", "Choose from ", "."))));
  }

  /** The board that has just this substrate. */
  public static Optional<NamedBoard> of(Substrate substrate) {
    return Arrays.stream(values()).filter(board -> board.substrate.equals(substrate)).findFirst();
  }

  public String id() {
    return id;
  }

  public Substrate substrate() {
    return substrate;
  }
}
