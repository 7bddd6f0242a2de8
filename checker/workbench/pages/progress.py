"""How a task is getting on, and cancelling it."""

from flask import Blueprint, Response, abort, jsonify, request, url_for

from checker.workbench.bench import bench
from checker.workbench.rendering import onward

pages = Blueprint("progress", __name__, url_prefix="/tasks/<task_id>")


@pages.get("")
def state(task_id: str) -> Response:
    task = bench().tasks.get(task_id) or abort(404)
    return jsonify(state=task.state, step=task.step, seconds=task.seconds, error=task.error)


@pages.post("/cancel")
def cancel(task_id: str) -> Response:
    (bench().tasks.get(task_id) or abort(404)).cancel()
    came_from = request.referrer or ""
    return onward(came_from if came_from.startswith(request.host_url) else url_for("files.index"))
