"""Read a PDF back as a customer sees it."""

import re
from collections import defaultdict
from functools import cached_property
from itertools import product

import pdfplumber

MM = 72 / 25.4
_CELL = 20


class Document:
    def __init__(self, path):
        self.path = path
        with pdfplumber.open(path) as pdf:
            self.metadata = pdf.metadata
            self.sizes = [(page.width, page.height) for page in pdf.pages]
            self.chars = [[c for c in page.chars if c["text"].strip()] for page in pdf.pages]
            self.images = [image for page in pdf.pages for image in page.images]
            self.page_texts = [_in_stream_order(page.chars) for page in pdf.pages]

    @cached_property
    def text(self):
        return " ".join(self.page_texts)

    @property
    def fonts(self):
        return {char["fontname"].partition("+")[2] for page in self.chars for char in page}

    def faults(self):
        """Text that leaves the page's frame or lies on other text."""
        for number, (chars, size) in enumerate(zip(self.chars, self.sizes, strict=True), start=1):
            for char in chars:
                inside_x = char["x0"] >= 17 * MM and char["x1"] <= size[0] - 13 * MM
                if not (inside_x and char["top"] >= 10 * MM and char["bottom"] <= size[1] - 7 * MM):
                    yield f"page {number}: {char['text']!r} is outside the frame"
            for first, second in _overlapping(chars):
                yield f"page {number}: {first['text']!r} lies on {second['text']!r}"

    def fills(self):
        """How far down each page its text, pictures and rules reach, as `last_page_fill` does."""
        with pdfplumber.open(self.path) as pdf:
            for page in pdf.pages:
                marks = (*page.chars, *page.curves, *page.lines, *page.rects)
                body = (own["bottom"] for own in marks if own["bottom"] < page.height - 41 * MM)
                yield (max(body) - 14 * MM) / (page.height - 50 * MM)

    def last_page_fill(self):
        """How far down the last page its content reaches, as a part of the usable height."""
        height = self.sizes[-1][1]
        body = [char["bottom"] for char in self.chars[-1] if char["bottom"] < height - 36 * MM]
        return (max(body) - 14 * MM) / (height - 50 * MM)


def _in_stream_order(chars):
    pieces, last = [], None
    for char in chars:
        if last and (abs(char["top"] - last["top"]) > 5 or abs(char["x0"] - last["x1"]) > 2):
            pieces.append(" " if char["upright"] or last["upright"] else "")
        pieces.append(char["text"])
        last = char
    return re.sub(r"\s+", " ", "".join(pieces))


def _overlapping(chars):
    cells = defaultdict(list)
    for char in chars:
        column, row = int(char["x0"] // _CELL), int(char["top"] // _CELL)
        for near in product((column - 1, column, column + 1), (row - 1, row, row + 1)):
            yield from ((other, char) for other in cells.get(near, ()) if _overlap(char, other))
        cells[column, row].append(char)


def _overlap(a, b):
    def shared(low, high):
        smaller = min(a[high] - a[low], b[high] - b[low])
        return (min(a[high], b[high]) - max(a[low], b[low])) / smaller if smaller else 0

    # The upright box around a slanted letter is wider than the letter.
    slanted = all(char["matrix"][0] and char["matrix"][1] for char in (a, b))
    return shared("x0", "x1") > (0.8 if slanted else 0.55) and shared("top", "bottom") > 0.4
