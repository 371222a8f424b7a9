package org.wearbench.engine.saved;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import org.wearbench.core.Lazy;
import org.wearbench.engine.ElementTypes;
import org.wearbench.engine.Fingerprints;
import org.wearbench.engine.Spec;
import org.wearbench.engine.StudySpec;

/**
 * Stamps saved results with the fingerprints of their inputs and a checksum, and judges them by
 * those stamps.
 */
public final class ResultStamps {
  private static final String FINGERPRINT = "fingerprint";
  private static final String SETTINGS = "settings";
  private static final String CHECKSUM = "checksum";
  private final StudySpec study;
  private final Fingerprints whole;

  /** Fingerprints without the data files, which still tell something where those are absent. */
  private final Fingerprints settings;

  private final Set<String> ids;
  private final Lazy<Fingerprints> absent = new Lazy<>(this::absentOnly);

  ResultStamps(StudySpec study) {
    this.study = study;
    whole = new Fingerprints(study);
    settings = new Fingerprints(keeping(study, source -> false));
    ids = study.elements().stream().map(Spec::id).collect(Collectors.toSet());
  }

  boolean exists(String id) {
    return ids.contains(id);
  }

  /** The policies that a comparison must hold to be complete. */
  List<String> rivals(String subject, String costs) {
    return study.elements().stream()
        .filter(
            element ->
                element.tag().equals(ElementTypes.POLICY.tag())
                    && element.attribute("subject").orElse("").equals(subject)
                    && element.attribute("costs").orElse("").equals(costs))
        .map(Spec::id)
        .toList();
  }

  /** A saved result that has been computed from the study as it now is. */
  public Spec stamp(Spec saved) {
    return stamp(saved, fingerprint(whole, saved));
  }

  /** A saved result with the fingerprint that its run gave it. */
  public Spec stamp(Spec saved, String fingerprint) {
    Spec stamped =
        saved.with(FINGERPRINT, fingerprint).with(SETTINGS, fingerprint(settings, saved));
    return stamped.with(CHECKSUM, checksum(stamped));
  }

  static String fingerprintOf(Spec saved) {
    return ResultReader.text(saved, FINGERPRINT);
  }

  static boolean isIntact(Spec saved) {
    return checksum(saved).equals(ResultReader.text(saved, CHECKSUM))
        && SavedEntry.repeatedIn(saved).isEmpty();
  }

  public Standing standing(Spec saved) {
    if (!isIntact(saved)) {
      return Standing.EDITED;
    }
    if (!settingsHold(saved)) {
      return Standing.STALE;
    }
    String now = fingerprint(whole, saved);
    if (now.equals(fingerprintOf(saved))) {
      return Standing.CURRENT;
    }
    return lacksData(saved) ? Standing.UNCHECKED : Standing.STALE;
  }

  boolean settingsHold(Spec saved) {
    return exists(owner(saved))
        && fingerprint(settings, saved).equals(ResultReader.text(saved, SETTINGS));
  }

  /** A result rests on an absent file if naming such files changes its fingerprint. */
  private boolean lacksData(Spec saved) {
    return !fingerprint(absent.get(), saved).equals(fingerprint(settings, saved));
  }

  private Fingerprints absentOnly() {
    return new Fingerprints(keeping(study, source -> !isPresent(source)));
  }

  private boolean isPresent(String source) {
    return study.locate(source).filter(Files::isRegularFile).isPresent();
  }

  private String fingerprint(Fingerprints fingerprints, Spec saved) {
    if (!saved.tag().equals(SavedResults.COMPARISON)) {
      return fingerprints.of(owner(saved), ResultReader.texts(ResultReader.text(saved, "inputs")));
    }
    // Only a recommendation depends on the use in a year.
    return fingerprints.of(owner(saved), rivals(owner(saved), ResultReader.text(saved, "costs")))
        + study.root().attribute(StudySpec.USE_PER_YEAR).map(use -> "-" + use).orElse("");
  }

  /** The element of a result, or the subject of a comparison. */
  static String owner(Spec saved) {
    return ResultReader.text(saved, "of");
  }

  /** The study without its sources, but for a mark on those that pass a test. */
  private static StudySpec keeping(StudySpec study, Predicate<String> marked) {
    List<Spec> elements =
        study.elements().stream()
            .map(
                element ->
                    element
                        .attribute("source")
                        .map(
                            source -> {
                              Map<String, String> attributes =
                                  new LinkedHashMap<>(element.attributes());
                              attributes.remove("source");
                              Spec bare =
                                  new Spec(
                                      element.tag(),
                                      attributes,
                                      element.children(),
                                      element.text(),
                                      element.line());
                              return marked.test(source) ? bare.with("absent", "true") : bare;
                            })
                        .orElse(element))
            .toList();
    return new StudySpec(
        new Spec(study.root().tag(), study.root().attributes(), elements, "", 0), study.file());
  }

  /**
   * It shows a slip of the hand or of a merge at once. It is no signature: only computing again
   * proves a result.
   */
  private static String checksum(Spec saved) {
    CRC32 sum = new CRC32();
    add(sum, saved);
    return HexFormat.of().toHexDigits((int) sum.getValue());
  }

  private static void add(CRC32 sum, Spec tag) {
    Map<String, String> attributes = new TreeMap<>(tag.attributes());
    attributes.remove(CHECKSUM);
    sum.update(
        (tag.tag() + attributes + tag.children().size() + tag.text().strip())
            .getBytes(StandardCharsets.UTF_8));
    tag.children().forEach(child -> add(sum, child));
  }
}
