"""The rows of the page's grid. Each knows the place in the project where its edits go."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from reportgen.core.errors import Place, Problem
from reportgen.core.messages import msg
from reportgen.families.result import Result
from reportgen.project.drive import readable_part
from reportgen.selection.drives import Selection
from reportgen.web.live.details import summary
from reportgen.web.live.listing import ListedRow, Listing
from reportgen.web.live.wording import Wording
from reportgen.web.tree import Field, Fields

_REPLACED = msg("An edit or an answer in the project puts “{value}” in its place.")


@dataclass
class Row:
    path: Field
    listed: ListedRow | None = None
    position: int | None = None
    """Among the project's drives. None for one that is skipped, or if none was calculated."""
    results: tuple[Result, ...] = ()

    @property
    def id(self) -> str:
        return ".".join(map(str, self.path))

    def field_of(self, problem: Problem, fields: Fields) -> Field:
        place, found = problem.place, fields.at(problem.place)
        if self.listed and place.file == self.listed.place.file:
            return (*self.path, place.key)
        if self.listed and found[:1] == ("overrides",):
            return (*self.path, *found[2:])
        return found or (*self.path, "catalog")

    def _corrected_elsewhere(self) -> dict[str, Place]:
        """By an override or by the customer's answer."""
        given = self.results[0].readable.given if self.results else {}
        return {key: own.place for key, own in given.items() if own.corrected and key != "accepted"}

    def data(self, fields: Fields, wording: Wording) -> dict[str, Any]:
        def messages(problems: Iterator[Problem]) -> list[dict[str, Any]]:
            return [wording.message(p, self.field_of(p, fields)) for p in dict.fromkeys(problems)]

        results, listed = self.results, self.listed
        data: dict[str, Any] = {
            "path": self.path,
            "drive": self.position,
            "results": [summary(result, wording) for result in results],
            "remarks": [wording.said(own) for result in results for own in result.reservations[:2]],
            "errors": messages(own for result in results for own in result.problems),
            "notes": messages(own for result in results for own in result.notes),
        }
        corrected = self._corrected_elsewhere()
        if listed is None:
            data["notes"] += (
                wording.message(
                    Problem(place, _REPLACED.fill(value=place.value)), (*self.path, key)
                )
                | {"removable": fields.at(place) if place.in_project_file else None}
                for key, place in corrected.items()
            )
            return data
        place = listed.place
        return data | {
            "line": place.line,
            "sheet": place.sheet,
            "cells": listed.cells,
            "groups": listed.groups,
            "answered": {key: own.value for key, own in corrected.items() if own.in_table},
        }


def rows_of(selection: Selection | None, listing: Listing, fields: Fields) -> list[Row]:
    by_place = {
        (own.place.sheet, own.place.line): Row(("overrides", own.name), own) for own in listing.rows
    }
    rows = list(by_place.values())
    for position, entry in enumerate(selection.project.drives if selection else ()):
        assert selection
        drive = readable_part(entry)
        row = None if drive.station else by_place.get((drive.place.sheet, drive.place.line))
        if row is None:
            path = fields.mapping_at(drive.place) or ("drives", position)
            rows.append(row := Row(path))
        row.position, row.results = position, selection.by_drive[position]
    return rows
