#include "linter/discovery/git_index.hpp"

#include <algorithm>
#include <optional>

#include "core/text/ascii.hpp"

namespace cronlint {
namespace {

// The layout is that of gitformat-index(5).
constexpr std::size_t header_size = 12;
constexpr std::size_t status_size = 40;
constexpr std::size_t extended_flag = 0x4000;
constexpr std::size_t longest_counted_path = 0xFFF;

std::size_t big_endian(std::string_view bytes, std::size_t offset, std::size_t size) {
  std::size_t number = 0;
  for (std::size_t index = offset; index < offset + size; ++index) {
    number = number << 8U | static_cast<unsigned char>(byte_at(bytes, index));
  }
  return number;
}

/// Version 4 says with such a number how many bytes of the previous path to drop.
std::size_t take_variable_number(std::string_view bytes, std::size_t& offset) {
  std::size_t byte = big_endian(bytes, offset++, 1);
  std::size_t number = byte & 0x7FU;
  while ((byte & 0x80U) != 0) {
    byte = big_endian(bytes, offset++, 1);
    number = (number + 1) << 7U | (byte & 0x7FU);
  }
  return number;
}

std::optional<std::vector<std::string>> read_paths(std::string_view bytes, std::size_t hash_size) {
  const bool is_compressed = big_endian(bytes, 4, 4) == 4;
  std::vector<std::string> paths;
  std::string path;
  std::size_t entry = header_size;
  for (std::size_t count = big_endian(bytes, 8, 4); count > 0; --count) {
    const std::size_t flags = big_endian(bytes, entry + status_size + hash_size, 2);
    const std::size_t flags_size = (flags & extended_flag) != 0 ? 4 : 2;
    std::size_t name = entry + status_size + hash_size + flags_size;
    const std::size_t dropped = is_compressed ? take_variable_number(bytes, name) : path.size();
    const std::size_t end = bytes.find('\0', name);
    if (end == std::string_view::npos || dropped > path.size()) {
      return std::nullopt;
    }
    path.replace(path.size() - dropped, dropped, Span{name, end}.of(bytes));
    const bool has_stated_size = path.size() == (flags & longest_counted_path);
    if (path.empty() || !has_stated_size) {
      return std::nullopt;
    }
    paths.push_back(path);
    // Before version 4, NULs fill each entry up to a multiple of eight bytes.
    entry = is_compressed ? end + 1 : entry + (end - entry + 8) / 8 * 8;
  }
  return paths;
}

}  // namespace

GitIndex::GitIndex(std::string_view bytes) {
  if (!bytes.starts_with("DIRC")) {
    return;
  }
  // The index does not say whether its hashes are SHA-1 or SHA-256.
  for (const std::size_t hash_size : {20U, 32U}) {
    if (auto paths = read_paths(bytes, hash_size)) {
      paths_ = std::move(*paths);
      return;
    }
  }
}

bool GitIndex::tracks(std::string_view path, bool is_folder) const {
  if (std::ranges::binary_search(paths_, path)) {
    return true;
  }
  const std::string folder = std::string(path) + '/';
  const auto first_below = std::ranges::lower_bound(paths_, folder);
  return is_folder && first_below != paths_.end() && first_below->starts_with(folder);
}

}  // namespace cronlint
