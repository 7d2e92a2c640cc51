#include "linter/report/diff.hpp"

#include <utility>
#include <vector>

#include <fmt/core.h>

#include "core/text/ascii.hpp"

namespace cronlint {
namespace {

using DiffLines = std::vector<std::string_view>;

constexpr std::size_t context_lines = 3;

/// Ranges of line numbers.
struct Change {
  Span before;
  Span after;
};

/// With their line feeds.
DiffLines split_for_diff(std::string_view text) {
  DiffLines lines;
  for (; !text.empty(); text.remove_prefix(lines.back().size())) {
    lines.push_back(text.substr(0, std::min(text.find('\n'), text.size() - 1) + 1));
  }
  return lines;
}

/// How many lines of each to pass until they agree again, looking only a short way ahead.
std::pair<std::size_t, std::size_t> resynchronize(const DiffLines& before, std::size_t old_line,
                                                  const DiffLines& after, std::size_t new_line) {
  constexpr std::size_t farthest = 12;
  for (std::size_t distance = 1; distance <= farthest; ++distance) {
    for (std::size_t removed = 0; removed <= distance; ++removed) {
      const std::size_t added = distance - removed;
      if (old_line + removed < before.size() && new_line + added < after.size() &&
          before[old_line + removed] == after[new_line + added]) {
        return {removed, added};
      }
    }
  }
  return {old_line < before.size() ? 1 : 0, new_line < after.size() ? 1 : 0};
}

std::vector<Change> find_changes(const DiffLines& before, const DiffLines& after) {
  std::vector<Change> changes;
  for (std::size_t old_line = 0, new_line = 0;
       old_line < before.size() || new_line < after.size();) {
    if (old_line < before.size() && new_line < after.size() &&
        before[old_line] == after[new_line]) {
      ++old_line;
      ++new_line;
      continue;
    }
    if (changes.empty() || changes.back().before.end != old_line) {
      changes.push_back({{old_line, old_line}, {new_line, new_line}});
    }
    const auto [removed, added] = resynchronize(before, old_line, after, new_line);
    changes.back().before.end = old_line += removed;
    changes.back().after.end = new_line += added;
  }
  return changes;
}

void append_lines(std::string& diff, char sign, const DiffLines& lines, Span range) {
  for (std::size_t line = range.begin; line < range.end; ++line) {
    diff += sign;
    diff += lines[line];
    diff += lines[line].ends_with('\n') ? "" : "\n\\ No newline at end of file\n";
  }
}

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
  const DiffLines old_lines = split_for_diff(before);
  const DiffLines new_lines = split_for_diff(after);
  const std::vector<Change> changes = find_changes(old_lines, new_lines);
  std::string diff = changes.empty() ? ""
                                     : fmt::format("--- {}\n+++ {}\n", diff_name("a/", path),
                                                   diff_name("b/", path));
  for (std::size_t first = 0, last = 0; first < changes.size(); first = ++last) {
    while (last + 1 < changes.size() &&
           changes[last + 1].before.begin - changes[last].before.end <= 2 * context_lines) {
      ++last;
    }
    const std::size_t lead = std::min(context_lines, changes[first].before.begin);
    const std::size_t trail = std::min(context_lines, old_lines.size() - changes[last].before.end);
    const Span old_range{changes[first].before.begin - lead, changes[last].before.end + trail};
    const Span new_range{changes[first].after.begin - lead, changes[last].after.end + trail};
    diff += fmt::format("@@ -{},{} +{},{} @@\n", old_range.begin + (old_range.empty() ? 0 : 1),
                        old_range.size(), new_range.begin + (new_range.empty() ? 0 : 1),
                        new_range.size());
    std::size_t line = old_range.begin;
    for (std::size_t index = first; index <= last; line = changes[index++].before.end) {
      append_lines(diff, ' ', old_lines, {line, changes[index].before.begin});
      append_lines(diff, '-', old_lines, changes[index].before);
      append_lines(diff, '+', new_lines, changes[index].after);
    }
    append_lines(diff, ' ', old_lines, {line, old_range.end});
  }
  return diff;
}

}  // namespace cronlint
