#include "linter/cli/options.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include <boost/program_options.hpp>
#include <fmt/format.h>

#include "core/crontab/kind.hpp"
#include "core/schedule/english.hpp"
#include "core/text/ascii.hpp"
#include "core/text/suggestion.hpp"
#include "linter/cli/option_table.hpp"
#include "linter/cli/wrong_guesses.hpp"
#include "linter/system/paths.hpp"
#include "rules/registry.hpp"

namespace cronlint {
namespace {

namespace program_options = boost::program_options;

/// Each option's values, in order. A flag has an empty one for each mention.
using GivenOptions = std::map<std::string, std::vector<std::string>, std::less<>>;

/// Boost takes long over each row of its table, so it gets only those that the arguments could
/// name.
bool is_mentioned(const OptionSpec& option, const std::vector<std::string>& arguments) {
  return std::ranges::any_of(arguments, [&](std::string_view word) {
    return word.starts_with("--") ? word.substr(2).starts_with(option.name) : word.starts_with('-');
  });
}

Result<GivenOptions, Failure> tokenize_options(const std::vector<std::string>& arguments,
                                               std::vector<std::string>& positional) {
  program_options::options_description description;
  std::vector<std::string_view> names;
  for (const OptionSpec& option : option_specs) {
    const std::string name =
        std::string(option.name) + (is_one_of(option.name, {"quiet", "verbose", "help"})
                                        ? std::string{',', option.name.front()}
                                        : "");
    if (is_mentioned(option, arguments)) {
      description.add_options()(name.c_str(),
                                new program_options::untyped_value(option.value.empty()));
    }
    names.push_back(option.name);
  }
  // An abbreviation that works today would break when a later option shares it.
  namespace style = program_options::command_line_style;
  try {
    GivenOptions given;
    for (const auto& option : program_options::command_line_parser(arguments)
                                  .options(description)
                                  .style(style::default_style & ~style::allow_guessing)
                                  .run()
                                  .options) {
      (option.position_key >= 0 ? positional : given[option.string_key])
          .push_back(option.value.empty() ? "" : option.value.front());
    }
    return given;
  } catch (const program_options::unknown_option& error) {
    const std::string written = error.get_option_name();
    const std::string name = written.substr(0, written.find('='));
    const auto nearest =
        nearest_word(name.substr(std::min(name.find_first_not_of('-'), name.size())), names);
    return Failure{"unknown option " + quote(name) +
                   (nearest ? fmt::format("; did you mean '--{}'?", *nearest) : "")};
  } catch (const program_options::error& error) {
    return Failure{excerpt(error.what(), 200)};
  }
}

std::optional<Failure> check_given(const GivenOptions& given, Action action) {
  for (const auto& [name, values] : given) {
    const OptionSpec& option = *std::ranges::find(option_specs, name, &OptionSpec::name);
    if (!takes_option(action, option)) {
      return Failure{fmt::format("'{}' does not take --{}", spec_of(action).name, name)};
    }
    const std::vector<std::string_view> choices =
        option.choices == nullptr ? std::vector<std::string_view>{} : option.choices();
    for (const std::string& value : values) {
      if (!choices.empty() && std::ranges::find(choices, value) == choices.end()) {
        return Failure{fmt::format("unknown --{} {}, expected {}{}", name, quote(value),
                                   english_list({choices.begin(), choices.end()}, "or"),
                                   did_you_mean(value, choices))};
      }
    }
  }
  for (const auto& [first, second] : {std::pair{"config", "no-config"}, {"host", "root"}}) {
    if (given.contains(first) && given.contains(second)) {
      return Failure{fmt::format("--{} and --{} exclude each other", first, second)};
    }
  }
  return std::nullopt;
}

/// Reads options that `check_given` has passed. Of several mentions, the last wins.
class OptionReader {
 public:
  explicit OptionReader(const GivenOptions& given) : given_(given) {}

