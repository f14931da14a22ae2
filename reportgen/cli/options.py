"""Options that several commands share."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import click

from reportgen.project.front_matter import EDITIONS
from reportgen.project.settings import Setting


def several(choices: Sequence[str]) -> dict[str, Any]:
    """The settings of an option that takes a comma-separated choice of several."""

    def split(ctx: click.Context, param: click.Parameter, given: str | None) -> tuple[str, ...] | None:
        choose = click.Choice(choices).convert
        return (
            None
            if given is None
            else tuple(dict.fromkeys(choose(part.strip(), param, ctx) for part in given.split(",")))
        )

    return {"callback": split, "metavar": ",".join(choices)}


PATH = click.Path(path_type=Path)
projects = click.argument("projects", nargs=-1, required=True, type=PATH)
out = click.option("--out", type=PATH, default="build", show_default=True, help="Folder for the output.")
lang = click.option("--lang", "editions", **several(EDITIONS), help="Editions; the project's own if not given.")
strict = click.option("--strict", is_flag=True, help="Exit with status 1 if the overall verdict is NG.")
cache = click.option(
    "--out", type=PATH, default="build", show_default=True, help="Folder whose .cache keeps slow analyses."
)
settings = click.option(
    "--set",
    "settings",
    multiple=True,
    metavar="KEY=VALUE",
    callback=lambda ctx, param, given: tuple(map(Setting.read, given)),
    help="Use a value in place of the file's, as in calculations.grid.spacing=8. May be repeated.",
)
since = click.option(
    "--since", metavar="OLD", help="List and mark the changes since a record, PDF, project file or REV:path."
)
