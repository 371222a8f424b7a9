<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="datasets" name="Wearbench datasets" schema="schema/datasets.exsd"/>
  <extension-point id="processes" name="Wearbench processes" schema="schema/processes.exsd"/>
  <extension-point id="estimators" name="Wearbench estimators" schema="schema/estimators.exsd"/>
  <extension-point id="parts" name="Wearbench parts" schema="schema/parts.exsd"/>
  <extension-point id="structures" name="Wearbench structures" schema="schema/structures.exsd"/>
  <extension-point id="policies" name="Wearbench policies" schema="schema/policies.exsd"/>
  <extension-point id="simulators" name="Wearbench simulators" schema="schema/simulators.exsd"/>
  <extension-point id="optimisers" name="Wearbench optimisers" schema="schema/optimisers.exsd"/>
  <extension-point id="analyses" name="Wearbench analyses" schema="schema/analyses.exsd"/>
</plugin>
