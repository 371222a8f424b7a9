package org.wearbench.ui.wizard;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.wearbench.core.result.Chart;
import org.wearbench.core.result.Result;
import org.wearbench.engine.ElementTypes;
import org.wearbench.model.Attributes;
import org.wearbench.model.study.Tag;
import org.wearbench.ui.forms.FormFeedback;

/**
 * The last page, which may be skipped: a model of the user's own choice, and a further question.
 */
@NonNullByDefault({})
final class ChoicesPage extends FormPage {
  ChoicesPage(WizardInput answers) {
    super(
        answers,
        "Model and question",
        "Optional. With no process named, the usual ones are tried and the best is used.");
  }

  @Override
  void refresh() {
    Tag study = answers.document().study();
    form.show(
        Stream.of(ElementTypes.PROCESS, ElementTypes.ANALYSIS)
            .flatMap(type -> Attributes.children(study, type.tag()).stream())
            .toList(),
        "Beyond the usual study",
        new FormFeedback(answers.units(), List.of(), List.of()),
        builder -> {
          builder.optionalElement(study, ElementTypes.PROCESS);
          builder.optionalElement(study, ElementTypes.ANALYSIS);
        });
    List<Chart> charts =
        answers.preview().stream()
            .flatMap(seen -> seen.result().charts().stream())
            .limit(1)
            .toList();
    picture.show(new Result(List.of(), List.of(), charts, List.of()));
  }
}
