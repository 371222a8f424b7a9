package org.wearbench.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wearbench.core.Problem;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Result;
import org.wearbench.report.TextPage;
import org.wearbench.support.study.ElementResult;
import org.wearbench.support.study.StudyResult;

/** Where a command writes, and the statuses with which it ends. */
record Terminal(PrintWriter out, PrintWriter err) {
  static final int OK = 0;
  static final int FAILED = 1;
  static final int REFUSED = 2;

  /** A call that cannot be carried out at all. */
  static final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    Refusal(String message) {
      super(message);
    }

    /** The refusal of a file that cannot be read or written. */
    static Refusal of(Path file, IOException fault) {
      String reason = String.valueOf(fault.getMessage());
      if (fault instanceof AccessDeniedException) {
        reason = "Permission is denied. Check the rights of the file and its folder.";
      } else if (fault instanceof NoSuchFileException) {
        reason = "There is no such file or folder. Check its name.";
      } else if (fault instanceof FileAlreadyExistsException) {
        reason = "A file of that name is in the way. Choose another name.";
      }
      return new Refusal(file + ": " + reason);
    }
  }

  void problem(String text) {
    // Only an indented line, such as an answer to a question, stays a line of its own.
    err.println(
        Stream.of(text.split("\n(?=  )"))
            .map(TextPage::plain)
            .collect(Collectors.joining(System.lineSeparator(), "wearbench: ", "")));
    err.flush();
  }

  /** Lists the errors of a study, and returns the status that they call for. */
  int problems(StudyResult study) {
    named(study, Message.Severity.ERROR).forEach(this::problem);
    return study.failed() ? FAILED : OK;
  }

  /** The messages of a study and then those of its elements, each with its element's name. */
  static List<String> named(StudyResult study, Message.Severity severity) {
    List<String> texts = new ArrayList<>(Result.of(study.messages()).messages(severity));
    for (ElementResult element : study.elements()) {
      for (String text : element.result().messages(severity)) {
        texts.add(element.element().type() + " \"" + element.id() + "\": " + text);
      }
    }
    return texts;
  }

  /** Says why a command stopped, and returns the status for it. */
  int refuse(Exception fault) {
    if (fault instanceof Refusal || fault instanceof Problem) {
      problem(String.valueOf(fault.getMessage()));
      return fault instanceof Refusal ? REFUSED : FAILED;
    }
    problem("The command broke down: " + fault + ". Please report this, with the study.");
    return FAILED;
  }
}