  std::optional<Failure> read(Options& options) const {
    options.help = options.help || has("help");
    options.version = options.version || has("version");
    options.quiet = has("quiet");
    options.verbosity = has("verbose") ? static_cast<int>(given_.at("verbose").size()) : 0;
    options.color = text("color").value_or("auto") == "auto"
                        ? std::nullopt
                        : std::optional{text("color") == "always"};
    options.dialect = text("dialect");
    options.kind = parse_kind(text("kind").value_or("auto"));
    options.config = text("config");
    options.no_config = has("no-config");
    options.format = has("format") ? &formats.at(choice("format")) : nullptr;
    options.column_unit = static_cast<ColumnUnit>(choice("column-unit"));
    options.fail_on = text("fail-on");
    options.diff = has("diff");
    if (has("fix") || has("diff") || has("unsafe-fixes")) {
      options.fix = has("unsafe-fixes") ? Safety::unsafe : Safety::safe;
    }
    options.root = has("host") ? "/" : text("root");
    options.stdin_filename = text("stdin-filename");
    options.only_crontabs = has("only-crontabs");
    options.force_exclude = has("force-exclude") || options.only_crontabs;
    options.excluded = has("exclude") ? given_.at("exclude") : std::vector<std::string>{};
    options.from = text("from");
    options.to = text("to");
    options.zone = text("tz");
    options.previous = has("previous");
    options.week = has("week");
    options.strict = has("strict");
    if (const auto count = text("count")) {
      if (!consists_of(*count, is_digit)) {
        return Failure{fmt::format("invalid --count {}, expected a number", quote(*count))};
      }
      options.count = static_cast<std::size_t>(parse_digits(*count));
    }
    if (const auto process = text("clientProcessId"); process && consists_of(*process, is_digit)) {
      options.client_process = parse_digits(*process);
    }
    options.enabled = list("enable");
    options.disabled = list("disable");
    return std::nullopt;
  }

 private:
  [[nodiscard]] bool has(std::string_view name) const { return given_.contains(name); }

  [[nodiscard]] std::optional<std::string> text(std::string_view name) const {
    return has(name) ? std::optional{given_.find(name)->second.back()} : std::nullopt;
  }

  /// Which of its choices was given; else the first.
  [[nodiscard]] std::size_t choice(std::string_view name) const {
    const auto choices = std::ranges::find(option_specs, name, &OptionSpec::name)->choices();
    return has(name)
               ? static_cast<std::size_t>(std::ranges::find(choices, *text(name)) - choices.begin())
               : 0;
  }

  [[nodiscard]] std::vector<std::string> list(const std::string& name) const {
    std::vector<std::string> items;
    for (const std::string& value : has(name) ? given_.at(name) : std::vector<std::string>{}) {
      for (const std::string_view item : split(value, ',')) {
        items.emplace_back(trim(item));
      }
    }
    return items;
  }

  const GivenOptions& given_;
};

}  // namespace

bool Options::uses_color(Stream stream) const {
  return color ? *color
               : environment_variable("NO_COLOR").empty() &&
                     environment_variable("TERM") != "dumb" && is_terminal(stream);
}

std::unique_ptr<Reporter> Options::make_reporter(Stream stream,
                                                 std::vector<const RuleInfo*> known_rules) const {
  const auto standard = is_terminal(stream) ? make_rich_reporter : make_text_reporter;
  return (format != nullptr ? format->make_reporter : standard)(
      {column_unit, uses_color(stream), std::move(known_rules), fitting_width(stream)});
}

Result<Options, Failure> parse_options(const std::vector<std::string>& arguments,
                                       const Registry& rules) {
  Options options{.rules = &rules};
  const auto given = tokenize_options(arguments, options.arguments);
  if (!given) {
    return given.error();
  }
  // After "--", a file may be called "next".
  const auto separator = std::ranges::find(arguments, "--");
  if (options.arguments.size() >
      static_cast<std::size_t>(std::max<std::ptrdiff_t>(arguments.end() - separator - 1, 0))) {
    if (const auto* spec =
            std::ranges::find(action_specs, options.arguments.front(), &ActionSpec::name);
        spec != action_specs.end() &&
        !(spec->yields_to_file && path_exists(options.arguments.front()))) {
      options.named_command = static_cast<Action>(spec - action_specs.begin());
      options.arguments.erase(options.arguments.begin());
    } else if (auto failure = meet_wrong_guess(options, given->contains("format"))) {
      return *failure;
    }
  }
  const Action action = options.named_command.value_or(Action::check);
  auto failure = check_given(*given, action);
  failure = failure ? failure : OptionReader(*given).read(options);
  if (failure) {
    return *failure;
  }
  if (action != Action::check && options.format != nullptr && options.format->is_for_ci) {
    return Failure{
        fmt::format("{} has only the formats text, rich and json", spec_of(action).name)};
  }
  return options;
}

}  // namespace cronlint
