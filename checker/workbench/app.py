"""The Flask application: its guards, pages, assets and error pages."""

from flask import Flask, Response, abort, request, send_from_directory
from werkzeug.exceptions import HTTPException

from checker.errors import TariffcheckError
from checker.locations import bundled
from checker.workbench.bench import Bench
from checker.workbench.guards import Guard
from checker.workbench.pages import audits, clauses, files, findings, matching, progress, proposals, scenarios
from checker.workbench.rendering import page
from checker.workbench.uploads import LIMIT_IN_WORDS, UPLOAD_LIMIT
from checker.workbench.workspace import Outside

_ASSETS = ("style.css", "rulebook.js", "workbench.css", "workbench.js", "sentences.js")
_ADVICE = {
    404: "There is no such page. The file or audit that it showed may have been moved.",
    413: f"That is too much to send at once: the limit is {LIMIT_IN_WORDS}. Copy larger files into the folder.",
    500: "This is a fault in tariffcheck; please report what its terminal shows. Nothing that you saved is lost.",
}


def create_app(bench: Bench, guard: Guard) -> Flask:
    app = Flask(__name__, static_folder=None)
    app.config.update(MAX_CONTENT_LENGTH=UPLOAD_LIMIT, MAX_FORM_MEMORY_SIZE=2_000_000, MAX_FORM_PARTS=10_000)
    app.extensions["bench"] = bench
    app.before_request(guard.admit)
    app.after_request(guard.seal)
    app.add_url_rule("/assets/<name>", "asset", _asset)
    for module in (files, matching, audits, findings, clauses, scenarios, proposals, progress):
        app.register_blueprint(module.pages)
    for kind in (HTTPException, TariffcheckError, OSError):
        app.register_error_handler(kind, _error_page)
    return app


def _asset(name: str) -> Response:
    return send_from_directory(bundled("reports") / "assets", name) if name in _ASSETS else abort(404)


def _error_page(error: Exception) -> Response:
    if isinstance(error, HTTPException):
        status = error.code or 500
        message = _ADVICE.get(status, error.description)
    else:
        status, message = 403 if isinstance(error, Outside) else 400, str(error)
    return page("error", status, message=message, was_change=request.method == "POST")
