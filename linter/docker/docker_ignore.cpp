#include "linter/docker/docker_ignore.hpp"

#include "core/limits.hpp"
#include "linter/docker/wildcards.hpp"
#include "linter/docker/words.hpp"
#include "linter/tree/paths.hpp"

namespace cronlint::docker {
namespace {

// Patterns beyond these limits are dropped, which bounds the work for one path.
constexpr std::size_t longest_ignore_pattern = 1024;
constexpr std::size_t most_patterns_per_key = 256;

constexpr std::size_t longest_ignore_key = 128;

/// Reads `a-z]` or `^a-z]`, which follows a `[`, and moves past it.
WildcardStep read_bracket_step(std::string_view pattern, std::size_t& offset) {
  const auto next_byte = [&]() -> std::size_t {
    if (pattern[offset] == '\\' && offset + 1 < pattern.size()) {
      ++offset;
    }
    return static_cast<unsigned char>(pattern[offset++]);
  };
  WildcardStep step{WildcardStep::Type::character};
  const bool is_negated = byte_at(pattern, offset) == '^';
  if (is_negated) {
    ++offset;
  }
  while (offset < pattern.size() && pattern[offset] != ']') {
    const std::size_t low = next_byte();
    std::size_t high = low;
    if (offset + 1 < pattern.size() && pattern[offset] == '-') {
      ++offset;
      high = next_byte();
    }
    for (std::size_t byte = low; byte <= high; ++byte) {
      step.bytes.set(byte);
    }
  }
  if (offset == pattern.size()) {
    return {};  // An unclosed bracket matches nothing.
  }
  ++offset;
  if (is_negated) {
    step.bytes.flip();
  }
  return step;
}

/// Reads the `**` or `**/` at `offset`, and moves past it.
WildcardStep read_double_star(std::string_view pattern, std::size_t& offset) {
  // Docker compares `**.log` as a plain suffix, so there `**` may end inside a name.
  const bool is_plain_suffix = offset == 0 && byte_at(pattern, 2) != '/' &&
                               pattern.find_first_of("*?[]\\", 2) == std::string_view::npos;
  offset += 2;
  if (byte_at(pattern, offset) == '/') {
    ++offset;
  }
  if (is_plain_suffix || offset == pattern.size()) {
    return {WildcardStep::Type::run, std::bitset<256>().set()};
  }
  return {WildcardStep::Type::folders};
}

WildcardPattern compile_ignore_pattern(std::string_view pattern) {
  const std::bitset<256> in_name = ~literal_step('/').bytes;
  WildcardPattern steps;
  for (std::size_t offset = 0; offset < pattern.size();) {
    if (pattern.substr(offset).starts_with("**")) {
      steps.push_back(read_double_star(pattern, offset));
      continue;
    }
    const char byte = pattern[offset++];
    if (byte == '*') {
      steps.push_back({WildcardStep::Type::run, in_name});
    } else if (byte == '?') {
      steps.push_back({WildcardStep::Type::character, in_name});
    } else if (byte == '[') {
      steps.push_back(read_bracket_step(pattern, offset));
    } else if (byte == '\\' && offset < pattern.size()) {
      steps.push_back(literal_step(pattern[offset++]));
    } else {
      steps.push_back(literal_step(byte));
    }
  }
  return steps;
}

bool ends_path_part(std::string_view path, std::size_t offset) {
  return offset == path.size() || path[offset] == '/';
}

bool matches_path_or_parent(std::string_view pattern, std::string_view path) {
  const std::vector<bool> matches = matching_prefixes(compile_ignore_pattern(pattern), path);
  for (std::size_t size = 1; size <= path.size(); ++size) {
    if (matches[size] && ends_path_part(path, size)) {
      return true;
    }
  }
  return false;
}

}  // namespace

DockerIgnore::DockerIgnore(std::string_view text) {
  for (std::size_t offset = first_line_offset(text);
       offset < text.size() && patterns_.size() < most_remembered;) {
    const Span line = line_with_ending(text, offset);
    offset = line.end;
    if (text[line.begin] != '#' && line.size() <= longest_ignore_pattern) {
      add(without_spacing(text, line).of(text));
    }
  }
}

void DockerIgnore::add(std::string_view line) {
  const bool is_negated = line.starts_with('!');
  if (is_negated) {
    line = trim(line.substr(1));
  }
  const std::string pattern = resolve_path("/", line).substr(1);
  if (pattern.empty() || line.starts_with("../")) {
    return;
  }
  const std::string prefix =
      pattern.substr(0, std::min(pattern.find_first_of("*?[\\"), longest_ignore_key));
  // The suffix leaves out slashes, since `**/a` also matches `a`.
  const std::string suffix = pattern.substr(pattern.find_last_of("*?]\\/") + 1);
  const bool goes_by_suffix = suffix.size() > prefix.size() && suffix.size() <= longest_ignore_key;
  std::vector<std::size_t>& alike = goes_by_suffix ? by_suffix_[suffix] : by_prefix_[prefix];
  if (alike.size() < most_patterns_per_key) {
    alike.push_back(patterns_.size());
    patterns_.push_back({pattern, is_negated});
  }
}

bool DockerIgnore::excludes(std::string_view path) const {
  std::optional<std::size_t> last_match;
  const auto try_patterns = [&](const Index& index, std::string_view key) {
    const auto found = index.find(key);
    if (found == index.end()) {
      return;
    }
    for (const std::size_t position : found->second) {
      if (position > last_match && matches_path_or_parent(patterns_[position].text, path)) {
        last_match = position;
      }
    }
  };
  for (std::size_t size = 0; size <= std::min(path.size(), longest_ignore_key); ++size) {
    try_patterns(by_prefix_, path.substr(0, size));
  }
  for (const std::string_view name : split(path, '/')) {
    for (std::size_t size = 1; size <= std::min(name.size(), longest_ignore_key); ++size) {
      try_patterns(by_suffix_, name.substr(name.size() - size));
    }
  }
  return last_match && !patterns_[*last_match].is_negated;
}

}  // namespace cronlint::docker
