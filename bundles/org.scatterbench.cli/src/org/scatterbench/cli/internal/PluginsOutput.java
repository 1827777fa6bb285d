package org.scatterbench.cli.internal;

import java.util.List;
import java.util.stream.Collectors;
import org.scatterbench.analysis.Analysis;
import org.scatterbench.analysis.DataReader;
import org.scatterbench.analysis.Exporter;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.analysis.host.Plugin;
import org.scatterbench.analysis.host.Plugins;
import org.scatterbench.core.Problem;

/** The installed analyses and plug-ins in each format. */
final class PluginsOutput {
  private final List<Analysis> analyses;
  private final List<Plugin> plugins;

  private PluginsOutput(Analyses installed) {
    analyses = installed.all();
    plugins = installed.plugins();
  }

  static Exit print(Console console, Format format) {
    PluginsOutput output = new PluginsOutput(console.analyses());
    if (format == Format.JSON) {
      Json.print(console.out(), output::write);
    } else if (format == Format.CSV) {
      Terminal.printCsv(console.out(), output.analysisTable());
    } else {
      Terminal.print(console.out(), output.analysisTable());
      if (output.plugins.isEmpty()) {
        console
            .out()
            .println("No plug-in is installed. Add one with: scatterbench plugins install JAR");
      } else {
        Terminal.print(console.out(), output.pluginTable());
      }
    }
    return Exit.DONE;
  }

  private Table analysisTable() {
    Table.Builder table = Table.builder("Analyses", "Id", "Name", "From", "Parameters");
    for (Analysis analysis : analyses) {
      String parameters =
          analysis.parameters().stream()
              .map(
                  parameter ->
                      parameter.id() + parameter.defaultText().map(text -> "=" + text).orElse(""))
              .collect(Collectors.joining(", "));
      table.row(
          analysis.id(),
          Value.of(analysis.name()),
          Value.of(origin(analysis)),
          Value.of(parameters));
    }
    return table.build();
  }

  private Table pluginTable() {
    Table.Builder table =
        Table.builder(
            "Plug-ins in " + Plugins.ofUser().folder(), "Id", "Version", "State", "Formats");
    for (Plugin plugin : plugins) {
      table.row(
          plugin.jar().id(),
          Value.of(plugin.jar().version()),
          Value.of(plugin.problems().isEmpty() ? "working" : "faulty"),
          Value.of(String.join(", ", plugin.formats())));
    }
    return table.build();
  }

  private void write(Json json) {
    json.objects(
        "analyses",
        analyses,
        analysis ->
            json.field("id", analysis.id())
                .field("name", analysis.name())
                .field("description", analysis.description())
                .field("from", origin(analysis))
                .objects(
                    "parameters",
                    analysis.parameters(),
                    parameter -> {
                      json.field("id", parameter.id())
                          .field("label", parameter.label())
                          .texts("choices", parameter.choices());
                      parameter.defaultText().ifPresent(text -> json.field("default", text));
                    }));
    json.objects(
        "plugins",
        plugins,
        plugin ->
            json.field("id", plugin.jar().id())
                .field("version", plugin.jar().version())
                .field("file", plugin.jar().file().toString())
                .texts("readers", plugin.readers().stream().map(DataReader::name).toList())
                .texts("exporters", plugin.exporters().stream().map(Exporter::id).toList())
                .texts("problems", plugin.problems().stream().map(Problem::message).toList()));
  }

  private String origin(Analysis analysis) {
    return plugins.stream()
        .filter(
            plugin -> plugin.analyses().stream().anyMatch(own -> own.id().equals(analysis.id())))
        .map(plugin -> plugin.jar().id())
        .findFirst()
        .orElse("built in");
  }
}
