package org.wearbench.ui.commands;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.wearbench.core.Digits;
import org.wearbench.core.kind.ExtensionPoint;
import org.wearbench.core.kind.Installed;
import org.wearbench.core.policy.PolicyKind;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.Engine;
import org.wearbench.engine.Spec;
import org.wearbench.model.Attributes;
import org.wearbench.model.Tags;
import org.wearbench.model.study.PolicyElement;
import org.wearbench.model.study.SystemElement;
import org.wearbench.model.study.Tag;
import org.wearbench.support.policy.CompositePolicyKind;
import org.wearbench.ui.document.Edits;
import org.wearbench.ui.document.PlaceholderPrices;
import org.wearbench.ui.document.StudyDocument;
import org.wearbench.ui.session.OpenStudy;
import org.wearbench.ui.widgets.Dialogs;
import org.wearbench.ui.widgets.Widgets;

/** Makes a plant of the selected system, with a first task for each of its components. */
public final class PlanMaintenance extends StudyHandler {
  /** What the command is called. */
  public static final String LABEL = "Plan maintenance";

  /** The placeholder for downtime makes an outage as long as the shortest life cost this much. */
  private static final double OUTAGE = 10_000;

  /** Whether one system is selected, and a kind of policy that plans it is installed. */
  public static boolean isOffered(OpenStudy study) {
    return study.selection().size() == 1
        && study.selection().get(0) instanceof SystemElement
        && study.document().broken().isEmpty()
        && planner().isPresent();
  }

  /** Plans the selected system. The models of its components are built away from the UI thread. */
  public static void start(OpenStudy study, Shell shell) {
    study.document().commit();
    Tag system = study.selection().get(0);
    String id = Attributes.id(system);
    Installed<PolicyKind> kind = planner().orElseThrow();
    study
        .document()
        .snapshot()
        .ifPresent(
            spec ->
                study.perform(
                    LABEL,
                    monitor ->
                        kind.kind()
                            .as(CompositePolicyKind.class)
                            .orElseThrow()
                            .propose(id, new Engine(Catalogues.installed()).view(spec, monitor)),
                    tasks ->
                        study.select(List.of(add(study.document(), system, kind.name(), tasks))),
                    fault ->
                        MessageDialog.openError(
                            shell, LABEL, Widgets.plain(Dialogs.explain(fault)))));
  }

  @Override
  @NonNullByDefault({})
  protected boolean appliesTo(OpenStudy study) {
    return isOffered(study);
  }

  @Override
  @NonNullByDefault({})
  protected void execute(OpenStudy study, IEditorPart editor) {
    start(study, editor.getSite().getShell());
  }

  private static Optional<Installed<PolicyKind>> planner() {
    return Catalogues.installed().all(ExtensionPoint.POLICIES).stream()
        .filter(kind -> kind.kind().as(CompositePolicyKind.class).isPresent())
        .findFirst();
  }

  private static String add(
      StudyDocument document,
      Tag system,
      String kind,
      List<CompositePolicyKind.TaskProposal> tasks) {
    String subject = Attributes.id(system);
    String id = new Edits(document).freeId(subject + "-plan");
    double life =
        tasks.stream().mapToDouble(CompositePolicyKind.TaskProposal::life).min().orElseThrow();
    document.edit(
        LABEL,
        () -> {
          String site =
              costs(
                  document,
                  subject + "-site",
                  "setUp",
                  "100",
                  "downtime",
                  Digits.exact(Math.pow(10, Math.rint(Math.log10(OUTAGE / life)))));
          Tag plant =
              insert(
                  document, "policy", id, Attributes.KIND, kind, "subject", subject, "costs", site);
          for (CompositePolicyKind.TaskProposal task : tasks) {
            String prices =
                document.elements().stream()
                    .filter(
                        other ->
                            other instanceof PolicyElement
                                && Attributes.get(other, "subject").equals(task.component()))
                    .map(other -> Attributes.get(other, "costs"))
                    .findFirst()
                    .orElseGet(
                        () ->
                            costs(
                                document,
                                task.component() + "-prices",
                                "inspection",
                                "5",
                                "preventive",
                                "100",
                                "corrective",
                                "500"));
            Tag row =
                Tags.append(
                    plant,
                    "task",
                    Attributes.NAME,
                    task.component(),
                    "subject",
                    task.component(),
                    Attributes.KIND,
                    task.kind(),
                    "costs",
                    prices);
            task.open().forEach(name -> Tags.append(row, Spec.PARAMETER, Attributes.NAME, name));
          }
        });
    return id;
  }

  private static String costs(StudyDocument document, String wanted, String... prices) {
    Tag costs = insert(document, "costs", new Edits(document).freeId(wanted), prices);
    Attributes.set(costs, Attributes.NAME, Attributes.id(costs) + " (placeholders)");
    Attributes.set(costs, "note", PlaceholderPrices.NOTE);
    return Attributes.id(costs);
  }

  private static Tag insert(StudyDocument document, String tag, String id, String... attributes) {
    Tag element = Tags.create(document.study(), tag);
    Attributes.set(element, Attributes.ID, id);
    for (int i = 0; i < attributes.length; i += 2) {
      Attributes.set(element, attributes[i], attributes[i + 1]);
    }
    Tags.insert(document.study(), element);
    return element;
  }
}
