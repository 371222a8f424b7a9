package org.wearbench.ui.widgets;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Widget;

/**
 * Gives an accessible name to GTK itself. SWT passes names on only for the controls that it draws,
 * and not for boxes, lists and tables. Its bindings exist only on GTK, hence the reflection.
 */
record GtkNames(Field handle, Method accessible, Method child, Method setProperty) {
  private static final String BINDINGS = "org.eclipse.swt.internal.";
  private static final Optional<GtkNames> INSTANCE =
      "gtk".equals(SWT.getPlatform()) ? find() : Optional.empty();

  /** Names a control, or the button of a tool item. */
  static void set(Widget widget, String name) {
    INSTANCE.ifPresent(gtk -> gtk.name(widget, name));
  }

  private void name(Widget widget, String name) {
    try {
      long own = handle.getLong(widget);
      Object named = widget instanceof ToolItem ? child.invoke(null, own) : Long.valueOf(own);
      setProperty.invoke(
          null,
          accessible.invoke(null, named),
          terminated("accessible-name"),
          terminated(name),
          0L);
    } catch (ReflectiveOperationException fault) {
      throw new IllegalStateException(fault);
    }
  }

  private static Optional<GtkNames> find() {
    if (System.getProperty("org.eclipse.swt.internal.gtk.version", "3").startsWith("4")) {
      return Optional.empty();
    }
    ClassLoader swt = Widget.class.getClassLoader();
    try {
      Class<?> gtk = Class.forName(BINDINGS + "gtk3.GTK3", true, swt);
      return Optional.of(
          new GtkNames(
              Widget.class.getField("handle"),
              gtk.getMethod("gtk_widget_get_accessible", long.class),
              gtk.getMethod("gtk_bin_get_child", long.class),
              Class.forName(BINDINGS + "gtk.OS", true, swt)
                  .getMethod("g_object_set", long.class, byte[].class, byte[].class, long.class)));
    } catch (ReflectiveOperationException changed) {
      ILog.of(GtkNames.class)
          .warn("With this SWT, screen readers get no names of inputs.", changed);
      return Optional.empty();
    }
  }

  private static byte[] terminated(String text) {
    return (text + '\0').getBytes(StandardCharsets.UTF_8);
  }
}
