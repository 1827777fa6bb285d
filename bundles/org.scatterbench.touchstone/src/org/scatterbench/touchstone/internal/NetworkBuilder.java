package org.scatterbench.touchstone.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.scatterbench.core.algebra.Mode;
import org.scatterbench.core.algebra.ParameterKind;
import org.scatterbench.core.algebra.ParameterMatrix;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.column.NetworkColumns;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.network.NoiseData;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.touchstone.Header;
import org.scatterbench.touchstone.PairFormat;
import org.scatterbench.touchstone.TouchstoneFile;

/** Makes the network of a file's table, as its header says to. */
final class NetworkBuilder {
  private static final String OPTIONS_REMEDY = "Add one above the data, like \"# MHz S DB R 50\".";

  private final Options options;
  private final Keywords keywords;
  private final Comments comments;
  private final ReferenceImpedances references;
  private final Findings findings;

  NetworkBuilder(
      Options options,
      Keywords keywords,
      Comments comments,
      ReferenceImpedances references,
      Findings findings) {
    this.options = options;
    this.keywords = keywords;
    this.comments = comments;
    this.references = references;
    this.findings = findings;
  }

  TouchstoneFile build(NumberColumns table, Records records, boolean hasNan) {
    int ports = records.ports();
    List<Integer> missing = hasNan ? MissingValues.clear(table, options, findings) : List.of();
    if (hasNan) {
      NoiseRows.dropIncomplete(records.noise(), options.unit(), findings);
    }
    checkMagnitudes(table);
    HeadingChecks headings = new HeadingChecks(comments, options, findings);
    headings.checkColumns(table, ports);
    FrequencyOrder.apply(table, options.unit(), findings);
    Pairs.toCartesian(table, options.format());
    requireInRange(table);
    List<Mode> modes = modes(ports);
    List<ComplexColumn> single = references.stated(ports);
    List<ComplexColumn> z0 =
        modes.isEmpty()
            ? single
            : findings.at(
                keywords.line("reference"),
                () -> modes.stream().map(mode -> mode.reference(single)).toList());
    NetworkColumns columns = new NetworkColumns(table.column(0), entries(table, ports), z0);
    Network network =
        options.parameter() == ParameterKind.S
            ? references.resolve(columns, table)
            : converted(columns, table.line(0));
    if (ports == 2) {
      checkOrder(network, table.line(0), headings);
    }
    ReferenceComments.check(comments.lines(), network, findings);
    if (records.noise().rows() > 0) {
      FrequencyOrder.apply(records.noise(), options.unit(), findings);
      double ohm = references.optionOhm();
      NoiseData noise =
          NoiseRows.toNoise(records.noise(), ohm, keywords.isVersion2() ? 1 : ohm, findings);
      headings.checkNoise(noise, keywords.isVersion2());
      NoiseRows.check(noise, network.band(), records.noise(), findings);
      network = network.withNoise(noise);
    }
    network =
        MissingValues.mark(
            network, missing.stream().map(table::column).toList(), columns, comments.unmeasured());
    List<String> modeNames = new ArrayList<>();
    List<String> portNames = new ArrayList<>();
    for (int port = 1; port <= ports; port++) {
      if (!modes.isEmpty()) {
        modeNames.add(modes.get(port - 1).toString());
      }
      portNames.add(modes.isEmpty() ? comments.portName(port) : modeNames.get(port - 1));
    }
    String version =
        keywords.isVersion2() ? keywords.version() : references.arePerPort() ? "1.1" : "1.0";
    Header header =
        new Header(
            version,
            options.parameter(),
            options.format(),
            options.unit(),
            modeNames,
            comments.header());
    return new TouchstoneFile(network, header, portNames, findings.problems());
  }

  /** Negative magnitudes show that the numbers are not what the option line, or its lack, says. */
  private void checkMagnitudes(NumberColumns table) {
    int negative = table.rows();
    for (int column = 1; options.format() == PairFormat.MA && column < table.width(); column += 2) {
      negative = firstOutside(table.column(column), 0, negative);
    }
    boolean found = negative < table.rows();
    if (!options.isPresent() && found) {
      throw findings.error(
          table.line(negative),
          "There is no option line, and the default format, MA, gives negative magnitudes.",
          OPTIONS_REMEDY);
    }
    if (!options.isPresent()) {
      findings.warn(
          table.line(0),
          "There is no option line, so \"# GHz S MA R 50\" was assumed.",
          OPTIONS_REMEDY);
    } else if (found) {
      findings.warn(
          table.line(negative),
          "A magnitude is negative, although the option line says MA.",
          "Check whether the data is DB or RI.");
    }
  }

