package org.wearbench.model.provider;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.ItemPropertyDescriptor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.wearbench.core.kind.Parameter;
import org.wearbench.model.References;
import org.wearbench.model.Tags;
import org.wearbench.model.format.Format;
import org.wearbench.model.format.Literals;
import org.wearbench.model.format.TagSetting;
import org.wearbench.model.study.SavedTag;
import org.wearbench.model.study.StudyPackage;
import org.wearbench.model.study.Tag;

/**
 * A property of a tag: a feature of its class, or a parameter of its kind. It takes a typed value,
 * or a string, which is stored as it is spelt.
 *
 * @since 1.1
 */
@NonNullByDefault({})
public final class SettingDescriptor extends ItemPropertyDescriptor {
  private final TagSetting setting;

  SettingDescriptor(AdapterFactory factory, Tag tag, TagSetting setting) {
    super(
        factory,
        setting.declared().label(),
        setting.declared().meaning(),
        setting.feature().orElse(StudyPackage.Literals.PARAMETER_ELEMENT__TEXT),
        !(tag instanceof SavedTag),
        setting.feature().filter(own -> !Format.isOfKind(own)).isPresent()
            ? Format.label(tag.eClass())
            : "Parameters");
    this.setting = setting;
  }

  /** The declaration, with the choices, the unit and the default. */
  public Parameter declaration() {
    return setting.declared();
  }

  /** The value as it was typed; empty if it is left out. */
  public String text(Tag tag) {
    return setting.stored().read(tag);
  }

  /** The texts to pick from: ids, installed kinds or words. None if the value is free. */
  public List<String> choices(Tag tag) {
    Parameter declared = setting.declared();
    if (feature instanceof EReference) {
      return getChoiceOfValues(tag).stream().map(Tag.class::cast).map(References::key).toList();
    }
    if (feature == StudyPackage.Literals.KIND_OWNER__KIND) {
      return TagSetting.installedKinds(tag);
    }
    return switch (declared.type()) {
      case CHOICE -> declared.choices();
      case FLAG -> List.of("false", "true");
      default -> List.of();
    };
  }

  /** Why a text would not be stored, if it would not. Only an id can be refused. */
  public Optional<String> refusal(Tag tag, String text) {
    return feature == StudyPackage.Literals.STUDY_ELEMENT__ID
        ? References.objectionToId(tag, text)
        : Optional.empty();
  }

  @Override
  public String getId(Object object) {
    return (setting.feature().isPresent() ? "" : "parameter.") + setting.declared().name();
  }

  @Override
  protected Object getValue(EObject object, EStructuralFeature ignored) {
    return setting.feature().isPresent() ? object.eGet(feature) : text((Tag) object);
  }

  @Override
  public boolean isPropertySet(Object object) {
    return !text((Tag) object).isEmpty();
  }

  @Override
  public Collection<?> getChoiceOfValues(Object object) {
    Tag tag = (Tag) object;
    if (feature instanceof EReference reference) {
      Object scope = Format.isById(reference) ? EcoreUtil.getRootContainer(tag) : tag.eContainer();
      List<String> targets = Format.targets(reference);
      return scope instanceof Tag parent
          ? Tags.children(parent).stream()
              .filter(other -> targets.contains(Tags.name(other)))
              .toList()
          : List.of();
    }
    if (setting.declared().type() == Parameter.Type.CHOICE
        && feature.getEType().getInstanceClass() == String.class) {
      return setting.declared().choices();
    }
    return super.getChoiceOfValues(object);
  }

  @Override
  public void resetPropertyValue(Object object) {
    setPropertyValue(object, "");
  }

  @Override
  public void setPropertyValue(Object object, Object value) {
    Tag tag = (Tag) object;
    String text =
        value instanceof Tag target
            ? References.key(target)
            : value == null ? "" : Literals.text(value);
    if (!isSettable || text.equals(text(tag)) || refusal(tag, text).isPresent()) {
      return;
    }
    boolean rename = feature == References.keyFeature(tag) && !text.isEmpty();
    Runnable change =
        rename ? () -> References.rename(tag, text) : () -> setting.stored().write(tag, text);
    EditingDomain domain = getEditingDomain(object);
    if (domain == null) {
      change.run();
    } else {
      Command command =
          new RecordedCommand(rename ? "Rename" : "Change " + displayName, tag, change);
      domain.getCommandStack().execute(command);
    }
  }
}
