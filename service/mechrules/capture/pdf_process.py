"""A PDF that is open in a process of its own, so that no file can hang or crash the workbench."""

import hashlib
import multiprocessing
import signal
import threading
from contextlib import suppress
from multiprocessing.connection import Connection
from multiprocessing.process import BaseProcess
from pathlib import Path
from typing import Any

from mechrules.errors import MechrulesError, shortened
from mechrules.loading.capture_files import without_folder
from mechrules.phrases import phrase

LARGEST_PDF = 256 * 2**20
DEADLINE_SECONDS = 30.0
_MOST_MEMORY = 3 * 2**30
_DAMAGED = phrase("{name} is damaged, or needs too much memory")


class OpenPdf:
    def __init__(self, path: Path, name: str) -> None:
        self.name, self._path = shortened(without_folder(name)), path
        if path.stat().st_size > LARGEST_PDF:
            raise MechrulesError(
                phrase(
                    "{name} is over {number} MiB; split it",
                    name=self.name,
                    number=LARGEST_PDF // 2**20,
                )
            )
        with path.open("rb") as file:
            self.sha256 = hashlib.file_digest(file, "sha256").hexdigest()
        self._lock = threading.Lock()
        self._running: tuple[BaseProcess, Connection[Any, Any]] | None = None
        try:
            self.pages: int = self.ask("count")
            self.texts: list[str] = self.ask("texts")
        except MechrulesError:
            self.close()
            raise

    def ask(self, question: str, *arguments: object) -> Any:
        """Call a method of `PdfReader`. After a crash or a timeout, the next call starts afresh."""
        with self._lock:
            pipe = (self._running or self._start())[1]
            try:
                pipe.send((question, arguments))
                if not pipe.poll(DEADLINE_SECONDS):
                    self.close()
                    raise MechrulesError(
                        phrase(
                            "{name} took over {number:g} s to read; "
                            "paste a screenshot of the chart instead",
                            name=self.name,
                            number=DEADLINE_SECONDS,
                        )
                    )
                problem, answer = pipe.recv()
            except (EOFError, OSError):
                self.close()
                problem, answer = _DAMAGED.format(name=self.name), None
        if problem:
            raise MechrulesError(problem)
        return answer

    def _start(self) -> "tuple[BaseProcess, Connection[Any, Any]]":
        context = multiprocessing.get_context("spawn")
        ours, theirs = context.Pipe()
        arguments = str(self._path), self.name, theirs
        process = context.Process(target=_answer, args=arguments, daemon=True)
        process.start()
        theirs.close()
        self._running = process, ours
        return self._running

    def close(self) -> None:
        if self._running:
            (process, pipe), self._running = self._running, None
            process.kill()
            process.join()
            pipe.close()


def _answer(path: str, name: str, pipe: "Connection[Any, Any]") -> None:
    # pdfium is loaded here and nowhere else.
    from mechrules.capture.pdf_reader import PdfReader

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # Not every system has, or grants, a limit on memory.
    with suppress(ImportError, ValueError, OSError):
        import resource

        resource.setrlimit(resource.RLIMIT_AS, (_MOST_MEMORY, _MOST_MEMORY))
    reader = None
    with suppress(EOFError, OSError):
        while True:
            question, arguments = pipe.recv()
            try:
                reader = reader or PdfReader(path, name)
                pipe.send(("", getattr(reader, question)(*arguments)))
            except MechrulesError as error:
                pipe.send((str(error), None))
            except (RuntimeError, MemoryError):
                pipe.send((_DAMAGED.format(name=name), None))
