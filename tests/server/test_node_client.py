import os
import shutil
import subprocess

from mechrules.server.tokens import add_token
from support import EXAMPLES, require
from support.certificates import Authority

CLIENT = EXAMPLES / "node-client"


def test_node_evaluates_a_design_over_tls(serve, tmp_path):
    is_installed = shutil.which("node") and (CLIENT / "node_modules").is_dir()
    require(is_installed, "Node.js, and `npm ci` in examples/node-client")
    authority, token = Authority(tmp_path), add_token(tmp_path / "tokens", "plm", ["evaluate"])
    address = serve("--tokens", tmp_path / "tokens", *authority.server_flags()).address

    def run(token):
        command = [
            "node",
            CLIENT / "evaluate.js",
            address.replace("127.0.0.1", "localhost"),
            authority.ca,
        ]
        env = os.environ | {"MECHRULES_TOKEN": token, "no_grpc_proxy": "localhost"}
        return subprocess.run(command, capture_output=True, text=True, env=env, timeout=60)

    assert run(token).stdout.startswith(
        "STATUS_PASS TBJ16SB: Torque for a life of 7,200 hours. 20.66"
    )
    assert "UNAUTHENTICATED" in run("wrong").stderr
