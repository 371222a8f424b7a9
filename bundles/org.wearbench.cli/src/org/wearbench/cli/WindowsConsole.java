package org.wearbench.cli;

import com.sun.jna.platform.win32.Kernel32;
import com.sun.jna.platform.win32.WinNT.HANDLE;
import com.sun.jna.ptr.IntByReference;
import java.io.IOException;
import java.io.Writer;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Writes to a Windows console in Unicode, so that text is right whatever its code page. No code
 * page has all the letters that results use.
 */
final class WindowsConsole extends Writer {
  /** The numbers by which {@code GetStdHandle} knows the two streams. */
  static final int OUTPUT = -11;

  static final int ERROR = -12;

  /** Older consoles refuse a long text. */
  private static final int MOST_AT_ONCE = 8192;

  private final HANDLE console;

  private WindowsConsole(HANDLE console) {
    this.console = console;
  }

  /** The stream's console, or the other writer if the stream goes to a file or a pipe. */
  static Writer orElse(int stream, Writer redirected) {
    HANDLE handle = Kernel32.INSTANCE.GetStdHandle(stream);
    return Kernel32.INSTANCE.GetConsoleMode(handle, new IntByReference())
        ? new WindowsConsole(handle)
        : redirected;
  }

  @Override
  @NonNullByDefault({})
  public void write(char[] letters, int from, int count) throws IOException {
    IntByReference written = new IntByReference();
    for (int done = 0; done < count; done += written.getValue()) {
      String part = new String(letters, from + done, Math.min(count - done, MOST_AT_ONCE));
      if (!Kernel32.INSTANCE.WriteConsole(console, part, part.length(), written, null)
          || written.getValue() == 0) {
        throw new IOException("The console cannot be written.");
      }
    }
  }

  @Override
  public void flush() {
    // Nothing is held back.
  }

  @Override
  public void close() {
    // The console belongs to the process.
  }
}
