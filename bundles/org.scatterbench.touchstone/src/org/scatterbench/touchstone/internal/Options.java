package org.scatterbench.touchstone.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.scatterbench.core.InputException;
import org.scatterbench.core.algebra.ParameterKind;
import org.scatterbench.core.io.Excerpts;
import org.scatterbench.touchstone.FrequencyUnit;
import org.scatterbench.touchstone.PairFormat;

/** The option line: its words in any order and case. Only a file's first one counts. */
final class Options {
  private static final String REMEDY = "Write it like \"# GHz S MA R 50\".";
  private static final Set<String> OHMS = Set.of("OHM", "OHMS", "\u03a9", "\u2126");

  private final Findings findings;
  private Fields fields = new Fields();
  private int line;
  private String titleLike = "";
  private int titleLine;

  Options(Findings findings) {
    this.findings = findings;
  }

  boolean isPresent() {
    return line > 0;
  }

  /** The option line's number, or 0. */
  int line() {
    return line;
  }

  FrequencyUnit unit() {
    return fields.unit.orElse(FrequencyUnit.GHZ);
  }

  ParameterKind parameter() {
    return fields.parameter.orElse(ParameterKind.S);
  }

  PairFormat format() {
    return fields.format.orElse(PairFormat.MA);
  }

  /** What follows R, as it was written; empty if there is no value. */
  String references() {
    return String.join(" ", fields.references);
  }

  /**
   * Reads a line that starts with "#". Returns false if it is prose, which is taken as a comment.
   */
  boolean parse(String text, int at) {
    Fields read = new Fields();
    List<String> words = Typography.words(separated(text.substring(1)), " ;=#");
    for (String word : words) {
      read.accept(word);
    }
    if (2 * read.unknown.size() >= Math.max(1, words.size() - read.references.size())) {
      if (titleLine == 0) {
        titleLike = read.unknown.get(0);
        titleLine = at;
      }
      findings.note(at, "Text after \"#\" that names no options was taken as a comment.");
      return false;
    }
    if (isPresent()) {
      ignore(read, at);
      return true;
    }
    if (!read.unknown.isEmpty()) {
      throw unknownWord(read.unknown.get(0), at);
    }
    if (!read.conflict.isEmpty()) {
      throw findings.error(
          at, "The option line gives both " + read.conflict + ".", "Keep one of them.");
    }
    fields = read;
    line = at;
    return true;
  }

  /** Refuses a file whose only "#" line could not be read, since defaults would be a guess. */
  void finish() {
    if (!isPresent() && titleLine > 0) {
      throw unknownWord(titleLike, titleLine);
    }
  }

  private void ignore(Fields read, int at) {
    if (read.toString().equals(fields.toString())) {
      findings.note(at, "The option line is repeated.");
    } else {
      findings.warn(
          at,
          "This second option line differs from the one on line " + line + " and was ignored.",
          "Keep only the right one.");
    }
  }

  private InputException unknownWord(String word, int at) {
    return findings.error(
        at, "The option line has the unknown word " + Excerpts.quote(word) + ".", REMEDY);
  }

  /**
   * Commas part words, but one between digits is left for {@link ReferenceImpedances} to settle.
   */
  private static String separated(String text) {
    return text.indexOf(',') < 0 ? text : text.replaceAll("(?<!\\d),|,(?!\\d)", " ");
  }

  /** The fields of one option line. */
  private static final class Fields {
    private Optional<FrequencyUnit> unit = Optional.empty();
    private Optional<ParameterKind> parameter = Optional.empty();
    private Optional<PairFormat> format = Optional.empty();
    private final List<String> references = new ArrayList<>();
    private final List<String> unknown = new ArrayList<>();
    private String conflict = "";

    void accept(String word) {
      String upper = word.toUpperCase(Locale.ROOT);
      switch (upper) {
        case "HZ", "KHZ", "MHZ", "GHZ", "THZ" -> unit = once(unit, FrequencyUnit.valueOf(upper));
        case "S", "Y", "Z", "H", "G" -> parameter = once(parameter, ParameterKind.valueOf(upper));
        case "MA", "DB", "RI" -> format = once(format, PairFormat.valueOf(upper));
        default -> acceptReference(word, upper);
      }
    }

    private void acceptReference(String word, String upper) {
      String value = upper.startsWith("R") ? word.substring(1) : word;
      if (!value.isEmpty() && "0123456789.+-(".indexOf(value.charAt(0)) >= 0) {
        references.add(value);
      } else if (!value.isEmpty() && !OHMS.contains(upper)) {
        unknown.add(word);
      }
    }

    private <T> Optional<T> once(Optional<T> old, T value) {
      if (old.isPresent() && !Objects.equals(old.get(), value)) {
        conflict = old.get() + " and " + value;
      }
      return Optional.of(Objects.requireNonNull(value));
    }

    @Override
    public String toString() {
      return List.of(unit, parameter, format, references, unknown).toString();
    }
  }
}
