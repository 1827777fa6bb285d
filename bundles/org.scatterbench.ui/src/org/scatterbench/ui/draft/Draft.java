package org.scatterbench.ui.draft;

import java.nio.file.Path;

/**
 * Unsaved edits to a file.
 *
 * @param saved the file as it was when they were made, to tell whether it has changed since
 * @param edited the file as it would have been saved
 */
public record Draft(Path file, byte[] saved, byte[] edited) {}
