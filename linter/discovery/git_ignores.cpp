#include "linter/discovery/git_ignores.hpp"

#include "core/limits.hpp"
#include "core/text/ascii.hpp"
#include "linter/tree/paths.hpp"
#include "linter/tree/queries.hpp"

namespace cronlint {

namespace {

/// Without the line's ending, and without the trailing spaces that no backslash escapes.
std::string_view pattern_on(std::string_view line) {
  line.remove_suffix(line.ends_with('\r') ? 1 : 0);
  std::size_t end = 0;
  for (std::size_t offset = 0; offset < line.size(); ++offset) {
    if (line[offset] != ' ') {
      offset += line[offset] == '\\' ? 1U : 0U;
      end = offset + 1;
    }
  }
  return line.starts_with('#') ? "" : line.substr(0, end);
}

/// In a submodule or a linked work tree, `.git` is a file that names the real folder.
std::string read_index(const FileTree& tree, const std::string& top) {
  constexpr std::string_view label = "gitdir: ";
  constexpr std::size_t largest_index = 256 * mebibyte;
  std::string folder = join_path(top, ".git");
  if (const std::string text = read_start(tree, folder, 4096).value_or("");
      text.starts_with(label)) {
    folder =
        resolve_path(top, text.substr(label.size(), text.find_first_of("\r\n") - label.size()));
  }
  return read_start(tree, join_path(folder, "index"), largest_index).value_or("");
}

}  // namespace

GitIgnores::GitIgnores(const FileTree& tree, std::string_view global_file,
                       const std::string& folder)
    : tree_(tree), global_file_(global_file) {
  std::vector<std::string> chain{folder};
  while (chain.back() != "/" && !path_exists(tree_, join_path(chain.back(), ".git"))) {
    chain.push_back(parent_path(chain.back()));
  }
  std::for_each(chain.rbegin(), chain.rend(), [&](const std::string& each) { enter(each); });
}

GitIgnores::GitIgnores(const GitIgnores& parent, const std::string& folder)
    : tree_(parent.tree_),
      global_file_(parent.global_file_),
      parent_(&parent),
      repository_(parent.repository_),
      is_matched_(parent.is_matched_ || parent.matches(folder, true)) {
  enter(folder);
}

void GitIgnores::enter(const std::string& folder) {
  if (path_exists(tree_, join_path(folder, ".git"))) {
    parent_ = nullptr;
    is_matched_ = false;
    repository_ = std::make_shared<Repository>(Repository{folder});
    read(std::string(global_file_), folder);
    read(join_path(folder, ".git/info/exclude"), folder);
  }
  // Git does not follow a link by this name.
  if (const std::string own = join_path(folder, ".gitignore");
      repository_ && !is_link(tree_, own)) {
    read(own, folder);
  }
}

void GitIgnores::read(const std::string& path, const std::string& folder) {
  const auto text = is_regular_file(tree_, path) ? tree_.read(path, largest_file + 1) : 0;
  if (!text) {
    return;
  }
  PatternFile& file = files_.emplace_back(PatternFile{folder});
  constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
  const std::string_view lines = std::string_view(*text).substr(
      text->starts_with(byte_order_mark) ? byte_order_mark.size() : 0);
  for (const std::string_view line : split(lines, '\n')) {
    if (const std::string_view pattern = pattern_on(line); !pattern.empty()) {
      file.globs.add(Glob(pattern, Glob::Slips::match_nothing));
    }
  }
}

bool GitIgnores::ignores(std::string_view path, bool is_folder) const {
  if (!is_matched_ && !matches(path, is_folder)) {
    return false;
  }
  if (!repository_->index) {
    repository_->index.emplace(read_index(tree_, repository_->top));
  }
  return !repository_->index->tracks(*path_below(repository_->top, path), is_folder);
}

bool GitIgnores::matches(std::string_view path, bool is_folder) const {
  for (std::size_t index = files_.size(); index-- > 0;) {
    const std::string_view relative = path_below(files_[index].folder, path).value_or("");
    if (const Glob* last = files_[index].globs.last_match(relative, is_folder)) {
      return !last->is_negated();
    }
  }
  return parent_ != nullptr && parent_->matches(path, is_folder);
}

}  // namespace cronlint
