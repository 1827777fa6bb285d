package org.scatterbench.formats.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.scatterbench.core.algebra.NoiseDoubt;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.network.NoiseData;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.twoport.NoiseParameters;
import org.scatterbench.formats.internal.Heading.Role;

/** The columns of a sheet that hold noise parameters. */
record NoiseColumns(Sheet sheet, Column nfMin, ComplexCells gammaOpt, Column rn, Remarks remarks) {
  /** Empty, with a warning if there are some, unless the sheet has all of them. */
  static Optional<NoiseColumns> of(Sheet sheet, Remarks remarks) {
    List<Column> nfMin = filled(sheet, Role.NF_MIN);
    List<Column> gammaOpt = filled(sheet, Role.GAMMA_OPT);
    List<Column> rn = filled(sheet, Role.RN, Role.RN_NORMALISED);
    if (gammaOpt.isEmpty() && rn.isEmpty() || sheet.columns(Role.FREQUENCY).isEmpty()) {
      return Optional.empty();
    }
    if (nfMin.isEmpty() || gammaOpt.isEmpty() || rn.isEmpty()) {
      String lacking = nfMin.isEmpty() ? "NFmin in dB" : rn.isEmpty() ? "Rn" : "Γopt";
      remarks.warn(
          sheet.headingLine(),
          "No heading names " + lacking + ", so the noise data was left out.",
          "It needs columns such as NFmin (dB), Gopt (mag), Gopt (deg) and Rn (ohm).");
      return Optional.empty();
    }
    Heading heading = rn.get(0).heading();
    if (heading.role() == Role.RN && heading.exponent().isEmpty()) {
      remarks.warn(
          sheet.headingLine(),
          "Rn has no unit, and was read as ohms.",
          "Head it \"Rn (ohm)\", or \"Rn/Z0\" if it is normalized.");
    }
    return Optional.of(
        new NoiseColumns(
            sheet, nfMin.get(0), new ComplexCells(gammaOpt, sheet, remarks), rn.get(0), remarks));
  }

  /** Whether a row has all the noise parameters. */
  boolean has(int row) {
    return !Double.isNaN(nfMin.number(row) + rn.number(row)) && !gammaOpt.get(row).isNaN();
  }

  /**
   * The network with the noise of those rows. Γopt is against port 1's reference, unless the sheet
   * states another.
   */
  Network addTo(Network network, List<Integer> candidates) {
    candidates.stream()
        .filter(
            row -> !has(row) && !(Double.isNaN(nfMin.number(row)) && Double.isNaN(rn.number(row))))
        .forEach(
            row ->
                remarks.warn(
                    sheet.line(row),
                    "A noise parameter has no value at "
                        + Quantities.hertz(sheet.hertz(row))
                        + ", so the noise there was left out.",
                    "Fill it in."));
    List<Integer> rows = candidates.stream().filter(this::has).toList();
    if (rows.isEmpty()) {
      return network;
    }
    boolean statesReference =
        sheet.referenceOhm.isPresent() || !filled(sheet, Role.NOISE_REFERENCE).isEmpty();
    ComplexColumn z0 = network.columns().z0().get(0);
    if (network.ports() != 2 || !statesReference && (z0.size() > 1 || z0.im()[0] != 0)) {
      remarks.warn(
          sheet.headingLine(),
          "The noise data was left out, since it needs a two-port with one real reference at its input.",
          "Export it so.");
      return network;
    }
    double usualOhm =
        filled(sheet, Role.REFERENCE).isEmpty()
            ? sheet.referenceOhm.orElse(z0.re()[0])
            : z0.re()[0];
    NoiseData noise =
        NoiseData.of(
            rows.stream().mapToDouble(sheet::hertz).toArray(),
            rows.stream().map(row -> point(row, usualOhm)).toList());
    for (NoiseDoubt doubt : NoiseDoubt.in(noise, network.band())) {
      remarks.warn(sheet.line(rows.get(doubt.point())), doubt.cause(), doubt.remedy());
    }
    return network.withNoise(noise);
  }

  private NoiseParameters point(int row, double usualOhm) {
    List<Column> stated = sheet.columns(Role.NOISE_REFERENCE);
    double ohm =
        stated.isEmpty() || Double.isNaN(stated.get(0).number(row))
            ? usualOhm
            : stated.get(0).number(row);
    if (Math.abs(nfMin.number(row)) >= 1000 || !(ohm > 0)) {
      throw remarks.error(
          sheet.line(row), "A noise parameter is out of range.", "Correct it, or remove the row.");
    }
    String divisor = rn.heading().entry().set();
    double scale =
        rn.heading().role() == Role.RN ? 1 : divisor.isEmpty() ? ohm : Double.parseDouble(divisor);
    return new NoiseParameters(nfMin.number(row), gammaOpt.get(row), rn.number(row) * scale, ohm);
  }

  private static List<Column> filled(Sheet sheet, Role... roles) {
    return Stream.of(roles)
        .flatMap(role -> sheet.columns(role).stream())
        .filter(column -> !column.isEmpty())
        .toList();
  }
}
