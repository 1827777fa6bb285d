package org.scatterbench.formats.internal;

import java.util.HashMap;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.scatterbench.core.algebra.ParameterKind;
import org.scatterbench.core.io.Excerpts;
import org.scatterbench.touchstone.FrequencyUnit;
import org.scatterbench.touchstone.PairFormat;

/** The option line of an MDIF block: Touchstone's, or the same inside "AC( … )" as S2D has it. */
record MdifOptions(FrequencyUnit unit, ParameterKind kind, PairFormat format, double referenceOhm) {
  static final MdifOptions USUAL =
      new MdifOptions(FrequencyUnit.GHZ, ParameterKind.S, PairFormat.MA, 50);

  private static final String REMEDY = "Write it like \"# GHz S MA R 50\".";

  /** Reads what follows the "#". */
  static MdifOptions parse(String text, int line, Numerals numerals, Remarks remarks) {
    Map<Class<?>, Object> fields = new HashMap<>();
    Iterator<String> words =
        Lines.words(
                text.toUpperCase(Locale.ROOT)
                    .replaceAll("[()=]", " ")
                    .replaceAll("\\bR(?=\\d)", "R "))
            .iterator();
    DoubleSupplier next = () -> words.hasNext() ? numerals.value(words.next(), line) : Double.NaN;
    while (words.hasNext()) {
      String word = words.next();
      Object field =
          switch (word) {
            case "HZ", "KHZ", "MHZ", "GHZ", "THZ" -> FrequencyUnit.valueOf(word);
            case "S", "Y", "Z", "H", "G" -> ParameterKind.valueOf(word);
            case "MA", "DB", "RI" -> PairFormat.valueOf(word);
            case "R" -> Double.valueOf(next.getAsDouble());
            case "AC", "OHM", "OHMS" -> "";
            case "FC" -> {
              if (next.getAsDouble() != 1 || next.getAsDouble() != 0) {
                throw remarks.error(
                    line,
                    "This block converts frequency (its FC is not 1 0), as a mixer does.",
                    "Export the S-parameters of a linear network.");
              }
              yield "";
            }
            default ->
                throw remarks.error(
                    line,
                    "The option line has the unknown word " + Excerpts.quote(word) + ".",
                    REMEDY);
          };
      Object earlier = fields.put(field.getClass(), field);
      if (earlier != null && !earlier.equals(field)) {
        throw remarks.error(
            line,
            "The option line gives both " + earlier + " and " + field + ".",
            "Keep one of them.");
      }
    }
    double ohm = (Double) fields.getOrDefault(Double.class, USUAL.referenceOhm);
    if (!(ohm > 0)) {
      throw remarks.error(line, "The option line's R is not a positive number.", REMEDY);
    }
    if (!fields.containsKey(FrequencyUnit.class) || !fields.containsKey(PairFormat.class)) {
      remarks.note(line, "What the option line leaves out was taken from \"# GHz S MA R 50\".");
    }
    return new MdifOptions(
        (FrequencyUnit) fields.getOrDefault(FrequencyUnit.class, USUAL.unit),
        (ParameterKind) fields.getOrDefault(ParameterKind.class, USUAL.kind),
        (PairFormat) fields.getOrDefault(PairFormat.class, USUAL.format),
        ohm);
  }
}
