"""A throwaway certificate authority."""

import ipaddress
from datetime import UTC, datetime, timedelta

import grpc
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec

_PEM = serialization.Encoding.PEM


class Authority:
    def __init__(self, folder):
        folder.mkdir(exist_ok=True)
        self._folder, self._key = folder, ec.generate_private_key(ec.SECP256R1())
        self.ca, _ = self._write("ca", self._key)

    def issue(self, name, seconds=86_400):
        """The files of a certificate and its key."""
        return self._write(name, ec.generate_private_key(ec.SECP256R1()), seconds)

    def server_flags(self):
        cert, key = self.issue("localhost")
        return ["--tls-cert", cert, "--tls-key", key]

    def channel_credentials(self, cert=None, key=None):
        files = (self.ca, key, cert)
        return grpc.ssl_channel_credentials(*(path and path.read_bytes() for path in files))

    def _write(self, name, key, seconds=86_400):
        def named(text):
            return x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, text)])

        hosts = [x509.DNSName("localhost"), x509.IPAddress(ipaddress.ip_address("127.0.0.1"))]
        certificate = (
            x509.CertificateBuilder()
            .subject_name(named(name))
            .issuer_name(named("ca"))
            .public_key(key.public_key())
            .serial_number(x509.random_serial_number())
            .not_valid_before(datetime.now(UTC) - timedelta(days=1))
            .not_valid_after(datetime.now(UTC) + timedelta(seconds=seconds))
            .add_extension(x509.BasicConstraints(name == "ca", None), critical=True)
            .add_extension(x509.SubjectAlternativeName(hosts), critical=False)
            .sign(self._key, hashes.SHA256())
        )
        paths = self._folder / f"{name}.crt", self._folder / f"{name}.key"
        paths[0].write_bytes(certificate.public_bytes(_PEM))
        plain = serialization.NoEncryption()
        paths[1].write_bytes(key.private_bytes(_PEM, serialization.PrivateFormat.PKCS8, plain))
        return paths
