#include "core/dialect/item_reading.hpp"

#include <utility>

#include "core/schedule/names.hpp"
#include "core/schedule/parser.hpp"
#include "core/text/ascii.hpp"

namespace cronlint {
namespace {

using Syntax = ScheduleSyntax;

class ItemReader {
 public:
  ItemReader(std::string_view text, const Item& item, FieldKind kind, const Syntax& syntax)
      : text_(text), item_(item), kind_(kind), syntax_(syntax), stray_(item.stray) {}

  ItemReading read() {
    std::visit(*this, item_.term);
    if (!stray_.empty() && !reading_.error) {
      read_stray();
    }
    return reading_;
  }

  void operator()(const Value& value) { read_range({value, value}, nullptr); }
  void operator()(const Range& range) { read_range(range, nullptr); }
  void operator()(const Step& step) { read_range(step.range, &step.size); }
  void operator()(Opaque /*term*/) {}
  void operator()(Malformed /*term*/) {
    require(item_.span.empty() && (syntax_.empty_items || may_be_unfinished()));
  }

  void operator()(Unspecified /*term*/) {
    take_as_meant(syntax_.question_mark == Syntax::QuestionMark::anywhere ||
                  (syntax_.question_mark != Syntax::QuestionMark::refused && is_day_field(kind_)));
  }

  void operator()(const Random& random) {
    Range window = random.window;
    if (syntax_.random_values == Syntax::RandomValues::refused) {
      read_leading_value(window.first);
      return;
    }
    const bool is_lenient = syntax_.random_values == Syntax::RandomValues::lenient;
    const bool is_bad_end = window.last.spelling == Spelling::unknown_word
                                ? !short_names(kind_).empty()
                                : !is_in_range(window.last);
    if (is_lenient && (is_bad_end || window.last.spelling == Spelling::implied)) {
      window.last = {accepted().max, Spelling::implied};
    }
    const std::optional<Value> step = is_lenient ? take_step_from_stray() : std::nullopt;
    if (!require(position(window.first) <= position(window.last) && is_in_range(window.last))) {
      return;
    }
    read_range(window, step ? &*step : nullptr);
    const Bounds values{window.first.number, window.last.number};
    if (!step) {
      reading_.window = {kind_, values};
      reading_.selection = select(Item{window.first}, kind_);
    } else if (const int choices = std::min(step->number, values.size() - 1); choices > 1) {
      reading_.window = {kind_, {values.min, values.min + choices - 1}, step->number};
    }
  }

  void operator()(const Last& last) {
    const bool alone_in_week = kind_ == FieldKind::day_of_week && !last.offset && !last.workday &&
                               syntax_.calendar_items == Syntax::CalendarItems::one_per_field;
    const bool offset_is_fine =
        !last.offset || (syntax_.calendar_items != Syntax::CalendarItems::basic &&
                         last.offset->spelling == Spelling::digits && last.offset->number <= 30);
    take_as_meant(takes_calendar_item() && (kind_ == FieldKind::day_of_month || alone_in_week) &&
                  offset_is_fine && stray_.empty());
  }

  void operator()(const LastWeekday& last) {
    read_calendar_item(last.weekday, kind_ == FieldKind::day_of_week);
  }
  void operator()(const NearestWeekday& nearest) {
    read_calendar_item(nearest.day, kind_ == FieldKind::day_of_month);
  }
  void operator()(const NthWeekday& nth) {
    read_calendar_item(nth.weekday, kind_ == FieldKind::day_of_week &&
                                        nth.nth.spelling == Spelling::digits &&
                                        Bounds{1, 5}.contains(nth.nth.number) && stray_.empty() &&
                                        (!syntax_.short_numbers || nth.nth.span.size() == 1));
  }

 private:
  bool require(bool condition) {
    reading_.error = reading_.error || !condition;
    return condition;
  }

  [[nodiscard]] bool may_be_unfinished() const {
    const bool ends_field = byte_at(text_, item_.span.end) != ',';
    return syntax_.unfinished_fields && ends_field;
  }

  /// To the grammar, the step of `0~59/10` is stray text.
  std::optional<Value> take_step_from_stray() {
    const std::string_view stray = stray_.of(text_);
    if (!stray.starts_with('/') || !consists_of(stray.substr(1), is_digit)) {
      return std::nullopt;
    }
    const Span digits{std::exchange(stray_.begin, stray_.end) + 1, stray_.end};
    return Value{parse_digits(digits.of(text_)), Spelling::digits, digits};
  }

