#include "core/dialect/dialect.hpp"

#include <algorithm>
#include <iterator>

#include "core/dialect/daemons.hpp"

namespace cronlint {

std::vector<std::string_view> dialect_names() {
  const auto dialects = all_dialects();
  std::vector<std::string_view> names(dialects.size());
  std::ranges::transform(dialects, names.begin(), &Dialect::name);
  for (const System& system : all_systems()) {
    std::ranges::copy(system.names.all(), std::back_inserter(names));
  }
  return names;
}

const Dialect* find_dialect(std::string_view name) {
  const auto dialects = all_dialects();
  const auto systems = all_systems();
  if (const auto found = std::ranges::find(dialects, name, &Dialect::name);
      found != dialects.end()) {
    return *found;
  }
  const auto system =
      std::ranges::find_if(systems, [&](const System& each) { return each.names.has(name); });
  return system == systems.end() ? nullptr : system->dialect;
}

Dialects daemons_behind(const Dialect& dialect) {
  return dialect.is_exact() ? Dialects{&dialect}
                            : Dialects{dialect.members.begin(), dialect.members.end()};
}

Dialects common_daemons(const Dialect& dialect) {
  return dialect.is_exact()
             ? Dialects{&dialect}
             : Dialects{dialect.common_members.begin(), dialect.common_members.end()};
}

Dialects implementations() {
  Dialects found;
  std::ranges::copy_if(all_dialects(), std::back_inserter(found), [](const Dialect* dialect) {
    return dialect->is_implementation && dialect->is_measured;
  });
  return found;
}

bool CommandBehaviour::takes_flag(std::string_view word) const {
  const auto is_flag = [&](char letter) { return flags.has(std::string{'-', letter}); };
  return flags.has(word) ||
         (flags_join && word.starts_with('-') && consists_of(word.substr(1), is_flag));
}

std::string_view account_in(std::string_view column, const Dialect& dialect) {
  return column.substr(0, column.find_first_of(dialect.file.user_suffixes, 1));
}

}  // namespace cronlint
