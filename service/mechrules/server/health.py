"""Watches whether the trail takes records and tokens can be checked, and tells who asks."""

import threading
import time
from collections.abc import Callable
from contextlib import suppress

from mechrules.server.service import Service
from mechrules.server.telemetry import log, log_stream

_PROBE_SECONDS = 1.0
_TICK_SECONDS = 0.25
# With neither a commit nor a probe for this long, the trail counts as down.
_LATE_SECONDS = 4.0


class HealthWatch:
    """One thread probes, and may hang. Another judges, and never waits for the store."""

    def __init__(self, service: Service, announce: Callable[[bool], None]) -> None:
        self._service, self._announce = service, announce
        self._recorder = service.ledger.recorder
        self._stopping = threading.Event()
        self._judge = threading.Thread(target=self._keep_judging, daemon=True)
        self._fault = ""

    def start(self) -> None:
        self._service.gate.access.refresh()
        self._recorder.probe()
        self._announce(self._service.is_healthy)
        self._take_stock()
        threading.Thread(target=self._keep_probing, daemon=True).start()
        threading.Thread(target=self._keep_keys_fresh, daemon=True).start()
        self._judge.start()

    def stop(self) -> None:
        self._stopping.set()
        self._judge.join(_LATE_SECONDS)
        self._service.is_healthy = False
        self._announce(False)
        self._mark_file(False)

    def _keep_probing(self) -> None:
        while not self._stopping.wait(_PROBE_SECONDS):
            self._recorder.probe()

    def _keep_keys_fresh(self) -> None:
        while not self._stopping.wait(_PROBE_SECONDS):
            self._service.gate.access.refresh()

    def _keep_judging(self) -> None:
        while not self._stopping.wait(_TICK_SECONDS):
            self._take_stock()

    def _take_stock(self) -> None:
        is_late = time.monotonic() - self._recorder.worked_at > _LATE_SECONDS
        fault = self._recorder.fault or ("the audit trail does not answer" if is_late else "")
        if fault != self._fault:
            log(*(("error", "store down") if fault else ("notice", "store up")), error=fault)
            self._fault = fault
        is_healthy = not (fault or self._service.gate.access.fault)
        if is_healthy != self._service.is_healthy:
            self._service.is_healthy = is_healthy
            self._announce(is_healthy)
        self._service.metrics.store_up.set(not fault)
        self._service.metrics.dropped_log_lines.inc(log_stream().take_count_of_dropped())
        self._mark_file(is_healthy)

    def _mark_file(self, is_healthy: bool) -> None:
        if path := self._service.settings.health_file:
            with suppress(OSError):
                path.touch() if is_healthy else path.unlink(missing_ok=True)
