#pragma once

#include <deque>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "linter/config/config_finder.hpp"
#include "linter/discovery/git_ignores.hpp"
#include "linter/discovery/target.hpp"
#include "linter/host/system_host.hpp"
#include "linter/installs/repository.hpp"
#include "linter/recognition/path_hints.hpp"
#include "linter/sources/checker.hpp"
#include "linter/tree/paths.hpp"

namespace cronlint {

/// Turns a request's paths, root, piped text or document into targets, which live as long as it
/// does.
class Discovery {
 public:
  Discovery(const FileTree& tree, const Request& request)
      : tree_(tree),
        request_(request),
        configs_(tree, request),
        excluded_{.folder = request.absolute("."),
                  .exclude = {request.excluded.begin(), request.excluded.end()}},
        repository_(std::make_shared<Repository>(tree, request.absolute("."))) {}

  /// Sorted by name, each file once.
  std::vector<Target> find_targets();

  [[nodiscard]] Checker checker_for(const Target& target, const SourceText& text,
                                    const Source& source) const;
  [[nodiscard]] Repository& repository() const { return *repository_; }
  /// Those of the program and of all configurations that were read, each name once.
  [[nodiscard]] std::vector<const RuleInfo*> known_rules() const { return configs_.known_rules(); }
  [[nodiscard]] const std::vector<Failure>& failures() const { return failures_; }
  /// What the user should know, though it is no failure.
  [[nodiscard]] const std::vector<std::string>& notices() const { return notices_; }
  /// Changes with the configuration of the request's document.
  [[nodiscard]] const std::string& config_stamp() const { return config_stamp_; }

 private:
  /// What is the same in all folders of one walk.
  struct Walk {
    /// Where it began, as an absolute path.
    std::string folder;
    /// If set, it visits only these files and folders. Each file has the name that the user gave.
    std::optional<std::map<std::string, std::string>> chosen;
  };

  // What the user names: arguments.cpp.
  void add_arguments();
  void add_document(const OpenDocument& document);
  void add_piped_text(const PipedText& piped);
  void add_argument(const std::string& argument);
  void add_file(const std::string& name, const std::string& absolute);

  // What lies below a folder: walk.cpp.
  void add_as_walk_would(const std::vector<std::string>& files);
  void add_dependents(const std::vector<std::string>& files);
  void begin_walk(const Walk& whole, const std::string& name);
  void walk(const Walk& whole, const std::string& name, const std::string& absolute,
            const GitIgnores& ignores);
  void add_walked_file(const Walk& whole, Target target, const FolderEntry& entry);

  // What is installed on a machine: installed_files.cpp.
  void add_host();
  void add_cron_folder(const std::string& name, const std::string& folder);
  void add_installed(std::string name, const std::string& path, Place place);
  /// Where a file of this machine is on the host that is being checked.
  [[nodiscard]] std::optional<std::string> path_on_host(const std::string& real) const;
  const SystemHost& host();

  // What all of those share: discovery.cpp.
  /// Adds a file whose content has yet to show that it holds jobs.
  void add_candidate(Target target);
  void add(Target target);
  [[nodiscard]] Hint hint_for(const std::string& absolute, const Config& config);
  [[nodiscard]] bool is_excluded(const Config& config, const std::string& path,
                                 bool is_folder = false) const;
  [[nodiscard]] std::optional<Placement> place_crontab(const Target& target,
                                                       const SourceText& text) const;
  const Config* config_in(const std::string& folder);

  const FileTree& tree_;
  const Request& request_;
  ConfigFinder configs_;
  /// Holds --exclude.
  Config excluded_;
  std::shared_ptr<Repository> repository_;
  std::string root_ = "/";
  std::optional<SystemHost> host_;
  std::string_view daemon_;
  std::deque<Installation> installations_;
  std::vector<Target> targets_;
  std::vector<Failure> failures_;
  std::vector<std::string> notices_;
  std::set<const ConfigFinder::Found*> reported_;
  std::string config_stamp_;
};

}  // namespace cronlint
