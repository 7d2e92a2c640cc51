#include "linter/config/glob.hpp"

#include <fnmatch.h>

#include "core/text/ascii.hpp"

namespace cronlint {

Glob::Glob(std::string_view pattern)
    : negated_(pattern.starts_with('!')), folders_only_(pattern.ends_with('/')) {
  pattern.remove_prefix(negated_ ? 1 : 0);
  pattern.remove_suffix(folders_only_ ? 1 : 0);
  if (!pattern.empty() && !contains(pattern, '/')) {
    parts_.emplace_back("**");
  }
  for (const std::string_view part : split(pattern, '/')) {
    if (!part.empty() && part != ".") {
      parts_.emplace_back(part);
    }
  }
  // "a/**" is what is in the folder, not the folder.
  if (!parts_.empty() && parts_.back() == "**") {
    parts_.emplace_back("*");
  }
}

bool Glob::matches(std::string_view path, bool is_folder) const {
  if (folders_only_ && !is_folder) {
    return false;
  }
  // On a mismatch only the latest "**" takes one more name, which keeps this from being
  // exponential.
  const std::vector<std::string_view> names = split(path, '/');
  std::size_t part = 0;
  std::size_t resumed_part = 0;
  std::size_t resumed_name = 0;
  for (std::size_t name = 0; name < names.size();) {
    if (part < parts_.size() && parts_[part] == "**") {
      resumed_part = ++part;
      resumed_name = name;
    } else if (part < parts_.size() &&
               fnmatch(parts_[part].c_str(), std::string(names[name]).c_str(), 0) == 0) {
      ++part;
      ++name;
    } else if (resumed_part == 0) {
      return false;
    } else {
      part = resumed_part;
      name = ++resumed_name;
    }
  }
  return part == parts_.size();
}

bool Glob::covers(std::string_view path) const {
  for (std::size_t slash = path.find('/'); slash != std::string_view::npos;
       slash = path.find('/', slash + 1)) {
    if (matches(path.substr(0, slash), true)) {
      return true;
    }
  }
  return matches(path, false);
}

bool is_covered(const std::vector<Glob>& globs, std::string_view path) {
  const auto last = std::find_if(globs.rbegin(), globs.rend(),
                                 [&](const Glob& glob) { return glob.covers(path); });
  return last != globs.rend() && !last->is_negated();
}

}  // namespace cronlint
