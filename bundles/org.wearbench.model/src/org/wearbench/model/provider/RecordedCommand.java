package org.wearbench.model.provider;

import java.util.Collection;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.ChangeCommand;

/**
 * A command that records all that it changes in a study. Setting the old value again would lose its
 * spelling, and any text that was no value.
 */
final class RecordedCommand extends ChangeCommand {
  private final EObject owner;
  private final Runnable change;

  RecordedCommand(String label, EObject owner, Runnable change) {
    super(EcoreUtil.getRootContainer(owner));
    setLabel(label);
    this.owner = owner;
    this.change = change;
  }

  @Override
  protected void doExecute() {
    change.run();
  }

  @Override
  public Collection<?> getAffectedObjects() {
    return List.of(owner);
  }
}
