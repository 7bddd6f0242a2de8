"""Who may ask, and what a browser may do with the answer."""

import secrets

from flask import Response, g, request

HOST = "127.0.0.1"
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; style-src-attr 'unsafe-inline'; img-src data:; "
    "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
)
_HEADERS = {
    "Content-Security-Policy": _POLICY,
    "Cache-Control": "no-store",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",  # under no-referrer, our own forms would send `Origin: null`
    "X-Content-Type-Options": "nosniff",
}


class Guard:
    """The token comes in the address, as a bearer token, or in the cookie that a visit to the address sets."""

    def __init__(self, port: int) -> None:
        self._port, self._token, self._ticket = port, secrets.token_urlsafe(32), ""
        self._hosts = {name if port == 80 else f"{name}:{port}" for name in (HOST, "localhost")}
        self._cookie = f"tariffcheck-{port}"

    @property
    def address(self) -> str:
        return f"http://{HOST}:{self._port}/?token={self._token}"

    def address_for_one_use(self) -> str:
        """For the browser's command line, which the machine's other users can read."""
        self._ticket = secrets.token_urlsafe(32)
        return self.address.replace(self._token, self._ticket)

    def admit(self) -> Response | None:
        """The refusal, unless the request may go on."""
        host, offered = request.headers.get("Host", "").lower(), request.args.get("token", "")
        if host not in self._hosts:
            return _refusal("The workbench answers only to its own address.")
        if request.headers.get("Origin", f"http://{host}") != f"http://{host}":
            return _refusal("The workbench takes no request from another site.")
        if _same(offered, self._ticket):
            offered, self._ticket = self._token, ""
        if _same(offered, self._token):
            g.gave_token = True
            return None
        if _same(request.headers.get("Authorization", ""), f"Bearer {self._token}"):
            return None
        if offered or not _same(request.cookies.get(self._cookie, ""), self._token):
            return _refusal("Open the address that `tariffcheck serve` printed. Its token changes at every start.")
        if request.headers.get("Sec-Fetch-Site", "none") not in ("none", "same-origin"):
            return _refusal("The workbench takes no request from another site.")  # another port has our cookie sent
        return None

    def seal(self, response: Response) -> Response:
        response.headers.update(_HEADERS)
        if g.get("gave_token"):
            response.set_cookie(self._cookie, self._token, httponly=True, samesite="Strict")
        return response


def _same(offered: str, secret: str) -> bool:
    return bool(secret) and secrets.compare_digest(offered.encode(errors="replace"), secret.encode())


def _refusal(reason: str) -> Response:
    return Response(f"{reason}\n", 403, mimetype="text/plain")
