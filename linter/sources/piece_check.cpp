#include "linter/sources/piece_check.hpp"

#include <tuple>

#include <fmt/format.h>

#include "core/limits.hpp"
#include "linter/sources/fix_trial.hpp"
#include "linter/sources/other_uses.hpp"
#include "rules/engine/engine.hpp"
#include "rules/engine/fix_context.hpp"

namespace cronlint {

namespace {

/// A diagnostic whose spans and fix refer to the file, with the piece that it came from.
struct PieceDiagnostic {
  Diagnostic diagnostic;
  std::size_t piece = 0;
  /// The fix as the rule made it, for the piece's excerpt.
  std::vector<Edit> edits_in_piece;
};

class PieceCheck {
 public:
  PieceCheck(const Source& source, const SourceText& file, const Settings& settings)
      : source_(source),
        file_(file),
        settings_(settings),
        found_(source.find_pieces(file, settings)) {}

  Result<Report, Refusal> run(const Registry& rules, const FixSink& sink) {
    if (found_.has_given_up()) {
      return Refusal{found_.excess()};
    }
    if (pieces_.size() == 1 && !pieces_.front().excerpt) {
      return lint(file_, pieces_.front().settings, rules, sink);
    }
    Report whole{.dialect = generic_dialect().name};
    for (std::size_t index = 0; index < pieces_.size(); ++index) {
      auto report = lint_piece(pieces_[index], rules);
      if (!report) {
        return report.error();
      }
      whole.dialect = index == 0 ? report->dialect : whole.dialect;
      whole.kind = index == 0 ? report->kind : whole.kind;
      add(whole, std::move(*report), index);
    }
    drop_repeats();
    drop_fixes_that_fail_trial();
    for (PieceDiagnostic& each : diagnostics_) {
      whole.diagnostics.push_back(std::move(each.diagnostic));
    }
    for (const Diagnostic& diagnostic : whole.diagnostics) {
      if (sink && diagnostic.fix && !sink(*diagnostic.fix)) {
        break;
      }
    }
    return whole;
  }

 private:
  Result<Report, Refusal> lint_piece(const Piece& piece, const Registry& rules) {
    FixContext context;
    if (settings_.fix_context != nullptr) {
      context = *settings_.fix_context;
    }
    context.is_edited_by_command = context.is_edited_by_command || piece.is_edited_by_command;
    context.is_used_elsewhere = [&](Span span) {
      if (!other_uses_) {
        other_uses_.emplace(file_.text, pieces_, source_.is_yaml);
      }
      return other_uses_->depend_on(piece, span);
    };
    Settings settings = piece.settings;
    settings.fix_context = &context;
    return lint(*piece.excerpt, settings, rules);
  }

  void add(Report& whole, Report more, std::size_t index) {
    std::ranges::transform(whole.omitted, more.omitted, whole.omitted.begin(), std::plus{});
    for (Diagnostic& diagnostic : more.diagnostics) {
      const auto severity = static_cast<std::size_t>(diagnostic.severity);
      if (++counts_.at(severity) > most_reports_per_file) {
        ++whole.omitted.at(severity);
      } else {
        diagnostics_.push_back(to_file(std::move(diagnostic), index));
      }
    }
    for (const Span span : pieces_[index].shared) {
      auto& [end, count] = sharers_[span.begin];
      end = span.end;
      ++count;
    }
  }

  PieceDiagnostic to_file(Diagnostic diagnostic, std::size_t index) {
    const Piece& piece = pieces_[index];
    const auto remark = std::ranges::find(piece.remarks, diagnostic.span, &Remark::span);
    const bool has_remark = remark != piece.remarks.end();
    diagnostic.message += has_remark ? fmt::format(" ({})", remark->text) : "";
    if (piece.is_suspended && diagnostic.severity == Severity::warning) {
      diagnostic.severity = Severity::note;
      diagnostic.message += " (for now, the job is suspended)";
    }
    std::vector<Edit> edits_in_piece;
    auto fix = std::exchange(diagnostic.fix, std::nullopt);
    if (fix && !fix->reencodes && !fix->edits.empty()) {
      edits_in_piece = fix->edits;
      if (has_remark && remark->insertion) {
        diagnostic.fix = fill_in(std::move(*fix), *remark->insertion);
      } else {
        diagnostic.fix = piece.map.to_origin(std::move(*fix));
      }
    }
    diagnostic.span = piece.map.to_origin(diagnostic.span);
    if (diagnostic.related) {
      diagnostic.related->span = piece.map.to_origin(diagnostic.related->span);
    }
    return {std::move(diagnostic), index, std::move(edits_in_piece)};
  }

