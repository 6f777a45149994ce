"""Adapt a page's HTML to PlutoPrint.

A user's text has its `<` escaped, so patterns can tell tags from text, faster than a parser.
"""

import re
from dataclasses import dataclass
from html import escape, unescape

from reportgen.formats.pdf.pluto.styles import page_rules, plain_rules

ATTRIBUTES = r"""(?:"[^"]*"|'[^']*'|[^'">])*+"""
ID = re.compile(r"""\sid\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))""", re.IGNORECASE)

_FLAGS = re.IGNORECASE | re.DOTALL
_STYLE = re.compile(rf"(<style\b{ATTRIBUTES}>)(.*?)(?=</style)", _FLAGS)
_TAG = re.compile(rf"<[a-z]{ATTRIBUTES}>", _FLAGS)
_ANY_TAG = re.compile(rf"<{ATTRIBUTES}>")
_HEADING = re.compile(rf"<h([1-6])\b({ATTRIBUTES})>(?=(.*?)</h[1-6])", _FLAGS)
_LANGUAGE = re.compile(r"""<html\b[^>]*?\slang\s*=\s*["']?([\w-]+)""", _FLAGS)
# In a line of several elements, `break-word` makes PlutoPrint break words that the next line
# could hold. There it is turned off, and only very long words are given places to break.
_WHOLE_WORDS = """<style>
:is(p, li, td, th, h1, h2, h3):has(> :is(b, i, a, em, strong, span, sub, sup)) {
overflow-wrap: normal !important }</style>"""
_TEXT = re.compile(r"<(style|title|svg)\b.*?</\1>|(?<=>)(?P<text>[^<>]{24,}+)(?=<)", _FLAGS)
_LONG_WORD = re.compile(r"(?<!\S)(?=\S*[^\W\d])\S{24,}")
_JOINT = re.compile(r"(?<=[@/_-])(?=[^\W\d])|(?<=\w)(?=\.[^\W\d])")
_PIECE = re.compile(r"(?:&#?\w+;|.){1,4}")
_START = re.compile(
    rf"\ufeff?(?:\s+|<!--.*?-->|<!doctype[^>]*>|<(?:html|head)\b{ATTRIBUTES}>)*", _FLAGS
)


@dataclass(frozen=True)
class Heading:
    level: int
    title: str
    anchor: str


def adapted(html: str, sheets: str) -> str:
    """With the style `sheets`, which yield to the page's own rules."""
    html = _STYLE.sub(lambda style: style[1] + page_rules(style[2]), html)
    html = with_plain_tags(html)
    html = _TEXT.sub(_with_breakable_words, html)
    start = _START.match(html)
    split = start.end() if start else 0
    return html[:split] + _WHOLE_WORDS + sheets + html[split:]


def _with_breakable_words(found: re.Match[str]) -> str:
    if not found["text"]:
        return found[0]
    text = found[0].replace("&nbsp;", "\u00a0")
    return _LONG_WORD.sub(_breakable, text)


def _breakable(word: re.Match[str]) -> str:
    """An address breaks at its punctuation, where a reader can join it again."""
    parts = _JOINT.split(word[0])
    pieces = (_PIECE.findall(part) if _LONG_WORD.match(part) else [part] for part in parts)
    return "<wbr>".join(piece for own in pieces for piece in own)


def with_plain_tags(markup: str) -> str:
    """Only a tag with a `data:` address or an `overflow-wrap` changes."""
    pieces: list[str] = []
    done = 0
    for found in re.finditer("data:|anywhere", markup):
        tag = _TAG.match(markup, max(done, markup.rfind("<", done, found.start())))
        if tag and tag.start() < found.start() < tag.end():
            pieces += markup[done : tag.start()], plain_rules(tag[0])
            done = tag.end()
    return "".join(pieces) + markup[done:]


def with_headings_marked(html: str) -> tuple[str, list[Heading]]:
    """PlutoPrint writes no bookmarks, but it names each place that a link leads to."""
    headings: list[Heading] = []

    def marked(found: re.Match[str]) -> str:
        level, attributes, content = found.groups()
        title = " ".join(unescape(_ANY_TAG.sub("", content)).split())
        anchor = f"heading-{len(headings)}"
        if not title:
            return found[0]
        headings.append(Heading(int(level), title, anchor))
        if ID.search(attributes):
            return f'{found[0]}<span id="{anchor}">'  # it ends with the heading
        return f'<h{level} id="{anchor}"{attributes}>'

    html = _HEADING.sub(marked, html)
    links = "".join(f'<a href="#{escape(own.anchor)}"></a>' for own in headings)
    return f'{html}<div style="display: none">{links}</div>' if links else html, headings


def language_of(html: str) -> str:
    return found[1] if (found := _LANGUAGE.search(html)) else ""
