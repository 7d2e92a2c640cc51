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
    for (const Span name : directive.values) {
      for (const RuleInfo* rule : registry.select(name.of(scan.text))) {
        Mentions& mentions = mentions_[rule];
        const Mention mention{directive.reach, name.begin, directive.type == Type::enable};
        if (directive.type == Type::disable_file) {
          mentions.whole_file.push_back(mention);
        } else {
          (directive.type == Type::disable_next_line ? mentions.next_line : mentions.switches)
              .push_back(mention);
        }
      }
    }
  }
}

std::optional<bool> Suppressions::setting_for(const RuleInfo& rule) const {
  const auto setting = settings_.rules.find(rule.name);
  return setting == settings_.rules.end() ? std::nullopt : setting->second.enabled;
}

bool Suppressions::is_ever_on(const RuleInfo& rule) const {
  const auto mentions = mentions_.find(&rule);
  return setting_for(rule).value_or(
      rule.on_by_default || (mentions != mentions_.end() &&
                             std::ranges::any_of(mentions->second.switches, &Mention::enables)));
}

bool Suppressions::silences(const RuleInfo& rule, std::size_t offset) {
  const auto found = mentions_.find(&rule);
  if (found == mentions_.end()) {
    return false;
  }
  const auto latest = [&](const std::vector<Mention>& mentions) {
    const auto after = std::ranges::upper_bound(
        mentions, offset, {}, [](const Mention& each) { return each.reach.begin; });
    return after == mentions.begin() ? nullptr : &*std::prev(after);
  };
  const auto& [whole_file, next_line, switches] = found->second;
  const Mention* deciding = latest(next_line);
  if (deciding == nullptr || !deciding->reach.contains(offset)) {
    deciding = whole_file.empty() ? latest(switches) : &whole_file.front();
  }
  if (deciding == nullptr) {
    return !setting_for(rule).value_or(rule.on_by_default);
  }
  used_.insert(deciding->name_offset);
  return !deciding->enables;
}

}  // namespace cronlint
