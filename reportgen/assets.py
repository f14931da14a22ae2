"""Where the product's templates and locale files are."""

from pathlib import Path

_PACKAGE = Path(__file__).parent
# Inside the package in a wheel; beside it in a checkout.
TEMPLATES = _PACKAGE / "templates" if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent / "templates"
