"""The rows of a book's table of revisions."""

from reportgen.project.header import Header, Revision


def revisions_of(project: Header) -> tuple[Revision, ...]:
    """A project that lists none has its current one, if it names that."""
    if project.revisions or not project.revision:
        return project.revisions
    return (Revision(revision=project.revision, date=project.date),)