  static Fix fill_in(Fix fix, Edit insertion) {
    insertion.replacement.replace(insertion.replacement.find("{}"), 2, fix.edits.at(0).replacement);
    fix.edits = {std::move(insertion)};
    return fix;
  }

  void drop_fixes_that_fail_trial() {
    std::vector<ProposedFix> fixes;
    std::vector<Diagnostic*> owners;
    for (auto& [diagnostic, piece, edits_in_piece] : diagnostics_) {
      if (diagnostic.fix) {
        fixes.push_back({piece, diagnostic.rule, std::move(edits_in_piece), diagnostic.fix->edits});
        owners.push_back(&diagnostic);
      }
    }
    const std::vector<TrialResult> results =
        try_fixes(file_.text, pieces_, fixes,
                  [&](const SourceText& fixed) { return source_.find_pieces(fixed, settings_); });
    for (std::size_t index = 0; index < results.size(); ++index) {
      if (results[index] != TrialResult::works) {
        owners[index]->fix.reset();
      }
    }
    // Saying it once is enough, and leaves the other messages short.
    const auto undecided = std::ranges::find(results, TrialResult::undecided);
    if (undecided != results.end()) {
      owners[static_cast<std::size_t>(undecided - results.begin())]->message += fmt::format(
          " (no fix is offered for {} of this file's faults: checking those fixes would pass the "
          "limit of {} readings)",
          std::ranges::count(results, TrialResult::undecided), most_trial_readings);
    }
  }

  /// What is said of a line that pieces share, such as that a directive is unused, holds if they
  /// all say it.
  void drop_repeats() {
    const auto key = [](const PieceDiagnostic& each) {
      return std::tie(each.diagnostic.span.begin, each.diagnostic.rule, each.diagnostic.message);
    };
    std::ranges::stable_sort(diagnostics_, {}, key);
    std::vector<PieceDiagnostic> kept;
    for (auto first = diagnostics_.begin(); first != diagnostics_.end();) {
      const auto end = std::find_if(first, diagnostics_.end(), [&](const PieceDiagnostic& each) {
        return key(each) != key(*first);
      });
      const std::size_t offset = first->diagnostic.span.begin;
      const auto shared = sharers_.upper_bound(offset);
      const bool is_shared = shared != sharers_.begin() && offset < std::prev(shared)->second.end;
      if (!is_shared || end - first >= std::prev(shared)->second.count) {
        kept.push_back(std::move(*first));
      }
      first = end;
    }
    diagnostics_ = std::move(kept);
  }

  struct Sharers {
    std::size_t end = 0;
    std::ptrdiff_t count = 0;
  };

  const Source& source_;
  const SourceText& file_;
  const Settings& settings_;
  FoundPieces found_;
  const std::vector<Piece>& pieces_ = found_.all();
  /// Made for the first fix that may be safe.
  std::optional<OtherUses> other_uses_;
  /// By where the shared lines begin.
  std::map<std::size_t, Sharers> sharers_;
  /// By severity.
  std::array<std::size_t, 3> counts_{};
  std::vector<PieceDiagnostic> diagnostics_;
};

}  // namespace

Result<Report, Refusal> check_pieces(const Source& source, const SourceText& file,
                                     const Settings& settings, const Registry& rules,
                                     const FixSink& sink) {
  return PieceCheck(source, file, settings).run(rules, sink);
}

}  // namespace cronlint
