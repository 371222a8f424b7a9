package org.wearbench.ui.widgets;

import java.util.List;
import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.forms.FormColors;

/** Colours, fonts and icons. The colours read on a light and on a dark background. */
public final class Styles {
  /** The id of this plug-in. */
  public static final String PLUGIN = "org.wearbench.ui";

  /** The plug-in that has the icons of elements. */
  private static final String MODEL = "org.wearbench.model";

  /** Help and other text of second rank. */
  public static final Color MUTED = readable(0x6b, 0x72, 0x7c);

  /** Errors. */
  public static final Color ERROR = readable(0xc4, 0x2b, 0x1c);

  /** Warnings, and whatever is out of date. */
  public static final Color CAUTION = readable(0xa8, 0x62, 0x00);

  /** Links. */
  public static final Color ACCENT = readable(0x00, 0x72, 0xb2);

  private Styles() {}

  /**
   * A colour for text, adjusted to the desktop's theme: to its pages, its dialogs, and the tint of
   * a notice.
   */
  public static Color readable(int red, int green, int blue) {
    RGB colour = new RGB(red, green, blue);
    Display display = Display.getCurrent();
    if (display == null) {
      return new Color(colour);
    }
    RGB paper = paper().getRGB();
    // No tint lies further from the paper than that of the ink.
    return new Color(
        Contrast.readable(
            colour,
            List.of(
                paper,
                tint(ink()).getRGB(),
                display.getSystemColor(SWT.COLOR_WIDGET_BACKGROUND).getRGB())));
  }

  /** The background of pages. */
  public static Color paper() {
    return Display.getCurrent().getSystemColor(SWT.COLOR_LIST_BACKGROUND);
  }

  /** The colour of ordinary text. */
  public static Color ink() {
    return Display.getCurrent().getSystemColor(SWT.COLOR_LIST_FOREGROUND);
  }

  /** A little of a colour mixed into the paper. */
  public static Color tint(Color colour) {
    return new Color(FormColors.blend(colour.getRGB(), paper().getRGB(), 10));
  }

  /** For the title of a page. */
  public static Font title() {
    return font(3, SWT.BOLD);
  }

  /** For the heading of a section. */
  public static Font heading() {
    return font(0, SWT.BOLD);
  }

  /** For help and tables. */
  public static Font small() {
    return font(-1, SWT.NORMAL);
  }

  /** The icon of this name. */
  public static ImageDescriptor icon(String name) {
    return ResourceLocator.imageDescriptorFromBundle(PLUGIN, "icons/" + name + ".png")
        .or(() -> ResourceLocator.imageDescriptorFromBundle(MODEL, "icons/" + name + ".png"))
        .orElse(ImageDescriptor.getMissingImageDescriptor());
  }

  /** The icon of this name, shared: do not dispose it. */
  public static Image image(String name) {
    ImageRegistry images = JFaceResources.getImageRegistry();
    String key = PLUGIN + "." + name;
    if (images.getDescriptor(key) == null) {
      images.put(key, icon(name));
    }
    return images.get(key);
  }

  private static Font font(int larger, int style) {
    FontRegistry fonts = JFaceResources.getFontRegistry();
    String key = PLUGIN + "." + larger + "." + style;
    if (!fonts.hasValueFor(key)) {
      fonts.put(
          key,
          JFaceResources.getDefaultFontDescriptor()
              .increaseHeight(larger)
              .setStyle(style)
              .getFontData());
    }
    return fonts.get(key);
  }
}
