package org.scatterbench.matching;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.scatterbench.core.InputException;

/** The families of matching network. */
public enum MatchKind {
  LUMPED("lumped", "L-section"),
  PI("pi", "Π-section"),
  TEE("tee", "T-section"),
  /** Open and shorted stubs together. */
  STUB("stub", "Single stub"),
  OPEN_STUB("open-stub", "Open stub"),
  SHORT_STUB("short-stub", "Shorted stub"),
  QUARTER_WAVE("quarter-wave", "Quarter-wave transformer");

  private final String id;
  private final String label;

  MatchKind(String id, String label) {
    this.id = id;
    this.label = label;
  }

  /**
   * The kind that the user named.
   *
   * @throws InputException for any other word
   */
  public static MatchKind parse(String text) {
    String known = Arrays.stream(values()).map(kind -> kind.id).collect(Collectors.joining(", "));
    return Arrays.stream(values())
        .filter(kind -> kind.id.equalsIgnoreCase(text.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "\"" + text + "\" is not a kind of matching network.",
                    "Use one of " + known + "."));
  }

  /** Its name on the command line. */
  public String id() {
    return id;
  }

  public String label() {
    return label;
  }

  /** Whether it is made of transmission lines. */
  public boolean isDistributed() {
    return this != LUMPED && !takesQ();
  }

  /** Whether it has a third part, and so a Q to choose. */
  public boolean takesQ() {
    return this == PI || this == TEE;
  }
}
