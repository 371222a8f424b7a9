package org.wearbench.packaging;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ThirdPartyNoticesTest {
  @TempDir Path home;

  @Test
  void listsWhatIsShippedWithItsOwnNotice() throws IOException {
    write("licenses/Apache-2.0.txt", "");
    bundle("org.apache.one_1", "META-INF/NOTICE", "One's notice");
    bundle("org.wearbench.core_1", "about.html", "");
    String notices = ThirdPartyNotices.of(home);
    assertTrue(notices.contains("| `org.apache.one_1` | Apache Commons"), notices);
    assertTrue(notices.contains("    One's notice"), notices);
    assertFalse(notices.contains("org.wearbench.core") || notices.contains("Gson"), notices);
  }

  @Test
  void refusesAnUnknownBundle() throws IOException {
    bundle("com.example.new_1", "about.html", "");
    assertRefused("com.example.new_1 has no line");
  }

  @Test
  void refusesALicenceThatABundleNamesAndTheProductLacks() throws IOException {
    write("licenses/EPL-2.0.txt", "");
    bundle("org.eclipse.old_1", "about.html", "See legal/epl-v10.html.");
    assertRefused("org.eclipse.old_1 names EPL-1.0");
  }

  private void assertRefused(String words) {
    String message = assertThrows(IOException.class, () -> ThirdPartyNotices.of(home)).getMessage();
    assertTrue(message.contains(words), message);
  }

  private void bundle(String name, String file, String text) throws IOException {
    write("plugins/" + name + "/META-INF/MANIFEST.MF", "Manifest-Version: 1.0\n");
    write("plugins/" + name + "/" + file, text);
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(home.resolve(name).getParent());
    Files.writeString(home.resolve(name), text);
  }
}
