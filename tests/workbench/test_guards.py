"""The records are confidential: who may ask, which paths are used, and what a page may do."""

import csv
import io
import re
import zipfile
from http.client import HTTPConnection

import psutil
import pytest

from checker.workbench.app import create_app
from checker.workbench.bench import Bench
from checker.workbench.guards import Guard
from checker.workbench.uploads import UPLOAD_LIMIT
from checker.workbench.workspace import Workspace
from tests.workbench.serving import MARKUP, hidden_fields, served

RATES = "a,b\n1,2\n"


@pytest.fixture
def app(tmp_path):
    return create_app(Bench(Workspace.open(tmp_path)), Guard(8642))


def upload(server, name, content=RATES):
    return server.post("/files", files={"files": (name, content)}, allow_redirects=False)


def files_in(folder):
    return sorted(file.relative_to(folder).as_posix() for file in folder.rglob("*") if file.is_file())


def test_it_listens_on_loopback_only(server):
    listening = [each.laddr for each in psutil.Process(server.process.pid).net_connections() if each.status == "LISTEN"]
    assert listening == [("127.0.0.1", server.port)]


def test_every_address_needs_the_token(server, app):
    routes = [(verb, rule.rule) for rule in app.url_map.iter_rules() for verb in rule.methods & {"GET", "POST"}]
    assert len(routes) > 25
    for verb, path in [*routes, ("GET", "/nowhere")]:
        assert server.bare(verb, re.sub(r"<\w+>", "style.css", path)).status_code == 403, path
    for wrong in ("", server.token[:-1], "é"):
        assert server.bare("GET", "/", params={"token": wrong}).status_code == 403
    assert server.bare("GET", "/", cookies={f"tariffcheck-{server.port}": "stale"}).status_code == 403
    assert files_in(server.folder) == []


def test_the_printed_address_sets_a_cookie_that_only_our_own_pages_can_use(server):
    first = server.bare("GET", server.address)
    assert first.status_code == 200
    assert {"HttpOnly", "SameSite=Strict"} <= set(first.headers["Set-Cookie"].split("; "))
    for site, status in (("same-origin", 200), ("none", 200), ("same-site", 403), ("cross-site", 403)):
        assert server.bare("GET", "/", cookies=first.cookies, headers={"Sec-Fetch-Site": site}).status_code == status


def test_the_address_given_to_the_browser_works_once(tmp_path):
    guard = Guard(8642)
    app, address = create_app(Bench(Workspace.open(tmp_path)), guard), guard.address_for_one_use()
    assert [app.test_client().get(address).status_code for _ in range(2)] == [200, 403]


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "other.example"},
        {"Host": "127.0.0.1.other.example:{port}"},
        {"Host": "127.0.0.1:1"},
        {"Origin": "http://other.example"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
    ],
)
def test_other_hosts_and_origins_are_refused_even_with_the_token(server, headers):
    headers = {name: value.format(port=server.port) for name, value in headers.items()}
    for verb, path in (("GET", "/"), ("POST", "/files/demo")):
        assert server.bare(verb, path, params={"token": server.token}, headers=headers).status_code == 403
    assert files_in(server.folder) == []


def test_uploads_stay_in_the_folder_stay_packed_and_replace_nothing(server):
    with zipfile.ZipFile(archive := io.BytesIO(), "w") as packed:
        packed.writestr("../../beside.csv", RATES)
    for name in ("../up.csv", "/top.csv", "C:/desk/win.csv", ".hidden.csv", "up.csv"):
        assert upload(server, name).status_code == 303
    upload(server, "up.csv", "other")
    upload(server, "a.zip", archive.getvalue())
    assert upload(server, "..").status_code == 400
    assert files_in(server.folder) == [
        f"inputs/{name}" for name in ("a.zip", "hidden.csv", "top.csv", "up-2.csv", "up.csv", "win.csv")
    ]
    assert (server.folder / "inputs/up.csv").read_text() == RATES
    assert not list(server.folder.parent.glob("*.csv"))


