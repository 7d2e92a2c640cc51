#pragma once

#include <string_view>

#include "core/text/word_list.hpp"

namespace cronlint {

/// A program that runs crontabs.
struct Scheduler {
  /// What its packages and its program are called. The first is its usual name.
  WordList names;
  std::string_view label;
  /// Empty for one that cronlint has no dialect for.
  std::string_view dialect;
  /// It is given its crontabs as arguments. Such a program is mostly downloaded.
  bool takes_files = false;
};

/// By the name of a package or a program, which may have a version or a platform after it. Null for
/// any other name.
const Scheduler* find_scheduler(std::string_view name);

/// A scheduler that a text names and that is mostly downloaded, in more ways than could be
/// followed. Null if there is none.
const Scheduler* find_downloaded_scheduler(std::string_view text);

}  // namespace cronlint
