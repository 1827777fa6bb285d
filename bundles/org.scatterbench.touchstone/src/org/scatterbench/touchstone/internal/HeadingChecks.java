package org.scatterbench.touchstone.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.algebra.NetworkProperty;
import org.scatterbench.core.algebra.NoiseDoubt;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.network.NoiseData;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.twoport.NoiseParameters;
import org.scatterbench.touchstone.FrequencyUnit;
import org.scatterbench.touchstone.PairFormat;

/** Warns where the headings of the columns contradict the format. The format is always followed. */
final class HeadingChecks {
  private final Options options;
  private final Findings findings;
  private final List<HeadingComment> ofNetwork = new ArrayList<>();
  private final List<HeadingComment> ofNoise = new ArrayList<>();

  HeadingChecks(Comments comments, Options options, Findings findings) {
    this.options = options;
    this.findings = findings;
    for (Comments.Line line : comments.lines()) {
      HeadingComment.of(line)
          .ifPresent(heading -> (heading.isOfNoise() ? ofNoise : ofNetwork).add(heading));
    }
    for (Comments.Line line : comments.lastLines()) {
      HeadingComment.of(line).ifPresent(ofNoise::add);
    }
  }

  /** Checks the unit, the format and the parameters, while the table is still as it was written. */
  void checkColumns(NumberColumns table, int ports) {
    for (HeadingComment heading : ofNetwork) {
      checkUnit(heading);
      Optional<PairFormat> format = heading.format(Math.min(2, ports));
      if (format.isPresent()
          && format.get() != options.format()
          && !isLooseMagnitude(format.get(), table)) {
        contradiction(heading, format.get().description(), options.format().description());
      }
      List<String> names = heading.names();
      if (names.isEmpty()) {
        continue;
      }
      String name = names.get(0);
      if (!name.startsWith(options.parameter().name())) {
        contradiction(heading, name.charAt(0) + "-parameters", options.parameter() + "-parameters");
      } else if (ports == 1 && names.size() == 1 && name.charAt(1) != name.charAt(2)) {
        findings.warn(
            heading.line(),
            "The heading says "
                + name
                + ", a transmission, but a one-port file holds a reflection and was read so.",
            "Impedance, VSWR and return loss mean nothing for it. Export a two-port file.");
      }
    }
  }

  /** The line of headings that put S12 before S21, or 0. */
  int lineWithS12First() {
    for (HeadingComment heading : ofNetwork) {
      int s12 = heading.names().indexOf("S12");
      if (s12 >= 0 && heading.names().indexOf("S21") > s12) {
        return heading.line();
      }
    }
    return 0;
  }

  /**
   * Checks the order of a two-port's columns. Headings that only swap S21 and S12 are let pass
   * where the two are alike, or the gain shows that the format's order is the true one.
   */
  void checkOrder(Network network, boolean isRowByRow, boolean hasGainInS21) {
    List<String> byColumn = List.of("S11", "S21", "S12", "S22");
    List<String> byRow = List.of("S11", "S12", "S21", "S22");
    List<String> used = isRowByRow ? byRow : byColumn;
    for (HeadingComment heading : ofNetwork) {
      List<String> names = heading.names();
      if (names.size() != 4 || !names.containsAll(used) || names.equals(used)) {
        continue;
      }
      boolean isSwap = names.equals(byRow) || names.equals(byColumn);
      if (!isSwap || !hasGainInS21 && NetworkProperty.RECIPROCAL.worst(network).violation() > 0.1) {
        findings.warn(
            heading.line(),
            "The headings are in the order "
                + String.join(", ", names)
                + ", but the columns were read as "
                + String.join(", ", used)
                + ", as the format says.",
            "Reorder the columns if the headings are right.");
      }
    }
  }

  /** Checks the unit of the noise's frequencies, and the scale of Rn. */
  void checkNoise(NoiseData noise, boolean isInOhms) {

    for (HeadingComment heading : ofNoise) {
      checkUnit(heading);
      NoiseParameters read = noise.get(0);
      if (isInOhms
          ? heading.saysNormalised()
          : heading.saysOhms() && ofNoise.stream().noneMatch(HeadingComment::saysNormalised)) {
        double rnOhm =
            isInOhms ? read.rnOhm() * read.referenceOhm() : read.rnOhm() / read.referenceOhm();
        NoiseParameters meant =
            new NoiseParameters(read.nfMinDb(), read.gammaOpt(), rnOhm, read.referenceOhm());
        findings.warn(
            heading.line(),
            "The heading says that Rn is "
                + (isInOhms ? "normalized" : "in ohms")
                + ". Read so, the noise figure at "
                + Quantities.hertz(noise.frequencyHz(0))
                + " would be "
                + Quantities.decibels(meant.noiseFigureDb(Complex.ZERO))
                + ", not "
                + Quantities.decibels(read.noiseFigureDb(Complex.ZERO))
                + ".",
            NoiseDoubt.RN_REMEDY);
      }
    }
  }

  private void checkUnit(HeadingComment heading) {
    Optional<FrequencyUnit> unit = heading.unit();
    if (unit.isPresent() && unit.get() != options.unit()) {
      contradiction(heading, unit.get().symbol(), options.unit().symbol());
    }
  }

  /** Many files head decibels with "mag". A negative one shows that they are decibels. */
  private boolean isLooseMagnitude(PairFormat headed, NumberColumns table) {
    boolean hasNegative = false;
    for (int column = 1; column < table.width(); column += 2) {
      hasNegative |= table.column(column)[0] < 0;
    }
    return headed == PairFormat.MA && options.format() == PairFormat.DB && hasNegative;
  }

  private void contradiction(HeadingComment heading, String headed, String used) {
    String source =
        options.isPresent() ? "the option line says " : "with no option line the format says ";
    findings.warn(
        heading.line(),
        "The heading says " + headed + ", but " + source + used + ", which was used.",
        "Correct the option line if the heading is right.");
  }
}
