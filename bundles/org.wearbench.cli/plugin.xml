<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="app" point="org.eclipse.core.runtime.applications">
    <application><run class="org.wearbench.cli.CliApplication"/></application>
  </extension>
</plugin>
