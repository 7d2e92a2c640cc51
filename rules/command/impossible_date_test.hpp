#pragma once

#include <algorithm>
#include <array>

#include <fmt/format.h>

#include "core/schedule/english.hpp"
#include "rules/engine/command_rule.hpp"

namespace cronlint {

class ImpossibleDateTest final : public CommandRule {
 public:
  static constexpr RuleInfo info{
      .name = "impossible-date-test",
      .family = "command",
      .level = Severity::warning,
      .summary = "A test of what `date` prints can never be true.",
      .explanation =
          "`%u` counts Sunday as 7 and `%w` as 0. `%d`, `%m` and `%H` have two digits, so as text "
          "they never equal `1`. Also reported is a weekday or date on which the schedule never "
          "runs. The job is then silently never done.",
      .bad = {"0 3 1-7 * * [ \"$(date +\\%u)\" = 0 ] && /opt/report\n"},
      .good = {"0 3 1-7 * * [ \"$(date +\\%u)\" = 7 ] && /opt/report\n"},
  };

 private:
  struct Format {
    std::string_view name;
    FieldKind field;
    Bounds bounds;
    bool has_two_digits;
  };

  static constexpr auto formats = std::to_array<Format>({
      {"+%u", FieldKind::day_of_week, {1, 7}, false},
      {"+%w", FieldKind::day_of_week, {0, 6}, false},
      {"+%d", FieldKind::day_of_month, {1, 31}, true},
      {"+%-d", FieldKind::day_of_month, {1, 31}, false},
      {"+%m", FieldKind::month, {1, 12}, true},
      {"+%H", FieldKind::hour, {0, 23}, true},
  });

  void check_call(const shell::Call& call) override {
    if (!call.may_be(shell::Fact::probes) || !is_one_of(call.program, {"[", "[[", "test"})) {
      return;
    }
    const auto words = call.arguments().first(std::min<std::size_t>(call.arguments().size(), 30));
    for (std::size_t index = 1; index + 1 < words.size(); ++index) {
      const std::string_view relation = word(words[index]);
      if (is_one_of(relation, {"=", "==", "-eq", "-lt", "-le", "-gt", "-ge"})) {
        check_comparison(call, words[index - 1], relation, words[index + 1]);
      }
      if (is_one_of(relation, {"=", "==", "-eq"})) {
        check_comparison(call, words[index + 1], relation, words[index - 1]);
      }
    }
  }

  /// The `date` that is all of a word.
  [[nodiscard]] const shell::Call* find_date(const shell::Call& test, Span span) const {
    const std::string_view text = shell::without_quotes(word(span));
    if (!(text.starts_with("$(") && text.ends_with(')')) &&
        !(text.starts_with('`') && text.ends_with('`'))) {
      return nullptr;
    }
    const auto earlier = calls_before(script(), test);
    const auto nearest = earlier.last(std::min<std::size_t>(earlier.size(), 30));
    const auto is_inside = [&](const shell::Call& each) {
      return !each.words.empty() && span.contains(each.words.front().begin);
    };
    const auto found = std::ranges::find_if(nearest, is_inside);
    return std::ranges::count_if(nearest, is_inside) == 1 && found->program == "date" ? &*found
                                                                                      : nullptr;
  }

  void check_comparison(const shell::Call& test, Span left, std::string_view relation, Span right) {
    const shell::Call* date = find_date(test, left);
    const std::string literal = date != nullptr ? script().value(right) : "";
    const auto is_used = [&](const Format& each) {
      return std::ranges::any_of(
          date->arguments(), [&](Span argument) { return script().value(argument) == each.name; });
    };
    const auto* format =
        consists_of(literal, is_digit) ? std::ranges::find_if(formats, is_used) : formats.end();
    if (format == formats.end()) {
      return;
    }
    const auto can_hold = [&](int value) { return holds(*format, value, relation, literal); };
    const std::vector<int> printed =
        ValueSet::progression(format->bounds.min, format->bounds.max).values();
    if (std::ranges::none_of(printed, can_hold)) {
      report_range(*format, right, literal, relation);
    } else if (date->words.size() == 2 && tells_time_of_run(test, *date, format->field) &&
               std::ranges::none_of(printed, [&](int value) {
                 return can_hold(value) &&
                        timetable()[format->field].contains(
                            format->field == FieldKind::day_of_week ? value % 7 : value);
               })) {
      report_word(right,
                  fmt::format("this test is never true, since the job runs {}",
                              format->field == FieldKind::hour ? describe_times(timetable())
                                                               : describe_days(timetable())));
    }
  }

  static bool holds(const Format& format, int value, std::string_view relation,
                    const std::string& literal) {
    if (relation.starts_with('=')) {
      return fmt::format("{:0{}}", value, format.has_two_digits ? 2 : 1) == literal;
    }
    const int number = parse_digits(literal);
    return (value == number && contains(relation, 'e')) ||
           (value < number && contains(relation, 'l')) ||
           (value > number && contains(relation, 'g'));
  }

  [[nodiscard]] bool tells_time_of_run(const shell::Call& test, const shell::Call& date,
                                       FieldKind field) const {
    const auto takes_time = [](const JobScript& /*holder*/, const shell::Call& each) {
      return !each.words.empty() && each.program != "date" && !each.may_be(shell::Fact::probes) &&
             !each.may_be(shell::Fact::shell_only);
    };
    return schedule().is_sound() && !timetable()[field].empty() && !timetable().special.any() &&
           timetable().day_logic == DayLogic::both && schedule().reading.windows.empty() &&
           !variable_value("TZ") && !variable_value("CRON_TZ") && !variable_value("RANDOM_DELAY") &&
           !may_set_variable(script(), date, "TZ") && !any_earlier_call(script(), test, takes_time);
  }

  void report_range(const Format& format, Span span, const std::string& literal,
                    std::string_view relation) {
    const int number = parse_digits(literal);
    const int meant = format.field == FieldKind::day_of_week && (number == 0 || number == 7) &&
                              !format.bounds.contains(number)
                          ? 7 - number
                          : number;
    const auto spell = [&](int value) {
      return fmt::format("{:0{}}", value, format.has_two_digits ? 2 : 1);
    };
    const std::size_t begin = span.begin + word(span).find(literal);
    const bool is_evident = format.bounds.contains(meant) &&
                            holds(format, meant, relation, spell(meant)) &&
                            contains(word(span), literal);
    report_word(span,
                fmt::format("this test is never true, since 'date {}' prints {} to {}", format.name,
                            spell(format.bounds.min), spell(format.bounds.max)),
                is_evident ? std::optional{rewrite({begin, begin + literal.size()}, spell(meant))}
                           : std::nullopt);
  }
};

}  // namespace cronlint
