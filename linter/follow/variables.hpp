#pragma once

#include <map>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "linter/machine/shell_value.hpp"

namespace cronlint {

/// The variables of one shell.
class Variables {
 public:
  using Environment = std::map<std::string, ShellValue, std::less<>>;

  /// For a first process, which gets these environments. The earlier one wins.
  explicit Variables(std::vector<const Environment*> environments)
      : environments_(std::move(environments)) {}
  /// For a shell that another one starts, which must outlive it.
  static Variables below(const Variables& parent);

  /// Null if it is unset or unknown.
  [[nodiscard]] const ShellValue* find(std::string_view name) const;
  void set(const std::string& name, ShellValue value);
  void forget(const std::string& name) { put(name, nullptr); }
  /// For a variable whose value in the environment may be only a stand-in.
  void forget_if_inherited(const std::string& name);
  /// For when something unseen may have filled them in.
  void forget_empty_ones();
  /// The elements of an array. Nothing if it is unset or unknown.
  [[nodiscard]] std::optional<std::vector<ShellValue>> find_array(const std::string& name) const;
  /// Nothing stands for unknown elements.
  void set_array(const std::string& name, std::optional<std::vector<ShellValue>> elements);
  void export_name(const std::string& name) { exported_.insert(name); }

  /// From here on, changes are noted, so that one of the two calls below can settle them.
  void begin_changes() { changes_.emplace_back(); }
  /// For a subshell.
  void undo_changes();
  /// For commands that may not have run. A variable that now has two possible values is unknown.
  /// With `keeps_cron_paths`, one that named a crontab still does, unless it now names another
  /// kind.
  void doubt_changes(bool keeps_cron_paths);

 private:
  using Slots = std::map<std::string, std::shared_ptr<const ShellValue>, std::less<>>;

  [[nodiscard]] const ShellValue* find_inherited(std::string_view name) const;
  void put(const std::string& name, std::shared_ptr<const ShellValue> value);

  const Variables* parent_ = nullptr;
  std::vector<const Environment*> environments_;
  /// A null value is one that has become unknown.
  Slots own_;
  std::set<std::string, std::less<>> exported_;
  std::set<std::string> emptied_;
  /// For each open `begin_changes`, what the changed variables were before. Unset ones have no
  /// value.
  std::vector<std::map<std::string, std::optional<std::shared_ptr<const ShellValue>>>> changes_;
};

}  // namespace cronlint
