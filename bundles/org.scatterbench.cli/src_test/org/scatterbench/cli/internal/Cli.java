package org.scatterbench.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.scatterbench.analysis.Analysis;
import org.scatterbench.analysis.conversion.internal.ConversionAnalysis;
import org.scatterbench.analysis.conversion.internal.PortsAnalysis;
import org.scatterbench.analysis.conversion.internal.PropertiesAnalysis;
import org.scatterbench.analysis.flowgraph.internal.FlowGraphAnalysis;
import org.scatterbench.analysis.gain.internal.GainAnalysis;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.analysis.noise.internal.NoiseAnalysis;
import org.scatterbench.analysis.stability.internal.StabilityAnalysis;
import org.scatterbench.testing.JsonTree;

/** The harness of all command tests: one run of the command line, in this process. */
public record Cli(int status, String out, String err) {
  private static final List<Analysis> BUILT_IN =
      List.of(
          new StabilityAnalysis(),
          new GainAnalysis(),
          new FlowGraphAnalysis(),
          new ConversionAnalysis(),
          new PropertiesAnalysis(),
          new PortsAnalysis(),
          new NoiseAnalysis());

  /** Runs with the built-in analyses. Each argument is turned into text, so paths can be passed. */
  public static Cli run(Object... arguments) {
    return runWith(List.of(), arguments);
  }

  /** Runs with further analyses, as if plug-ins had brought them. */
  public static Cli runWith(List<Analysis> extra, Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Analyses analyses = Analyses.of(Stream.concat(BUILT_IN.stream(), extra.stream()).toList());
    Console console = new Console(new PrintWriter(out), new PrintWriter(err), analyses);
    int status =
        Main.run(console, Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    return new Cli(status, out.toString(), err.toString());
  }

  /** Asserts the exit status, and that nothing crashed. */
  public Cli exits(int expected) {
    assertThat(err).doesNotContain("failed unexpectedly");
    assertThat(status).as(err).isEqualTo(expected);
    return this;
  }

  public JsonTree json() {
    return JsonTree.parse(out);
  }
}
