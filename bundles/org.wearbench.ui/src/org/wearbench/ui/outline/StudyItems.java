package org.wearbench.ui.outline;

import java.net.URL;
import java.util.List;
import org.eclipse.emf.edit.provider.AdapterFactoryItemDelegator;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.wearbench.model.provider.SettingDescriptor;
import org.wearbench.model.provider.StudyItemProviders;
import org.wearbench.model.study.Tag;
import org.wearbench.report.TextPage;
import org.wearbench.ui.session.OpenStudy;

/** The item providers of an open study, in the workbench's types. */
public final class StudyItems {
  private final StudyItemProviders factory = new StudyItemProviders();
  private final AdapterFactoryItemDelegator providers = new AdapterFactoryItemDelegator(factory);
  private final OpenStudy study;
  private final TagSelection selection;

  /** The items of a study. */
  public StudyItems(OpenStudy study) {
    this.study = study;
    selection = new TagSelection(study);
  }

  /** The study. */
  public OpenStudy study() {
    return study;
  }

  /** What is selected in it. */
  public TagSelection selection() {
    return selection;
  }

  /** Lets go of the model. */
  public void dispose() {
    factory.dispose();
  }

  String text(Tag tag) {
    return TextPage.plain(providers.getText(tag));
  }

  /** Shared: do not dispose it. */
  Image image(Tag tag) {
    URL icon = (URL) providers.getImage(tag);
    ImageRegistry images = JFaceResources.getImageRegistry();
    String key = icon.toString();
    if (images.getDescriptor(key) == null) {
      images.put(key, ImageDescriptor.createFromURL(icon));
    }
    return images.get(key);
  }

  List<Tag> children(Tag tag) {
    return providers.getChildren(tag).stream().map(Tag.class::cast).toList();
  }

  List<SettingDescriptor> properties(Tag tag) {
    return providers.getPropertyDescriptors(tag).stream()
        .map(SettingDescriptor.class::cast)
        .toList();
  }
}
