package org.scatterbench.core.circuit;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import org.scatterbench.core.InputException;
import org.scatterbench.core.io.Excerpts;

/** What a device is at DC, which decides how it can be biased. All work from a positive supply. */
public enum DeviceKind {
  BIPOLAR("bipolar", "bipolar transistor"),
  /** It conducts with its gate at the source's voltage, and its threshold is negative. */
  DEPLETION_FET("depletion-fet", "depletion FET"),
  ENHANCEMENT_FET("enhancement-fet", "enhancement FET"),
  /** An amplifier that biases its own input, and takes its supply through its output. */
  GAIN_BLOCK("gain-block", "gain block");

  private final String id;
  private final String noun;

  DeviceKind(String id, String noun) {
    this.id = id;
    this.noun = noun;
  }

  /** Reads an {@link #id}. */
  public static DeviceKind parse(String text) {
    return Arrays.stream(values())
        .filter(kind -> kind.id.equalsIgnoreCase(text.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "There is no kind of device called " + Excerpts.quote(text) + ".",
                    Arrays.stream(values())
                        .map(DeviceKind::id)
                        .collect(Collectors.joining(", ", "Choose from ", "."))));
  }

  /** Its name in files and on the command line. */
  public String id() {
    return id;
  }

  public String noun() {
    return noun;
  }

  public boolean isFet() {
    return this == DEPLETION_FET || this == ENHANCEMENT_FET;
  }

  /** Its symbol; empty for a gain block. */
  public Optional<TransistorType> transistor() {
    return this == GAIN_BLOCK
        ? Optional.empty()
        : Optional.of(isFet() ? TransistorType.FET : TransistorType.NPN);
  }
}
