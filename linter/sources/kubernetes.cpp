#include "core/text/ascii.hpp"
#include "linter/sources/embedded_sources.hpp"
#include "linter/sources/yaml_schedule.hpp"

namespace cronlint {

namespace {

/// Makes YAML of a Helm template, at the same offsets: a line of nothing but tags becomes blank,
/// and any other tag a word.
std::string without_helm_tags(std::string_view text) {
  std::string plain(text);
  bool only_tags_so_far = true;
  for (std::size_t offset = 0; offset < text.size();) {
    if (!text.substr(offset).starts_with("{{")) {
      only_tags_so_far = text[offset] == '\n' || (only_tags_so_far && is_blank(text[offset]));
      ++offset;
      continue;
    }
    const std::size_t closer = text.find("}}", offset);
    if (closer == std::string_view::npos) {
      break;
    }
    const std::size_t next = skip(text, closer + 2, is_blank);
    const bool stands_alone = only_tags_so_far && (contains("\r\n", byte_at(text, next)) ||
                                                   text.substr(next).starts_with("{{"));
    plain.replace(offset, closer + 2 - offset, closer + 2 - offset, stands_alone ? ' ' : 'x');
    offset = closer + 2;
  }
  return plain;
}

bool is_cron_job(std::string_view file, const yaml::Node& object) {
  if (object.type != yaml::Node::Type::mapping ||
      yaml::find_member(&object, "kind").text() != "CronJob") {
    return false;
  }
  // Other APIs have a kind of that name, with schedules of their own.
  const yaml::Member version = yaml::find_member(&object, "apiVersion");
  return !version || version.text().empty() || version.text().starts_with("batch/") ||
         is_filled_in_later(file, *version.value);
}

JobSet read_cron_job(const FileComments& file, const Settings& settings, const yaml::Node* spec,
                     yaml::Member schedule) {
  JobSetBuilder builder = begin_schedule_job_set(
      file, settings,
      {schedule, yaml::find_member(spec, "timeZone"), file.above(schedule.key->span.begin)},
      "kubernetes");
  JobSet& job_set = builder.job_set();
  job_set.is_suspended = yaml::is_true(yaml::find_member(spec, "suspend").text());
  if (job_set.is_suspended) {
    // It is kept to be started by hand.
    job_set.settings.rules["never-runs"].enabled = false;
  }
  const MappedText written = schedule_text(file.text(), *schedule.value);
  Span fields{0, written.text.size()};
  if (written.text.starts_with("TZ=") || written.text.starts_with("CRON_TZ=")) {
    const Span prefix{0, std::min(written.text.find(' '), fields.end)};
    job_set.settings.zone = Span{written.text.find('=') + 1, prefix.end}.of(written.text);
    builder.add_fault("unsupported-syntax", written.map.to_origin(prefix),
                      "a zone in the schedule; since 1.29 kubernetes refuses a new CronJob with "
                      "one, so use 'timeZone'");
    fields = trim(written.text, {prefix.end, fields.end});
  }
  if (const std::string_view text = fields.of(written.text);
      trim(text).starts_with('@') && (is_blank(text.front()) || contains(" \t\n", text.back()))) {
    builder.add_fault("invalid-syntax", written.map.to_origin(fields),
                      "blank or line break around a macro; kubernetes refuses the CronJob");
  }
  MappedText rest;
  rest.append(written, fields);
  builder.begin_schedule("kubernetes");
  builder.add(rest);
  return builder.finish();
}

}  // namespace

FoundJobSets find_cron_jobs(const SourceText& file, const Settings& settings) {
  const FileComments comments(file.text);
  FoundJobSets job_sets;
  const bool is_whole =
      yaml::read_documents(without_helm_tags(file.text), [&](const yaml::Document& document) {
        for (const yaml::Node& object : document) {
          const yaml::Node* spec =
              is_cron_job(file.text, object) ? yaml::find_member(&object, "spec").value : nullptr;
          // A template may have one for each of its branches.
          for (const yaml::Member member : yaml::members_of(spec)) {
            if (member.key->value == "schedule" &&
                (!member.text().empty() || member.value->is_tagged) && !job_sets.has_given_up()) {
              job_sets.add(read_cron_job(comments, settings, spec, member));
            }
          }
        }
      });
  if (!is_whole) {
    job_sets.give_up(yaml::too_many_nodes);
  }
  return job_sets;
}

}  // namespace cronlint
