<?xml version="1.0" encoding="UTF-8"?>
<opsa-mef>
  <define-fault-tree name="cooling">
    <define-gate name="no-cooling">
      <label>The furnace loses its cooling</label>
      <or><gate name="no-flow"/><gate name="no-power"/><basic-event name="liner-leaks"/></or>
    </define-gate>
    <define-gate name="no-flow">
      <atleast min="2"><basic-event name="pump-a"/><basic-event name="pump-b"/><basic-event name="pump-c"/></atleast>
    </define-gate>
    <define-gate name="no-power">
      <and><basic-event name="grid"/><gate name="no-diesel"/></and>
    </define-gate>
    <define-gate name="no-diesel">
      <or><basic-event name="no-start"/><house-event name="overhaul"/></or>
    </define-gate>
  </define-fault-tree>
  <model-data>
    <define-parameter name="pump-rate"><float value="0.004"/></define-parameter>
    <define-basic-event name="pump-a"><exponential><parameter name="pump-rate"/><system-mission-time/></exponential></define-basic-event>
    <define-basic-event name="pump-b"><exponential><parameter name="pump-rate"/><system-mission-time/></exponential></define-basic-event>
    <define-basic-event name="pump-c"><exponential><parameter name="pump-rate"/><system-mission-time/></exponential></define-basic-event>
    <define-basic-event name="grid"><exponential><float value="0.02"/><system-mission-time/></exponential></define-basic-event>
    <define-basic-event name="no-start"><float value="0.03"/></define-basic-event>
    <define-basic-event name="liner-leaks"><float value="0.01"/></define-basic-event>
    <define-house-event name="overhaul"><constant value="false"/></define-house-event>
  </model-data>
</opsa-mef>
