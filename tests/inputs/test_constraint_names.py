"""PJM's feeds space and punctuate one constraint's name in several ways."""

import checker

VALUES = """\
datetime_beginning_utc,datetime_ending_utc,monitored_facility,contingency_facility,transmission_constraint_penalty_factor,shadow_price
2024-06-03T14:00:00,2024-06-03T14:05:00,ALDER - MT BIRCH 230 KV,ACTUAL,3000,-100
2024-06-03T14:00:00,2024-06-03T14:05:00,CEDAR 2-3,ACTUAL,3000,-100
"""
OVERRIDES = """\
constraint_name,contingency_description,default_transmission_constraint_penalty_factor,posted_day,effective_day,terminate_day
Alder-MtBirch  230kV,Actual.,3000,2024-05-01,2024-05-02,2024-12-01
CEDAR 23,ACTUAL,3000,2024-05-01,2024-05-02,2024-12-01
"""
LISTED = """\
market,datetime_beginning_utc,datetime_ending_utc,duration,monitored_facility,contingency_facility
RT,2024-06-03T14:00:00,2024-06-03T14:05:00,5,Alder-MtBirch 230kV,ACTUAL.
RT,2024-06-03T14:00:00,2024-06-03T14:05:00,5,CEDAR 2 3,ACTUAL
"""


def test_names_match_by_their_letters_and_numbers(tmp_path):
    for name, text in (("rt_marginal_value", VALUES), ("overrides", OVERRIDES), ("listed", LISTED)):
        (tmp_path / f"{name}.csv").write_text(text, encoding="utf-8")
    found = checker.audit(tmp_path, complete=True).found
    assert [(each.rule, each.subject) for each in found] == [("penalty.default-or-posted", "CEDAR 2-3")]
