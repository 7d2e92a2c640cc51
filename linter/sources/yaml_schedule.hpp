#pragma once

#include "linter/sources/job_set_builder.hpp"
#include "linter/yaml/document.hpp"

namespace cronlint {

/// A schedule that is a value in YAML.
struct YamlSchedule {
  yaml::Member schedule;
  /// Unset where it names none.
  yaml::Member zone;
  std::vector<Span> comments_above;
};

/// Whether some tool is still to fill it in.
bool is_filled_in_later(std::string_view file, const yaml::Node& value);

/// Adds the comments and the zone. The caller may add faults, and then the schedule.
JobSetBuilder begin_schedule_job_set(const FileComments& file, const Settings& settings,
                                     const YamlSchedule& found, std::string_view dialect);

/// The schedule, or a placeholder.
MappedText schedule_text(std::string_view file, const yaml::Node& value);

}  // namespace cronlint
