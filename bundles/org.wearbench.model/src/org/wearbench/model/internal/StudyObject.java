package org.wearbench.model.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;
import org.eclipse.emf.ecore.util.EContentsEList;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.wearbench.model.Attributes;
import org.wearbench.model.format.Format;
import org.wearbench.model.format.StoredText;
import org.wearbench.model.resource.XmlAttribute;
import org.wearbench.model.study.Study;
import org.wearbench.model.study.StudyElement;
import org.wearbench.model.study.StudyPackage;
import org.wearbench.model.study.Tag;

/**
 * The superclass of the generated classes. It indexes a tag's children, and tells adapters when a
 * change of the stored text has changed a typed feature.
 */
@NonNullByDefault({})
public abstract class StudyObject extends MinimalEObjectImpl.Container {
  static {
    // Without OSGi nothing else would register these.
    EStructuralFeature.Internal.SettingDelegate.Factory.Registry.INSTANCE.putIfAbsent(
        Format.SOURCE, new DerivedFeatures());
    EValidator.Registry.INSTANCE.put(StudyPackage.eINSTANCE, new StudyValidator());
  }

  /** Both are made on first need, and dropped when they may no longer hold. */
  private Map<EClass, List<Tag>> childrenByType;

  private Map<String, StudyElement> childrenById;

  /** The first element of a study with an id, or null. */
  public static StudyElement element(Study study, String id) {
    StudyObject owner = (StudyObject) study;
    if (owner.childrenById == null) {
      Map<String, StudyElement> index = new HashMap<>();
      children(study, StudyPackage.Literals.STUDY_ELEMENT)
          .forEach(child -> index.putIfAbsent(Attributes.id(child), (StudyElement) child));
      index.remove("");
      owner.childrenById = index;
    }
    return owner.childrenById.get(id);
  }

  /** The tags of a type directly inside a tag. */
  static List<Tag> children(Tag tag, EClass type) {
    StudyObject owner = (StudyObject) tag;
    if (owner.childrenByType == null) {
      owner.childrenByType = new HashMap<>();
    }
    return owner.childrenByType.computeIfAbsent(
        type,
        key -> tag.getChildren().stream().filter(type::isInstance).map(Tag.class::cast).toList());
  }

  /** Each child once: EMF would list it again for the typed feature that shows it. */
  @Override
  public EList<EObject> eContents() {
    return this instanceof Tag
        ? new EContentsEList<>(this, new EStructuralFeature[] {StudyPackage.Literals.TAG__CHILDREN})
        : super.eContents();
  }

  /** The indexes must hear of changes, whether or not an adapter does. */
  @Override
  public boolean eNotificationRequired() {
    return true;
  }

  @Override
  public void eNotify(Notification change) {
    boolean ofChildren = change.getFeature() == StudyPackage.Literals.TAG__CHILDREN;
    boolean ofAttributes = change.getFeature() == StudyPackage.Literals.TAG__ATTRIBUTES;
    if (ofChildren) {
      childrenByType = null;
      childrenById = null;
    } else if (ofAttributes && eInternalContainer() instanceof StudyObject parent) {
      parent.childrenById = null;
    }
    super.eNotify(change);
    if (ofAttributes && super.eNotificationRequired()) {
      notifyTyped(change);
    }
  }

  private void notifyTyped(Notification change) {
    Map<String, String> before = texts(change.getOldValue());
    Map<String, String> after = texts(change.getNewValue());
    for (EStructuralFeature feature : eClass().getEAllStructuralFeatures()) {
      StoredText stored = StoredText.of(feature);
      String old = before.getOrDefault(stored.name(), "");
      if (Format.isSetting(feature)
          && stored.place() == StoredText.Place.ATTRIBUTE
          && !Objects.equals(old, after.getOrDefault(stored.name(), ""))) {
        super.eNotify(
            new ENotificationImpl(
                this,
                Notification.SET,
                feature,
                DerivedFeatures.value((Tag) this, feature, old),
                eGet(feature)));
      }
    }
  }

  private static Map<String, String> texts(Object changed) {
    Map<String, String> texts = new HashMap<>();
    (changed instanceof List<?> several ? several.stream() : Stream.of(changed))
        .filter(XmlAttribute.class::isInstance)
        .map(XmlAttribute.class::cast)
        .forEach(attribute -> texts.put(attribute.name(), attribute.text()));
    return texts;
  }
}
