#include "linter/cli/wrong_guesses.hpp"

#include <fmt/format.h>

#include "core/crontab/words.hpp"
#include "core/schedule/names.hpp"
#include "core/schedule/parser.hpp"
#include "core/text/suggestion.hpp"
#include "linter/cli/option_table.hpp"
#include "linter/system/paths.hpp"

namespace cronlint {

namespace {

struct Guess {
  WordList words;
  std::string_view meant;
};

constexpr auto guesses = std::to_array<Guess>({
    {"lint validate verify", "check"},
    {"describe", "explain"},
    {"ls show", "list"},
    {"server serve", "lsp"},
});

std::optional<Action> find_action(std::string_view name) {
  const auto* spec = std::ranges::find(action_specs, name, &ActionSpec::name);
  return spec == action_specs.end()
             ? std::nullopt
             : std::optional{static_cast<Action>(spec - action_specs.begin())};
}

std::optional<std::string_view> command_meant_by(std::string_view word) {
  const auto* guess =
      std::ranges::find_if(guesses, [&](const Guess& each) { return each.words.has(word); });
  std::vector<std::string_view> names(action_specs.size() + 1, "help");
  std::ranges::transform(action_specs, names.begin(), &ActionSpec::name);
  return guess != guesses.end() ? guess->meant : nearest_word(word, names);
}

bool is_schedule(std::string_view text) {
  const std::vector<Span> fields = split_fields(text);
  if (fields.empty()) {
    return false;
  }
  const std::string_view first = fields.front().of(text);
  return find_macro(first) != nullptr || (fields.size() >= 4 && resembles_field(first, false)) ||
         (fields.size() > 1 && first == "every");
}

}  // namespace

std::optional<Failure> meet_wrong_guess(Options& options, bool wants_report) {
  std::vector<std::string>& words = options.arguments;
  const std::string word = words.front();
  if (word != "help" && std::ranges::count(words, "fix") > 0 && !path_exists("fix")) {
    return Failure{"fix: no such file or command; did you mean '--fix'?"};
  }
  if (word == "-" || wants_report || path_exists(word)) {
    return std::nullopt;
  }
  if (word == "help" || word == "version") {
    (word == "help" ? options.help : options.version) = true;
    options.named_command = words.size() > 1 ? find_action(words[1]) : std::nullopt;
  } else if (words.size() == 1 && is_schedule(word)) {
    options.named_command = Action::explain;
  } else if (words.size() >= 5 && is_schedule(join(words, " "))) {
    return Failure{
        "that looks like a schedule; put it in quotes, as in: cronlint explain '0 9 * * 1-5'"};
  } else if (const auto meant =
                 consists_of(word, is_letter) ? command_meant_by(word) : std::nullopt) {
    return Failure{fmt::format("{}: no such file or command{}", word, did_you_mean(*meant))};
  }
  return std::nullopt;
}

}  // namespace cronlint
