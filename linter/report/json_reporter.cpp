#include <array>
#include <memory>
#include <span>
#include <utility>

#include <fmt/format.h>

#include "linter/report/formats.hpp"
#include "linter/report/json.hpp"
#include "linter/system/paths.hpp"

namespace cronlint {
namespace {

void add_span(Json& object, const CheckedFile& file, Span span, ColumnUnit unit) {
  const std::size_t mark_size = file.source.encoding == Encoding::utf8_marked ? 3 : 0;
  for (const auto& [key, offset] : {std::pair{"start", span.begin}, {"end", span.end}}) {
    const Position position = file.lines.position(offset, unit);
    object[key] = {
        {"line", position.line}, {"column", position.column}, {"offset", offset + mark_size}};
  }
}

class JsonReporter final : public JsonArrayReporter {
 public:
  explicit JsonReporter(ColumnUnit unit) : unit_(unit) {}

  [[nodiscard]] std::string opening() const override {
    constexpr std::array units{"char", "byte", "utf16", "display"};
    return fmt::format(R"({{"version":1,"columnUnit":"{}","diagnostics":[)",
                       units.at(static_cast<std::size_t>(unit_)));
  }

  [[nodiscard]] std::string render(const CheckedFile& file) const override {
    return render_each(
        file, [&](const Diagnostic& diagnostic) { return to_json(file, diagnostic, unit_); });
  }

  [[nodiscard]] std::string closing(std::span<const Failure> failures) const override {
    Json listed = Json::array();
    for (const Failure& failure : failures) {
      listed.push_back({{"message", failure.message}});
    }
    return "\n],\"failures\":" + to_text(listed) + "}\n";
  }

 private:
  ColumnUnit unit_;
};

}  // namespace

Json to_json(const CheckedFile& file, const Diagnostic& diagnostic, ColumnUnit unit) {
  Json object{{"file", file.name},
              {"rule", diagnostic.rule},
              {"severity", to_string(diagnostic.severity)},
              {"message", diagnostic.message}};
  add_span(object, file, diagnostic.span, unit);
  if (!diagnostic.help.empty()) {
    object["help"] = diagnostic.help;
  }
  if (diagnostic.related && diagnostic.related->elsewhere) {
    const Span span = diagnostic.related->span;
    const auto& other = diagnostic.related->elsewhere;
    const auto place = [&](std::size_t offset) {
      return Json{{"line", other->line},
                  {"column", other->column + offset - span.begin},
                  {"offset", offset}};
    };
    object["related"] = {{"message", diagnostic.related->message},
                         {"file", shown_path(current_folder(), other->path)},
                         {"start", place(span.begin)},
                         {"end", place(span.end)}};
  } else if (diagnostic.related) {
    add_span(object["related"] = {{"message", diagnostic.related->message}}, file,
             diagnostic.related->span, unit);
  }
  if (const Fix* fix = reportable_fix(diagnostic, file.lines)) {
    Json edits = Json::array();
    for (const Edit& edit : fix->edits) {
      add_span(edits.emplace_back(Json{{"replacement", edit.replacement}}), file, edit.span, unit);
    }
    object["fix"] = {{"title", fix->title},
                     {"safety", fix->safety == Safety::safe ? "safe" : "unsafe"},
                     {"reencodes", fix->reencodes},
                     {"edits", std::move(edits)}};
  }
  return object;
}

std::unique_ptr<Reporter> make_json_reporter(const ReportOptions& options) {
  return std::make_unique<JsonReporter>(options.unit);
}

}  // namespace cronlint
