package org.scatterbench.ui.result;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/** The size, band, references and noise data of a Touchstone file. */
public final class NetworkFacts {
  private static final int MOST_REFERENCES = 8;

  private NetworkFacts() {}

  /** A table to which more can be added. */
  public static Table.Builder of(String title, Network network) {
    Table.Builder table = Table.figures(title);
    table.row("Ports", Value.of(Integer.toString(network.ports())));
    table.row("Points", Value.of(String.format(Locale.ROOT, "%,d", network.points())));
    table.row("Band", Value.of(network.band().toString()));
    OptionalDouble common = network.commonReferenceOhm();
    table.row(
        "Reference",
        common.isPresent()
            ? Value.of(common.getAsDouble(), Unit.OHM)
            : Value.of(references(network)));
    if (network.ports() == 2) {
      table.row(
          "Noise data",
          Value.of(network.noise().map(noise -> noise.band().toString()).orElse("none")));
    }
    return table;
  }

  private static String references(Network network) {
    String first =
        IntStream.rangeClosed(1, Math.min(MOST_REFERENCES, network.ports()))
            .mapToObj(port -> Quantities.cartesian(network.z0(0, port), Unit.OHM))
            .collect(Collectors.joining(", "));
    return first
        + (network.ports() > MOST_REFERENCES ? ", …" : "")
        + " at "
        + Quantities.hertz(network.frequencyHz(0));
  }
}
