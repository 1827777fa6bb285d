package org.scatterbench.ui.internal.export;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.scatterbench.analysis.Exporter;
import org.scatterbench.report.Exports;
import org.scatterbench.ui.Commands;
import org.scatterbench.ui.Editors;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.document.Documents;

/** The Export menu's entries for the exporters of plug-ins, made each time it opens. */
public final class PluginExportItems extends CompoundContributionItem {
  @Override
  @NonNullByDefault({})
  protected IContributionItem[] getContributionItems() {
    return Exports.ofPlugins().stream()
        .map(PluginExportItems::item)
        .toArray(IContributionItem[]::new);
  }

  private static IContributionItem item(Exporter exporter) {
    Action action =
        Commands.action(
            ErrorDialogs.literal(exporter.name()) + "…",
            () ->
                Documents.design()
                    .ifPresent(
                        design ->
                            ExportHandler.export(
                                Editors.page().getWorkbenchWindow().getShell(),
                                design,
                                Optional.of(exporter))));
    action.setEnabled(Documents.design().isPresent());
    return new ActionContributionItem(action);
  }
}
