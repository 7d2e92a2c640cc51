#include "rules/analysis/schedule_analysis.hpp"

#include <fmt/format.h>

#include "core/dialect/item_reading.hpp"
#include "core/dialect/macros.hpp"
#include "core/limits.hpp"
#include "core/schedule/english.hpp"
#include "core/text/lookalike.hpp"
#include "core/text/printable.hpp"

namespace cronlint {
namespace {

using Form = JobLayout::Form;

/// Enough for every rule to fill its share of a line.
constexpr std::size_t most_judged_items = 10 * most_reports_per_line;

/// `L`, `W`, `#`, `?`, `~` and `5/10`.
bool is_extension(const Item& item) {
  const Range* range = item.range();
  return range != nullptr ? range->form == RangeForm::open : item.as<Value>() == nullptr;
}

bool is_read_as_meant(std::string_view text, const Item& item, FieldKind kind,
                      const ScheduleSyntax& syntax) {
  ItemReading read = read_item(text, item, kind, syntax);
  if (const auto* random = item.as<Random>()) {
    return !read.error && !read.stops_at && random->window.last.spelling != Spelling::unknown_word;
  }
  Selection meant = select(item, kind, syntax.sunday);
  if (kind == FieldKind::day_of_month) {
    read.selection.values.erase(0);
    meant.values.erase(0);
  }
  return !read.error && !read.stops_at && read.selection == meant &&
         (meant != Selection{} || item.span.empty());
}

/// For a file whose daemon is not known, the ones that have this macro.
std::string name_takers(std::string_view macro, const Dialect& dialect) {
  const std::string takers =
      dialect.is_exact() ? "" : labels_of(implementations(), [&](const Dialect& daemon) {
        return find_macro(macro, daemon) != nullptr || !describe_interval(macro, daemon).empty();
      });
  return takers.empty() ? "" : fmt::format("only {} has it", takers);
}

/// With fields missing nobody knows which is which, so only what is wrong in any field counts.
bool is_wrong_anywhere(const GrammarFault& fault, const Item& item) {
  return fault.kind == GrammarFaultKind::invalid_step ||
         (!item.stray.empty() && item.stray != item.span && fault.span == item.stray);
}

}  // namespace

void ScheduleAnalysis::analyse(std::string_view text, const Entry& entry, const Dialect& dialect) {
  const JobLayout& layout = entry.job_layout;
  faults.clear();
  deviations.clear();
  unsound_.reset();
  macro = nullptr;
  interval.clear();
  year_begins_command = false;
  if (layout.form == Form::macro || !entry.job.schedule[FieldKind::minute].present()) {
    analyse_macro(text, entry, dialect);
  } else {
    analyse_fields(text, entry, dialect);
  }
  if (layout.options) {
    apply_options(text, *layout.options);
  }
}

void ScheduleAnalysis::apply_options(std::string_view text, const JobOptions& options) {
  if (options.frequency) {
    // The fields only say when a run may start, so a '*' there is no slip.
    if (has_times) {
      interval = fmt::format("{} after its last run, as its fields allow ({})",
                             excerpt(options.frequency->of(text)), describe(reading));
    }
    has_times = false;
    unsound_.set();
  }
  if (options.fault) {
    reading.verdict = Verdict::refused;
    interval.clear();
  }
}

void ScheduleAnalysis::analyse_fields(std::string_view text, const Entry& entry,
                                      const Dialect& dialect) {
  const JobLayout& layout = entry.job_layout;
  reading = read_schedule(text, entry.job.schedule, dialect);
  has_times = layout.opaque_words == 0;
  const bool is_laid_out =
      layout.form == Form::fields && !layout.quoted && layout.inner_blanks.empty();
  if (!is_laid_out) {
    reading.verdict = Verdict::refused;
  }
  for (const Field& field : entry.job.schedule.fields()) {
    for (std::size_t index = 0; !reading.ordinary && index < field.items.size(); ++index) {
      if (!is_ordinary(field.items[index], field.kind, dialect.schedule)) {
        judge_item(text, field, field.items[index], dialect, layout);
      }
    }
  }
  if (!is_laid_out || year_begins_command) {
    unsound_.set();
  } else if (reading.conflict || reading.counts_weekdays) {
    unsound_.set(index_of(FieldKind::day_of_month)).set(index_of(FieldKind::day_of_week));
  }
}

void ScheduleAnalysis::analyse_macro(std::string_view text, const Entry& entry,
                                     const Dialect& dialect) {
  const JobLayout& layout = entry.job_layout;
  macro = layout.form == Form::macro ? find_macro(layout.words.front().of(text), dialect) : nullptr;
  if (layout.form == Form::macro) {
    interval = describe_interval(entry.job.schedule_span.of(text), dialect);
  }
  const bool known = macro != nullptr && knows_macro(dialect, *macro);
  has_times = known && !is_reboot();
  reading = has_times ? read_schedule(text, entry.job.schedule, dialect)
                      : Reading{known || !interval.empty() ? Verdict::accepted : Verdict::refused};
  if (!has_times) {
    unsound_.set();
  }
  if (layout.form == Form::macro && macro == nullptr && interval.empty() &&
      !find_lookalike(text, layout.words.front())) {
    faults.push_back(
        {unknown_macro_fault(text, layout.words.front()),
         {dialect.file.refused_line(), name_takers(entry.job.schedule_span.of(text), dialect)}});
    if (dialect.schedule.intervals == ScheduleSyntax::Intervals::every_duration &&
        layout.words.front().of(text) == "@every") {
      faults.back().fault = {
          GrammarFaultKind::invalid_syntax, entry.job.schedule_span,
          "expected one blank after '@every', and a duration in h, m and s, such as 1h30m"};
    }
  }
}

void ScheduleAnalysis::judge_item(std::string_view text, const Field& field, const Item& item,
                                  const Dialect& dialect, const JobLayout& layout) {
  const std::size_t position = index_of(field.kind);
  if (item.as<Opaque>() != nullptr || faults.size() + deviations.size() >= most_judged_items ||
      find_lookalike(text, item.span) ||
      item.span.of(text).find_first_of(" \t") != std::string_view::npos) {
    unsound_.set(position);
    return;
  }
  found_.clear();
  find_faults(text, field, item, dialect.schedule.sunday, found_);
  if (found_.empty()) {
    if (layout.form == Form::fields) {
      judge_valid_item(text, field, item, dialect);
    }
    return;
  }
  if (field.kind == FieldKind::year && layout.words.size() == 6 && !layout.stands_alone &&
      dialect.schedule.fields == ScheduleSyntax::Fields::sixth_is_year && item.span.size() < 4 &&
      item.as<Value>() != nullptr) {
    year_begins_command = true;
    return;
  }
  const bool as_meant = dialect.is_exact() &&
                        is_read_as_meant(text, item, field.kind, dialect.schedule) &&
                        field.span.of(text).find_first_not_of(',') != std::string_view::npos;
  for (GrammarFault& fault : found_) {
    if (layout.form == Form::too_few_fields && !is_wrong_anywhere(fault, item)) {
      continue;
    }
    if (!as_meant || fault.kind == GrammarFaultKind::invalid_step) {
      unsound_.set(position);
      const bool is_certain = layout.form == Form::fields && layout.opaque_words == 0;
      faults.push_back(
          {std::move(fault),
           is_certain ? consequence_of(text, item, field.kind, dialect, reading) : Consequence{}});
    } else if (fault.kind == GrammarFaultKind::value_out_of_range || item.span.empty()) {
      faults.push_back({std::move(fault),
                        {.text = std::string(dialect.label) + " runs the job all the same"},
                        true});
    }
  }
}

void ScheduleAnalysis::judge_valid_item(std::string_view text, const Field& field, const Item& item,
                                        const Dialect& dialect) {
  if (!dialect.is_exact()) {
    if (is_extension(item)) {
      deviations.push_back({field.kind, &item, false});
    }
    return;
  }
  if (is_read_as_meant(text, item, field.kind, dialect.schedule)) {
    return;
  }
  const bool counts_from_zero = field.kind == FieldKind::day_of_month &&
                                dialect.schedule.first_day == 0 && item.as<Step>() != nullptr &&
                                item.range()->form == RangeForm::wildcard;
  deviations.push_back({field.kind, &item, !counts_from_zero});
  unsound_.set(index_of(field.kind));
}

std::string describe_fate(const ScheduleAnalysis& analysis) {
  if (analysis.reading.verdict == Verdict::refused) {
    return "refused";
  }
  if (analysis.is_untimed()) {
    return analysis.is_reboot() ? "at start-up" : analysis.interval;
  }
  return describe(analysis.reading) +
         (analysis.reading.verdict == Verdict::logged ? ", after logging an error" : "");
}

std::string describe_field(const ScheduleAnalysis& analysis, const Field& field,
                           const Dialect& dialect) {
  const Timetable& timetable = analysis.reading.timetable;
  if (analysis.reading.verdict == Verdict::refused && !analysis.is_sound(field.kind)) {
    return "?";
  }
  for (const RandomWindow& window : analysis.reading.windows) {
    if (window.kind == field.kind && field.items.size() == 1) {
      return fmt::format("one from {} to {}", window.values.min, window.values.max);
    }
  }
  if (analysis.reading.counts_weekdays && field.kind == FieldKind::day_of_month) {
    return "which of the month's weekdays";
  }
  if (analysis.reading.counts_weekdays && field.kind == FieldKind::day_of_week) {
    Timetable in_any_month = timetable;
    in_any_month[FieldKind::month] = all_values(FieldKind::month);
    return describe_days(in_any_month);
  }
  if (is_day_field(field.kind) &&
      (field.kind == FieldKind::day_of_month ? timetable.special.has_month_days()
                                             : timetable.special.has_weekdays())) {
    Timetable alone = timetable_of(Schedule{});
    alone[field.kind] = timetable[field.kind];
    for (const Item& item : field.items) {
      alone.special |= select(item, field.kind, dialect.schedule.sunday).special;
    }
    return describe_days(alone);
  }
  if (timetable[field.kind].empty()) {
    return "none";
  }
  return timetable.is_full(field.kind) ? "all" : describe_values(timetable[field.kind], field.kind);
}

}  // namespace cronlint
