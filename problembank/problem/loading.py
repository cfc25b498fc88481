"""Build a Problem from its files, refusing anything that could give a wrong key."""

from collections.abc import Mapping
from dataclasses import replace
from os import PathLike
from pathlib import Path

from problembank.errors import InputError, did_you_mean, suggest
from problembank.figure.spec import Scope
from problembank.notation.dimensions import check_condition, dimension_of
from problembank.notation.expression import Name, names
from problembank.notation.tex_subset import check_math
from problembank.notation.units import NUMBER, Amount, Dimension, System, unit
from problembank.problem import givens as given_values
from problembank.problem.customary import unit_pair, usual_unit
from problembank.problem.effort import one_budget
from problembank.problem.formulas import in_symbols
from problembank.problem.givens import Derived, Drawn, Given, MaterialChoice, Values
from problembank.problem.graph import Graph
from problembank.problem.prose import Prose, read_paragraphs
from problembank.problem.schema import AskEntry, DerivedEntry, MaterialEntry
from problembank.problem.sections import build_figure, listed, named, read_file, read_files
from problembank.problem.source import MATERIALS, Source, find_source
from problembank.problem.steps import ExpressionReader, check_name, read_step
from problembank.problem.template import Formula, Mistake, Part, Problem
from problembank.problem.tolerance import Tolerance
from problembank.problem.yaml_file import Document, Place


def load(problem: str | PathLike[str], relative_to: Path | None = None) -> Problem:
    """The problem with this id in the bank, or in this template file."""
    return load_source(find_source(problem, relative_to))


def load_source(source: Source) -> Problem:
    try:
        with one_budget():
            return _Loader(source).problem()
    except RecursionError:
        raise InputError(
            "its expressions, written out, nest too deeply", file=source.shown_name(source.main)
        ) from None


