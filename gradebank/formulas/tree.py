"""The tree that a formula is read into."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

from gradebank.units import Unit

MAX_DEPTH = 60


@dataclass(frozen=True, slots=True)
class Number:
    value: float  # in SI
    text: str
    unit: Unit | None = None


@dataclass(frozen=True, slots=True)
class Name:
    name: str


@dataclass(frozen=True, slots=True)
class Word:
    """An argument that is taken as it is written, such as a fluid's name. It is never a given or a step."""

    text: str


@dataclass(frozen=True, slots=True)
class Unary:
    operator: str  # - not
    operand: "Node"


@dataclass(frozen=True, slots=True)
class Binary:
    operator: str  # + - * / ^ < <= > >= == != and or
    left: "Node"
    right: "Node"


@dataclass(frozen=True, slots=True)
class Call:
    function: str
    arguments: tuple["Node", ...]
    keywords: tuple[tuple[str, "Node"], ...] = ()


Node = Number | Name | Word | Unary | Binary | Call

COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")


def children(node: Node) -> tuple[Node, ...]:
    match node:
        case Unary():
            return (node.operand,)
        case Binary():
            return (node.left, node.right)
        case Call():
            return node.arguments + tuple(value for _, value in node.keywords)
    return ()


def walk(node: Node) -> Iterator[Node]:
    pending = [node]
    while pending:
        node = pending.pop()
        yield node
        pending.extend(reversed(children(node)))


def depth(node: Node) -> int:
    """Counted without recursion, as it is what guards the recursive code."""
    levels, level = 0, [node]
    while level:
        levels += 1
        level = [child for parent in level for child in children(parent)]
    return levels


def bound_name(node: Node) -> str | None:
    """The variable of integration, if this is an integral."""
    match node:
        case Call("integral", (_, Name(variable), _, _)):
            return variable
    return None


def free_names(node: Node) -> tuple[str, ...]:
    """The names that a formula reads, in order of appearance."""
    if isinstance(node, Name):
        return (node.name,)
    found = dict.fromkeys(name for child in children(node) for name in free_names(child))
    found.pop(bound_name(node) or "", None)
    return tuple(found)


def map_children(node: Node, change: Callable[[Node], Node]) -> Node:
    match node:
        case Unary():
            return replace(node, operand=change(node.operand))
        case Binary():
            return replace(node, left=change(node.left), right=change(node.right))
        case Call():
            keywords = tuple((key, change(value)) for key, value in node.keywords)
            return Call(node.function, tuple(map(change, node.arguments)), keywords)
    return node


def with_decimal_mark(node: Node, decimal_mark: str) -> Node:
    """For showing. No value changes."""
    if isinstance(node, Number):
        return replace(node, text=node.text.replace(".", decimal_mark))
    return map_children(node, lambda child: with_decimal_mark(child, decimal_mark))


def substitute(node: Node, meaning: Callable[[str], Node | None]) -> Node:
    """Put a tree in place of each free name that `meaning` has one for."""
    if isinstance(node, Name):
        return meaning(node.name) or node
    variable = bound_name(node)
    return map_children(
        node, lambda child: substitute(child, lambda name: None if name == variable else meaning(name))
    )
