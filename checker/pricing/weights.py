"""The weights of an Interface Pricing Point's nodes, from the sensitivities of a case (2.6A)."""

import numpy as np
import pandas as pd

from checker.pricing.cases import Case, split_cases
from checker.pricing.errors import PricingError
from checker.pricing.interval import load_at
from checker.pricing.network import Network
from checker.pricing.tables import TIME, Tables, refuse

_COLUMNS = ["case_id", TIME, "interface_pnode_id", "bus_id", "sensitivity", "weight", "problem"]


def interface_weights(tables: Tables) -> pd.DataFrame:
    """For each interval and interface, each node's share of an injection that crosses the interface's Tie Lines.

    The injection is 1 MW at `injection_bus`, withdrawn at the load-weighted reference. Nodes assigned to one Tie Line
    share its flow equally. A case that gives no weights has one row, with its `problem`.
    """
    parts = []
    for case_id, own in split_cases(tables):
        if not len(own.get("case_interface_ties", ())):
            continue
        try:
            case = Case(case_id, own)
            parts += [_weights(case, time).assign(case_id=case_id, **{TIME: time}) for time in case.times]
        except PricingError as error:
            parts.append(pd.DataFrame({"case_id": [case_id], "problem": str(error)}))
    return pd.concat(parts or [pd.DataFrame()], ignore_index=True).reindex(columns=_COLUMNS)


def _weights(case: Case, time: pd.Timestamp | None) -> pd.DataFrame:
    network = Network(case.rows("case_buses", time), case.rows("case_branches", time))
    load = load_at(case, network, time).clip(0)
    ties = case.rows("case_interface_ties", time).reset_index(drop=True)
    network.locate(ties)
    branch = pd.Index(network.branches["branch_id"]).get_indexer(ties["tie_branch"])
    refuse(ties, (branch < 0) & ~ties["tie_branch"].isin(network.out_of_service), "tie_branch", "is not a branch")
    sources = ties.groupby("interface_pnode_id")["injection_bus"].transform("first")
    refuse(ties, ties["injection_bus"] != sources, "injection_bus", "is a second injection bus for one interface")

    flow, source = np.zeros(len(ties)), network.locate(ties, "injection_bus")
    for bus in np.unique(source):
        injection = -load / load.sum()
        injection[bus] += 1
        crossing = (source == bus) & (branch >= 0)
        flow[crossing] = (network.flows(injection) - network.flows(0 * injection))[branch[crossing]]
    ends = network.branches[["from_bus", "to_bus"]].reindex(branch).reset_index(drop=True)
    outer = ties["external_bus"].fillna(ties["bus_id"])
    astray = (branch >= 0) & (outer != ends["from_bus"]) & (outer != ends["to_bus"])
    refuse(ties, astray, "external_bus", "does not name the end of the Tie Line that is outside PJM")
    sharing = ties.groupby(["interface_pnode_id", "tie_branch"])["bus_id"].transform("size")
    ties = ties.assign(sensitivity=np.where(outer == ends["to_bus"], -flow, flow) / sharing)

    nodes = ties.groupby(["interface_pnode_id", "bus_id"], as_index=False)["sensitivity"].sum()
    crossing_total = nodes.groupby("interface_pnode_id")["sensitivity"].transform("sum")
    for interface in nodes.loc[crossing_total.abs() < 1e-9, "interface_pnode_id"]:
        raise PricingError(f"none of the injection for interface {interface} crosses its Tie Lines")
    return nodes.assign(weight=nodes["sensitivity"] / crossing_total)
