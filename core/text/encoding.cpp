#include "core/text/encoding.hpp"

#include <algorithm>
#include <array>
#include <optional>

#include "core/text/mixed_encoding.hpp"
#include "core/text/utf8.hpp"

namespace cronlint {
namespace {

constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";
constexpr char32_t byte_order_mark = 0xFEFF;

struct WideForm {
  Encoding encoding;
  std::size_t width;
  bool big_endian;

  [[nodiscard]] std::size_t shift(std::size_t index) const {
    return 8 * (big_endian ? width - 1 - index : index);
  }

  [[nodiscard]] char32_t unit_at(std::string_view bytes, std::size_t offset) const {
    char32_t unit = 0;
    for (std::size_t index = 0; index < width && offset + index < bytes.size(); ++index) {
      unit |= char32_t{static_cast<unsigned char>(bytes[offset + index])} << shift(index);
    }
    return unit;
  }

  void append(std::string& bytes, char32_t unit) const {
    for (std::size_t index = 0; index < width; ++index) {
      bytes += static_cast<char>(unit >> shift(index));
    }
  }
};

// UTF-32 comes first: its little-endian mark begins with that of UTF-16.
constexpr std::array<WideForm, 4> wide_forms{{{Encoding::utf32_little, 4, false},
                                              {Encoding::utf32_big, 4, true},
                                              {Encoding::utf16_little, 2, false},
                                              {Encoding::utf16_big, 2, true}}};

/// Without a mark, wide text shows by beginning with mostly ASCII units.
bool is_in_form(std::string_view bytes, const WideForm& form) {
  if (bytes.empty() || bytes.size() % form.width != 0) {
    return false;
  }
  const std::size_t sampled = std::min<std::size_t>(bytes.size() / form.width, 64);
  std::size_t ascii = 0;
  for (std::size_t index = 0; index < sampled; ++index) {
    const char32_t unit = form.unit_at(bytes, index * form.width);
    ascii += unit >= '\t' && unit < 0x7F ? 1 : 0;
  }
  return form.unit_at(bytes, 0) == byte_order_mark || (sampled > 1 && ascii * 2 > sampled);
}

std::optional<std::string> narrow(std::string_view bytes, const WideForm& form) {
  std::string text;
  for (std::size_t offset = 0; offset < bytes.size(); offset += form.width) {
    char32_t code = form.unit_at(bytes, offset);
    const char32_t low = form.unit_at(bytes, offset + form.width);
    if (form.width == 2 && code >> 10U == 0xD800 >> 10U && low >> 10U == 0xDC00 >> 10U) {
      code = 0x10000 + ((code & 0x3FFU) << 10U) + (low & 0x3FFU);
      offset += form.width;
    }
    if (code == 0 || code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF)) {
      return std::nullopt;
    }
    append_utf8(text, code);
  }
  return text;
}

/// A stray NUL leaves a text a text; many control bytes do not.
bool looks_binary(std::string_view bytes) {
  const std::string_view sample = bytes.substr(0, 4096);
  const auto controls =
      static_cast<std::size_t>(std::ranges::count_if(sample, [](unsigned char byte) {
        return byte < '\t' || (byte > '\r' && byte < ' ' && byte != '\x1B');
      }));
  return controls > 3 && controls * 20 > sample.size();
}

}  // namespace

SourceText decode(std::string bytes) {
  SourceText source{std::move(bytes)};
  if (mixes_encodings(source.text)) {
    source.encoding = Encoding::binary;
    return source;
  }
  for (const WideForm& form : wide_forms) {
    if (auto text = is_in_form(source.text, form) ? narrow(source.text, form) : std::nullopt) {
      source = {std::move(*text), form.encoding};
      break;
    }
  }
  if (source.encoding == Encoding::plain && looks_binary(source.text)) {
    source.encoding = Encoding::binary;
  } else if (source.text.starts_with(utf8_mark)) {
    source.text.erase(0, utf8_mark.size());
    source.has_byte_order_mark = true;
    source.encoding = std::max(source.encoding, Encoding::utf8_marked);
  }
  return source;
}

std::string encode(const SourceText& source) {
  std::string text = std::string(source.has_byte_order_mark ? utf8_mark : "") + source.text;
  const auto* form = std::ranges::find(wide_forms, source.encoding, &WideForm::encoding);
  if (form == wide_forms.end()) {
    return text;
  }
  std::string bytes;
  for (std::size_t offset = 0; offset < text.size();) {
    const Character character = character_at(text, offset);
    if (form->width == 2 && character.code >= 0x10000) {
      form->append(bytes, 0xD800 + ((character.code - 0x10000) >> 10U));
      form->append(bytes, 0xDC00 + (character.code & 0x3FFU));
    } else {
      form->append(bytes, character.code);
    }
    offset += character.size;
  }
  return bytes;
}

}  // namespace cronlint
