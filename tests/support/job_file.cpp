#include "tests/support/job_file.hpp"

#include "core/text/ascii.hpp"
#include "core/text/printable.hpp"

namespace cronlint::test {
namespace {

/// Returns nothing if `fixed` is not the line's prefix and suffix around a well-quoted value.
std::optional<std::string> value_after_fix(const JobFileLine& line, std::string_view fixed) {
  if (!fixed.starts_with(line.prefix)) {
    return std::nullopt;
  }
  fixed.remove_prefix(line.prefix.size());
  if (!fixed.ends_with(line.suffix)) {
    return std::nullopt;
  }
  fixed.remove_suffix(line.suffix.size());
  return read_quoted(fixed, line.quoting);
}

bool keeps_what_is_depended_on(const JobFileLine& line, std::string_view new_value) {
  if (line.is_depended_on) {
    return new_value == *line.value;
  }
  return contains(new_value, line.searched_part);
}

Harm find_harm_to_schedules(std::string_view before, std::string_view after,
                            std::string_view service) {
  const auto old_schedules = split(before, '\n');
  const auto new_schedules = split(after, '\n');
  Harm total;
  for (std::size_t index = 0; index < old_schedules.size(); ++index) {
    Harm harm = find_schedule_harm(std::string(old_schedules[index]),
                                   std::string(new_schedules.at(index)), service);
    if (!harm.description.empty()) {
      return harm;
    }
    total.working_jobs += harm.working_jobs;
  }
  return total;
}

}  // namespace

std::string JobFile::text() const {
  std::string written;
  for (const JobFileLine& line : lines) {
    written += line.prefix;
    if (line.value) {
      written += write_quoted(*line.value, line.quoting) + line.suffix;
    }
    written += '\n';
  }
  return written;
}

Harm find_file_harm(const JobFile& file, std::string_view fixed) {
  const auto fixed_lines = split(fixed, '\n');
  if (fixed_lines.size() != file.lines.size() + 1 || !fixed_lines.back().empty()) {
    return {"the number of lines has changed"};
  }
  std::string before;
  std::string after;
  for (std::size_t index = 0; index < file.lines.size(); ++index) {
    const JobFileLine& line = file.lines[index];
    if (!line.value) {
      if (fixed_lines[index] != line.prefix) {
        return {"a line without a job has changed: " + quote(line.prefix)};
      }
      continue;
    }
    const auto new_value = value_after_fix(line, fixed_lines[index]);
    if (!new_value) {
      return {"the syntax around a job is broken: " + quote(fixed_lines[index])};
    }
    if (!keeps_what_is_depended_on(line, *new_value)) {
      return {"something depends on text that has changed: " + quote(*line.value)};
    }
    before += *line.value + line.separator;
    after += *new_value + line.separator;
  }
  if (!file.service.empty()) {
    return find_harm_to_schedules(before, after, file.service);
  }
  return find_harm({before}, {after}, {.kind = file.kind});
}

}  // namespace cronlint::test
