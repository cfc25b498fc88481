"""Read a typed formula: "Fb^3/3EI", "w0 L/6 - w0 x²/(2L)"."""

import re
from collections.abc import Iterator, Mapping
from itertools import islice, pairwise, product

from problembank.notation.dimensions import DimensionError, dimension_of
from problembank.notation.expression import Expr, ExpressionError, Neg, Sum, names, to_text
from problembank.notation.latex import GREEK
from problembank.notation.parser import FUNCTIONS, parse_tokens
from problembank.notation.typed.characters import clean
from problembank.notation.typed.errors import ONE_ANSWER, UnreadableError, quoted, sentence
from problembank.notation.typed.numerals import read_numeral
from problembank.notation.typed.wording import sides_of
from problembank.notation.units import Dimension

_MOST_BRACKETINGS = 24  # ways of closing one term's unbracketed denominators that are tried
_MOST_READINGS = 4

_FUNCTIONS = {name: name for name in FUNCTIONS if name != "if"} | {
    "arcsin": "asin",
    "arccos": "acos",
    "arctan": "atan",
}
_SIGNS = {"×": "*", "[": "(", "]": ")", "√": "sqrt", "∛": "cbrt"}
_GREEK_NAMES = str.maketrans({letter: name for name, letter in GREEK.items()} | {"φ": "phi"})
_WORD = re.compile(r"[^\W\d_]\w*")
_THIRDS = {"0.333": "1", "0.3333": "1", "0.667": "2", "0.6667": "2"}
_BESIDE = " "  # the token for a multiplication that was left unwritten


def read_formula(
    text: str,
    symbols: Mapping[str, Dimension],
    dimension: Dimension | None = None,
    decimal: str = "point",
) -> list[Expr]:
    """The readings of `text` whose dimensions are right, likeliest first; never none.

    There is nearly always one: dimensions tell "PL/AE" from "1/2 wx²".
    """
    answer = re.sub(r"\|([^|]+)\|", r" abs(\1)", sides_of(clean(text))[-1])
    tokens = _with_products(_scan(answer.translate(_GREEK_NAMES), symbols, decimal), symbols)
    try:
        terms = [_term_readings(term, symbols) for term in _terms(tokens)]
        # Every term must have the answer's dimension; if that is not known, any they share.
        wanted = [dimension] if dimension else [size for _, size in terms[0]]
        for size in wanted:
            fitting = [[expr for expr, own in term if own in (size, None)] for term in terms]
            if all(fitting):
                return [_sum(chosen) for chosen in islice(product(*fitting), _MOST_READINGS)]
        raise UnreadableError(_wrong_dimension(terms, wanted[0], symbols))
    except ExpressionError as error:
        raise UnreadableError(sentence(str(error))) from None


def _scan(text: str, symbols: Mapping[str, Dimension], decimal: str) -> list[str]:
    spellings = _spellings(symbols)
    tokens: list[str] = []
    position = 0
    while position < len(text):
        char = text[position]
        as_power = "^" in tokens[-1:] or tokens[-2:] == ["^", "-"]
        if char == " ":
            position += 1
        elif char != "," and (
            numeral := read_numeral(
                text, position, decimal, as_power=as_power, loose_exponent=False
            )
        ):
            third = _THIRDS.get(numeral.tokens[0]) if as_power else None
            tokens += ("(", third, "/", "3", ")") if third else numeral.tokens
            position = numeral.end
        elif text[max(position - 1, 0) : position + 2] == " x " and "x" not in spellings:
            tokens.append("*")
            position += 1
        elif word := _WORD.match(text, position):
            tokens += _split_word(word[0], spellings, symbols)
            position = word.end()
        elif char in "+-*/^()," or char in _SIGNS:
            tokens.append(_SIGNS.get(char, char))
            position += 1
        else:
            raise UnreadableError(f"{quoted(char)} has no meaning in a formula.")
    return tokens


def _spellings(symbols: Mapping[str, Dimension]) -> dict[str, str]:
    """Each way of writing a name, with the name. A symbol's own spelling always wins."""
    loose: dict[str, set[str]] = {}
    for name in symbols:
        subscripted = re.sub(r"(?<=[A-Za-z])(\d)", r"_\1", name)
        for form in (subscripted, name.replace("_", "")):
            for spelling in (form, form.replace("0", "o"), re.sub(r"(?<=_)o$", "0", form)):
                loose.setdefault(spelling, set()).add(name)
    only = {spelling: found.pop() for spelling, found in loose.items() if len(found) == 1}
    return {"pi": "pi", **_FUNCTIONS, **only, **{name: name for name in symbols}}


