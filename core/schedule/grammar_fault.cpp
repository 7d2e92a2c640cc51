#include "core/schedule/grammar_fault.hpp"

#include <array>

#include <fmt/format.h>

#include "core/schedule/english.hpp"
#include "core/schedule/names.hpp"
#include "core/schedule/timetable.hpp"
#include "core/text/ascii.hpp"
#include "core/text/printable.hpp"
#include "core/text/suggestion.hpp"
#include "core/time/calendar.hpp"

namespace cronlint {
namespace {

Fix respell(Safety safety, Span span, std::string_view text) {
  return replacement(fmt::format("write {}", quote(text)), safety, span, std::string(text));
}

class FaultFinder {
 public:
  FaultFinder(std::string_view text, const Field& field, const Item& item, int sunday,
              std::vector<GrammarFault>& faults)
      : text_(text),
        field_(field),
        item_(item),
        sunday_(sunday),
        faults_(faults),
        faults_before_(faults.size()) {}

  void find() {
    if (item_.stray.empty() || item_.as<Malformed>() != nullptr || !stray_explains_all()) {
      std::visit(*this, item_.term);
    }
    if (!item_.stray.empty() && is_clean()) {
      add_stray();
    }
  }

  void operator()(const Value& value) { check_value(value, value.span); }

  void operator()(const Range& range) {
    if (range.form == RangeForm::omitted) {
      add(GrammarFaultKind::invalid_syntax, item_.span,
          fmt::format("step without a range in {}: {}, expected '*' or a range before '/'", name(),
                      quote(item_.span.of(text_))))
          .fix =
          replacement("insert '*'", Safety::unsafe, {item_.span.begin, item_.span.begin}, "*");
      return;
    }
    check_value(range.first, range.first.span);
    check_value(range.last, range.last.span);
    if (range.form == RangeForm::closed && is_clean() &&
        position(range.first) > position(range.last)) {
      add_reversed(range);
    }
  }

  void operator()(const Step& step) {
    (*this)(step.range);
    const Value& size = step.size;
    if (size.spelling == Spelling::missing && item_.stray.empty()) {
      add(GrammarFaultKind::invalid_step, {size.span.begin - 1, size.span.begin},
          "invalid step value: nothing after '/', must be at least 1");
    } else if (size.spelling != Spelling::digits) {
      const Span rest{size.span.begin, item_.span.end};
      add(GrammarFaultKind::invalid_step, rest,
          fmt::format("invalid step value: {}, must be a number of at least 1",
                      excerpt(rest.of(text_))));
    } else if (size.number == 0) {
      add(GrammarFaultKind::invalid_step, size.span,
          fmt::format("invalid step value: {}, must be at least 1", excerpt(size.span.of(text_))));
    } else if (size.number == huge_number) {
      add(GrammarFaultKind::invalid_step, size.span,
          fmt::format("invalid step value: {}, too large to be read",
                      excerpt(size.span.of(text_))));
    }
  }

  void operator()(const NthWeekday& nth) {
    if (!check_place("#", FieldKind::day_of_week)) {
      return;
    }
    check_value(nth.weekday, nth.weekday.span);
    if (nth.nth.spelling != Spelling::digits || nth.nth.number < 1 || nth.nth.number > 5) {
      const Span rest{nth.nth.span.begin, item_.span.end};
      add(GrammarFaultKind::invalid_nth, rest.empty() ? Span{rest.begin - 1, rest.begin} : rest,
          "invalid nth value (must be 1-5): " +
              (rest.empty() ? "nothing after '#'" : excerpt(rest.of(text_))));
    }
  }

  void operator()(const Last& last) {
    if (!check_place("L", FieldKind::day_of_month) || !last.offset) {
      return;
    }
    if (last.offset->spelling != Spelling::digits) {
      add(GrammarFaultKind::invalid_syntax, item_.span,
          fmt::format("expected a number of days after 'L-' in {}", name()));
    } else if (last.offset->number > 30) {
      add(GrammarFaultKind::value_out_of_range, last.offset->span,
          fmt::format("value out of range for the offset from L: {}, must be 0-30",
                      excerpt(last.offset->span.of(text_))));
    }
  }

  void operator()(const LastWeekday& last) {
    check_suffixed(last.weekday, "L", FieldKind::day_of_week);
  }
  void operator()(const NearestWeekday& nearest) {
    check_suffixed(nearest.day, "W", FieldKind::day_of_month);
  }
  void operator()(const Random& random) { (*this)(random.window); }
  void operator()(Opaque /*term*/) {}

