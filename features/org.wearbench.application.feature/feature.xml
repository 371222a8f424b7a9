<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.wearbench.application.feature" label="Wearbench product window" version="1.1.0.qualifier" provider-name="Wearbench">
  <plugin id="org.wearbench.application" version="0.0.0"/>
</feature>
