#include <algorithm>
#include <array>
#include <memory>

#include <fmt/format.h>

#include "core/dialect/dialect.hpp"
#include "core/limits.hpp"
#include "core/text/fitting.hpp"
#include "core/text/utf8.hpp"
#include "linter/commands/job_listing.hpp"
#include "linter/sources/source.hpp"
#include "linter/system/console.hpp"
#include "linter/system/paths.hpp"

namespace cronlint {
namespace {

std::string one_line(std::string text) {
  std::ranges::replace(text, '\t', ' ');
  return excerpt(text, 1000);
}

class TableListing final : public JobListing {
 public:
  TableListing(Zone zone, std::size_t width, Paint paint)
      : zone_(std::move(zone)),
        width_(width == 0 ? unlimited : std::max<std::size_t>(width, 40)),
        paint_(paint) {}

  void add_file(const ListedFile& file) override {
    const std::string_view kind = file.kind == Kind::user ? "a user's crontab" : "a system crontab";
    const std::string about =
        fmt::format("{}, {}: {}", file.dialect,
                    file.source == crontab_source.name ? std::string(kind)
                                                       : fmt::format("source {}", file.source),
                    file.reason);
    sections_.push_back(
        {printable(file.name),
         about + (file.has_errors ? ". It has errors, so its jobs may not run as listed" : "")});
  }

  void add_job(ListedJob job) override {
    Section& section = sections_.back();
    if (section.rows.size() == most_reports_per_file) {
      ++section.omitted;
      return;
    }
    section.rows.push_back({std::to_string(job.line), excerpt(job.user.value_or(""), 16),
                            job.next ? describe_run(*job.next) : "-",
                            job.description.value_or(job.remark),
                            one_line(std::move(job.command))});
  }

  void add_script(std::string_view path, bool is_skipped) override {
    const std::string folder = printable(parent_path(path));
    const bool is_first = sections_.empty() || sections_.back().name != folder;
    if (is_first) {
      sections_.push_back({.name = folder, .about = "scripts:", .holds_scripts = true});
    }
    sections_.back().about +=
        fmt::format("{} {}{}", is_first ? "" : ",", printable(base_name(path)),
                    is_skipped ? " (does not run)" : "");
  }

  void finish(std::span<const Failure> /*failures*/) override {
    const Row heading{"LINE", "USER", "NEXT RUN", "SCHEDULE", "COMMAND"};
    measure(heading);
    for (const Section& section : sections_) {
      print(fmt::format("{}{}\n", &section == sections_.data() ? "" : "\n",
                        paint_.bold(section.name)));
      for (const std::string& line : wrap_words(section.about, width_ - 2)) {
        print("  " + paint_.faint(line) + "\n");
      }
      if (!section.holds_scripts) {
        print(paint_.faint(section.rows.empty() ? "  no jobs" : render(heading)) + "\n");
      }
      for (const Row& row : section.rows) {
        print(render(row) + "\n");
      }
      print(section.omitted == 0
                ? ""
                : fmt::format("  and {} more, which --format json lists\n", section.omitted));
    }
    print(widths_[next] > heading[next].size()
              ? "\n" + paint_.faint(fmt::format("Next runs are in {}.", zone_.label())) + "\n"
              : "");
  }

 private:
  enum Column : std::uint8_t { line_number, user, next, schedule, command };
  using Row = std::array<std::string, 5>;

  struct Section {
    std::string name;
    std::string about;
    std::vector<Row> rows;
    std::size_t omitted = 0;
    bool holds_scripts = false;
  };

  /// "Fri 2027-01-01 03:00"
  [[nodiscard]] std::string describe_run(Instant run) const {
    const std::string stamp = zone_.format(run);
    return fmt::format("{} {} {}",
                       weekday_name(weekday_of(date_of(zone_.to_local(run)))).substr(0, 3),
                       stamp.substr(0, 10), stamp.substr(11, 5));
  }

  void measure(const Row& heading) {
    for (const Section& section : sections_) {
      for (const Row& row : section.rows) {
        for (const Column column : {line_number, user, next, schedule}) {
          widths_[column] = std::max(
              widths_[column], row[column].empty()
                                   ? 0
                                   : std::max(display_width(row[column]), heading[column].size()));
        }
      }
    }
    const std::size_t indent = 2 + widths_[line_number] + 2 +
                               (widths_[user] == 0 ? 0 : widths_[user] + 2) + widths_[next] + 2;
    const std::size_t left = std::max(width_, indent + 12) - indent;
    // Where it is narrow, the command goes under the schedule.
    constexpr std::size_t least_for_both = 70;
    is_stacked_ = left < least_for_both;
    widths_[schedule] = is_stacked_ ? left : std::min(widths_[schedule], left / 5 * 2);
    widths_[command] = is_stacked_ ? left : left - widths_[schedule] - 2;
  }

  [[nodiscard]] std::string render(const Row& row) const {
    std::string text =
        fmt::format("  {:>{}}  {}{}  ", row[line_number], widths_[line_number],
                    widths_[user] == 0 ? "" : pad_to_width(row[user], widths_[user] + 2),
                    pad_to_width(row[next], widths_[next]));
    const std::string new_line = "\n" + std::string(display_width(text), ' ');
    std::vector<std::string> lines = wrap_words(row[schedule], widths_[schedule]);
    const std::string shown = cut_to_width(row[command], widths_[command]);
    if (!is_stacked_) {
      lines.front() = pad_to_width(lines.front(), widths_[schedule]) + "  " + shown;
    } else if (row[line_number] == "LINE") {
      lines.front() += ", " + shown;
    } else {
      lines.push_back(shown);
    }
    return text + join(lines, new_line);
  }

  Zone zone_;
  std::size_t width_;
  Paint paint_;
  std::vector<Section> sections_;
  std::array<std::size_t, 5> widths_{};
  bool is_stacked_ = false;
};

}  // namespace

std::unique_ptr<JobListing> make_table_listing(const Zone& zone, std::size_t width, Paint paint) {
  return std::make_unique<TableListing>(zone, width, paint);
}

}  // namespace cronlint
