package org.scatterbench.touchstone.internal;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.algebra.Mode;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.column.NetworkColumns;
import org.scatterbench.core.io.Digits;
import org.scatterbench.core.network.NoiseData;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.twoport.NoiseParameters;
import org.scatterbench.touchstone.FrequencyUnit;
import org.scatterbench.touchstone.PairFormat;

/** Spells out a planned file, in ASCII. */
public final class TextWriter {
  /** Reads back as exactly zero, and unlike −inf is a number to every reader. */
  private static final double ZERO_DB = -10_000;

  private static final int PAIRS_PER_LINE = 4;

  private final FilePlan plan;
  private final NetworkColumns columns;
  private final PairFormat format;
  private final FrequencyUnit unit;
  private final Writer out;

  /** Writes to {@code out}, which it does not close. */
  public TextWriter(FilePlan plan, PairFormat format, Writer out) {
    this.plan = plan;
    this.format = format;
    this.out = out;
    columns = plan.matrix().columns();
    unit = unitFor(plan);
  }

  /** Writes the whole file. */
  public void write(List<String> comments, List<String> portNames) throws IOException {
    writeComments(comments, portNames);
    writeHeader();
    for (int point = 0; point < columns.frequencyHz().length; point++) {
      writePoint(point);
    }
    if (plan.noise().isPresent()) {
      writeNoise(plan.noise().get());
    }
    if (plan.isVersion2()) {
      line("[End]");
    }
  }

  private void writeComments(List<String> comments, List<String> portNames) throws IOException {
    for (String comment : comments) {
      for (String piece : comment.split("\\R", -1)) {
        String text = ascii(piece);
        line(("! " + (Comments.carriesMeaning(text) ? "\"" + text + "\"" : text)).strip());
      }
    }
    for (int port = 1; port <= portNames.size(); port++) {
      if (plan.modes().isEmpty() && !portNames.get(port - 1).equals(Integer.toString(port))) {
        line("! Port[" + port + "] = " + ascii(portNames.get(port - 1)));
      }
    }
    if (plan.unmeasured().isPresent()) {
      line("! " + Comments.unmeasuredComment(plan.unmeasured().get()));
    }
    if (plan.referencesOhm().isEmpty()) {
      for (String statement : Comments.powerWaveHeader()) {
        line("! " + statement);
      }
    }
  }

  private void writeHeader() throws IOException {
    List<String> ohms = plan.referencesOhm().stream().map(ohm -> Digits.exact(ohm)).toList();
    boolean equal = Set.copyOf(ohms).size() <= 1;
    String options = "# " + unit.symbol() + " " + plan.matrix().kind() + " " + format;
    if (!ohms.isEmpty()) {
      options += " R " + (equal || plan.isVersion2() ? ohms.get(0) : String.join(" ", ohms));
    }
    if (!plan.isVersion2()) {
      line(options);
      return;
    }
    line("[Version] 2.0");
    line(options);
    line("[Number of Ports] " + columns.ports());
    if (columns.ports() == 2) {
      line("[Two-Port Data Order] 21_12");
    }
    line("[Number of Frequencies] " + columns.frequencyHz().length);
    if (plan.noise().isPresent()) {
      line("[Number of Noise Frequencies] " + plan.noise().get().points());
    }
    if (!equal) {
      line("[Reference] " + String.join(" ", ohms));
    }
    if (!plan.modes().isEmpty()) {
      line(
          "[Mixed-Mode Order] "
              + plan.modes().stream().map(Mode::toString).collect(Collectors.joining(" ")));
    }
    line("[Network Data]");
  }

  private void writePoint(int point) throws IOException {
    int ports = columns.ports();
    out.write(frequency(columns.frequencyHz()[point]));
    for (int outer = 1; outer <= ports; outer++) {
      for (int inner = 1; inner <= ports; inner++) {
        if (ports > 2 && (inner - 1) % PAIRS_PER_LINE == 0 && outer + inner > 2) {
          out.write("\n ");
        }
        writePair(
            (ports == 2 ? columns.s(inner, outer) : columns.s(outer, inner)).get(point), format);
      }
    }
    if (plan.referencesOhm().isEmpty()) {
      out.write("\n! " + Comments.IMPEDANCES);
      for (ComplexColumn z0 : columns.z0()) {
        writePair(z0.at(point), PairFormat.RI);
      }
    }
    out.write('\n');
  }

  private void writeNoise(NoiseData noise) throws IOException {
    line(
        plan.isVersion2()
            ? "[Noise Data]"
            : "! Noise: frequency, NFmin in dB, |Gamma opt|, its angle, Rn/R");
    for (int point = 0; point < noise.points(); point++) {
      NoiseParameters p = noise.get(point);
      out.write(frequency(noise.frequencyHz(point)) + " " + Digits.exact(p.nfMinDb()));
      writePair(p.gammaOpt(), PairFormat.MA);
      line(" " + rounded(plan.isVersion2() ? p.rnOhm() : p.rnOhm() / p.referenceOhm()));
    }
  }

  private void writePair(Complex value, PairFormat pairs) throws IOException {
    if (pairs == PairFormat.RI) {
      out.write(" " + Digits.exact(value.getReal()) + " " + Digits.exact(value.getImaginary()));
    } else {
      double size =
          pairs == PairFormat.MA
              ? value.abs()
              : Math.max(ZERO_DB, Decibels.fromAmplitude(value.abs()));
      out.write(" " + rounded(size) + " " + rounded(Complexes.degrees(value)));
    }
  }

  private void line(String text) throws IOException {
    out.write(text);
    out.write('\n');
  }

  private String frequency(double hertz) {
    return unit == FrequencyUnit.HZ
        ? Digits.exact(hertz)
        : BigDecimal.valueOf((long) hertz, unit.exponent()).stripTrailingZeros().toPlainString();
  }

  /** The largest unit that suits the data, if whole hertz let it be read back exactly. */
  private static FrequencyUnit unitFor(FilePlan plan) {
    double[] hertz = plan.matrix().columns().frequencyHz();
    DoubleStream all =
        DoubleStream.concat(
            Arrays.stream(hertz),
            Arrays.stream(plan.noise().map(NoiseData::frequenciesHz).orElse(new double[0])));
    double top = hertz[hertz.length - 1];
    if (top < 1e6 || !all.allMatch(f -> f == Math.rint(f) && Math.abs(f) < 1e15)) {
      return FrequencyUnit.HZ;
    }
    return top < 1e9 ? FrequencyUnit.MHZ : FrequencyUnit.GHZ;
  }

  /** To 15 digits, which drops the rounding that a conversion added to a number once typed. */
  private static String rounded(double value) {
    return Digits.exact(Digits.rounded(value, 15));
  }

  /** Keeps the text readable where ASCII has a spelling for it, and its code points where not. */
  private static String ascii(String text) {
    String spelt =
        Normalizer.normalize(text, Normalizer.Form.NFKD)
            .replace("\u03a9", "Ohm")
            .replace("\u03bc", "u")
            .replace("°", " deg ");
    StringBuilder ascii = new StringBuilder();
    spelt
        .replaceAll("[\\u0300-\\u036f]", "")
        .replaceAll("[\\p{Cc}\\p{Z}]", " ")
        .replaceAll("[\\p{Pd}−]", "-")
        .codePoints()
        .forEach(
            c ->
                ascii.append(
                    c < 0x7f ? Character.toString(c) : String.format(Locale.ROOT, "<U+%04X>", c)));
    return ascii.toString().strip();
  }
}
