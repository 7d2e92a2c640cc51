#include "linter/config/glob.hpp"

#include <fnmatch.h>

#include "core/text/ascii.hpp"

namespace cronlint {

namespace {

/// Just past the bracket expression that begins at `offset`; npos if it is never closed.
std::size_t bracket_end(std::string_view pattern, std::size_t offset) {
  offset += contains("!^", byte_at(pattern, offset + 1)) ? 2U : 1U;
  for (const std::size_t first = offset; offset < pattern.size(); ++offset) {
    const std::size_t closer = pattern.substr(offset).starts_with("[:") ? pattern.find(']', offset)
                                                                        : std::string_view::npos;
    if (closer != std::string_view::npos && closer > offset + 2 && pattern[closer - 1] == ':') {
      offset = closer;
    } else if (pattern[offset] == '\\') {
      ++offset;
    } else if (pattern[offset] == ']' && offset > first) {
      return offset + 1;
    }
  }
  return std::string_view::npos;
}

struct Parts {
  std::vector<std::string> names{1};
  bool has_open_bracket = false;
};

/// Splits at slashes, escaped or not, but not inside brackets.
Parts split_pattern(std::string_view pattern) {
  Parts parts;
  for (std::size_t offset = 0, end = 0; offset < pattern.size(); offset = end) {
    end = offset + (pattern[offset] == '\\' ? 2 : 1);
    if (pattern[offset] == '[' && !parts.has_open_bracket) {
      const std::size_t closed = bracket_end(pattern, offset);
      parts.has_open_bracket = closed == std::string_view::npos;
      end = parts.has_open_bracket ? end : closed;
    }
    if (const std::string_view piece = pattern.substr(offset, end - offset);
        is_one_of(piece, {"/", "\\/"})) {
      parts.names.emplace_back();
    } else {
      parts.names.back() += piece;
    }
  }
  return parts;
}

}  // namespace

Glob::Glob(std::string_view pattern, Slips slips)
    : negated_(pattern.starts_with('!')), folders_only_(pattern.ends_with('/')) {
  pattern.remove_prefix(negated_ ? 1 : 0);
  pattern.remove_suffix(folders_only_ ? 1 : 0);
  if (!pattern.empty() && !contains(pattern, '/')) {
    parts_.emplace_back("**");
  }
  Parts parts = split_pattern(pattern.substr(pattern.starts_with('/') ? 1 : 0));
  const std::size_t dropped = std::erase_if(
      parts.names, [](const std::string& name) { return name.empty() || name == "."; });
  if (slips == Slips::match_nothing && (dropped > 0 || parts.has_open_bracket)) {
    parts_.clear();
    return;
  }
  for (const std::string& name : parts.names) {
    const bool is_any_depth = name.size() > 1 && name.find_first_not_of('*') == std::string::npos;
    parts_.push_back(is_any_depth ? "**" : name);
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

std::vector<std::string> Glob::literals() const {
  std::vector<std::string> literals{"/"};
  for (const std::string& part : parts_) {
    const std::size_t last_closer = part.rfind(']');
    for (std::size_t offset = 0; offset < part.size(); ++offset) {
      if (contains("*?[\\", part[offset])) {
        literals.emplace_back();
      } else {
        literals.back() += part[offset];
      }
      // All up to the last ']' is passed over, so that it does not matter which one closes.
      if (part[offset] == '[' && last_closer != std::string::npos) {
        offset = std::max(offset, last_closer);
      }
    }
    literals.back() += '/';
  }
  std::erase(literals, "");
  return literals;
}

bool is_covered(const std::vector<Glob>& globs, std::string_view path) {
  const auto last = std::find_if(globs.rbegin(), globs.rend(),
                                 [&](const Glob& glob) { return glob.covers(path); });
  return last != globs.rend() && !last->is_negated();
}

}  // namespace cronlint
