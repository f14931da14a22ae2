from pathlib import Path

from verification.page import page

if __name__ == "__main__":
    (Path(__file__).parent.parent / "docs" / "verification.md").write_text(page(), encoding="utf-8", newline="\n")
