package org.wearbench.application;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.wearbench.ui.preferences.StudyPreferences;
import org.wearbench.ui.widgets.Dialogs;
import org.wearbench.ui.widgets.Styles;
import org.wearbench.ui.widgets.Widgets;
import org.wearbench.ui.wizard.NewStudyWizard;
import org.wearbench.ui.wizard.TypedStudyWizard;

/**
 * The menus and the tool bar, to which extensions add the commands of a study. Their ids are our
 * own, so Eclipse's development tools add nothing to them.
 */
@NonNullByDefault({})
final class ProductMenus extends ActionBarAdvisor {
  private static final String INSTALL = "org.eclipse.equinox.p2.ui.sdk.install";

  private static final String HISTORY = "history";

  private IWorkbenchWindow window;
  private IAction create;
  private IAction open;
  private IAction save;

  ProductMenus(IActionBarConfigurer configurer) {
    super(configurer);
  }

  @Override
  protected void makeActions(IWorkbenchWindow owner) {
    window = owner;
    create =
        bind(
            Widgets.action(
                "&New Study from Data…", () -> NewStudyWizard.open(window, Optional.empty())),
            "new");
    open =
        bind(
            Widgets.action("&Open Study…", () -> StartPage.chooseStudy(window.getActivePage())),
            "open");
    save = standard(ActionFactory.SAVE);
    save.setImageDescriptor(Styles.icon("save"));
    save.setDisabledImageDescriptor(null);
  }

  @Override
  protected void fillMenuBar(IMenuManager bar) {
    IAction start =
        Widgets.action("Open an &Example…", () -> StartPage.open(window.getActivePage()));
    bar.add(
        menu(
            "&File",
            List.of(
                List.of(
                    create,
                    Widgets.action(
                        "New Study &without a File…", () -> TypedStudyWizard.open(window)),
                    open,
                    start),
                List.of(save, standard(ActionFactory.SAVE_AS), standard(ActionFactory.CLOSE)),
                List.of(standard(ActionFactory.QUIT)))));
    MenuManager edit = menu("&Edit", List.of());
    edit.add(new GroupMarker(HISTORY));
    edit.add(new Separator("clipboard"));
    Stream.of(ActionFactory.CUT, ActionFactory.COPY, ActionFactory.PASTE, ActionFactory.SELECT_ALL)
        .map(this::standard)
        .forEach(edit::add);
    bar.add(edit);
    bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    bar.add(
        menu(
            "&Window",
            List.of(
                List.of(standard(ActionFactory.ACTIVATE_EDITOR)),
                List.of(
                    view("&Outline", IPageLayout.ID_OUTLINE),
                    view("&Properties", IPageLayout.ID_PROP_SHEET),
                    view("Pro&gress", IPageLayout.ID_PROGRESS_VIEW)),
                List.of(
                    Widgets.action(
                        "&Reset the Layout", () -> window.getActivePage().resetPerspective()),
                    Widgets.action(
                        "Pre&ferences…",
                        () ->
                            PreferencesUtil.createPreferenceDialogOn(
                                    window.getShell(),
                                    StudyPreferences.PAGE,
                                    new String[] {StudyPreferences.PAGE},
                                    null)
                                .open())))));
    MenuManager help = menu("&Help", List.of(List.of(Widgets.action("&Start Page", start::run))));
    Stream.of(Styles.PLUGIN + ".manual", INSTALL)
        .forEach(
            command ->
                help.add(
                    new CommandContributionItem(
                        new CommandContributionItemParameter(
                            window, null, command, CommandContributionItem.STYLE_PUSH))));
    help.add(standard(ActionFactory.ABOUT));
    bar.add(help);
  }

  @Override
  protected void fillCoolBar(ICoolBarManager bar) {
    ToolBarManager tools = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
    Stream.of(create, open, save).map(Widgets::labelled).forEach(tools::add);
    tools.add(new Separator(HISTORY));
    bar.add(new ToolBarContributionItem(tools, Styles.PLUGIN + ".tools"));
    bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
  }

  private IAction view(String name, String id) {
    return Widgets.action(
        name,
        () -> {
          try {
            window.getActivePage().showView(id);
          } catch (PartInitException fault) {
            Dialogs.failure(window.getShell(), "Not Opened", fault);
          }
        });
  }

  private static MenuManager menu(String name, List<List<IAction>> groups) {
    MenuManager menu = new MenuManager(name, Styles.PLUGIN + "." + name.substring(1));
    for (List<IAction> group : groups) {
      group.forEach(menu::add);
      menu.add(new Separator());
    }
    return menu;
  }

  /** Makes an action the handler of the command of this name, and so of its keys. */
  private IAction bind(IAction action, String name) {
    action.setId(Styles.PLUGIN + "." + name);
    action.setActionDefinitionId(action.getId());
    action.setImageDescriptor(Styles.icon(name));
    register(action);
    return action;
  }

  private IAction standard(ActionFactory factory) {
    IAction action = factory.create(window);
    register(action);
    return action;
  }
}
