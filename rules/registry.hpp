#pragma once

#include <functional>
#include <memory>
#include <span>
#include <string_view>
#include <vector>

#include "rules/rule.hpp"

namespace cronlint {

struct RuleType {
  const RuleInfo* info;
  std::unique_ptr<Rule> (*create)();
  /// False where the rule is known not to override the hook, which spares a call for each line.
  bool checks_lines = true;
  bool checks_jobs = true;
  /// In place of `create`, for a rule that is defined at run time. It keeps `info` alive.
  std::function<std::unique_ptr<Rule>()> factory;
  /// A rule that is added under the same name takes its place.
  bool yields_name = false;
};

/// A plain list of rules. To add your own, copy `builtin_rules()`.
class Registry {
 public:
  /// Each type derives from Rule and has a `static constexpr RuleInfo info`.
  template <typename... Types>
  void add() {
    (add(type_of<Types>()), ...);
  }
  /// For the built-in rules that came after the first release, whose names a team may have in use.
  template <typename... Types>
  void add_yielding() {
    const std::size_t first = types_.size();
    add<Types...>();
    for (RuleType& type : std::span(types_).subspan(first)) {
      type.yields_name = true;
    }
  }
  /// Throws std::invalid_argument if the name is taken.
  void add(RuleType type);

  [[nodiscard]] bool is_taken(std::string_view name) const;
  [[nodiscard]] std::span<const RuleType> types() const { return types_; }
  [[nodiscard]] const RuleInfo* find(std::string_view name) const;
  /// The rule of this name, or all in the family of this name.
  [[nodiscard]] std::vector<const RuleInfo*> select(std::string_view name) const;
  /// Of rules and of families.
  [[nodiscard]] std::vector<std::string_view> names() const;

 private:
  template <typename Type>
  static RuleType type_of() {
    constexpr bool inherits_line_hook = requires(void(Rule::*hook)(Span)) {
      hook = &Type::check_line;
    };
    constexpr bool inherits_job_hook = requires(void(Rule::*hook)(const Job&)) {
      hook = &Type::check_job;
    };
    return {&Type::info, []() -> std::unique_ptr<Rule> { return std::make_unique<Type>(); },
            !inherits_line_hook, !inherits_job_hook};
  }

  std::vector<RuleType> types_;
};

const Registry& builtin_rules();

}  // namespace cronlint
