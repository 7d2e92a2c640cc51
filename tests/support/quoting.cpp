#include "tests/support/quoting.hpp"

#include "core/text/ascii.hpp"

namespace cronlint::test {
namespace {

/// How backslashes work in some kind of text.
struct Escapes {
  /// The bytes that stand for themselves only after a backslash.
  std::string_view special;
  /// After a backslash these mean something else, as `n` does. Before any other byte it is kept.
  std::string_view reserved;
};

constexpr Escapes yaml_escapes{"\\\""};
constexpr Escapes ansible_escapes{"\\\"", "'abfnrtvxuUN01234567"};
constexpr Escapes double_quote_escapes{"\\\"$`"};
constexpr Escapes here_document_escapes{"\\$`"};
constexpr Escapes printed_escapes{"\\", "\"'?abceEfnrtvxuU01234567"};

std::string add_escapes(std::string_view value, const Escapes& escapes) {
  std::string written;
  for (const char byte : value) {
    if (contains(escapes.special, byte)) {
      written += '\\';
    }
    written += byte;
  }
  return written;
}

std::optional<std::string> remove_escapes(std::string_view written, const Escapes& escapes) {
  std::string value;
  for (std::size_t offset = 0; offset < written.size(); ++offset) {
    const char next = byte_at(written, offset + 1);
    if (written[offset] != '\\') {
      if (contains(escapes.special, written[offset])) {
        return std::nullopt;
      }
    } else if (contains(escapes.special, next)) {
      ++offset;
    } else if (next == '\n' || contains(escapes.reserved, next)) {
      return std::nullopt;
    }
    value += written[offset];
  }
  return value;
}

std::string with_byte_replaced(std::string_view text, char byte, std::string_view replacement) {
  std::string replaced;
  for (const char each : text) {
    if (each == byte) {
      replaced += replacement;
    } else {
      replaced += each;
    }
  }
  return replaced;
}

/// For `''` in YAML and `%%` in a format. Returns nothing if the byte stands alone.
std::optional<std::string> undouble(std::string_view written, char byte) {
  std::string value;
  for (std::size_t offset = 0; offset < written.size(); ++offset) {
    if (written[offset] == byte) {
      ++offset;
      if (byte_at(written, offset) != byte) {
        return std::nullopt;
      }
    }
    value += written[offset];
  }
  return value;
}

bool is_enclosed_in(std::string_view text, char quote) {
  return text.size() > 1 && text.front() == quote && text.back() == quote;
}

std::string_view inside_quotes(std::string_view text) {
  return text.substr(1, text.size() - 2);
}

bool may_be_plain_yaml(std::string_view value) {
  if (value.empty() || contains("-?:,[]{}#&*!|>'\"%@` ", value.front())) {
    return false;
  }
  return !contains(value, ": ") && !contains(value, " #") && !contains(": ", value.back());
}

std::optional<std::string> read_yaml_scalar(std::string_view written) {
  if (is_enclosed_in(written, '\'')) {
    return undouble(inside_quotes(written), '\'');
  }
  if (is_enclosed_in(written, '"')) {
    auto value = remove_escapes(inside_quotes(written), yaml_escapes);
    // YAML refuses an escape that it does not know, such as "\%".
    if (value && add_escapes(*value, yaml_escapes) == inside_quotes(written)) {
      return value;
    }
  } else if (may_be_plain_yaml(written)) {
    return std::string(written);
  }
  return std::nullopt;
}

/// Reads one word in double quotes, or one of single-quoted parts and escaped bytes.
std::optional<std::string> read_shell_word(std::string_view written) {
  if (is_enclosed_in(written, '"')) {
    return remove_escapes(inside_quotes(written), double_quote_escapes);
  }
  std::string value;
  while (written.size() > 1) {
    const std::size_t closer = written.find('\'', 1);
    if (written.front() == '\\') {
      value += written[1];
      written.remove_prefix(2);
    } else if (written.front() == '\'' && closer != std::string_view::npos) {
      value += written.substr(1, closer - 1);
      written.remove_prefix(closer + 1);
    } else {
      break;
    }
  }
  if (!written.empty()) {
    return std::nullopt;
  }
  return value;
}

std::optional<std::string> read_printf_format(std::string_view written) {
  auto format = read_shell_word(written);
  if (!format || !format->ends_with("\\n")) {
    return std::nullopt;
  }
  format = undouble(format->substr(0, format->size() - 2), '%');
  if (!format) {
    return std::nullopt;
  }
  return remove_escapes(*format, printed_escapes);
}

}  // namespace

std::string write_quoted(std::string_view value, Quoting quoting) {
  switch (quoting) {
    case Quoting::verbatim:
      break;
    case Quoting::yaml_plain:
      if (!may_be_plain_yaml(value)) {
        return write_quoted(value, Quoting::yaml_single);
      }
      break;
    case Quoting::yaml_single:
      return "'" + with_byte_replaced(value, '\'', "''") + "'";
    case Quoting::yaml_double:
      return '"' + add_escapes(value, yaml_escapes) + '"';
    case Quoting::ansible_pair:
      return '"' + add_escapes(value, ansible_escapes) + '"';
    case Quoting::shell_single:
      return "'" + with_byte_replaced(value, '\'', "'\\''") + "'";
    case Quoting::shell_double:
      return '"' + add_escapes(value, double_quote_escapes) + '"';
    case Quoting::here_document:
      return add_escapes(value, here_document_escapes);
    case Quoting::echo_escapes:
      return write_quoted(add_escapes(value, printed_escapes), Quoting::shell_double);
    case Quoting::printf_format:
      return write_quoted(
          with_byte_replaced(add_escapes(value, printed_escapes), '%', "%%") + "\\n",
          Quoting::shell_single);
  }
  return std::string(value);
}

std::optional<std::string> read_quoted(std::string_view written, Quoting quoting) {
  switch (quoting) {
    case Quoting::verbatim:
      return std::string(written);
    case Quoting::yaml_plain:
    case Quoting::yaml_single:
    case Quoting::yaml_double:
      return read_yaml_scalar(written);
    case Quoting::ansible_pair:
      if (is_enclosed_in(written, '"')) {
        return remove_escapes(inside_quotes(written), ansible_escapes);
      }
      break;
    case Quoting::shell_single:
    case Quoting::shell_double:
      return read_shell_word(written);
    case Quoting::here_document:
      return remove_escapes(written, here_document_escapes);
    case Quoting::echo_escapes:
      if (const auto word = read_shell_word(written)) {
        return remove_escapes(*word, printed_escapes);
      }
      break;
    case Quoting::printf_format:
      return read_printf_format(written);
  }
  return std::nullopt;
}

}  // namespace cronlint::test
