package org.wearbench.support.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;

/** Finds out how text was saved. */
public final class Encodings {
  /** The code page of Western European Windows. */
  public static final Charset WINDOWS = Charset.forName("windows-1252");

  private static final int LOOKED_AT = 512;

  private Encodings() {}

  /**
   * The Unicode encoding that the first bytes show, by a byte-order mark or by their zeros. It
   * keeps the mark.
   */
  public static Optional<Charset> marked(byte[] head) {
    String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
    if (start.equals("fffe0000") || start.equals("0000feff")) {
      return Optional.of(Charset.forName(head[0] == 0 ? "UTF-32BE" : "UTF-32LE"));
    }
    if (start.startsWith("efbbbf")) {
      return Optional.of(StandardCharsets.UTF_8);
    }
    int length = Math.min(LOOKED_AT, head.length);
    int[] zeros = new int[2];
    for (int i = 0; i < length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (start.startsWith("fffe") || zeros[1] - zeros[0] > length / 4) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    return start.startsWith("feff") || zeros[0] - zeros[1] > length / 4
        ? Optional.of(StandardCharsets.UTF_16BE)
        : Optional.empty();
  }

  /** Bytes as UTF-8, with Windows-1252 for each that is not valid there. */
  public static String lenient(byte[] bytes) {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer input = ByteBuffer.wrap(bytes);
    CharBuffer output = CharBuffer.allocate(bytes.length);
    while (decoder.decode(input, output, true).isError()) {
      output.put(new String(new byte[] {input.get()}, WINDOWS));
    }
    return output.flip().toString();
  }

  /** Text without its byte-order mark. */
  public static String unmarked(String text) {
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }
}
