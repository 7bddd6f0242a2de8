import pytest

from checker.errors import RulebookError
from checker.inputs.store.coverage import Declared
from checker.rulebook import load_rulebook


def test_a_replay_gives_its_alerts_in_order_of_time_and_stops_at_the_last_record(watching, queued, update):
    replay = watching()
    replay.feed(queued(1, "09:00"), queued(2, "09:01"), update(2, "09:03"), queued(3, "09:20"), queued(4, "09:35"))
    assert [(alert["event"], alert["subject"], alert["due"][11:]) for alert in replay.alerts] == [
        ("met", "2", "09:16:00-04:00"),
        ("due_soon", "1", "09:15:00-04:00"),
        ("missed", "1", "09:15:00-04:00"),
        ("due_soon", "3", "09:35:00-04:00"),
    ]
    assert (replay.alerts[2]["source_file"], replay.alerts[2]["source_row"]) == ("events", 1)
    assert [standing.subject for standing in replay.watcher.standings.due_next(9)] == ["3", "4"]


def test_repeats_change_nothing_even_after_a_later_version(watching, queued):
    replay = watching()
    for events in ([queued(1, "09:00")], [queued(1, "09:00", status="WITHDRAWN")], [queued(1, "09:00")]):
        replay.feed(*events)
    replay.feed(queued(2, "10:00"), queued(2, "10:00"))
    assert (replay.alerts, replay.watcher.records.last) == ([], 3)


def test_an_older_version_that_comes_late_is_ignored(watching, queued):
    replay = watching()
    replay.feed(queued(1, "09:00", status="WITHDRAWN", time_of_last_update="2024-06-10 09:05"))
    replay.feed(queued(1, "09:00", time_of_last_update="2024-06-10 09:00"), queued(2, "10:00"))
    assert replay.alerts == []


def test_an_answer_may_come_before_its_request_or_after_the_alert(watching, queued, update):
    replay = watching()
    replay.feed(update(1, "09:05"), queued(2, "09:00"), queued(3, "10:00"))
    replay.feed(queued(1, "09:00"), update(2, "09:15"))
    assert (replay.said("missed"), replay.said("met"), replay.standing()) == (["2"], ["1", "2"], [])


def test_an_obligation_that_ends_unmet_closes_its_warning(watching, queued, update):
    replay = watching(only=["timing.customer-confirmation"])
    replay.feed(queued(1, "09:00"), update(1, "09:01"), queued(2, "09:30"))
    replay.feed(update(1, "09:30", "WITHDRAWN"), queued(3, "11:00"))
    assert [(alert["event"], alert["outcome"]) for alert in replay.alerts] == [
        ("due_soon", None),
        ("met", "not_applicable"),
    ]


def test_a_rule_that_lacks_its_table_warns_and_is_judged_once_the_table_comes(watching, queued, monkeypatch):
    monkeypatch.setattr("checker.watch.gathering.RECENT_ROWS", 0)
    replay = watching(only=["spot-in.scheduled-in-time"])
    replay.feed(queued(1, "09:00", status="CONFIRMED", ts_subclass="SPOT-IN", capacity_granted=5), queued(2, "09:20"))
    replay.feed(queued(3, "09:40"))
    assert [alert["event"] for alert in replay.alerts] == ["due_soon"]
    assert "gives no verdict until the input has" in replay.problems[0]
    block = {"start_time": "2024-06-10 20:00", "stop_time": "2024-06-10 21:00", "energy_mw": 5}
    replay.feed({"table": "tags", "tag_id": "T", **block, "assignment_ref": 2, "submitted_at": "2024-06-10 09:41"})
    replay.feed(queued(4, "09:42", status="CONFIRMED", ts_subclass="SPOT-IN", capacity_granted=5))
    assert replay.said("missed") == ["1"]


