package org.wearbench.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.wearbench.core.kind.Parameter;
import org.wearbench.model.format.Format;
import org.wearbench.model.format.Literals;
import org.wearbench.model.format.StoredText;
import org.wearbench.model.format.TagSetting;
import org.wearbench.model.study.KindOwner;
import org.wearbench.model.study.NamedTag;
import org.wearbench.model.study.SavedTag;
import org.wearbench.model.study.Study;
import org.wearbench.model.study.StudyElement;
import org.wearbench.model.study.StudyPackage;
import org.wearbench.model.study.Tag;

/**
 * Resolves, finds and renames the references of a study: those of the model, and the ids and paths
 * among the parameters of installed kinds. Saved results keep the ids that they were computed with.
 */
public final class References {
  private static final Pattern WORD = Pattern.compile("\\S+");
  private static final int MOST_LISTED = 10;

  /** A setting of a tag that may name other tags. */
  private record Mention(Tag tag, StoredText stored, boolean paths) {}

  private References() {}

  /** What some text names, as the value of a tag's reference. */
  public static Optional<Tag> resolve(Tag tag, EReference reference, String text) {
    String key = text.strip();
    Stream<Tag> named =
        Format.isById(reference)
            ? study(tag).<Tag>map(study -> study.getElement(key)).stream()
            : siblings(tag).filter(other -> key(other).equals(key));
    return named
        .filter(reference.getEReferenceType()::isInstance)
        .filter(other -> isUsable(tag, reference, key, other))
        .findFirst();
  }

  /** The study that holds a tag. */
  public static Optional<Study> study(Tag tag) {
    return EcoreUtil.getRootContainer(tag) instanceof Study study
        ? Optional.of(study)
        : Optional.empty();
  }

  /** The feature by which others name a tag: an element's id, or the name of a crew or a stock. */
  public static @Nullable EStructuralFeature keyFeature(Tag tag) {
    if (tag instanceof StudyElement) {
      return StudyPackage.Literals.STUDY_ELEMENT__ID;
    }
    return tag instanceof NamedTag ? StudyPackage.Literals.NAMED_TAG__NAME : null;
  }

  /** The text by which others name a tag. */
  public static String key(Tag tag) {
    return Attributes.get(tag, keyAttribute(tag)).strip();
  }

  /** Why an element cannot have an id, if it cannot. */
  public static Optional<String> objectionToId(Tag element, String id) {
    if (!id.matches("[\\p{L}\\p{N}_-]+") && !id.equals(Attributes.id(element))) {
      return Optional.of(
          "An id is made of letters, digits, - and _. Put a longer title under Name.");
    }
    return siblings(element).anyMatch(other -> other != element && Attributes.id(other).equals(id))
        ? Optional.of("Another element has the id \"" + id + "\". Choose another.")
        : Optional.empty();
  }

  /** Gives a tag another id, or name. What referred to it still does. */
  public static void rename(Tag target, String to) {
    String from = key(target);
    Set<String> keys = keys(target);
    // Of two tags with one key, references name the first.
    boolean named =
        !from.isEmpty()
            && siblings(target)
                .filter(other -> key(other).equals(from))
                .filter(
                    other -> target instanceof StudyElement || other.eClass() == target.eClass())
                .findFirst()
                .equals(Optional.of(target));
    Attributes.set(target, keyAttribute(target), to);
    for (Mention mention : named ? mentions(target) : List.<Mention>of()) {
      String text = mention.stored.read(mention.tag);
      String renamed =
          mention.paths
              ? WORD.matcher(text)
                  .replaceAll(
                      path ->
                          Matcher.quoteReplacement(
                              owner(path.group(), keys).equals(from)
                                  ? to + path.group().substring(from.length())
                                  : path.group()))
              : text.strip().equals(from) ? to : text;
      if (!renamed.equals(text)) {
        mention.stored.write(mention.tag, renamed);
      }
    }
  }

