#include "linter/sources/checker.hpp"

#include <algorithm>
#include <iterator>

#include <fmt/format.h>

#include "linter/recognition/crontab_content.hpp"
#include "linter/recognition/system_signs.hpp"
#include "linter/sources/piece_check.hpp"
#include "rules/engine/engine.hpp"

namespace cronlint {
namespace {

/// Those rest on the evidence that the file would not get without it.
void point_at(const Evidence& evidence, Report& report, const Report& uninformed) {
  std::set<std::pair<std::size_t, std::string_view>> anyway;
  for (const Diagnostic& diagnostic : uninformed.diagnostics) {
    anyway.emplace(diagnostic.span.begin, diagnostic.message);
  }
  bool is_told = false;
  for (Diagnostic& diagnostic : report.diagnostics) {
    if (anyway.contains({diagnostic.span.begin, diagnostic.message})) {
      continue;
    }
    diagnostic.related = diagnostic.related ? diagnostic.related : evidence.instruction;
    // Most formats have no related places.
    diagnostic.message += std::exchange(is_told, true) ? "" : fmt::format(" ({})", evidence.reason);
  }
}

void lower_to_notes(Report& report) {
  for (Diagnostic& diagnostic : report.diagnostics) {
    diagnostic.severity = Severity::note;
  }
  report.omitted = {report.omitted[0] + report.omitted[1] + report.omitted[2], 0, 0};
}

}  // namespace

Source Checker::source_with_surroundings() const {
  Source copy = *source;
  copy.surroundings = surroundings;
  return copy;
}

bool Checker::is_for_macos(const SourceText& file) const {
  const bool is_open = !is_dialect_configured && settings.default_dialect == "generic" &&
                       settings.installation == nullptr;
  return is_open && evidence == nullptr && source == &crontab_source && names_macos_home(file.text);
}

Settings Checker::informed_settings(const SourceText& file) const {
  Settings informed = settings;
  if (evidence == nullptr) {
    if (is_for_macos(file)) {
      informed.default_dialect = "macos";
    }
    return informed;
  }
  const Dialect* dialect = is_dialect_configured ? nullptr : find_dialect(evidence->dialect);
  // A file that an image merely holds may be for some other machine, as a user column would show.
  const bool is_for_elsewhere = dialect != nullptr && evidence->instruction &&
                                !evidence->is_installed() && !dialect->file.user_column &&
                                Scan(file, settings).kind == Kind::system;
  if (dialect != nullptr && !is_for_elsewhere) {
    informed.default_dialect = dialect->name;
  }
  informed.default_kind = settings.default_kind ? settings.default_kind : evidence->kind;
  informed.destination = evidence->destination ? &*evidence->destination : nullptr;
  for (const std::string_view rule : evidence->mended_rules) {
    RuleSetting& setting = informed.rules[std::string(rule)];
    setting.severity = setting.severity.value_or(Severity::note);
  }
  return informed;
}

Result<Report, Refusal> Checker::check(const SourceText& file, const FixSink& sink) const {
  FixContext context = fix_context;
  context.stated_dialect = settings.default_dialect;
  context.is_edited_by_command = evidence != nullptr && !evidence->mended_rules.empty();
  if (source == &crontab_source) {
    context.is_plainly_source = [&] { return is_plainly_crontab(settings.path, file); };
  }
  Settings informed = informed_settings(file);
  informed.fix_context = &context;
  auto report = check_pieces(source_with_surroundings(), file, informed, *rules, sink);
  if (report && evidence != nullptr && !report->diagnostics.empty()) {
    if (const auto uninformed =
            check_pieces(source_with_surroundings(), file, settings, *rules, {})) {
      point_at(*evidence, *report, *uninformed);
    }
  }
  if (report && fix_context.is_test_data) {
    lower_to_notes(*report);
  }
  return report;
}

std::string Checker::explain_dialect(const SourceText& file) const {
  const Settings informed = informed_settings(file);
  if (const FoundPieces pieces = source_with_surroundings().find_pieces(file, informed);
      !pieces.all().empty()) {
    const Settings& own = pieces.all().front().settings;
    if (own.dialect != informed.dialect ||
        (!own.dialect && own.default_dialect != informed.default_dialect)) {
      return std::string(source->reason);
    }
  }
  if (settings.dialect) {
    return "--dialect says so";
  }
  if (Scan(file, informed).commented_dialect() != nullptr) {
    return "a comment says so";
  }
  if (is_for_macos(file)) {
    return "only macOS has /Users";
  }
  const bool is_evident =
      evidence != nullptr && !is_dialect_configured &&
      (evidence->dialect.empty() || informed.default_dialect != settings.default_dialect);
  return is_evident ? evidence->reason : std::string(reason);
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
  const FoundPieces pieces = source_with_surroundings().find_pieces(file, informed_settings(file));
  for (const Piece& piece : pieces.all()) {
    for (Scan scan(piece.excerpt ? *piece.excerpt : file, piece.settings); scan.advance();) {
      if (!take({scan, piece})) {
        return;
      }
    }
  }
}

Span FileEntry::line() const {
  return piece.extent && scan.entry().type == Entry::Type::job
             ? *piece.extent
             : piece.map.to_origin(scan.entry().line.content);
}

std::size_t FileEntry::comment_place() const {
  const auto after = piece.comment_places.upper_bound(scan.entry().line.content.begin);
  return after == piece.comment_places.begin() ? line().begin : std::prev(after)->second;
}

}  // namespace cronlint
