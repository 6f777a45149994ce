"""The order of a build's work. Each part is laid out once, and a file is bound when it has all."""

import dataclasses
import hashlib
from collections import defaultdict, deque
from collections.abc import Iterable, Mapping
from contextlib import suppress

from reportgen.batch.output.folder import Folder
from reportgen.batch.output.manifest import OutputFile
from reportgen.batch.part_cache import LaidOut, PartCache
from reportgen.batch.plan import Job, Plan, is_bound
from reportgen.batch.running.workers import Rendered
from reportgen.formats.render import english_note


class Schedule:
    """The workers take from `waiting`, which grows as `record` learns of finished parts."""

    def __init__(
        self, jobs: Iterable[Job], plans: Mapping[str, Plan], folder: Folder, force: bool
    ) -> None:
        self._plans = plans
        self._folder = folder
        self._force = force
        self._cache = PartCache(folder.path)
        self._wanted_by: dict[str, list[str]] = defaultdict(list)
        """By the path of a part that is still to come, the paths of its bound files."""
        self._unbound: dict[str, tuple[Job, set[str]]] = {}
        """By the path of a bound file, its job and the parts that are still to come."""
        self._numbered: set[str] = set()
        """The paths of the parts that are single sheets."""
        self._at_hand: dict[str, bool] = {}
        self.waiting: deque[Job] = deque()

        singles: list[Job] = []
        parts: list[Job] = []
        for job in jobs:
            for file in filter(is_bound, job.files):
                parts += self._await_parts(job, file)
            if unbound := tuple(file for file in job.files if not is_bound(file)):
                singles.append(dataclasses.replace(job, files=unbound))
        self.waiting.extend(sorted(_joined((*singles, *parts)), key=self._rank))

    def record(self, rendered: Rendered) -> None:
        """A part that failed is tried again by its bound file, which then reports why."""
        file = rendered.file
        if file.path not in self._wanted_by:
            return
        note = english_note(self._plans[file.number].setup, file.language)
        if not rendered.problems and rendered.notes in ((), (note,)):
            self._store(file, rendered.data, untranslated=bool(rendered.notes))
        for path in self._wanted_by.pop(file.path):
            job, missing = self._unbound[path]
            missing.discard(file.path)
            if not missing:
                self.waiting.appendleft(job)

    def _await_parts(self, job: Job, file: OutputFile) -> list[Job]:
        """Returns the jobs of those that have to be laid out."""
        parts = self._plans[file.number].parts(job, file)
        self._numbered.update(part.files[0].path for part in parts if not part.bound)
        cached = tuple(self._cache.find(part.files[0]) for part in parts)
        binding = dataclasses.replace(job, files=(file,), parts=cached)
        missing = {part.files[0].path: part for part in parts if not self._is_at_hand(part)}
        for path in missing:
            self._wanted_by[path].append(file.path)
        if missing:
            self._unbound[file.path] = binding, set(missing)
        else:
            self.waiting.append(binding)
        return list(missing.values())

    def _is_at_hand(self, part: Job) -> bool:
        (file,) = part.files
        if file.path not in self._at_hand:
            templates = self._plans[file.number].templates
            self._at_hand[file.path] = not self._force and bool(
                self._cache.find(file).read(templates) or self._adopt(part)
            )
        return self._at_hand[file.path]

    def _adopt(self, part: Job) -> bool:
        """Copy into the cache the single sheet that an earlier build wrote."""
        (file,) = part.files
        old = self._folder.manifest.files.get(file.path)
        if not (old and old.inputs == file.inputs):
            return False
        # The manifest does not tell whether a sheet shows one of these texts.
        may_show_english = part.setup.language(file.language).own.awaited
        if self._plans[file.number].templates.unchanged_for(old) and not may_show_english:
            with suppress(OSError):
                data = (self._folder.path / old.path).read_bytes()
                if hashlib.sha256(data).hexdigest() == old.sha256:
                    return self._store(old, data, untranslated=False)
        return False

    def _store(self, file: OutputFile, data: bytes, untranslated: bool) -> bool:
        from reportgen.formats.pdf.trimming import trimmed  # only bound files pay for pypdf

        try:
            pdf = trimmed(data, numbered=file.path in self._numbered)
        except Exception:  # its bound file lays it out again, and reports what fails
            pdf = None
        if pdf:
            part = dataclasses.replace(file, pages=pdf.pages)
            self._cache.store(LaidOut(part, pdf.data, untranslated))
        else:
            self._cache.drop(file)
        return pdf is not None

    def _rank(self, job: Job) -> tuple[int, bool, bool]:
        """The largest first, and what a binding waits for: no worker is left alone at the end."""
        is_awaited = any(file.path in self._wanted_by for file in job.files)
        return -len(job.results), not is_awaited, not job.kind.slow


def _joined(jobs: Iterable[Job]) -> list[Job]:
    """Each file once, and the languages of a document in one job, where they share the charts."""
    joined: dict[object, Job] = {}
    for job in jobs:
        key = (job.kind.name, job.bound, *map(id, job.results))
        first = joined.setdefault(key, job)
        known = {file.path for file in first.files}
        if new := [file for file in job.files if file.path not in known]:
            joined[key] = dataclasses.replace(first, files=(*first.files, *new))
    return list(joined.values())