  void operator()(Unspecified /*term*/) {
    if (!is_day_field(field_.kind)) {
      add(GrammarFaultKind::invalid_syntax, item_.span,
          fmt::format("'?' is not allowed in {}, only in day of month and day of week", name()))
          .fix = respell(Safety::unsafe, item_.span, "*");
    }
  }

  void operator()(Malformed /*term*/) {
    if (!item_.span.empty()) {
      add(GrammarFaultKind::invalid_syntax, item_.span,
          fmt::format("unexpected {} in {}, expected a number or '*'", quote(item_.span.of(text_)),
                      name()));
      return;
    }
    // A run of commas is one fault, found at its first empty item.
    const bool leads = &item_ == field_.items.data();
    if (!leads && (&item_ - 1)->span.empty()) {
      return;
    }
    const bool trails = item_.span.end == field_.span.end && !leads;
    const std::size_t begin = item_.span.begin - (trails ? 1 : 0);
    const Span commas{begin, skip(text_.substr(0, field_.span.end), begin,
                                  [](char byte) { return byte == ','; })};
    GrammarFault& fault =
        add(GrammarFaultKind::invalid_syntax, commas,
            fmt::format("empty list item in {}, expected a value on both sides of ','", name()));
    if (commas != field_.span) {
      fault.fix = replacement("remove the extra comma", Safety::safe, commas, "");
    }
  }

 private:
  [[nodiscard]] std::string_view name() const { return field_name(field_.kind); }
  [[nodiscard]] bool is_clean() const { return faults_.size() == faults_before_; }
  [[nodiscard]] bool is_weekday() const { return field_.kind == FieldKind::day_of_week; }
  [[nodiscard]] int position(const Value& value) const {
    return position_of(value, field_.kind, sunday_);
  }

  /// In `1- 5` and `*/ 5` the blank is the fault, not the value that it hides.
  [[nodiscard]] bool stray_explains_all() const { return is_blank(text_[item_.stray.begin]); }

  GrammarFault& add(GrammarFaultKind kind, Span span, std::string message) {
    return faults_.emplace_back(GrammarFault{kind, span, std::move(message)});
  }

  bool check_place(std::string_view symbol, FieldKind home) {
    if (field_.kind != home) {
      add(GrammarFaultKind::invalid_syntax, item_.span,
          fmt::format("{} is not allowed in {}: '{}' in this form belongs in {}",
                      quote(item_.span.of(text_)), name(), symbol, field_name(home)));
    }
    return field_.kind == home;
  }

  void check_suffixed(const Value& value, std::string_view symbol, FieldKind home) {
    check_value(value, item_.span);
    if (is_clean()) {
      check_place(symbol, home);
    }
  }

  void check_value(const Value& value, Span token) {
    if (value.spelling == Spelling::digits) {
      const Bounds bounds = is_weekday() ? Bounds{sunday_, 7} : legal_range(field_.kind);
      if (!bounds.contains(value.number)) {
        add(GrammarFaultKind::value_out_of_range, token,
            fmt::format("value out of range for {}: {}, must be {}-{}", to_string(field_.kind),
                        excerpt(value.span.of(text_)), bounds.min, bounds.max));
      }
    } else if (value.spelling == Spelling::missing) {
      add(GrammarFaultKind::invalid_syntax, {value.span.begin - 1, item_.span.end},
          fmt::format("incomplete range in {}: {}, expected a value after '-'", name(),
                      quote(item_.span.of(text_))));
    } else if (value.spelling == Spelling::full_name || value.spelling == Spelling::extended_name ||
               value.spelling == Spelling::unknown_word) {
      add_bad_word(value);
    }
  }

  void add_bad_word(const Value& value) {
    const std::string_view word = value.span.of(text_);
    const auto names = short_names(field_.kind);
    if (word == "H") {
      add(GrammarFaultKind::invalid_syntax, item_.span,
          fmt::format("'H' in {} is Jenkins syntax, expected a number or '*'", name()));
      return;
    }
    if (names.empty()) {
      add(GrammarFaultKind::invalid_syntax, value.span,
          fmt::format("unexpected {} in {}, expected a number or '*'", quote(word), name()));
      return;
    }
    GrammarFault& fault = add(GrammarFaultKind::unknown_name, value.span,
                              fmt::format("unknown name for {}: {}, must be {}-{}", name(),
                                          excerpt(word), names.front(), names.back()));
    const FieldKind other = is_weekday() ? FieldKind::month : FieldKind::day_of_week;
    if (is_named(value)) {
      const std::string full =
          lower_case(is_weekday() ? weekday_name(value.number) : month_name(value.number));
      fault.suggestion = word.substr(0, 3);
      fault.fix = respell(full.starts_with(lower_case(word)) ? Safety::safe : Safety::unsafe,
                          value.span, word.substr(0, 3));
    } else if (is_named(read_name(other, word))) {
      fault.message += fmt::format("; that name belongs in {}", to_string(other));
    } else if (const auto nearest = nearest_word(word.substr(0, 3), names)) {
      fault.suggestion = *nearest;
      fault.fix = respell(Safety::unsafe, value.span, *nearest);
    }
  }

