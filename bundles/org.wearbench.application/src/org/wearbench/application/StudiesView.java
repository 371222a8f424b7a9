package org.wearbench.application;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.FileEditorInput;
import org.wearbench.ui.files.StudyFiles;
import org.wearbench.ui.review.CompareWith;
import org.wearbench.ui.widgets.AccessibleNames;
import org.wearbench.ui.widgets.Dialogs;
import org.wearbench.ui.widgets.Styles;
import org.wearbench.ui.widgets.Widgets;
import org.wearbench.ui.wizard.NewStudyWizard;

/** The project folders, with their studies, data and reports. */
@NonNullByDefault({})
public final class StudiesView extends WorkspaceView {
  /** The id of this view. */
  public static final String ID = Styles.PLUGIN + ".studies";

  /**
   * What Wearbench writes for other programs. Nothing else is handed to the desktop, which might
   * run it.
   */
  private static final List<String> DOCUMENTS = List.of("html", "png", "svg");

  private TreeViewer tree;

  @Override
  Control create(Composite parent) {
    tree = new TreeViewer(parent, SWT.SINGLE);
    AccessibleNames.set(tree.getControl(), "Studies");
    tree.getControl().setFont(Styles.small());
    tree.setContentProvider(new Members());
    tree.setLabelProvider(
        LabelProvider.createTextImageProvider(
            each -> ((IResource) each).getName(),
            each ->
                Styles.image(
                    each instanceof IFile file ? isStudy(file) ? "study" : "file" : "open")));
    tree.setAutoExpandLevel(2);
    tree.setInput(ResourcesPlugin.getWorkspace().getRoot());
    tree.addOpenListener(event -> selected().ifPresent(this::open));
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(shown -> selected().ifPresent(resource -> fill(menu, resource)));
    tree.getControl().setMenu(menu.createContextMenu(tree.getControl()));
    getSite().getShell().addListener(SWT.Activate, event -> StudyFiles.refresh());
    return tree.getControl();
  }

  @Override
  void refresh() {
    Set<Object> known =
        Arrays.stream(tree.getTree().getItems())
            .filter(item -> item.getItemCount() > 0)
            .map(TreeItem::getData)
            .collect(Collectors.toSet());
    tree.refresh();
    Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().getProjects())
        .filter(project -> !known.contains(project))
        .forEach(project -> tree.setExpandedState(project, true));
  }

  private static boolean isStudy(IResource resource) {
    return StudyFiles.EXTENSION.equals(resource.getFileExtension());
  }

  private Optional<IResource> selected() {
    return Optional.ofNullable((IResource) tree.getStructuredSelection().getFirstElement());
  }

  private void fill(MenuManager menu, IResource resource) {
    Path path = resource.getLocation().toPath();
    if (resource instanceof IFile) {
      menu.add(
          Widgets.action(
              isStudy(resource) || isDocument(resource) ? "Open" : "New Study from These Data…",
              () -> open(resource)));
    }
    if (resource instanceof IFile && isStudy(resource)) {
      Shell shell = getSite().getShell();
      menu.add(
          Widgets.action(
              "Compare With…",
              () ->
                  CompareWith.askForOlder(shell, path)
                      .ifPresent(older -> CompareWith.files(shell, older, path))));
    }
    menu.add(
        Widgets.action(
            "Show the Folder",
            () ->
                Program.launch((resource instanceof IFile ? path.getParent() : path).toString())));
    if (resource instanceof IFile) {
      menu.add(
          Widgets.action(
              resource.isLinked() ? "Remove from the List" : "Delete…", () -> delete(resource)));
    }
  }

  private static boolean isDocument(IResource resource) {
    return DOCUMENTS.contains(String.valueOf(resource.getFileExtension()));
  }

  private void open(IResource resource) {
    Path path = resource.getLocation().toPath();
    if (!(resource instanceof IFile)) {
      tree.setExpandedState(resource, !tree.getExpandedState(resource));
    } else if (isStudy(resource)) {
      StudyFiles.tryOpen(getSite().getPage(), path);
    } else if (isDocument(resource)) {
      Program.launch(path.toString());
    } else {
      NewStudyWizard.open(getSite().getWorkbenchWindow(), Optional.of(path));
    }
  }

  private void delete(IResource resource) {
    Shell shell = getSite().getShell();
    IWorkbenchPage page = getSite().getPage();
    IEditorPart editor = page.findEditor(new FileEditorInput((IFile) resource));
    try {
      if ((resource.isLinked()
              || Dialogs.ask(
                  shell,
                  "Delete",
                  "Delete " + resource.getName() + " from the disk? This cannot be undone.",
                  "Delete",
                  "Keep"))
          && (editor == null || page.closeEditor(editor, resource.isLinked()))) {
        resource.delete(true, null);
      }
    } catch (CoreException fault) {
      Dialogs.failure(shell, "Not Deleted", fault);
    }
  }

  /** What a folder holds, hidden files apart. */
  private static final class Members implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object root) {
      return getChildren(root);
    }

    @Override
    public Object[] getChildren(Object parent) {
      try {
        return parent instanceof IContainer folder && folder.isAccessible()
            ? Arrays.stream(folder.members())
                .filter(member -> member.isAccessible() && !member.getName().startsWith("."))
                .toArray()
            : new Object[0];
      } catch (CoreException gone) {
        return new Object[0];
      }
    }

    @Override
    public Object getParent(Object member) {
      return ((IResource) member).getParent();
    }

    @Override
    public boolean hasChildren(Object member) {
      return getChildren(member).length > 0;
    }
  }
}
