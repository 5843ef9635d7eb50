"""Encodes a GIF a frame at a time, so that its size is known as it grows and only one frame is held."""

import numpy as np
from PIL import GifImagePlugin, Image

# The last palette entry stands for a pixel that has not changed, which is nearly all of them.
_UNCHANGED = 255
_KEEP_LAST_FRAME = 1


def _palette_for(picture: Image.Image) -> Image.Image:
    # This method keeps rare colours, such as the loads', which a median cut gives to the background.
    palette = picture.quantize(_UNCHANGED, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE)
    colours = (palette.getpalette() or [])[: 3 * _UNCHANGED]
    palette.putpalette(colours)
    return palette


class GifEncoder:
    """The first frame sets the colours of all."""

    def __init__(self, frame_ms: int, limit_bytes: int) -> None:
        self._frame_ms, self._limit_bytes = frame_ms, limit_bytes
        self._data = bytearray()
        self._palette: Image.Image | None = None
        self._last: Image.Image | None = None

    def add(self, picture: Image.Image) -> bool:
        """Add a frame, unless it would pass the limit. The first is always taken."""
        self._palette = self._palette or _palette_for(picture)
        frame = picture.quantize(palette=self._palette, dither=Image.Dither.NONE)
        timing = {"duration": self._frame_ms, "disposal": _KEEP_LAST_FRAME}
        if self._last is None:
            parts = [*self._header(frame, picture), *GifImagePlugin.getdata(frame, (0, 0), **timing)]
        else:
            now = np.asarray(frame)
            changes = Image.fromarray(np.where(now == np.asarray(self._last), np.uint8(_UNCHANGED), now))
            parts = GifImagePlugin.getdata(changes, (0, 0), transparency=_UNCHANGED, **timing)
            if len(self._data) + sum(map(len, parts)) >= self._limit_bytes:
                return False
        self._data += b"".join(parts)
        self._last = frame
        return True

    @staticmethod
    def _header(frame: Image.Image, picture: Image.Image) -> list[bytes]:
        colours = bytearray(frame.getpalette() or []).ljust(3 * 256, b"\0")
        # Quantising would leave the paper slightly tinted against a white page.
        paper = 3 * int(np.asarray(frame)[0, 0])
        colours[paper : paper + 3] = picture.crop((0, 0, 1, 1)).tobytes()
        sample = frame.copy()
        sample.putpalette(colours)
        return GifImagePlugin.getheader(sample, info={"loop": 0, "optimize": False})[0]

    def finished(self) -> bytes:
        return bytes(self._data) + b";"
