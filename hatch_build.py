"""Puts the Julia package inside the wheel, and points the wheel's juliapkg.json at it."""

import json
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class JuliaPackage(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":  # the checkout's own files serve
            return
        root = Path(self.root)
        requirements = json.loads((root / "pyfreq" / "juliapkg.json").read_text("utf-8"))
        requirements["packages"]["PyFreq"]["path"] = "julia"
        self._folder = tempfile.TemporaryDirectory()
        moved = Path(self._folder.name, "juliapkg.json")
        moved.write_text(json.dumps(requirements, indent=2) + "\n", "utf-8")
        build_data["force_include"][str(moved)] = "pyfreq/juliapkg.json"
        for part in ("Project.toml", "src", "test"):
            build_data["force_include"][str(root / "julia" / part)] = f"pyfreq/julia/{part}"