  /** The settings that would name nothing once some tags were deleted, as {@code liner.process}. */
  public static List<String> to(Collection<? extends Tag> targets) {
    Set<Tag> deleted = new HashSet<>(targets);
    List<String> found = new ArrayList<>();
    // All elements of a study are named in the same places, so those are searched once.
    for (List<Tag> peers :
        deleted.stream()
            .collect(Collectors.groupingBy(tag -> tag instanceof StudyElement ? "" : tag))
            .values()) {
      Set<String> keys = keys(peers.get(0));
      Set<String> lost = peers.stream().map(References::key).collect(Collectors.toSet());
      for (Mention mention : mentions(peers.get(0))) {
        String text = mention.stored.read(mention.tag).strip();
        Stream<String> named =
            mention.paths
                ? WORD.matcher(text).results().map(path -> owner(path.group(), keys))
                : Stream.of(text);
        if (named.anyMatch(key -> !key.isEmpty() && lost.contains(key))
            && lineage(mention.tag).noneMatch(deleted::contains)) {
          found.add(path(mention.tag) + "." + mention.stored.name());
        }
      }
    }
    return found.stream().distinct().sorted().toList();
  }

  /** A sentence that says what refers to some tags, unless nothing does. */
  public static Optional<String> warning(Collection<? extends Tag> targets) {
    List<String> users = to(targets);
    return Optional.of(users)
        .filter(some -> !some.isEmpty())
        .map(
            some ->
                (targets.size() == 1 ? "\"" + key(targets.iterator().next()) + "\" is" : "They are")
                    + " used by "
                    + some.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                    + (some.size() > MOST_LISTED
                        ? " and " + (some.size() - MOST_LISTED) + " more"
                        : "")
                    + ".");
  }

  private static boolean isUsable(Tag tag, EReference reference, String key, Tag target) {
    // Where a number may stand too, as for a duration, a number is no id.
    boolean number =
        !Format.settings(tag.eClass()).contains(reference) && Literals.number(key).isPresent();
    return !number
        && (Format.detail(reference, "tags").isEmpty()
            || Format.targets(reference).contains(Tags.name(target)));
  }

  private static List<Mention> mentions(Tag target) {
    boolean byId = target instanceof StudyElement;
    List<Mention> found = new ArrayList<>();
    for (Tag tag :
        (byId ? siblings(target).flatMap(References::tree) : siblings(target)).toList()) {
      for (EReference reference : tag.eClass().getEAllReferences()) {
        if (Format.isSetting(reference)
            && (byId
                ? Format.isById(reference)
                : reference.getEReferenceType().isInstance(target))) {
          StoredText stored = StoredText.of(reference);
          if (Format.settings(tag.eClass()).contains(reference)
              || Literals.number(stored.read(tag)).isEmpty()) {
            found.add(new Mention(tag, stored, false));
          }
        }
      }
      boolean lists =
          tag instanceof KindOwner owner
              && (!owner.getParameters().isEmpty() || Format.kindAsAttributes(tag.eClass()));
      for (Parameter parameter : byId && lists ? TagSetting.ofKind(tag) : List.<Parameter>of()) {
        boolean paths = parameter.type() == Parameter.Type.PATHS;
        if (paths || parameter.type() == Parameter.Type.REFERENCE) {
          found.add(new Mention(tag, TagSetting.place(tag, parameter), paths));
        }
      }
    }
    return found;
  }

  /** A path belongs to the longest id that begins it. */
  private static String owner(String path, Set<String> ids) {
    String id = path;
    while (!id.isEmpty() && !ids.contains(id)) {
      id = id.substring(0, Math.max(0, id.lastIndexOf('.')));
    }
    return id;
  }

  private static String path(Tag tag) {
    return tag instanceof StudyElement || !(tag.eContainer() instanceof Tag parent)
        ? key(tag)
        : path(parent) + "." + Tags.name(tag);
  }

  private static String keyAttribute(Tag tag) {
    return tag instanceof StudyElement || tag.eContainer() instanceof Study
        ? Attributes.ID
        : Attributes.NAME;
  }

  private static Set<String> keys(Tag tag) {
    return siblings(tag).map(References::key).collect(Collectors.toSet());
  }

  private static Stream<EObject> lineage(EObject tag) {
    return Stream.concat(
        Stream.of(tag), Stream.ofNullable(tag.eContainer()).flatMap(References::lineage));
  }

  private static Stream<Tag> siblings(Tag tag) {
    return tag.eContainer() instanceof Tag parent ? Tags.children(parent).stream() : Stream.empty();
  }

  private static Stream<Tag> tree(Tag tag) {
    return tag instanceof SavedTag
        ? Stream.empty()
        : Stream.concat(Stream.of(tag), Tags.children(tag).stream().flatMap(References::tree));
  }
}
