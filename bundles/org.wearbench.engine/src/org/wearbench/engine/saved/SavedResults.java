package org.wearbench.engine.saved;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.wearbench.core.analysis.ElementInfo;
import org.wearbench.core.result.Message;
import org.wearbench.core.result.Result;
import org.wearbench.engine.Catalogues;
import org.wearbench.engine.Spec;
import org.wearbench.engine.StudySpec;
import org.wearbench.model.StudyResource;
import org.wearbench.model.Tags;
import org.wearbench.model.study.Study;
import org.wearbench.model.study.StudyFactory;
import org.wearbench.model.study.Tag;
import org.wearbench.support.study.Comparison;
import org.wearbench.support.study.ElementResult;
import org.wearbench.support.study.FitComparison;
import org.wearbench.support.study.StudyResult;

/**
 * The results at the end of a study. Reading them needs no plug-in and no data file, and computes
 * nothing.
 */
public final class SavedResults {
  static final String RESULT = "result";
  static final String COMPARISON = "comparison";
  static final String ELEMENT = "element";

  /** It did not put its number on what it saved. */
  private static final String FIRST_RELEASE = "1.0.0";

  private final StudySpec study;
  private final ResultStamps stamps;
  private final Map<String, Spec> results = new LinkedHashMap<>();
  private final Map<List<String>, Spec> comparisons = new LinkedHashMap<>();

  private SavedResults(StudySpec study) {
    this.study = study;
    stamps = new ResultStamps(study);
    for (Spec saved : study.root().children(StudySpec.RESULTS)) {
      saved.children(RESULT).forEach(result -> results.put(ResultStamps.owner(result), result));
      saved
          .children(COMPARISON)
          .forEach(
              comparison ->
                  comparisons.put(
                      List.of(
                          ResultStamps.owner(comparison), ResultReader.text(comparison, "costs")),
                      comparison));
    }
  }

  /** Those of a study. Data files are read only when a standing is asked for. */
  public static SavedResults of(StudySpec study) {
    return new SavedResults(study);
  }

  /** Puts the results of a run into a document, which is not yet saved. See {@link #tag}. */
  public static void store(StudyResource document, StudySpec computed, StudyResult result) {
    replace(document, tag(computed, result));
  }

  /**
   * The tag that holds the results of a run. A result saved earlier stays if the run left its
   * element out, or if it still holds and the element now fails, as it does where its plug-in or
   * data file is missing.
   *
   * @param computed the version of the study that was run
   */
  public static Tag tag(StudySpec computed, StudyResult result) {
    SavedResults earlier = of(computed);
    return earlier.merged(result, earlier, UnaryOperator.identity());
  }

  /** Whether none is saved. */
  public boolean isEmpty() {
    return results.isEmpty();
  }

  /** Whether a result is saved for an element. */
  public boolean has(String id) {
    return results.containsKey(id);
  }

  /** The standing of an element's result; stale if it has none. */
  public Standing standing(String id) {
    return standingOf(results.get(id));
  }

  /**
   * The standing of a saved comparison. It is stale once a policy has been added to those compared.
   */
  public Standing standing(Comparison comparison) {
    return standingOf(comparisons.get(key(comparison)));
  }

  /** The result of an element, which must have one, exactly as the file has it. */
  public SavedEntry entry(String id) {
    return entry(Objects.requireNonNull(results.get(id)));
  }

  /** The same for a saved comparison. */
  public SavedEntry entry(Comparison comparison) {
    return entry(Objects.requireNonNull(comparisons.get(key(comparison))));
  }

  private SavedEntry entry(Spec saved) {
    return SavedEntry.of(saved, stamps.standing(saved));
  }

  /** Whether the study, its data files apart, is as it was when an element's result was saved. */
  public boolean settingsHold(String id) {
    Spec saved = results.get(id);
    return saved != null && stamps.settingsHold(saved);
  }