  void add_reversed(const Range& range) {
    const Span span{range.first.span.begin, range.last.span.end};
    GrammarFault& fault =
        add(GrammarFaultKind::reversed_range, span,
            fmt::format("reversed range for {}: {}, the start must not be past the end", name(),
                        excerpt(span.of(text_))));
    if (item_.as<Random>() == nullptr && item_.stray.empty() && field_.kind != FieldKind::year) {
      fault.fix =
          respell(Safety::unsafe, item_.span,
                  to_list(select(item_, field_.kind, sunday_).values, is_weekday() ? sunday_ : 0));
    }
  }

  void add_stray() {
    const std::string_view stray = item_.stray.of(text_);
    GrammarFault& fault = add(GrammarFaultKind::invalid_syntax, item_.stray,
                              fmt::format("unexpected {} in {}", quote(stray), name()));
    const Span first{item_.stray.begin, item_.stray.begin + 1};
    const bool after_star = text_[item_.stray.begin - 1] == '*';
    const bool then_number = consists_of(stray.substr(1), is_digit);
    if (stray.front() == '*') {
      fault.message += ", expected a blank between fields";
      fault.fix = replacement("insert a blank", Safety::unsafe, {first.begin, first.begin}, " ");
    } else if (stray.front() == '\\' && then_number) {
      fault.message += ", expected '/' before a step";
      fault.fix = respell(Safety::safe, first, "/");
    } else if (after_star && consists_of(stray, is_digit)) {
      fault.message += ", expected '/' before a step";
      fault.fix = replacement("insert '/'", Safety::unsafe, {first.begin, first.begin}, "/");
    } else if (stray.front() == ':' && then_number && is_time_field(field_.kind)) {
      fault.message += "; a time of day is two fields, the minute and then the hour";
    } else if (stray.starts_with("..") && !after_star) {
      fault.message += ", expected '-' in a range";
      fault.fix = respell(Safety::safe, {first.begin, first.begin + 2}, "-");
    } else if (stray.front() == ';' && then_number) {
      fault.message += ", expected ',' in a list";
      fault.fix = respell(Safety::safe, first, ",");
    } else {
      fault.message += ", expected ',' or the end of the field";
    }
  }

  std::string_view text_;
  const Field& field_;
  const Item& item_;
  int sunday_;
  std::vector<GrammarFault>& faults_;
  std::size_t faults_before_;
};

}  // namespace

std::string_view to_string(GrammarFaultKind kind) {
  constexpr std::array<std::string_view, 6> names{"value-out-of-range", "invalid-step",
                                                  "invalid-nth",        "invalid-syntax",
                                                  "unknown-name",       "reversed-range"};
  return names.at(static_cast<std::size_t>(kind));
}

void find_faults(std::string_view text, const Field& field, const Item& item, int sunday,
                 std::vector<GrammarFault>& faults) {
  FaultFinder(text, field, item, sunday, faults).find();
}

GrammarFault unknown_macro_fault(std::string_view text, Span span) {
  const std::string_view word = span.of(text);
  std::vector<std::string_view> names;
  for (const Macro& macro : all_macros()) {
    names.push_back(macro.name);
  }
  const std::string lowered = lower_case(word);
  auto nearest = nearest_word(word, names);
  if (lowered == "@nightly") {
    nearest = "@daily";
  } else if (is_one_of(lowered, {"@boot", "@startup", "@start", "@restart"})) {
    nearest = "@reboot";
  }
  GrammarFault fault{GrammarFaultKind::unknown_name, span, "unknown macro: " + excerpt(word)};
  if (nearest) {
    fault.suggestion = *nearest;
    fault.fix = respell(lowered == *nearest ? Safety::safe : Safety::unsafe, span, *nearest);
  } else {
    fault.message += ", must be @hourly, @daily, @weekly, @monthly, @yearly or @reboot";
  }
  return fault;
}

}  // namespace cronlint