def _split_word(
    word: str, spellings: dict[str, str], symbols: Mapping[str, Dimension]
) -> list[str]:
    """ "w0Lx" as its symbols. Wrong letter case passes where only one symbol fits."""
    if word in spellings:
        return [spellings[word]]

    def any_case(piece: str) -> str | None:
        found = {name for other, name in spellings.items() if other.lower() == piece.lower()}
        return spellings.get(piece) or (found.pop() if len(found) == 1 else None)

    longest = max(map(len, spellings))
    for look_up in (spellings.get, any_case):
        splits: dict[int, list[str]] = {0: []}  # the fewest names that reach each position
        for end in range(1, len(word) + 1):
            options = [
                [*splits[start], symbol]
                for start in range(max(end - longest, 0), end)
                if start in splits and (symbol := look_up(word[start:end]))
            ]
            if options:
                splits[end] = min(options, key=len)
        if len(word) in splits:
            return splits[len(word)]
    rest = word[max(splits) :]
    if rest[0].isdigit() and not any(char.isdigit() for name in symbols for char in name):
        raise UnreadableError(f"{quoted(word)} is not a symbol here. Write a power with ^.")
    unknown = rest if len(rest) == 1 and rest.isalpha() and len(word) < 5 else word
    raise UnreadableError(f"{quoted(unknown)} is not a symbol here. Use {', '.join(symbols)}.")


def _with_products(tokens: list[str], symbols: Mapping[str, Dimension]) -> list[str]:
    def is_number(token: str) -> bool:
        return token[0].isdigit() or token[0] == "."

    def is_value(token: str) -> bool:
        return token in symbols or token == "pi" or is_number(token)

    def is_function(token: str) -> bool:
        return token in FUNCTIONS and token not in symbols

    result: list[str] = []
    for last, token in pairwise(["(", *tokens]):
        if is_number(last) and is_number(token):
            raise UnreadableError("Two numbers stand side by side. Put a sign between them.")
        if (is_value(last) or last == ")") and (
            token == "(" or token[0].isalnum() or is_value(token)
        ):
            result.append(_BESIDE)
        if is_function(last) and token != "(":
            if last not in ("sqrt", "cbrt") or not is_value(token):
                raise UnreadableError(f"{last} needs brackets, as in {last}(...).")
            result += ["(", token, ")"]
        else:
            result.append(token)
    return result


def _terms(tokens: list[str]) -> list[list[str]]:
    """Split at the outermost plus and minus signs, each term keeping its own."""
    terms: list[list[str]] = [[]]
    depth = 0
    for last, token in pairwise(["(", *tokens]):
        depth += (token == "(") - (token == ")")
        if depth == 0 and token == ",":
            raise UnreadableError(ONE_ANSWER)
        if depth == 0 and token in "+-" and last not in ("(", "+", "-", "*", "/", "^"):
            terms.append([])
        terms[-1].append(token)
    return terms


def _term_readings(
    tokens: list[str], symbols: Mapping[str, Dimension]
) -> list[tuple[Expr, Dimension | None]]:
    readings = []
    clashes = []
    for bracketed in islice(_bracketings(tokens), _MOST_BRACKETINGS):
        expr = parse_tokens(bracketed)
        try:
            readings.append((expr, dimension_of(expr, symbols)))
        except DimensionError as clash:
            clashes.append(clash)
    if not readings:
        raise clashes[0]
    return readings


def _bracketings(tokens: list[str]) -> Iterator[list[str]]:
    """The term with each denominator closed at each place it could end, as in "/3EI"."""
    slashes = [index for index, token in enumerate(tokens) if token == "/"]
    for ends in product(*(_denominator_ends(tokens, slash) for slash in slashes)):
        result = ["*" if token == _BESIDE else token for token in [*tokens, ""]]
        opening = {slash for slash, end in zip(slashes, ends, strict=True) if end}
        yield [
            piece
            for index, token in enumerate(result)
            for piece in [")"] * ends.count(index or -1) + [token] + ["("] * (index in opening)
            if piece
        ]


def _denominator_ends(tokens: list[str], slash: int) -> list[int]:
    """Where the factors side by side after a slash may stop dividing, longest first.

    0 stands for the grammar's own reading, in which only the first factor divides.
    """
    ends = []
    depth = 0
    for index, token in enumerate([*tokens[slash + 1 :], ")"], slash + 1):
        is_sign = token in "+-" and tokens[index - 1] not in ("/", "^")
        if depth == 0 and (token in (_BESIDE, "*", "/", ")", ",") or is_sign):
            ends.append(index)
            if token != _BESIDE:
                break
        depth += (token == "(") - (token == ")")
    return [*reversed(ends[1:]), 0]


def _sum(terms: tuple[Expr, ...]) -> Expr:
    return terms[0] if len(terms) == 1 else Sum(terms)


def _wrong_dimension(
    terms: list[list[tuple[Expr, Dimension | None]]],
    wanted: Dimension | None,
    symbols: Mapping[str, Dimension],
) -> str:
    if not any(names(term[0][0]) for term in terms):
        return f"Give a formula in the symbols {', '.join(symbols)}, not a number."
    expr, size = next(t[0] for t in terms if not any(own in (wanted, None) for _, own in t))
    shown = to_text(expr.operand if isinstance(expr, Neg) else expr)
    brackets = (
        " Put brackets round a whole denominator." if re.search(r"/[\w.^]+\)\*", shown) else ""
    )
    return f"The dimensions are wrong: {shown} is {size}, but should be {wanted}.{brackets}"
