"""pyte, taught the few things of xterm that curses uses and it lacks."""

import pyte


class Screen(pyte.Screen):
    """`background` is what it tells a program that asks; with `reply` None it answers nothing."""

    def __init__(self, columns, rows, reply, background):
        super().__init__(columns, rows)
        self.reply = reply
        self.background = background
        self.last_character = " "

    def private_mode(self, number):
        return number << 5 in self.mode

    def write_process_input(self, data):
        if self.reply:
            self.reply(data)

    def set_icon_name(self, param):
        # pyte takes OSC 11 for OSC 1, and the rest for a name.
        if param == ";?" and self.background:
            self.write_process_input(f"\x1b]11;{self.background}\x1b\\")

    def draw(self, data):
        super().draw(data)
        self.last_character = data[-1]

    def repeat(self, count):
        self.draw(self.last_character * (count or 1))

    def erase_in_display(self, how=0, private=False):
        # pyte would give the present background only to cells that were written before.
        for row in range(self.lines):
            line = self.buffer[row]
            line.update({column: line[column] for column in range(self.columns)})
        super().erase_in_display(how)

    def scroll_up(self, count):
        self._scroll(self.delete_lines, count)

    def scroll_down(self, count):
        self._scroll(self.insert_lines, count)

    def insert_lines(self, count=None):
        self._shift_lines(count or 1)

    def delete_lines(self, count=None):
        self._shift_lines(-(count or 1))

    def _scroll(self, shift, count):
        place = self.cursor.x, self.cursor.y
        self.cursor.y = self.margins.top if self.margins else 0
        shift(count)
        self.cursor.x, self.cursor.y = place

    def _shift_lines(self, down):
        """pyte's own way leaves stale lines where it should bring in empty ones."""
        rows = range(self.cursor.y, self.margins.bottom + 1 if self.margins else self.lines)
        old = {row: self.buffer.pop(row, {}) for row in rows}
        blank = dict.fromkeys(range(self.columns), self.cursor.attrs)
        for row in rows:
            self.buffer[row].update(old.get(row - down, blank))
        self.carriage_return()

    def select_graphic_rendition(self, *attributes, private=False):
        if not private:
            super().select_graphic_rendition(*attributes)

    def report_device_status(self, mode, private=False):
        if not private:
            super().report_device_status(mode)


class Stream(pyte.ByteStream):
    csi = {**pyte.ByteStream.csi, "b": "repeat", "S": "scroll_up", "T": "scroll_down"}