  private void requireInRange(NumberColumns table) {
    int row = table.rows();
    for (int column = 1; column < table.width(); column++) {
      row = firstOutside(table.column(column), -Block.LARGEST, row);
    }
    if (row < table.rows()) {
      throw findings.error(
          table.line(row),
          "A value is infinite or out of range.",
          "Check the row, and the format on the option line.");
    }
  }

  private static int firstOutside(double[] values, double least, int end) {
    int row = 0;
    while (row < end && values[row] >= least && values[row] <= Block.LARGEST) {
      row++;
    }
    return row;
  }

  private List<Mode> modes(int ports) {
    int line = keywords.line("mixedmodeorder");
    if (line == 0) {
      return List.of();
    }
    if (options.parameter().needsTwoPorts()) {
      throw findings.error(
          line,
          "Mixed-mode data cannot be " + options.parameter() + "-parameters.",
          "Export it as S, Y or Z.");
    }
    List<Mode> modes = findings.at(line, () -> Mode.parseOrder(keywords.modes(), ports));
    findings.note(
        line,
        "The ports are modes, in the file's order: "
            + modes.stream().map(Mode::toString).collect(Collectors.joining(" "))
            + ".");
    return modes;
  }

  /** The table's pairs row by row. The two halves of a triangular matrix share their columns. */
  private List<ComplexColumn> entries(NumberColumns table, int ports) {
    List<ComplexColumn> entries = new ArrayList<>();
    for (int row = 0; row < ports; row++) {
      for (int column = 0; column < ports; column++) {
        int low = Math.min(row, column);
        int high = Math.max(row, column);
        int pair =
            switch (keywords.shape()) {
              case FULL ->
                  ports == 2 && !keywords.isRowByRow() ? 2 * column + row : ports * row + column;
              case LOWER -> high * (high + 1) / 2 + low;
              case UPPER -> low * ports - low * (low + 1) / 2 + high;
            };
        entries.add(new ComplexColumn(table.column(2 * pair + 1), table.column(2 * pair + 2)));
      }
    }
    return entries;
  }

  private Network converted(NetworkColumns given, int dataLine) {
    ParameterKind kind = options.parameter();
    ParameterMatrix matrix = findings.at(options.line(), () -> new ParameterMatrix(kind, given));
    ParameterMatrix inOhms = keywords.isVersion2() ? matrix : denormalised(matrix);
    return findings.at(dataLine, inOhms::toNetwork);
  }

  private ParameterMatrix denormalised(ParameterMatrix matrix) {
    ParameterKind kind = matrix.kind();
    if (Network.wrap(matrix.columns()).commonReferenceOhm().isEmpty()) {
      throw findings.error(
          options.line(),
          "Version 1 does not say how "
              + kind
              + "-parameters are normalized to unequal or complex references.",
          "Export them as version 2, or as S-parameters.");
    }
    double ohm = references.optionOhm();
    if (ohm != 1) {
      findings.note(
          options.line(),
          "Version 1 "
              + kind
              + "-parameters are normalized, so they were rescaled by R = "
              + Quantities.format(ohm, Unit.OHM)
              + ". If they are plain ohms and siemens, write R 1.");
    }
    return matrix.scaled(ohm);
  }

  private void checkOrder(Network network, int dataLine, HeadingChecks headings) {
    if (keywords.isVersion2()
        && !keywords.statesOrder()
        && keywords.shape() == Keywords.Shape.FULL) {
      findings.warn(
          keywords.line("numberofports"),
          "[Two-Port Data Order] is missing, so 21_12 was assumed.",
          "Add it, with 21_12 or 12_21.");
    }
    ComplexColumn s12 = network.columns().s(1, 2);
    ComplexColumn s21 = network.columns().s(2, 1);
    double reverse = 0;
    double forward = 0;
    for (int point = 0; point < network.points(); point++) {
      reverse = s12.abs2(point) > reverse ? s12.abs2(point) : reverse;
      forward = s21.abs2(point) > forward ? s21.abs2(point) : forward;
    }
    if (reverse > 1.1 && reverse > 2 * forward) {
      int heading = keywords.isRowByRow() ? 0 : headings.lineWithS12First();
      String why =
          heading > 0
              ? " These headings put S12 first, but Touchstone's order is S11, S21, S12, S22."
              : "";
      findings.warn(
          heading > 0 ? heading : dataLine,
          "The gain is in S12, not in S21." + why,
          "Swap those two pairs of columns, unless the device was measured backwards.");
    } else {
      headings.checkOrder(network, keywords.isRowByRow(), forward > 1.1 && forward > 2 * reverse);
    }
  }
}
