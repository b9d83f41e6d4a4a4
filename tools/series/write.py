# SPDX-License-Identifier: GPL-2.0-only
"""usage: write.py KERNEL OUTPUT

Commit each file of patches/ to a scratch repository that holds only what the series changes
of KERNEL, and have git format the commits. Such a file is a commit message, a line "---", and:

  add PATTERN...   files of this tree; a word "!PATTERN" leaves some out again
  config SYMBOL... the Kconfig entries and Makefile rules that come with them
  maintain X: Y    a line for the drivers' entry in MAINTAINERS
  vendors          the vendor prefixes that the kernel lacks
  led-function F   a function for LEDs, if the kernel lacks it
"""

import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

import edits

HERE = Path(__file__).resolve().parent
TOP = HERE.parents[1]
HOME = "drivers/auxdisplay/tmled"
PREFIXES = "Documentation/devicetree/bindings/vendor-prefixes.yaml"
LED_FUNCTIONS = "include/dt-bindings/leds/common.h"

# Where each folder of this tree goes. The first match counts.
PLACES = {
    "dt-bindings": "Documentation/devicetree/bindings/auxdisplay",
    "tools/series/ABI": "Documentation/ABI/testing",
    "tools/series/kunit": f"{HOME}/tests",
    "kunit": f"{HOME}/tests",
    "drivers/core": HOME,
}


def maintainer() -> str:
    """Whom the bindings name."""
    binding = (TOP / "dt-bindings/titanmec,panel-common.yaml").read_text()
    return str(re.findall(r"^maintainers:\n  - (.*)", binding, flags=re.M)[0])


def author() -> tuple[str, str]:
    """The user, as git knows them, or else the maintainer."""
    ident = subprocess.run(["git", "-c", "user.useConfigOnly=true", "var", "GIT_AUTHOR_IDENT"],
                           cwd=TOP, capture_output=True, text=True, check=False).stdout
    name, email = re.findall(r"(.*) <(.*)>", ident or maintainer())[0]
    return name, email


def place(file: Path) -> str:
    folder = next(folder for folder in PLACES if file.is_relative_to(TOP / folder))
    return f"{PLACES[folder]}/{file.relative_to(TOP / folder)}"


def expand(patterns: list[str]) -> set[Path]:
    files: set[Path] = set()
    for pattern in patterns:
        found = {file for file in TOP.glob(pattern.lstrip("!")) if not file.match("*.mod.c")}
        if not found:
            raise ValueError(f"no file matches {pattern}")
        files = files - found if pattern.startswith("!") else files | found
    return files


class Series:
    def __init__(self, kernel: Path, scratch: Path) -> None:
        self.kernel = kernel
        self.scratch = scratch
        self.maintained: list[str] = []
        self.symbols: list[str] = []
        name, email = author()
        # The user's own settings could add a sign-off or run a hook.
        self.env = {key: value for key, value in os.environ.items() if not key.startswith("GIT_")}
        self.env.update(GIT_CONFIG_GLOBAL=os.devnull, GIT_CONFIG_NOSYSTEM="1",
                        GIT_AUTHOR_NAME=name, GIT_AUTHOR_EMAIL=email,
                        GIT_COMMITTER_NAME=name, GIT_COMMITTER_EMAIL=email)
        self.git("init", "-q")
        for path in ("MAINTAINERS", PREFIXES, LED_FUNCTIONS, "drivers/auxdisplay/Kconfig",
                     "drivers/auxdisplay/Makefile"):
            self.write(path, self.original(path))
        self.commit("Linux")

    def git(self, *args: str) -> str:
        return subprocess.check_output(["git", *args], cwd=self.scratch, env=self.env, text=True)

    def original(self, path: str) -> str:
        return (self.kernel / path).read_text(encoding="utf-8")

    def write(self, path: str, text: str) -> None:
        (self.scratch / path).parent.mkdir(parents=True, exist_ok=True)
        (self.scratch / path).write_text(text, encoding="utf-8")

    def maintain(self, line: str) -> None:
        self.maintained.append(line)
        self.write("MAINTAINERS", edits.add_maintainer(self.original("MAINTAINERS"),
                                                       maintainer(), self.maintained))

    def configure(self, symbols: list[str]) -> None:
        self.symbols += symbols
        kconfig, makefile = "drivers/auxdisplay/Kconfig", "drivers/auxdisplay/Makefile"
        self.write(kconfig, edits.source_kconfig(self.original(kconfig), HOME))
        self.write(makefile, f"{self.original(makefile)}obj-$(CONFIG_TMLED)\t\t+= tmled/\n")
        for name, keep in ("Kconfig", edits.keep_entries), ("Makefile", edits.keep_rules):
            parts = TOP / "drivers/core" / name, HERE / "kunit" / f"{name}.part"
            self.write(f"{HOME}/{name}",
                       keep("\n".join(part.read_text() for part in parts), self.symbols))

    def commit(self, message: str) -> bool:
        """False if there was nothing to commit."""
        self.git("add", "--force", ".")
        if not self.git("status", "--porcelain"):
            return False
        self.git("commit", "-q", "-m", message)
        return True

    def apply(self, recipe: str) -> bool:
        message, steps = recipe.split("\n---\n")
        for verb, *words in map(str.split, steps.splitlines()):
            if verb == "add":
                for file in expand(words):
                    self.write(place(file), edits.name_namespace(
                        file.read_text(encoding="utf-8"),
                        self.original("drivers/auxdisplay/seg-led-gpio.c")))
            elif verb == "config":
                self.configure(words)
            elif verb == "maintain":
                self.maintain("\t".join(words))
            elif verb == "vendors":
                self.write(PREFIXES, edits.add_vendors(self.original(PREFIXES)))
            elif verb == "led-function":
                self.write(LED_FUNCTIONS,
                           edits.add_led_function(self.original(LED_FUNCTIONS), words[0]))
            else:
                raise ValueError(f"a patch has no step '{verb}'")
        return self.commit(message)


def main(kernel: Path, output: Path) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        series = Series(kernel, Path(scratch))
        count = sum(series.apply(path.read_text()) for path in sorted(HERE.glob("patches/*")))
        names = series.git("format-patch", "--cover-letter", "--no-signature", "--zero-commit",
                           "--rfc", f"-{count}", "-o", str(output))

    subject, text = (HERE / "cover-letter").read_text().split("\n\n", 1)
    cover = Path(names.splitlines()[0])
    cover.write_text(cover.read_text().replace("*** SUBJECT HERE ***", subject)
                     .replace("*** BLURB HERE ***\n", text))
    print(names, end="")


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    try:
        main(Path(sys.argv[1]), Path(sys.argv[2]).resolve())
    except (OSError, ValueError, subprocess.CalledProcessError) as error:
        sys.exit(f"series: {error}")
