#include "linter/sources/checker.hpp"

#include <algorithm>
#include <iterator>

#include <fmt/format.h>

#include "rules/engine/engine.hpp"

namespace cronlint {
namespace {

Diagnostic to_file(Diagnostic diagnostic, const OffsetMap& map) {
  diagnostic.span = map.to_origin(diagnostic.span);
  diagnostic.fix = diagnostic.fix ? map.to_origin(std::move(*diagnostic.fix)) : std::nullopt;
  if (diagnostic.related) {
    diagnostic.related->span = map.to_origin(diagnostic.related->span);
  }
  return diagnostic;
}

Result<Report, Refusal> check_piece(const SourceText& file, const Piece& piece,
                                    const Registry& rules, const FixSink& sink) {
  if (!piece.excerpt) {
    return lint(file, piece.settings, rules, sink);
  }
  const auto take_fix = [&](const Fix& fix) {
    const auto mapped = piece.map.to_origin(fix);
    return !mapped || sink(*mapped);
  };
  auto report = lint(*piece.excerpt, piece.settings, rules, sink ? FixSink(take_fix) : nullptr);
  if (report) {
    for (Diagnostic& diagnostic : report->diagnostics) {
      diagnostic = to_file(std::move(diagnostic), piece.map);
    }
  }
  return report;
}

void merge(Report& report, Report more) {
  std::ranges::move(more.diagnostics, std::back_inserter(report.diagnostics));
  std::ranges::transform(report.omitted, more.omitted, report.omitted.begin(), std::plus{});
}

Result<Report, Refusal> check_pieces(const SourceText& file, const std::vector<Piece>& pieces,
                                     const Registry& rules, const FixSink& sink) {
  std::optional<Report> whole;
  for (const Piece& piece : pieces) {
    auto report = check_piece(file, piece, rules, sink);
    if (!report) {
      return report.error();
    }
    if (whole) {
      merge(*whole, std::move(*report));
    } else {
      whole = std::move(*report);
    }
  }
  return std::move(whole).value_or(Report{});
}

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

}  // namespace

Settings Checker::informed_settings(const SourceText& file) const {
  Settings informed = settings;
  if (evidence == nullptr) {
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
  auto report =
      check_pieces(file, source->find_pieces(file, informed_settings(file)), *rules, sink);
  if (report && evidence != nullptr && !report->diagnostics.empty()) {
    if (const auto uninformed =
            check_pieces(file, source->find_pieces(file, settings), *rules, {})) {
      point_at(*evidence, *report, *uninformed);
    }
  }
  return report;
}

std::string Checker::explain_dialect(const SourceText& file) const {
  const Settings informed = informed_settings(file);
  if (settings.dialect) {
    return "--dialect says so";
  }
  if (Scan(file, informed).commented_dialect() != nullptr) {
    return "a comment says so";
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
  for (const Piece& piece : source->find_pieces(file, informed_settings(file))) {
    for (Scan scan(piece.excerpt ? *piece.excerpt : file, piece.settings); scan.advance();) {
      if (!take({scan, piece.map})) {
        return;
      }
    }
  }
}

}  // namespace cronlint
