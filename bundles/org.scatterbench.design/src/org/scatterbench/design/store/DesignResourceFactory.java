package org.scatterbench.design.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.scatterbench.core.InputException;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.model.design.StoredDesign;

/**
 * Makes the EMF resources of {@code .amp} files. They read every format version and write the
 * newest. A file that cannot be read makes {@code load} throw an {@link InputException} with its
 * line.
 */
@NonNullByDefault({})
public final class DesignResourceFactory implements Resource.Factory {
  /**
   * The load option that gives the file's name for messages, in place of the resource's address.
   */
  static final String OPTION_FILE_NAME = "fileName";

  @Override
  public Resource createResource(URI uri) {
    return new ResourceImpl(uri) {
      @Override
      protected void doLoad(InputStream in, Map<?, ?> options) throws IOException {
        Object stated = options == null ? null : options.get(OPTION_FILE_NAME);
        String fileName = stated == null ? String.valueOf(uri) : stated.toString();
        getContents().add(DesignXmlReader.read(UserFiles.readSmall(in), fileName));
      }

      @Override
      protected void doSave(OutputStream out, Map<?, ?> options) throws IOException {
        out.write(DesignXmlWriter.bytes((StoredDesign) getContents().get(0)));
      }
    };
  }
}
