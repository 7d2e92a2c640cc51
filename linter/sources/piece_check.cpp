#include "linter/sources/piece_check.hpp"

#include <tuple>

#include <fmt/format.h>

#include "core/limits.hpp"
#include "core/text/edits.hpp"
#include "linter/sources/other_uses.hpp"
#include "rules/engine/engine.hpp"
#include "rules/engine/fix_context.hpp"

namespace cronlint {

namespace {

/// Each try of a fix reads the whole file again, so only so many bytes are spent on them.
constexpr std::size_t bytes_for_trying_fixes = 4 * mebibyte;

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
    drop_repeats(whole.diagnostics);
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
        whole.diagnostics.push_back(to_file(std::move(diagnostic), index));
      }
    }
    for (const Span span : pieces_[index].shared) {
      auto& [end, count] = sharers_[span.begin];
      end = span.end;
      ++count;
    }
  }

  Diagnostic to_file(Diagnostic diagnostic, std::size_t index) {
    const Piece& piece = pieces_[index];
    const auto remark = std::ranges::find(piece.remarks, diagnostic.span, &Remark::span);
    const bool has_remark = remark != piece.remarks.end();
    diagnostic.message += has_remark ? fmt::format(" ({})", remark->text) : "";
    if (piece.is_suspended && diagnostic.severity == Severity::warning) {
      diagnostic.severity = Severity::note;
      diagnostic.message += " (for now, the job is suspended)";
    }
    if (const auto fix = std::exchange(diagnostic.fix, std::nullopt)) {
      auto mapped = has_remark && remark->insertion ? fill_in(*fix, *remark->insertion)
                                                    : piece.map.to_origin(*fix);
      diagnostic.fix =
          mapped && does_as_meant(*mapped, *fix, index) ? std::move(mapped) : std::nullopt;
    }
    diagnostic.span = piece.map.to_origin(diagnostic.span);
    if (diagnostic.related) {
      diagnostic.related->span = piece.map.to_origin(diagnostic.related->span);
    }
    return diagnostic;
  }

  static std::optional<Fix> fill_in(Fix fix, Edit insertion) {
    insertion.replacement.replace(insertion.replacement.find("{}"), 2, fix.edits.at(0).replacement);
    fix.edits = {std::move(insertion)};
    return fix;
  }

  /// Quoting rules are many, so the fixed file is read again: only this piece may change, and only
  /// as the rule meant.
  bool does_as_meant(const Fix& in_file, const Fix& in_piece, std::size_t index) {
    bytes_tried_ += file_.text.size();
    if (bytes_tried_ > bytes_for_trying_fixes || in_file.reencodes) {
      return false;
    }
    const SourceText fixed{apply_edits(file_.text, {0, file_.text.size()}, in_file.edits)};
    const FoundPieces found = source_.find_pieces(fixed, settings_);
    const std::vector<Piece>& after = found.all();
    const std::string& before = pieces_[index].excerpt->text;
    const auto masked_bytes = [](const Piece& piece) {
      return piece.embedding ? std::ranges::count(piece.embedding->masked, opaque_byte) : 0;
    };
    return after.size() == pieces_.size() &&
           masked_bytes(after[index]) == masked_bytes(pieces_[index]) &&
           after[index].excerpt->text == apply_edits(before, {0, before.size()}, in_piece.edits);
  }

  /// What is said of a line that pieces share, such as that a directive is unused, holds if they
  /// all say it.
  void drop_repeats(std::vector<Diagnostic>& diagnostics) const {
    const auto key = [](const Diagnostic& diagnostic) {
      return std::tie(diagnostic.span.begin, diagnostic.rule, diagnostic.message);
    };
    std::ranges::stable_sort(diagnostics, {}, key);
    std::vector<Diagnostic> kept;
    for (auto first = diagnostics.begin(); first != diagnostics.end();) {
      const auto end = std::find_if(first, diagnostics.end(), [&](const Diagnostic& each) {
        return key(each) != key(*first);
      });
      const auto shared = sharers_.upper_bound(first->span.begin);
      const bool is_shared =
          shared != sharers_.begin() && first->span.begin < std::prev(shared)->second.end;
      if (!is_shared || end - first >= std::prev(shared)->second.count) {
        kept.push_back(std::move(*first));
      }
      first = end;
    }
    diagnostics = std::move(kept);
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
  std::size_t bytes_tried_ = 0;
};

}  // namespace

Result<Report, Refusal> check_pieces(const Source& source, const SourceText& file,
                                     const Settings& settings, const Registry& rules,
                                     const FixSink& sink) {
  return PieceCheck(source, file, settings).run(rules, sink);
}

}  // namespace cronlint
