<?xml version="1.0" encoding="UTF-8"?>
<site>
  <bundle id="com.example.wear"><category name="example"/></bundle>
  <category-def name="example" label="Example models"/>
</site>
