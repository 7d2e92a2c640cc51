#include "linter/docker/quotings.hpp"

#include "core/text/ascii.hpp"

namespace cronlint::docker {
namespace {

bool has_control_byte(std::string_view text) {
  return std::ranges::any_of(text, [](char byte) { return is_ascii(byte) && byte < ' '; });
}

}  // namespace

std::optional<std::string> refuse_every_edit(std::string_view /*text*/) {
  return std::nullopt;
}

std::optional<std::string> only_inert_text(std::string_view text) {
  if (has_control_byte(text) || text.find_first_of("\"'\\`$#") != std::string_view::npos) {
    return std::nullopt;
  }
  return std::string(text);
}

std::optional<std::string> only_inert_word(std::string_view text) {
  if (contains(text, ' ')) {
    return std::nullopt;
  }
  return only_inert_text(text);
}

std::optional<std::string> in_json_string(std::string_view text) {
  if (has_control_byte(text)) {
    return std::nullopt;
  }
  return with_backslashes(text, [](char byte) { return contains("\"\\", byte); });
}

}  // namespace cronlint::docker
