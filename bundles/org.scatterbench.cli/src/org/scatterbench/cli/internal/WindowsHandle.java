package org.scatterbench.cli.internal;

import com.sun.jna.Function;
import com.sun.jna.Pointer;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/** A standard stream as Windows knows it. Java has no way to write Unicode to a console. */
final class WindowsHandle {
  /** STD_OUTPUT_HANDLE */
  static final int OUTPUT = -11;

  /** STD_ERROR_HANDLE */
  static final int ERROR = -12;

  private static final int FILE_TYPE_PIPE = 3;

  /** Older consoles refuse a write of more than some 64 kB. */
  private static final int CHARACTERS_AT_ONCE = 8192;

  private final Object handle;

  private WindowsHandle(Object handle) {
    this.handle = handle;
  }

  /** Empty where JNA is absent, or may not unpack its library. */
  static Optional<WindowsHandle> of(int id) {
    try {
      Pointer handle = kernel("GetStdHandle").invokePointer(new Object[] {id});
      return handle == null ? Optional.empty() : Optional.of(new WindowsHandle(handle));
    } catch (LinkageError e) {
      return Optional.empty();
    }
  }

  boolean isPipe() {
    return call("GetFileType", handle) == FILE_TYPE_PIPE;
  }

  /** False, with nothing written, if this is a file or a pipe. */
  boolean writeToConsole(String text) {
    int[] written = new int[1];
    int done = 0;
    while (done < text.length()) {
      char[] part =
          text.substring(done, Math.min(text.length(), done + CHARACTERS_AT_ONCE)).toCharArray();
      if (call("WriteConsoleW", handle, part, part.length, written, null) == 0 || written[0] == 0) {
        break;
      }
      done += written[0];
    }
    return done > 0;
  }

  private static int call(String function, @Nullable Object... arguments) {
    return kernel(function).invokeInt(arguments);
  }

  private static Function kernel(String name) {
    return Function.getFunction("kernel32", name, Function.ALT_CONVENTION);
  }
}
