#pragma once

#include <algorithm>

#include <fmt/format.h>

#include "core/schedule/english.hpp"
#include "rules/engine/builtin_rule.hpp"
#include "rules/schedule/day_logic_trick.hpp"

namespace cronlint {

class RedundantItem final : public BuiltinRule {
 public:
  static constexpr RuleInfo info{
      .name = "redundant-item",
      .family = "schedule",
      .level = Severity::note,
      .summary = "A list item selects nothing that the others do not.",
      .explanation =
          "It does no harm, but may be a slip for another value. The fix removes it. That is "
          "unsafe only where it would change whether the field begins with `*`, which daemons give "
          "a meaning of its own.",
      .bad = {"0 9 * * 1-5,3 /opt/report\n"},
      .good = {"0 9 * * 1-5 /opt/report\n"},
      .scope = Scope::schedule,
  };

  void check_job(const Job& job) override {
    for (const Field& field : job.schedule.fields()) {
      if (field.items.size() > 1 && schedule().is_sound(field.kind) && has_overlap(field)) {
        check_list(field, is_day_logic_trick(job.schedule, field.kind, timetable()));
      }
    }
  }

 private:
  [[nodiscard]] Selection selection_of(const Item& item, const Field& field) const {
    return select(item, field.kind, dialect().schedule.sunday);
  }

  [[nodiscard]] bool has_overlap(const Field& field) const {
    int total = 0;
    for (const Item& item : field.items) {
      if (item.as<Random>() != nullptr || item.span.empty()) {
        return false;
      }
      total += item.as<Value>() != nullptr ? 1 : selection_of(item, field).values.size();
    }
    return total > timetable()[field.kind].size() || timetable().special.any();
  }

  /// From the back, so that of two equal items the first stays.
  void check_list(const Field& field, bool first_is_meant) {
    const std::vector<Item>& items = field.items;
    std::vector<Selection> before(items.size());
    for (std::size_t index = 1; index < items.size(); ++index) {
      (before[index] = before[index - 1]) |= selection_of(items[index - 1], field);
    }
    Selection kept;
    for (std::size_t index = items.size(); index-- > (first_is_meant ? 1 : 0);) {
      Selection others = kept;
      others |= before[index];
      Selection all = others;
      all |= selection_of(items[index], field);
      if (all != others) {
        kept |= selection_of(items[index], field);
        continue;
      }
      const Span span = items[index].span;
      const auto is_wild = [&](const Item& item) {
        return contains("*?", text()[item.span.begin]);
      };
      const bool is_safe =
          !is_wild(items[index]) && (index > 0 || std::ranges::none_of(items, is_wild));
      report(span, fmt::format("{} adds nothing to the other items in {}", quote(written(span)),
                               field_name(field.kind)))
          .fix = replacement(
          "remove " + quote(written(span)), is_safe ? Safety::safe : Safety::unsafe,
          index == 0 ? Span{span.begin, span.end + 1} : Span{span.begin - 1, span.end}, "");
    }
  }
};

}  // namespace cronlint
