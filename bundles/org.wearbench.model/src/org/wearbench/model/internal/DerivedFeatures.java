package org.wearbench.model.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.BasicSettingDelegate;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.wearbench.model.Attributes;
import org.wearbench.model.References;
import org.wearbench.model.format.Format;
import org.wearbench.model.format.Literals;
import org.wearbench.model.format.StoredText;
import org.wearbench.model.study.StudyPackage;
import org.wearbench.model.study.Tag;

/** The setting delegates that derive typed features from a tag's stored text and children. */
@NonNullByDefault({})
public final class DerivedFeatures implements EStructuralFeature.Internal.SettingDelegate.Factory {
  @Override
  public EStructuralFeature.Internal.SettingDelegate createSettingDelegate(
      EStructuralFeature feature) {
    return Format.isSetting(feature)
        ? new TypedText(feature)
        : new TypedChildren((EReference) feature);
  }

  /** The value that some text gives a feature; null if it gives none. */
  static Object value(Tag tag, EStructuralFeature feature, String stored) {
    String text = stored.isBlank() ? feature.getDefaultValueLiteral() : stored;
    if (text == null) {
      return null;
    }
    Optional<?> value =
        feature instanceof EReference reference
            ? References.resolve(tag, reference, text)
            : Literals.value((EDataType) feature.getEType(), text);
    return value.isPresent() ? value.get() : null;
  }

  /** A number, a word or a reference. */
  private static final class TypedText extends BasicSettingDelegate.Stateless {
    private final StoredText stored;

    TypedText(EStructuralFeature feature) {
      super(feature);
      stored = StoredText.of(feature);
    }

    @Override
    protected Object get(InternalEObject owner, boolean resolve, boolean coreType) {
      Tag tag = (Tag) owner;
      return eStructuralFeature == StudyPackage.Literals.STUDY_ELEMENT__ID
          ? value(tag, eStructuralFeature, Attributes.id(tag))
          : value(tag, eStructuralFeature, stored.read(tag));
    }

    @Override
    protected boolean isSet(InternalEObject owner) {
      return !stored.read((Tag) owner).isBlank() && get(owner, false, false) != null;
    }

    @Override
    protected void set(InternalEObject owner, Object value) {
      Tag tag = (Tag) owner;
      // An equal value keeps its spelling.
      if (isSet(owner) && Objects.deepEquals(value, get(owner, false, false))) {
        return;
      }
      if (value instanceof Tag target) {
        String key = References.key(target);
        if (key.isEmpty()) {
          throw new IllegalArgumentException("Give it an id or a name before referring to it.");
        }
        stored.write(tag, key);
      } else if (value != null && eStructuralFeature == References.keyFeature(tag)) {
        References.rename(tag, (String) value);
      } else {
        stored.write(tag, value == null ? "" : Literals.text(value));
      }
    }

    @Override
    protected void unset(InternalEObject owner) {
      set(owner, null);
    }
  }

  /** The children of one type: a live list, or the first of them. */
  private static final class TypedChildren extends BasicSettingDelegate.Stateless {
    private final EReference reference;

    TypedChildren(EReference reference) {
      super(reference);
      this.reference = reference;
    }

    private List<Tag> present(InternalEObject owner) {
      return StudyObject.children((Tag) owner, reference.getEReferenceType());
    }

    @Override
    protected EStructuralFeature.Setting setting(InternalEObject owner) {
      return reference.isMany() ? new ChildList((Tag) owner, reference) : super.setting(owner);
    }

    @Override
    protected Object get(InternalEObject owner, boolean resolve, boolean coreType) {
      return reference.isMany()
          ? new ChildList((Tag) owner, reference)
          : present(owner).stream().findFirst().orElse(null);
    }

    @Override
    protected boolean isSet(InternalEObject owner) {
      return !present(owner).isEmpty();
    }

    @Override
    protected void set(InternalEObject owner, Object value) {
      List<?> wanted =
          value instanceof List<?> several
              ? List.copyOf(several)
              : value == null ? List.of() : List.of(value);
      if (!wanted.equals(present(owner))) {
        unset(owner);
        List<Tag> children = new ChildList((Tag) owner, reference);
        wanted.forEach(child -> children.add((Tag) child));
      }
    }

    @Override
    protected void unset(InternalEObject owner) {
      present(owner).forEach(EcoreUtil::remove);
    }
  }
}
