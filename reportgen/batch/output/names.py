"""File names that are safe on Windows, keep their letters and never collide."""

import hashlib
import re
import unicodedata

_FORBIDDEN = re.compile(r'[<>:"/\\|?*\x00-\x1f]')
_DEVICES = re.compile(r"(con|prn|aux|nul|com[0-9¹²³]|lpt[0-9¹²³]) *(\..*)?", re.IGNORECASE)
# A file name holds a number and a tag, and file systems allow 255 bytes.
_MAX_BYTES = 80


def safe_name(text: str) -> str:
    name = _FORBIDDEN.sub("-", text).encode()[:_MAX_BYTES].decode(errors="ignore")
    name = re.sub(r"\.{2,}", ".", name).strip(". ").lstrip("-. ") or "_"
    return f"_{name}" if _DEVICES.fullmatch(name) else name


class UniqueNames:
    """Gives each tuple of words its own name, also where a file system ignores case."""

    def __init__(self, *reserved: str) -> None:
        self._names: dict[tuple[str, ...], str] = {}
        self._taken = {_folded(name) for name in reserved}

    def keep(self, words: tuple[str, ...], name: str) -> None:
        self._names[words] = name
        self._taken.add(_folded(name))

    def __getitem__(self, words: tuple[str, ...]) -> str:
        if words not in self._names:
            name = "_".join(map(safe_name, words))
            while _folded(name) in self._taken:
                name += "~" + hashlib.sha256("/".join(words).encode()).hexdigest()[:6]
            self.keep(words, name)
        return self._names[words]


def _folded(name: str) -> str:
    return unicodedata.normalize("NFD", name).casefold()
