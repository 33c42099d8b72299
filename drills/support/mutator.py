"""Small seeded changes to valid documents and files."""
import copy
import json
import re

NUMBERS = [0, -0.0, 1, -1, 2, 12, 0.5, -0.5, 0.999999, -0.999999, 1e-9, 5e-324, 99, 100, 130, 131, 1000, 1e9, 1e15,
           1e16, 1e308, -1e308, 2**31 - 1, 2**31, 2**63, 10**40]
TEXTS = ["", " ", "NaN", "Infinity", "1e999", "5%", "0", "0-0", "3-1", "1+", "999+", "1-99999999999", "whole-life",
         "monthly", "0000-00-00", "9999-12-31", "+999999999-12-31", 'a"b\\c\nend */', "\0", "\ud800", "é中😀", "x" * 5000]
SHAPES = [None, True, False, [], {}, [None], [[]], [{}], {"": None}]
FRAGMENTS = [b",", b";", b"\t", b"\n", b"\r", b'"', b"\0", b"\xff\xfe", b"-", b"%", b"<", b"&a ", b"*a", b": ", b"["]


def places(node):
    """Every (container, key) in a document, with only the first few items of a long list."""
    keys = list(node) if isinstance(node, dict) else range(min(len(node), 8)) if isinstance(node, list) else []
    for key in keys:
        yield node, key
        yield from places(node[key])


def document(valid, chance):
    """One to three changes. Most keep the value's type, so that the request gets as far as the arithmetic."""
    mutant = copy.deepcopy(valid)
    for _ in range(chance.choice([1, 1, 2, 3])):
        found = list(places(mutant))
        if not found:
            break
        numbers = [(holder, key) for holder, key in found if type(holder[key]) in (int, float)]
        only_a_number = numbers and chance.random() < 0.5
        holder, key = chance.choice(numbers if only_a_number else found)
        value, roll = holder[key], 1 if only_a_number else chance.random()
        if roll < 0.15:
            del holder[key]
        elif roll < 0.25:
            holder[key] = copy.deepcopy(chance.choice(NUMBERS + TEXTS + SHAPES))
        elif roll < 0.35:
            other, its_key = chance.choice(found)
            holder[key] = copy.deepcopy(other[its_key])
        elif isinstance(value, bool):
            holder[key] = not value
        elif isinstance(value, (int, float)):
            holder[key] = chance.choice(NUMBERS + [-value, value * 10, value + 1] * 4)
        elif isinstance(value, list):
            holder[key] = chance.choice([value[:1], value[::-1], value + copy.deepcopy(value), []])
        else:
            holder[key] = chance.choice(TEXTS)
    text = json.dumps(mutant).encode()
    return file(text, chance) if chance.random() < 0.05 else text


def file(valid, chance):
    mutant = bytearray(valid)
    for _ in range(chance.choice([1, 1, 2, 5])):
        start, roll = chance.randrange(len(mutant) + 1), chance.random()
        numbers = list(re.finditer(rb"[\d.]+", mutant))
        if roll < 0.4 and numbers:
            mutant[slice(*chance.choice(numbers).span())] = str(chance.choice(NUMBERS + TEXTS)).encode(errors="replace")
        elif roll < 0.6:
            mutant[start:start] = chance.choice(FRAGMENTS)
        elif roll < 0.75:
            mutant[start:start + 1] = bytes([chance.randrange(256)])
        elif roll < 0.85:
            del mutant[start:start + chance.randint(1, 40)]
        elif roll < 0.95:
            mutant[start:start] = mutant[start:start + chance.randint(1, 200)]
        else:
            del mutant[start:]
    return bytes(mutant)
