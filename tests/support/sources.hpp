#pragma once

#include "linter/sources/checker.hpp"
#include "linter/sources/embedded_sources.hpp"

namespace cronlint::test {

/// The checker of the sources that find jobs in a file that stands alone.
inline std::optional<Checker> embedded_checker(const SourceText& file, const Settings& settings) {
  const FileType type = type_by_content(type_by_name(settings.path), file.text);
  if (Checker checker{.settings = settings};
      checker.choose_sources(file, possible_sources(type, file, {}))) {
    return checker;
  }
  return std::nullopt;
}

}  // namespace cronlint::test
