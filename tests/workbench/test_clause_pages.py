"""Edits to a parameter as proposals, and scenarios as the user's files."""

from checker.rulebook import load_rulebook
from checker.rulebook.parameter import ANY
from checker.rulebook.table_keys import choices
from checker.rulebook.yamlfile import read_yaml
from checker.workbench.parameter_edits import block_for, cells_of
from tests.workbench.serving import hidden_fields


def table_of(parameter, like):
    """What it gives, in each period, for every combination of keys that a row of `like` names."""
    return [
        next(values for cells, values in parameter.cases(dated.rows) if all(map(fits, keys, cells)))
        if parameter.keys
        else dated.value
        for dated, model in zip(parameter.values, like.values, strict=True)
        for keys in (
            [[choices(cell)[-1] for cell in cells] for cells, _ in like.cases(model.rows)] if like.keys else [0]
        )
    ]


def fits(key, cell):
    return cell == ANY or key in choices(cell)


def test_a_change_to_any_parameters_last_cell_changes_that_and_nothing_else(tmp_path):
    book, file = load_rulebook(), tmp_path / "change.yaml"
    for name, parameter in book.parameters.items():
        cells = [cell for period in cells_of(parameter) for row in period for cell in row]
        if not cells:
            continue
        last = cells[-1]
        alike = [cell for cell in cells if cell.column == last.column and cell.text not in ("", last.text)]
        if not (other := next(iter(alike), None)):
            continue
        expected = parameter.model_copy(deep=True)
        if parameter.keys:
            expected.values[last.period].rows[last.row][-1] = other.value
        else:
            expected.values[-1] = expected.values[-1].model_copy(update={"value": other.value})
        file.write_text(block_for(book, parameter, {last.name: other.text}))
        content, place = read_yaml(file)
        assert table_of(parameter.changed_to(content["set"][name], "", place), parameter) == table_of(
            expected, parameter
        ), name


def test_a_value_of_the_wrong_kind_or_no_change_is_refused_before_any_audit(server):
    page = "/proposals/value/rtor_commencing_from"
    assert "Change a value first" in server.post(page).text
    refused = server.post(page, {"cell.0.0.0": "soon"})
    assert (refused.status_code, "Not compared" in refused.text, 'value="soon"' in refused.text) == (400, True, True)


def test_saving_a_scenario_never_replaces_what_the_page_did_not_open(server):
    def save(text, **more):
        return server.post("/scenarios/", {"text": text, "name": "ours", "save": "", **more})

    opened, file = save("Feature: One"), server.folder / "features/ours.feature"
    assert "is there already" in save("Feature: Two").text
    assert save("Feature: Three", **hidden_fields(opened.text)).status_code == 200
    refused = save("Feature: Four", **hidden_fields(opened.text))
    assert "was changed since" in refused.text and "Feature: Four" in refused.text
    assert save("Feature: Five", name="../../five").status_code == 200
    assert (file.read_text(), file.with_stem("five").read_text()) == ("Feature: Three", "Feature: Five")


def test_a_scenario_cannot_name_a_proposal_outside_the_folder(server, tmp_path):
    (outside := tmp_path / "theirs.yaml").write_text("version: 1")
    text = f"Feature: F\nScenario: S\nGiven the proposal {outside} applies\n"
    text += "When the audit runs\nThen it violates section 1.6"
    assert "leads out of" in server.settled(server.post("/scenarios/", {"text": text})).text


def test_a_rules_page_shows_its_terms_and_its_scenarios(server):
    text = server.get("/rulebook/timing.latest-request").text
    assert "<dt>Require</dt>" in text
    assert "Then it violates" in text
