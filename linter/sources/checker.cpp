#include "linter/sources/checker.hpp"

#include <algorithm>
#include <iterator>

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

}  // namespace

Result<Report, Refusal> Checker::check(const SourceText& file, const FixSink& sink) const {
  std::optional<Report> whole;
  for (const Piece& piece : source->find_pieces(file, settings)) {
    auto report = check_piece(file, piece, *rules, sink);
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

Result<Fixed, Refusal> Checker::fix(SourceText file, Safety boldest) const {
  return fix_all(std::move(file), boldest,
                 [&](const SourceText& text, const FixSink& sink) { return check(text, sink); });
}

void Checker::for_each_entry(const SourceText& file,
                             const std::function<bool(const FileEntry&)>& take) const {
  if (file.encoding == Encoding::binary) {
    return;
  }
  for (const Piece& piece : source->find_pieces(file, settings)) {
    for (Scan scan(piece.excerpt ? *piece.excerpt : file, piece.settings); scan.advance();) {
      if (!take({scan, piece.map})) {
        return;
      }
    }
  }
}

}  // namespace cronlint
