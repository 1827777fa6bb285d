package org.scatterbench.synthesis.spec;

import java.util.Arrays;
import java.util.Locale;
import org.scatterbench.core.InputException;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.io.Excerpts;
import org.scatterbench.core.microstrip.Microstrip;
import org.scatterbench.core.quantity.Band;

/** What the networks and feeds of an amplifier on a board are made of. */
public enum Medium {
  /** Chip parts, and microstrip too where a quarter wave is short or chip parts fail. */
  AUTO,
  /** Chip parts alone. */
  LUMPED,
  /** Microstrip in place of every inductor, and of every capacitor that is alone to ground. */
  MICROSTRIP;

  /** A longer quarter wave makes a board larger than chip parts would. */
  public static final double LONGEST_QUARTER_WAVE_M = 12e-3;

  /** The one of a name, in either case. */
  public static Medium parse(String name) {
    return Arrays.stream(values())
        .filter(each -> each.id().equalsIgnoreCase(name.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "There is no kind of matching called " + Excerpts.quote(name) + ".",
                    "Choose from auto, lumped, microstrip."));
  }

  /** "auto", "lumped" or "microstrip". */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether a search for a band may print lines, stubs and chokes on a board. */
  public boolean offersStrips(Board board, Band band) {
    return this == MICROSTRIP
        || this == AUTO
            && (ChipLimits.bypassFails(board.size(), band.highHz())
                || new Microstrip(board.substrate(), board.traceWidthM()).wavelengthM(band.lowHz())
                        / 4
                    <= LONGEST_QUARTER_WAVE_M);
  }
}
