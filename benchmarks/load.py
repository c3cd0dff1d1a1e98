"""200,000 recorded calls from 64 clients, each with a connection of its own and no pause."""

import asyncio
import statistics
import time
from itertools import islice

import grpc
import psutil

from benchmarks.report import duration, line
from benchmarks.service import requests
from mechrules.v1.rules_service_pb2 import EvaluateRequest
from mechrules.v1.rules_service_pb2_grpc import RulesServiceStub
from support.servers import Server

CALLS, CLIENTS = 200_000, 64


async def drive(server: Server) -> tuple[list[float], int, list[float]]:
    """Each call's seconds, the errors, and the server's megabytes after each quarter."""
    source = islice(requests(EvaluateRequest, 10), CALLS)
    times, errors, megabytes = [], [], []

    async def client() -> None:
        own_connection = [("grpc.use_local_subchannel_pool", 1)]
        async with grpc.aio.insecure_channel(server.address, own_connection) as channel:
            stub = RulesServiceStub(channel)
            for request in source:
                started = time.perf_counter()
                try:
                    await stub.Evaluate(request, timeout=30)
                except grpc.RpcError as error:
                    errors.append(error)
                times.append(time.perf_counter() - started)
                if len(times) % (CALLS // 4) == 0:
                    parent = psutil.Process(server.process.pid)
                    megabytes.append(
                        sum(p.memory_info().rss for p in (parent, *parent.children())) / 1e6
                    )

    await asyncio.gather(*(client() for _ in range(CLIENTS)))
    return times, len(errors), megabytes


def run() -> None:
    for workers in (1, 2):
        with Server("--workers", workers) as server:
            started = time.perf_counter()
            times, errors, megabytes = asyncio.run(drive(server))
            rate = CALLS / (time.perf_counter() - started)
        name, cuts = (
            f"Load, {workers} worker{'s' * (workers > 1)}",
            statistics.quantiles(times, n=100),
        )
        line(f"{name}: errors", errors, "<= 0", f"{rate:,.0f} calls a second")
        quarters = ", ".join(f"{each:.0f}" for each in megabytes)
        line(
            f"{name}: memory, end / first quarter",
            megabytes[-1] / megabytes[0],
            "<= 1.05",
            f"{quarters} MB",
        )
        line(f"{name}: 99th percentile, ms", cuts[98] * 1000, "", f"median {duration(cuts[49])}")
