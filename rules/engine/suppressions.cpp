#include "rules/engine/suppressions.hpp"

#include <algorithm>

namespace cronlint {

Suppressions::Suppressions(const Scan& scan, const Registry& registry)
    : settings_(scan.settings), registry_(registry) {
  using Type = Directive::Type;
  for (const Directive& directive : scan.directives) {
    if (directive.type > Type::disable_file) {
      continue;
    }
    for (const Span name : directive.values(scan.text)) {
      if (!mentions_.contains(name.of(scan.text)) && registry.select(name.of(scan.text)).empty()) {
        continue;
      }
      Mentions& mentions = mentions_[name.of(scan.text)];
      std::vector<Mention>& list = directive.type == Type::disable_file        ? mentions.whole_file
                                   : directive.type == Type::disable_next_line ? mentions.next_line
                                                                               : mentions.switches;
      mentions.is_ever_enabled |= directive.type == Type::enable;
      // A repeat adds nothing.
      if (list.empty() || (directive.type != Type::disable_file &&
                           list.back().name_offset < directive.list.begin)) {
        list.push_back({directive.reach, name.begin, directive.type == Type::enable});
      }
    }
  }
}

std::optional<bool> Suppressions::setting_for(const RuleInfo& rule) const {
  const auto setting = settings_.rules.find(rule.name);
  return setting == settings_.rules.end() ? std::nullopt : setting->second.enabled;
}

bool Suppressions::is_ever_on(const RuleInfo& rule) const {
  const auto is_enabled = [&](std::string_view name) {
    const auto mentions = mentions_.find(name);
    return mentions != mentions_.end() && mentions->second.is_ever_enabled;
  };
  return setting_for(rule).value_or(rule.on_by_default || is_enabled(rule.name) ||
                                    is_enabled(rule.family));
}

const Suppressions::Mention* Suppressions::latest(const RuleInfo& rule,
                                                  std::vector<Mention> Mentions::*list,
                                                  std::size_t offset) const {
  const Mention* last = nullptr;
  for (const std::string_view name : {rule.name, rule.family}) {
    if (const auto found = mentions_.find(name); found != mentions_.end()) {
      const std::vector<Mention>& mentions = found->second.*list;
      const auto after = std::ranges::upper_bound(
          mentions, offset, {}, [](const Mention& each) { return each.reach.begin; });
      if (after != mentions.begin() &&
          (last == nullptr || std::prev(after)->name_offset > last->name_offset)) {
        last = &*std::prev(after);
      }
    }
  }
  return last;
}

bool Suppressions::silences(const RuleInfo& rule, std::size_t offset) {
  const Mention* deciding = latest(rule, &Mentions::next_line, offset);
  if (deciding == nullptr || !deciding->reach.contains(offset)) {
    deciding = latest(rule, &Mentions::whole_file, std::string_view::npos);
  }
  deciding = deciding != nullptr ? deciding : latest(rule, &Mentions::switches, offset);
  if (deciding == nullptr) {
    return !setting_for(rule).value_or(rule.on_by_default);
  }
  used_.insert(deciding->name_offset);
  return !deciding->enables;
}

}  // namespace cronlint
