package org.scatterbench.core.board;

import java.util.Arrays;
import java.util.Optional;
import org.scatterbench.core.InputException;
import org.scatterbench.core.io.Excerpts;

/** The size of a chip part, with the pads that it is soldered to. */
public enum ChipSize {
  S0402("0402", 0.56e-3, 0.62e-3, 0.96e-3, 0.4e-3, 0.29e-9),
  S0603("0603", 0.9e-3, 0.95e-3, 1.55e-3, 0.55e-3, 0.58e-9);

  private final String id;
  private final double padLengthM;
  private final double padWidthM;
  private final double pitchM;
  private final double gapM;
  private final double bodyHenries;

  ChipSize(
      String id,
      double padLengthM,
      double padWidthM,
      double pitchM,
      double gapM,
      double bodyHenries) {
    this.id = id;
    this.padLengthM = padLengthM;
    this.padWidthM = padWidthM;
    this.pitchM = pitchM;
    this.gapM = gapM;
    this.bodyHenries = bodyHenries;
  }

  /** The size with that imperial code; empty for any other. */
  public static Optional<ChipSize> withId(String id) {
    return Arrays.stream(values()).filter(size -> size.id.equals(id)).findFirst();
  }

  /** Reads an imperial code. */
  public static ChipSize parse(String text) {
    return withId(text.strip())
        .orElseThrow(
            () ->
                new InputException(
                    "There is no part size " + Excerpts.quote(text) + ".", "Choose 0402 or 0603."));
  }

  /** Its imperial code, such as 0402. */
  public String id() {
    return id;
  }

  /** A pad's extent along the part. */
  public double padLengthM() {
    return padLengthM;
  }

  /** A pad's extent across the part. */
  public double padWidthM() {
    return padWidthM;
  }

  /** From the centre of one of its pads to that of the other. */
  public double pitchM() {
    return pitchM;
  }

  /** The room between the pads of two neighbouring parts, which an assembly house needs. */
  public double gapM() {
    return gapM;
  }

  /** From the centre of one row of parts to that of the next beside it. */
  public double rowPitchM() {
    return padWidthM + gapM;
  }

  /** The power that a thick-film resistor of this size is usually rated for, up to 70 °C. */
  public double resistorWatts() {
    return this == S0402 ? 0.063 : 0.1;
  }

  /** The inductance from pad to pad that makers' models of this size already hold. */
  public double bodyHenries() {
    return bodyHenries;
  }
}
