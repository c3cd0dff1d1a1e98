"""Run the gRPC service."""

import signal
import threading
from argparse import ArgumentParser, Namespace
from concurrent.futures import ThreadPoolExecutor

import grpc
from grpc_health.v1 import health, health_pb2, health_pb2_grpc
from grpc_reflection.v1alpha import reflection

from mechrules.api.rules_service import RulesService
from mechrules.cli import common
from mechrules.v1.rules_service_pb2_grpc import add_RulesServiceServicer_to_server


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("--listen", default="127.0.0.1:50051", metavar="ADDR")
    common.add_rulebook_flags(parser)


def run(args: Namespace) -> int:
    server = grpc.server(ThreadPoolExecutor(16))
    add_RulesServiceServicer_to_server(RulesService(common.evaluator_for(args)), server)
    checks = health.HealthServicer()
    checks.set("mechrules.v1.RulesService", health_pb2.HealthCheckResponse.SERVING)
    health_pb2_grpc.add_HealthServicer_to_server(checks, server)
    names = ["mechrules.v1.RulesService", health.SERVICE_NAME, reflection.SERVICE_NAME]
    reflection.enable_server_reflection(names, server)
    port = server.add_insecure_port(args.listen)
    stop = threading.Event()
    for number in (signal.SIGTERM, signal.SIGINT):
        signal.signal(number, lambda *_: stop.set())
    server.start()
    print(f"listening on port {port}", flush=True)
    stop.wait()
    server.stop(10).wait()
    return common.EXIT_OK
