"""The Data Miner feeds that an audit reads, and how each may be asked for."""

from dataclasses import dataclass
from typing import Literal

from checker.errors import TariffcheckError, suggest

NODE_TYPES = ("AGGREGATE", "EHV", "EXT", "GEN", "HUB", "INTERFACE", "LOAD", "RESIDUAL_METERED_EDC", "TIE", "ZONE")
USUAL_TYPES = ("HUB", "INTERFACE", "ZONE")
START = "datetime_beginning_utc"


@dataclass(frozen=True)
class Feed:
    name: str
    headings: str
    """Those of a file with no rows, for which the API names no fields."""
    usual: bool = False
    """Whether it is taken when no feed is named."""
    minutes: Literal[5, 60] = 60
    filters: tuple[str, ...] = ()
    """The parameters, beside the period, by which the API narrows it."""
    archived_after_days: int | None = None
    kept_days: int | None = None
    settled_after_days: int = 7
    """Until then PJM may still be posting a day's rows. This is our own allowance."""
    in_guide: bool = True

    @property
    def columns(self) -> list[str]:
        return self.headings.split()

    @property
    def dated(self) -> bool:
        return START in self.columns

    @property
    def by_node(self) -> bool:
        return bool({"pnode_id", "type"} & set(self.filters))


def _prices(market: str) -> str:
    parts = ("system_energy_price", "total_lmp", "congestion_price", "marginal_loss_price")
    return " ".join(f"{part}_{market}" for part in parts)


_NODE = f"{START} pnode_id pnode_name type"
_VERSION = "row_is_current version_nbr"
_CONSTRAINT = f"{START} datetime_ending_utc monitored_facility contingency_facility"
_RESULTS = f"{START} locale service mcp mcp_capped as_req_mw total_mw as_mw"
_ANCILLARY = f"{START} ancillary_service unit value {_VERSION}"
_OVERRIDE = "posted_day constraint_name contingency_description"
_POSTED = ("pnode_id", "type", "row_is_current")

_ALL = [
    Feed("da_hrl_lmps", f"{_NODE} {_prices('da')} {_VERSION}", True, filters=_POSTED, archived_after_days=731),
    Feed("rt_hrl_lmps", f"{_NODE} {_prices('rt')} {_VERSION}", True, filters=_POSTED, archived_after_days=731),
    Feed(
        "rt_fivemin_hrl_lmps",
        f"{_NODE} {_prices('rt')} {_VERSION}",
        True,
        5,
        ("pnode_id", "row_is_current"),
        archived_after_days=186,
    ),
    Feed("da_marginal_value", f"{_CONSTRAINT} shadow_price", True),
    Feed("rt_marginal_value", f"{_CONSTRAINT} transmission_constraint_penalty_factor shadow_price", True),
    Feed(
        "rt_default_mv_override",
        f"{_OVERRIDE} default_transmission_constraint_penalty_factor effective_day terminate_day",
        True,
    ),
    Feed(
        "rt_short_term_mv_override",
        f"{_OVERRIDE} short_term_transmission_constraint_penalty_factor effective_datetime_utc terminate_datetime_utc",
        True,
        in_guide=False,
    ),
    Feed("reserve_market_results", f"{_RESULTS} reg_ccp reg_pcp", True),
    Feed("da_reserve_market_results", _RESULTS, True),
    Feed("rt_dispatch_reserves", f"{START} area reserve_type total_reserve_mw reserve_reqmt_mw deficit_mw", True),
    Feed(
        "agg_definitions",
        "effective_date_ept terminate_date_ept agg_pnode_id agg_pnode_name bus_pnode_id bus_pnode_factor",
        True,
    ),
    Feed("pnode", "pnode_id pnode_name pnode_type pnode_subtype effective_date termination_date"),
    Feed(
        "rt_da_monthly_lmps",
        f"{_NODE} {_prices('rt')} {_prices('da')}",
        filters=("pnode_id", "type"),
        settled_after_days=45,
    ),
    Feed("rt_fivemin_mnt_lmps", f"{_NODE} {_prices('rt')}", minutes=5, filters=("pnode_id",), settled_after_days=45),
    Feed("rt_unverified_fivemin_lmps", f"{_NODE} total_lmp_rt occ_check", minutes=5, filters=("pnode_id",)),
    Feed("rt_unverified_hrl_lmps", f"{START} pnode_name type total_lmp_rt", filters=("type",)),
    Feed(
        "five_min_itsced_lmps",
        f"case_approval_datetime_utc {START} pnode_id itsced_lmp",
        minutes=5,
        filters=("pnode_id",),
    ),
    Feed("dispatched_reserves", f"{START} area reserve_type reserve_quantity reserve_requirement", kept_days=30),
    Feed("ancillary_services", _ANCILLARY, filters=("row_is_current",)),
    Feed("ancillary_services_fivemin_hrl", _ANCILLARY, filters=("row_is_current",)),
    Feed("da_transconstraints", f"{_CONSTRAINT} duration day_ahead_congestion_event"),
    Feed("rt_transn_constraints", f"{_CONSTRAINT} duration"),
    Feed("pjm_miso_rt", f"{START} flowgate_id flowgate_name monitoring_rto non_monitoring_rto"),
    Feed("da_interface_flows_and_limits", f"{START} interface_limit_name flow_mw limit_mw"),
    Feed("transfer_interface_infor", f"{START} name actual_flow warning_level transfer_limit"),
    Feed("rt_scheduled_interchange", f"{START} tie_line hrly_net_tie_sched"),
    Feed("act_sch_interchange", f"{START} tie_line actual_flow sched_flow inadv_flow"),
]
FEEDS = {feed.name: feed for feed in _ALL}


def feed_named(name: str) -> Feed:
    if name.lower() not in FEEDS:
        hint = suggest(name, FEEDS) or f" Use {', '.join(FEEDS)}."
        raise TariffcheckError(f"'{name}' is not a feed that an audit reads.{hint}")
    return FEEDS[name.lower()]
