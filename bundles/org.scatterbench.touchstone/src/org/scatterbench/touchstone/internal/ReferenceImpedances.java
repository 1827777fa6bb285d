package org.scatterbench.touchstone.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.InputException;
import org.scatterbench.core.algebra.Renormalisation;
import org.scatterbench.core.algebra.WaveDefinition;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.column.NetworkColumns;
import org.scatterbench.core.io.Excerpts;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/**
 * Settles the reference impedances from the option line, [Reference] and field solvers' comments.
 */
final class ReferenceImpedances {
  private static final Complex USUAL = new Complex(Circuit.USUAL_REFERENCE_OHM);

  private final Options options;
  private final Keywords keywords;
  private final Comments comments;
  private final Findings findings;
  private final boolean decimalCommas;
  private final List<Complex> ofOptionLine;

  ReferenceImpedances(
      Options options,
      Keywords keywords,
      Comments comments,
      Findings findings,
      boolean decimalCommas) {
    this.options = options;
    this.keywords = keywords;
    this.comments = comments;
    this.findings = findings;
    this.decimalCommas = decimalCommas;
    ofOptionLine = parse(options.references(), options.line());
    if (isComplex()) {
      findings.warn(
          options.line(),
          "Touchstone does not allow a complex R; it was read as a reference for power waves.",
          "Export the data against a real reference.");
    }
  }

  /** Whether the option line gives each port its own R, as version 1.1 may. */
  boolean arePerPort() {
    return ofOptionLine.size() > 1;
  }

  /** The option line's R for port 1, which noise data and normalised values refer to. */
  double optionOhm() {
    return ofOptionLine.isEmpty() ? USUAL.getReal() : ofOptionLine.get(0).getReal();
  }

  /** The references that the header states, or else 50 Ω. */
  List<ComplexColumn> stated(int ports) {
    int keywordLine = keywords.line("reference");
    List<Complex> values =
        keywordLine > 0 ? parse(keywords.references(), keywordLine) : ofOptionLine;
    if (values.size() != ports && (keywordLine > 0 || values.size() > 1)) {
      throw findings.error(
          keywordLine > 0 ? keywordLine : options.line(),
          values.size() + " references are given for a " + ports + "-port.",
          "Give one for each port.");
    }
    List<ComplexColumn> z0 = new ArrayList<>();
    for (int port = 0; port < ports; port++) {
      z0.add(ComplexColumn.filled(1, values.isEmpty() ? USUAL : values.get(port % values.size())));
    }
    return z0;
  }

  /**
   * The S-parameters as a network in power waves, against the comments' references if those hold.
   */
  Network resolve(NetworkColumns stated, NumberColumns table) {
    // A writer that puts a complex R has put only the first port's, and the rest in comments.
    boolean isStated = !ofOptionLine.isEmpty() && !isComplex() || keywords.line("reference") > 0;
    if (comments.impedances().isEmpty()) {
      if (comments.saysNotRenormalised() && !isStated) {
        findings.warn(
            options.line(),
            "The data is marked as not renormalized but gives no port impedances, so 50 Ω was assumed.",
            "Export it again, renormalized or with its port impedances.");
      }
      return Network.wrap(stated);
    }
    int line = comments.impedances().get(0).line();
    PortImpedances given =
        new PortImpedances(comments.impedances(), table, stated.ports(), findings);
    if (isStated && !given.areComplete()) {
      findings.warn(
          line,
          "The Port Impedance comments do not give every port at every frequency; the stated R was used.",
          "Remove them, or export the file again.");
      return Network.wrap(stated);
    }
    List<ComplexColumn> z0 = given.columns();
    if (isStated && agree(z0, stated.z0())) {
      return Network.wrap(stated);
    }
    if (isStated) {
      String used =
          comments.saysNotRenormalised()
              ? "the comments were used, as the data is marked as not renormalized"
              : "R was used";
      findings.warn(
          line,
          "The stated R, "
              + Quantities.cartesian(stated.z0().get(0).get(0), Unit.OHM)
              + ", disagrees with the Port Impedance comments; "
              + used
              + ".",
          "Remove whichever is wrong.");
      if (!comments.saysNotRenormalised()) {
        return Network.wrap(stated);
      }
    } else {
      findings.note(line, "The references were taken from the Port Impedance comments.");
    }
    given.requireUncoupled();
    return inPowerWaves(new NetworkColumns(stated.frequencyHz(), stated.s(), z0), line);
  }

