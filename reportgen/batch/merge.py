"""Join the output folders of shards into the folder that one build would have made."""

from collections.abc import Sequence
from pathlib import Path

from reportgen.batch.files import not_written, sha256_of
from reportgen.batch.folder import Folder
from reportgen.batch.lock import locked
from reportgen.batch.manifest import OutputFile, read_manifest
from reportgen.errors import Place, Problem
from reportgen.messages import msg


def merge(sources: Sequence[Path], out: Path) -> list[Problem]:
    """A source may be `out` itself, if the shards were copied into it."""
    problems: list[Problem] = []
    found: dict[str, tuple[Path, OutputFile]] = {}
    for source in sources:
        listed = read_manifest(source).files
        if not listed and not (source / "manifest.json").is_file():
            problems.append(
                Problem(Place(source), msg("The folder has no manifest. Name a build's output."))
            )
        for file in listed.values():
            if sha256_of(source / file.path) == file.sha256:
                found[file.path] = (source, file)
            else:
                message = msg("The file is missing or differs from its manifest. Build it again.")
                problems.append(Problem(Place(source / file.path), message))
    try:
        out.mkdir(parents=True, exist_ok=True)
        with locked(out):
            folder = Folder(out, problems)
            new = [(source, file) for source, file in found.values() if not folder.fresh(file)]
            if folder.begin([file for _, file in new], ()):
                for source, file in new:
                    folder.store(file, (source / file.path).read_bytes())
                folder.finish()
    except OSError as error:
        problems.append(not_written(out, error))
    return problems
