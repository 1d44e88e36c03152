"""The text in the source, and its translations as Qt's .ts and .qm files. Needs only Python."""

import ast
import string
import struct
from pathlib import Path
from xml.etree import ElementTree
from xml.sax.saxutils import escape

ROOT = Path(__file__).resolve().parent.parent
CONTEXT = "MathCarto"
_QM_MAGIC = bytes.fromhex("3cb86418caef9c95cd211cbf60a1bddd")
_QM_HASHES, _QM_MESSAGES = 0x42, 0x69
_QM_END, _QM_TRANSLATION, _QM_SOURCE, _QM_CONTEXT = 1, 3, 6, 7


def sources(root=ROOT):
    """Every text in ``tr(...)``, in reading order, with the file that first uses it."""
    found = {}
    for path in sorted([root / "plugin.py", *root.glob("core/**/*.py"), *root.glob("ui/**/*.py")]):
        name = path.relative_to(root).as_posix()
        for text in _literals(ast.parse(path.read_text(encoding="utf-8")), name):
            found.setdefault(text, name)
    return found


def _literals(tree, name):
    nodes = list(ast.walk(tree))
    arguments = {node.func: node.args for node in nodes if isinstance(node, ast.Call)}
    uses = [node for node in nodes if isinstance(node, ast.Name) and node.id == "tr"]
    for use in sorted(uses, key=lambda node: (node.lineno, node.col_offset)):
        given = arguments.get(use, [])
        if len(given) != 1 or not isinstance(given[0], ast.Constant) or not isinstance(given[0].value, str):
            raise ValueError(f"{name}:{use.lineno}: tr must be called with one string literal.")
        yield given[0].value


def path_of(language, root=ROOT):
    return root / "i18n" / f"mathcarto_{language}.ts"


def languages(root=ROOT):
    return sorted(path.stem.partition("_")[2] for path in root.glob("i18n/mathcarto_*.ts"))


def read(path):
    """The finished translations, by their source."""
    if not path.exists():
        return {}
    pairs = (
        (each.findtext("source"), each.find("translation"))
        for each in ElementTree.parse(path).iter("message")
    )
    return {source: found.text for source, found in pairs if found.text and not found.get("type")}


def as_ts(language, texts, translations):
    """A Qt Linguist file of ``texts``. Sorted and without line numbers, it changes only when they do."""
    lines = ['<?xml version="1.0" encoding="utf-8"?>', "<!DOCTYPE TS>"]
    lines += [f'<TS version="2.1" language="{language}" sourcelanguage="en">', "<context>"]
    lines.append(f"  <name>{CONTEXT}</name>")
    for text in sorted(texts):
        state = "" if text in translations else ' type="unfinished"'
        lines += ["  <message>", f"    <source>{escape(text)}</source>"]
        lines += [
            f"    <translation{state}>{escape(translations.get(text, ''))}</translation>",
            "  </message>",
        ]
    return "\n".join([*lines, "</context>", "</TS>", ""])


def as_qm(translations):
    """What Qt's lrelease would compile: the messages, and their offsets in order of their hashes."""
    messages, index = bytearray(), []
    for source, translation in translations.items():
        index.append((_elf_hash(source.encode()), len(messages)))
        messages += _block(_QM_TRANSLATION, translation.encode("utf-16-be"))
        messages += _block(_QM_SOURCE, source.encode()) + _block(_QM_CONTEXT, CONTEXT.encode())
        messages.append(_QM_END)
    hashes = b"".join(struct.pack(">II", *pair) for pair in sorted(index))
    return _QM_MAGIC + _block(_QM_HASHES, hashes) + _block(_QM_MESSAGES, messages)


def _block(tag, data):
    return struct.pack(">BI", tag, len(data)) + data


def _elf_hash(data):
    value = 0
    for byte in data:
        value = (value << 4) + byte
        value = (value ^ (value & 0xF0000000) >> 24) & 0x0FFFFFFF
    return value or 1


def placeholders(text):
    """The fields of a text with their format specs and conversions, or None if its braces do not pair."""
    try:
        return {tuple(field) for _, *field in string.Formatter().parse(text) if field[0] is not None}
    except ValueError:
        return None