  private boolean isComplex() {
    boolean complex = false;
    for (Complex reference : ofOptionLine) {
      complex |= reference.getImaginary() != 0;
    }
    return complex;
  }

  private Network inPowerWaves(NetworkColumns given, int line) {
    WaveDefinition waves =
        comments.waves().orElse(isComplex() ? WaveDefinition.POWER : WaveDefinition.TRAVELLING);
    // Converting to power waves against a resistance that is only rounding would lose every digit.
    double least = waves == WaveDefinition.POWER ? 0 : 1e-9;
    boolean real = given.z0().stream().allMatch(z -> Arrays.stream(z.im()).allMatch(x -> x == 0));
    boolean resistive =
        given.z0().stream()
            .allMatch(
                z ->
                    IntStream.range(0, z.size())
                        .allMatch(i -> z.re()[i] > least * Math.abs(z.im()[i])));

    if (resistive && (real || waves == WaveDefinition.POWER)) {
      return Network.wrap(given);
    }
    if (!resistive && waves != WaveDefinition.TRAVELLING) {
      throw findings.error(
          line,
          "A port impedance has no resistance, so " + waves.label() + " are not defined.",
          "Export the data renormalized to a real reference.");
    }
    if (comments.waves().isEmpty()) {
      findings.warn(
          line,
          "The port impedances are complex and no wave definition is stated: travelling waves were assumed, and converted to power waves.",
          "If they are power waves, add \"! "
              + Comments.WAVES
              + "power definition\" above the data.");
    } else {
      findings.note(line, "The file's " + waves.label() + " were converted to power waves.");
    }
    if (!resistive) {
      findings.warn(
          line,
          "Some port impedances are purely imaginary, as below a mode's cut-off, and carry no power; the data was renormalized to 50 Ω.",
          "Export only the modes and frequencies that propagate.");
    }
    List<ComplexColumn> z0 =
        resistive ? given.z0() : Collections.nCopies(given.ports(), ComplexColumn.filled(1, USUAL));
    return findings.at(line, () -> Renormalisation.fromWaves(given, waves, z0));
  }

  private static boolean agree(List<ComplexColumn> given, List<ComplexColumn> stated) {
    return IntStream.range(0, given.size())
        .allMatch(
            port -> {
              Complex z0 = stated.get(port).get(0);
              return IntStream.range(0, given.get(port).size())
                  .allMatch(i -> given.get(port).get(i).subtract(z0).abs() < 1e-5 * z0.abs());
            });
  }

  /** A comma is a decimal mark if the data's are, or if only zeros follow it. */
  private List<Complex> parse(String text, int line) {
    String marked =
        text.indexOf(',') < 0
            ? text
            : text.replaceAll(
                decimalCommas ? "(?<=\\d),(?=\\d)" : "(?<=\\d),(?=0+(?![\\d.]))", ".");
    if (marked.matches("\\d+,\\d+")) {
      findings.warn(
          line,
          Excerpts.quote(marked)
              + " was read as two references, but its comma may be a decimal one.",
          "Part references with a space, and write decimals with a point.");
    }
    List<Complex> values = new ArrayList<>();
    for (String word : Typography.words(marked, " ,;")) {
      Complex value = impedance(word, line);
      if (!(value.getReal() >= 1 / Block.LARGEST && value.getReal() <= Block.LARGEST)) {
        throw findings.error(
            line,
            "A reference impedance cannot be " + Excerpts.quote(word) + ".",
            "Give a resistance above zero.");
      }
      values.add(value);
    }
    return values;
  }

  private Complex impedance(String word, int line) {
    if (word.equals("50")) {
      // Nearly every file says this, and is spared the start-up of the general parsers.
      return USUAL;
    }
    if (TypedNumbers.isNumber(word)) {
      return new Complex(TypedNumbers.value(word));
    }
    try {
      return Quantities.parseComplex(word, Unit.OHM);
    } catch (InputException e) {
      throw findings.error(
          line, Excerpts.quote(word) + " is not a reference impedance.", "Give a number of ohms.");
    }
  }
}