def test_links_out_of_the_folder_are_neither_read_nor_written(audited, tmp_path):
    folder, outside = audited.folder, tmp_path / "outside.csv"
    outside.write_text(RATES)
    (folder / "inputs/linked.csv").symlink_to(outside)
    (folder / "inputs/deeper").symlink_to(tmp_path)
    records = Workspace.open(folder).records()
    assert [path.name for path in records.arguments] == ["constraints.csv"]
    assert [path.name for path in records.links] == ["deeper", "linked.csv"]
    for file in ("inputs/linked.csv", "inputs/deeper/outside.csv", outside, f"../{tmp_path.name}/outside.csv"):
        assert audited.get("/match", params={"file": file}).status_code == 404
        assert audited.post("/files/set-aside", {"file": file}).status_code == 400
    for name, target, path in (
        ("decisions.csv", outside, "/audits/june/findings"),
        ("config.yaml", outside, "/rulebook/"),
        ("audits/june/findings.xlsx", outside, "/audits/june/files/findings.xlsx"),
        ("features", tmp_path, "/scenarios/"),
        ("rules", tmp_path, "/proposals/"),
    ):
        (folder / name).symlink_to(target)
        reply = audited.get(path)
        assert (reply.status_code, f"{name} leads out of" in reply.text) == (403, True)
        (folder / name).unlink()
    (folder / "inputs").rename(folder / "earlier")
    (folder / "inputs").symlink_to(tmp_path)
    assert upload(audited, "new.csv").status_code == 403
    assert (files_in(tmp_path), outside.read_text()) == (["outside.csv"], RATES)


def test_only_named_files_are_served(audited):
    for path in ("/assets/..%2Fbase.html", "/audits/june/files/manifest.json", "/audits/%2E%2E/files/report.html"):
        assert audited.get(path).status_code == 404
    assert audited.get("/audits/june/files/report.html").headers["Content-Disposition"].startswith("attachment")


def test_the_upload_limit_is_stated_and_enforced(server):
    assert "up to 1 GB" in server.get("/").text
    connection = HTTPConnection("127.0.0.1", server.port)
    connection.request("POST", f"/files?token={server.token}", headers={"Content-Length": str(UPLOAD_LIMIT + 1)})
    assert connection.getresponse().status == 413
    connection.close()


def test_users_text_stays_text_under_the_policy(audited):
    listing = audited.get("/audits/june/findings", params={"search": "alder 'son'"})
    (finding_id,) = re.findall(r'name="id" value="(\w+)"', listing.text)
    said = {"decision": "disputed", "decided_by": MARKUP, "note": f"=1+1 {MARKUP}"}
    decided = audited.post(f"/audits/june/findings/{finding_id}", hidden_fields(listing.text) | said)
    searched = audited.get("/audits/june/findings", params={"search": MARKUP, "party": MARKUP})
    for reply in (listing, decided, searched, audited.get("/match?file=inputs/constraints.csv")):
        assert reply.status_code == 200
        assert "&lt;b id=" in reply.text.lower() and "<b id=theirs" not in reply.text.lower()
        assert "default-src 'none'; script-src 'self';" in reply.headers["Content-Security-Policy"]
        assert reply.headers["Cache-Control"] == "no-store"


def test_an_audit_that_is_cancelled_fails_or_dies_leaves_the_server_up(audited):
    started = audited.post("/audits/")
    assert "is under way. Wait for it" in audited.post("/audits/").text
    audited.post(re.search(r'action="(/tasks/\w+/cancel)"', started.text)[1], allow_redirects=False)
    assert "The audit was cancelled" in audited.get(started.url).text

    server = psutil.Process(audited.process.pid)
    before, started = set(server.children()), audited.post("/audits/")
    (worker,) = set(server.children()) - before
    worker.kill()
    assert "Its process was ended" in audited.settled(started).text

    (audited.folder / "waivers.yaml").write_text("waivers: [")
    assert "waivers.yaml:2: not valid YAML" in audited.settled(audited.post("/audits/")).text
    assert [entry.name for entry in (audited.folder / "audits").iterdir()] == ["june"]


def test_killing_the_server_loses_no_decision(audited, data_miner):
    (log := audited.folder / "decisions.csv").touch()
    with served(audited.folder, data_miner.url) as second:
        form = hidden_fields(second.get("/audits/june/findings").text)
        said = {"scope": "all", "decision": "confirmed", "decided_by": "Jo"}
        assert second.post("/audits/june/findings", form | said, allow_redirects=False).status_code == 303
        second.process.kill()
    assert [row["decision"] for row in csv.DictReader(log.read_text().splitlines())] == ["confirmed"] * 60
    assert "<b>60 findings</b>" in audited.get("/audits/june/findings?decision=confirmed").text
