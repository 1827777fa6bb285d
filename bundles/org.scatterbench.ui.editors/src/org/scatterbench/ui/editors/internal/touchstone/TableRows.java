package org.scatterbench.ui.editors.internal.touchstone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.algebra.ParameterKind;
import org.scatterbench.core.algebra.ParameterMatrix;
import org.scatterbench.core.algebra.Renormalisation;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.network.NoiseData;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.twoport.NoiseParameters;
import org.scatterbench.touchstone.PairFormat;

/**
 * One page of the table. Only its own points are converted, so that a file's size does not matter.
 *
 * @param frequenciesHz of its rows
 * @param remark why some rows have no numbers; may be empty
 */
record TableRows(
    List<String> headings, double[] frequenciesHz, IntFunction<List<String>> rows, String remark) {
  private static final int DIGITS = 5;

  /**
   * A parameter set at some of a network's points.
   *
   * @param referencesOhm one for all ports or one for each; none for the file's own
   * @param onlyRow the row of the matrix to show, from 1; 0 for all
   */
  static TableRows of(
      Network whole,
      double[] frequenciesHz,
      ParameterKind kind,
      PairFormat format,
      List<Complex> referencesOhm,
      int onlyRow) {
    Network page = whole.at(frequenciesHz);
    ParameterMatrix matrix =
        ParameterMatrix.of(
            referencesOhm.isEmpty() ? page : Renormalisation.to(page, referencesOhm), kind);
    int ports = whole.ports();
    List<int[]> entries = new ArrayList<>();
    for (int n = 0; n < ports * ports; n++) {
      // Data sheets give a two-port's 21 before its 12.
      boolean byColumn = ports == 2 && kind != ParameterKind.ABCD;
      int[] entry =
          byColumn
              ? new int[] {n % ports + 1, n / ports + 1}
              : new int[] {n / ports + 1, n % ports + 1};
      if (onlyRow == 0 || entry[0] == onlyRow) {
        entries.add(entry);
      }
    }
    List<String> headings = new ArrayList<>(List.of("Frequency"));
    entries.forEach(
        entry ->
            headings.addAll(
                headings(
                    kind.entryName(entry[0], entry[1], ports),
                    kind.unit(entry[0], entry[1]),
                    format)));
    return new TableRows(
        headings,
        frequenciesHz,
        point -> {
          List<String> cells = new ArrayList<>(List.of(Quantities.hertz(frequenciesHz[point])));
          entries.forEach(
              entry ->
                  cells.addAll(
                      matrix.exists(point)
                          ? cells(matrix.get(point, entry[0], entry[1]), format)
                          : List.of("none", "none")));
          return cells;
        },
        matrix.gaps().map(Problem::message).orElse(""));
  }

  /** The noise parameters at some of their points, with Γopt against the reference of port 1. */
  static TableRows ofNoise(
      NoiseData noise, int first, int count, PairFormat format, List<Complex> referencesOhm) {
    if (!referencesOhm.isEmpty() && referencesOhm.get(0).getImaginary() != 0) {
      throw new InputException("Γopt is given against a real reference.", "Type a resistance.");
    }
    NoiseData shown =
        referencesOhm.isEmpty()
            ? noise
            : Renormalisation.referredTo(noise, referencesOhm.get(0).getReal());
    List<String> headings = new ArrayList<>(List.of("Frequency", "NFmin, dB"));
    headings.addAll(headings("Γopt", Unit.NONE, format));
    headings.add("Rn, Ω");
    return new TableRows(
        headings,
        Arrays.copyOfRange(noise.frequenciesHz(), first, first + count),
        row -> {
          NoiseParameters point = shown.get(first + row);
          List<String> cells =
              new ArrayList<>(
                  List.of(
                      Quantities.hertz(shown.frequencyHz(first + row)), number(point.nfMinDb())));
          cells.addAll(cells(point.gammaOpt(), format));
          cells.add(number(point.rnOhm()));
          return cells;
        },
        "");
  }

  private static List<String> headings(String name, Unit unit, PairFormat format) {
    String in = unit == Unit.NONE ? "" : ", " + unit.symbol();
    return switch (format) {
      case MA -> List.of("|" + name + "|" + in, "∠" + name + ", °");
      case DB -> List.of(name + ", dB" + unit.symbol(), "∠" + name + ", °");
      case RI -> List.of("Re " + name + in, "Im " + name + in);
    };
  }

  private static List<String> cells(Complex value, PairFormat format) {
    String angle = Quantities.fixed(Complexes.degrees(value), 2);
    return switch (format) {
      case MA -> List.of(number(value.abs()), angle);
      case DB ->
          List.of(
              value.abs() == 0 ? "zero" : Quantities.fixed(Decibels.fromAmplitude(value.abs()), 3),
              angle);
      case RI -> List.of(number(value.getReal()), number(value.getImaginary()));
    };
  }

  private static String number(double value) {
    return Quantities.format(value, Unit.NONE, DIGITS);
  }
}
