#include "linter/report/diff.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include <fmt/format.h>

#include "core/text/ascii.hpp"
#include "core/text/span.hpp"

namespace cronlint {
namespace {

constexpr std::size_t context_lines = 3;

/// A place in a text. No list of lines is made, which could be far larger than the text.
struct LineCursor {
  std::string_view rest;
  /// From 0.
  std::size_t number = 0;

  /// With its line feed; empty at the end.
  [[nodiscard]] std::string_view line() const {
    return rest.substr(0, std::min(rest.find('\n'), rest.size() - 1) + 1);
  }
  std::string_view take() {
    const std::string_view taken = line();
    rest.remove_prefix(taken.size());
    ++number;
    return taken;
  }
  void skip(std::size_t count) {
    for (; count > 0; --count) {
      take();
    }
  }
};

/// How many lines of each to pass until they agree again, looking only a short way ahead.
std::pair<std::size_t, std::size_t> resynchronize(LineCursor before, LineCursor after) {
  constexpr std::size_t farthest = 12;
  std::array<std::string_view, farthest + 1> old_lines{before.take()};
  std::array<std::string_view, farthest + 1> new_lines{after.take()};
  for (std::size_t distance = 1; distance <= farthest; ++distance) {
    old_lines[distance] = before.take();
    new_lines[distance] = after.take();
    for (std::size_t removed = 0; removed <= distance; ++removed) {
      if (!old_lines[removed].empty() && old_lines[removed] == new_lines[distance - removed]) {
        return {removed, distance - removed};
      }
    }
  }
  return {old_lines.front().empty() ? 0 : 1, new_lines.front().empty() ? 0 : 1};
}

class HunkWriter {
 public:
  HunkWriter(std::string_view before, std::string_view after, std::string& diff)
      : before_{before}, after_{after}, written_{before}, diff_(diff) {}

  void write() {
    for (skip_equal_lines(); has_lines();) {
      written_.skip(std::max(before_.number - written_.number, context_lines) - context_lines);
      const std::size_t header = diff_.size();
      const std::size_t old_begin = written_.number;
      const std::size_t new_begin = after_.number - (before_.number - old_begin);
      write_changes();
      append(' ', written_, std::min(before_.number, written_.number + context_lines));
      const std::size_t new_end = after_.number - (before_.number - written_.number);
      diff_.insert(header, fmt::format("@@ -{} +{} @@\n", line_range({old_begin, written_.number}),
                                       line_range({new_begin, new_end})));
    }
  }

 private:
  static std::string line_range(Span lines) {
    return fmt::format("{},{}", lines.begin + (lines.empty() ? 0 : 1), lines.size());
  }

  [[nodiscard]] bool has_lines() const { return !before_.rest.empty() || !after_.rest.empty(); }

  void skip_equal_lines() {
    while (has_lines() && before_.line() == after_.line()) {
      before_.take();
      after_.take();
    }
  }

  /// All that are close enough to share their context.
  void write_changes() {
    do {
      append(' ', written_, before_.number);
      LineCursor added = after_;
      while (before_.line() != after_.line()) {
        const auto [old_lines, new_lines] = resynchronize(before_, after_);
        before_.skip(old_lines);
        after_.skip(new_lines);
      }
      append('-', written_, before_.number);
      append('+', added, after_.number);
      skip_equal_lines();
    } while (has_lines() && before_.number - written_.number <= 2 * context_lines);
  }

  void append(char sign, LineCursor& lines, std::size_t end) {
    while (lines.number < end) {
      (diff_ += sign) += lines.take();
      diff_ += diff_.ends_with('\n') ? "" : "\n\\ No newline at end of file\n";
    }
  }

  LineCursor before_;
  LineCursor after_;
  /// The first old line that no hunk has.
  LineCursor written_;
  std::string& diff_;
};

/// Git's way with unusual names.
std::string diff_name(std::string_view side, std::string_view path) {
  std::string escaped(side);
  for (const char byte : path) {
    escaped += byte >= ' ' && byte <= '~' && byte != '"' && byte != '\\'
                   ? std::string{byte}
                   : fmt::format("\\{:03o}", static_cast<unsigned char>(byte));
  }
  if (contains(escaped, '\\')) {
    return '"' + escaped + '"';
  }
  return escaped + (contains(path, ' ') ? "\t" : "");
}

}  // namespace

std::string unified_diff(std::string_view path, std::string_view before, std::string_view after) {
  if (before == after) {
    return {};
  }
  std::string diff = fmt::format("--- {}\n+++ {}\n", diff_name("a/", path), diff_name("b/", path));
  HunkWriter(before, after, diff).write();
  return diff;
}

}  // namespace cronlint
