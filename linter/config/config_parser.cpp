#include <algorithm>
#include <span>

#include <fmt/core.h>
#include <fmt/format.h>
#include <toml++/toml.h>

#include "core/dialect/dialect.hpp"
#include "core/schedule/english.hpp"
#include "core/text/suggestion.hpp"
#include "core/time/zone.hpp"
#include "linter/config/config.hpp"
#include "linter/system/paths.hpp"
#include "rules/registry.hpp"

namespace cronlint {
namespace {

using Names = std::vector<std::string_view>;

constexpr int config_version = 1;
/// toml++ recurses on the parts of a dotted key without a limit of its own.
constexpr std::ptrdiff_t most_dots = 10'000;

Failure failure_at(const std::string& path, const toml::source_region& place,
                   std::string_view message) {
  return {
      fmt::format("{}:{}:{}: {}", printable(path), place.begin.line, place.begin.column, message)};
}

/// Keeps the first failure, and reads on as well as it can.
class ConfigParser {
 public:
  explicit ConfigParser(const std::string& path) : path_(path) {}

  Result<Config, Failure> parse(const toml::table& table) {
    if (const toml::node* version = table.get("version");
        version != nullptr && version->value_exact<std::int64_t>() != config_version) {
      fail(version->source(), "unknown version, expected 1; a later cronlint may be needed");
    }
    check_keys(table, {"version", "dialect", "kind", "timezone", "include", "exclude", "rules",
                       "overrides"});
    Config config{parent_path(absolute_path(path_)),
                  read_globs(table.get("include")),
                  read_globs(table.get("exclude")),
                  {read_section(table)}};
    if (const toml::node* overrides = table.get("overrides")) {
      read_overrides(*overrides, config);
    }
    if (failure_) {
      return *failure_;
    }
    return config;
  }

 private:
  void fail(const toml::source_region& place, std::string_view message) {
    failure_ = failure_.value_or(failure_at(path_, place, message));
  }

  void fail_unknown(const toml::source_region& place, std::string_view what, std::string_view word,
                    const Names& known) {
    std::string advice = did_you_mean(word, known);
    if (advice.empty()) {
      advice = known.size() > 10 ? "; 'cronlint rules' lists them"
                                 : ", expected " + english_list({known.begin(), known.end()}, "or");
    }
    fail(place, fmt::format("unknown {} {}{}", what, quote(word), advice));
  }

  void check_keys(const toml::table& table, const Names& known) {
    for (const auto& [key, value] : table) {
      if (std::ranges::find(known, key.str()) == known.end()) {
        fail_unknown(key.source(), "key", key.str(), known);
      }
    }
  }

  /// Any text will do if there are no choices.
  std::optional<std::string> read_text(const toml::node* node, std::string_view what,
                                       const Names& choices = {}) {
    if (node == nullptr) {
      return std::nullopt;
    }
    auto text = node->value_exact<std::string>();
    if (!text) {
      fail(node->source(), fmt::format("expected a string as {}", what));
    } else if (!choices.empty() && std::ranges::find(choices, *text) == choices.end()) {
      fail_unknown(node->source(), what, *text, choices);
    }
    return text;
  }

  std::vector<std::string> read_texts(const toml::node* node, std::string_view what,
                                      std::string_view example) {
    std::vector<std::string> texts;
    if (node != nullptr && !node->is_array()) {
      fail(node->source(), fmt::format("expected a list of {}, such as {}", what, example));
    } else if (node != nullptr) {
      for (const toml::node& each : *node->as_array()) {
        texts.push_back(read_text(&each, fmt::format("one of the {}", what)).value_or(""));
      }
    }
    return texts;
  }

  std::vector<Glob> read_globs(const toml::node* node) {
    const std::vector<std::string> patterns = read_texts(node, "patterns", R"(["vendor/**"])");
    return std::vector<Glob>(patterns.begin(), patterns.end());
  }

  void read_overrides(const toml::node& overrides, Config& config) {
    const toml::array* list = overrides.as_array();
    if (list == nullptr || (!list->empty() && !list->is_array_of_tables())) {
      fail(overrides.source(), "expected tables, each headed [[overrides]]");
      return;
    }
    for (const toml::node& node : *list) {
      const toml::table& table = *node.as_table();
      check_keys(table, {"files", "dialect", "kind", "timezone", "rules"});
      if (!table.contains("files")) {
        fail(table.source(), "expected 'files' in an override");
      }
      config.sections.push_back(read_section(table));
    }
  }

  ConfigSection read_section(const toml::table& table) {
    ConfigSection section{read_globs(table.get("files")),
                          read_text(table.get("dialect"), "dialect", dialect_names()),
                          read_text(table.get("kind"), "kind", {"auto", "user", "system"}),
                          read_text(table.get("timezone"), "timezone")};
    if (section.zone && !Zone::load(*section.zone)) {
      fail(table.get("timezone")->source(), unknown_zone_message(*section.zone));
    }
    const toml::node* rules = table.get("rules");
    if (rules != nullptr && !rules->is_table()) {
      fail(rules->source(), "expected a table, headed [rules]");
    } else if (rules != nullptr) {
      for (const auto& [key, value] : *rules->as_table()) {
        read_rule(key, value, section);
      }
    }
    return section;
  }

  void read_rule(const toml::key& key, const toml::node& value, ConfigSection& section) {
    const auto rules = builtin_rules().select(key.str());
    if (rules.empty()) {
      fail_unknown(key.source(), "rule", key.str(), builtin_rules().names());
      return;
    }
    const RuleInfo* single = builtin_rules().find(key.str());
    const toml::table* table = value.as_table();
    RuleSetting setting{.enabled = true};
    if (const auto level = read_text(table != nullptr ? table->get("level") : &value, "level",
                                     {"off", "on", "note", "warning", "error"})) {
      setting = {*level != "off", parse_severity(*level)};
    }
    if (table != nullptr) {
      read_options(*table, single != nullptr ? single->options : std::span<const RuleOption>{},
                   setting);
    }
    for (const RuleInfo* rule : rules) {
      section.rules.emplace(single != nullptr ? section.rules.end() : section.rules.begin(),
                            rule->name, setting);
    }
  }

  void read_options(const toml::table& table, std::span<const RuleOption> options,
                    RuleSetting& setting) {
    constexpr std::int64_t largest = 1'000'000;
    Names known{"level"};
    for (const RuleOption& option : options) {
      known.push_back(option.name);
      const toml::node* node = table.get(option.name);
      if (node != nullptr && option.standard_list) {
        setting.lists.emplace(option.name, read_texts(node, "words", R"(["a", "b"])"));
      } else if (node != nullptr) {
        const std::int64_t number = node->value_exact<std::int64_t>().value_or(0);
        if (number < 1 || number > largest) {
          fail(node->source(),
               fmt::format("expected a whole number from 1 to {} as {}", largest, option.name));
        }
        setting.options.emplace(option.name, static_cast<int>(number));
      }
    }
    check_keys(table, known);
  }

  const std::string& path_;
  std::optional<Failure> failure_;
};

}  // namespace

Result<Config, Failure> parse_config(std::string_view text, const std::string& path) {
  if (std::ranges::count(text, '.') > most_dots) {
    return Failure{printable(path) + ":1:1: too large for a configuration"};
  }
  try {
    return ConfigParser(path).parse(toml::parse(text));
  } catch (const toml::parse_error& error) {
    return failure_at(path, error.source(), excerpt(error.description(), 200));
  }
}

}  // namespace cronlint
