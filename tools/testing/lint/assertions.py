# SPDX-License-Identifier: GPL-2.0-only
"""assertions.py FILE...: name the statements of shell tests that can hide a failure."""

import json
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

Node = dict[str, Any]

CONTROL = re.compile(r"(return|continue|break|exit|skip)\b|\w+\+?=")
FAILS = re.compile(r"(\{\s*)?(fail|die|return 1|exit 1)\b")
RUNS_TESTS = re.compile(r"(check|always|run_tests) ")
# A command that fails prints nothing, and that is what these compare with.
EXPECTS_NOTHING = re.compile(r"""-z "?\$\((?!\()|\)"? (!= |==? (""|''))""")
MAY_LIST_NOTHING = re.compile(r"[$<]\((?!listed |seq |\()")


def descendants(tree: Any) -> Iterator[Node]:
    if isinstance(tree, dict):
        yield tree
        tree = list(tree.values())
    if isinstance(tree, list):
        for branch in tree:
            yield from descendants(branch)


class Script:
    def __init__(self, path: str):
        self.source = Path(path).read_bytes()
        self.tree = json.loads(subprocess.run(["shfmt", "-ln", "bash", "--to-json"], check=True,
                                              input=self.source, stdout=subprocess.PIPE).stdout)

    def text(self, node: Node) -> str:
        return self.source[node["Pos"].get("Offset", 0):node["End"]["Offset"]].decode()

    def operator(self, command: Node) -> str:
        if command.get("Type") != "BinaryCmd":
            return ""
        return self.source[command["OpPos"]["Offset"]:][:2].decode()

    def judge(self, statement: Node, is_result: bool) -> Iterator[str]:
        """is_result: the status of this statement becomes that of a function or subshell."""
        command = statement.get("Cmd") or {}
        operator = self.operator(command)
        asserted = statement
        if operator == "||" and FAILS.match(self.text(command["Y"])):
            asserted = command["X"]
        if asserted.get("Negated"):
            yield "'!' passes for any failure, and set -e ignores it; use lacks, fails or exits"
        elif self.text(asserted).startswith("[") and not self.operator(asserted["Cmd"]):
            if EXPECTS_NOTHING.search(self.text(asserted)):
                yield "this passes if the substituted command fails; use is"

        if operator == "&&" and FAILS.match(self.text(command["Y"])):
            yield "this passes for any failure; use lacks, fails or exits"
        elif operator == "&&" and not is_result and not CONTROL.match(self.text(command["Y"])):
            yield "set -e ignores the left of '&&'; write one command a line"

        lists = command.get("Loop", {}).get("Items") or []
        if command.get("Type") == "WhileClause":
            lists = [redirect["Word"] for redirect in statement.get("Redirs") or []]
        if len(lists) == 1 and MAY_LIST_NOTHING.match(self.text(lists[0])):
            yield "this loop may run over nothing; put 'listed' before the command"

    def findings(self) -> Iterator[tuple[int, str]]:
        for node in descendants(self.tree):
            for guard in [*node.get("Cond", [])] + [node["X"] for op in ("&&", "||")
                                                    if self.operator(node) == op]:
                if isinstance(guard, dict) and RUNS_TESTS.match(self.text(guard)):
                    yield guard["Pos"]["Line"], "set -e has no effect on tests that run here"
        functions = [node for node in descendants(self.tree) if node.get("Type") == "FuncDecl"]
        for node in descendants(functions):
            for key in "Stmts", "Then", "Do":
                statements = node.get(key) or []
                for statement in statements:
                    is_result = key == "Stmts" and statement is statements[-1]
                    for finding in self.judge(statement, is_result):
                        yield statement["Pos"]["Line"], finding


def main(paths: list[str]) -> bool:
    lines = [f"{path}:{line}: {finding}" for path in paths
             for line, finding in sorted(set(Script(path).findings()))]
    for line in lines:
        print(line)
    return bool(lines)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