  void take_as_meant(bool condition) {
    if (require(condition)) {
      reading_.selection = select(item_, kind_, syntax_.sunday);
    }
  }

  [[nodiscard]] bool takes_calendar_item() const {
    return syntax_.calendar_items != Syntax::CalendarItems::refused &&
           (!item_.transposed || syntax_.transposed_items);
  }

  void read_calendar_item(const Value& value, bool well_formed) {
    if (takes_calendar_item()) {
      take_as_meant(well_formed && is_readable(value) && is_in_range(value));
    } else {
      read_leading_value(value);
    }
  }

  /// To a daemon that does not know the form, `5#3` is `5` and some stray text.
  void read_leading_value(const Value& value) {
    if (require(value.spelling != Spelling::implied && !item_.transposed)) {
      stray_.begin = value.span.end;
      (*this)(value);
    }
  }

  [[nodiscard]] bool is_readable(const Value& value) const {
    switch (value.spelling) {
      case Spelling::digits:
      case Spelling::seven:
        return !syntax_.short_numbers || value.span.size() <= (kind_ == FieldKind::year ? 4U : 2U);
      case Spelling::name:
        return syntax_.names &&
               (syntax_.names_ignore_case || consists_of(value.span.of(text_).substr(1), is_lower));
      case Spelling::full_name:
        return syntax_.full_names;
      case Spelling::extended_name:
        return syntax_.stray == Syntax::Stray::ignored;
      case Spelling::implied:
        return true;
      case Spelling::unknown_word:
      case Spelling::missing:
        break;
    }
    return false;
  }

  [[nodiscard]] int position(const Value& value) const {
    const int number = position_of(value, kind_, syntax_.sunday);
    return kind_ == FieldKind::day_of_week && number == 7 && syntax_.seven == Syntax::Seven::zero
               ? 0
               : number;
  }

  [[nodiscard]] Bounds accepted() const {
    if (kind_ == FieldKind::year && !syntax_.checks_years) {
      return {0, huge_number - 1};
    }
    if (kind_ == FieldKind::day_of_week && syntax_.seven == Syntax::Seven::sunday) {
      return {0, 7 - syntax_.sunday};
    }
    return syntax_.bounds(kind_);
  }

  [[nodiscard]] bool is_in_range(const Value& value) const {
    return accepted().contains(position(value));
  }

  /// The stride to take, or nothing where the daemon refuses it.
  [[nodiscard]] std::optional<int> read_step(const Range& range, const Value& size) const {
    const bool from_star = range.form == RangeForm::wildcard || range.form == RangeForm::omitted;
    const bool absent_is_zero =
        size.spelling == Spelling::missing && syntax_.zero_step == Syntax::ZeroStep::first_only;
    if (!syntax_.steps || (size.spelling != Spelling::digits && !absent_is_zero) ||
        (syntax_.short_numbers && size.span.size() > 2)) {
      return std::nullopt;
    }
    if (size.number == 0 || size.number == huge_number) {
      if (syntax_.zero_step == Syntax::ZeroStep::refused) {
        return std::nullopt;
      }
      return from_star && syntax_.zero_step == Syntax::ZeroStep::first_only_but_all_after_star
                 ? 1
                 : huge_number;
    }
    if (syntax_.long_step == Syntax::LongStep::refused_past_range) {
      const int last = from_star ? accepted().max : position(range.last);
      return size.number > last - accepted().min + 1 ? std::nullopt : std::optional{size.number};
    }
    const int longest =
        kind_ == FieldKind::year
            ? (syntax_.checks_years ? 59 : huge_number)
            : legal_range(kind_).max + (kind_ == FieldKind::day_of_week ? syntax_.sunday : 0);
    const bool limited = syntax_.long_step == Syntax::LongStep::refused ||
                         (syntax_.long_step == Syntax::LongStep::refused_unless_closed &&
                          range.form != RangeForm::closed);
    return limited && size.number > longest ? std::nullopt : std::optional{size.number};
  }

