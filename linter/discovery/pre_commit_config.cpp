#include "linter/discovery/pre_commit_config.hpp"

#include <algorithm>
#include <optional>

#include "core/text/ascii.hpp"

namespace cronlint {
namespace {

/// Where the value begins, if the key stands at `offset`. The file may be JSON too.
std::optional<std::size_t> value_of_key(std::string_view text, std::size_t offset,
                                        std::string_view key) {
  const auto is_filler = [](char byte) { return is_blank(byte) || is_quote(byte); };
  const std::size_t colon = skip(text, offset + key.size(), is_filler);
  const bool is_key = text.substr(offset).starts_with(key) &&
                      (offset == 0 || !is_identifier(text[offset - 1])) &&
                      byte_at(text, colon) == ':';
  return is_key ? std::optional{skip(text, colon + 1, is_filler)} : std::nullopt;
}

}  // namespace

bool hook_has_files_pattern(std::string_view configuration) {
  bool is_ours = false;
  bool has_files = false;
  for (std::size_t offset = 0; offset < configuration.size(); ++offset) {
    const char byte = configuration[offset];
    const char before = offset == 0 ? '\n' : configuration[offset - 1];
    const bool begins_item = (byte == '-' && is_blank(byte_at(configuration, offset + 1))) ||
                             (byte == '{' && !is_alphanumeric(before));
    if (byte == '#' && contains(" \n", before)) {
      offset = std::min(configuration.find('\n', offset), configuration.size());
    } else if (const auto id = value_of_key(configuration, offset, "id")) {
      is_ours = configuration.substr(*id).starts_with("cronlint");
    } else if (value_of_key(configuration, offset, "files")) {
      has_files = true;
    } else if (begins_item &&
               contains(configuration.substr(offset, configuration.find('\n', offset) - offset)
                            .substr(0, 100),
                        ':')) {
      is_ours = has_files = false;
    }
    if (is_ours && has_files) {
      return true;
    }
  }
  return false;
}

}  // namespace cronlint
