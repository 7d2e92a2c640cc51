#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "linter/discovery/target.hpp"
#include "linter/request/request.hpp"
#include "linter/sources/checker.hpp"

namespace cronlint {

class Discovery;

/// A file that an analysis has found and read.
struct AnalysedFile {
  /// Its place in `Analysis::targets`.
  std::size_t index = 0;
  const Target& target;
  const SourceText& text;
  /// Gives the file's diagnostics, fixes and jobs, each only when asked. Null if it holds no job.
  const Checker* checker = nullptr;
  /// Tells the user what a named or piped file is, if it holds no job.
  std::string_view notice;
};

/// What an analysis has found. Targets, and copies of checkers, are valid while this, the tree and
/// the request live.
struct Analysis {
  /// Sorted by name, each file once.
  std::vector<Target> targets;
  /// Those of the search, and then those of the files, in their order.
  std::vector<Failure> failures;
  /// What the user should know of the search, though it is no failure.
  std::vector<std::string> notices;
  /// Those of the program and of all configurations that were read, each name once.
  std::vector<const RuleInfo*> known_rules;
  /// Changes with the configuration of the request's document.
  std::string config_stamp;
  /// The files whose jobs depend on the request's document, as absolute paths.
  std::set<std::string> dependents;
  /// Owns the configurations and the hosts that the targets point to.
  std::shared_ptr<const Discovery> discovery;
};

/// A failure that it returns joins those of the analysis.
using TakeFile = std::function<std::optional<Failure>(const AnalysedFile&)>;

struct AnalysisHooks {
  /// Called once, when the files are found and none is read yet. A failure ends the analysis.
  std::function<std::optional<Failure>(const Analysis&)> after_search;
  /// Calls `work` with each index below `count`, perhaps on several threads. If unset, the files
  /// are taken one by one, in order.
  std::function<void(std::size_t count, const std::function<void(std::size_t)>& work)> for_each;
};

/// The one way into a tree, for every command and for the editor. It finds the files that the
/// request asks for, reads each, and hands it to `take`. A file's text is dropped after that.
Analysis analyse(const FileTree& tree, const Request& request, const TakeFile& take,
                 const AnalysisHooks& hooks = {});

}  // namespace cronlint
