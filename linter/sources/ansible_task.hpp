#pragma once

#include <array>

#include "core/text/word_list.hpp"
#include "linter/sources/ansible_parameters.hpp"

namespace cronlint {

inline constexpr std::array<std::string_view, 5> time_names{"minute", "hour", "day", "month",
                                                            "weekday"};
inline constexpr WordList parameter_names =
    "minute hour day month weekday special_time reboot job name user cron_file state disabled env "
    "backup insertafter insertbefore";

struct CronTask {
  /// Of the task, and of its module's key.
  std::size_t begin = 0;
  Span module;
  std::optional<MappedText> title;
  Parameters parameters;

  [[nodiscard]] const Parameter* find(std::string_view name) const {
    const auto found = parameters.find(name);
    return found == parameters.end() ? nullptr : &found->second;
  }

  [[nodiscard]] std::string_view text(std::string_view name) const {
    return find(name) == nullptr ? "" : std::string_view(find(name)->value.text);
  }
  [[nodiscard]] bool is_set(std::string_view name) const { return yaml::is_true(text(name)); }

  /// A name that is the same for all tasks that write to one crontab.
  [[nodiscard]] std::string crontab() const {
    if (find("cron_file") != nullptr) {
      return "file " + std::string(text("cron_file"));
    }
    return "user " + std::string(text("user"));
  }
};

/// Nothing unless it is surely a task of the cron module that writes a line.
std::optional<CronTask> read_task(std::string_view file, const yaml::Node& node);

}  // namespace cronlint