  /** The releases that the file says saved its results. */
  public String releases() {
    return results.values().stream()
        .map(saved -> ResultReader.text(saved, SavedEntry.RELEASE))
        .map(release -> release.isEmpty() ? FIRST_RELEASE : release)
        .distinct()
        .sorted()
        .collect(Collectors.joining(" and "));
  }

  /** The results as they were saved. */
  public StudyResult result() {
    return assemble(ResultReader::read, SavedEntry::elementOf);
  }

  /**
   * The results, with a warning on each that is not current. Those that no longer hold recommend
   * nothing. Where one holds, its element is taken from the study, and not from the saved copy.
   */
  public StudyResult marked() {
    Map<String, ElementInfo> typed =
        study.elements().stream().collect(Collectors.toMap(Spec::id, Spec::info));
    StudyResult all =
        assemble(
            saved -> {
              Result result = ResultReader.read(saved);
              Standing standing = stamps.standing(saved);
              if (standing == Standing.CURRENT) {
                return result;
              }
              List<Message> messages =
                  new ArrayList<>(List.of(Message.warning(standing.sentence())));
              result
                  .messages()
                  .forEach(
                      message ->
                          messages.add(
                              message.severity() == Message.Severity.FINDING && !standing.holds()
                                  ? message.withSeverity(Message.Severity.INFO)
                                  : message));
              return new Result(result.values(), result.tables(), result.charts(), messages);
            },
            saved ->
                stamps.standing(saved).holds()
                    ? Objects.requireNonNull(typed.get(ResultStamps.owner(saved)))
                    : SavedEntry.elementOf(saved));
    return new StudyResult(
        all.name(),
        all.units(),
        all.seed(),
        all.elements(),
        all.comparisons(),
        FitComparison.warnings(
            all.elements().stream().filter(each -> standing(each.id()).holds()).toList()));
  }

  /** Puts a {@link #tag} in the place of the results that a document holds. */
  public static void replace(StudyResource document, Tag results) {
    Study study = document.study();
    study
        .getChildren()
        .removeIf(node -> node instanceof Tag tag && Tags.name(tag).equals(StudySpec.RESULTS));
    study.getChildren().add(results);
  }

  /**
   * The results of a run of this study, with those of an earlier document that must stay.
   *
   * @param carry what to do to each of those
   */
  public Tag merged(StudyResult run, SavedResults earlier, UnaryOperator<Spec> carry) {
    Tag all = Tags.create(StudyFactory.eINSTANCE.createStudy(), StudySpec.RESULTS);
    all.setAfterBlankLine(true);
    Map<String, ElementResult> computed =
        run.elements().stream().collect(Collectors.toMap(ElementResult::id, each -> each));
    Set<String> renewed = new HashSet<>();
    for (Spec element : study.elements()) {
      ElementResult fresh = computed.get(element.id());
      Spec old = earlier.results.get(element.id());
      boolean better =
          old != null
              && (fresh == null
                  || fresh.result().failed()
                      && earlier.standingOf(old).holds()
                      && !ResultReader.read(old).failed());
      if (old != null && better) {
        append(all, carry.apply(old));
      } else if (fresh != null) {
        append(all, stamps.stamp(write(fresh), fresh.fingerprint()));
        renewed.add(element.id());
      }
    }
    Map<List<String>, Spec> ranked = new LinkedHashMap<>();
    // A ranking of some of the policies would recommend the wrong one.
    // So might one made without the analyses, which is no reason to replace one that holds.
    boolean whole = computed.size() == study.elements().size();
    Predicate<List<String>> complete =
        key ->
            renewed.containsAll(stamps.rivals(key.get(0), key.get(1)))
                && (whole || !earlier.standingOf(earlier.comparisons.get(key)).holds());
    earlier.comparisons.forEach(
        (key, old) -> {
          if (!complete.test(key)) {
            ranked.put(key, carry.apply(old));
          }
        });
    for (Comparison comparison : run.comparisons()) {
      if (complete.test(key(comparison))) {
        ranked.put(key(comparison), stamps.stamp(write(comparison)));
      }
    }
    ranked.values().forEach(comparison -> append(all, comparison));
    return all;
  }