class _Loader:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.files = read_files(source)
        self.own = self.files[-1]
        self.reader = ExpressionReader()
        self.materials: dict[str, MaterialChoice] = {}
        self.givens: dict[str, Given] = {}
        self.variables: dict[str, Place] = {}
        self.dimensions: dict[str, Dimension] = {}
        self.constants: dict[System, dict[str, Amount]] = {system: {} for system in System}

    def problem(self) -> Problem:
        for section in ("title", "statement", "steps", "ask"):
            written = (getattr(file.content, section) for file in self.files)
            if not any(one.strip() if isinstance(one, str) else one for one in written):
                raise self.own.document.place().error(
                    f"'{section}' is missing", f"Add `{section}:`."
                )
        for text, document, path in listed(self.files, "define"):
            self.reader.define(text, document.place(*path))
        self.read_givens()
        self.read_variables()
        steps = tuple(read_step(*item, self.reader) for item in listed(self.files, "steps"))
        requires = tuple(
            self.reader.condition(text, document.place(*path))
            for text, document, path in listed(self.files, "require")
        )
        mistakes = self.read_mistakes()
        self.read_constants()

        graph = Graph(steps, [*self.givens, *self.constants[System.SI]], self.variables)
        found = graph.dimensions(self.dimensions)
        self.dimensions = {name: size or NUMBER for name, size in found.items()}
        for require in requires:
            with require.place.blamed():
                check_condition(require.expr, found)
                _need_values(graph, names(require.expr))
        for mistake in mistakes:
            _check_mistake(mistake, found, graph)
        parts = {
            name: self.read_part(name, entry, document, graph, found)
            for name, (entry, document) in named(self.files, "ask").items()
        }
        symbols = self.read_symbols()
        scope = Scope(
            dimensions={n: size for n, size in self.dimensions.items() if not n.startswith("[")},
            formulas={
                name: graph.written_out(Name(name), self.variables)
                for name in graph.order
                if name not in graph.numeric
            },
            words=frozenset(self.materials),
            symbols=symbols,
        )
        graph.steps = tuple(
            replace(
                step,
                diagram=build_figure(
                    [(entry.diagram, document, (*path, "diagram"))], scope, self.source
                )[0],
            )
            if entry.diagram
            else step
            for step, (entry, document, path) in zip(
                steps, listed(self.files, "steps"), strict=True
            )
        )
        pieces = [
            (f.content.figure, f.document, ("figure",)) for f in self.files if f.content.figure
        ]
        figure, figure_place = (
            build_figure([*pieces], scope, self.source)
            if pieces
            else (None, self.own.document.place())
        )
        problem = Problem(
            source=self.source,
            title=next(f.content.title for f in reversed(self.files) if f.content.title),
            topic=self.own.content.topic or self.source.topic,
            materials=self.materials,
            givens=self.givens,
            variables=self.variables,
            constants=self.constants,
            requires=requires,
            statement=tuple(
                paragraph
                for file in self.files
                for paragraph in read_paragraphs(
                    file.content.statement, file.document.place("statement")
                )
            ),
            figure=figure,
            figure_place=figure_place,
            graph=graph,
            dimensions=self.dimensions,
            step_units=self.read_step_units(graph, parts),
            symbols=symbols,
            parts=parts,
            tolerance=_read_tolerance(
                self.own.content.tolerance, self.own.document.place("tolerance")
            ),
            mistakes=mistakes,
        )
        _check_texts(problem)
        return problem

    def declare(self, name: str, place: Place) -> None:
        with place.blamed():
            if check_name(name) in self.dimensions or name in self.materials:
                raise ValueError(f"'{name}' is defined twice. Give one of them another name.")

    def add_given(self, name: str, given: Given) -> None:
        self.declare(name, given.place)
        self.givens[name] = given
        self.dimensions[name] = given_values.dimension_of_given(given)

    def read_givens(self) -> None:
        derived = {}
        for name, (entry, document) in named(self.files, "given").items():
            place = document.place("given", name)
            with place.blamed():
                if isinstance(entry, MaterialEntry):
                    self.read_material(name, entry, place)
                elif isinstance(entry, DerivedEntry):
                    rounding = given_values.read_values(entry.round, as_step=True)
                    if any(len(v.numbers) > 1 or v.numbers[0] <= 0 for v in rounding.values()):
                        raise ValueError("`round` is one step above zero, such as 0.01 or 1 mm")
                    derived[name] = Derived(self.reader.read(entry.formula, place), rounding, place)
                else:
                    text = entry if isinstance(entry, str) else ", ".join(entry)
                    self.add_given(name, Drawn(given_values.read_values(text), place))
        self.read_constants()
        for name, given in derived.items():
            with given.place.blamed():
                size = dimension_of(given.formula, self.dimensions)
                _need_unit(name, size, given.values[System.SI].unit)
            self.add_given(name, given)

    def read_material(self, name: str, entry: MaterialEntry, place: Place) -> None:
        self.declare(name, place)
        options = tuple(entry.material)
        self.materials[name] = MaterialChoice(options, place)
        table: dict[str, dict[str, Mapping[System, Values]]] = {}
        files = [read_file(self.source, MATERIALS), *self.files]
        for material, (constants, document) in named(files, "materials").items():
            table[material] = {}
            for constant, text in constants.items() if material in options else ():
                with document.place("materials", material, constant).blamed():
                    table[material][constant] = given_values.read_values(text)
        for constant, given in entry.gives.items():
            values = given_values.material_constant(table, options, constant)
            self.add_given(given, Drawn(values, place, material=name))

    def read_variables(self) -> None:
        for name, (text, document) in named(self.files, "variables").items():
            place = document.place("variables", name)
            self.declare(name, place)
            with place.blamed():
                self.dimensions[name] = unit(text).dimension
            self.variables[name] = place

    def read_constants(self) -> None:
        for name, place in self.reader.quantities.items():
            with place.blamed():
                for system, amount in given_values.read_amounts(name[1:-1].strip()).items():
                    self.constants[system][name] = amount
                    self.dimensions[name] = unit(amount.unit).dimension

    def read_mistakes(self) -> tuple[Mistake, ...]:
        return tuple(
            Mistake(
                entry.name or ", ".join(entry.changes),
                Prose.read(entry.hint, document.place(*path, "hint")),
                tuple(
                    self.reader.let(text, document.place(*path, "with", index))
                    for index, text in enumerate(entry.changes)
                ),
                document.place(*path),
            )
            for entry, document, path in listed(self.files, "mistakes")
        )

    def read_part(
        self,
        name: str,
        entry: AskEntry,
        document: Document,
        graph: Graph,
        found: Mapping[str, Dimension | None],
    ) -> Part:
        place = document.place("ask", name)
        step = entry.formula or name
        formula = None
        with place.blamed():
            check_name(name)
            if step not in graph.formulas:
                raise ValueError(f"no step defines '{step}'. {suggest(step, graph.formulas)}")
            if bool(entry.formula) != bool(entry.symbols) or (entry.formula and entry.unit):
                raise ValueError("a part has either a `unit`, or both `formula` and `in`")
            units = unit_pair(entry.unit)
            if entry.formula:
                for symbol in entry.symbols:
                    dimension_of(Name(symbol), found)
                symbols = {symbol: self.dimensions[symbol] for symbol in entry.symbols}
                formula = Formula(in_symbols(graph, step, symbols), symbols)
            else:
                _need_values(graph, frozenset([step]))
                _need_unit(name, found[step], units[System.SI])
        tolerance = _read_tolerance(entry.tolerance, document.place("ask", name, "tolerance"))
        if tolerance and not tolerance.suits(units[System.SI]):
            raise place.error(
                f"the tolerance '{entry.tolerance}' does not suit this answer",
                "Give it in % or with the answer's unit.",
            )
        text = Prose.read(entry.text, document.place("ask", name, "text"))
        return Part(name, step, text, units, entry.points, tolerance, formula, place)

    def read_step_units(
        self, graph: Graph, parts: Mapping[str, Part]
    ) -> dict[str, Mapping[System, str]]:
        chosen: dict[str, Mapping[System, str]] = {}
        for step, (entry, document, path) in zip(
            graph.steps, listed(self.files, "steps"), strict=True
        ):
            written = (
                entry.unit
                if isinstance(entry.unit, dict)
                else dict.fromkeys(step.defines if entry.unit else (), entry.unit)
            )
            with document.place(*path, "unit").blamed():
                for name, text in written.items():
                    if name not in step.defines:
                        raise ValueError(f"this step does not define '{name}'")
                    chosen[name] = unit_pair(text)
                    _need_unit(name, self.dimensions[name], chosen[name][System.SI])
        for name in graph.numeric:
            try:
                unit(usual_unit(self.dimensions[name], System.SI))
            except ValueError:
                raise graph.places[name].error(
                    f"{name} is {self.dimensions[name]}, which no unit measures",
                    "Check its powers.",
                ) from None
        return chosen | {part.step: part.units for part in parts.values() if not part.formula}

    def read_symbols(self) -> dict[str, str]:
        symbols = {}
        for name, (latex, document) in named(self.files, "symbols").items():
            with document.place("symbols", name).blamed():
                dimension_of(Name(name), self.dimensions)
                check_math(latex)
            symbols[name] = latex
        return symbols


