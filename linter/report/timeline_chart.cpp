#include "linter/report/timeline_chart.hpp"

#include <algorithm>
#include <span>

#include <fmt/format.h>

#include "core/phrase/comparison.hpp"
#include "core/text/ascii.hpp"
#include "core/text/fitting.hpp"
#include "core/text/printable.hpp"
#include "core/text/utf8.hpp"

namespace cronlint {
namespace {

constexpr std::size_t minutes_in_day = 1440;

/// The finest cell that leaves a third of the width for labels.
std::size_t choose_cell_minutes(std::size_t minutes, std::size_t width) {
  for (const std::size_t size : {5U, 10U, 15U, 20U, 30U, 60U, 120U, 180U, 240U, 360U, 720U}) {
    if (minutes / size <= width * 2 / 3) {
      return size;
    }
  }
  return minutes_in_day;
}

/// Exactly `width` cells of a terminal.
std::string fit(std::string_view text, std::size_t width) {
  return pad_to_width(cut_to_width(excerpt(text, 1000), width), width);
}

std::string fit_line(std::string_view text, std::size_t width) {
  return std::string(trim(fit(text, width)));
}

}  // namespace

TimelineChart::TimelineChart(Zone zone, Date first_day, int days, std::size_t width, Paint paint)
    : zone_(std::move(zone)),
      start_(midnight(first_day)),
      days_(days),
      width_(std::clamp<std::size_t>(width, 20, 400)),
      paint_(paint),
      load_(minutes_in_day * static_cast<std::size_t>(days)),
      cell_minutes_(choose_cell_minutes(load_.size(), width_)),
      label_width_(std::min<std::size_t>(width_ - cell_count() - 1, 60)) {}

void TimelineChart::add_heading(std::string_view file) {
  // The end of a path says most.
  const std::string shown =
      file.size() <= width_
          ? std::string(file)
          : ".." + std::string(file.substr(character_start(file, file.size() - width_ + 5)));
  rows_ += paint_.bold(fit_line(shown, width_)) + "\n";
}

void TimelineChart::add_job(std::string_view label, const Recurrence& recurrence,
                            const Zone& job_zone) {
  std::string cells = empty_cells();
  const Instant end = zone_.to_instant(start_ + std::chrono::days{days_});
  std::optional<std::size_t> last_minute;
  // A job with seconds counts once in each minute.
  for (auto run =
           next_run(recurrence, job_zone, zone_.to_instant(start_) - std::chrono::seconds{1});
       run && *run < end;
       run = next_run(recurrence, job_zone,
                      std::chrono::floor<std::chrono::minutes>(*run) + std::chrono::seconds{59})) {
    const auto minute = std::min(
        static_cast<std::size_t>((zone_.to_local(*run) - start_).count() / 60), load_.size() - 1);
    char& cell = cells[minute / cell_minutes_];
    cell = cell == '|' || cell == '#' ? '#' : '|';
    // When the clocks go back, the same minute comes again.
    if (last_minute < minute) {
      ++load_[minute];
      last_minute = minute;
    }
  }
  rows_ += row(label, cells);
}

void TimelineChart::add_remark(std::string_view label, std::string_view remark) {
  rows_ += row(label, paint_.faint(fit_line(remark, cell_count())));
}

std::string TimelineChart::row(std::string_view label, std::string_view cells) const {
  return fmt::format("{} {}\n", fit(label, label_width_),
                     cells.substr(0, cells.find_last_not_of(' ') + 1));
}

/// Dots mark every third hour, or every midnight.
std::string TimelineChart::empty_cells() const {
  std::string cells(cell_count(), ' ');
  const std::size_t stride =
      std::max<std::size_t>((days_ == 1 ? 180 : minutes_in_day) / cell_minutes_, 1);
  for (std::size_t cell = 0; cell < cells.size(); cell += stride) {
    cells[cell] = '.';
  }
  return cells;
}

std::string TimelineChart::ruler() const {
  std::string marks = empty_cells();
  std::string text(marks.size(), ' ');
  for (std::size_t cell = 0; cell < marks.size(); ++cell) {
    const Date date = date_of(start_ + std::chrono::minutes{cell * cell_minutes_});
    const std::string name =
        days_ == 1
            ? fmt::format("{:02}", cell * cell_minutes_ / 60)
            : std::string(weekday_name(weekday_of(date)).substr(0, cell_minutes_ <= 360 ? 3 : 1));
    if (marks[cell] == '.' && cell + name.size() <= text.size() && text[cell] == ' ' &&
        (cell == 0 || text[cell - 1] == ' ')) {
      text.replace(cell, name.size(), name);
    }
  }
  return row("", text);
}

std::string TimelineChart::load_row() const {
  std::string cells;
  for (std::size_t minute = 0; minute < load_.size(); minute += cell_minutes_) {
    const int peak = std::ranges::max(std::span(load_).subspan(minute, cell_minutes_));
    const std::string mark = peak > 9 ? "+" : std::to_string(peak);
    if (peak < 3) {
      cells += peak == 0 ? " " : mark;
    } else {
      cells += paint_.as(peak < 5 ? Severity::warning : Severity::error, mark);
    }
  }
  return row("load", cells);
}

std::string TimelineChart::busiest() const {
  const auto peak = std::ranges::max_element(load_);
  if (*peak < 2) {
    return "no two jobs start in the same minute";
  }
  return fmt::format("busiest: {} jobs on {}", *peak,
                     phrase::describe_moment(start_ + std::chrono::minutes{peak - load_.begin()}));
}

std::string TimelineChart::render() const {
  const Date first = date_of(start_);
  const std::string period =
      days_ == 1 ? fmt::format("{} {}", weekday_name(weekday_of(first)), to_string(first))
                 : "Week from " + to_string(first);
  const std::string cell = cell_minutes_ < 60 ? fmt::format("{} min", cell_minutes_)
                                              : fmt::format("{} h", cell_minutes_ / 60);
  std::string text = paint_.bold(fit_line(fmt::format("{}, {}", period, zone_.label()), width_)) +
                     "\n" + ruler() + rows_ + ruler() + load_row() + "\n" +
                     fit_line(busiest(), width_) + "\n";
  for (const std::string& legend : {fmt::format("a column is {}:  | one run  # several", cell),
                                    std::string("load: the most jobs starting in one minute")}) {
    text += paint_.faint(fit_line(legend, width_)) + "\n";
  }
  return text;
}

}  // namespace cronlint
