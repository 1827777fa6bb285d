package org.scatterbench.ui.document;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.scatterbench.ui.Editors;

/**
 * The file that the views follow: that of the active editor, or the one selected in the Project
 * Explorer, whichever the user turned to last.
 */
public final class Documents {
  private static final ListenerList<Consumer<Change>> LISTENERS = new ListenerList<>();
  private static final Consumer<Change> FORWARD = Documents::fire;
  private static Optional<DocumentSource> current = Optional.empty();

  private Documents() {}

  /** The current file's live state. */
  public static Optional<DocumentSource> source() {
    return current;
  }

  /** The current file's latest state. */
  public static Optional<Document> document() {
    return current.map(DocumentSource::document);
  }

  /** The current document, if it is a design that could be evaluated. */
  public static Optional<Document.Design> design() {
    return document().filter(Document.Design.class::isInstance).map(Document.Design.class::cast);
  }

  /** The current design's source, after opening its editor if need be, so that it is editable. */
  public static Optional<DocumentSource> edit() {
    Optional<DocumentSource> source = current;
    if (source.isEmpty() || source.get().isEditable()) {
      return source;
    }
    return Editors.open(source.get().path())
        .map(editor -> editor.getAdapter(DocumentSource.class))
        .filter(DocumentSource::isEditable);
  }

  /** Tells the listener of each change, whichever file is current, until the widget is disposed. */
  public static void listen(Widget owner, Consumer<Change> listener) {
    LISTENERS.add(listener);
    owner.addListener(SWT.Dispose, event -> LISTENERS.remove(listener));
  }

  /** Makes a file current, or none. The workbench's frame calls this as the user moves about. */
  public static void follow(Optional<DocumentSource> source) {
    if (!source.equals(current)) {
      current.ifPresent(old -> old.removeListener(FORWARD));
      current = source;
      source.ifPresent(next -> next.addListener(FORWARD));
      fire(Change.SOURCE);
    }
  }

  private static void fire(Change change) {
    for (Consumer<Change> listener : LISTENERS) {
      SafeRunner.run(() -> listener.accept(change));
    }
  }

  /** Whether the current document is a step of a drag. */
  public static boolean isPreview() {
    return design().map(Document.Design::isPreview).orElse(false);
  }
}
