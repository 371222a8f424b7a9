<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Wearbench" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="Wearbench"/>
    </product>
  </extension>
</plugin>
