"""Keeps the details of a great many findings small. Those of one rule are alike, so one serves to compress the rest."""

import zlib
from dataclasses import dataclass

LEFT_PLAIN = 5000
_WINDOW_BITS = -11


@dataclass(slots=True)
class Packed:
    data: bytes
    model: bytes

    def __str__(self) -> str:
        return zlib.decompressobj(_WINDOW_BITS, self.model).decompress(self.data).decode()

    def __eq__(self, other: object) -> bool:
        return isinstance(other, str | Packed) and str(self) == str(other)


class Packer:
    """Leaves the first few texts as they are."""

    def __init__(self) -> None:
        self._seen = 0
        self._model = b""

    def __call__(self, text: str) -> str | Packed:
        self._seen += 1
        if self._seen <= LEFT_PLAIN:
            return text
        data = text.encode()
        self._model = self._model or data
        compressor = zlib.compressobj(1, zlib.DEFLATED, _WINDOW_BITS, 2, zlib.Z_FIXED, self._model)
        return Packed(compressor.compress(data) + compressor.flush(), self._model)
