package org.scatterbench.cli.internal;

import java.util.List;
import java.util.Optional;
import org.scatterbench.cli.internal.circles.CirclesCommand;
import org.scatterbench.cli.internal.compare.CompareCommand;
import org.scatterbench.cli.internal.design.BalanceCommand;
import org.scatterbench.cli.internal.design.DesignCommand;
import org.scatterbench.cli.internal.design.MatchCommand;
import org.scatterbench.cli.internal.design.MicrostripCommand;
import org.scatterbench.cli.internal.design.StabilizeCommand;
import org.scatterbench.cli.internal.export.ExportCommand;
import org.scatterbench.cli.internal.export.ReportCommand;
import org.scatterbench.cli.internal.flowgraph.MasonCommand;
import org.scatterbench.cli.internal.network.CascadeCommand;
import org.scatterbench.cli.internal.network.ConnectCommand;
import org.scatterbench.cli.internal.network.ConvertCommand;
import org.scatterbench.cli.internal.network.DeembedCommand;
import org.scatterbench.cli.internal.network.InspectCommand;
import org.scatterbench.cli.internal.network.OnePortCommand;
import org.scatterbench.cli.internal.synthesis.BiasCommand;
import org.scatterbench.cli.internal.synthesis.OptimizeCommand;
import org.scatterbench.cli.internal.synthesis.PackageCommand;
import org.scatterbench.cli.internal.synthesis.PartsCommand;
import org.scatterbench.cli.internal.synthesis.RealizeCommand;
import org.scatterbench.cli.internal.synthesis.ScreenCommand;
import org.scatterbench.cli.internal.synthesis.SynthesizeCommand;
import org.scatterbench.cli.internal.synthesis.YieldCommand;

/** The list of commands. A command's class is loaded only when it is asked for. */
final class Subcommands {
  /** In the order of the help. */
  static final List<String> NAMES =
      List.of(
          "analyze",
          "circles",
          "stabilize",
          "design",
          "match",
          "microstrip",
          "synthesize",
          "bias",
          "package",
          "balance",
          "realize",
          "optimize",
          "yield",
          "compare",
          "screen",
          "parts",
          "convert",
          "inspect",
          "cascade",
          "connect",
          "deembed",
          "oneport",
          "mason",
          "report",
          "export",
          "check",
          "run",
          "plugins",
          "completion");

  private Subcommands() {}

  static Optional<Subcommand> create(String name) {
    return switch (name) {
      case "analyze" -> Optional.of(new AnalyzeCommand());
      case "circles" -> Optional.of(new CirclesCommand());
      case "stabilize" -> Optional.of(new StabilizeCommand());
      case "design" -> Optional.of(new DesignCommand());
      case "match" -> Optional.of(new MatchCommand());
      case "microstrip" -> Optional.of(new MicrostripCommand());
      case "synthesize" -> Optional.of(new SynthesizeCommand());
      case "bias" -> Optional.of(new BiasCommand());
      case "package" -> Optional.of(new PackageCommand());
      case "balance" -> Optional.of(new BalanceCommand());
      case "realize" -> Optional.of(new RealizeCommand());
      case "optimize" -> Optional.of(new OptimizeCommand());
      case "yield" -> Optional.of(new YieldCommand());
      case "compare" -> Optional.of(new CompareCommand());
      case "screen" -> Optional.of(new ScreenCommand());
      case "parts" -> Optional.of(new PartsCommand());
      case "convert" -> Optional.of(new ConvertCommand());
      case "inspect" -> Optional.of(new InspectCommand());
      case "cascade" -> Optional.of(new CascadeCommand());
      case "connect" -> Optional.of(new ConnectCommand());
      case "deembed" -> Optional.of(new DeembedCommand());
      case "oneport" -> Optional.of(new OnePortCommand());
      case "mason" -> Optional.of(new MasonCommand());
      case "report" -> Optional.of(new ReportCommand());
      case "export" -> Optional.of(new ExportCommand());
      case "check" -> Optional.of(new CheckCommand());
      case "run" -> Optional.of(new RunCommand());
      case "plugins" -> Optional.of(new PluginsCommand());
      case "completion" -> Optional.of(new CompletionCommand());
      default -> Optional.empty();
    };
  }
}
