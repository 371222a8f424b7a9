"""The plants of the benchmark."""
from pathlib import Path

from inputs import parameters, study


VARIANTS: dict[str, dict[str, bool]] = {
    "sharing nothing": {"shared": False},
    "with a crew and a stock": {},
    "and with shared stops": {"stops": True},
    "and with capacities": {"stops": True, "capacities": True},
}


def pumps(count: int, precision: float, max_events: float = 1e10, site: str = "", shared: bool = True,
          stops: bool = False, capacities: bool = False) -> Path:
    """Stages of five pumps, with three fitters and eight spares for each hundred."""
    resources = f"""<crew name="fitters">{parameters(size=3 * count // 100)}</crew>
        <stock name="pumps">{parameters(level=8 * count // 100, leadTime=120, holding=0.5)}</stock>"""
    attributes = ('crew="fitters" stock="pumps"' if shared else "") + (' within="stage"' if stops else "")
    return study(f"pumps-{count}-{precision}-{shared}-{stops}-{capacities}", f"""
      <process id="pump-law" kind="weibull">{parameters(shape=2.5, scale=3000)}</process>
      <component id="pump" process="pump-law"/>
      <process id="repair-law" kind="lognormal">{parameters(mu=3.5, sigma=0.6)}</process>
      <system id="stage" kind="k-out-of-n">
        {parameters(required=4)}<part subject="pump" count="5" {'capacity="20"' if capacities else ""}/>
      </system>
      <system id="line" kind="series"><part subject="stage" count="{count // 5}"/></system>
      <costs id="site" downtime="2000" setUp="{100 if stops else 0}" {site}/>
      <costs id="prices" preventive="300" corrective="1500"/>
      <policy id="plan" kind="plant" subject="line" costs="site">
        {parameters(demand=100) if capacities else ""}
        <task name="pump" subject="pump" kind="age-replacement" costs="prices" {attributes}
              preventiveTime="8" correctiveTime="repair-law">
          {parameters(age=1800)}{parameters(opportunityAge=1200) if stops else ""}
        </task>
        {resources if shared else ""}
        <simulator kind="monte-carlo">{parameters(precision=precision, maxEvents=max_events)}</simulator>
      </policy>""")


def sized(count: int, **variant: bool) -> Path:
    """Pumps whose own costing is brief, since only their histories are timed."""
    return pumps(count, 0.5, 1e5, 'horizon="2000"', **variant)


def fifty_units() -> Path:
    """Ten trains of five parts. Two of its four tasks inspect for wear, and ten settings are open."""
    def task(name: str, kind: str, opportunity: str = "") -> str:
        return (f'<task name="{name}" subject="{name}" kind="{kind}" costs="prices" crew="fitters" stock="spares"'
                ' within="train" preventiveTime="4" correctiveTime="repair-law">'
                + (f'<parameter name="{opportunity}"/>' if opportunity else "") + "</task>")

    return study("fifty-units", f"""
      <process id="liner-wear" kind="gamma">{parameters(shape=0.005, rate=1)}</process>
      <process id="belt-wear" kind="wiener">{parameters(drift=0.003, sigma=0.04)}</process>
      <process id="bearing-law" kind="weibull">{parameters(shape=3, scale=6000)}</process>
      <process id="motor-law" kind="weibull">{parameters(shape=2.2, scale=12000)}</process>
      <process id="repair-law" kind="lognormal">{parameters(mu=3, sigma=0.5)}</process>
      <component id="liner" process="liner-wear" threshold="20"/>
      <component id="belt" process="belt-wear" threshold="15"/>
      <component id="bearing" process="bearing-law"/>
      <component id="motor" process="motor-law"/>
      <system id="train" kind="series">
        <part subject="liner"/><part subject="belt"/><part subject="bearing" count="2"/><part subject="motor"/>
      </system>
      <system id="line" kind="parallel"><part subject="train" count="10" capacity="10"/></system>
      <costs id="site" downtime="300" setUp="400"/>
      <costs id="prices" inspection="20" preventive="300" corrective="1500"/>
      <policy id="plan" kind="plant" subject="line" costs="site">
        {parameters(demand=100)}
        {task("liner", "periodic-inspection", "opportunityLimit")}{task("belt", "periodic-inspection")}
        {task("bearing", "age-replacement", "opportunityAge")}{task("motor", "age-replacement")}
        <crew name="fitters">{parameters(wage=0.5)}</crew>
        <stock name="spares">{parameters(leadTime=200, holding=0.05)}</stock>
      </policy>""")
