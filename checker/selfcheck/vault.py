"""Boxes that open to any one of their tokens. Nothing shows which lock or box belongs to which answer.

Tokens are few enough to be searched, so this stops reading and not a search; short keys lose nothing.
A box's key is a hash of its content, so the same sheet always gives the same file.
"""

import zlib
from base64 import b64decode, b64encode
from collections import defaultdict
from collections.abc import Iterable, Mapping
from hashlib import shake_256
from typing import Any, Self

_TAG, _KEY = 4, 8  # bytes
_BLOCK = 96  # boxes are padded, so that a zero is no shorter than other results


class Vault:
    def __init__(self) -> None:
        self._locks: dict[bytes, set[bytes]] = defaultdict(set)
        self._boxes: dict[str, bytes] = {}

    def put(self, content: bytes, tokens: Iterable[str]) -> None:
        key, packed = _hash(b"key", content, _KEY), zlib.compress(content, 9)
        self._boxes[_label(key)] = _crypt(key, packed + bytes(-len(packed) % _BLOCK))
        for token in tokens:
            self._locks[_tag(token)].add(_crypt(token.encode(), key))

    def open(self, tokens: Iterable[str]) -> list[bytes]:
        """The contents of every box that one of the tokens opens."""
        keys = {_crypt(token.encode(), lock) for token in tokens for lock in self._locks.get(_tag(token), ())}
        boxes = ((key, self._boxes.get(_label(key))) for key in sorted(keys))
        return [zlib.decompressobj().decompress(_crypt(key, box)) for key, box in boxes if box]

    def to_dict(self) -> dict[str, Any]:
        locks = sorted(tag + lock for tag, own in self._locks.items() for lock in own)
        boxes = {label: b64encode(box).decode() for label, box in sorted(self._boxes.items())}
        return {"locks": b64encode(b"".join(locks)).decode(), "boxes": boxes}

    @classmethod
    def from_dict(cls, data: Mapping[str, Any]) -> Self:
        vault, locks = cls(), b64decode(data["locks"])
        for start in range(0, len(locks), _TAG + _KEY):
            vault._locks[locks[start : start + _TAG]].add(locks[start + _TAG : start + _TAG + _KEY])
        vault._boxes = {label: b64decode(box) for label, box in data["boxes"].items()}
        return vault


def _hash(purpose: bytes, data: bytes, length: int) -> bytes:
    return shake_256(purpose + b"\0" + data).digest(length)


def _tag(token: str) -> bytes:
    return _hash(b"tag", token.encode(), _TAG)


def _label(key: bytes) -> str:
    return _hash(b"label", key, 5).hex()


def _crypt(key: bytes, data: bytes) -> bytes:
    """It is its own inverse."""
    stream = _hash(b"stream", key, len(data))
    return (int.from_bytes(data) ^ int.from_bytes(stream)).to_bytes(len(data))
