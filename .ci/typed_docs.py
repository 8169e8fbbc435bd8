"""Checks the Python guide's examples with mypy --strict, against the installed package alone. The tests run them."""

import re
import subprocess
import sys
import tempfile
from pathlib import Path

GUIDE = Path(__file__).resolve().parent.parent / "docs" / "python.md"


def main() -> None:
    examples = re.findall(r"^```python\n(.*?)^```", GUIDE.read_text(encoding="utf-8"), re.DOTALL | re.MULTILINE)
    # Away from the checkout, so that the package is found where it was installed and needs its py.typed.
    with tempfile.TemporaryDirectory() as folder:
        names = [f"example_{number}.py" for number in range(1, len(examples) + 1)]
        for name, text in zip(names, examples, strict=True):
            Path(folder, name).write_text(text, encoding="utf-8")
        subprocess.run([sys.executable, "-m", "mypy", "--strict", *names], cwd=folder, check=True)


if __name__ == "__main__":
    main()
