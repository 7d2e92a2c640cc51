#include <fmt/format.h>

#include "core/schedule/english.hpp"
#include "core/schedule/names.hpp"
#include "core/schedule/parser.hpp"
#include "linter/lsp/features.hpp"

namespace cronlint::lsp {

namespace {

std::string describe_range(FieldKind kind, const ScheduleSyntax& syntax) {
  const Bounds bounds = legal_range(kind);
  const auto names = syntax.names ? short_names(kind) : std::span<const std::string_view>{};
  const std::string by_name =
      names.empty() ? "" : fmt::format(" or {}-{}", names.front(), names.back());
  if (kind != FieldKind::day_of_week) {
    return fmt::format("{}-{}{}", bounds.min, bounds.max, by_name);
  }
  const bool has_seven = syntax.sunday == 0 && syntax.seven != ScheduleSyntax::Seven::out_of_range;
  return fmt::format("{}-{}{}; Sunday is {}{}", syntax.sunday, has_seven ? 7 : 6 + syntax.sunday,
                     by_name, syntax.sunday, has_seven ? " or 7" : "");
}

/// `before` is the line up to the cursor.
Json make_signature(const Scan& scan, std::string_view before) {
  const ScheduleSyntax& syntax = scan.dialect.schedule;
  std::vector<std::pair<std::string_view, std::string>> parts;
  const std::size_t count =
      std::clamp(scan.entry().type == Entry::Type::job ? scan.entry().job_layout.words.size() : 0,
                 syntax.fewest_fields(), syntax.most_fields());
  if (trim(before).starts_with('@')) {
    parts.emplace_back("macro", "such as @daily or @reboot");
  } else {
    for (const FieldKind kind :
         std::span(all_field_kinds)
             .subspan(syntax.fewest_fields() == 6 || count == 7 ? 0 : 1, count)) {
      parts.emplace_back(field_name(kind), describe_range(kind, syntax));
    }
  }
  if (scan.kind == Kind::system) {
    parts.emplace_back("user", "whom the job runs as");
  }
  if (scan.scope != Scope::schedule) {
    parts.emplace_back("command", "the rest of the line");
  }
  // The brackets keep "month" from being found inside "day of month".
  std::vector<std::string> labels;
  Json parameters = Json::array();
  for (const auto& [name, range] : parts) {
    parameters.push_back(
        {{"label", labels.emplace_back(fmt::format("<{}>", name))}, {"documentation", range}});
  }
  const std::size_t finished = split_fields(std::string(before) + "x").size() - 1;
  if (finished >= parts.size()) {
    return {};
  }
  return {{"signatures",
           Json::array({{{"label", join(labels, " ")}, {"parameters", std::move(parameters)}}})},
          {"activeSignature", 0},
          {"activeParameter", finished}};
}

}  // namespace

Json signature_help(const Document& document, const Input& params) {
  const std::size_t cursor = document.offset(params.at("position"));
  Json help;
  document.for_each_entry({cursor, cursor}, [&](const FileEntry& found) {
    const Entry& entry = found.scan.entry();
    const std::size_t begin = found.job_set.map.to_origin(entry.line.content).begin;
    // An Ansible task names its fields itself.
    const bool is_in_one_place = !found.job_set.extent || entry.job_layout.stands_alone;
    if (entry.type != Entry::Type::comment && entry.type != Entry::Type::variable &&
        is_in_one_place && begin <= cursor) {
      help = make_signature(found.scan, Span{begin, cursor}.of(document.source().text));
    }
    return help.is_null();
  });
  return help;
}

}  // namespace cronlint::lsp
