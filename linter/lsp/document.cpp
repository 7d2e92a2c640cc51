#include "linter/lsp/document.hpp"

#include <algorithm>

#include "core/text/ascii.hpp"
#include "linter/cli/make_request.hpp"
#include "linter/config/config_finder.hpp"
#include "linter/lsp/typing.hpp"
#include "linter/system/paths.hpp"

namespace cronlint::lsp {
namespace {

/// What editors call the files that may hold jobs and are no crontabs.
constexpr WordList other_languages =
    "yaml ansible helm github-actions-workflow dockerfile shellscript sh bash";

/// In the new text, for a client that sends all of it.
std::size_t end_of_change(std::string_view before, std::string_view after) {
  const auto same =
      static_cast<std::size_t>(std::ranges::mismatch(before, after).in1 - before.begin());
  before.remove_prefix(same);
  after.remove_prefix(same);
  return same +
         static_cast<std::size_t>(
             after.rend() -
             std::mismatch(before.rbegin(), before.rend(), after.rbegin(), after.rend()).second);
}

std::size_t offset_in(const LineIndex& lines, const Input& position, ColumnUnit unit) {
  const auto from_zero = [&](const char* key) {
    return static_cast<std::size_t>(std::clamp(position.at(key).get<double>(), 0.0, 1e12)) + 1;
  };
  return lines.offset({from_zero("line"), from_zero("character")}, unit);
}

}  // namespace

Document::Document(std::string uri, std::string_view language, const Options& options,
                   const Client& client, OverlayTree& tree)
    : uri_(std::move(uri)),
      options_(options),
      client_(client),
      tree_(tree),
      is_other_language_(other_languages.has(language.substr(0, language.find('.')))) {}

Document::~Document() {
  leave_tree();
}

std::string Document::path() const {
  return absolute_path(path_of(uri_).value_or(
      join_path(client_.folders.empty() ? "." : client_.folders.front(), "untitled")));
}

void Document::replace(std::string text, const Input& version) {
  version_ =
      version.is_number_integer() ? std::optional{version.get<std::int64_t>()} : std::nullopt;
  text_ = std::move(text);
  lines_ = LineIndex(text_, LoneReturn::always);
  source_ = decode(text_);
}

void Document::edit(const Input& changes, const Input& version) {
  std::string text = text_;
  std::optional<std::size_t> cursor = cursor_;
  for (const Input& change : changes) {
    const auto& inserted = change.at("text").get_ref<const std::string&>();
    if (const Input& range = member(change, "range"); range.is_null()) {
      cursor = end_of_change(text, inserted);
      text = inserted;
    } else {
      const LineIndex lines(text, LoneReturn::always);
      const std::size_t begin = offset_in(lines, range.at("start"), client_.unit);
      text.replace(begin, std::max(begin, offset_in(lines, range.at("end"), client_.unit)) - begin,
                   inserted);
      cursor = begin + inserted.size();
    }
  }
  replace(std::move(text), version);
  cursor_ = cursor;
}

void Document::leave_tree() {
  if (path_in_tree_) {
    tree_.remove(*path_in_tree_);
  }
}

void Document::put_text_in_tree() {
  // The path of an untitled document changes with the workspace's folders.
  leave_tree();
  path_in_tree_ = path();
  tree_.put(*path_in_tree_, text_);
}

std::optional<Failure> Document::take_result(const AnalysedFile& file) {
  if (file.checker == nullptr) {
    is_excluded_ = true;
    return std::nullopt;
  }
  checker_ = *file.checker;
  auto report = checker_.check(source_);
  if (!report) {
    return Failure{report.error().message};
  }
  diagnostics_ = std::move(report->diagnostics);
  dialect_ = find_dialect(report->dialect);
  return std::nullopt;
}

void Document::check() {
  diagnostics_.clear();
  failure_.clear();
  is_excluded_ = false;
  checker_ = {};
  put_text_in_tree();
  request_ = make_request(options_);
  request_.document = {
      .path = path(), .is_other_language = is_other_language_, .is_saved = path_exists(path())};
  analysis_ =
      analyse(tree_, request_, [this](const AnalysedFile& file) { return take_result(file); });
  // A broken configuration is not shown in YAML or a script, which may have nothing to do with
  // cron.
  if (analysis_.targets.empty() && (is_other_language_ || analysis_.failures.empty())) {
    is_excluded_ = true;
  }
  if (is_excluded_) {
    return;
  }
  if (!analysis_.failures.empty()) {
    failure_ = analysis_.failures.front().message;
  }
  if (cursor_ && source_.text.size() + mark_size() == text_.size()) {
    const std::size_t cursor = std::max(*cursor_, mark_size()) - mark_size();
    std::erase_if(diagnostics_,
                  [&, line = typed_line(source_.text, cursor)](const Diagnostic& diagnostic) {
                    return only_says_unfinished(diagnostic, line);
                  });
  }
}

void Document::for_each_entry(Span range, const std::function<bool(const FileEntry&)>& take) const {
  checker_.for_each_entry(source_, [&](const FileEntry& found) {
    const Span line = found.line();
    // Job sets may overlap, so only in a crontab is nothing left after the range.
    return line.begin > range.end ? found.job_set.excerpt.has_value()
                                  : line.end < range.begin || take(found);
  });
}

bool Document::has_stale_configuration() const {
  return ConfigFinder(tree_, request_).find(parent_path(path())).stamp != analysis_.config_stamp;
}

Json Document::position(std::size_t offset) const {
  const Position found = lines_.position(offset + mark_size(), client_.unit);
  return {{"line", found.line - 1}, {"character", found.column - 1}};
}

std::size_t Document::offset(const Input& position) const {
  return std::min(std::max(offset_in(lines_, position, client_.unit), mark_size()) - mark_size(),
                  source_.text.size());
}

Span Document::span(const Input& range) const {
  const std::size_t begin = offset(range.at("start"));
  return {begin, std::max(begin, offset(range.at("end")))};
}

Json Document::workspace_edit(const Fix& fix) const {
  Json edits = Json::array();
  if (fix.reencodes) {
    const Json start{{"line", 0}, {"character", 0}};
    edits.push_back({{"range", {{"start", start}, {"end", position(0)}}}, {"newText", ""}});
  }
  for (const Edit& edit : fix.edits) {
    edits.push_back({{"range", range(edit.span)}, {"newText", edit.replacement}});
  }
  return {{"changes", Json::object({{uri_, std::move(edits)}})}};
}

}  // namespace cronlint::lsp
