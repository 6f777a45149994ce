"""Join the output folders of shards into the folder that one build would have made."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from reportgen.batch.output import manifest
from reportgen.batch.output.files import not_written, sha256_of
from reportgen.batch.output.folder import Folder
from reportgen.batch.output.lock import locked
from reportgen.batch.output.manifest import OutputFile
from reportgen.batch.part_cache import PartCache
from reportgen.core.errors import InputError, Place, Problem
from reportgen.core.messages import msg

_MISSING_SHARDS_NAMED = 10

Found = dict[str, tuple[Path, OutputFile]]
"""By its path, each file with the folder that has it."""


def merge(sources: Sequence[Path], out: Path, notes: list[Problem]) -> list[Problem]:
    """A source may be `out` itself, if the shards were copied into it."""
    problems: list[Problem] = []
    found: Found = {}
    for source in sources:
        try:
            problems += _gather(source, found)
        except InputError as error:
            problems += error.problems
    notes += _missing_shards(sources)
    try:
        out.mkdir(parents=True, exist_ok=True)
        with locked(out):
            folder = Folder(out, problems, notes)
            _keep_earlier_revisions(folder, found)
            notes += _left_over(folder, found)
            _copy(found, folder)
            if any(source.resolve() == out.resolve() for source in sources):
                PartCache(out).discard()  # it came with a shard
    except OSError as error:
        problems.append(not_written(out, error))
    except InputError as error:
        problems += error.problems
    return problems


def _gather(source: Path, found: Found) -> Iterator[Problem]:
    listed = manifest.read_manifest(source)
    if not listed.files and not (source / manifest.FILE_NAME).is_file():
        yield Problem(Place(source), msg("The folder has no manifest. Name a build's output."))
    for file in (*listed.files.values(), *listed.pending.values()):
        place = Place(source / file.path)
        if file.path in listed.pending or sha256_of(source / file.path) != file.sha256:
            message = msg("The file is missing or differs from its manifest. Build it again.")
            yield Problem(place, message)
            continue
        first_source, first = found.setdefault(file.path, (source, file))
        if first.sha256 != file.sha256:
            message = msg(
                "{folder} has another version of this file. Build all shards from the same input.",
                folder=str(first_source),
            )
            yield Problem(place, message)


def _missing_shards(sources: Sequence[Path]) -> Iterator[Problem]:
    shards = {shard for source in sources for shard in manifest.of_shards(source).values()}
    for total in sorted({total for _, total in shards}):
        looked_at = range(1, min(total, len(shards) + _MISSING_SHARDS_NAMED) + 1)
        if missing := tuple(f"{k}/{total}" for k in looked_at if (k, total) not in shards):
            message = msg("Shards are missing: {shards}. Merge their folders too.", shards=missing)
            yield Problem(Place(), message)


def _keep_earlier_revisions(folder: Folder, found: Found) -> None:
    merged = dict.fromkeys(file for _, file in found.values())
    for number, revision in {file.number: file.revision for file in merged}.items():
        if revision is not None:
            earlier = folder.of_other_revisions(number, revision, unknown=revision)
            folder.keep_apart(file for file in earlier if file not in merged)


def _left_over(folder: Folder, found: Found) -> Iterator[Problem]:
    """Only the project can tell whether such a file is outdated or merely left out."""
    numbers = {file.number for _, file in found.values()}
    for file in folder.ours:
        if file.number in numbers and file.path not in found:
            message = msg(
                "No shard has this file, so it may be out of date. Merge into an empty folder."
            )
            yield Problem(Place(folder.path / file.path), message)


def _copy(found: Found, folder: Folder) -> None:
    new = [
        (source, file)
        for source, file in found.values()
        if not (folder.manifest.files.get(file.path) == file and folder.is_intact(file))
    ]
    if folder.begin([file for _, file in new], ()):
        try:
            for source, file in new:
                folder.store(file, (source / file.path).read_bytes())
        finally:
            folder.finish()
