#include "linter/docker/docker_ignore.hpp"

#include <set>

#include "core/limits.hpp"
#include "linter/docker/wildcards.hpp"
#include "linter/docker/words.hpp"
#include "linter/tree/paths.hpp"

namespace cronlint::docker {
namespace {

/// Docker itself fails on a longer line.
constexpr std::size_t longest_ignore_line = 65'536;
constexpr std::size_t longest_ignore_key = 8;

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

/// The texts between a pattern's wildcards. Those of `a/**/b*.c` are `a/`, `b` and `.c`.
std::vector<std::string> literals_of_ignore_pattern(std::string_view pattern) {
  std::vector<std::string> literals(1);
  for (std::size_t offset = 0; offset < pattern.size();) {
    if (pattern.substr(offset).starts_with("**")) {
      read_double_star(pattern, offset);
      literals.emplace_back();
      continue;
    }
    const char byte = pattern[offset++];
    if (byte == '[') {
      read_bracket_step(pattern, offset);
    }
    if (contains("*?[", byte)) {
      literals.emplace_back();
    } else if (byte == '\\' && offset < pattern.size()) {
      literals.back() += pattern[offset++];
    } else {
      literals.back() += byte;
    }
  }
  return literals;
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
  for (std::size_t offset = first_line_offset(text); offset < text.size();) {
    const Span line = line_with_ending(text, offset);
    offset = line.end;
    const Span pattern = without_spacing(text, line);
    if (text[line.begin] == '#' || pattern.empty()) {
      continue;
    }
    if (line.size() > longest_ignore_line || patterns_.size() == most_remembered) {
      is_too_long_ = true;
      return;
    }
    add(pattern.of(text));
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
  const std::vector<std::string> literals = literals_of_ignore_pattern(pattern);
  by_key_[std::string(rarest_key(literals))].push_back(patterns_.size());
  patterns_.push_back({pattern, is_negated});
}

/// The part of the literals that the fewest patterns have as their key, so that patterns with a
/// common prefix or suffix are told apart by the rest. Empty if there are only wildcards.
std::string_view DockerIgnore::rarest_key(const std::vector<std::string>& literals) const {
  std::string_view rarest;
  std::size_t fewest_uses = patterns_.size() + 1;
  for (const std::string_view literal : literals) {
    const std::size_t size = std::min(literal.size(), longest_ignore_key);
    for (std::size_t begin = 0; size > 0 && begin + size <= literal.size(); ++begin) {
      const std::string_view key = literal.substr(begin, size);
      const auto found = by_key_.find(key);
      if (found == by_key_.end()) {
        return key;
      }
      if (found->second.size() < fewest_uses) {
        fewest_uses = found->second.size();
        rarest = key;
      }
    }
  }
  return rarest;
}

bool DockerIgnore::excludes(std::string_view path) const {
  std::set<std::string_view> keys{""};
  for (std::size_t begin = 0; begin < path.size(); ++begin) {
    for (std::size_t size = 1; size <= longest_ignore_key; ++size) {
      keys.insert(path.substr(begin, size));
    }
  }
  std::vector<std::size_t> candidates;
  for (const std::string_view key : keys) {
    if (const auto found = by_key_.find(key); found != by_key_.end()) {
      candidates.insert(candidates.end(), found->second.begin(), found->second.end());
    }
  }
  // The last pattern that matches decides.
  std::ranges::sort(candidates, std::greater{});
  for (const std::size_t position : candidates) {
    if (matches_path_or_parent(patterns_[position].text, path)) {
      return !patterns_[position].is_negated;
    }
  }
  return false;
}

}  // namespace cronlint::docker
