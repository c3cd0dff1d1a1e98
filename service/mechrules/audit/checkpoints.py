"""Signed heads of the trail, and the Ed25519 keys that sign them."""

import os
from datetime import UTC, datetime
from pathlib import Path

from cryptography.exceptions import InvalidSignature, UnsupportedAlgorithm
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey, Ed25519PublicKey
from google.protobuf import json_format

from mechrules.audit.records import DamagedRecord
from mechrules.audit.store import Store
from mechrules.decoding import DecodingError, decode
from mechrules.errors import MechrulesError
from mechrules.v1.audit_service_pb2 import Checkpoint

_PEM = serialization.Encoding.PEM


def create_key(path: Path) -> Path:
    """Write a new private key, readable by its owner only. Returns the public key's file."""
    key, public_path = Ed25519PrivateKey.generate(), Path(f"{path}.pub")
    with os.fdopen(os.open(path, os.O_CREAT | os.O_EXCL | os.O_WRONLY, 0o600), "wb") as file:
        pkcs8 = serialization.PrivateFormat.PKCS8
        file.write(key.private_bytes(_PEM, pkcs8, serialization.NoEncryption()))
    public_path.write_bytes(public_pem(key))
    return public_path


def public_pem(key: Ed25519PrivateKey) -> bytes:
    return key.public_key().public_bytes(_PEM, serialization.PublicFormat.SubjectPublicKeyInfo)


def read_private_key(path: Path) -> Ed25519PrivateKey:
    try:
        key = serialization.load_pem_private_key(path.read_bytes(), None)
        if isinstance(key, Ed25519PrivateKey):
            return key
    except (ValueError, TypeError, UnsupportedAlgorithm):
        pass
    raise MechrulesError(f"{path}: is not an unencrypted Ed25519 private key in PEM")


def read_public_key(pem: bytes) -> Ed25519PublicKey | None:
    try:
        key = serialization.load_pem_public_key(pem)
    except (ValueError, UnsupportedAlgorithm):
        return None
    return key if isinstance(key, Ed25519PublicKey) else None


def _statement(checkpoint: Checkpoint) -> bytes:
    lines = ("mechrules checkpoint 1", checkpoint.sequence, checkpoint.hash, checkpoint.time)
    return "".join(f"{line}\n" for line in lines).encode()


def sign_head(store: Store, key: Ed25519PrivateKey) -> Checkpoint:
    sequence, digest = store.head()
    if not isinstance(digest, bytes) or sequence < 0:
        raise DamagedRecord(f"record {sequence} is damaged; run `audit verify`")
    now = datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ")
    checkpoint = Checkpoint(sequence=sequence, hash=digest.hex(), time=now)
    checkpoint.signature = key.sign(_statement(checkpoint))
    return checkpoint


def is_signed_by(checkpoint: Checkpoint, key: Ed25519PublicKey) -> bool:
    try:
        key.verify(checkpoint.signature, _statement(checkpoint))
    except InvalidSignature:
        return False
    return True


def read_checkpoints(path: Path) -> list[Checkpoint]:
    """A file of one or more checkpoints, each a JSON object."""
    return parse_checkpoints(path.read_bytes(), str(path))


def parse_checkpoints(content: bytes, name: str) -> list[Checkpoint]:
    try:
        objects = [text + "}" for text in decode(content).split("}") if text.strip()]
        checkpoints = [json_format.Parse(text, Checkpoint()) for text in objects]
    except (json_format.ParseError, DecodingError):
        checkpoints = []
    if not checkpoints:
        raise MechrulesError(
            f"{name}: does not hold checkpoints, as `audit checkpoint` writes them"
        )
    return checkpoints
