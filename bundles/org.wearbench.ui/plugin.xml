<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="workbench" point="org.eclipse.core.runtime.applications">
    <application><run class="org.wearbench.ui.application.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Wearbench" application="org.wearbench.ui.workbench">
      <property name="appName" value="Wearbench"/>
      <property name="windowImages" value="icons/wearbench-16.png,icons/wearbench-48.png,icons/wearbench-128.png"/>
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
    <perspective id="org.wearbench.ui.perspective" name="Wearbench" icon="icons/wearbench-16.png" class="org.wearbench.ui.application.ProductPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.wearbench.ui.editor" name="Study Editor" extensions="study" default="true" icon="platform:/plugin/org.wearbench.model/icons/study.png" class="org.wearbench.ui.editor.StudyEditor"/>
    <editor id="org.wearbench.ui.start" name="Start" icon="icons/wearbench-16.png" class="org.wearbench.ui.application.StartPage"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.wearbench.ui.views" name="Wearbench"/>
    <view id="org.wearbench.ui.fits" name="Fitted Parameters" category="org.wearbench.ui.views" icon="platform:/plugin/org.wearbench.model/icons/process.png" class="org.wearbench.ui.results.ResultView"/>
    <view id="org.wearbench.ui.lives" name="Reliability" category="org.wearbench.ui.views" icon="platform:/plugin/org.wearbench.model/icons/component.png" class="org.wearbench.ui.results.ResultView"/>
    <view id="org.wearbench.ui.costs" name="Cost Comparison" category="org.wearbench.ui.views" icon="platform:/plugin/org.wearbench.model/icons/policy.png" class="org.wearbench.ui.results.ResultView"/>
    <view id="org.wearbench.ui.analyses" name="Analyses" category="org.wearbench.ui.views" icon="platform:/plugin/org.wearbench.model/icons/analysis.png" class="org.wearbench.ui.results.ResultView"/>
    <view id="org.wearbench.ui.studies" name="Studies" category="org.wearbench.ui.views" icon="icons/open.png" class="org.wearbench.ui.files.StudiesView"/>
    <view id="org.wearbench.ui.problems" name="Problems" category="org.wearbench.ui.views" icon="icons/problems.png" class="org.wearbench.ui.files.ProblemsView"/>
  </extension>
  <extension id="problem" name="Study problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <persistent value="false"/>
    <attribute name="element"/>
    <attribute name="field"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.wearbench.ui.commands" name="Wearbench"/>
    <command id="org.wearbench.ui.new" name="New Study from Data" categoryId="org.wearbench.ui.commands"/>
    <command id="org.wearbench.ui.open" name="Open Study" categoryId="org.wearbench.ui.commands"/>
    <command id="org.wearbench.ui.undo" name="Undo" categoryId="org.wearbench.ui.commands"/>
    <command id="org.wearbench.ui.redo" name="Redo" categoryId="org.wearbench.ui.commands"/>
    <command id="org.wearbench.ui.run" name="Run" categoryId="org.wearbench.ui.commands"/>
    <command id="org.wearbench.ui.cancel" name="Cancel" categoryId="org.wearbench.ui.commands"/>
    <command id="org.wearbench.ui.report" name="Report" categoryId="org.wearbench.ui.commands"/>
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
    <key schemeId="org.wearbench.ui.keys" sequence="M1+A" commandId="org.eclipse.ui.edit.selectAll"/>
  </extension>
</plugin>
