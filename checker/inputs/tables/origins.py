"""Where a user can get each kind of record."""

_ORIGINS = {
    "OASIS: the transstatus template, for all customers and statuses": "requests preemptions matching_profiles "
    "rofr_notices coordinated_requests annulment_requests terminations",
    "OASIS: the transstatusaudit template, which has every change of status": "request_history",
    "OASIS: the postings of paths and of ATC, saved before the requests were queued": "atc atc_updates posted_paths",
    "Your e-Tag system, or PJM's ExSchedule": "tags tag_paths tag_tokens curtailments modifications effective_tags "
    "ramp_reservations bids cts_adjustments dynamic_output checkouts",
    "PJM's monthly bill and its settlement reports": "charges arrs",
    "PJM's posted transmission rates": "rates",
    "Your agreements with PJM, and its membership records": "lses service_agreements resale_agreements affiliates "
    "related_accounts entity_codes export_credit network_resources restoration_settings",
    "PJM's Data Miner: see `tariffcheck download`": "lmps marginal_values default_factor_overrides "
    "short_term_factor_overrides reserve_results dispatched_reserves agg_definitions pnodes scheduled_interchange "
    "actual_interchange",
    "PJM's Emergency Procedures postings": "emergency_postings",
}
_BY_TABLE = {table: origin for origin, names in _ORIGINS.items() for table in names.split()}


def origin_of(table: str) -> str:
    return _BY_TABLE.get(table, f"Whoever keeps these records; `tariffcheck inputs --tables {table}` gives the form")
