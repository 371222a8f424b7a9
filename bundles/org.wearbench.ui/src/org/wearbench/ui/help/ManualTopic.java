package org.wearbench.ui.help;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wearbench.core.Units;
import org.wearbench.core.kind.Declaration;
import org.wearbench.core.kind.Parameter;
import org.wearbench.engine.ElementType;
import org.wearbench.engine.ElementTypes;
import org.wearbench.model.format.Format;
import org.wearbench.model.format.TagSetting;
import org.wearbench.model.study.Tag;
import org.wearbench.model.study.UnknownTag;
import org.wearbench.report.KindsManual;
import org.wearbench.ui.document.InstalledKinds;
import org.wearbench.ui.widgets.Styles;

/**
 * A page of the manual: a type of element, or a kind.
 *
 * @param name the word for it in a study
 * @param usage how a study names it, and where it comes from
 */
record ManualTopic(String heading, String name, Declaration declaration, String usage)
    implements ManualPage {
  private static final Units GENERIC = new Units("time", "money", "level");
  private static final String ELEMENTS = "Elements of a study";

  /** The study and its elements, then every installed kind under its question. */
  static List<ManualTopic> all() {
    List<ElementType> types = ElementTypes.ALL.stream().flatMap(ManualTopic::withInner).toList();
    Stream<ManualTopic> kinds =
        types.stream()
            .flatMap(
                type ->
                    InstalledKinds.installed(type).stream()
                        .map(
                            kind ->
                                new ManualTopic(
                                    InstalledKinds.heading(type, kind),
                                    kind.name(),
                                    kind.kind().declaration(),
                                    "In a study: kind=\""
                                        + kind.name()
                                        + "\". From the plug-in "
                                        + kind.plugin()
                                        + " "
                                        + kind.version()
                                        + "."))
                        .sorted(Comparator.comparing(ManualTopic::heading)));
    Set<String> seen = new HashSet<>();
    return Stream.of(
            Stream.of(new ManualTopic(ELEMENTS, "Study", ElementTypes.STUDY, "")),
            types.stream()
                .map(
                    type ->
                        new ManualTopic(
                            ELEMENTS,
                            type.tag(),
                            type.declaration().plus(type.parameters()),
                            "In a study: <" + type.tag() + ">.")),
            kinds)
        .flatMap(topics -> topics)
        .filter(topic -> seen.add(topic.declaration.label() + topic.usage))
        .toList();
  }

  /** The page on a field of a tag: that of its kind, unless every kind has that field. */
  static ManualTopic of(List<ManualTopic> all, Tag tag, String field) {
    Declaration general =
        tag instanceof UnknownTag ? ElementTypes.STUDY : Format.declaration(tag.eClass());
    Declaration wanted =
        TagSetting.kind(tag)
            .filter(kind -> kind.parameter(field).isPresent() || general.parameter(field).isEmpty())
            .orElse(general);
    return all.stream()
        .filter(
            topic ->
                topic.declaration.label().equals(wanted.label())
                    && topic.declaration.description().equals(wanted.description()))
        .findFirst()
        .orElse(all.get(0));
  }

  @Override
  public String title() {
    return declaration.label();
  }

  /** Each field has its name as an anchor. */
  @Override
  public void write(PageText page) {
    page.styled(title() + "\n", Styles.title(), Styles.ink());
    page.plain(declaration.description() + "\n");
    page.styled(usage, Styles.small(), Styles.MUTED);
    for (Parameter parameter : declaration.parameters()) {
      page.endLine(1);
      page.anchor(parameter.name());
      String unit = GENERIC.expand(parameter.unit());
      page.styled(parameter.label(), Styles.heading(), Styles.ink());
      page.styled(
          "  " + parameter.name() + (unit.isEmpty() ? "" : " (" + unit + ")") + "\n",
          Styles.small(),
          Styles.MUTED);
      page.plain(String.join("\n• ", ChoiceHelp.parts(parameter)) + "\n");
      page.styled(KindsManual.value(parameter), Styles.small(), Styles.MUTED);
    }
  }

  @Override
  public String keywords() {
    return declaration.parameters().stream()
        .map(parameter -> parameter.name() + " " + parameter.label())
        .collect(Collectors.joining(" ", usage + " " + declaration.description() + " ", ""));
  }

  private static Stream<ElementType> withInner(ElementType type) {
    return Stream.concat(
        Stream.of(type),
        Stream.concat(type.slots().stream(), type.rows().stream()).flatMap(ManualTopic::withInner));
  }
}
