package org.wearbench.model.provider;

import java.util.List;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.common.notify.impl.AdapterFactoryImpl;
import org.eclipse.emf.edit.provider.ChangeNotifier;
import org.eclipse.emf.edit.provider.ComposeableAdapterFactory;
import org.eclipse.emf.edit.provider.ComposedAdapterFactory;
import org.eclipse.emf.edit.provider.IChangeNotifier;
import org.eclipse.emf.edit.provider.IDisposable;
import org.eclipse.emf.edit.provider.IEditingDomainItemProvider;
import org.eclipse.emf.edit.provider.IItemLabelProvider;
import org.eclipse.emf.edit.provider.IItemPropertySource;
import org.eclipse.emf.edit.provider.INotifyChangedListener;
import org.eclipse.emf.edit.provider.IStructuredItemContentProvider;
import org.eclipse.emf.edit.provider.ITreeItemContentProvider;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.wearbench.model.study.Node;
import org.wearbench.model.study.StudyPackage;

/**
 * The EMF.Edit adapter factory of studies. Its commands are undone exactly, with the spelling and
 * the order of what they changed.
 *
 * @since 1.1
 */
@NonNullByDefault({})
public final class StudyItemProviders extends AdapterFactoryImpl
    implements ComposeableAdapterFactory, IChangeNotifier, IDisposable {
  private static final List<Class<?>> TYPES =
      List.of(
          IEditingDomainItemProvider.class,
          IStructuredItemContentProvider.class,
          ITreeItemContentProvider.class,
          IItemLabelProvider.class,
          IItemPropertySource.class);

  private final IChangeNotifier listeners = new ChangeNotifier();
  private final NodeItemProvider provider = new NodeItemProvider(this);
  private ComposedAdapterFactory parent;

  @Override
  public boolean isFactoryForType(Object type) {
    return type == StudyPackage.eINSTANCE
        || type instanceof Node
        || type != null && TYPES.contains(type);
  }

  @Override
  public Object adapt(Object object, Object type) {
    return object instanceof Node node && isFactoryForType(type) ? adapt(node, type) : null;
  }

  @Override
  public Adapter adapt(Notifier notifier, Object type) {
    return super.adapt(notifier, this);
  }

  @Override
  protected Adapter createAdapter(Notifier target) {
    return target instanceof Node ? provider : null;
  }

  @Override
  public ComposeableAdapterFactory getRootAdapterFactory() {
    return parent == null ? this : parent.getRootAdapterFactory();
  }

  @Override
  public void setParentAdapterFactory(ComposedAdapterFactory factory) {
    parent = factory;
  }

  @Override
  public void addListener(INotifyChangedListener listener) {
    listeners.addListener(listener);
  }

  @Override
  public void removeListener(INotifyChangedListener listener) {
    listeners.removeListener(listener);
  }

  @Override
  public void fireNotifyChanged(Notification change) {
    listeners.fireNotifyChanged(change);
    if (parent != null) {
      parent.fireNotifyChanged(change);
    }
  }

  @Override
  public void dispose() {
    provider.dispose();
  }
}
