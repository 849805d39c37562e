"""What the engines found. The fields are those of results.json, with every integer as an int."""

import html
import json
from collections.abc import Sequence
from typing import Any, overload

from nefcheck import _core
from nefcheck._program import Output

STATUS_NAMES = {0: "passed", 1: "failed", 3: "inconclusive"}
TONES = {"proved": "#2f9e44", "held": "#2f9e44", "refuted": "#e03131", "inconclusive": "#b08800"}
MOST_SHOWN = 50

INTEGER_FIELDS = frozenset({
    "cases", "premise_met", "skipped", "orbits", "bound", "exhausted_size", "solution_count", "surface_count",
    "difference_count", "differences", "solutions", "D", "D'", "values", "native",
})  # fmt: skip


def _with_integers(value: Any, is_numeric: bool = False) -> Any:
    """JSON has an integer beyond 2**53 as a string. Elsewhere a string of digits is text, as a claim may be."""
    if isinstance(value, list):
        return [_with_integers(each, is_numeric) for each in value]
    if isinstance(value, dict):
        return {key: _with_integers(each, is_numeric or key in INTEGER_FIELDS) for key, each in value.items()}
    if is_numeric and isinstance(value, str) and value.removeprefix("-").isdigit():
        return _core.parse_integer(value)
    return value


def _value_text(value: Any) -> str:
    if isinstance(value, list):
        return "(" + ",".join(map(_value_text, value)) + ")"
    text = _core.format_integer(value) if isinstance(value, int) else str(value)
    return text if len(text) <= 60 else text[:57] + "..."


def _values_text(values: dict[str, Any]) -> str:
    return ", ".join(f"{name} = {_value_text(value)}" for name, value in values.items())


class Result:
    """One claim on one surface, family or list. `fields` has the whole record, and its keys are attributes too."""

    claim: str
    surface: str
    engine: str
    verdict: str
    """One of "proved", "held", "refuted" and "inconclusive"."""
    cases: int
    bound: int | None = None
    reason: str | None = None
    counterexample: dict[str, Any] | None = None
    minimal: bool = False
    replay: str | None = None
    assumptions: Sequence[str] = ()
    solution_count: int | None = None
    solutions: list[dict[str, Any]] | None = None
    complete: bool = False
    surface_count: int | None = None

    def __init__(self, fields: dict[str, Any]) -> None:
        self.__dict__.update(fields)
        self.fields = fields

    def __getitem__(self, key: str) -> Any:
        return self.fields[key]

    def _extent(self) -> str:
        box = "" if self.bound is None else f" with every |k| <= {_value_text(self.bound)}"
        if self.counterexample is not None:
            values = _values_text(self.counterexample.get("values", {}))
            return (f"at {values} on " if values else "on ") + str(self.counterexample["surface"])
        if self.verdict == "inconclusive":
            return self.reason or ""
        if self.solution_count is not None:
            return f"{self.solution_count:,} solutions" + (", and no other" if self.complete else box)
        if self.verdict == "held":
            return f"on {self.cases:,} cases{box}"
        return "by evaluation" if self.fields.get("by_evaluation") else f"for every divisor{box}"

    @property
    def scope(self) -> str:
        """What the verdict covers, in words."""
        remarks = {
            "assumptions": "on stated assumptions",
            "restates_assumptions": "but it only restates what is assumed or defined",
            "assumes_shgh": "assuming the SHGH conjecture",
            "expect_refuted": "and it is expected to be refuted",
            "skipped": f"with {self.fields.get('skipped')} skipped",
            "surfaces_passed_over": f"with {self.fields.get('surfaces_passed_over')} surfaces passed over",
            "shard": "in one shard",
        }
        return ", ".join([self._extent(), *(text for key, text in remarks.items() if self.fields.get(key))])

    def __repr__(self) -> str:
        return f"{self.claim} on {self.surface}: {self.verdict}, {self.scope}"

    def _html_row(self) -> str:
        details = [self.scope, *(_values_text(solution) for solution in (self.solutions or [])[:MOST_SHOWN])]
        if len(self.solutions or []) > MOST_SHOWN:
            details.append("...")
        cells = [
            f"<code>{html.escape(self.claim)}</code>",
            html.escape(self.surface),
            f'<b style="color:{TONES[self.verdict]}">{self.verdict}</b>',
            "<br>".join(map(html.escape, details)),
        ]
        return (
            "<tr>" + "".join(f'<td style="text-align:left;vertical-align:top">{cell}</td>' for cell in cells) + "</tr>"
        )

    def _repr_html_(self) -> str:
        return f'<table class="tex2jax_ignore mathjax_ignore">{self._html_row()}</table>'


class Results(Sequence[Result]):
    """The results of one run. It is true if it passed, so `assert nefcheck.verify(...)` is a test."""

    def __init__(self, output: Output) -> None:
        report = json.loads(output.text)
        self._results = [Result(_with_integers(fields)) for fields in report["results"]]
        self.status: str = STATUS_NAMES[output.status]
        """One of "passed", "failed" and "inconclusive"."""
        self.seed: int = int(report["seed"])
        self.notes: list[str] = output.notes
        """What the program said on its standard error."""
        self.json: str = output.text
        """The text of results.json."""

    @property
    def passed(self) -> bool:
        """Whether everything held or was proved, or was refuted as expected. An inconclusive run has not passed."""
        return self.status == "passed"

    def __bool__(self) -> bool:
        return self.passed

    def __len__(self) -> int:
        return len(self._results)

    @overload
    def __getitem__(self, place: int) -> Result: ...
    @overload
    def __getitem__(self, place: slice) -> list[Result]: ...
    def __getitem__(self, place: int | slice) -> Result | list[Result]:
        return self._results[place]

    def _shown(self) -> tuple[list[Result], str]:
        """Of many results, those that need attention come first. The text sums them all up."""
        summary = f"{self.status.upper()}: {len(self):,} result{'' if len(self) == 1 else 's'}"
        if len(self) <= MOST_SHOWN:
            return self._results, summary
        fine = sorted(
            self._results,
            key=lambda result: result.verdict in ("proved", "held") and not result.fields.get("expect_refuted"),
        )
        return fine[:MOST_SHOWN], f"{summary}, of which {MOST_SHOWN} are shown"

    def __repr__(self) -> str:
        shown, summary = self._shown()
        return "\n".join([*map(repr, shown), summary])

    def _repr_html_(self) -> str:
        shown, summary = self._shown()
        rows = "".join(result._html_row() for result in shown)
        return f'<table class="tex2jax_ignore mathjax_ignore">{rows}</table><p><b>{summary}</b></p>'
