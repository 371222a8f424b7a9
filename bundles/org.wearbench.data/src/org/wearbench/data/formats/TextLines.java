package org.wearbench.data.formats;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.wearbench.core.Problem;
import org.wearbench.core.data.DataSource;
import org.wearbench.data.DataLimits;
import org.wearbench.data.ReadOptions;
import org.wearbench.support.text.Encodings;

/** The decoded lines of a text file or of embedded rows, with any line ends. */
final class TextLines implements AutoCloseable {
  private final Reader reader;
  private final String encoding;

  /** Whether the characters are still bytes, to be decoded line by line. */
  private final boolean undecoded;

  private final char[] buffer = new char[1 << 16];
  private int position;
  private int end;
  private boolean afterReturn;
  private int number;
  private int firstLegacyLine;

  TextLines(DataSource source) {
    if (source.file().isEmpty()) {
      // The rest of the line of the opening tag is no row.
      reader = new StringReader(source.embedded().stripTrailing().replaceFirst("\\A\\s*?\n", ""));
      encoding = "embedded text";
      undecoded = false;
      return;
    }
    Path file = source.file().get();
    Optional<Charset> charset =
        Encodings.marked(RowSource.head(file))
            .or(() -> source.options().optionalText(ReadOptions.ENCODING).map(TextLines::named))
            .filter(found -> !found.equals(StandardCharsets.UTF_8));
    undecoded = charset.isEmpty();
    encoding = charset.orElse(StandardCharsets.UTF_8).name() + " text";
    try {
      reader =
          new InputStreamReader(
              Files.newInputStream(file), charset.orElse(StandardCharsets.ISO_8859_1));
    } catch (IOException fault) {
      throw RowSource.unreadable(fault);
    }
  }

  private static Charset named(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw new Problem(
          ReadOptions.ENCODING,
          "The encoding \""
              + name
              + "\" is not known. Use a name such as UTF-8, windows-1251 or Shift_JIS.");
    }
  }

  String format() {
    return firstLegacyLine > 0 ? "Windows-1252 text" : encoding;
  }

  /** The first line that is not UTF-8 although no other encoding is marked or named, or 0. */
  int firstLegacyLine() {
    return firstLegacyLine;
  }

  /** The next line, or null at the end. */
  @Nullable
  String next() {
    String line = "";
    int bits = 0;
    while (position < end || fill()) {
      if (afterReturn && buffer[position] == '\n') {
        position++;
      }
      afterReturn = false;
      int start = position;
      while (position < end && buffer[position] != '\n' && buffer[position] != '\r') {
        bits |= buffer[position++];
      }
      line = line.concat(new String(buffer, start, position - start));
      if (line.length() > DataLimits.LINE_LENGTH) {
        throw DataLimits.exceeded(
            "Line " + (number + 1) + " is longer than",
            DataLimits.LINE_LENGTH,
            "characters",
            "Check that this is a table, with one row to a line.");
      }
      if (position < end) {
        afterReturn = buffer[position++] == '\r';
        return decoded(line, bits);
      }
    }
    return line.isEmpty() ? null : decoded(line, bits);
  }

  private String decoded(String line, int bits) {
    number++;
    if (bits < 0x80) {
      return line;
    }
    if (!undecoded) {
      return Encodings.unmarked(line);
    }
    byte[] bytes = line.getBytes(StandardCharsets.ISO_8859_1);
    String text = Encodings.lenient(bytes);
    if (firstLegacyLine == 0 && text.getBytes(StandardCharsets.UTF_8).length != bytes.length) {
      firstLegacyLine = number;
    }
    return Encodings.unmarked(text);
  }

  private boolean fill() {
    try {
      position = 0;
      end = Math.max(0, reader.read(buffer));
      return end > 0;
    } catch (IOException fault) {
      throw RowSource.unreadable(fault);
    }
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException fault) {
      throw RowSource.unreadable(fault);
    }
  }
}
