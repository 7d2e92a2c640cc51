#include <algorithm>
#include <memory>
#include <span>

#include <fmt/format.h>

#include "linter/report/formats.hpp"
#include "linter/report/json.hpp"
#include "linter/system/disk_tree.hpp"
#include "linter/system/paths.hpp"
#include "linter/tree/queries.hpp"

namespace cronlint {
namespace {

/// Single braces would make a placeholder (SARIF 2.1.0, 3.11.5).
Json sarif_text(std::string_view text) {
  std::string doubled;
  for (const char byte : text) {
    doubled.append(byte == '{' || byte == '}' ? 2 : 1, byte);
  }
  return {{"text", doubled}};
}

Json artifact_named(std::string_view name) {
  return {{"uri", (name.starts_with('/') ? "file://" : "") + percent_encode(name)}};
}

Json location_elsewhere(const OtherFile& other, std::size_t size) {
  const std::string top =
      checkout_root(disk_tree(), absolute_path(".")).value_or(absolute_path("."));
  const Json region{{"startLine", other.line},
                    {"startColumn", other.column},
                    {"endLine", other.line},
                    {"endColumn", other.column + size}};
  return {{"physicalLocation",
           {{"artifactLocation", artifact_named(path_below(top, other.path).value_or(other.path))},
            {"region", region}}}};
}

class SarifReporter final : public JsonArrayReporter {
 public:
  /// SARIF knows only these two units.
  explicit SarifReporter(const ReportOptions& options)
      : unit_(options.unit == ColumnUnit::utf16 ? options.unit : ColumnUnit::character),
        rules_(options.rules) {}

  [[nodiscard]] std::string opening() const override {
    Json rules = Json::array();
    for (const RuleInfo* rule : rules_) {
      const RuleInfo& info = *rule;
      rules.push_back({{"id", info.name},
                       {"shortDescription", sarif_text(info.summary)},
                       {"fullDescription", sarif_text(info.explanation)},
                       {"help", sarif_text(info.explanation)},
                       {"defaultConfiguration",
                        {{"level", to_string(info.level)}, {"enabled", info.on_by_default}}},
                       {"properties", {{"tags", Json::array({info.family})}}}});
    }
    const Json tool{
        {"driver",
         {{"name", "cronlint"}, {"version", CRONLINT_VERSION}, {"rules", std::move(rules)}}}};
    return fmt::format(
        R"({{"$schema":"https://json.schemastore.org/sarif-2.1.0.json","version":"2.1.0","runs":[{{"tool":{},"columnKind":"{}","results":[)",
        to_text(tool), unit_ == ColumnUnit::utf16 ? "utf16CodeUnits" : "unicodeCodePoints");
  }

  [[nodiscard]] std::string render(const CheckedFile& file) const override {
    const Json artifact = artifact_named(file.name);
    return render_each(
        file, [&](const Diagnostic& diagnostic) { return to_result(file, artifact, diagnostic); });
  }

  [[nodiscard]] std::string closing(std::span<const Failure> failures) const override {
    Json notifications = Json::array();
    for (const Failure& failure : failures) {
      notifications.push_back({{"level", "error"}, {"message", sarif_text(failure.message)}});
    }
    const Json invocation{{"executionSuccessful", failures.empty()},
                          {"toolExecutionNotifications", std::move(notifications)}};
    return "\n],\"invocations\":[" + to_text(invocation) + "]}]}\n";
  }

 private:
  [[nodiscard]] Json region(const CheckedFile& file, Span span) const {
    const Position start = file.lines.position(span.begin, unit_);
    const Position end = file.lines.position(span.end, unit_);
    return {{"startLine", start.line},
            {"startColumn", start.column},
            {"endLine", end.line},
            {"endColumn", end.column}};
  }

  [[nodiscard]] Json to_result(const CheckedFile& file, const Json& artifact,
                               const Diagnostic& diagnostic) const {
    const auto location = [&](Span span) {
      return Json{
          {"physicalLocation", {{"artifactLocation", artifact}, {"region", region(file, span)}}}};
    };
    const auto index = std::ranges::find(rules_, diagnostic.rule, &RuleInfo::name) - rules_.begin();
    Json result{{"ruleId", diagnostic.rule},
                {"ruleIndex", index},
                {"level", to_string(diagnostic.severity)},
                {"message", sarif_text(diagnostic.message)},
                {"locations", Json::array({location(diagnostic.span)})}};
    if (diagnostic.related) {
      const auto& other = diagnostic.related->elsewhere;
      Json related = other ? location_elsewhere(*other, diagnostic.related->span.size())
                           : location(diagnostic.related->span);
      related["message"] = sarif_text(diagnostic.related->message);
      result["relatedLocations"].push_back(std::move(related));
    }
    if (const Fix* fix = reportable_fix(diagnostic, file.lines);
        fix != nullptr && !fix->edits.empty()) {
      Json replacements;
      for (const Edit& edit : fix->edits) {
        replacements.push_back({{"deletedRegion", region(file, edit.span)},
                                {"insertedContent", {{"text", edit.replacement}}}});
      }
      const Json change{{"artifactLocation", artifact}, {"replacements", std::move(replacements)}};
      result["fixes"].push_back(
          {{"description", sarif_text(fix->title)},
           {"artifactChanges", Json::array({change})},
           {"properties", {{"safety", fix->safety == Safety::safe ? "safe" : "unsafe"}}}});
    }
    return result;
  }

  ColumnUnit unit_;
  std::vector<const RuleInfo*> rules_;
};

}  // namespace

std::unique_ptr<Reporter> make_sarif_reporter(const ReportOptions& options) {
  return std::make_unique<SarifReporter>(options);
}

}  // namespace cronlint
