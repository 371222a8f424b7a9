package org.wearbench.ui.widgets;

import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Display;

/** Text and pictures to and from other programs. */
public final class Clipboards {
  private Clipboards() {}

  /** The text on the clipboard, or the empty text. */
  public static String text() {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    Object content = clipboard.getContents(TextTransfer.getInstance());
    clipboard.dispose();
    return content instanceof String text ? text : "";
  }

  /** Puts text there, unless it is empty. */
  public static void copy(String text) {
    if (!text.isEmpty()) {
      put(text, TextTransfer.getInstance());
    }
  }

  /** Puts a picture there. */
  public static void copy(ImageData picture) {
    put(picture, ImageTransfer.getInstance());
  }

  private static void put(Object content, Transfer type) {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    clipboard.setContents(new Object[] {content}, new Transfer[] {type});
    clipboard.dispose();
  }
}
