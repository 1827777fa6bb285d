package org.scatterbench.cli.internal;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.core.io.UserFiles;

/**
 * The process's output or error stream. It takes UTF-8, except that a Windows console gets the
 * characters themselves. When a pipe's reader leaves, as {@code head} does, the rest is dropped:
 * the command still writes its files and gives its own exit status.
 */
final class StandardStream extends Writer {
  private static final boolean IS_WINDOWS = File.separatorChar == '\\';

  private final Writer utf8;
  private final String unixName;
  private final int windowsId;
  private boolean hasNoReader;

  private StandardStream(FileDescriptor descriptor, String unixName, int windowsId) {
    utf8 = new OutputStreamWriter(new FileOutputStream(descriptor), StandardCharsets.UTF_8);
    this.unixName = unixName;
    this.windowsId = windowsId;
  }

  static Writer output() {
    return new StandardStream(FileDescriptor.out, "/dev/stdout", WindowsHandle.OUTPUT);
  }

  static Writer error() {
    return new StandardStream(FileDescriptor.err, "/dev/stderr", WindowsHandle.ERROR);
  }

  @Override
  public void write(char @Nullable [] characters, int offset, int length) throws IOException {
    if (hasNoReader) {
      return;
    }
    if (IS_WINDOWS) {
      String text = new String(characters, offset, length);
      // ASCII is right in every code page, and spares loading the native library.
      if (text.chars().anyMatch(letter -> letter > 0x7f)
          && WindowsHandle.of(windowsId).map(handle -> handle.writeToConsole(text)).orElse(false)) {
        return;
      }
    }
    try {
      utf8.write(characters, offset, length);
      utf8.flush();
    } catch (IOException e) {
      hasNoReader =
          IS_WINDOWS
              ? WindowsHandle.of(windowsId).map(WindowsHandle::isPipe).orElse(false)
              : UserFiles.isPipe(Path.of(unixName));
      if (!hasNoReader) {
        throw e;
      }
    }
  }

  /** Nothing is held back. */
  @Override
  public void flush() {}

  /** The stream belongs to the process. */
  @Override
  public void close() {}
}
