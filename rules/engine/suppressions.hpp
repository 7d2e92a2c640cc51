#pragma once

#include <map>
#include <set>
#include <vector>

#include "rules/engine/scan.hpp"
#include "rules/registry.hpp"

namespace cronlint {

/// Where each rule is on, going by the settings and the file's directives.
class Suppressions {
 public:
  Suppressions(const Scan& scan, const Registry& registry);

  [[nodiscard]] bool is_ever_on(const RuleInfo& rule) const;
  /// Also remembers which directive was of use.
  bool silences(const RuleInfo& rule, std::size_t offset);
  /// Whether this name in a directive has silenced anything.
  [[nodiscard]] bool was_used(Span name) const { return used_.contains(name.begin); }
  [[nodiscard]] const Registry& registry() const { return registry_; }

 private:
  /// A mention of a rule or a family in a directive.
  struct Mention {
    Span reach;
    std::size_t name_offset;
    bool enables;
  };
  struct Mentions {
    std::vector<Mention> whole_file;
    std::vector<Mention> next_line;
    std::vector<Mention> switches;
    bool is_ever_enabled = false;
  };

  [[nodiscard]] std::optional<bool> setting_for(const RuleInfo& rule) const;
  /// Of the rule or its family, the last mention in one list that begins by `offset`.
  [[nodiscard]] const Mention* latest(const RuleInfo& rule, std::vector<Mention> Mentions::*list,
                                      std::size_t offset) const;

  const Settings& settings_;
  const Registry& registry_;
  /// By the name of a rule or a family.
  std::map<std::string_view, Mentions> mentions_;
  std::set<std::size_t> used_;
};

}  // namespace cronlint
