#include "linter/sources/yaml_schedule.hpp"

#include "core/crontab/placeholders.hpp"
#include "core/time/zone.hpp"
#include "linter/yaml/scalar.hpp"
#include "rules/analysis/consequence.hpp"

namespace cronlint {

bool is_filled_in_later(std::string_view file, const yaml::Node& value) {
  return value.type != yaml::Node::Type::scalar || value.is_tagged ||
         value.span.of(file).find_first_of("{$<%") != std::string_view::npos ||
         is_placeholder_word(value.value);
}

JobSetBuilder begin_schedule_job_set(const FileComments& file, const Settings& settings,
                                     const YamlSchedule& found, std::string_view dialect) {
  const auto& [key, value] = found.schedule;
  JobSetBuilder builder(file, settings, key->span.begin);
  builder.note_comment_place(key->span.begin);
  builder.job_set().extent = Span{key->span.begin, std::max(value->span.end, key->span.end)};
  builder.add_comments(found.comments_above);
  if (const auto beside =
          file.after(value->style == yaml::Node::Style::block ? key->span.end : value->span.end)) {
    builder.add_comments({*beside});
  }
  if (value->is_tagged) {
    builder.check_bare_star(value->span);
  }
  if (!found.zone || (found.zone.value->span.empty() && found.zone.is_scalar())) {
    return builder;
  }
  const bool is_known = !is_filled_in_later(file.text(), *found.zone.value);
  builder.job_set().settings.zone =
      is_known && !found.zone.text().empty() ? found.zone.text() : "?";
  if (!is_known || Zone::load(found.zone.text())) {
    return builder;
  }
  const std::string message = unknown_zone_message(found.zone.text());
  if (has_zone_database()) {
    builder.add_fault("invalid-value", found.zone.value->span,
                      with_consequence(message, describe_cost(*find_dialect(dialect), Cost::file)));
  } else {
    builder.add_fault("invalid-value", found.zone.value->span, message, Severity::note);
  }
  return builder;
}

MappedText schedule_text(std::string_view file, const yaml::Node& value) {
  // A word such as CHANGEME.
  const bool is_one_word =
      is_letter(byte_at(value.value, 0)) &&
      consists_of(value.value, [](char byte) { return is_upper(byte) || contains("_-", byte); });
  return is_filled_in_later(file, value) || is_one_word ? yaml::opaque_value(value)
                                                        : yaml::mapped_value(file, value);
}

}  // namespace cronlint
