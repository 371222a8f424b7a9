package org.wearbench.launcher;

/** The entry of {@code wearbench.jar}. It is compiled for Java 8, and the rest for Java 17. */
public final class JavaVersionCheck {
  private static final int OLDEST = 17;

  private JavaVersionCheck() {}

  /** Starts the launcher, or says which Java to install. */
  public static void main(String[] arguments) throws ReflectiveOperationException {
    String version = System.getProperty("java.specification.version").replaceFirst("^1\\.", "");
    if (Integer.parseInt(version) < OLDEST) {
      System.err.println(
          "wearbench: Java "
              + version
              + " is too old. Install Java 17 or later, such as Eclipse Temurin, or set JAVA_HOME to one.");
      System.exit(2);
    }
    Class.forName("org.wearbench.launcher.Launcher")
        .getMethod("main", String[].class)
        .invoke(null, (Object) arguments);
  }
}
