<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The ids begin with org.wearbench.ui, as launchers and saved workspaces know them. -->
  <extension id="org.wearbench.ui.workbench" point="org.eclipse.core.runtime.applications">
    <application><run class="org.wearbench.application.Application"/></application>
  </extension>
  <extension id="org.wearbench.ui.product" point="org.eclipse.core.runtime.products">
    <product name="Wearbench" application="org.wearbench.ui.workbench">
      <property name="appName" value="Wearbench"/>
      <property name="windowImages" value="platform:/plugin/org.wearbench.ui/icons/wearbench-16.png,platform:/plugin/org.wearbench.ui/icons/wearbench-48.png,icons/wearbench-128.png"/>
      <property name="aboutImage" value="icons/wearbench-128.png"/>
      <property name="aboutText" value="Wearbench&#10;&#10;From inspection data to a maintenance decision.&#10;&#10;Installation Details lists the installed plug-ins and their versions."/>
      <property name="preferenceCustomization" value="product.ini"/>
      <property name="cssTheme" value="org.wearbench.ui.theme"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.wearbench.ui.theme" label="Wearbench" basestylesheeturi="product.css"/>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.wearbench.ui.perspective" name="Wearbench" icon="platform:/plugin/org.wearbench.ui/icons/wearbench-16.png" class="org.wearbench.application.ProductPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.wearbench.ui.start" name="Start" icon="platform:/plugin/org.wearbench.ui/icons/wearbench-16.png" class="org.wearbench.application.StartPage"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.wearbench.ui.studies" name="Studies" category="org.wearbench.ui.views" icon="platform:/plugin/org.wearbench.ui/icons/open.png" class="org.wearbench.application.StudiesView"/>
    <view id="org.wearbench.ui.problems" name="Problems" category="org.wearbench.ui.views" icon="icons/problems.png" class="org.wearbench.application.ProblemsView"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.wearbench.ui.new" name="New Study from Data" categoryId="org.wearbench.ui.commands"/>
    <command id="org.wearbench.ui.open" name="Open Study" categoryId="org.wearbench.ui.commands"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.wearbench.ui.Edit?after=history">
      <command commandId="org.wearbench.ui.undo" mnemonic="U" icon="icons/undo.png"/>
      <command commandId="org.wearbench.ui.redo" mnemonic="R" icon="icons/redo.png"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.wearbench.ui.Window?after=activateEditor">
      <command commandId="org.eclipse.ui.views.showView" label="Fitted Parameters">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.wearbench.ui.fits"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="Reliability">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.wearbench.ui.lives"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="Cost Comparison">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.wearbench.ui.costs"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="Analyses">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.wearbench.ui.analyses"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="Problems">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.wearbench.ui.problems"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="Studies">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.wearbench.ui.studies"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.wearbench.ui.tools?after=history">
      <command commandId="org.wearbench.ui.undo" mode="FORCE_TEXT" icon="icons/undo.png"/>
      <command commandId="org.wearbench.ui.redo" mode="FORCE_TEXT" icon="icons/redo.png"/>
    </menuContribution>
  </extension>
  <!-- A scheme without a parent: none of Eclipse's keys for software development is active. -->
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.wearbench.ui.keys" name="Wearbench"/>
    <key schemeId="org.wearbench.ui.keys" sequence="M1+N" commandId="org.wearbench.ui.new"/>
    <key schemeId="org.wearbench.ui.keys" sequence="M1+O" commandId="org.wearbench.ui.open"/>
    <key schemeId="org.wearbench.ui.keys" sequence="M1+R" commandId="org.wearbench.ui.run"/>
    <key schemeId="org.wearbench.ui.keys" sequence="M1+." commandId="org.wearbench.ui.cancel"/>
    <key schemeId="org.wearbench.ui.keys" sequence="M1+P" commandId="org.wearbench.ui.report"/>
    <key schemeId="org.wearbench.ui.keys" sequence="M1+S" commandId="org.eclipse.ui.file.save"/>
    <key schemeId="org.wearbench.ui.keys" sequence="M1+M2+S" commandId="org.eclipse.ui.file.saveAs"/>
    <key schemeId="org.wearbench.ui.keys" sequence="M1+W" commandId="org.eclipse.ui.file.close"/>
    <key schemeId="org.wearbench.ui.keys" sequence="M1+Q" commandId="org.eclipse.ui.file.exit"/>
    <key schemeId="org.wearbench.ui.keys" sequence="M1+Z" commandId="org.wearbench.ui.undo"/>
    <key schemeId="org.wearbench.ui.keys" sequence="M1+Y" commandId="org.wearbench.ui.redo"/>
    <key schemeId="org.wearbench.ui.keys" sequence="M1+M2+Z" commandId="org.wearbench.ui.redo"/>
    <key schemeId="org.wearbench.ui.keys" sequence="M1+L" commandId="org.wearbench.ui.askLife"/>
    <key schemeId="org.wearbench.ui.keys" sequence="F1" commandId="org.wearbench.ui.manual" contextId="org.eclipse.ui.contexts.dialogAndWindow"/>
    <key schemeId="org.wearbench.ui.keys" sequence="F12" commandId="org.eclipse.ui.window.activateEditor"/>
    <key schemeId="org.wearbench.ui.keys" sequence="M3+PAGE_DOWN" commandId="org.eclipse.ui.navigate.nextSubTab"/>
    <key schemeId="org.wearbench.ui.keys" sequence="M3+PAGE_UP" commandId="org.eclipse.ui.navigate.previousSubTab"/>
    <key schemeId="org.wearbench.ui.keys" sequence="M1+F6" commandId="org.eclipse.ui.window.nextEditor"/>
    <key schemeId="org.wearbench.ui.keys" sequence="M1+1" commandId="org.eclipse.ui.views.showView">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.wearbench.ui.fits"/>
    </key>
    <key schemeId="org.wearbench.ui.keys" sequence="M1+2" commandId="org.eclipse.ui.views.showView">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.wearbench.ui.lives"/>
    </key>
    <key schemeId="org.wearbench.ui.keys" sequence="M1+3" commandId="org.eclipse.ui.views.showView">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.wearbench.ui.costs"/>
    </key>
    <key schemeId="org.wearbench.ui.keys" sequence="M1+4" commandId="org.eclipse.ui.views.showView">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.wearbench.ui.analyses"/>
    </key>
    <key schemeId="org.wearbench.ui.keys" sequence="M1+5" commandId="org.eclipse.ui.views.showView">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.wearbench.ui.problems"/>
    </key>
    <key schemeId="org.wearbench.ui.keys" sequence="M1+6" commandId="org.eclipse.ui.views.showView">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.wearbench.ui.studies"/>
    </key>
    <key schemeId="org.wearbench.ui.keys" sequence="M1+A" commandId="org.eclipse.ui.edit.selectAll"/>
  </extension>
</plugin>
