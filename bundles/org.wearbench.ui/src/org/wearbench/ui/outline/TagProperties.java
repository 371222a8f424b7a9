package org.wearbench.ui.outline;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ComboBoxCellEditor;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.properties.IPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertySource;
import org.eclipse.ui.views.properties.PropertyDescriptor;
import org.wearbench.model.provider.SettingDescriptor;
import org.wearbench.model.study.Tag;

/** The properties of a tag, as they were typed. Each change is one step to undo. */
@NonNullByDefault({})
final class TagProperties implements IPropertySource {
  private final StudyItems items;
  private final Tag tag;
  private final Map<Object, SettingDescriptor> settings = new LinkedHashMap<>();

  TagProperties(StudyItems items, Tag tag) {
    this.items = items;
    this.tag = tag;
    items.properties(tag).forEach(setting -> settings.put(setting.getId(tag), setting));
  }

  @Override
  public IPropertyDescriptor[] getPropertyDescriptors() {
    return settings.values().stream().map(this::row).toArray(IPropertyDescriptor[]::new);
  }

  private IPropertyDescriptor row(SettingDescriptor setting) {
    PropertyDescriptor row =
        new PropertyDescriptor(setting.getId(tag), setting.getDisplayName(tag)) {
          @Override
          public CellEditor createPropertyEditor(Composite parent) {
            return setting.canSetProperty(tag) ? editor(parent, setting) : null;
          }
        };
    row.setCategory(setting.getCategory(tag));
    row.setDescription(setting.getDescription(tag));
    // One id for several elements would be refused for all but the first.
    row.setAlwaysIncompatible(setting.refusal(tag, " ").isPresent());
    return row;
  }

  private CellEditor editor(Composite parent, SettingDescriptor setting) {
    Collection<String> choices = setting.choices(tag);
    CellEditor editor =
        choices.isEmpty() ? new TextCellEditor(parent) : new ChoiceCell(parent, choices);
    editor.setValidator(
        value ->
            value instanceof String text ? setting.refusal(tag, text.strip()).orElse(null) : null);
    return editor;
  }

  @Override
  public Object getPropertyValue(Object id) {
    SettingDescriptor setting = settings.get(id);
    return setting == null ? "" : setting.text(tag);
  }

  @Override
  public void setPropertyValue(Object id, Object value) {
    SettingDescriptor setting = settings.get(id);
    String text = String.valueOf(value).strip();
    if (setting != null
        && setting.canSetProperty(tag)
        && !text.equals(setting.text(tag))
        && setting.refusal(tag, text).isEmpty()) {
      items
          .study()
          .document()
          .edit("Change " + setting.getDisplayName(tag), () -> setting.setPropertyValue(tag, text));
    }
  }

  @Override
  public boolean isPropertySet(Object id) {
    return !"".equals(getPropertyValue(id));
  }

  @Override
  public void resetPropertyValue(Object id) {
    setPropertyValue(id, "");
  }

  @Override
  public Object getEditableValue() {
    return tag;
  }

  /** A list to pick from that also takes, and keeps, any other text. */
  private static final class ChoiceCell extends ComboBoxCellEditor {
    ChoiceCell(Composite parent, Collection<String> choices) {
      super(parent, choices.toArray(String[]::new), SWT.NONE);
    }

    @Override
    protected Object doGetValue() {
      return ((CCombo) getControl()).getText();
    }

    @Override
    protected void doSetValue(Object value) {
      super.doSetValue(List.of(getItems()).indexOf(value));
      ((CCombo) getControl()).setText(String.valueOf(value));
    }
  }
}
