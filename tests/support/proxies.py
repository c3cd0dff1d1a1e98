"""nginx on loopback, which serves a server of ours under a path prefix."""

import os
import shutil
import socket
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

from support import require
from support.servers import eventually

PREFIX = "/tools/mechrules"


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def is_listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


@contextmanager
def proxied(server, directives=""):
    """Gives the address under the prefix, with no slash at its end."""
    program = require(shutil.which("nginx", path=f"{os.defpath}:/usr/sbin"), "nginx")
    with tempfile.TemporaryDirectory() as folder:
        port, kinds = free_port(), ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
        Path(folder, "nginx.conf").write_text(
            "daemon off; master_process off; pid pid; events {} http { access_log off;"
            + "".join(f"{kind}_temp_path {folder};" for kind in kinds)
            + f"server {{ listen 127.0.0.1:{port}; location {PREFIX}/ {{ {directives}"
            f" proxy_http_version 1.1; proxy_pass http://{server.ready['http']}/; }} }} }}"
        )
        with subprocess.Popen([program, "-p", folder, "-c", "nginx.conf", "-e", "log"]) as process:
            try:
                eventually(lambda: is_listening(port))
                yield f"http://127.0.0.1:{port}{PREFIX}"
            finally:
                process.kill()
