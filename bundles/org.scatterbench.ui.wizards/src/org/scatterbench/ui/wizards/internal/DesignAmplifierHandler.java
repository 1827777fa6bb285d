package org.scatterbench.ui.wizards.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.design.store.DataChoice;
import org.scatterbench.formats.Formats;
import org.scatterbench.ui.document.Document;
import org.scatterbench.ui.document.Documents;
import org.scatterbench.ui.wizards.AmplifierWizard;

/** Opens the wizard, on the current data file if it is a two-port. */
public final class DesignAmplifierHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(@Nullable ExecutionEvent event) {
    Optional<DataChoice> device =
        Documents.document()
            .filter(DesignAmplifierHandler::isDevice)
            .map(
                document ->
                    document instanceof Document.Data data
                        ? DataChoice.of(data.file())
                        : DataChoice.of(document.path()));
    AmplifierWizard.open(device, OptionalDouble.empty());
    return null;
  }

  private static boolean isDevice(Document document) {
    if (document instanceof Document.Data data) {
      return data.file().network().ports() == 2;
    }
    return document instanceof Document.Loading && Formats.looksLikeData(document.path());
  }
}
