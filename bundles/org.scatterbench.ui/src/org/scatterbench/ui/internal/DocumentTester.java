package org.scatterbench.ui.internal;

import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.ui.document.Document;
import org.scatterbench.ui.document.Documents;

/** Lets a command be enabled by the kind of the current document: "design", "data" or "twoPort". */
public final class DocumentTester extends PropertyTester {
  static final String PROPERTY = "org.scatterbench.ui.document";

  @Override
  public boolean test(
      @Nullable Object receiver,
      @Nullable String property,
      Object @Nullable [] arguments,
      @Nullable Object expected) {
    return Documents.document().filter(document -> isOfKind(document, expected)).isPresent();
  }

  private static boolean isOfKind(Document document, @Nullable Object expected) {
    if (document instanceof Document.Data data) {
      return "data".equals(expected)
          || ("twoPort".equals(expected) && data.file().network().ports() == 2);
    }
    return document instanceof Document.Design && "design".equals(expected);
  }
}
