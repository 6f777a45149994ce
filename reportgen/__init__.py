"""Select cardan shafts and couplings from the makers' catalogues and write their documents.

The names in `__all__` are the public API; docs/api.md lists their public attributes.
"""

from reportgen.api import build, load, select, to_json
from reportgen.core.errors import InputError

__all__ = ["InputError", "build", "load", "select", "to_json"]
