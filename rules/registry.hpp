#pragma once

#include <memory>
#include <span>
#include <string_view>
#include <vector>

#include "rules/rule.hpp"

namespace cronlint {

struct RuleType {
  const RuleInfo* info;
  std::unique_ptr<Rule> (*create)();
};

/// A plain list of rules. To add your own, copy `builtin_rules()`.
class Registry {
 public:
  /// Each type derives from Rule and has a `static constexpr RuleInfo info`.
  template <typename... Types>
  void add() {
    (add({&Types::info, []() -> std::unique_ptr<Rule> { return std::make_unique<Types>(); }}), ...);
  }
  /// Throws std::invalid_argument if the name is taken.
  void add(RuleType type);

  [[nodiscard]] std::span<const RuleType> types() const { return types_; }
  [[nodiscard]] const RuleInfo* find(std::string_view name) const;
  /// The rule of this name, or all in the family of this name.
  [[nodiscard]] std::vector<const RuleInfo*> select(std::string_view name) const;
  /// Of rules and of families.
  [[nodiscard]] std::vector<std::string_view> names() const;

 private:
  std::vector<RuleType> types_;
};

const Registry& builtin_rules();

}  // namespace cronlint
