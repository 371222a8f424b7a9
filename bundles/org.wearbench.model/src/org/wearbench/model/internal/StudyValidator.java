package org.wearbench.model.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.wearbench.core.result.Message;
import org.wearbench.model.Attributes;
import org.wearbench.model.DocumentException;
import org.wearbench.model.ProblemPlace;
import org.wearbench.model.StudyChecker;
import org.wearbench.model.Tags;
import org.wearbench.model.study.Study;
import org.wearbench.model.study.StudyPackage;
import org.wearbench.model.study.Tag;

/**
 * Gives EMF's Diagnostician the problems that {@code wearbench check} finds. The data of each
 * diagnostic are its object and, if the problem has one, its feature.
 */
@NonNullByDefault({})
final class StudyValidator implements EValidator {
  private static final String SOURCE = "org.wearbench.model";

  /** The problems of one study, which are found once in a validation and kept in its context. */
  private static final class Findings {
    private final Map<EObject, List<Diagnostic>> byObject = new HashMap<>();

    Findings(Study study) {
      if (StudyChecker.INSTALLED.isEmpty()) {
        add(
            ProblemPlace.of(study, "", ""),
            Diagnostic.WARNING,
            "The study was not checked. Install org.wearbench.engine.");
        return;
      }
      try {
        Map<String, List<Message>> found = StudyChecker.INSTALLED.get().check(study);
        Map<String, Tag> owners = new HashMap<>();
        Tags.children(study).forEach(child -> owners.put(Attributes.id(child), child));
        owners.put("", study);
        found.forEach((id, messages) -> messages.forEach(message -> add(owners.get(id), message)));
      } catch (DocumentException refusal) {
        add(refused(study, refusal), Diagnostic.ERROR, refusal.getMessage());
      }
    }

    private void add(Tag owner, Message message) {
      if (owner != null && message.severity().compareTo(Message.Severity.WARNING) >= 0) {
        add(
            ProblemPlace.of(owner, message.field(), message.text()),
            message.severity() == Message.Severity.ERROR ? Diagnostic.ERROR : Diagnostic.WARNING,
            message.text());
      }
    }

    private void add(ProblemPlace place, int severity, String text) {
      List<Object> data = new ArrayList<>(List.of(place.tag()));
      place.feature().ifPresent(data::add);
      byObject
          .computeIfAbsent(place.tag(), tag -> new ArrayList<>())
          .add(new BasicDiagnostic(severity, SOURCE, 0, text, data.toArray()));
    }

    /** The element that repeats an id, or else the one on the line at fault. */
    private static ProblemPlace refused(Study study, DocumentException refusal) {
      Set<String> seen = new HashSet<>();
      List<Tag> elements =
          Tags.children(study).stream().filter(child -> !Attributes.id(child).isEmpty()).toList();
      return elements.stream()
          .filter(element -> !seen.add(Attributes.id(element)))
          .findFirst()
          .map(element -> ProblemPlace.of(element, Attributes.ID, ""))
          .orElseGet(
              () ->
                  new ProblemPlace(
                      elements.stream()
                          .filter(element -> element.getLine() == refusal.line())
                          .findFirst()
                          .orElse(study),
                      Optional.empty()));
    }
  }

  @Override
  public boolean validate(EObject object, DiagnosticChain chain, Map<Object, Object> context) {
    return validate(object.eClass(), object, chain, context);
  }

  @Override
  public boolean validate(
      EClass type, EObject object, DiagnosticChain chain, Map<Object, Object> context) {
    if (!(EcoreUtil.getRootContainer(object) instanceof Study study)) {
      return true;
    }
    Map<Object, Object> memory = Objects.requireNonNullElseGet(context, HashMap::new);
    Findings findings =
        (Findings)
            memory.computeIfAbsent(
                List.of(StudyPackage.eNS_URI, study), key -> new Findings(study));
    List<Diagnostic> own = findings.byObject.getOrDefault(object, List.of());
    if (chain != null) {
      own.forEach(chain::add);
    }
    return own.stream().noneMatch(each -> each.getSeverity() == Diagnostic.ERROR);
  }

  @Override
  public boolean validate(
      EDataType type, Object value, DiagnosticChain chain, Map<Object, Object> context) {
    return true;
  }
}
