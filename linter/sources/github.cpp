#include "linter/sources/embedded_sources.hpp"
#include "linter/sources/yaml_schedule.hpp"

namespace cronlint {

namespace {

/// Over a list of entries, a comment is about them all.
std::vector<Span> comments_of_entry(const FileComments& file, yaml::Member list, std::size_t index,
                                    std::size_t offset) {
  const std::vector<const yaml::Node*>& entries = list.value->children;
  std::vector<Span> comments = file.above(offset);
  if (comments.empty() && entries.size() == 1) {
    comments = file.above(list.key->span.begin);
  }
  if (index + 1 < entries.size() && file.above(entries[index + 1]->span.begin).empty()) {
    std::erase_if(comments, [&](Span comment) { return !file.is_for_us(comment); });
  }
  return comments;
}

}  // namespace

FoundJobSets find_workflow_schedules(const SourceText& file, const Settings& settings) {
  const FileComments comments(file.text);
  Settings in_utc = settings;
  in_utc.zone = "UTC";
  FoundJobSets job_sets;
  const bool is_whole = yaml::read_documents(file.text, [&](const yaml::Document& document) {
    const yaml::Member list = yaml::find_member(
        yaml::find_member(document.empty() ? nullptr : &document.front(), "on").value, "schedule");
    for (std::size_t index = 0; list && list.value->type == yaml::Node::Type::sequence &&
                                index < list.value->children.size() && !job_sets.has_given_up();
         ++index) {
      const yaml::Node* entry = list.value->children[index];
      if (const yaml::Member cron = yaml::find_member(entry, "cron");
          cron && !cron.value->span.empty()) {
        JobSetBuilder builder =
            begin_schedule_job_set(comments, in_utc,
                                   {cron, yaml::find_member(entry, "timezone"),
                                    comments_of_entry(comments, list, index, cron.key->span.begin)},
                                   "github");
        builder.begin_schedule("github");
        builder.add(schedule_text(file.text, *cron.value));
        job_sets.add(builder.finish());
      }
    }
  });
  if (!is_whole) {
    job_sets.give_up(yaml::too_many_nodes);
  }
  return job_sets;
}

}  // namespace cronlint
