import pandas as pd
from hypothesis import given
from hypothesis import strategies as st

from checker.replay.allocation import (
    Applicant,
    allocate,
    by_priority,
    equal_shares,
    fits_unseen_companies,
    then_first_come,
)

METHODS = [
    equal_shares,
    then_first_come,
    lambda applicants, atc: equal_shares(applicants, atc, step=10),
    lambda applicants, atc: equal_shares(applicants, atc, refill=True),
    lambda applicants, atc: then_first_come(applicants, atc, step=10),
    lambda applicants, atc: by_priority(then_first_come, applicants, atc),
]
ATC = st.integers(0, 600)


@st.composite
def windows(draw):
    sizes = draw(st.lists(st.integers(1, 200), min_size=1, max_size=7))
    return [
        Applicant(
            str(number),
            draw(st.sampled_from("ABCD")),
            size,
            draw(st.just(0) | st.integers(0, size)),
            draw(st.integers(0, 3)),
            draw(st.integers(1, 2)),
        )
        for number, size in enumerate(sizes)
    ]


def test_the_example_of_section_1_11():
    applicants = [
        Applicant("A", "A", 25),
        Applicant("B", "B", 50, 15),
        Applicant("C1", "C", 50, 40),
        Applicant("C2", "C", 70, 40),
    ]
    for method in METHODS:
        assert method(applicants, 100) == {"A": 25, "B": 50, "C1": 0, "C2": 0}


@given(windows(), ATC)
def test_no_more_is_granted_than_the_atc_and_no_grant_is_under_its_minimum(applicants, atc):
    for method in METHODS:
        grants = method(applicants, atc)
        assert sum(grants.values()) <= atc
        assert all(grants[one.ref] == 0 or one.minimum <= grants[one.ref] <= one.requested for one in applicants)


@given(windows())
def test_enough_atc_serves_everyone(applicants):
    for method in METHODS:
        grants = method(applicants, sum(one.requested for one in applicants))
        assert grants == {one.ref: one.requested for one in applicants}


@given(st.integers(1, 200), st.integers(1, 200), st.integers(1, 200), ATC)
def test_splitting_a_request_gains_a_company_nothing(first, second, rival, atc):
    other = Applicant("R", "B", rival)
    whole = equal_shares([Applicant("1", "A", first + second), other], atc)
    split = equal_shares([Applicant("1", "A", first), Applicant("2", "A", second), other], atc)
    assert split["1"] + split["2"] <= whole["1"]
    assert split["R"] == whole["R"]


@given(windows(), ATC, st.integers(0, 99))
def test_row_order_does_not_matter(applicants, atc, seed):
    table = pd.DataFrame(map(vars, applicants)).assign(block=1, atc=atc, step=1, recorded=20)
    shuffled = table.sample(frac=1, random_state=seed)
    assert sorted(allocate(table).values.tolist()) == sorted(allocate(shuffled).values.tolist())


@given(st.lists(st.integers(1, 200), min_size=2, max_size=6), ATC)
def test_a_lawful_window_with_one_company_left_out_is_explained(sizes, atc):
    applicants = [Applicant(str(number), str(number), size) for number, size in enumerate(sizes)]
    grants = equal_shares(applicants, atc)
    unseen = grants.pop("0")
    assert fits_unseen_companies(applicants[1:], grants, atc, 1) or unseen < len(grants)


def test_unseen_companies_do_not_explain_unequal_shares():
    applicants = [Applicant("A", "A", 100), Applicant("B", "B", 100)]
    assert not fits_unseen_companies(applicants, {"A": 30, "B": 20}, 90, 1)
