"""Imports run one way."""

import ast
from graphlib import TopologicalSorter
from pathlib import Path

PACKAGE = Path(__file__).parents[1] / "checker"
LAYERS = (
    *("errors", "locations", "cache", "clock", "folders", "pricing", "replay", "inputs", "rulebook", "compiler"),
    *("findings", "engine", "cluster", "report", "dataminer", "watch", "jobs", "scenarios", "authoring", "workbench"),
    *("commands", "cli", "__main__"),
)


def imports():
    modules = {".".join(file.relative_to(PACKAGE.parent).with_suffix("").parts): file for file in PACKAGE.rglob("*.py")}
    graph = {}
    for name, file in modules.items():
        nodes = [node for node in ast.walk(ast.parse(file.read_bytes())) if isinstance(node, ast.ImportFrom)]
        named = {node.module for node in nodes} | {f"{node.module}.{n.name}" for node in nodes for n in node.names}
        graph[name] = named & modules.keys()
    del graph["checker.__init__"]
    return graph


def test_no_package_imports_one_above_it():
    rank = {name: LAYERS.index(name.split(".")[1]) for name in imports()}
    assert [(name, used) for name, uses in imports().items() for used in uses if rank[used] > rank[name]] == []


def test_no_modules_import_each_other_in_a_circle():
    graph = imports()
    assert set(TopologicalSorter(graph).static_order()) == graph.keys()
