package org.wearbench.report;

import java.io.IOException;
import java.io.Writer;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Escapes in JSON text the control characters that JSON allows, but that a terminal would obey. */
final class ControlEscaper extends Writer {
  /** Those below the space are escaped already, or are the layout. */
  private static final Pattern RAW = Pattern.compile("[" + TextPage.CONTROLS + "&&[^\\x00-\\x1F]]");

  private final Writer out;

  ControlEscaper(Writer out) {
    this.out = out;
  }

  @Override
  @NonNullByDefault({})
  public void write(char[] letters, int offset, int length) throws IOException {
    out.write(
        RAW.matcher(new String(letters, offset, length))
            .replaceAll(found -> "\\\\u" + HexFormat.of().toHexDigits(found.group().charAt(0))));
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
