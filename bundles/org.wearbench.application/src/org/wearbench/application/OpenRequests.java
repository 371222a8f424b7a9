package org.wearbench.application;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.wearbench.model.AtomicFile;

/**
 * Passes studies from a second start to the workbench that holds the workspace, through a folder
 * there.
 */
final class OpenRequests {
  private static final String SUFFIX = ".request";

  private final Path folder;

  OpenRequests(Path workspace) {
    folder = workspace.resolve(".metadata").resolve("requests");
  }

  void send(List<Path> studies) throws IOException {
    Files.createDirectories(folder);
    byte[] names =
        studies.stream()
            .map(Path::toString)
            .collect(Collectors.joining("\0"))
            .getBytes(StandardCharsets.UTF_8);
    AtomicFile.replace(folder.resolve(UUID.randomUUID() + SUFFIX), output -> output.write(names));
  }

  /** Serves and removes the requests that wait. One without a study asks only for the window. */
  void receive(Consumer<List<Path>> serve) throws IOException {
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> requests = Files.newDirectoryStream(folder, "*" + SUFFIX)) {
        for (Path request : requests) {
          String names = Files.readString(request);
          Files.delete(request);
          serve.accept(
              Arrays.stream(names.split("\0"))
                  .filter(name -> !name.isEmpty())
                  .map(Path::of)
                  .toList());
        }
      }
    }
  }
}
