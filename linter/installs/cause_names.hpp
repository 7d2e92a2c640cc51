#pragma once

#include <map>
#include <string>

#include "core/text/diagnostic.hpp"
#include "core/text/lines.hpp"
#include "linter/machine/repository_file.hpp"

namespace cronlint {

/// Says where a cause stands, in the words and the places of a report.
class CauseNames {
 public:
  /// Files below this folder are named from it.
  explicit CauseNames(std::string current_folder) : current_folder_(std::move(current_folder)) {}

  [[nodiscard]] std::string name(const std::string& path) const;
  /// Such as "Dockerfile:3".
  std::string name(const Cause& cause);
  RelatedSpan locate(const Cause& cause, std::string message);

 private:
  const LineIndex& lines_of(const RepositoryFile& file);

  std::string current_folder_;
  std::map<const RepositoryFile*, LineIndex> lines_;
};

}  // namespace cronlint
