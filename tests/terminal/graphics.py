"""The part of a mock terminal that answers questions about pixels, and shows images.

It is written from the specifications of the two protocols, and shares nothing with the program.
"""

import base64
import math
import re
import zlib
from dataclasses import dataclass
from functools import cached_property

# Strings, and the control sequences that pyte would misread.
OURS = re.compile(rb"\x1b(?:_(?P<apc>[^\x1b]*)\x1b\\|P(?P<dcs>[^\x1b]*)\x1b\\"
                  rb"|\[(?P<csi>\?[\d;]*S|\?\d+\$p|1[46]t|>0?[cq]|0?c|2J))")
UNFINISHED = re.compile(rb"\x1b(?:[_P][^\x1b]*\x1b?|\[[?>\d;$]*)?\Z")
SIXEL_TOKEN = re.compile(rb'#(\d+)(?:;2;(\d+);(\d+);(\d+))?|(?:!(\d+))?([?-~])|([$-])')
SIXEL_CELL = "\ue000"  # stands in pyte's screen wherever sixels are, until text replaces it


@dataclass
class Abilities:
    """None means that the terminal does not answer that question."""
    kitty: bytes | None = None
    identity: bytes | None = b"62;22"
    cell: tuple | None = None  # width and height, which it rounds in its reports
    margin: int | None = None  # pixels that it counts as part of its window, beyond the cells
    name: bytes | None = None
    reports_corner: bool = True  # whether it tells of mode 80
    inverts_corner: bool = False  # as xterm did, before version 369
    colours: int | None = None
    limit: tuple | None = None
    pixel_mouse: int | None = None


KITTY = Abilities(kitty=b"OK", cell=(8, 17), pixel_mouse=2)
SIXEL = Abilities(identity=b"62;4;22", cell=(8, 17), colours=256, limit=(1000, 1000))


@dataclass
class Image:
    column: int
    row: int
    columns: int
    rows: int
    width: int
    height: int
    data: bytes

    @property
    def cells(self):
        return {(self.column + x, self.row + y)
                for x in range(self.columns) for y in range(self.rows)}


class KittyImage(Image):
    @cached_property
    def rgb(self):
        rgb = zlib.decompress(self.data)
        assert len(rgb) == 3 * self.width * self.height
        return rgb


class SixelImage(Image):
    @cached_property
    def rgb(self):
        rgb = bytearray(3 * self.width * self.height)
        palette, number, x, top = {}, None, 0, 0
        for colour, red, green, blue, count, sixel, move in SIXEL_TOKEN.findall(self.data):
            if colour:
                number = int(colour)
                assert number < 256
                if red:
                    palette[number] = bytes(round(int(part) * 2.55) for part in (red, green, blue))
            elif move:
                x, top = 0, top + 6 * (move == b"-")
            else:
                count = int(count or 1)
                for y in (top + bit for bit in range(6) if sixel[0] - 63 >> bit & 1):
                    assert x + count <= self.width and y < self.height
                    start = 3 * (y * self.width + x)
                    rgb[start:start + 3 * count] = palette[number] * count
                x += count
        return bytes(rgb)