  /// BusyBox takes the "Sep" of "Sept", and only then finds the error.
  bool read_start_of_long_name(Range range) {
    const auto is_long = [](const Value& value) {
      return is_named(value) && value.spelling != Spelling::name;
    };
    if (!syntax_.takes_start_of_long_name || !(is_long(range.first) || is_long(range.last))) {
      return false;
    }
    fill_round(position(range.first), position(is_long(range.first) ? range.first : range.last), 1);
    reading_.error = true;
    return true;
  }

  void read_range(Range range, const Value* size) {
    if (read_start_of_long_name(range)) {
      return;
    }
    if (range.last.spelling == Spelling::missing && size == nullptr && may_be_unfinished()) {
      require(is_readable(range.first));
      return;
    }
    if (syntax_.names_stand_apart && is_named(range.first)) {
      const bool ends_early =
          range.form == RangeForm::open || range.first.spelling != Spelling::name;
      if (ends_early) {
        range = {range.first, range.first};
      }
      if (range.last.span.end < item_.span.end) {
        stray_.begin = range.last.span.end;
      }
      size = nullptr;
    }
    const bool mixed = syntax_.names_stand_apart && range.form == RangeForm::closed &&
                       is_named(range.first) != is_named(range.last);
    const std::optional<int> step = size == nullptr ? 1 : read_step(range, *size);
    if (!step || mixed || !is_readable(range.first) || !is_readable(range.last) ||
        (range.form == RangeForm::omitted && !syntax_.bare_steps) ||
        (range.form == RangeForm::open && syntax_.open_step == Syntax::OpenStep::refused)) {
      reading_.error = true;
      return;
    }
    const bool from_star = range.form == RangeForm::wildcard || range.form == RangeForm::omitted;
    int first = from_star ? syntax_.bounds(kind_).min : position(range.first);
    int last = position(range.last);
    if (range.form == RangeForm::open && syntax_.open_step == Syntax::OpenStep::first_only) {
      last = first;
    } else if (range.form == RangeForm::open &&
               syntax_.open_step == Syntax::OpenStep::to_last_number) {
      last = accepted().max;
    } else if (range.form == RangeForm::open && kind_ == FieldKind::day_of_week && first == 7) {
      first = 0;
    } else if (range.form == RangeForm::open) {
      last = std::max(first, last);
    } else if (syntax_.reversed == Syntax::Reversed::empty_but_zero_is_seven && first > last &&
               last == 0 && size == nullptr) {
      last = 7;
    }
    if (syntax_.checked == Syntax::Checked::end_only ||
        syntax_.checked == Syntax::Checked::modulo) {
      fill_round(first, last, *step);
    } else {
      fill(first, last, *step);
    }
  }

  void fill(int first, int last, int step) {
    const Bounds bounds = accepted();
    ValueSet& values = reading_.selection.values;
    if (syntax_.checked == Syntax::Checked::selected) {
      require(first > last ||
              (bounds.contains(first) && bounds.contains(last - (last - first) % step)));
    } else {
      require(bounds.contains(first) && last <= bounds.max &&
              (last >= bounds.min || syntax_.reversed == Syntax::Reversed::wraps));
    }
    if (reading_.error) {
      return;
    }
    if (first <= last) {
      values = ValueSet::progression(first, last, step);
    } else if (syntax_.reversed == Syntax::Reversed::wraps && kind_ != FieldKind::year) {
      values = cyclic_progression(first, last, step, syntax_.bounds(kind_));
    } else {
      require(syntax_.reversed == Syntax::Reversed::empty ||
              syntax_.reversed == Syntax::Reversed::empty_but_zero_is_seven);
    }
    if (kind_ == FieldKind::day_of_week && values.contains(7)) {
      values.erase(7);
      values.insert(0);
    }
  }

  /// BusyBox walks round the field until it meets the end. An end that is not in the field is
  /// never met, so it gives up after 1,024 values, having selected them. dcron, which walks the
  /// same way, first brings both ends into the field.
  void fill_round(int first, int last, int step) {
    const Bounds bounds = syntax_.bounds(kind_);
    // It takes month 0 for "no number yet".
    if (first < bounds.min || last < bounds.min) {
      first = last = std::max(first, last);
    }
    if (first < bounds.min) {
      return;
    }
    if (syntax_.checked == Syntax::Checked::modulo) {
      first = bounds.min + (first - bounds.min) % bounds.size();
      last = bounds.min + (last - bounds.min) % bounds.size();
    }
    if (require(last <= bounds.max)) {
      reading_.selection.values = cyclic_progression(first, last, step, bounds);
      return;
    }
    for (int distance = 0; distance < 1024; distance += step) {
      reading_.selection.values.insert(bounds.min +
                                       (first - bounds.min + distance) % bounds.size());
    }
  }

