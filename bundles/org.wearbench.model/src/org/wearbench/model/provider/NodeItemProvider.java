package org.wearbench.model.provider;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.UnexecutableCommand;
import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.util.ResourceLocator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.EMFEditPlugin;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.IEditingDomainItemProvider;
import org.eclipse.emf.edit.provider.IItemLabelProvider;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.IItemPropertySource;
import org.eclipse.emf.edit.provider.IStructuredItemContentProvider;
import org.eclipse.emf.edit.provider.ITreeItemContentProvider;
import org.eclipse.emf.edit.provider.ItemProviderAdapter;
import org.eclipse.emf.edit.provider.ViewerNotification;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.wearbench.core.kind.Declaration;
import org.wearbench.model.Attributes;
import org.wearbench.model.References;
import org.wearbench.model.Tags;
import org.wearbench.model.format.Format;
import org.wearbench.model.format.StoredText;
import org.wearbench.model.format.TagSetting;
import org.wearbench.model.study.Comment;
import org.wearbench.model.study.KindOwner;
import org.wearbench.model.study.ParameterElement;
import org.wearbench.model.study.PartElement;
import org.wearbench.model.study.Study;
import org.wearbench.model.study.StudyPackage;
import org.wearbench.model.study.Tag;
import org.wearbench.model.study.UnknownTag;

/** The item provider of every class of the model. It works from the description of the format. */
@NonNullByDefault({})
final class NodeItemProvider extends ItemProviderAdapter
    implements IEditingDomainItemProvider,
        IStructuredItemContentProvider,
        ITreeItemContentProvider,
        IItemLabelProvider,
        IItemPropertySource {
  NodeItemProvider(AdapterFactory factory) {
    super(factory);
  }

  @Override
  public String getText(Object object) {
    if (!(object instanceof Tag tag)) {
      return object instanceof Comment comment ? comment.getText().strip() : "";
    }
    String label = Format.label(tag.eClass());
    String own = Attributes.label(tag);
    if (tag instanceof Study) {
      return label;
    }
    if (tag instanceof ParameterElement) {
      String value = Attributes.get(tag, Attributes.VALUE);
      return own + (value.isBlank() ? " (to find)" : " = " + value);
    }
    if (tag instanceof PartElement && own.isEmpty()) {
      String count = Attributes.get(tag, "count");
      return (count.isBlank() ? "" : count + " × ") + Attributes.get(tag, "subject");
    }
    if (tag.eContainer() instanceof Study && !own.isEmpty()) {
      return own;
    }
    if (tag instanceof UnknownTag) {
      return "<" + Tags.name(tag) + ">";
    }
    Stream<String> kind =
        tag instanceof KindOwner
            ? Stream.of(
                TagSetting.kind(tag)
                    .map(Declaration::label)
                    .orElse(Attributes.get(tag, Attributes.KIND)))
            : Stream.empty();
    return Stream.concat(Stream.of(own, Attributes.get(tag, "of")), kind)
        .filter(text -> !text.isBlank())
        .findFirst()
        .map(text -> label + ": " + text)
        .orElse(label);
  }

  /** The URL of an icon. A tag without one of its own has that of the element that holds it. */
  @Override
  public Object getImage(Object object) {
    String name = "file";
    for (EObject each = (EObject) object; each instanceof Tag tag; each = each.eContainer()) {
      Optional<String> icon = Format.detail(tag.eClass(), "icon");
      if (icon.isPresent() || tag instanceof UnknownTag) {
        name = icon.orElse(name);
        break;
      }
    }
    return NodeItemProvider.class.getResource("/icons/" + name + ".png");
  }

  @Override
  public Collection<?> getChildren(Object object) {
    return object instanceof Tag tag ? Tags.children(tag) : List.of();
  }

  @Override
  public boolean hasChildren(Object object) {
    return !getChildren(object).isEmpty();
  }

  @Override
  protected Collection<? extends EStructuralFeature> getChildrenFeatures(Object object) {
    return object instanceof Tag ? List.of(StudyPackage.Literals.TAG__CHILDREN) : List.of();
  }

  @Override
  public List<IItemPropertyDescriptor> getPropertyDescriptors(Object object) {
    if (!(object instanceof Tag tag)) {
      return List.of();
    }
    return TagSetting.of(tag).stream()
        .filter(setting -> setting.stored().place() != StoredText.Place.TEXT)
        .<IItemPropertyDescriptor>map(
            setting -> new SettingDescriptor(getRootAdapterFactory(), tag, setting))
        .toList();
  }

  @Override
  protected void collectNewChildDescriptors(Collection<Object> descriptors, Object object) {
    if (object instanceof Tag tag) {
      Format.containments(tag.eClass()).stream()
          .filter(
              feature ->
                  !StudyPackage.Literals.SAVED_TAG.isSuperTypeOf(feature.getEReferenceType()))
          .forEach(
              feature ->
                  Format.concrete(feature.getEReferenceType())
                      .forEach(
                          type ->
                              descriptors.add(
                                  createChildParameter(feature, EcoreUtil.create(type)))));
    }
  }

  @Override
  public String getCreateChildText(
      Object owner, Object feature, Object child, Collection<?> selection) {
    return Format.label(((EObject) child).eClass());
  }

  @Override
  public String getCreateChildDescription(
      Object owner, Object feature, Object child, Collection<?> selection) {
    return Format.meaning(((EObject) child).eClass());
  }

  @Override
  public String getCreateChildToolTipText(
      Object owner, Object feature, Object child, Collection<?> selection) {
    return "Add " + getCreateChildText(owner, feature, child, selection).toLowerCase(Locale.ROOT);
  }

  @Override
  protected Command createSetCommand(
      EditingDomain domain, EObject owner, EStructuralFeature feature, Object value, int index) {
    if (!feature.isDerived() || index >= 0) {
      return super.createSetCommand(domain, owner, feature, value, index);
    }
    boolean rename = feature == StudyPackage.Literals.STUDY_ELEMENT__ID;
    if (!feature.isChangeable()
        || rename
            && References.objectionToId((Tag) owner, value instanceof String id ? id : "")
                .isPresent()) {
      return UnexecutableCommand.INSTANCE;
    }
    return new RecordedCommand(
        rename ? "Rename" : "Change " + Format.detail(feature, "label").orElse(feature.getName()),
        owner,
        () -> owner.eSet(feature, value == SetCommand.UNSET_VALUE ? null : value));
  }

  /** Its description says what refers to the tags, whose ids then stay in those references. */
  @Override
  protected Command createRemoveCommand(
      EditingDomain domain, EObject owner, EStructuralFeature feature, Collection<?> removed) {
    RemoveCommand command =
        new RemoveCommand(
            domain,
            owner,
            feature.isDerived() ? StudyPackage.Literals.TAG__CHILDREN : feature,
            removed);
    References.warning(removed.stream().filter(Tag.class::isInstance).map(Tag.class::cast).toList())
        .ifPresent(command::setDescription);
    return command;
  }

  @Override
  public void notifyChanged(Notification change) {
    if (Objects.nonNull(change.getFeature())) {
      boolean structure = change.getFeature() == StudyPackage.Literals.TAG__CHILDREN;
      fireNotifyChanged(new ViewerNotification(change, change.getNotifier(), structure, true));
    }
  }

  @Override
  protected ResourceLocator getResourceLocator() {
    return EMFEditPlugin.INSTANCE;
  }
}
