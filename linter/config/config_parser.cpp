#include <fmt/format.h>

#include "core/dialect/dialect.hpp"
#include "linter/config/choices.hpp"
#include "linter/config/config.hpp"
#include "linter/config/custom_parser.hpp"
#include "linter/sources/embedded_sources.hpp"

namespace cronlint {
namespace {

constexpr int config_version = 1;
/// toml++ recurses on the parts of a dotted key without a limit of its own.
constexpr std::ptrdiff_t most_dots = 10'000;

class ConfigParser {
 public:
  ConfigParser(TomlReader& reader, Config& config) : reader_(reader), config_(config) {}

  void parse(const toml::table& table) {
    if (const toml::node* version = table.get("version");
        version != nullptr && version->value_exact<std::int64_t>() != config_version) {
      reader_.fail(version->source(),
                   "unknown version, expected 1; a later cronlint may be needed");
    }
    reader_.check_keys(table, {"version", "dialect", "kind", "timezone", "include", "exclude",
                               "rules", "overrides", "custom", "sources", "fail-on"});
    for (const toml::table* custom : reader_.tables(table, "custom")) {
      read_custom_rule(reader_, *custom, config_.rules);
    }
    config_.include = read_globs(table.get("include"));
    config_.exclude = read_globs(table.get("exclude"));
    read_sources(table.get("sources"));
    config_.fail_on = reader_.text(table.get("fail-on"), "fail-on", failing_levels());
    read_section(table);
    for (const toml::table* section : reader_.tables(table, "overrides")) {
      reader_.check_keys(*section, {"files", "dialect", "kind", "timezone", "rules"});
      if (!section->contains("files")) {
        reader_.fail(section->source(), "expected 'files' in an override");
      }
      read_section(*section);
    }
  }

 private:
  std::vector<Glob> read_globs(const toml::node* node) {
    const std::vector<std::string> patterns = reader_.texts(node, "patterns", R"(["vendor/**"])");
    return std::vector<Glob>(patterns.begin(), patterns.end());
  }

  void read_sources(const toml::node* node) {
    if (node == nullptr) {
      return;
    }
    if (!node->is_table()) {
      reader_.fail(node->source(), "expected a table, headed [sources]");
      return;
    }
    TomlReader::Names known(embedded_sources.size());
    std::ranges::transform(embedded_sources, known.begin(),
                           [](const EmbeddedSource& each) { return each.source.name; });
    reader_.check_keys(*node->as_table(), known);
    for (const auto& [key, value] : *node->as_table()) {
      if (!value.is_boolean()) {
        reader_.fail(value.source(), "expected true or false");
      } else if (value.value_exact<bool>() == false) {
        config_.sources_off.emplace_back(key.str());
      }
    }
  }

  void read_section(const toml::table& table) {
    ConfigSection& section = config_.sections.emplace_back(
        ConfigSection{read_globs(table.get("files")),
                      reader_.text(table.get("dialect"), "dialect", dialect_names()),
                      reader_.text(table.get("kind"), "kind", kind_names()),
                      reader_.text(table.get("timezone"), "timezone")});
    if (section.zone && !Zone::load(*section.zone) && has_zone_database()) {
      reader_.fail(table.get("timezone")->source(), unknown_zone_message(*section.zone));
    }
    const toml::node* rules = table.get("rules");
    if (rules != nullptr && !rules->is_table()) {
      reader_.fail(rules->source(), "expected a table, headed [rules]");
    } else if (rules != nullptr) {
      for (const auto& [key, value] : *rules->as_table()) {
        read_rule(key, value, section);
      }
    }
  }

  void read_rule(const toml::key& key, const toml::node& value, ConfigSection& section) {
    const auto rules = config_.rules.select(key.str());
    if (rules.empty()) {
      reader_.fail_unknown(key.source(), "rule", key.str(), config_.rules.names());
      return;
    }
    const RuleInfo* single = config_.rules.find(key.str());
    const toml::table* table = value.as_table();
    RuleSetting setting{.enabled = true};
    if (const auto level = reader_.text(table != nullptr ? table->get("level") : &value, "level",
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
    TomlReader::Names known{"level"};
    for (const RuleOption& option : options) {
      known.push_back(option.name);
      const toml::node* node = table.get(option.name);
      if (node != nullptr && option.standard_list) {
        setting.lists.emplace(option.name, reader_.texts(node, "words", R"(["a", "b"])"));
      } else if (node != nullptr) {
        const std::int64_t number = node->value_exact<std::int64_t>().value_or(0);
        if (number < 1 || number > largest) {
          reader_.fail(node->source(), fmt::format("expected a whole number from 1 to {} as {}",
                                                   largest, option.name));
        }
        setting.options.emplace(option.name, static_cast<int>(number));
      }
    }
    reader_.check_keys(table, known);
  }

  TomlReader& reader_;
  Config& config_;
};

}  // namespace

Result<Config, Failure> parse_config(std::string_view text, const std::string& path,
                                     const Registry& rules) {
  if (std::ranges::count(text, '.') > most_dots) {
    return Failure{printable(path) + ":1:1: too large for a configuration"};
  }
  TomlReader reader(path);
  Config config{.rules = rules};
  try {
    ConfigParser(reader, config).parse(toml::parse(text));
  } catch (const toml::parse_error& error) {
    reader.fail(error.source(), excerpt(error.description(), 200));
  }
  if (const auto& failure = reader.failure()) {
    return *failure;
  }
  return config;
}

}  // namespace cronlint
