#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "core/crontab/placeholders.hpp"
#include "core/crontab/reader.hpp"
#include "core/text/encoding.hpp"
#include "core/time/zone.hpp"
#include "rules/analysis/command_analysis.hpp"
#include "rules/analysis/environment.hpp"
#include "rules/analysis/schedule_analysis.hpp"
#include "rules/engine/directives.hpp"
#include "rules/invocation.hpp"
#include "rules/machine/host.hpp"
#include "rules/settings.hpp"

namespace cronlint {

/// One pass over a crontab: what is known of the file, and of the entry that the pass is at.
/// Rules, the timeline and the editor's hover all read a file through this.
class Scan {
 public:
  /// Both must outlive the scan.
  Scan(const SourceText& scanned, const Settings& chosen);
  Scan(const Scan&) = delete;
  Scan& operator=(const Scan&) = delete;

  /// Moves to the next entry. False at the end.
  bool advance();

  [[nodiscard]] const Entry& entry() const { return entry_; }
  /// These two hold while the entry is a job.
  [[nodiscard]] const ScheduleAnalysis& schedule() const { return schedule_; }
  [[nodiscard]] const CommandAnalysis& command() const { return command_; }

  /// How the entry is past one of cronlint's limits, or nothing.
  [[nodiscard]] std::string_view excess() const;
  [[nodiscard]] std::size_t line_of(std::size_t offset) const;
  [[nodiscard]] bool is_template() const { return !masked.text.empty(); }
  /// With no name and no option to go by, the other kind is nearly as likely.
  [[nodiscard]] bool is_kind_in_doubt() const { return is_kind_guessed && settings.path.empty(); }
  /// Where the file is installed, or will be. May be null.
  [[nodiscard]] const Installation* destination() const;
  /// The machine that runs the jobs: a real one, or what the repository tells of one. May be null.
  [[nodiscard]] const Host* host() const;
  /// The one that a directive names, or null.
  [[nodiscard]] const Dialect* commented_dialect() const;
  /// Whose crontab it is, where its place says so.
  [[nodiscard]] std::optional<std::string_view> owner() const;
  /// Root's, or a system crontab.
  [[nodiscard]] bool is_privileged() const;
  /// The zone that the job's times are in, if the file or the settings name a known one.
  [[nodiscard]] const Zone* zone() const;
  [[nodiscard]] bool has_unknown_zone() const {
    return !(environment.zone().empty() && settings.zone.empty()) && zone() == nullptr;
  }
  /// Made on the first request for each entry.
  [[nodiscard]] const std::vector<Invocation>& invocations() const;
  [[nodiscard]] Date today() const { return date_of(LocalTime{settings.now.time_since_epoch()}); }

  const SourceText& source;
  const Settings& settings;
  const Scope scope;
  const MaskedTemplate masked;
  const std::string_view text;
  const std::deque<Directive> directives;
  const Dialect& dialect;
  /// Nothing but the content says which it is.
  const bool is_kind_guessed;
  const Kind kind;

  Environment environment;

 private:
  bool read_entry();
  void read_lone_schedule(Span span);
  void analyse_job();
  [[nodiscard]] const Dialect& choose_dialect() const;
  [[nodiscard]] std::optional<Kind> stated_kind() const;

  EntryReader reader_;
  Entry entry_;
  ScheduleAnalysis schedule_;
  CommandAnalysis command_;
  mutable std::optional<LineIndex> lines_;
  mutable std::optional<std::vector<Invocation>> invocations_;
  mutable std::string_view zone_name_;
  mutable std::optional<Zone> zone_;
};

}  // namespace cronlint
