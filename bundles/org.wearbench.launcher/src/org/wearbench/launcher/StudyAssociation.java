package org.wearbench.launcher;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells Windows, for this user alone, to open {@code .study} files with this installation. */
final class StudyAssociation {
  private StudyAssociation() {}

  static int register(Path folder) throws IOException {
    if (!Installation.WINDOWS) {
      throw new StartFailure(
          "\"associate\" is for Windows. Here, choose Wearbench under \"Open With\" in the file manager.");
    }
    Path file = Files.createTempFile("wearbench", ".reg");
    try {
      Files.writeString(
          file, entries(folder.resolve("wearbench.cmd").toString()), StandardCharsets.UTF_16LE);
      Path reg = Path.of(System.getenv().getOrDefault("SystemRoot", ""), "System32", "reg.exe");
      Process process =
          new ProcessBuilder(reg.toString(), "import", file.toString())
              .redirectOutput(Redirect.DISCARD)
              .redirectError(Redirect.DISCARD)
              .start();
      if (JavaProcess.waitFor(process) != 0) {
        throw new StartFailure(
            "The registry could not be changed. Right-click a study, choose \"Open with\", and pick wearbench.cmd.");
      }
    } finally {
      Files.delete(file);
    }
    System.out.println("A double click on a .study file now opens it in Wearbench.");
    return 0;
  }

  /**
   * The text of a {@code .reg} file. In a command there, {@code %%} stands for one per cent sign.
   */
  static String entries(String script) {
    String command = '"' + script.replace("%", "%%") + "\" \"%1\"";
    String classes = "[HKEY_CURRENT_USER\\Software\\Classes\\";
    return String.join(
        "\r\n",
        "\uFEFFWindows Registry Editor Version 5.00",
        "",
        classes + ".study]",
        "@=\"Wearbench.Study\"",
        "",
        classes + "Wearbench.Study]",
        "@=\"Wearbench study\"",
        "",
        classes + "Wearbench.Study\\shell\\open\\command]",
        "@=\"" + command.replace("\\", "\\\\").replace("\"", "\\\"") + '"',
        "");
  }
}
