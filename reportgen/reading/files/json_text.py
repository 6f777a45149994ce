"""Let the YAML parser read JSON, so that its values keep their lines and repeated keys show."""

import json
import re

_STRING = re.compile(r'(?P<string>"(?:[^"\\]++|\\.)*+")(?:(?P<gap>\s*+):)?')
_DECIMAL = re.compile(r"(-?[0-9]+)\.([0-9]+)(?:[eE]([+-]?[0-9]{1,3}))?")


def json_as_yaml(text: str) -> str | None:
    """The same values on the same lines, or None if `text` is no JSON object."""
    if not text.lstrip().startswith("{"):
        return None
    try:
        json.loads(text, parse_int=str, parse_float=str)
    except (ValueError, RecursionError):
        return None
    return _STRING.sub(_string_for_yaml, text).replace("\t", " ")


def _string_for_yaml(match: re.Match[str]) -> str:
    """YAML knows no surrogate pairs, and wants a key's colon on the key's line."""
    string = match["string"]
    if "\\u" in string or not string.isprintable():
        escaped = (
            c if c.isprintable() and c not in '"\\' else f"\\U{ord(c):08x}"
            for c in json.loads(string)
        )
        string = f'"{"".join(escaped)}"'
    return string if match["gap"] is None else f"{string}:{match['gap']}"


def exact_number(text: str) -> str:
    """`1.234` gives `1234e-3`, which is not ambiguous and says nothing of a typist's marks."""
    match = _DECIMAL.fullmatch(text)
    return f"{match[1]}{match[2]}e{int(match[3] or 0) - len(match[2])}" if match else ""
