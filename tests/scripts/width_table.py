"""Prints core/text/width_table.hpp, from the Unicode data of the Python that runs it."""
import itertools
import sys
import unicodedata

HEAD = """#pragma once

// Made by tests/scripts/width_table.py from the Unicode Character Database {}.

#include <array>

namespace cronlint {{

struct WidthRange {{
  char32_t first;
  char32_t last;
  unsigned char cells;
}};

/// The characters that do not take one cell, in order.
// clang-format off
inline constexpr std::array<WidthRange, {}> width_ranges{{{{"""
TAIL = """}};
// clang-format on

}  // namespace cronlint"""


def cells(code: int) -> int:
    category = unicodedata.category(chr(code))
    joins_syllable = 0x1160 <= code <= 0x11FF or 0xD7B0 <= code <= 0xD7FF
    if joins_syllable or (category in ("Mn", "Me", "Cf") and code != 0xAD):
        return 0
    is_ideograph = 0x20000 <= code <= 0x3FFFD
    return 2 if is_ideograph or (category != "Cn" and unicodedata.east_asian_width(chr(code)) in ("W", "F")) else 1


def main() -> None:
    runs = [(width, list(codes)) for width, codes in itertools.groupby(range(sys.maxunicode + 1), cells)]
    ranges = [f"{{0x{codes[0]:X}, 0x{codes[-1]:X}, {width}}}," for width, codes in runs if width != 1]
    print(HEAD.format(unicodedata.unidata_version, len(ranges)))
    for index in range(0, len(ranges), 4):
        print("    " + " ".join(ranges[index:index + 4]))
    print(TAIL)


if __name__ == "__main__":
    main()
