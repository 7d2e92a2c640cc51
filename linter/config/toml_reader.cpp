#include "linter/config/toml_reader.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "core/schedule/english.hpp"
#include "core/text/suggestion.hpp"

namespace cronlint {

void TomlReader::fail(const toml::source_region& place, std::string_view message) {
  failure_ = failure_.value_or(Failure{fmt::format("{}:{}:{}: {}", printable(path_),
                                                   place.begin.line, place.begin.column, message)});
}

void TomlReader::fail_unknown(const toml::source_region& place, std::string_view what,
                              std::string_view word, const Names& known) {
  std::string advice = did_you_mean(word, known);
  if (advice.empty()) {
    advice = what == "rule" ? "; 'cronlint rules' lists them"
                            : ", expected " + english_list({known.begin(), known.end()}, "or");
  }
  fail(place, fmt::format("unknown {} {}{}", what, quote(word), advice));
}

void TomlReader::check_keys(const toml::table& table, const Names& known) {
  for (const auto& [key, value] : table) {
    if (std::ranges::find(known, key.str()) == known.end()) {
      fail_unknown(key.source(), "key", key.str(), known);
    }
  }
}

std::optional<std::string> TomlReader::text(const toml::node* node, std::string_view what,
                                            const Names& choices) {
  if (node == nullptr) {
    return std::nullopt;
  }
  auto value = node->value_exact<std::string>();
  if (!value) {
    fail(node->source(), fmt::format("expected a string as {}", what));
  } else if (!choices.empty() && std::ranges::find(choices, *value) == choices.end()) {
    fail_unknown(node->source(), what, *value, choices);
  }
  return value;
}

std::vector<std::string> TomlReader::texts(const toml::node* node, std::string_view what,
                                           std::string_view example) {
  std::vector<std::string> values;
  if (node != nullptr && !node->is_array()) {
    fail(node->source(), fmt::format("expected a list of {}, such as {}", what, example));
  } else if (node != nullptr) {
    for (const toml::node& each : *node->as_array()) {
      values.push_back(text(&each, fmt::format("one of the {}", what)).value_or(""));
    }
  }
  return values;
}

std::vector<const toml::table*> TomlReader::tables(const toml::table& parent,
                                                   std::string_view name) {
  std::vector<const toml::table*> found;
  const toml::node* node = parent.get(name);
  if (node != nullptr &&
      (!node->is_array() || (!node->as_array()->empty() && !node->is_array_of_tables()))) {
    fail(node->source(), fmt::format("expected tables, each headed [[{}]]", name));
  } else if (node != nullptr) {
    for (const toml::node& each : *node->as_array()) {
      found.push_back(each.as_table());
    }
  }
  return found;
}

}  // namespace cronlint
