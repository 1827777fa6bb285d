package org.scatterbench.core.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scatterbench.core.InputException;
import org.scatterbench.core.column.ComplexColumn;

/**
 * One port of a mixed-mode network, in terms of the single-ended ports.
 *
 * @param negative the other port of a pair, or 0 for a single-ended port
 */
public record Mode(Kind kind, int positive, int negative) {
  /** How the ports are driven. The first letter is Touchstone's. */
  public enum Kind {
    /** V = V⁺ − V⁻ and I = (I⁺ − I⁻)/2, against twice the reference. */
    DIFFERENTIAL(2),
    /** V = (V⁺ + V⁻)/2 and I = I⁺ + I⁻, against half the reference. */
    COMMON(0.5),
    SINGLE(1);

    private final double referenceFactor;

    Kind(double referenceFactor) {
      this.referenceFactor = referenceFactor;
    }
  }

  private static final Pattern DESCRIPTOR =
      Pattern.compile("(?i)\\G[\\s,;]*(?:([DC])(\\d{1,4})\\s*,\\s*(\\d{1,4})|S(\\d{1,4}))[\\s,;]*");

  /**
   * Reads an order such as {@code D1,2 C1,2 S3}.
   *
   * @throws InputException unless it covers each port once and each D has its C
   */
  public static List<Mode> parseOrder(String text, int ports) {
    List<Mode> order = new ArrayList<>();
    Matcher matcher = DESCRIPTOR.matcher(text);
    int end = 0;
    while (order.size() <= ports && matcher.find()) {
      end = matcher.end();
      if (matcher.group(1) == null) {
        order.add(new Mode(Kind.SINGLE, Integer.parseInt(matcher.group(4)), 0));
      } else {
        Kind kind = "D".equalsIgnoreCase(matcher.group(1)) ? Kind.DIFFERENTIAL : Kind.COMMON;
        order.add(
            new Mode(kind, Integer.parseInt(matcher.group(2)), Integer.parseInt(matcher.group(3))));
      }
    }
    if (end < text.length() || order.size() != ports) {
      throw new InputException(
          "The mixed-mode order does not list " + ports + " modes.",
          "List one for each port, like D1,2 C1,2 S3.");
    }
    requireComplete(order);
    return order;
  }

  /** The reference of this mode from that of its single-ended ports. */
  public ComplexColumn reference(List<ComplexColumn> singleEnded) {
    ComplexColumn own = singleEnded.get(positive - 1);
    if (kind != Kind.SINGLE && !own.sameValues(singleEnded.get(negative - 1))) {
      throw new InputException(
          "Ports " + positive + " and " + negative + " form a pair but have different references.",
          "Give both the same reference.");
    }
    return own.times(kind.referenceFactor);
  }

  /** The single-ended ports that this mode drives. */
  public List<Integer> ports() {
    return kind == Kind.SINGLE ? List.of(positive) : List.of(positive, negative);
  }

  /** The share of a single-ended port's wave in this mode's. */
  double weight(int port) {
    if (kind == Kind.SINGLE) {
      return 1;
    }
    return kind == Kind.DIFFERENTIAL && port == negative ? -Math.sqrt(0.5) : Math.sqrt(0.5);
  }

  /** As Touchstone spells it: D1,2. */
  @Override
  public String toString() {
    return kind.name().substring(0, 1) + positive + (kind == Kind.SINGLE ? "" : "," + negative);
  }

  private static void requireComplete(List<Mode> order) {
    for (Kind left : List.of(Kind.DIFFERENTIAL, Kind.COMMON)) {
      Ports.requireDistinct(
          order.size(),
          order.stream().filter(m -> m.kind != left).flatMap(m -> m.ports().stream()).toList());
    }
    for (Mode mode : order) {
      boolean partnered =
          order.stream()
              .anyMatch(
                  m ->
                      m.kind != mode.kind
                          && Set.copyOf(m.ports()).equals(Set.copyOf(mode.ports())));
      if (mode.kind != Kind.SINGLE && !partnered) {
        throw new InputException(
            "The mode " + mode + " has no partner.",
            "List both the D and the C mode of each pair.");
      }
    }
  }
}
