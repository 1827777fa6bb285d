package org.scatterbench.matching;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.quantity.Quantities;

/** One matching network, from source to load. It is empty where the two already match. */
public record Match(MatchKind kind, List<Element> elements) {
  public Match {
    elements = List.copyOf(elements);
  }

  /** The topology without its values, such as "series C, shunt L". */
  public String shape() {
    return shapeOf(elements);
  }

  /** The topology of any elements, in the words of {@link #shape}. */
  public static String shapeOf(List<Element> elements) {
    return elements.isEmpty()
        ? "no parts"
        : elements.stream()
            .map(element -> LadderRole.of(element).shape())
            .collect(Collectors.joining(", "));
  }

  /** The elements in words, with lines in wavelengths. */
  public String describe(double frequencyHz) {
    if (elements.isEmpty()) {
      return "no parts: already matched";
    }
    return elements.stream()
        .map(element -> describe(element, frequencyHz))
        .collect(Collectors.joining("; "));
  }

  private static String describe(Element element, double frequencyHz) {
    return element.describe()
        + element
            .asLine()
            .map(line -> " (" + Quantities.fixed(line.line().wavelengths(frequencyHz), 4) + " λ)")
            .orElse("");
  }

  /** The length of all its lines and stubs together. */
  public double wavelengths(double frequencyHz) {
    return elements.stream()
        .flatMap(element -> element.asLine().stream())
        .mapToDouble(line -> line.line().wavelengths(frequencyHz))
        .sum();
  }

  /** Whether no direct current can pass from source to load. */
  public boolean blocksDc() {
    return elements.stream().map(LadderRole::of).anyMatch(LadderRole::blocksDc);
  }

  /** Whether it shorts a bias voltage at its source end to ground. */
  public boolean shortsSourceDc() {
    return elements.stream()
        .map(LadderRole::of)
        .takeWhile(role -> !role.blocksDc())
        .anyMatch(LadderRole::groundsDc);
  }

  /** Whether it shorts a bias voltage at its load end to ground. */
  public boolean shortsLoadDc() {
    return reversed().shortsSourceDc();
  }

  /** What it does to direct current, in a few words. */
  public String describeDc() {
    if (!blocksDc()) {
      return shortsSourceDc() ? "shorts" : "passes";
    }
    if (shortsSourceDc()) {
      return shortsLoadDc() ? "blocks, shorts both ends" : "blocks, shorts source end";
    }
    return shortsLoadDc() ? "blocks, shorts load end" : "blocks";
  }

  /** The same network turned round. */
  Match reversed() {
    List<Element> backwards = new ArrayList<>(elements);
    Collections.reverse(backwards);
    return new Match(kind, backwards);
  }
}
