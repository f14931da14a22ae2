"""A project and its data files as they stood at a git revision."""

import os
import subprocess
from dataclasses import dataclass
from pathlib import Path

from reportgen.notice import KeyPath, refusal
from reportgen.project.sources import Sources


@dataclass(kw_only=True)
class GitSources(Sources):
    """`folder` is where the project file would stand in the working tree at `root`."""

    root: Path
    commit: str
    revision: str

    def fetch(self, path: Path, name: str, where: KeyPath, largest: int) -> bytes:
        inside = self._inside(path)
        question = f"{self.commit}:{inside}\n".encode()
        found = (_git(self.root, "cat-file", "--batch-check", "--follow-symlinks", given=question) or b"").split()
        if len(found) != 3 or found[1] != b"blob":
            raise refusal("cli.not_in_revision", where, name=name, revision=self.revision)
        if int(found[2]) > largest:
            raise refusal("fault.file_too_large", where, name=name, limit=largest // 1_000_000)
        # With the line endings and large-file contents that a checkout would give it.
        data = _git(self.root, "cat-file", "--filters", f"--path={inside}", found[0].decode())
        if data is None:
            raise refusal("cli.not_in_revision", where, name=name, revision=self.revision)
        return data

    def listing(self, name: str, where: KeyPath) -> list[str]:
        tree = f"{self.commit}:{self._inside(self.path(name))}".removesuffix(".")
        names = _git(self.root, "ls-tree", "-r", "-z", "--name-only", tree)
        if names is None:
            raise refusal("cli.not_in_revision", where, name=name, revision=self.revision)
        return [inner for inner in map(os.fsdecode, names.split(b"\0")) if inner and inner.count("/") < 2]

    def _inside(self, path: Path) -> str:
        try:
            return Path(os.path.relpath(path, self.root)).as_posix()
        except ValueError:  # On another Windows drive.
            return path.as_posix()


def at_revision(revision: str, written: str) -> tuple[GitSources, str]:
    """The sources and the file name for `REV:path`.

    As in git, the path counts from the top of the repository unless it starts with a dot. If nothing is there, it
    counts from the current folder.
    """
    given = Path(written.replace("\\", "/"))
    local = given.absolute().parent.resolve() / given.name
    top = _git(next(folder for folder in local.parents if folder.is_dir()), "rev-parse", "--show-toplevel")
    if top is None:
        raise refusal("cli.no_repository", name=f"{revision}:{written}")
    root = Path(os.fsdecode(top).rstrip("\r\n")).resolve()
    commit = _git(root, "rev-parse", "--verify", "--end-of-options", f"{revision}^{{commit}}")
    if commit is None:
        raise refusal("cli.no_revision", revision=revision)
    sha = commit.decode().strip()
    from_top = not given.is_absolute() and not written.startswith(("./", "../", ".\\", "..\\"))
    path = root / given if from_top and _git(root, "cat-file", "-e", f"{sha}:{given.as_posix()}") is not None else local
    return GitSources(path.parent, root=root, commit=sha, revision=revision), path.name


def _git(folder: Path, *arguments: str, given: bytes = b"") -> bytes | None:
    """What git prints, or None if it fails."""
    try:
        done = subprocess.run(["git", *arguments], cwd=folder, input=given, capture_output=True, check=False)
    except OSError:
        raise refusal("cli.no_git") from None
    return None if done.returncode else done.stdout