def _read_tolerance(text: str | None, place: Place) -> Tolerance | None:
    with place.blamed():
        return Tolerance.read(text) if text else None


def _need_unit(name: str, size: Dimension | None, unit_name: str) -> None:
    if size is not None and size != unit(unit_name).dimension:
        stated = (
            f"{unit_name} measures {unit(unit_name).dimension}" if unit_name else "it has no unit"
        )
        raise ValueError(f"dimensions do not agree: {name} is {size}, but {stated}")


def _need_values(graph: Graph, used: frozenset[str]) -> None:
    for variable in sorted(graph.needs(used) & graph.variables):
        raise ValueError(
            f"this varies with {variable}, so it has no one value. "
            f"Take it at a point with at(..., {variable}, ...)."
        )


def _check_mistake(mistake: Mistake, found: Mapping[str, Dimension | None], graph: Graph) -> None:
    # Students' slips need not be dimensionally sound, so only the names are checked.
    for change in mistake.changes:
        for name in sorted({change.name, *names(change.expr)} - found.keys()):
            raise change.place.error(f"'{name}' is not defined", did_you_mean(name, found) or None)
        if change.name in graph.variables:
            raise change.place.error(f"a mistake changes a given or a step, not {change.name}")


def _check_texts(problem: Problem) -> None:
    """What a student reads before the solution can show givens only, so no answer leaks."""
    givens = {*problem.givens, *problem.materials}
    hints = (mistake.hint for mistake in problem.mistakes)
    for text in (*problem.statement, *(part.text for part in problem.parts.values()), *hints):
        text.check_names(givens, "a given")
    for step in problem.graph.steps:
        for text in step.texts:
            text.check_names(givens | set(problem.graph.numeric), "a given or a step with a value")
    for name in sorted(set(problem.figure.shown if problem.figure else ()) - givens):
        raise problem.figure_place.error(
            f"the figure prints the value of {name}, which is not a given",
            "Label it with its symbol, or make it a derived given.",
        )
