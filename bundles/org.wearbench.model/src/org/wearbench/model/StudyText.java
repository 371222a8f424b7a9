package org.wearbench.model;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wearbench.support.text.Encodings;

/** Turns the bytes of a study into text, whichever editor saved them. */
final class StudyText {
  private static final Pattern DECLARED =
      Pattern.compile("\\s*<\\?xml\\s[^>]*?encoding\\s*=\\s*[\"']([^\"']*)");
  private static final int HEAD = 200;

  private StudyText() {}

  /** A byte-order mark wins over the declaration, which editors do not update. */
  static String decode(byte[] bytes) throws DocumentException {
    Optional<Charset> marked = Encodings.marked(bytes);
    if (marked.isPresent()) {
      return marked.get().equals(StandardCharsets.UTF_8)
          ? Encodings.lenient(bytes)
          : new String(bytes, marked.get());
    }
    Matcher declared =
        DECLARED.matcher(
            new String(bytes, 0, Math.min(HEAD, bytes.length), StandardCharsets.ISO_8859_1));
    if (!declared.lookingAt()
        || declared.group(1).matches("(?i)utf-?(8|16|32).*|(us-)?ascii|ansi|")) {
      return Encodings.lenient(bytes);
    }
    try {
      Charset charset = Charset.forName(declared.group(1));
      // Text in a Western code page is next to never valid UTF-8, unless an editor has converted
      // it.
      boolean western =
          charset.equals(StandardCharsets.ISO_8859_1) || charset.equals(Encodings.WINDOWS);
      return western ? Encodings.lenient(bytes) : new String(bytes, charset);
    } catch (IllegalArgumentException unknown) {
      throw new DocumentException(
          1,
          "The encoding \""
              + declared.group(1)
              + "\" is not known. Save the study as UTF-8, and write encoding=\"UTF-8\".");
    }
  }
}
