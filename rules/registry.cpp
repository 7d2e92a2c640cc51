#include "rules/registry.hpp"

#include <algorithm>
#include <stdexcept>

#include "core/schedule/timetable.hpp"

namespace cronlint {

void Registry::add(RuleType type) {
  if (is_taken(type.info->name)) {
    throw std::invalid_argument("there is already a rule or family named " +
                                std::string(type.info->name));
  }
  std::erase_if(types_, [&](const RuleType& each) { return each.info->name == type.info->name; });
  types_.push_back(std::move(type));
}

bool Registry::is_taken(std::string_view name) const {
  return std::ranges::any_of(types_, [&](const RuleType& type) {
    return type.info->family == name || (type.info->name == name && !type.yields_name);
  });
}

const RuleInfo* Registry::find(std::string_view name) const {
  const auto found =
      std::ranges::find(types_, name, [](const RuleType& type) { return type.info->name; });
  return found == types_.end() ? nullptr : found->info;
}

std::vector<const RuleInfo*> Registry::select(std::string_view name) const {
  std::vector<const RuleInfo*> selected;
  for (const RuleType& type : types_) {
    if (type.info->name == name || type.info->family == name) {
      selected.push_back(type.info);
    }
  }
  return selected;
}

std::vector<std::string_view> Registry::names() const {
  std::vector<std::string_view> all;
  for (const RuleType& type : types_) {
    if (std::ranges::find(all, type.info->family) == all.end()) {
      all.push_back(type.info->family);
    }
    all.push_back(type.info->name);
  }
  return all;
}

}  // namespace cronlint
