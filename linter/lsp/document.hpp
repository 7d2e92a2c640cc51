#pragma once

#include <optional>
#include <string>

#include "core/dialect/dialect.hpp"
#include "linter/analysis/analyse.hpp"
#include "linter/cli/options.hpp"
#include "linter/lsp/client.hpp"
#include "linter/report/json.hpp"
#include "linter/tree/overlay_tree.hpp"
#include "rules/lint.hpp"

namespace cronlint::lsp {

/// An open document, and what the last check found in it. Spans refer to `source().text`.
class Document {
 public:
  /// From its first check on, the document keeps its text in `tree`, where others see it too.
  Document(std::string uri, std::string_view language, const Options& options, const Client& client,
           OverlayTree& tree);
  Document(const Document&) = delete;
  Document& operator=(const Document&) = delete;
  ~Document();

  void replace(std::string text, const Input& version);
  /// Applies all of the changes or, if one is malformed, throws and applies none.
  void edit(const Input& changes, const Input& version);
  /// What was held back on the line being typed shows from the next check on.
  void end_typing() { cursor_.reset(); }

  /// Also reads the configuration afresh.
  void check();
  [[nodiscard]] bool has_stale_configuration() const;

  /// The files whose jobs depend on this one, as absolute paths.
  [[nodiscard]] const std::set<std::string>& dependents() const { return analysis_.dependents; }
  [[nodiscard]] std::string path() const;

  [[nodiscard]] const Client& client() const { return client_; }
  [[nodiscard]] const std::string& uri() const { return uri_; }
  [[nodiscard]] std::optional<std::int64_t> version() const { return version_; }
  [[nodiscard]] bool is_checked() const { return failure_.empty() && !is_excluded_; }
  /// Empty if it is checked, or excluded.
  [[nodiscard]] const std::string& failure() const { return failure_; }
  [[nodiscard]] const SourceText& source() const { return source_; }
  [[nodiscard]] const Checker& checker() const { return checker_; }
  /// Those whose lines touch the range.
  void for_each_entry(Span range, const std::function<bool(const FileEntry&)>& take) const;
  [[nodiscard]] const std::vector<Diagnostic>& diagnostics() const { return diagnostics_; }
  [[nodiscard]] const Dialect& dialect() const { return *dialect_; }
  [[nodiscard]] const LineIndex& lines() const { return lines_; }

  [[nodiscard]] Json position(std::size_t offset) const;
  [[nodiscard]] Json range(Span span) const {
    return {{"start", position(span.begin)}, {"end", position(span.end)}};
  }
  [[nodiscard]] std::size_t offset(const Input& position) const;
  [[nodiscard]] Span span(const Input& range) const;
  /// A WorkspaceEdit.
  [[nodiscard]] Json workspace_edit(const Fix& fix) const;

 private:
  void put_text_in_tree();
  void leave_tree();
  /// Keeps the checker and what it finds.
  std::optional<Failure> take_result(const AnalysedFile& file);

  /// The size of a byte-order mark that the client has left in the text.
  [[nodiscard]] std::size_t mark_size() const {
    return source_.encoding == Encoding::utf8_marked ? 3 : 0;
  }

  std::string uri_;
  const Options& options_;
  const Client& client_;
  OverlayTree& tree_;
  /// Unset before the first check.
  std::optional<std::string> path_in_tree_;
  bool is_other_language_;
  std::optional<std::int64_t> version_;
  /// As the client has it.
  std::string text_;
  LineIndex lines_{""};
  SourceText source_;
  /// In `text_`, where the last edit ended.
  std::optional<std::size_t> cursor_;
  /// The checker points into these two.
  Request request_;
  Analysis analysis_;
  Checker checker_;
  const Dialect* dialect_ = &generic_dialect();
  std::vector<Diagnostic> diagnostics_;
  std::string failure_;
  /// Or it holds no job.
  bool is_excluded_ = false;
};

}  // namespace cronlint::lsp
