#include "linter/config/custom_parser.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "core/schedule/parse_cron.hpp"
#include "core/text/ascii.hpp"
#include "rules/custom/custom_rule.hpp"

namespace cronlint {
namespace {

/// One string, or a list of them.
std::vector<std::string> read_alternatives(TomlReader& reader, const toml::table& table,
                                           std::string_view key) {
  const toml::node* node = table.get(key);
  if (node == nullptr) {
    return {};
  }
  if (!node->is_array()) {
    return {reader.text(node, fmt::format("{}, or a list of strings", key)).value_or("")};
  }
  if (node->as_array()->empty()) {
    reader.fail(node->source(), fmt::format("expected at least one string in {}", key));
  }
  return reader.texts(node, "patterns", "");
}

JobConditions read_conditions(TomlReader& reader, const toml::table& table) {
  JobConditions conditions{read_alternatives(reader, table, "user"),
                           read_alternatives(reader, table, "program"),
                           read_alternatives(reader, table, "command")};
  for (const std::string& text : read_alternatives(reader, table, "runs")) {
    if (ParsedCron parsed = parse_cron(text); parsed.schedule) {
      conditions.runs.push_back(std::move(*parsed.schedule));
    } else {
      const auto error =
          std::ranges::find(parsed.diagnostics, Severity::error, &Diagnostic::severity);
      reader.fail(table.get("runs")->source(), "invalid schedule in runs: " + error->message);
    }
  }
  return conditions;
}

JobConditions read_exception(TomlReader& reader, const toml::node& node) {
  const toml::table* table = node.as_table();
  if (table == nullptr || table->empty()) {
    reader.fail(node.source(), R"(expected conditions in unless, such as { program = "flock" })");
    return {};
  }
  reader.check_keys(*table, {"user", "program", "command", "runs"});
  return read_conditions(reader, *table);
}

std::string read_required(TomlReader& reader, const toml::table& table, std::string_view key) {
  std::string text = reader.text(table.get(key), key).value_or("");
  if (text.empty()) {
    reader.fail(table.source(), fmt::format("expected a {} in a custom rule", key));
  }
  return text;
}

}  // namespace

void read_custom_rule(TomlReader& reader, const toml::table& table, Registry& rules) {
  reader.check_keys(table,
                    {"name", "message", "level", "user", "program", "command", "runs", "unless"});
  const auto level = reader.text(table.get("level"), "level", {"note", "warning", "error"});
  const toml::node* unless = table.get("unless");
  CustomRuleDefinition definition{
      read_required(reader, table, "name"), printable(read_required(reader, table, "message")),
      parse_severity(level.value_or("")).value_or(Severity::warning),
      read_conditions(reader, table),
      unless != nullptr ? read_exception(reader, *unless) : JobConditions{}};
  if (reader.failure()) {
    return;
  }
  const std::string& name = definition.name;
  const toml::source_region& place = table.get("name")->source();
  if (!is_alphanumeric(name.front()) ||
      !consists_of(name, [](char byte) { return is_identifier(byte) || byte == '-'; })) {
    reader.fail(place,
                fmt::format("invalid name {}, expected letters, digits, '_' and '-'", quote(name)));
  } else if (rules.is_taken(name) || is_one_of(name, {custom_family, "all"})) {
    reader.fail(place, fmt::format("there is already a rule or family named {}", quote(name)));
  } else if (definition.when.empty() && definition.unless.empty()) {
    reader.fail(table.source(),
                "expected a condition in a custom rule: user, program, command or runs");
  } else {
    rules.add(make_custom_rule(std::move(definition)));
  }
}

}  // namespace cronlint
