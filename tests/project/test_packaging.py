"""Installs the project as users do, outside the checkout. These tests reach the package index."""

import json
import os
import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
import yaml

from mechrules.server.tokens import add_token
from support import EXAMPLES, ROOT
from support.certificates import Authority
from support.servers import eventually

BIN = Path(sys.executable).parent
DOCKERFILE = (ROOT / "Dockerfile").read_text().replace("\\\n", " ")


def run(*command, **options):
    done = subprocess.run(command, capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def instructions(name, text=DOCKERFILE):
    return re.findall(rf"^{name} (.*)", text, re.MULTILINE)


@pytest.fixture(scope="module")
def image(tmp_path_factory):
    """A folder in which the Dockerfile's build stage has been run, as if it were the root."""
    root = tmp_path_factory.mktemp("image")
    (root / "src").mkdir()
    stage = DOCKERFILE.split("\nFROM ")[0].replace("/opt/", f"{root}/opt/")
    for kind, rest in instructions("(COPY|RUN)", stage):
        if kind == "COPY":
            for name in rest.split()[:-1]:
                copy = shutil.copytree if (ROOT / name).is_dir() else shutil.copy
                copy(ROOT / name, root / "src" / name)
        elif not rest.startswith("apt-get"):
            # Most of the libraries' modules are never imported, so they need no bytecode.
            command = rest.replace("python -m", f"{sys.executable} -m")
            run("sh", "-c", command, cwd=root / "src", env=os.environ | {"PIP_COMPILE": "0"})
    return root


def test_the_dockerfile_is_lint_clean():
    assert run(BIN / "hadolint", "--failure-threshold", "style", ROOT / "Dockerfile") == ""


def test_the_images_start_command_and_health_check(image, serve, tmp_path):
    settings = dict(pair.split("=") for pair in instructions("ENV")[0].split())
    env = {
        name: text.replace("/var/lib/mechrules", str(tmp_path)) for name, text in settings.items()
    }
    env |= {
        "PATH": f"{image}/opt/mechrules/bin:{os.defpath}",
        "MECHRULES_HEALTH_FILE": str(tmp_path / "up"),
    }
    command = [word for name in ("ENTRYPOINT", "CMD") for word in json.loads(instructions(name)[0])]
    health = json.loads(instructions("HEALTHCHECK")[0].partition("CMD")[2])

    def is_healthy():
        return subprocess.run(health, env=env, capture_output=True).returncode == 0

    assert "--insecure" in subprocess.run(command, env=env, capture_output=True, text=True).stderr
    assert not is_healthy()

    # The secrets, under the names that the compose file gives them.
    compose = yaml.safe_load((ROOT / "compose.yaml").read_text())["services"]["replica-2"]
    authority, token = Authority(tmp_path), add_token(tmp_path / "tokens", "plm", ["evaluate"])
    for file, name in zip(authority.issue("localhost"), ("tls_cert", "tls_key"), strict=True):
        file.rename(tmp_path / name)
    secrets = {n: text for n, text in compose["environment"].items() if "/run/secrets" in text}
    env |= {name: text.replace("/run/secrets", str(tmp_path)) for name, text in secrets.items()}
    server = serve(command=command, env=env)
    eventually(is_healthy)
    flags = ["--server", server.address, "--server-ca", authority.ca]
    checked = run(
        "mechrules",
        "check",
        EXAMPLES / "tbj-selection.yaml",
        *flags,
        env=env | {"MECHRULES_TOKEN": token},
    )
    assert checked.startswith("PASS")
    assert run("mechrules", "audit", "verify", env=env).startswith("Intact: 1 record.")


@pytest.mark.parametrize("way", ["wheel", "git"])
def test_an_installed_package_has_its_rules_and_its_page(image, serve, tmp_path, evaluator, way):
    tools, source = (
        image / "opt" / "mechrules" / "bin",
        shutil.copytree(image / "src", tmp_path / "src"),
    )
    if way == "wheel":
        run(tools / "pip", "wheel", "--no-deps", "--wheel-dir", tmp_path, source)
        (package,) = tmp_path.glob("*.whl")
        names = zipfile.ZipFile(package).namelist()
        assert "mechrules/web/page/workbench/capture.js" in names
        assert not [name for name in names if name.endswith((".json", ".pdf"))]
    else:
        identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"]
        for arguments in (["init"], ["add", "."], [*identity, "commit", "-m", "test"]):
            run("git", *arguments, cwd=source)
        package = f"git+file://{source}"
    run(tools / "pip", "install", "--no-deps", "--force-reinstall", package)
    shutil.rmtree(source)
    server = serve("--http", "127.0.0.1:0", command=[tools / "mechrules", "serve"])
    result = server.evaluate()
    assert result.rulebook_digest == evaluator.rulebook.digest
    for path in ("/", "/app.js", "/openapi.json", f"/sheets/{result.record_id}"):
        assert server.http(path)[0] == 200, path


def test_the_demo():
    out = run("scripts/demo", cwd=ROOT)
    assert "PASS  lift-table" in out and "FAIL  TBJ25SB" in out