def test_new_records_get_the_ordinary_rules_once(watching, queued):
    replay = watching(only=["timing.latest-request"])
    replay.feed(queued(1, "20:01"))
    replay.feed(queued(1, "20:01", customer_code="ALPHA"))
    assert [(alert["event"], alert["outcome"], alert["due"]) for alert in replay.alerts] == [
        ("finding", "violation", None)
    ]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        (b'{"table": "requests", "assignment_ref": 9', "is not valid JSON"),
        (b"[1, 2]", "is not a JSON object"),
        (b"[" * 100_000, "nested too deeply"),
        (b"\xff\xfe{}", "is not UTF-8"),
        (b'{"table": "requests", "status": "\\ud800"}', "is not UTF-8"),
        (b'{"assignment_ref": 9}', 'no "table" key'),
        (b'{"table": "request"}', "Did you mean 'requests'?"),
        (b'{"table": "request_history", "assignment_ref": 9}', "lacks time_of_update, status"),
        (
            b'{"table": "request_history", "aref": 9, "time_of_update": "noon", "status": "QUEUED"}',
            "column time_of_update",
        ),
        (b'{"table": "request_history", "aref": "", "time_of_update": "2024-01-01", "status": "QUEUED"}', "is blank"),
        (b" " * 1_000_001 + b"{}", "is longer than"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_line_is_reported_and_skipped(watching, queued, line, cause):
    replay = watching(only=[])
    replay.feed(queued(1, "09:00"), line, b"", queued(2, "10:00"))
    assert replay.watcher.records.last == 2
    assert len(replay.problems) == 1
    assert replay.problems[0].startswith("events, row 2")
    assert cause in replay.problems[0]


def test_a_continuation_row_may_come_in_a_later_batch(watching, queued):
    replay = watching(only=[])
    replay.feed(queued(1, "09:00", continuation_flag="N"))
    blank = dict.fromkeys(("assignment_ref", "ts_class", "status"))
    times = {"start_time": "2024-06-10 21:00", "stop_time": "2024-06-10 22:00"}
    replay.feed({"table": "requests", "continuation_flag": "Y", **blank, **times})
    assert (replay.problems, replay.watcher.records.last) == ([], 2)


def test_price_rows_are_read_under_data_miner_names(watching):
    replay = watching(only=["price.sum-of-components"])
    parts = {"system_energy_price_rt": 30, "congestion_price_rt": 1.5, "marginal_loss_price_rt": 0}
    row = {"table": "lmps", "datetime_beginning_utc": "2024-06-10T14:05:00", **parts}
    replay.feed(row | {"pnode_id": 1, "total_lmp_rt": 31.5}, row | {"pnode_id": 2, "total_lmp_rt": 35})
    assert replay.said("finding") == ["2"]


OWN_RULES = """
version: 1
rules:
  - id: acme.answer
    title: Our desk wants an answer within two minutes
    source: {document: practices, section: "1.6"}
    for_each: request
    optional: [decided_at]
    deadline: {due: "deadline(time_queued, '2 minutes after')", met_at: decided_at}
    message: "{{ assignment_ref }} waited past {{ due }}."
escalations:
  - {id: acme.twice, title: Twice, source: {document: practices, section: "1.6"}, counts: [acme.answer], times: 2,
     within: 1 hour after, message: "{{ party }}: {{ subjects }}"}
  - {id: acme.again, title: Again, source: {document: practices, section: "1.6"}, counts: [acme.twice], times: 2,
     message: "{{ party }} again"}
"""


def own_book(folder, text=OWN_RULES):
    (folder / "own.yaml").write_text(text, encoding="utf-8")
    return load_rulebook([folder])


def test_a_users_own_deadline_is_watched_and_escalations_chain(watching, queued, tmp_path):
    replay = watching(own_book(tmp_path), only=["acme.answer"], declared=Declared(complete=True))
    times = ["09:00", "10:00", "11:01", "11:30", "12:00"]
    replay.feed(*(queued(ref, clock, customer_code='A"\u00e9') for ref, clock in enumerate(times, 1)))
    assert replay.said("missed") == ["1", "2", "3", "4"]
    raised = [alert["message"] for alert in replay.alerts if alert["event"] == "escalation"]
    assert raised == ['A"\u00c9: 1, 2', 'A"\u00c9: 3, 4', 'A"\u00c9 again']


@pytest.mark.parametrize(
    ("right", "wrong", "fault"),
    [
        ("counts: [acme.answer]", "counts: [acme.answr]", "no rule 'acme.answr'"),
        ("counts: [acme.answer]", "counts: [acme.again]", "in a circle"),
        ("1 hour after", "1 hour before", "is a length of time"),
        ("{{ subjects }}", "{{ mw }}", "not mw"),
        ("times: 2", "times: 1", "times"),
        ("counts: [acme.twice]", "also_counts: {for_each: request, when: colour}", "colour"),
    ],
)
def test_a_faulty_escalation_is_refused_with_its_place(watching, tmp_path, right, wrong, fault):
    with pytest.raises(RulebookError, match=rf"own\.yaml:\d+.*{fault}"):
        watching(own_book(tmp_path, OWN_RULES.replace(right, wrong)))


def test_a_rule_that_breaks_on_the_data_loses_no_obligation(watching, queued, tmp_path):
    fragile = OWN_RULES.replace("    optional:", "    when: cast(customer_code as integer) > 0\n    optional:")
    replay = watching(own_book(tmp_path, fragile), only=["acme.answer"])
    replay.feed(queued(1, "09:00", customer_code="1"))
    replay.feed(queued(2, "09:10", customer_code="X"))
    assert "acme.answer could not be run" in replay.problems[0]
    assert replay.watcher.standings.count_open() == 1
    replay.feed(queued(2, "09:10", customer_code="2"))
    assert replay.said("missed") == ["1"]
