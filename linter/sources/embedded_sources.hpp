#pragma once

#include "core/text/ascii.hpp"
#include "linter/recognition/file_types.hpp"
#include "linter/sources/source.hpp"

namespace cronlint {

FoundJobSets find_workflow_schedules(const SourceText& file, const Settings& settings);
FoundJobSets find_cron_jobs(const SourceText& file, const Settings& settings);
FoundJobSets find_ansible_tasks(const SourceText& file, const Settings& settings);
/// The jobs that the commands in a file print into crontabs.
FoundJobSets find_written_jobs(FileType type, const SourceText& file, const Settings& settings,
                               const Surroundings& surroundings);

template <FileType Type>
FoundJobSets written_by(const SourceText& file, const Settings& settings,
                        const Surroundings& surroundings) {
  return find_written_jobs(Type, file, settings, surroundings);
}

/// A kind of file that is no crontab, and yet may hold jobs.
struct EmbeddedSource {
  Source source;
  FileType type;
  /// No file without this has a job.
  std::string_view sign = "cron";
};

inline constexpr auto embedded_sources = std::to_array<EmbeddedSource>({
    {{"github", in_text_alone<find_workflow_schedules>, "it is a workflow", true},
     FileType::workflow},
    {{"kubernetes", in_text_alone<find_cron_jobs>, "it holds a CronJob", true},
     FileType::yaml,
     "CronJob"},
    {{"ansible", in_text_alone<find_ansible_tasks>, "", true}, FileType::yaml},
    {{"dockerfile", written_by<FileType::dockerfile>}, FileType::dockerfile},
    {{"shell", written_by<FileType::script>}, FileType::script},
    {{"compose", written_by<FileType::compose>, "", true}, FileType::compose},
    {{"rpm", written_by<FileType::rpm_spec>}, FileType::rpm_spec},
});

/// A part of every sign, so that one search rules out most files.
inline constexpr std::string_view common_sign = "ron";
static_assert(std::ranges::all_of(embedded_sources, [](const EmbeddedSource& each) {
  return contains(each.sign, common_sign);
}));

/// Those that may find a job in the file, unless they are turned off.
std::vector<const Source*> possible_sources(FileType type, const SourceText& file,
                                            std::span<const std::string> turned_off);

}  // namespace cronlint
