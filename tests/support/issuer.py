"""An OpenID Connect issuer on loopback: it publishes keys, and signs what a test asks for."""

import json
import threading
import time
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import jwt
from cryptography.hazmat.primitives.asymmetric import rsa

AUDIENCE = "mechrules"


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        issuer = self.server
        issuer.fetches += 1
        issuer.agent = self.headers["User-Agent"]
        issuer.answering.wait(30)
        keys = [
            jwt.algorithms.RSAAlgorithm.to_jwk(key.public_key(), as_dict=True) | {"kid": id}
            for id, key in issuer.keys.items()
        ]
        described = {"issuer": issuer.url, "jwks_uri": f"{issuer.url}/keys"}
        self.send_response(503 if issuer.is_down else 200)
        self.end_headers()
        self.wfile.write(json.dumps({"keys": keys} if self.path == "/keys" else described).encode())

    def log_message(self, *_):
        pass


def new_key():
    return rsa.generate_private_key(65537, 2048)


class Issuer(ThreadingHTTPServer):
    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.url = f"http://127.0.0.1:{self.server_port}"
        self.flags = ["--oidc-issuer", self.url, "--oidc-audience", AUDIENCE]
        self.settings = {"oidc_issuer": self.url, "oidc_audience": AUDIENCE}
        self.keys, self.fetches, self.is_down = {"first": new_key()}, 0, False
        self.answering = threading.Event()
        self.answering.set()
        threading.Thread(target=self.serve_forever, daemon=True).start()

    def token(self, id="first", key=None, algorithm="RS256", **claims):
        usual = {"iss": self.url, "aud": AUDIENCE, "sub": "ada", "scope": "openid evaluate"}
        claims = usual | {"exp": time.time() + 600} | claims
        present = {name: value for name, value in claims.items() if value is not None}
        key = None if algorithm == "none" else key or self.keys[id]
        return jwt.encode(present, key, algorithm, {"kid": id})

    def __exit__(self, *_):
        self.shutdown()
        self.server_close()