  public ResultStamps stamps() {
    return stamps;
  }

  /** The ids whose results are saved more than once, as after a bad merge. */
  public List<String> repeated() {
    Set<List<String>> seen = new HashSet<>();
    return study.root().children(StudySpec.RESULTS).stream()
        .flatMap(saved -> saved.children().stream())
        .filter(saved -> List.of(RESULT, COMPARISON).contains(saved.tag()))
        .filter(
            saved ->
                !seen.add(
                    List.of(
                        saved.tag(),
                        ResultStamps.owner(saved),
                        saved.tag().equals(RESULT) ? "" : ResultReader.text(saved, "costs"))))
        .map(ResultStamps::owner)
        .toList();
  }

  public static List<String> key(Comparison comparison) {
    return List.of(comparison.subject(), comparison.costs());
  }

  private Standing standingOf(@Nullable Spec saved) {
    return saved == null ? Standing.STALE : stamps.standing(saved);
  }

  private StudyResult assemble(
      Function<Spec, Result> content, Function<Spec, ElementInfo> element) {
    List<ElementResult> elements =
        results.values().stream()
            .map(
                saved ->
                    new ElementResult(
                        element.apply(saved),
                        content.apply(saved),
                        ResultReader.texts(ResultReader.text(saved, "inputs")),
                        ResultStamps.fingerprintOf(saved),
                        saved
                            .attribute("seed")
                            .filter(seed -> seed.matches("-?\\d{1,18}"))
                            .map(Long::valueOf)
                            .orElse(study.seed()),
                        saved
                            .attribute("versions")
                            .map(versions -> List.of(versions.split(", ")))
                            .orElse(List.of())))
            .toList();
    List<Comparison> ranked =
        comparisons.values().stream()
            .map(
                saved ->
                    new Comparison(
                        ResultStamps.owner(saved),
                        ResultReader.text(saved, "costs"),
                        ResultReader.texts(ResultReader.text(saved, "policies")),
                        content.apply(saved)))
            .toList();
    return new StudyResult(study.name(), study.units(), study.seed(), elements, ranked, List.of());
  }

  private static Spec write(ElementResult result) {
    Spec element =
        ResultWriter.tag(
            ELEMENT,
            List.of(),
            "",
            result.element().attributes().entrySet().stream()
                .flatMap(entry -> Stream.of(entry.getKey(), entry.getValue()))
                .toArray(String[]::new));
    return ResultWriter.tag(
        RESULT,
        Stream.concat(Stream.of(element), ResultWriter.write(result.result()).stream()).toList(),
        "",
        "of",
        result.id(),
        "type",
        result.element().type(),
        "inputs",
        ids(result.inputs()),
        "seed",
        Long.toString(result.seed()),
        "versions",
        String.join(", ", result.versions()),
        SavedEntry.RELEASE,
        Catalogues.release());
  }

  private static Spec write(Comparison comparison) {
    return ResultWriter.tag(
        COMPARISON,
        ResultWriter.write(comparison.result()),
        "",
        "of",
        comparison.subject(),
        "costs",
        comparison.costs(),
        "policies",
        ids(comparison.policies()),
        SavedEntry.RELEASE,
        Catalogues.release());
  }

  private static String ids(List<String> ids) {
    return ids.stream()
            .anyMatch(
                id ->
                    id.chars().anyMatch(letter -> letter == '"' || Character.isWhitespace(letter)))
        ? ResultWriter.texts(ids)
        : String.join(" ", ids);
  }

  private static void append(Tag parent, Spec spec) {
    Tag tag = Tags.append(parent, spec.tag());
    spec.attributes().forEach((name, value) -> Tags.set(tag, name, value));
    if (!spec.text().isEmpty()) {
      Tags.appendText(tag, spec.text());
    }
    spec.children().forEach(child -> append(tag, child));
  }
}
