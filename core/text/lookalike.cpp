#include "core/text/lookalike.hpp"

#include <algorithm>
#include <array>

#include "core/text/ascii.hpp"
#include "core/text/utf8.hpp"

namespace cronlint {
namespace {

struct Imitation {
  char32_t first;
  char32_t last;
  std::string_view name;
  char ascii;
};

constexpr auto imitations = std::to_array<Imitation>({
    {0xA0, 0xA0, "no-break space", ' '},
    {0xAD, 0xAD, "soft hyphen", 0},
    {0x2000, 0x200A, "typographic space", ' '},
    {0x200B, 0x200F, "zero-width character", 0},
    {0x2010, 0x2012, "typographic hyphen", '-'},
    {0x2013, 0x2013, "en dash", '-'},
    {0x2014, 0x2015, "em dash", '-'},
    {0x2018, 0x201B, "curly quote", '\''},
    {0x201C, 0x201F, "curly quote", '"'},
    {0x202A, 0x202E, "direction mark", 0},
    {0x202F, 0x202F, "narrow no-break space", ' '},
    {0x2044, 0x2044, "fraction slash", '/'},
    {0x204E, 0x204E, "low asterisk", '*'},
    {0x205F, 0x205F, "typographic space", ' '},
    {0x2060, 0x2069, "zero-width character", 0},
    {0x2212, 0x2212, "minus sign", '-'},
    {0x2215, 0x2215, "division slash", '/'},
    {0x2217, 0x2217, "asterisk operator", '*'},
    {0x3000, 0x3000, "ideographic space", ' '},
    {0x3001, 0x3001, "ideographic comma", ','},
    {0xFEFF, 0xFEFF, "zero-width no-break space", 0},
});

/// A lone byte is read as Windows-1252, which is what editors that write one mean by it.
char32_t from_windows_1252(char32_t byte) {
  constexpr std::array<char32_t, 7> punctuation{0x2018, 0x2019, 0x201C, 0x201D,
                                                0x2022, 0x2013, 0x2014};
  return byte >= 0x91 && byte <= 0x97 ? punctuation.at(byte - 0x91) : byte;
}

}  // namespace

std::optional<Lookalike> lookalike_at(std::string_view text, std::size_t offset) {
  if (is_ascii(byte_at(text, offset))) {
    return std::nullopt;
  }
  const Character character = character_at(text, offset);
  const Span span{offset, offset + character.size};
  // Next to another high byte it is part of a word in some legacy script.
  if (!character.valid &&
      (!is_ascii(byte_at(text, span.end)) || (offset > 0 && !is_ascii(text[offset - 1])))) {
    return std::nullopt;
  }
  const char32_t code = character.valid ? character.code : from_windows_1252(character.code);
  if (code >= 0xFF01 && code <= 0xFF5E) {
    return Lookalike{span, code, "full-width character", static_cast<char>(code - 0xFF01 + '!')};
  }
  const auto* found = std::ranges::lower_bound(imitations, code, {}, &Imitation::last);
  if (found == imitations.end() || code < found->first) {
    return std::nullopt;
  }
  return Lookalike{span, code, found->name, found->ascii};
}

std::optional<Lookalike> find_lookalike(std::string_view text, Span within) {
  const std::string_view bounded = text.substr(0, within.end);
  for (std::size_t offset = skip(bounded, within.begin, is_ascii); offset < within.end;
       offset = skip(bounded, offset + character_at(text, offset).size, is_ascii)) {
    if (const auto found = lookalike_at(text, offset)) {
      return found;
    }
  }
  return std::nullopt;
}

}  // namespace cronlint
