#include "linter/sources/placed_jobs.hpp"

#include <algorithm>

#include "core/text/ascii.hpp"
#include "rules/engine/scan.hpp"

namespace cronlint {
namespace {

/// For rules whose faults may be mended, or be none, by the time that cron reads the text.
void lower_rules_to_notes(Settings& settings, std::initializer_list<const char*> rules) {
  for (const char* rule : rules) {
    std::optional<Severity>& severity = settings.rules[rule].severity;
    severity = severity.value_or(Severity::note);
  }
}

/// The end of the `$NAME` or `${NAME}` that begins at a dollar sign, or else the sign's own offset.
std::size_t end_of_variable(std::string_view text, std::size_t dollar) {
  const bool has_brace = byte_at(text, dollar + 1) == '{';
  const std::size_t name = dollar + (has_brace ? 2 : 1);
  const std::size_t end = skip(text, name, is_identifier);
  if (end == name || is_digit(text[name])) {
    return dollar;
  }
  if (!has_brace) {
    return end;
  }
  // Some programs of that name also know "${NAME:-default}".
  const std::size_t close = skip(text, end, [](char byte) { return !contains("$}\n", byte); });
  return byte_at(text, close) == '}' ? close + 1 : dollar;
}

/// A file that an image merely holds may be for some other machine, as a user column would show.
bool is_for_elsewhere(const Placement& placement, const SourceText& file,
                      const Settings& settings) {
  const Dialect* dialect = find_dialect(placement.dialect);
  return placement.basis == Placement::Basis::held_by_image && dialect != nullptr &&
         !dialect->file.user_column && Scan(file, settings).kind == Kind::system;
}

}  // namespace

void expect_other_lines(Settings& settings) {
  lower_rules_to_notes(settings, {"unset-variable", "outside-default-path", "ignored-variable"});
}

void mask_replaced_text(std::string& text, const TextEdits& edits) {
  const auto mask = [&](std::size_t begin, std::size_t end) {
    text.replace(begin, end - begin, end - begin, opaque_byte);
  };
  for (const std::string& word : edits.replaced_words) {
    for (std::size_t offset = text.find(word); offset != std::string::npos;
         offset = text.find(word, offset + 1)) {
      mask(offset, offset + word.size());
    }
  }
  if (!edits.fills_variables) {
    return;
  }
  for (std::size_t offset = text.find('$'); offset != std::string::npos;
       offset = text.find('$', offset + 1)) {
    mask(offset, end_of_variable(text, offset));
  }
}

void apply_placement(JobSet& job_set, std::shared_ptr<const Placement> placement,
                     bool is_dialect_configured) {
  Settings& settings = job_set.settings;
  if (!is_dialect_configured && !placement->dialect.empty()) {
    settings.default_dialect = placement->dialect;
  }
  if (!settings.default_kind) {
    settings.default_kind = placement->kind;
  }
  settings.destination = placement->installation ? &*placement->installation : nullptr;
  if (placement->edits.strips_returns) {
    lower_rules_to_notes(settings, {"carriage-return", "wrong-encoding"});
  }
  if (placement->has_later_lines || placement->edits.is_filtered) {
    lower_rules_to_notes(settings, {"missing-final-newline"});
  }
  if (placement->has_other_lines) {
    expect_other_lines(settings);
  }
  job_set.placement = std::move(placement);
}

FoundJobSets take_whole_file(const SourceText& file, const Settings& settings,
                             const Surroundings& surroundings) {
  JobSet job_set{settings};
  const Placement* placement = surroundings.placement.get();
  if (placement != nullptr && !is_for_elsewhere(*placement, file, settings)) {
    apply_placement(job_set, surroundings.placement, surroundings.is_dialect_configured);
    if (placement->edits.fills_variables || !placement->edits.replaced_words.empty()) {
      job_set.embedding = std::make_unique<Embedding>(Embedding{.masked = file.text});
      mask_replaced_text(job_set.embedding->masked, placement->edits);
      job_set.settings.embedding = job_set.embedding.get();
    }
  }
  FoundJobSets found;
  found.add(std::move(job_set));
  return found;
}

}  // namespace cronlint