class Graphics:
    """Stands in front of pyte's stream."""

    def __init__(self, stream, screen, abilities):
        self.abilities = abilities
        self.sent = []  # every image so far
        self.placed = {}  # the kitty images on the screen, by id
        self.moments_without_image = 0  # times that the last kitty image was removed or replaced
        self._stream, self._screen = stream, screen
        self._pending = b""
        self._keys, self._chunks = None, []

    @property
    def cell(self):
        return self.abilities.cell or (10, 20)

    @property
    def cells(self):
        """The places that show an image."""
        screen = self._screen
        sixels = {(column, row) for row in range(screen.lines) for column in range(screen.columns)
                  if screen.buffer[row][column].data == SIXEL_CELL}
        return sixels.union(*(image.cells for image in self.placed.values()))

    def pixel(self, x, y):
        """Red, green and blue at a place in the window, or None where no image is."""
        (width, height), screen = self.cell, self._screen
        has_sixels = screen.buffer[int(y / height)][int(x / width)].data == SIXEL_CELL
        for image in reversed(self.sent) if has_sixels else self.placed.values():
            inside_x, inside_y = x + 0.5 - image.column * width, y + 0.5 - image.row * height
            if not has_sixels:  # a kitty image is stretched over its cells
                inside_x *= image.width / (image.columns * width)
                inside_y *= image.height / (image.rows * height)
            if 0 <= inside_x < image.width and 0 <= inside_y < image.height:
                start = 3 * (int(inside_y) * image.width + int(inside_x))
                return tuple(image.rgb[start:start + 3])
        return None

    def feed(self, data):
        data = self._pending + data
        end = 0
        for match in OURS.finditer(data):
            self._stream.feed(data[end:match.start()])
            end = match.end()
            getattr(self, "_" + match.lastgroup)(match[match.lastgroup])
        unfinished = UNFINISHED.search(data, end)
        cut = unfinished.start() if unfinished else len(data)
        self._stream.feed(data[end:cut])
        self._pending = data[cut:]

    def _answer(self, form, value):
        if value is not None:
            self._screen.write_process_input(form % value)

    def _csi(self, question):
        abilities = self.abilities
        if question == b"2J":
            self.placed.clear()
            self._stream.feed(b"\x1b[2J")
        elif question in (b"c", b"0c"):
            self._answer(b"\x1b[?%bc", abilities.identity)
        elif question == b"16t" and abilities.cell:
            self._answer(b"\x1b[6;%d;%dt", tuple(map(round, abilities.cell[::-1])))
        elif question == b"14t" and abilities.margin is not None:
            sides = self.cell[1] * self._screen.lines, self.cell[0] * self._screen.columns
            self._answer(b"\x1b[4;%d;%dt", tuple(round(side) + abilities.margin for side in sides))
        elif question.endswith(b"q"):
            self._answer(b"\x1bP>|%b\x1b\\", abilities.name)
        elif question == b"?80$p" and abilities.reports_corner:
            self._answer(b"\x1b[?80;%d$y", 1 if self._screen.private_mode(80) else 2)
        elif question == b"?1;1;0S":
            self._answer(b"\x1b[?1;0;%dS", abilities.colours)
        elif question == b"?2;1;0S":
            self._answer(b"\x1b[?2;0;%d;%dS", abilities.limit)
        elif question == b"?1016$p":
            self._answer(b"\x1b[?1016;%d$y", abilities.pixel_mouse)

    def _apc(self, command):
        control, _, payload = command.removeprefix(b"G").partition(b";")
        keys = dict(pair.split("=") for pair in control.decode().split(","))
        if keys.get("a") == "q":
            self._answer(b"\x1b_Gi=" + keys["i"].encode() + b";%b\x1b\\", self.abilities.kitty)
            return
        assert keys["q"] == "2" and len(payload) <= 4096
        if keys.get("a") == "d":
            self._keys, self._chunks = None, []
            self._remove(list(self.placed) if keys["d"] == "A" else [keys["i"]])
            return
        self._keys = self._keys or keys
        self._chunks.append(payload)
        if keys["m"] == "0":
            self._place(self._keys, base64.b64decode(b"".join(self._chunks), validate=True))
            self._keys, self._chunks = None, []

    def _remove(self, ids):
        removed = [self.placed.pop(number) for number in ids if number in self.placed]
        self.moments_without_image += bool(removed) and not self.placed

    def _place(self, keys, data):
        assert (keys["a"], keys["f"], keys["o"], keys["C"]) == ("T", "24", "z", "1")
        self._remove([keys["i"]])
        cursor = self._screen.cursor
        self.sent.append(KittyImage(cursor.x, cursor.y, *(int(keys[key]) for key in "crsv"), data))
        self.placed[keys["i"]] = self.sent[-1]

    def _dcs(self, sixels):
        header = re.match(rb'[\d;]*q"1;1;(\d+);(\d+)', sixels)
        width, height, screen = int(header[1]), int(header[2]), self._screen
        assert height % 6 == 0
        if self.abilities.limit:
            assert width <= self.abilities.limit[0] and height <= self.abilities.limit[1]
        at_corner = screen.private_mode(80) != self.abilities.inverts_corner
        image = SixelImage(*((0, 0) if at_corner else (screen.cursor.x, screen.cursor.y)),
                           math.ceil(width / self.cell[0]), math.ceil(height / self.cell[1]),
                           width, height, sixels[header.end():])
        self.sent.append(image)
        for column, row in image.cells:
            screen.buffer[row][column] = screen.buffer[row][column]._replace(data=SIXEL_CELL)
        for _ in range(image.rows):  # which scrolls, at the bottom
            screen.index()
