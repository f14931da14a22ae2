"""A server for one page, which reloads itself when it is replaced. It reads no file, so it can give none away."""

import base64
import hashlib
import html
import re
import sys
import threading
from collections.abc import Sequence
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from socketserver import TCPServer
from typing import Any

_LOOPBACK = "127.0.0.1"
_NAMES = (_LOOPBACK, "localhost")
# Seconds after which a waiting browser is answered anyway, so that a closed tab frees its thread.
_PATIENCE = 20
_SCRIPT = """
const shown = document.currentScript.dataset.version;
(async function wait() {
  try {
    if (await (await fetch("/next?" + shown)).text() !== shown) return location.reload();
  } catch {
    await new Promise(resume => setTimeout(resume, 1000));
  }
  wait();
})();
"""
_SCRIPT_HASH = base64.b64encode(hashlib.sha256(_SCRIPT.encode()).digest()).decode()
_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'; "
    f"connect-src 'self'; script-src 'sha256-{_SCRIPT_HASH}'; frame-ancestors 'none'",
    "Cache-Control": "no-store",
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}
# The report's own policy allows no script; the header above takes its place.
_OWN_POLICY = re.compile(r'<meta http-equiv="Content-Security-Policy"[^>]*>')
_BLANK = '<!DOCTYPE html><html><head><meta charset="utf-8"><title>reportgen</title></head><body></body></html>'
_BANNER = """<style>body > :not(#notice) {{ opacity: 0.35; }}</style>
<div id="notice" role="alert" style="position: fixed; inset: 0 0 auto; max-height: 60%; overflow: auto; z-index: 9;
padding: 0.8em 1.2em; background: #8e1f14; color: white; font: 13px/1.5 sans-serif; white-space: pre-wrap">{}</div>"""


class PageServer(ThreadingHTTPServer):
    # On Windows this would let a second server take the same port.
    allow_reuse_address = sys.platform != "win32"

    def __init__(self, port: int) -> None:
        super().__init__((_LOOPBACK, port), _Handler)
        self._changed = threading.Condition()
        self._report = _BLANK
        self.version, self.page = "", b""

    @property
    def address(self) -> str:
        return f"http://{_LOOPBACK}:{self.server_port}/"

    def server_bind(self) -> None:
        # The HTTP server's own would look up the machine's name, which can take seconds.
        TCPServer.server_bind(self)
        self.server_port = self.server_address[1]

    def show(self, report: str | None = None, notices: Sequence[str] = ()) -> None:
        """Without a new report, the last one stays. Notices lie over it and fade it, as it no longer holds."""
        self._report = _OWN_POLICY.sub("", report, count=1) if report else self._report
        banner = _BANNER.format(html.escape("\n".join(notices))) if notices else ""
        version = hashlib.sha256((self._report + banner).encode(errors="replace")).hexdigest()[:16]
        head, closing, tail = self._report.rpartition("</body>")
        added = f'{banner}<script data-version="{version}">{_SCRIPT}</script>'
        page = head + added + closing + tail if closing else tail + added
        with self._changed:
            self.version, self.page = version, page.encode(errors="replace")
            self._changed.notify_all()

    def version_after(self, shown: str) -> str:
        with self._changed:
            self._changed.wait_for(lambda: self.version != shown, _PATIENCE)
            return self.version

    def handle_error(self, request: Any, client_address: Any) -> None:
        # A browser that reloads drops its connections.
        if not isinstance(sys.exception(), OSError):
            super().handle_error(request, client_address)


class _Handler(BaseHTTPRequestHandler):
    server: PageServer
    timeout = _PATIENCE

    def do_GET(self) -> None:
        path, _, query = self.path.partition("?")
        # Another site can point its own name at the loopback address, but its requests then carry that name.
        if re.sub(r":\d+$", "", self.headers.get("Host", "").lower()) not in _NAMES:
            self.send_error(HTTPStatus.FORBIDDEN)
        elif path == "/":
            self._send(self.server.page, "text/html")
        elif path == "/next":
            self._send(self.server.version_after(query).encode(), "text/plain")
        else:
            self.send_error(HTTPStatus.NOT_FOUND)

    def _send(self, body: bytes, kind: str) -> None:
        self.send_response(HTTPStatus.OK)
        for name, value in {"Content-Type": f"{kind}; charset=utf-8", "Content-Length": len(body), **_HEADERS}.items():
            self.send_header(name, str(value))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, format: str, *args: Any) -> None:
        """The terminal is for the project's faults."""
