#include "linter/sources/checker.hpp"

#include <algorithm>
#include <iterator>

#include <fmt/format.h>

#include "linter/installs/repository.hpp"
#include "linter/recognition/crontab_content.hpp"
#include "linter/sources/job_set_check.hpp"
#include "rules/engine/engine.hpp"

namespace cronlint {
namespace {

/// The diagnostics that the file would not get without its placement rest on that.
void point_at(const Placement& placement, Report& report, const Report& unplaced) {
  std::set<std::pair<std::size_t, std::string_view>> anyway;
  for (const Diagnostic& diagnostic : unplaced.diagnostics) {
    anyway.emplace(diagnostic.span.begin, diagnostic.message);
  }
  // By severity, since a reader may see only the errors.
  std::array<bool, 3> is_told{};
  for (Diagnostic& diagnostic : report.diagnostics) {
    if (anyway.contains({diagnostic.span.begin, diagnostic.message})) {
      continue;
    }
    if (!diagnostic.related) {
      diagnostic.related = placement.instruction;
    }
    // Most formats have no related places.
    if (!std::exchange(is_told.at(static_cast<std::size_t>(diagnostic.severity)), true)) {
      diagnostic.message += fmt::format(" ({})", placement.reason);
    }
  }
}

}  // namespace

bool Checker::choose_sources(const SourceText& file, std::span<const Source* const> candidates) {
  FoundJobSets all;
  std::vector<const Source*> chosen;
  for (const Source* candidate : candidates) {
    FoundJobSets found = candidate->find(file, settings, surroundings);
    if (!found.all().empty() || found.has_given_up()) {
      chosen.push_back(candidate);
      all.add_all(std::move(found));
    }
  }
  if (chosen.empty()) {
    return false;
  }
  source = chosen.front();
  further_sources.assign(chosen.begin() + 1, chosen.end());
  parsed = std::make_shared<const ParsedText>(ParsedText{file.text, std::move(all)});
  return true;
}

std::shared_ptr<const FoundJobSets> Checker::job_sets_in(const SourceText& file) const {
  if (parsed && parsed->text == file.text) {
    return {parsed, &parsed->job_sets};
  }
  FoundJobSets all = source->find(file, settings, surroundings);
  for (const Source* further : further_sources) {
    all.add_all(further->find(file, settings, surroundings));
  }
  return std::make_shared<const FoundJobSets>(std::move(all));
}

Result<Report, Refusal> Checker::check(const SourceText& file, const FixSink& sink) const {
  FixContext context = fix_context;
  context.stated_dialect = settings.default_dialect;
  if (source == &crontab_source) {
    context.is_plainly_source = [&] { return is_plainly_crontab(settings.path, file); };
  }
  auto report = check_job_sets(*this, file, *job_sets_in(file), context, sink);
  if (report && surroundings.placement && !report->diagnostics.empty()) {
    context.wants_fixes = false;
    const FoundJobSets unplaced_job_sets = source->find(file, settings, {});
    if (const auto unplaced = check_job_sets(*this, file, unplaced_job_sets, context, {})) {
      point_at(*surroundings.placement, *report, *unplaced);
    }
  }
  return report;
}

std::string Checker::explain_dialect(const SourceText& file) const {
  const auto job_sets = job_sets_in(file);
  if (job_sets->all().empty()) {
    return std::string(reason);
  }
  const JobSet& first = job_sets->all().front();
  if (first.settings.dialect != settings.dialect) {
    return std::string(source->reason);
  }
  if (settings.dialect) {
    return "--dialect says so";
  }
  if (Scan(first.excerpt ? *first.excerpt : file, first.settings).commented_dialect() != nullptr) {
    return "a comment says so";
  }
  if (first.placement && !surroundings.is_dialect_configured) {
    return first.placement->reason;
  }
  return std::string(reason);
}

Result<Fixed, Refusal> Checker::fix(SourceText file, Safety boldest) const {
  return fix_all(std::move(file), boldest,
                 [&](const SourceText& text, const FixSink& sink) { return check(text, sink); });
}

void Checker::for_each_entry(const SourceText& file,
                             const std::function<bool(const FileEntry&)>& take) const {
  if (file.encoding == Encoding::binary) {
    return;
  }
  const auto job_sets = job_sets_in(file);
  for (const JobSet& job_set : job_sets->all()) {
    for (Scan scan(job_set.excerpt ? *job_set.excerpt : file, job_set.settings); scan.advance();) {
      if (!take({scan, job_set})) {
        return;
      }
    }
  }
}

Span FileEntry::line() const {
  return job_set.extent && scan.entry().type == Entry::Type::job
             ? *job_set.extent
             : job_set.map.to_origin(scan.entry().line.content);
}

std::size_t FileEntry::comment_place() const {
  const auto after = job_set.comment_places.upper_bound(scan.entry().line.content.begin);
  return after == job_set.comment_places.begin() ? line().begin : std::prev(after)->second;
}

}  // namespace cronlint
