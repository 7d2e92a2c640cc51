#pragma once

#include <bitset>
#include <vector>

#include "core/crontab/reader.hpp"
#include "core/dialect/reading.hpp"
#include "core/schedule/grammar_fault.hpp"
#include "core/schedule/names.hpp"
#include "rules/analysis/consequence.hpp"

namespace cronlint {

struct JudgedFault {
  GrammarFault fault;
  Consequence consequence;
  /// The daemon does what was meant all the same.
  bool harmless = false;
};

/// An item that is right in the grammar, but not for every daemon that the dialect stands for.
struct Deviation {
  FieldKind kind;
  const Item* item;
  /// The dialect refuses or misreads it. Otherwise it only means something else elsewhere.
  bool unsupported;
};

/// Sorts out what is wrong with a job's schedule, so that one fault goes to one rule.
class ScheduleAnalysis {
 public:
  /// Storage is used again.
  void analyse(std::string_view text, const Entry& entry, const Dialect& dialect);

  /// Whether the field is there for certain and means to the daemon what it says.
  [[nodiscard]] bool is_sound(FieldKind kind) const { return !unsound_[index_of(kind)]; }
  [[nodiscard]] bool has_sound_days() const {
    return (unsound_ >> index_of(FieldKind::day_of_month)).none();
  }
  [[nodiscard]] bool is_sound() const { return unsound_.none(); }
  [[nodiscard]] bool is_reboot() const { return macro != nullptr && macro->schedule.empty(); }

  /// It runs, though at no time that a clock could tell.
  [[nodiscard]] bool is_untimed() const { return is_reboot() || !interval.empty(); }

  /// Refused also where the line has no schedule that the daemon could read.
  Reading reading;
  /// The reading holds the job's times: there is no placeholder, and it is not `@reboot`.
  bool has_times = false;
  const Macro* macro = nullptr;
  /// In English, for a job that the daemon starts by elapsed time.
  std::string interval;
  std::vector<JudgedFault> faults;
  std::vector<Deviation> deviations;
  /// What looks like a year is none, so the daemon takes it for the start of the command.
  bool year_begins_command = false;

 private:
  void analyse_macro(std::string_view text, const Entry& entry, const Dialect& dialect);
  void analyse_fields(std::string_view text, const Entry& entry, const Dialect& dialect);
  void apply_options(std::string_view text, const JobOptions& options);
  void judge_item(std::string_view text, const Field& field, const Item& item,
                  const Dialect& dialect, const JobLayout& layout);
  void judge_valid_item(std::string_view text, const Field& field, const Item& item,
                        const Dialect& dialect);

  std::bitset<7> unsound_;
  std::vector<GrammarFault> found_;
};

/// What the daemon does with a job's schedule, in English.
std::string describe_fate(const ScheduleAnalysis& analysis);

/// What it selects in one field: "9 to 17", "all".
std::string describe_field(const ScheduleAnalysis& analysis, const Field& field,
                           const Dialect& dialect);

}  // namespace cronlint
