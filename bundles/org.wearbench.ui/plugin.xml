<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.wearbench.ui.editor" name="Study Editor" extensions="study" default="true" icon="platform:/plugin/org.wearbench.model/icons/study.png" class="org.wearbench.ui.editor.StudyEditor"
        contributorClass="org.wearbench.ui.editor.StudyEditorContributor">
      <contentTypeBinding contentTypeId="org.wearbench.model.study"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.wearbench.ui.views" name="Wearbench"/>
    <view id="org.wearbench.ui.fits" name="Fitted Parameters" category="org.wearbench.ui.views" icon="platform:/plugin/org.wearbench.model/icons/process.png" class="org.wearbench.ui.results.ResultView"/>
    <view id="org.wearbench.ui.lives" name="Reliability" category="org.wearbench.ui.views" icon="platform:/plugin/org.wearbench.model/icons/component.png" class="org.wearbench.ui.results.ResultView"/>
    <view id="org.wearbench.ui.costs" name="Cost Comparison" category="org.wearbench.ui.views" icon="platform:/plugin/org.wearbench.model/icons/policy.png" class="org.wearbench.ui.results.ResultView"/>
    <view id="org.wearbench.ui.analyses" name="Analyses" category="org.wearbench.ui.views" icon="platform:/plugin/org.wearbench.model/icons/analysis.png" class="org.wearbench.ui.results.ResultView"/>
  </extension>
  <extension id="problem" name="Study problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <persistent value="false"/>
    <attribute name="element"/>
    <attribute name="field"/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.wearbench.ui.studyIsActive">
      <with variable="activeEditorId"><equals value="org.wearbench.ui.editor"/></with>
    </definition>
    <definition id="org.wearbench.ui.studyFilesAreSelected">
      <with variable="selection">
        <or><count value="1"/><count value="2"/></or>
        <iterate ifEmpty="false">
          <adapt type="org.eclipse.core.resources.IFile"><test property="org.eclipse.core.resources.extension" value="study"/></adapt>
        </iterate>
      </with>
    </definition>
    <definition id="org.wearbench.ui.showsCommands">
      <or>
        <reference definitionId="org.wearbench.ui.studyIsActive"/>
        <with variable="activeWorkbenchWindow.activePerspective">
          <or><equals value="org.wearbench.ui.perspective"/><equals value="org.wearbench.ui.studyPerspective"/></or>
        </with>
      </or>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.wearbench.ui.commands" name="Wearbench"/>
    <command id="org.wearbench.ui.undo" name="Undo" description="Take back the last edit of the study" categoryId="org.wearbench.ui.commands"/>
    <command id="org.wearbench.ui.redo" name="Redo" description="Make the last undone edit again" categoryId="org.wearbench.ui.commands"/>
    <command id="org.wearbench.ui.run" name="Run" description="Compute whatever is lacking or out of date" categoryId="org.wearbench.ui.commands"/>
    <command id="org.wearbench.ui.cancel" name="Cancel" description="Stop computing the study" categoryId="org.wearbench.ui.commands"/>
    <command id="org.wearbench.ui.automatic" name="Run Again After Each Edit" description="Once the study has been run, compute what each edit changes" categoryId="org.wearbench.ui.commands">
      <state id="org.eclipse.ui.commands.toggleState">
        <class class="org.eclipse.ui.handlers.RegistryToggleState">
          <parameter name="default" value="true"/>
          <parameter name="persisted" value="false"/>
        </class>
      </state>
    </command>
    <command id="org.wearbench.ui.askLife" name="Ask a Life" description="Find the reliability at an age, the age at a reliability, or the chance of surviving a mission" categoryId="org.wearbench.ui.commands"/>
    <command id="org.wearbench.ui.manual" name="Manual" description="Open the manual at the kind or field in hand" categoryId="org.wearbench.ui.commands"
        defaultHandler="org.wearbench.ui.help.ManualWindow$Open"/>
    <command id="org.wearbench.ui.report" name="Report" description="Write a report as one HTML file" categoryId="org.wearbench.ui.commands"/>
    <command id="org.wearbench.ui.export" name="Export for Review" description="Write one study with its data and its results inside" categoryId="org.wearbench.ui.commands"/>
    <command id="org.wearbench.ui.planMaintenance" name="Plan Maintenance" description="Make a plant of the selected system, with a task for each component" categoryId="org.wearbench.ui.commands"/>
    <command id="org.wearbench.ui.saveResults" name="Save Results in the Study" description="Compute the study, and save it with its results" categoryId="org.wearbench.ui.commands"/>
    <command id="org.wearbench.ui.verify" name="Verify the Saved Results" description="Compute the study from scratch, and compare with its saved results" categoryId="org.wearbench.ui.commands"/>
    <command id="org.wearbench.ui.compare" name="Compare With Another Study" description="List what has changed since an earlier study" categoryId="org.wearbench.ui.commands"/>
    <command id="org.wearbench.ui.compareSaved" name="Compare With the Saved File" description="List what has changed since the last save" categoryId="org.wearbench.ui.commands"/>
    <command id="org.wearbench.ui.compareFiles" name="Compare Studies" description="List what changed between two study files" categoryId="org.wearbench.ui.commands"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.wearbench.ui.undo" class="org.wearbench.ui.commands.StudyHandlers$Undo">
      <activeWhen><reference definitionId="org.wearbench.ui.studyIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.wearbench.ui.redo" class="org.wearbench.ui.commands.StudyHandlers$Redo">
      <activeWhen><reference definitionId="org.wearbench.ui.studyIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.wearbench.ui.run" class="org.wearbench.ui.commands.StudyHandlers$Run">
      <activeWhen><reference definitionId="org.wearbench.ui.studyIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.wearbench.ui.cancel" class="org.wearbench.ui.commands.StudyHandlers$Cancel">
      <activeWhen><reference definitionId="org.wearbench.ui.studyIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.wearbench.ui.automatic" class="org.wearbench.ui.commands.StudyHandlers$Automatic">
      <activeWhen><reference definitionId="org.wearbench.ui.studyIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.wearbench.ui.askLife" class="org.wearbench.ui.commands.StudyHandlers$AskLife">
      <activeWhen><reference definitionId="org.wearbench.ui.studyIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.wearbench.ui.report" class="org.wearbench.ui.commands.ReviewHandlers$Report">
      <activeWhen><reference definitionId="org.wearbench.ui.studyIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.wearbench.ui.export" class="org.wearbench.ui.commands.ReviewHandlers$Export">
      <activeWhen><reference definitionId="org.wearbench.ui.studyIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.wearbench.ui.saveResults" class="org.wearbench.ui.commands.ReviewHandlers$SaveResults">
      <activeWhen><reference definitionId="org.wearbench.ui.studyIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.wearbench.ui.planMaintenance" class="org.wearbench.ui.commands.PlanMaintenance">
      <activeWhen><reference definitionId="org.wearbench.ui.studyIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.wearbench.ui.verify" class="org.wearbench.ui.commands.ReviewHandlers$Verify">
      <activeWhen><reference definitionId="org.wearbench.ui.studyIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.wearbench.ui.compare" class="org.wearbench.ui.commands.ReviewHandlers$CompareWithAnother">
      <activeWhen><reference definitionId="org.wearbench.ui.studyIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.wearbench.ui.compareSaved" class="org.wearbench.ui.commands.ReviewHandlers$CompareWithSaved">
      <activeWhen><reference definitionId="org.wearbench.ui.studyIsActive"/></activeWhen>
    </handler>
    <handler commandId="org.wearbench.ui.compareFiles" class="org.wearbench.ui.commands.ReviewHandlers$CompareFiles">
      <activeWhen><reference definitionId="org.wearbench.ui.studyFilesAreSelected"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.wearbench.ui.run" icon="icons/run.png"/>
    <image commandId="org.wearbench.ui.cancel" icon="icons/cancel.png"/>
    <image commandId="org.wearbench.ui.report" icon="platform:/plugin/org.wearbench.model/icons/report.png"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.wearbench.ui.compareFiles" label="Compare With (Wearbench)…">
        <visibleWhen><reference definitionId="org.wearbench.ui.studyFilesAreSelected"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.wearbench.ui.Study" label="Study" mnemonic="S">
        <visibleWhen><reference definitionId="org.wearbench.ui.showsCommands"/></visibleWhen>
        <command commandId="org.wearbench.ui.run" mnemonic="R"/>
        <command commandId="org.wearbench.ui.cancel" mnemonic="C"/>
        <command commandId="org.wearbench.ui.automatic" mnemonic="E" style="toggle"/>
        <command commandId="org.wearbench.ui.askLife" label="Ask a Life…" mnemonic="L"/>
        <command commandId="org.wearbench.ui.planMaintenance" mnemonic="M"/>
        <separator name="documents" visible="true"/>
        <command commandId="org.wearbench.ui.report" label="Report…" mnemonic="p"/>
        <command commandId="org.wearbench.ui.export" label="Export for Review…" mnemonic="x"/>
        <separator name="saved" visible="true"/>
        <command commandId="org.wearbench.ui.saveResults" mnemonic="S"/>
        <command commandId="org.wearbench.ui.verify" mnemonic="V"/>
        <menu id="org.wearbench.ui.compareWith" label="Compare With" mnemonic="W">
          <command commandId="org.wearbench.ui.compare" label="Another Study…" mnemonic="A"/>
          <command commandId="org.wearbench.ui.compareSaved" label="The Saved File" mnemonic="S"/>
        </menu>
        <separator name="additions" visible="true"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.wearbench.ui.studyTools" label="Study">
        <command commandId="org.wearbench.ui.run" mode="FORCE_TEXT" tooltip="Compute whatever is lacking or out of date">
          <visibleWhen><reference definitionId="org.wearbench.ui.showsCommands"/></visibleWhen>
        </command>
        <command commandId="org.wearbench.ui.cancel" mode="FORCE_TEXT" tooltip="Stop computing the study">
          <visibleWhen><reference definitionId="org.wearbench.ui.showsCommands"/></visibleWhen>
        </command>
        <command commandId="org.wearbench.ui.report" mode="FORCE_TEXT" tooltip="Write a report as one HTML file">
          <visibleWhen><reference definitionId="org.wearbench.ui.showsCommands"/></visibleWhen>
        </command>
      </toolbar>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.wearbench.ui.studyContext" name="Editing a Study" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" contextId="org.wearbench.ui.studyContext" sequence="M1+R" commandId="org.wearbench.ui.run"/>
    <key schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" contextId="org.wearbench.ui.studyContext" sequence="M1+." commandId="org.wearbench.ui.cancel"/>
    <key schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" contextId="org.wearbench.ui.studyContext" sequence="M1+P" commandId="org.wearbench.ui.report"/>
    <key schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" contextId="org.wearbench.ui.studyContext" sequence="F1" commandId="org.wearbench.ui.manual"/>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.wearbench.ui.studyPerspective" name="Reliability Studies" icon="icons/wearbench-16.png" class="org.wearbench.ui.editor.StudyPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.eclipse.ui.resourcePerspective">
      <perspectiveShortcut id="org.wearbench.ui.studyPerspective"/>
      <newWizardShortcut id="org.wearbench.ui.newStudy"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.wearbench.ui.wizards" name="Wearbench"/>
    <wizard id="org.wearbench.ui.newStudy" name="Study from Data" category="org.wearbench.ui.wizards" icon="icons/new.png" class="org.wearbench.ui.wizard.NewStudyWizard">
      <description>Fit models to a spreadsheet of readings or failures, and rank the policies.</description>
    </wizard>
    <wizard id="org.wearbench.ui.typedStudy" name="Study without a File" category="org.wearbench.ui.wizards" icon="platform:/plugin/org.wearbench.model/icons/study.png" class="org.wearbench.ui.wizard.TypedStudyWizard">
      <description>Type a few lives or readings, or give known parameters.</description>
    </wizard>
    <wizard id="org.wearbench.ui.emptyStudy" name="Empty Study" category="org.wearbench.ui.wizards" icon="platform:/plugin/org.wearbench.model/icons/study.png" class="org.wearbench.ui.wizard.EmptyStudyWizard">
      <description>Make a study with nothing in it.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.wearbench.ui.files.WorkspaceChecker$Startup"/>
    <startup class="org.wearbench.ui.files.RecoveryCopy$Startup"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.wearbench.ui.preferences" name="Wearbench" class="org.wearbench.ui.preferences.StudyPreferencePage"/>
  </extension>
</plugin>
