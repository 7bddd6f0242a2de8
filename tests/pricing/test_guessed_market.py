import checker


def test_a_factor_that_is_the_default_of_the_market_that_a_file_may_be_from_is_a_review(tmp_path):
    hours = [f"2024-06-03T{hour}:00:00,PLAIN,ACTUAL,2000,-5" for hour in range(10, 22)]
    odd = ["2024-06-03T10:00:00,EITHER,ACTUAL,30000,-5", "2024-06-03T10:00:00,NEITHER,ACTUAL,3500,-5"]
    files = {
        "values": ["datetime_beginning_utc,monitored_facility,contingency_facility,penalty_factor,shadow_price"],
        "standing": ["constraint_name,penalty_factor,effective_day"],
        "short": ["constraint_name,penalty_factor,effective_at"],
    }
    files["values"] += hours + odd
    for name, lines in files.items():
        (tmp_path / f"{name}.csv").write_text("\n".join(lines) + "\n", encoding="utf-8")
    found = checker.audit([tmp_path], complete=True).found
    outcomes = {each.subject: each.outcome for each in found if each.rule == "penalty.default-or-posted"}
    assert outcomes == {"EITHER": "review", "NEITHER": "violation"}