  void read_stray() {
    const auto* step = item_.as<Step>();
    if (syntax_.stray == Syntax::Stray::ends_field_after_star) {
      require(text_[stray_.begin - 1] == '*');
    } else if (syntax_.stray == Syntax::Stray::ends_field) {
      // Letters and digits would have been part of the number before them.
      require(!is_alphanumeric(text_[stray_.begin]) || text_[stray_.begin - 1] == '*');
    } else if (syntax_.stray == Syntax::Stray::ignored && step != nullptr &&
               !is_named(step->range.first)) {
      require(step->range.form == RangeForm::closed ||
              (step->range.form == RangeForm::open && step->size.span.size() > 1));
    } else {
      require(syntax_.stray == Syntax::Stray::ignored && item_.as<Unspecified>() == nullptr);
    }
    if (!reading_.error) {
      reading_.stops_at = stray_.begin;
    }
  }

  std::string_view text_;
  const Item& item_;
  FieldKind kind_;
  const Syntax& syntax_;
  Span stray_;
  ItemReading reading_;
};

/// The plain spelling of a loose item.
std::string tidy_item(std::string_view item) {
  const std::string_view range = item.substr(0, item.find('/'));
  const bool is_star = is_one_of(range.substr(0, range.find('-')), {"*", "?"});
  std::string tidy = is_star ? "*" : "";
  for (std::size_t offset = is_star ? range.size() : 0; offset < item.size(); ++offset) {
    const bool is_sign = item[offset] == '+' && is_digit(byte_at(item, offset + 1)) &&
                         (offset == 0 || contains("-/", item[offset - 1]));
    tidy.append(is_sign ? 0 : 1, item[offset]);
  }
  return tidy;
}

}  // namespace

ItemReading read_item(std::string_view text, const Item& item, FieldKind kind,
                      const ScheduleSyntax& syntax) {
  if (syntax.loose_items && !item.stray.empty()) {
    const std::string tidy = tidy_item(item.span.of(text));
    Schedule schedule;
    parse_fields(tidy, std::array{Span{0, tidy.size()}}, kind, schedule);
    return ItemReader(tidy, schedule[kind].items.front(), kind, syntax).read();
  }
  return ItemReader(text, item, kind, syntax).read();
}

bool is_ordinary(const Item& item, FieldKind kind, const ScheduleSyntax& syntax) {
  const Bounds bounds = legal_range(kind);
  const auto is_plain = [&](const Value& value) {
    return (value.spelling == Spelling::digits && value.span.size() <= 2 &&
            bounds.contains(value.number) &&
            (kind != FieldKind::day_of_week || syntax.sunday == 0)) ||
           (value.spelling == Spelling::name && syntax.names && syntax.names_ignore_case &&
            !syntax.names_stand_apart);
  };
  if (!item.stray.empty() || (kind == FieldKind::day_of_month && syntax.first_day != 1)) {
    return false;
  }
  if (const auto* value = item.as<Value>()) {
    return is_plain(*value);
  }
  const Range* range = item.range();
  const auto* step = item.as<Step>();
  if (range == nullptr ||
      (step != nullptr &&
       (!syntax.steps || step->size.span.size() > 2 ||
        !Bounds{1, std::min(range->last.number, 59)}.contains(step->size.number)))) {
    return false;
  }
  return range->form == RangeForm::wildcard ||
         (range->form == RangeForm::closed && is_plain(range->first) && is_plain(range->last) &&
          range->first.number <= range->last.number);
}

ValueSet ordinary_values(const Item& item) {
  if (const auto* value = item.as<Value>()) {
    return ValueSet::progression(value->number, value->number);
  }
  const auto* step = item.as<Step>();
  return ValueSet::progression(item.range()->first.number, item.range()->last.number,
                               step != nullptr ? step->size.number : 1);
}

}  // namespace cronlint
