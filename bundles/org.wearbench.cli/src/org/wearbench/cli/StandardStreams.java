package org.wearbench.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/** Standard output and error: UTF-8, except in a Windows console, which is given characters. */
final class StandardStreams {
  private StandardStreams() {}

  static PrintWriter output() {
    return new PrintWriter(
        writer(new FileOutputStream(FileDescriptor.out), WindowsConsole.OUTPUT), false);
  }

  static PrintWriter error() {
    return new PrintWriter(writer(System.err, WindowsConsole.ERROR), true);
  }

  private static Writer writer(OutputStream bytes, int stream) {
    Writer utf8 = new OutputStreamWriter(bytes, StandardCharsets.UTF_8);
    try {
      return System.getProperty("os.name", "").startsWith("Windows")
          ? WindowsConsole.orElse(stream, utf8)
          : utf8;
    } catch (LinkageError nativeCallsForbidden) {
      return utf8;
    }
  }
}
