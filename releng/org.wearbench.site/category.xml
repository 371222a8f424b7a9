<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.wearbench.feature"><category name="wearbench"/></feature>
  <feature id="org.wearbench.sdk.feature"><category name="wearbench"/></feature>
  <category-def name="wearbench" label="Wearbench"/>
</site>
