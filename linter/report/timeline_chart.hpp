#pragma once

#include <string>
#include <vector>

#include "core/time/recurrence.hpp"
#include "linter/report/paint.hpp"

namespace cronlint {

/// A picture of a day or a week of wall-clock time, a row for each job.
class TimelineChart {
 public:
  TimelineChart(Zone zone, Date first_day, int days, std::size_t width, Paint paint);

  void add_heading(std::string_view file);
  /// `job_zone` is the one that the job's times are in.
  void add_job(std::string_view label, const Recurrence& recurrence, const Zone& job_zone);
  /// For a job that has no times to draw.
  void add_remark(std::string_view label, std::string_view remark);

  [[nodiscard]] bool is_empty() const { return rows_.empty(); }
  [[nodiscard]] std::string render() const;

 private:
  [[nodiscard]] std::string row(std::string_view label, std::string_view cells) const;
  [[nodiscard]] std::string ruler() const;
  [[nodiscard]] std::string empty_cells() const;
  [[nodiscard]] std::string load_row() const;
  [[nodiscard]] std::string busiest() const;
  [[nodiscard]] std::size_t cell_count() const { return load_.size() / cell_minutes_; }

  Zone zone_;
  LocalTime start_;
  int days_;
  std::size_t width_;
  Paint paint_;
  /// For each minute, how many jobs start in it.
  std::vector<int> load_;
  std::size_t cell_minutes_;
  std::size_t label_width_;
  std::string rows_;
};

}  // namespace cronlint
