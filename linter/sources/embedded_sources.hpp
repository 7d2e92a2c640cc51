#pragma once

#include "core/text/ascii.hpp"
#include "linter/sources/source.hpp"

namespace cronlint {

FoundPieces find_workflow_schedules(const SourceText& file, const Settings& settings);
FoundPieces find_cron_jobs(const SourceText& file, const Settings& settings);
FoundPieces find_ansible_tasks(const SourceText& file, const Settings& settings);
FoundPieces find_dockerfile_lines(const SourceText& file, const Settings& settings,
                                  const Surroundings& surroundings);
FoundPieces find_script_lines(const SourceText& file, const Settings& settings);

/// What a file is, as far as its name tells.
enum class FileType : std::uint8_t {
  other,
  workflow,
  yaml,
  dockerfile,
  script,
  /// It is one if it begins with `#!`.
  maybe_script
};

/// A kind of file that is no crontab, and yet may hold jobs.
struct EmbeddedSource {
  Source source;
  FileType type;
  /// No file without this has a job.
  std::string_view sign;
};

inline constexpr auto embedded_sources = std::to_array<EmbeddedSource>({
    {{"github", in_text_alone<find_workflow_schedules>, "it is a workflow", true},
     FileType::workflow,
     "cron"},
    {{"kubernetes", in_text_alone<find_cron_jobs>, "it holds a CronJob", true},
     FileType::yaml,
     "CronJob"},
    {{"ansible", in_text_alone<find_ansible_tasks>, "", true}, FileType::yaml, "cron"},
    {{"dockerfile", find_dockerfile_lines, "its image has that daemon"},
     FileType::dockerfile,
     "cron"},
    {{"shell", in_text_alone<find_script_lines>,
      "only that daemon has the folder that it writes to"},
     FileType::script,
     "cron"},
});

/// A part of every sign, so that one search rules out most files.
inline constexpr std::string_view common_sign = "ron";
static_assert(std::ranges::all_of(embedded_sources, [](const EmbeddedSource& each) {
  return contains(each.sign, common_sign);
}));

/// A template suffix makes no difference.
FileType type_by_name(std::string_view path);

/// Settles `maybe_script`.
FileType type_by_content(FileType named, std::string_view text);

/// What text from a pipe is by its first lines, as the output of `helm template` is YAML.
FileType type_of_piped_text(std::string_view text);

/// For a file of this type that holds no job, such as "a Dockerfile that writes no job". Empty for
/// `FileType::other`.
std::string_view describe_file_type(FileType type);

/// The one that finds a job in the file, unless it is turned off; else null.
const Source* find_source(FileType type, const SourceText& file,
                          std::span<const std::string> turned_off);

}  // namespace cronlint
