#!/usr/bin/env python3
"""Remake assets/recording.gif by driving the real program in tmux.

Needs cargo, tmux, Pillow and the DejaVu fonts (on Debian: tmux python3-pil fonts-dejavu-core).
Usage: scripts/record.py [BINARY]   (default: a new release build)
"""

import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from PIL import Image, ImageDraw, ImageFont

Colour = tuple[int, int, int]

ROOT = Path(__file__).resolve().parent.parent
CELL_WIDTH, CELL_HEIGHT, MARGIN, FONT_SIZE = 9, 18, 12, 15
FRAME_SECONDS = 0.08
# The bit of each dot of a braille cell, by row and column.
BRAILLE_BITS = [(0, 3), (1, 4), (2, 5), (6, 7)]

# Keys as tmux names them, or text to type after "=", each with the seconds to stay on its result.
SCRIPT: list[tuple[str, float]] = [
    ("", 1.6), ("Enter", 1.2), ("Enter", 2.0), ("Escape", 0.3), ("Down", 0.1), ("Down", 0.3), ("Enter", 0.2), ("+", 7.5),
    ("Escape", 0.3), ("Up", 0.4), ("Enter", 0.5), ("=Divide 2x^3-3x^2+5 by x-2", 1.5), ("Enter", 1.0),
    ("=2 -3 0 5", 0.5), ("Enter", 0.7), ("=2", 0.2), ("Enter", 0.6), ("=2", 0.2), ("Enter", 0.6),
    ("=-7", 0.3), ("Enter", 3.0), ("=1 2 9", 0.8), ("Enter", 1.2),
    *[("Escape", 0.2)] * 2, *[("Down", 0.08)] * 4, ("Down", 0.4), ("Enter", 0.5), ("Enter", 1.0),
    ("=1", 0.3), ("Enter", 2.0), ("Tab", 0.8), ("d", 2.5),
]


@dataclass(frozen=True)
class Palette:
    background: Colour
    text: Colour
    colours: dict[int, Colour]


DARK = Palette((29, 32, 40), (220, 223, 228), {1: (240, 113, 120), 2: (152, 205, 121), 5: (205, 140, 235), 6: (86, 196, 214)})


@dataclass(frozen=True)
class Pen:
    colour: int | None = None
    bold: bool = False
    faint: bool = False
    reverse: bool = False

    def after(self, codes: str) -> "Pen":
        pen = self
        for code in map(int, re.sub(r"38;5;(\d)\b", r"3\1", codes or "0").split(";")):
            changes = {1: {"bold": True}, 2: {"faint": True}, 7: {"reverse": True}, 39: {"colour": None}}
            pen = Pen() if code == 0 else replace(pen, **({"colour": code - 30} if 30 <= code <= 37 else changes.get(code, {})))
        return pen


def cells(screen: str) -> Iterator[tuple[int, int, str, Pen]]:
    pen = Pen()
    for row, line in enumerate(screen.splitlines()):
        column = 0
        for codes, character in re.findall(r"\x1b\[([\d;]*)m|(.)", line):
            if character:
                yield row, column, character, pen
                column += 1
            else:
                pen = pen.after(codes)


def picture(screen: str, size: tuple[int, int], palette: Palette) -> Image.Image:
    regular, bold = (ImageFont.truetype(f"DejaVuSansMono{weight}.ttf", FONT_SIZE) for weight in ("", "-Bold"))
    image = Image.new("RGB", (size[0] * CELL_WIDTH + 2 * MARGIN, size[1] * CELL_HEIGHT + 2 * MARGIN), palette.background)
    draw = ImageDraw.Draw(image)
    for row, column, character, pen in cells(screen):
        x, y = MARGIN + column * CELL_WIDTH, MARGIN + row * CELL_HEIGHT
        ink = palette.text if pen.colour is None else palette.colours[pen.colour]
        if pen.faint:
            ink = tuple((3 * own + 2 * behind) // 5 for own, behind in zip(ink, palette.background))
        if pen.reverse:
            draw.rectangle((x, y, x + CELL_WIDTH - 1, y + CELL_HEIGHT - 1), ink)
            ink = palette.background
        if "\u2800" <= character <= "\u28ff":
            # The font has no braille, so its dots are drawn as a terminal would draw them.
            dots = [(across, down) for down, bits in enumerate(BRAILLE_BITS) for across, bit in enumerate(bits) if ord(character) >> bit & 1]
            for left, top in ((x + 1 + 4.5 * across, y + 1 + 4.5 * down) for across, down in dots):
                draw.rectangle((left, top, left + 1, top + 1), ink)
        else:
            draw.text((x, y), character, ink, bold if pen.bold else regular)
    return image


def screens(binary: str, folder: str) -> list[tuple[str, float]]:
    """Every screen that the script brings up, with the time at which it appeared."""

    def tmux(*words: str) -> str:
        command = ["tmux", "-u", "-f", "/dev/null", "-S", f"{folder}/socket", *words]
        return subprocess.run(command, check=True, capture_output=True, encoding="utf-8").stdout

    tmux("new-session", "-d", "-x", "80", "-y", "24", "env", "-u", "NO_COLOR", f"HORNER_HOME={folder}", binary, "--lang", "en")
    seen: list[tuple[str, float]] = []
    try:
        while "help" not in tmux("capture-pane", "-p"):
            time.sleep(FRAME_SECONDS)
        for keys, seconds in SCRIPT:
            presses = [("-l", "--", character) for character in keys[1:]] if keys.startswith("=") else [(keys,)]
            for index, press in enumerate(presses, 1):
                tmux("send-keys", *press)
                until = time.monotonic() + (seconds if index == len(presses) else FRAME_SECONDS)
                while time.monotonic() < until:
                    time.sleep(FRAME_SECONDS)
                    screen = tmux("capture-pane", "-p", "-e", "-N")
                    if not seen or seen[-1][0] != screen:
                        seen.append((screen, time.monotonic()))
    finally:
        tmux("kill-server")
    return seen


def main() -> None:
    if not sys.argv[1:]:
        subprocess.run(["cargo", "build", "--release"], cwd=ROOT, check=True)
    with tempfile.TemporaryDirectory() as folder:
        seen = screens(str(Path(sys.argv[1]).resolve() if sys.argv[1:] else ROOT / "target/release/horner"), folder)
    starts = [start for _, start in seen] + [time.monotonic()]
    frames = [picture(screen, (80, 24), DARK).quantize(64, dither=Image.Dither.NONE) for screen, _ in seen]
    durations = [round(1000 * (end - start)) for start, end in zip(starts, starts[1:])]
    frames[0].save(ROOT / "assets/recording.gif", save_all=True, append_images=frames[1:], duration=durations, loop=0, optimize=True)


if __name__ == "__main__":
    main()
